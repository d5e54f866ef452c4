import { expect, test } from "vitest";
import { parsed, specimen, storeOf, withCode } from "../support/project.mjs";
import { amendmentWith, decisionWith } from "../support/samples.mjs";

test.each([9001, 9002, 9003, 9004, 9005])("printed rounding in %i raises no alarm", async (serial) => {
  expect((await parsed(specimen(serial))).findings.filter(({ severity }) => severity !== "info")).toEqual([]);
});

test.each([
  ["comparison-disagrees", 9003, "55,08\t-", "55,09\t-"],
  ["comparison-arithmetic", 9003, "1,38%", "1,83%"],
  ["currencies-disagree", 9001, "3,0538", "3,0638"],
  [
    "vat-disagrees",
    9104,
    ...specimen(9104)
      .match(/0,\d{5,6}/)
      .flatMap((figure) => [figure, `1${figure.slice(1)}`]),
  ],
  ["ampere-kilowatt", 9005, "0,2316", "0,2416"],
  ["break-even", 9001, "7 493", "7 593"],
  ["break-even-share", 9001, "NT (35%)", "NT (30%)"],
  ["tg-cos-disagree", 9003, "0,411-0,440\t0,92", "0,411-0,440\t0,82"],
  ["band-gap", 9003, "0,380-0,410", "0,385-0,410"],
  ["band-overlap", 9002, "HI nad 3x16A a do 3x25A", "HI nad 3x13A a do 3x25A"],
  ["falling-value", 9003, "3,71", "1,71"],
  ["transformer-outlier", 9003, "\t690\t", "\t6 900\t"],
  ["shared-price-differs", 9005, "Tarifa za straty\t0,010870\tX", "Tarifa za straty\t0,010970\tX"],
  ["ico-check-digit", 9003, "99 300 338", "99 300 339"],
])("%s is found, with its source and arithmetic", async (code, serial, old, replacement) => {
  const [finding] = withCode(await parsed(specimen(serial, [old, replacement])), code);
  expect(finding).toMatchObject({ source: { line: expect.any(Number) }, arithmetic: expect.stringMatching(/\d/) });
});

test.each([
  [
    "address-varies",
    9001,
    "Návrh prišiel",
    "Návrh regulovaného subjektu Javorinka Rozvod, s.r.o., Pílová 14, 099 10 Javorová Lehota, IČO 99 100 118 prišiel",
  ],
  ["absent-tariff", 9005, "pri sadzbe X2,", "pri sadzbe X1,"],
  ["absent-clause", 9003, "z bodu 3.3", "z bodu 3.9"],
])("%s is found", async (code, serial, old, replacement) => {
  expect(withCode(await parsed(specimen(serial, [old, replacement])), code)).not.toEqual([]);
});

const priced = (value) => ["1. Sadzba C1", `Tarifa za distribúciu je ${value} €/MWh.`];
const BASE = decisionWith(...priced("50,00"));
const REPLACING = ["V bode 1 sa slová „50,00“ nahrádzajú slovami „55,00“."];
const successor = (from) =>
  BASE.replace("9900/2024", "9902/2025").replace("1. 1. 2024 do 31. 12. 2024", `${from} do 31. 12. 2025`);

test.each([
  ["missing-member", [amendmentWith(...REPLACING)]],
  ["cited-dates-disagree", [BASE, amendmentWith(...REPLACING).replace("z 12. 12. 2023", "z 13. 12. 2023")]],
  ["retroactive", [BASE, amendmentWith(...REPLACING).replace("od 1. 7. 2024", "od 1. 5. 2024")]],
  ["validity-gap", [BASE, successor("1. 3. 2025")]],
  ["validity-overlap", [BASE, successor("1. 12. 2024")]],
  [
    "predecessor-disagrees",
    [
      BASE,
      amendmentWith(
        ...REPLACING,
        "Odôvodnenie:",
        "Sadzba\tPoložka\tPôvodná\tNová\nC1\tTarifa za distribúciu (€/MWh)\t49,00\t55,00",
      ),
    ],
  ],
  [
    "upstream-disagrees",
    [
      BASE,
      decisionWith(...priced("51,00"), "Odôvodnenie:", "Subjekt preberá tarify z rozhodnutia č. 9900/2024/E.")
        .replace("Číslo: 9900", "Číslo: 9903")
        .replace("99 300 338", "99 200 228"),
    ],
  ],
])("%s is found across documents", async (code, documents) => {
  expect((await storeOf(...documents)).audit().map((finding) => finding.code)).toContain(code);
});
