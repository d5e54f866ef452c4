import { expect, test } from "vitest";
import { storeOf } from "../support/project.mjs";
import { amendmentWith, decisionWith } from "../support/samples.mjs";

const store = await storeOf(
  decisionWith(
    "1. Sadzba C1",
    "Tarifa za distribúciu je 50,00 €/MWh.",
    "2. Sadzba C2",
    "Tarifa za distribúciu je 40,00 €/MWh.",
  ),
  amendmentWith(
    "1. Bod 1 znie:",
    "„1. Sadzba C1",
    "Tarifa za distribúciu je 0,055 €/kWh. Pevná zložka tarify je 1 200,50 €/mesiac.“.",
    "2. Bod 2 sa vypúšťa.",
  ),
  9003,
);

test("prices are changed across units, added and removed", () => {
  expect(store.diff({ before: "9900/2024/E", after: "9901/2024/E" }).prices).toMatchObject([
    { change: "changed", tariff: "C1", difference: "0.005", percent: "10.00" },
    { change: "added", tariff: "C1", component: "fixed" },
    { change: "removed", tariff: "C2" },
  ]);
});

test("wording is compared word by word, and a figure is one word", () => {
  const [{ words }] = store.diff({ decision: "9900/2024/E", from: "2024-01-01", to: "2024-12-31" }).clauses;
  expect(words.filter(({ change }) => change === "removed").map(({ text }) => text.trim())).toEqual(["50,00", "MWh"]);
  expect(words.map(({ text }) => text).join("")).toContain("1 200,50");
});

test("where the predecessor is missing, the reasoning's table gives the old figures", () => {
  const diff = store.diff({ after: "9003/2022/E" });
  expect(diff).toMatchObject({ before: "9033/2021/E", basis: "comparison-table" });
  expect(diff.prices).toContainEqual(
    expect.objectContaining({ tariff: "C2", component: "distribution", difference: "0.75", percent: "1.38" }),
  );
});
