import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import Database from "better-sqlite3";
import { describe, expect, test } from "vitest";
import { openStore } from "../../src/index.ts";
import { CLI, ROOT, storeOf, urso, written } from "../support/project.mjs";
import { another, RULE, UNREAD, withSentence } from "../support/sentences.mjs";

// Kills the command just before it commits its first write, when all of the change has been made and none is final.
const KILLER = written(
  "kill.cjs",
  `const Database = require(${JSON.stringify(join(ROOT, "node_modules/better-sqlite3"))});
  const statement = Object.getPrototypeOf(new Database(":memory:").prepare("SELECT 1"));
  const { run } = statement;
  let isWriting = false;
  statement.run = function (...values) {
    isWriting ||= this.source === "BEGIN IMMEDIATE";
    if (isWriting && this.source === "COMMIT") {
      this.database.pragma("shrink_memory");
      process.kill(process.pid, "SIGKILL");
    }
    return run.apply(this, values);
  };`,
);

const current = readFileSync((await storeOf(withSentence(UNREAD), another(UNREAD))).path);
const formatOne = gunzipSync(readFileSync(join(ROOT, "test/fixtures/format-1.db.gz")));

function contentOf(path) {
  const store = openStore(path);
  const content = [[...store.decisions()], store.log()];
  store.close();
  const sqlite = new Database(path);
  expect(sqlite.pragma("integrity_check", { simple: true })).toBe("ok");
  sqlite.close();
  return content;
}

describe.each([
  ["a settlement", current, ["correct", "9003/2022", "36:5", "--rule", RULE, "--reason", "Why"]],
  ["a removal", current, ["remove", "9003/2022", "--reason", "Why"]],
  ["the migration", formatOne, ["list"]],
])("during %s", (_, bytes, args) => {
  const whole = contentOf(written("whole.db", bytes));

  test("a killed process loses nothing, and the command can be repeated", () => {
    const db = written("urso.db", bytes);
    expect(spawnSync(process.execPath, ["--require", KILLER, CLI, ...args, "--db", db]).signal).toBe("SIGKILL");
    expect(contentOf(db)).toEqual(whole);
    expect(urso([...args, "--db", db]).status).toBe(0);
  });

  test("a full disk gives a clear error and loses nothing", () => {
    const db = written("urso.db", bytes);
    const limited = 'trap "" XFSZ; ulimit -f 12; exec "$@"';
    const { status, stderr } = spawnSync("bash", ["-c", limited, "bash", process.execPath, CLI, ...args, "--db", db], {
      encoding: "utf8",
    });
    expect([status, stderr]).toEqual([1, expect.stringContaining("the disk is full")]);
    expect(contentOf(db)).toEqual(whole);
  });
});
