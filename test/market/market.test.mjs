import { readFileSync, writeFileSync } from "node:fs";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { openStore } from "../../src/index.ts";
import { fileOf, ROOT, specimen, storeOf, written } from "../support/project.mjs";

const corpus = await storeOf(`${ROOT}corpus`);

/** Specimen 9501 for another operator, with its own price of C2. */
const operator = (at, price) =>
  specimen(9501, ["54,72", price])
    .replaceAll("9501/2023/E", `960${at}/2023/E`)
    .replaceAll("99 417 286", `99 00${at} 000`)
    .replaceAll("Jelšinská", `Sieť ${at}`);
const valuesOf = ({ rows }) => rows.map(({ value }) => value);

test.each(["2009-06-01", "2019-06-01", "2023-08-01", "2025-03-01"])(
  "all prices on %s are those of each chain",
  (on) => {
    const keyOf = ({ decision, source, tariffs, value }) =>
      `${decision} ${source.passage}:${source.start} ${tariffs} ${value}`;
    const each = [...corpus.consolidated()].flatMap(({ members, activity }) => {
      try {
        return activity === "other" ? [] : corpus.prices({ decision: members[0], on }).prices;
      } catch {
        return [];
      }
    });
    expect(each).not.toEqual([]);
    expect(corpus.allPrices({ on }).prices.map(keyOf).sort()).toEqual(each.map(keyOf).sort());
  },
);

test("operators are ranked, with the median and an outlier", async () => {
  const store = await storeOf(...["54,00", "95,00", "52,00", "55,00", "53,00"].map((price, at) => operator(at, price)));
  const market = store.market({ on: "1.2.2023", tariff: "c2" });
  expect([valuesOf(market), market.median, market.unit]).toEqual([
    ["52.00", "53.00", "54.00", "55.00", "95.00"],
    "54",
    "EUR/MWh",
  ]);
  expect(market.rows.map(({ outlier }) => outlier)).toEqual([null, null, null, null, "high"]);
  expect(() => store.market({ on: "1.2.2023", tariff: "C77" })).toThrow("C2");
});

test("a load's cost is that of its bill, and what cannot be billed is named", async () => {
  const store = await storeOf(9501);
  const load = { tariff: "C2", breaker: "3x25", kwh: 4000 };
  const { total } = await store.rate({ ...load, decision: "9501/2023", from: "2023-01-01", to: "2023-12-31" });
  expect(valuesOf(store.market({ ...load, on: "2023-02-01" }))).toEqual([total]);
  expect(store.market({ tariff: "C2", kwh: 4000, on: "2023-02-01" }).leftOut).toMatchObject([
    { reason: expect.stringContaining("--breaker") },
  ]);
});

test("the change is against the same chain a year before", () => {
  const priceOn = (on) =>
    corpus.prices({ decision: "9501/2023", on, tariff: "C2" }).prices.find(({ component }) => component === "losses")
      .value;
  const row = corpus
    .market({ on: "2024-02-01", tariff: "C2", price: "losses" })
    .rows.find(({ ico }) => ico === "99417286");
  const [value, lastYear] = [priceOn("2024-02-01"), priceOn("2023-02-01")];
  expect(value).not.toBe(lastYear);
  expect(row).toMatchObject({ value, lastYear, changePercent: ((value / lastYear - 1) * 100).toFixed(1) });
});

test("the market follows every change at once", async () => {
  const store = await storeOf(9501);
  const losses = () => valuesOf(store.market({ on: "2023-06-01", tariff: "C2", price: "losses" }));
  const seen = [losses()];
  await store.ingest([fileOf(specimen(9503))]);
  seen.push(losses());
  const note = { decision: "9503/2023", reason: "Why" };
  const { source } = store.market({ on: "2023-06-01", tariff: "C2", price: "losses" }).rows[0];
  store.correct({ ...note, place: `${source.passage}:${source.start}`, action: "correct", fields: { value: "20" } });
  seen.push(losses());
  store.remove(note);
  expect([...seen, losses()].flat()).toEqual(["12.4730", "17.9260", "20", "12.4730"]);
});

test("a read-only store without summaries gives the same answers", () => {
  const path = written("copy.db", readFileSync(corpus.path));
  new Database(path).exec("DELETE FROM summaries").close();
  writeFileSync(path, readFileSync(path).fill(3, 18, 19));
  const store = openStore(path);
  const answers = (of) => [of.market({ on: "2019-06-01", tariff: "D1" }), of.queue().total];
  expect(answers(store)).toEqual(answers(corpus));
  store.close();
});
