import { readFileSync } from "node:fs";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { parse } from "../../src/index.ts";
import { fileOf, specimen, specimenPath, storeOf } from "../support/project.mjs";

const CHANGED = specimen(9003, ["55,08\t-", "56,08\t-"]);
const distributionOf = (store) =>
  store
    .prices({ decision: "9003/2022/E", on: "2022-03-01", tariff: "C2" })
    .prices.find(({ component }) => component === "distribution").value;

test.each([9001, 9002, 9003, 9004, 9005, 9516])("the facts of %i come back as they were read", async (serial) => {
  const decision = await parse(specimenPath(serial));
  const { file, corrections, approval, events, revision, amendedPrices, prices, ...stored } = (
    await storeOf(serial)
  ).show(decision.id);
  expect({ ...stored, prices: prices.map(({ normalised, ...price }) => price) }).toEqual(decision);
});

test("the same file again, or the same facts in another file, changes nothing", async () => {
  const store = await storeOf(9003);
  store.queue();
  const before = readFileSync(store.path);
  const results = await store.ingest([specimenPath(9003), fileOf(specimen(9003).replaceAll("\n", "\r\n"))]);
  expect(results.map(({ status }) => status)).toEqual(["unchanged", "unchanged"]);
  expect(readFileSync(store.path).equals(before)).toBe(true);
});

test("another file for a stored decision shows its differences, and replaces only on request", async () => {
  const store = await storeOf(9003);
  expect(await store.ingest([fileOf(CHANGED)])).toMatchObject([
    { status: "conflict", differences: ["C2 distribution: 55.08 EUR/MWh → 56.08 EUR/MWh"] },
  ]);
  expect(distributionOf(store)).toBe("55.08");
  expect(await store.ingest([fileOf(CHANGED)], { replace: true })).toMatchObject([{ status: "replaced" }]);
  expect(distributionOf(store)).toBe("56.08");
});

test("a refused file is named, and the batch goes on", async () => {
  const results = await (await storeOf()).ingest([
    fileOf("Nákupný zoznam", "list.txt"),
    "absent.txt",
    specimenPath(9002),
  ]);
  expect(results).toMatchObject([
    { status: "refused", error: { message: expect.stringContaining("list.txt") } },
    { status: "refused", error: { message: "absent.txt: no such file" } },
    { status: "stored", id: "9002/2018/E" },
  ]);
});

test("a file past the time limit is refused", async () => {
  const results = await (await storeOf()).ingest([specimenPath(9002)], { seconds: 0.001 });
  expect(results).toMatchObject([{ status: "refused", error: { code: "limit-exceeded" } }]);
});

test.each([
  [{ search: "topolnik" }, ["cennik-9005/2025/E-2025-01-01"]],
  [{ search: "99 300 338" }, ["9003/2022/E"]],
  [{ search: "SIRÉNA" }, ["9002/2018/E"]],
  [{ search: '" OR NEAR(* ;--' }, []],
  [{ on: "1.6.2021" }, ["9002/2018/E", "9004/2021/E"]],
  [{ activity: "supply" }, ["9004/2021/E"]],
  [{ ico: "99200228" }, ["9002/2018/E"]],
])("the filter %j", async (filter, ids) => {
  const store = await storeOf(9002, 9003, 9004, 9005);
  expect([...store.decisions(filter)].map(({ id }) => id)).toEqual(ids);
});

test("the views answer plain SQL, with decimals as printed", async () => {
  const sqlite = new Database((await storeOf(9003, 9112)).path, { readonly: true });
  const first = (query) => sqlite.prepare(query).get();
  expect(
    first("SELECT value, unit, clause FROM v_prices WHERE ico = '99300338' AND tariff = 'C3' AND component = 'losses'"),
  ).toEqual({
    value: "11.2460",
    unit: "EUR/MWh",
    clause: "2.2",
  });
  expect(first("SELECT valid_to FROM v_decisions WHERE number = '9003/2022/E'")).toEqual({ valid_to: "2022-12-31" });
  expect(first("SELECT number, is_stored FROM v_relations WHERE type = 'amends'")).toEqual({
    number: "9031/2018/E",
    is_stored: 0,
  });
  expect(first("SELECT decision, code FROM v_findings")).toEqual({ decision: "9112/2018/E", code: "unread-value" });
  sqlite.close();
});
