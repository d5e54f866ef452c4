import { copyFileSync } from "node:fs";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { openStore } from "../../src/index.ts";
import { fileOf, newPath, storeOf, urso, written } from "../support/project.mjs";
import { amendmentWith, TWO_TARIFFS } from "../support/samples.mjs";

const decision = "9900/2024/E";
const LOSSES = "V bode 3 sa číslo „9,10“ nahrádza číslom „9,90“.";
const C1 = "V bode 1 sa číslo „50,00“ nahrádza číslom „55,00“.";

const enacting = (words, ...points) =>
  amendmentWith(...points).replace(/mení (rozhodnutie.*2023) s účinnosťou od 1. 7. 2024 takto:/, words);
const second = (text) => text.replace(/Číslo: \d{4}/, "Číslo: 9950");

/** C1's distribution and losses on a day. */
const pricesOn = (store, on) =>
  store
    .prices({ decision, on, tariff: "C1" })
    .prices.flatMap(({ unit, value }) => (unit === "EUR/MWh" ? value : []))
    .join(" ");

test.each([
  [[`1. ${C1}`, "2. S účinnosťou od 1. 10. 2024 sa v bode 3 číslo „9,10“ nahrádza číslom „9,90“."]],
  [[`1. ${C1}`, `2. ${LOSSES}`, "Zmena podľa druhého bodu nadobúda účinnosť až 1. októbra 2024."]],
  [[`1. ${C1}`, `2. ${LOSSES} Táto zmena sa uplatní od 1. 10. 2024.`]],
  [
    enacting(
      "mení $1 s účinnosťou od 1. 7. 2024, okrem bodu 2, ktorý nadobúda účinnosť 1. 10. 2024, takto:",
      `1. ${C1}`,
      `2. ${LOSSES}`,
    ),
  ],
])("a point holds from its own day %#", async (given) => {
  const store = await storeOf(TWO_TARIFFS, Array.isArray(given) ? amendmentWith(...given) : given);
  expect(["2024-06-30", "2024-09-30", "2024-10-01"].map((on) => pricesOn(store, on))).toEqual([
    "50.00 9.10",
    "55.00 9.10",
    "55.00 9.90",
  ]);
});

test("a point may end before its decision", async () => {
  const store = await storeOf(TWO_TARIFFS, amendmentWith(`${C1} Táto zmena platí do 30. 9. 2024.`));
  expect(["2024-09-30", "2024-10-01"].map((on) => pricesOn(store, on))).toEqual(["55.00 9.10", "50.00 9.10"]);
});

test("a clerical correction holds from the start of what it corrects", async () => {
  const store = await storeOf(TWO_TARIFFS, enacting("opravuje chybu v písaní v rozhodnutí č. 9900/2024/E takto:", C1));
  expect(pricesOn(store, "2024-01-01")).toBe("55.00 9.10");
});

test.each([
  "zrušuje od 1. 7. 2024 $1 v časti týkajúcej sa sadzby C2.",
  "zrušuje s účinnosťou od 1. júla 2024 bod 2 výroku rozhodnutia č. 9900/2024/E.",
  "zrušuje ku dňu 30. 6. 2024 $1 v bode 2, ktorým bola schválená platba za príkon.",
])("a partial repeal takes one tariff: %s", async (words) => {
  const store = await storeOf(TWO_TARIFFS, enacting(words));
  const codesOn = (on) => store.prices({ decision, on }).tariffs.map(({ code }) => code);
  expect(["2024-06-30", "2024-07-01"].map(codesOn)).toEqual([["C1", "C2"], ["C1"]]);
});

test.each([
  amendmentWith("Platnosť rozhodnutia sa predlžuje do 31. marca 2025."),
  enacting("predlžuje platnosť rozhodnutia č. 9900/2024/E do 31. 3. 2025."),
])("validity is extended %#", async (text) => {
  const store = await storeOf(TWO_TARIFFS, text);
  expect(store.chain({ decision }).periods.at(-1)).toMatchObject({ to: "2025-03-31", status: "in-force" });
});

test("a period that runs past a repeal names the repealing decision", async () => {
  const store = await storeOf(TWO_TARIFFS, second(enacting("zrušuje $1 od 1. 7. 2024.")));
  await expect(store.rate({ decision, tariff: "C1", from: "2024-06-01", to: "2024-07-31", kwh: 1 })).rejects.toThrow(
    "9950/2024/E repealed 9900/2024/E",
  );
});

test("an amendment of an amendment uses that one's own numbering", async () => {
  const first = amendmentWith(`1. ${LOSSES}`, `2. ${C1}`);
  const [number] = /(?<=Číslo: )\S+/.exec(first);
  const later = second(
    enacting(
      `mení rozhodnutie č. ${number} s účinnosťou od 1. 10. 2024 takto:`,
      "1. V bode 2 sa číslo „55,00“ nahrádza číslom „53,00“.",
      "2. Bod 1 sa vypúšťa.",
    ),
  );
  const store = await storeOf(TWO_TARIFFS, first, later);
  expect(["2024-09-30", "2024-10-01"].map((on) => pricesOn(store, on))).toEqual(["55.00 9.90", "53.00 9.10"]);
});

test("a point may address an earlier amendment by its number", async () => {
  const first = amendmentWith(`1. ${LOSSES}`, `2. ${C1}`);
  const later = second(
    enacting(
      "mení rozhodnutie č. 9900/2024/E s účinnosťou od 1. 10. 2024 takto:",
      "V bode 2 rozhodnutia č. 9901/2024/E sa číslo „55,00“ nahrádza číslom „53,00“.",
    ),
  );
  expect(pricesOn(await storeOf(TWO_TARIFFS, first, later), "2024-10-01")).toBe("53.00 9.90");
  const files = [TWO_TARIFFS, first, later].map((text, at) => written(`${at}.txt`, text));
  expect(urso(["consolidate", ...files]).stdout).toContain("distribúciu\t53,00\t€/MWh");
});

test("a failed point stops its own tariff, and the other points hold for the rest", async () => {
  const store = await storeOf(
    TWO_TARIFFS,
    amendmentWith("1. V sadzbe C2 sa číslo „41,00“ nahrádza číslom „44,00“.", `2. ${LOSSES}`),
  );
  const july = { decision, breaker: "3x25", from: "2024-07-01", to: "2024-07-31", kwh: 1000 };
  expect(await store.rate({ ...july, tariff: "C1" })).toMatchObject({
    total: "60.90",
    warnings: [expect.stringContaining("472/2023")],
  });
  await expect(store.rate({ ...july, tariff: "C2" })).rejects.toThrow(/point 1.*41,00/);
});

test("the terms that ingest keeps are those worked out afresh, and a correction renews them", async () => {
  const [path, bare] = [newPath("kept.db"), newPath("bare.db")];
  const store = openStore(path, { create: true });
  await store.ingest([fileOf(TWO_TARIFFS), fileOf(amendmentWith(C1))]);
  copyFileSync(path, bare);
  const sqlite = new Database(bare);
  expect(sqlite.prepare("DELETE FROM consolidations").run().changes).toBe(1);
  sqlite.close();
  const [afresh, year] = [openStore(bare), { decision, from: "2024-01-01", to: "2024-12-31" }];
  expect(store.terms(year)).toEqual(afresh.terms(year));
  const { source } = store.show(decision).prices.find(({ component }) => component === "losses");
  store.correct({
    decision,
    place: `${source.passage}:${source.start}`,
    action: "correct",
    fields: { value: "9.01" },
    reason: "Misprint",
  });
  expect(pricesOn(store, "2024-08-01")).toBe("55.00 9.01");
  for (const each of [store, afresh]) each.close();
});
