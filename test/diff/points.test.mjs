import { expect, test } from "vitest";
import { csvOf } from "../support/meter.mjs";
import { fileOf, storeOf, withCode } from "../support/project.mjs";
import { amendmentWith, TWO_TARIFFS } from "../support/samples.mjs";

const POINTS = [
  "1. V bode 1 sa číslo „50,00“ nahrádza číslom „55,00“.",
  "2. Nadpis bodu 3 znie: „Straty v sústave“.",
  "3. V bode 3 sa na konci pripája táto veta: „V sadzbe C2 sa tarifa za straty znižuje o 10 %.“.",
  "4. V bode 2 sa na konci pripája táto veta: „Tarifa za distribúciu sa v lunárnych mesiacoch zvyšuje podľa fázy.“.",
];
const amendment = amendmentWith(...POINTS);
const [after] = /(?<=Číslo: )\S+/.exec(amendment);
const store = await storeOf(TWO_TARIFFS, amendment);

test("each point has its redline, and what it did", () => {
  const { points } = store.diff({ after });
  expect(points.map(({ point, effect }) => `${point} ${effect}`)).toEqual([
    "1 prices",
    "2 none",
    "3 rules",
    "4 unread",
  ]);
  expect(points[0].prices).toMatchObject([{ tariff: "C1", difference: "5" }]);
  expect(points[0].clauses[0].words.filter(({ change }) => change !== "kept").map(({ text }) => text.trim())).toEqual([
    "50,00",
    "55,00",
  ]);
});

test("what it costs a load for a year, and a portfolio", async () => {
  expect(await store.cost({ after }, { tariff: "C1", kwh: 2000 })).toMatchObject({
    before: "130.20",
    after: "140.20",
    difference: "10.00",
  });
  const rows = [
    ["id", "tariff", "breaker", "from", "to", "kwh"],
    ...["C1", "C2", "C7"].map((code) => [code, code, "3x25", "1.3.2024", "31.3.2024", 1000]),
  ];
  const { points, difference } = await store.cost({ after }, { portfolio: fileOf(csvOf(rows)) });
  expect(points).toMatchObject([
    { difference: "5.00" },
    { difference: "-0.91" },
    { error: expect.stringContaining("C7") },
  ]);
  expect(difference).toBe("4.09");
});

test("the wording on a day is the operative part, with each stretch's point", () => {
  const [june, july] = ["2024-06-30", "2024-07-01"].map((on) => store.wording({ decision: after, on }));
  expect([june, july].map(({ text }) => text.includes("55,00"))).toEqual([false, true]);
  expect(july.text).not.toContain("ROZHODNUTIE");
  expect(july.blocks.flatMap(({ stretches = [] }) => stretches).find(({ point }) => point === "2")).toMatchObject({
    document: after,
    text: "Straty v sústave",
  });
});

test.each([
  ["Tarifa za distribúciu v sadzbe C1 sa zvyšuje z 50,00 €/MWh na 55,00 €/MWh, teda o 10 %.", 0],
  ["Tarifa za straty sa nemení, kým tarifa za distribúciu rastie.", 0],
  ["Náklady na straty vzrástli a cena elektriny na burze klesla z 90,00 €/MWh na 80,00 €/MWh.", 0],
  ["Tarifa za distribúciu v sadzbe C1 sa zvyšuje z 50,00 €/MWh na 54,00 €/MWh.", 1],
  ["Tarifa za distribúciu v sadzbe C1 sa zvyšuje o 5 %.", 1],
  ["Tarifa za distribúciu sa znižuje.", 1],
  ["Úrad zvýšil tarifu za straty.", 1],
  ["Ceny v sadzbe C1 sa nemenia.", 1],
])("the reasoning „%s“ gives %i findings", async (sentence, count) => {
  const own = await storeOf(TWO_TARIFFS, amendmentWith(POINTS[0], "Odôvodnenie:", sentence));
  expect(withCode({ findings: own.audit() }, "reasoning-disagrees")).toHaveLength(count);
});
