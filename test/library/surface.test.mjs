import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, readJson, storeOf, urso } from "../support/project.mjs";

// Programs depend on these names. One may be added here; none may be renamed or removed.
const { exports: entries } = readJson(join(ROOT, "package.json"));

test.each([
  [".", ["UrsoError", "consolidate", "inspect", "law", "openStore", "parse"]],
  ["./rating", ["UrsoError", "rateTerms"]],
  [
    "./schemas",
    [
      "SCHEMA_VERSION",
      "UrsoError",
      "billSchema",
      "consolidatedExportSchema",
      "decisionSchema",
      "exportSchema",
      "findingSchema",
      "priceSchema",
    ],
  ],
])("%s exports only what it means to", (entry, names) => {
  const script = `console.log(Object.keys(await import("${join("urso-tariffs", entry)}")).join())`;
  expect(
    execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: ROOT, encoding: "utf8" }).trim(),
  ).toBe(names.join());
});

test("the entry points and a store's methods", async () => {
  expect(Object.keys(entries)).toEqual([".", "./schemas", "./rating", "./json-schema/*", "./package.json"]);
  const { path, ...store } = await storeOf();
  expect(Object.keys(store).join(" ")).toBe(
    "ingest show decisions consolidated prices terms chain diff audit correct rate compare close reextract list portfolio export settlements importSettlements wording cost preview approve remove queue sentences log missing allPrices market",
  );
});

test("the commands and their flags", async () => {
  const commands = [
    ...urso(["--help"])
      .stdout.split("Commands:")[1]
      .matchAll(/^ {2}(?!help)([a-z]+)/gm),
  ].map(([, name]) => name);
  const lines = commands.map(
    (name) =>
      `${name}: ${[...urso([name, "--help"]).stdout.matchAll(/^ {2}(--[a-z-]+)/gm)].map(([, flag]) => flag).join(" ")}\n`,
  );
  await expect(lines.join("")).toMatchFileSnapshot("../fixtures/flags.txt");
});

/** The packages that a built file loads before it runs. */
function packagesOf(path, seen = new Set()) {
  if (seen.has(path)) return [];
  seen.add(path);
  return [...readFileSync(path, "utf8").matchAll(/^(?:import|export) [^;]*?from "([^"]+)"/gm)].flatMap(([, name]) =>
    name.startsWith(".") ? packagesOf(join(dirname(path), name), seen) : name,
  );
}

test.each([
  ["./schemas", ["zod", "decimal.js"]],
  ["./rating", ["decimal.js"]],
])("%s loads only %j", (entry, packages) => {
  expect(new Set(packagesOf(join(ROOT, entries[entry])))).toEqual(new Set(packages));
});

test.each(["dist/src/cli/main.js", entries["."]])("%s loads no reader before a file needs it", (path) => {
  expect(packagesOf(join(ROOT, path)).join()).not.toMatch(/pdfjs|tesseract|sharp|parse5|xlsx|remark|canvas|hono/);
});
