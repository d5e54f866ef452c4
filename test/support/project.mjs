import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";
import { openStore, parse } from "../../src/index.ts";
import { differencesBetween } from "../../src/ingest/differences.ts";
import { ingest } from "../../src/ingest/ingest.ts";
import prepare from "../../src/ingest/prepare.ts";
import { parse as parseUnworded } from "../../src/library/documents.ts";
import { Archive } from "../../src/store/archive.ts";
import { wordsIn } from "../../src/words/words.ts";

export const english = wordsIn("en");

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist/src/cli/launch.cjs");

export const filesOf = (folder) => readdirSync(join(ROOT, folder)).map((name) => join(ROOT, folder, name));
export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

const SPECIMENS = ["corpus/decisions", "corpus/chains/distribution", "corpus/chains/supply"].flatMap(filesOf);
export const specimenPath = (serial) => SPECIMENS.find((path) => new RegExp(`${serial}-\\d{4}-\\w\\.\\w+$`).test(path));

/** A specimen's text, with each `[old, new]` replaced once. */
export function specimen(serial, ...edits) {
  return edits.reduce(
    (text, [old, replacement]) => {
      if (!text.includes(old)) throw new Error(`Specimen ${serial} does not print ${old}`);
      return text.replace(old, () => replacement);
    },
    readFileSync(specimenPath(serial), "utf8"),
  );
}

export const fileOf = (content, name = "specimen") => ({ name, bytes: Buffer.from(content) });
export const parsed = (content) => parse(fileOf(content));
export const differences = async (a, b) =>
  english.worded(differencesBetween(await parseUnworded(fileOf(a)), await parseUnworded(fileOf(b))));
export const withCode = ({ findings }, code) => findings.filter((finding) => finding.code === code);

const scratch = mkdtempSync(join(tmpdir(), "urso-test-"));
const opened = [];
afterAll(() => {
  for (const store of opened) store.close();
  rmSync(scratch, { recursive: true, force: true });
});

export const newPath = (name) => join(mkdtempSync(join(scratch, "case-")), name);

export function written(name, content) {
  const path = newPath(name);
  writeFileSync(path, content);
  return path;
}

/** A new store of specimens (by serial), paths and texts. It is filled in this thread, which is quicker than a pool. */
export async function storeOf(...documents) {
  const path = newPath("urso.db");
  const archive = new Archive(path, true, english.say);
  const inputs = documents.map((each) =>
    typeof each === "number" ? specimenPath(each) : each.includes("\n") ? fileOf(each) : each,
  );
  const refused = (await ingest(archive, inputs, {}, { size: 1, prepare })).find(({ error }) => error);
  archive.close();
  if (refused) throw new Error(english.say(refused.error.message));
  opened.push(openStore(path));
  return Object.assign(opened.at(-1), { path });
}

/** Runs the built command. */
export function urso(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    cwd: ROOT,
    ...options,
  });
  return { status, stdout, stderr };
}
