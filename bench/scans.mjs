import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { launch } from "../test/support/chromium.mjs";
import { scanOf, settingsOf } from "./scanner.mjs";

// Scans each HTML file into a folder, each with the next seed. Usage: node bench/scans.mjs FOLDER SEED FILE...

const [folder, firstSeed, ...files] = process.argv.slice(2);
if (files.length === 0 || !/^\d+$/.test(firstSeed)) {
  console.error("usage: node bench/scans.mjs FOLDER SEED FILE.html...");
  process.exit(2);
}
mkdirSync(folder, { recursive: true });
const browser = await launch();
for (const [index, file] of files.entries()) {
  const settings = settingsOf(Number(firstSeed) + index);
  const path = join(folder, `${basename(file, ".html")}.${settings.seed}.pdf`);
  writeFileSync(path, await scanOf(browser, readFileSync(file, "utf8"), settings));
  console.log(path, JSON.stringify(settings));
}
await browser.close();
