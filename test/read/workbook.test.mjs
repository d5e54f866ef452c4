import { expect, test } from "vitest";
import { workbookOf } from "../support/office.mjs";
import { parsed } from "../support/project.mjs";
import { pricesOf } from "../support/samples.mjs";

const OPENING = [
  ["VZOR – Čerešňová sieť, s.r.o., Lúčna 1, 099 01 Žltá Ves, IČO 99 300 338"],
  ["Cenník za distribúciu elektriny"],
  ["Platnosť od", { value: 45_292, style: "date" }, "do", { value: 45_657, style: "date" }],
  [],
];
const HEADER = ["Sadzba", "Pevná zložka (€/mesiac)", "Tarifa za distribúciu (€/kWh)"];
const priceList = (rows, more = {}, ...sheets) =>
  parsed(workbookOf({ rows: [...OPENING, ...rows], ...more }, ...sheets));

test("figures and days are read as their formats show them", async () => {
  const header = [...HEADER, "Medziročná zmena"].map((value) => ({ value, style: "banner" }));
  const decision = await priceList([
    header,
    ["C1", 1120, { value: 0.061_449_9, style: "four" }, { value: 0.047, style: "percent" }],
  ]);
  expect(pricesOf(decision)).toEqual(["C1 distribution 0.0614 EUR/kWh", "C1 fixed 1120.00 EUR/month"]);
  expect(decision).toMatchObject({ kind: "price-list", validity: { from: "2024-01-01", to: "2024-12-31" } });
  expect(decision.prices[0].source.line).toBe(6);
});

test("hidden rows, columns and sheets and struck cells are left out, each with a finding", async () => {
  const decision = await priceList(
    [
      [...HEADER, "Návrh"],
      { cells: ["C1", 9.01], hidden: true },
      ["C1", 1.25, { value: 9.02, style: "struck" }, 9.03],
      ["C2", 2.5],
    ],
    { before: '<cols><col min="4" max="4" hidden="1"/></cols>' },
    { state: "hidden", rows: [["Tarifa za straty je 9,04 €/MWh."]] },
  );
  expect(pricesOf(decision)).toEqual(["C1 fixed 1.25 EUR/month", "C2 fixed 2.50 EUR/month"]);
  const unseen = decision.findings.filter(({ code }) => code === "unseen-figure");
  expect(unseen.map(({ message }) => /\d[\d.,]+\d/.exec(message)?.[0])).toEqual([
    "31.12.2024",
    "9,01",
    "9,02",
    "9,03",
    "9,04",
  ]);
});

test("a merged cell serves each of its rows", async () => {
  const decision = await priceList([HEADER, ["C1", 1.25, 0.06], ["C2", 2.5]], {
    after: '<mergeCells><mergeCell ref="C6:C7"/></mergeCells>',
  });
  expect(pricesOf(decision)).toContain("C1,C2 distribution 0.06 EUR/kWh");
});

test("a formula with no saved result is a warning", async () => {
  const { findings } = await priceList([HEADER, ["C1", 1.25, { xml: "<c><f>A1*2</f></c>" }]]);
  expect(findings).toContainEqual(
    expect.objectContaining({ severity: "warning", message: expect.stringContaining("List1!C6") }),
  );
});
