import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { amountsOf, optionsOf } from "../support/bills.mjs";
import { filesOf, ROOT, readJson, specimen, storeOf } from "../support/project.mjs";
import { randomOf } from "../support/random.mjs";
import { decisionWith, pricesOf } from "../support/samples.mjs";

const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, index) => permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));

function shuffled(items, seed) {
  const [random, rest] = [randomOf(seed), [...items]];
  return items.map(() => rest.splice(random.between(0, rest.length - 1), 1)[0]);
}

describe.each(["distribution", "supply"])("the %s chain", async (name) => {
  const files = filesOf(`corpus/chains/${name}`);
  const orders = [files, files.toReversed(), ...[1, 2, 3, 4].map((seed) => shuffled(files, seed))];
  const stores = await Promise.all(orders.map((order) => storeOf(...order)));

  test.each(readJson(join(ROOT, `corpus/chains/${name}.json`)).cases)(
    "$name",
    async ({ args, amounts, total, refusal }) => {
      for (const store of stores) {
        const bill = store.rate(optionsOf(args));
        if (refusal) await expect(bill).rejects.toThrow(refusal);
        else expect([amountsOf(await bill), (await bill).total]).toEqual([amounts, total]);
      }
    },
  );

  test("raises no error in the audit", () => {
    expect(stores[0].audit().filter(({ severity }) => severity === "error")).toEqual([]);
  });

  test("has the same prices on the same days in every order of its first five members", async () => {
    const outcomes = new Set();
    for (const order of permutations(files.slice(0, 5))) {
      const store = await storeOf(...order);
      outcomes.add(JSON.stringify([...store.consolidated()]));
      store.close();
    }
    expect(outcomes.size).toBe(1);
  });
});

const BASE = decisionWith(
  "1. Sadzba C1",
  "Tarifa za distribúciu je 50,00 €/MWh.",
  "2. Straty",
  "Tarifa za straty je 9,10 €/MWh.",
);

test("days that a missing member might govern are not billed from older prices unasked", async () => {
  const store = await storeOf(9501, 9506);
  const april = {
    decision: "9501/2023/E",
    tariff: "C2",
    breaker: "3x25",
    from: "2023-04-01",
    to: "2023-04-30",
    kwh: 1000,
  };
  await expect(store.rate(april)).rejects.toThrow("9503/2023/E is not stored");
  expect((await store.rate({ ...april, allowGaps: true })).warnings).toEqual([
    expect.stringContaining("9503/2023/E"),
    expect.stringContaining("465/2022"),
  ]);
  const { members, periods } = store.chain({ decision: "9503/2023/E" });
  expect(members.map(({ isStored }) => isStored)).toEqual([true, false, true]);
  expect(periods.map(({ status }) => status)).toContain("uncertain");
});

test("a stored decision outranks the price list that implements it", async () => {
  const list =
    "Cenník distribúcie elektriny\n\nČerešňová sieť, s.r.o., IČO 99 300 338\n\nPlatnosť od 1.1.2024\n\nPodľa rozhodnutia č. 9900/2024/E.\n\n1. Sadzba C1\n\nTarifa za distribúciu je 51,00 €/MWh.";
  const store = await storeOf(list, BASE);
  expect(pricesOf(store.prices({ ico: "99300338", on: "2024-03-01" }))).toContain("C1 distribution 50.00 EUR/MWh");
  expect(store.audit()).toContainEqual(expect.objectContaining({ code: "price-list-disagrees" }));
});

test("an IČO with two chains asks which", async () => {
  const store = await storeOf(9003, specimen(9004, ["99 400 448", "99 300 338"]));
  expect(() => store.prices({ ico: "99300338", on: "2022-03-01" })).toThrow("has 2 chains");
  expect(store.prices({ ico: "99300338", activity: "supply", on: "2022-03-01" }).decisions).toEqual(["9004/2021/E"]);
});
