import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { exportSchema } from "../../schemas/index.ts";
import { openStore } from "../../src/index.ts";
import { optionsOf } from "../support/bills.mjs";
import { filesOf, ROOT, readJson, urso, written } from "../support/project.mjs";

const STORES = filesOf("test/fixtures").filter((path) => path.endsWith(".db.gz"));

test("there is a store of every format", () => {
  expect(STORES).toHaveLength(filesOf("migrations").filter((path) => path.endsWith(".sql")).length);
});

// These files are never made again: each is what its release wrote, with what that release exported from it.
describe.each(STORES.map((path) => [basename(path), path]))("%s", (_, fixture) => {
  const path = written("old.db", gunzipSync(readFileSync(fixture)));
  const facts = ({ decisions }) => decisions.map(({ findings, ...decision }) => decision);

  const released = JSON.parse(gunzipSync(readFileSync(fixture.replace(".db.", ".json."))));

  test("opens with every fact and correction", () => {
    expect(facts(exportSchema.parse(JSON.parse(urso(["export", "--db", path]).stdout)))).toMatchObject(facts(released));
    expect(released.decisions.flatMap(({ corrections }) => corrections)).not.toEqual([]);
  });

  test("bills across its amendments", async () => {
    const store = openStore(path);
    for (const { args, total } of readJson(join(ROOT, "corpus/chains/distribution.json")).cases.filter(
      (each) => each.total,
    ))
      expect((await store.rate(optionsOf(args))).total).toBe(total);
    store.close();
  });

  test("shows its findings in any language, and is read without being written", () => {
    const readOnly = written("read-only.db", gunzipSync(readFileSync(fixture)));
    // SQLite opens a file read-only where its header asks for a newer writer. Permissions would not stop root.
    writeFileSync(readOnly, readFileSync(readOnly).fill(3, 18, 19));
    const before = readFileSync(readOnly);
    const { id } = released.decisions.find(({ findings }) => findings.some(({ code }) => code === "unread-value"));
    expect(urso(["show", id, "--db", readOnly, "--lang", "sk"]).stdout).toMatch(
      /unread-value: .*(?:was not read|sa neprečítal)/,
    );
    expect(
      urso(["correct", "9003/2022/E", "validity", "--confirm", "--reason", "x", "--db", readOnly]).stderr,
    ).toContain("is read-only");
    expect(readFileSync(readOnly).equals(before)).toBe(true);
  });

  test("lets its corrections be taken back, and its queue be read", () => {
    const store = openStore(written("undone.db", gunzipSync(readFileSync(fixture))));
    const { total } = store.queue();
    const { document: decision, place } = store
      .log()
      .find(({ action, list }) => action === "dismiss" && list === "prices");
    store.correct({ decision, place, action: "undo", reason: "Why" });
    expect([total > 0, store.queue(decision).items.map((item) => item.place)]).toEqual([
      true,
      expect.arrayContaining([place]),
    ]);
    store.close();
  });

  test("can be extracted again from its originals", () => {
    expect(urso(["reextract", "--db", path])).toMatchObject({ status: 0, stderr: "" });
  });
});
