import { describe, expect, test } from "vitest";
import { csvOf, plainMeter, quarterHours, slovak } from "../support/meter.mjs";
import { fileOf, storeOf } from "../support/project.mjs";

const store = await storeOf(9003);
const C2 = { decision: "9003/2022/E", tariff: "C2", breaker: "3x63" };
const rate = (content, options) =>
  store.rate({ ...C2, meter: [content].flat().map((each, at) => fileOf(each, `meter-${at}`)), ...options });

async function read(content, options) {
  const { lines, from, to, warnings } = await rate(content, options);
  const { quantity } = lines.find(({ component }) => component === "losses");
  return { kwh: Math.round(quantity * 1e6) / 1000, from, to, warnings };
}

const DAY = quarterHours("2022-03-01T23:00Z", "2022-03-02T23:00Z");
const NEXT = quarterHours("2022-03-02T23:00Z", "2022-03-03T23:00Z");
const SECOND = { from: "2022-03-02", to: "2022-03-02", warnings: [] };
const count = (length, each) => Array.from({ length }, (_, at) => each(at));
const titled = (title, header, cellOf) =>
  csvOf([[title], ["Čas od", header], ...DAY.map(({ start }, at) => [start, cellOf(at)])]);

describe("what is not the energy drawn is refused", () => {
  test.each([
    ["Jednotka: kVAr", /reactive/],
    ["Dodávka do siete [kW]", /fed in|feed|deliver/],
  ])("%s", (title, cause) => expect(rate(titled(title, "Hodnota", () => 4))).rejects.toThrow(cause));

  test("markup with no table", () =>
    expect(rate("<?xml version='1.0'?><order><id/></order>")).rejects.toThrow(/neither CSV nor a workbook/));
});

describe("a multiplier", () => {
  test.each([
    ["Násobiteľ: 20, hodnoty treba vynásobiť", 480],
    ["Prevod MTP: 150/5 A, sekundárne hodnoty", 720],
    ["Násobiteľ: 20, hodnoty sú už vynásobené", 24],
  ])("%s", async (title, kwh) => expect(await read(titled(title, "Odber (kW)", () => 1))).toEqual({ ...SECOND, kwh }));

  test("that may or may not have been applied is a warning, until the flag says", async () => {
    const file = titled("Násobiteľ: 20", "Odber (kW)", () => 1);
    expect((await read(file)).warnings).toEqual([expect.stringContaining("20")]);
    expect(await read(file, { meterMultiplier: 20 })).toEqual({ ...SECOND, kwh: 480 });
  });
});

describe("a register", () => {
  const daily = (header, rows) => csvOf([header, ...rows.map((cells, at) => [`${at + 1}.3.2022`, ...cells])]);

  test("of quarter-hours", async () => {
    const rows = [...DAY, NEXT[0]].map(({ start }, at) => [start, 5000 + 2 * at]);
    expect(await read(csvOf([["Čas", "Stav 1.8.0 [kWh]"], ...rows]))).toEqual({ ...SECOND, kwh: 192 });
  });

  test("that runs over its last digit", async () => {
    const file = daily(["Dátum odpočtu", "Stav elektromera [kWh]"], [[99_970], [99_990], [10], [30]]);
    expect(await read(file)).toMatchObject({ kwh: 60, from: "2022-03-01", to: "2022-03-03" });
  });

  test("of a meter that was changed", async () => {
    const rows = [
      ["1.3.2022", "A1", 500],
      ["10.3.2022", "A1", 590],
      ["10.3.2022", "B2", 3],
      ["20.3.2022", "B2", 103],
    ];
    expect((await read(csvOf([["Dátum odpočtu", "Číslo elektromera", "Stav [kWh]"], ...rows]))).kwh).toBe(190);
  });

  test("that falls for no reason is refused at its row", () =>
    expect(
      rate(daily(["Dátum odpočtu", "Stav elektromera [kWh]"], [[500], [520], [540], [300], [320], [340]])),
    ).rejects.toThrow(/row 5/i));
});

describe("a day in each row", () => {
  const times = DAY.map(({ end }) => end.slice(11));
  const matrix = (title, last, total) =>
    csvOf([[title], ["Dátum", ...times, last], ["2.3.2022", ...count(96, () => 4), total]]);

  test.each([
    ["its title's unit, not its total's", matrix("Odber [kW]", "Spolu kWh", 96), 96],
    ["energies, which add up to the total", matrix("Odber", "Spolu kWh", 384), 384],
    ["a unit typed with a space", matrix("Odber", "Spolu k Wh", 384), 384],
    ["powers, which do not", matrix("Odber", "Spolu kWh", 96), 96],
  ])("has %s", async (_, file, kwh) => expect(await read(file)).toEqual({ ...SECOND, kwh }));

  test("with a total that fits neither asks for the unit", () =>
    expect(rate(matrix("Odber", "Spolu kWh", 200))).rejects.toThrow(/--meter-unit/));
});

test.each([
  ["2022-03-27", 23, "Hodina"],
  ["2022-10-30", 25, "Hodina"],
  ["2022-03-27", 92, "Perióda"],
  ["2022-10-30", 100, "Perióda"],
])("%s has %i numbered rows", async (day, length, header) => {
  const file = csvOf([["Dátum", header, "Odber [kWh]"], ...count(length, (at) => [slovak(day), at + 1, 2])]);
  expect(await read(file)).toMatchObject({ kwh: 2 * length, from: day, to: day });
});

test("a daily row stamped 24:00:00 is that day's", async () => {
  const file = csvOf([
    ["Čas", "Spotreba [kWh]"],
    ...[12, 9, 11].map((kwh, at) => [`0${at + 1}.03.2022 24:00:00`, kwh]),
  ]);
  expect(await read(file)).toEqual({ kwh: 32, from: "2022-03-01", to: "2022-03-03", warnings: [] });
});

test("month-first dates are known by their run", async () => {
  const rows = [...DAY, ...NEXT].map(({ start }) => [start.replace(/(\d{4})-(\d\d)-(\d\d)/, "$2/$3/$1"), 1]);
  expect(await read(csvOf([["Start", "Odber (kW)"], ...rows]))).toMatchObject({
    kwh: 48,
    from: "2022-03-02",
    to: "2022-03-03",
  });
});

test("Excel's serial dates", async () => {
  const rows = count(96, (at) => [(44_622 + at / 96).toFixed(6).replace(".", ","), 1]);
  expect(await read(csvOf([["Čas od", "Odber (kW)"], ...rows]))).toEqual({ ...SECOND, kwh: 24 });
});

test("units typed in cells, in two scales", async () => {
  expect(await read(titled("Export", "Odber", (at) => (at % 2 ? "0,5 kWh" : "500 Wh")))).toEqual({
    ...SECOND,
    kwh: 48,
  });
});

test.each(["MSCONS", "MSCONSDOCUMENT"])(
  "<%s> gives the metered profile, and not those derived from it",
  async (root) => {
    const stamp = (qualifier, time) =>
      `<DTM><DATUMQUALIFIER>${qualifier}</DATUMQUALIFIER><DATUM>${time.replace(/\D/g, "")}CET</DATUM></DTM>`;
    const profile = (item, kw) =>
      `<LIN><ITEM_NUMBER>${item}</ITEM_NUMBER><MEA><MEASURMENT_UNIT_QUALIFIER>KWT</MEASURMENT_UNIT_QUALIFIER></MEA>${DAY.map(({ start, end }) => `<QTY><QUANTITY>${kw}</QUANTITY>${stamp(158, start)}${stamp(159, end)}</QTY>`).join("")}</LIN>`;
    const file = `<${root}><LOC><PLACE_ID>24ZXX9000000001A</PLACE_ID>${profile("CPS15", 1)}${profile("PS15", 3)}</LOC></${root}>`;
    expect(await read(file)).toEqual({ ...SECOND, kwh: 72 });
  },
);

test("several files of one point are joined, in any order", async () => {
  expect(await read([plainMeter(NEXT, () => 2), plainMeter(DAY, () => 1)])).toEqual({
    ...SECOND,
    to: "2022-03-03",
    kwh: 72,
  });
});

test("a file of several points is refused until one is chosen", async () => {
  const points = ["24ZXX9000000001A", "24ZXX9000000002B"];
  const file = csvOf([
    ["EIC", "Čas od", "Odber (kW)"],
    ...points.flatMap((point, at) => DAY.map(({ start }) => [point, start, at + 1])),
  ]);
  await expect(rate(file)).rejects.toThrow(/--meter-point/);
  expect(await read(file, { meterPoint: points[1] })).toEqual({ ...SECOND, kwh: 48 });
});
