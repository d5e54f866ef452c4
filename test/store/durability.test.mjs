import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { openStore } from "../../src/index.ts";
import { generate } from "../support/generator.mjs";
import { CLI, newPath, specimenPath, storeOf, urso, written } from "../support/project.mjs";
import { score } from "../support/score.mjs";

function folderOf(first, count) {
  const folder = newPath("decisions");
  mkdirSync(folder);
  for (let seed = first; seed < first + count; seed += 1)
    writeFileSync(join(folder, `${seed}.txt`), generate(seed).text);
  return folder;
}

/** How many documents a store has. Each must have all its facts. */
function countWhole(path) {
  const store = openStore(path);
  const decisions = [...store.decisions()];
  store.close();
  for (const decision of decisions)
    expect(score(decision, generate(Number.parseInt(decision.file.name, 10)).labels)).toEqual({
      missing: [],
      wrong: [],
    });
  return decisions.length;
}

const start = (...args) => spawn(process.execPath, [CLI, ...args], { stdio: ["ignore", "pipe", "inherit"] });

test("killed in mid-ingest, the store has whole documents only, and a rerun finishes the job", async () => {
  const [folder, db] = [folderOf(1, 200), newPath("urso.db")];
  const child = start("ingest", folder, "--db", db);
  await once(child.stdout, "data");
  child.kill("SIGKILL");
  await once(child, "exit");
  expect(countWhole(db)).toSatisfy((count) => count > 0 && count < 200);
  expect(urso(["ingest", folder, "--db", db]).status).toBe(0);
  expect(countWhole(db)).toBe(200);
});

test("two ingests and a reader at once lose nothing", async () => {
  const db = newPath("urso.db");
  const writers = [folderOf(1, 60), folderOf(41, 60)].map((folder) => start("ingest", folder, "--db", db));
  const exits = Promise.all(writers.map((child) => once(child, "exit")));
  await Promise.any(writers.map((child) => once(child.stdout, "data")));
  expect(countWhole(db)).toBeGreaterThan(0);
  expect((await exits).map(([status]) => status)).toEqual([0, 0]);
  expect(countWhole(db)).toBe(100);
});

test("a store that may not grow, as on a full disk, gives a clear error and stays whole", () => {
  const [folder, db] = [folderOf(1, 150), newPath("urso.db")];
  const limited = 'trap "" XFSZ; ulimit -f 500; exec "$@"';
  const { status, stderr } = spawnSync(
    "bash",
    ["-c", limited, "bash", process.execPath, CLI, "ingest", folder, "--db", db],
    { encoding: "utf8" },
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining(`${db} could not be written: the disk is full`)]);
  expect(countWhole(db)).toBeGreaterThan(0);
});

test("a read-only store can be read, and gives a clear error on writing", async () => {
  const { path } = await storeOf(9003);
  // Root may write to any file, so the store's own header forbids it too.
  writeFileSync(path, readFileSync(path).fill(3, 18, 19));
  chmodSync(path, 0o444);
  expect(urso(["list", "--db", path]).stdout).toContain("9003/2022/E");
  expect(urso(["ingest", specimenPath(9002), "--db", path])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${path} is read-only`),
  });
});

function changedBySql(path, statement) {
  new Database(path).exec(statement).close();
  return path;
}

test.each([
  [
    "a newer store",
    async () => changedBySql((await storeOf(9003)).path, "PRAGMA user_version = 99"),
    "from a newer version",
  ],
  [
    "another program's database",
    () => changedBySql(newPath("other.db"), "CREATE TABLE notes (text)"),
    "is not a store",
  ],
  ["a text file", () => written("notes.db", "poznámky ".repeat(100)), "is not a store"],
])("%s is refused untouched", async (_, make, words) => {
  const path = await make();
  const before = readFileSync(path);
  for (const args of [["list"], ["ingest", specimenPath(9002)]])
    expect(urso([...args, "--db", path])).toMatchObject({ status: 1, stderr: expect.stringContaining(words) });
  expect(readFileSync(path).equals(before)).toBe(true);
});

test.each(["list", "audit", "export", "reextract", "show 1/2020"])(
  "%s with a mistyped --db creates nothing",
  (line) => {
    const db = join(newPath("typo"), "urso.db");
    expect(urso([...line.split(" "), "--db", db])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("there is no store"),
    });
    expect(existsSync(dirname(db))).toBe(false);
  },
);
