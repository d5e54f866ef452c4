import { utils, write } from "@e965/xlsx";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { csvOf, plainMeter, quarterHours, slovak } from "../support/meter.mjs";
import { fileOf, storeOf, urso, written } from "../support/project.mjs";

const store = await storeOf(9003, 9004);
const C2 = { decision: "9003/2022/E", tariff: "C2", breaker: "3x63" };
const rate = (content, options) => store.rate({ ...C2, meter: fileOf(content, "meter"), ...options });
const energyOf = ({ lines }) =>
  lines.filter(({ component }) => /distribution|supply/.test(component)).map(({ quantity }) => quantity);

function workbook(rows, bookType) {
  const book = utils.book_new();
  utils.book_append_sheet(book, utils.aoa_to_sheet(rows), "Hodnoty");
  return write(book, { type: "buffer", bookType });
}

const serialOf = (time) => ({ t: "n", v: Date.parse(`${time}Z`) / 86_400_000 + 25_569, z: "d.m.yyyy h:mm" });

const LAYOUTS = {
  plain: (days) => plainMeter(days, () => 10),
  "ZSDIS, with its marked second hour": (days) =>
    workbook(
      [
        ["Profilové dáta"],
        ["Jednotka:", "kW"],
        ["Dátum", "Čas od", "Hodnota profilu", "Status"],
        ...days.map(({ start }, index) => [
          ...slovak(`${start}:0${Number(days[index - 4]?.start === start)}`).split(" "),
          10,
          "Nameraná",
        ]),
      ],
      "biff8",
    ),
  "SSD in windows-1250": (days) =>
    iconv.encode(
      csvOf([
        [
          "Dátum a čas merania",
          "Perióda",
          "1.5.0 - Činný odber (kW)",
          "1.5.0 - Činný odber (kvalita)",
          "2.5.0 - Činná dodávka (kW)",
          "3.5.0 - Jalový odber (kVAR)",
        ],
        ...days.map(({ end }) => [slovak(end), 15, "10,000", "V", "3,000", ""]),
      ]),
      "windows-1250",
    ),
  SSE: (days) =>
    workbook(
      [
        ["Odberné miesto"],
        [],
        ["Dátum", "Čas", "[kW]"],
        ...days.map(({ start }) => [...slovak(start).replaceAll(".", "/").split(" "), 10]),
      ],
      "xlsx",
    ),
  "Excel's own dates": (days) =>
    workbook([["Začiatok", "kWh"], ...days.map(({ start }) => [serialOf(start), 2.5])], "xlsx"),
  "Excel's Unicode text": (days) =>
    iconv.encode(
      csvOf([["Čas do", "Spotreba [kWh]"], ...days.map(({ end }) => [slovak(end), "2,5"])], "\t"),
      "utf-16le",
      { addBOM: true },
    ),
  "the month first, and exponents": (days) =>
    csvOf([
      ["start", "kW"],
      ...days.map(({ start }) => [start.replace(/(\d{4})-(\d\d)-(\d\d)/, "$2/$3/$1"), "1.0E+01"]),
    ]),
  "quoted, with a BOM and a total": (days) =>
    `\ufeffsep=,\n${csvOf([["start", "kWh"], ...days.map(({ start }) => [start, '"2,5"']), ["Spolu", 1]], ",")}`,
};

describe.each([
  ["spring's 92 quarter-hours", quarterHours("2022-03-25T23:00Z", "2022-03-27T22:00Z"), "0.47"],
  ["autumn's 100", quarterHours("2022-10-28T22:00Z", "2022-10-30T23:00Z"), "0.49"],
])("two days, one with %s", (_, days, mwh) => {
  test.each(Object.entries(LAYOUTS))("%s", async (_, layout) => {
    expect(energyOf(await rate(layout(days)))).toEqual([mwh]);
  });

  test.each(["UTC", "America/New_York"])("with the process in %s", (TZ) => {
    const flags = ["--decision", C2.decision, "--tariff", "C2", "--breaker", "3x63", "--db", store.path, "--json"];
    const { stdout } = urso(["rate", ...flags, "--meter", written("m.xlsx", LAYOUTS["Excel's own dates"](days))], {
      env: { ...process.env, TZ },
    });
    expect(energyOf(JSON.parse(stdout))).toEqual([mwh]);
  });
});

const DAY = quarterHours("2022-03-01T23:00Z", "2022-03-02T23:00Z");
const LINES = plainMeter(DAY, () => 10).split("\r\n");

test.each([
  [
    "a gap",
    LINES.toSpliced(41, 2),
    "2022-03-02T10:00+01:00 to 2022-03-02T10:30+01:00 (rows are missing after row 41)",
    { meterGaps: "zero" },
    "0.235",
  ],
  ["no number", LINES.with(41, "2022-03-02 10:00;chyba"), "row 42 has „chyba“", { meterGaps: "zero" }, "0.2375"],
  [
    "a duplicate",
    LINES.toSpliced(41, 0, "2022-03-02 10:00;14"),
    "2022-03-02T10:00+01:00 (rows 42 and 43)",
    { meterDuplicates: "first" },
    "0.241",
  ],
  ["no unit", LINES.with(0, "Čas od;Odber"), "--meter-unit", { meterUnit: "kWh" }, "0.96"],
  [
    "no sign of start or end",
    ["Čas;kW", ...LINES.slice(9, 41)],
    "--meter-stamp",
    { meterStamp: "start", meterGaps: "zero" },
    "0.08",
  ],
])("%s is named, and billed only with a flag", async (_, lines, words, flags, mwh) => {
  await expect(rate(lines.join("\n"))).rejects.toThrow(words);
  expect(energyOf(await rate(lines.join("\n"), flags))).toEqual([mwh]);
});

test("hourly rows warn of their peaks", async () => {
  const bill = await rate(LINES.filter((line, index) => index === 0 || line.includes(":00;")).join("\n"));
  expect([energyOf(bill), bill.warnings]).toEqual([["0.24"], [expect.stringContaining("hourly")]]);
});

test("monthly rows are held against RK month by month", async () => {
  const bill = await rate("Mesiac;Spotreba (kWh);Maximum (kW)\n03/2022;1 000;25\n04/2022;2 000;19\n05/2022;500;21", {
    rk: 20,
  });
  expect(bill.lines.filter(({ component }) => component === "rk-exceedance")).toMatchObject([
    { from: "2022-03-01", amount: "49.68" },
    { from: "2022-05-01", amount: "9.94" },
  ]);
});

test.each([
  ["DD3", "22:00-06:00", ["1.12", "0.56"]],
  ["DD3", "00:00-04:00, 14:00-16:15", ["1.2425", "0.4375"]],
  ["DD3", "16:03-16:15", ["1.666", "0.014"]],
  ["DD3", "Sat-Sun", ["1.2", "0.48"]],
  ["DD7", undefined, ["1.05", "0.63"]],
])("a week of 10 kW on %s with NT at %s", async (tariff, ntHours, mwh) => {
  const week = plainMeter(quarterHours("2022-02-28T23:00Z", "2022-03-07T23:00Z"), () => 10);
  expect(energyOf(await rate(week, { decision: "9004/2021/E", tariff, breaker: undefined, ntHours }))).toEqual(mwh);
});

test.each([
  [
    "rows with their own last days",
    "Od;Do;kWh\n1.3.2022;31.3.2022;500\n1.4.2022;15.4.2022;800",
    { to: "2022-04-15", warnings: [] },
  ],
  ["daily rows", "Dátum;kWh\n1.3.2022;10\n2.3.2022;10", { to: "2022-03-02", total: "2.86" }],
  ["a column of contracted capacity, which is no peak", "Mesiac;kWh;MRK (kW)\n03/2022;1000;90", { total: "89.82" }],
  [
    "times in UTC",
    `Start (UTC);kW\n${DAY.map((_, index) => `${new Date(Date.parse("2022-03-01T23:00Z") + index * 900_000).toISOString().slice(0, 16)};1`).join("\n")}`,
    { from: "2022-03-02", to: "2022-03-02" },
  ],
  [
    "a mark that may be for thousands",
    "Mesiac;kWh\n03/2022;9.400",
    { warnings: [expect.stringContaining("write 9400")] },
  ],
  ["a multiplier", ["Násobiteľ;20", ...LINES].join("\n"), { warnings: [expect.stringContaining("multiplier of 20")] }],
])("a file with %s", async (_, content, bill) => {
  expect(await rate(content)).toMatchObject(bill);
});

describe("quantities in several columns", () => {
  const billed = ({ lines }) => lines.map(({ component, amount }) => [component, amount]);
  const march = { ...C2, rk: 20, from: "2022-03-01", to: "2022-03-31" };
  const fromTotals = () => store.rate({ ...march, kwh: 9400, peak: 38, kvarh: 4700, kvarhSupplied: 500 });

  test.each([
    "Mesiac;VT (kWh);NT (kWh);Max VT (kW);Max NT (kW);Jalový odber VT (kVArh);Jalový odber NT (kVArh);Rc (kVArh)\n03/2022;6000;3400;25;38;2500;2200;500",
    "Mesiac;Spotreba (kWh);Maximum (kW);Ri VT (kVArh);Ri (kVArh);Ri NT (kVArh);Rc VT (kVArh);Rc NT (kVArh)\n03/2022;9400;38;2500;4700;2200;0;500",
    "Mesiac;Spotreba;Maximum (kW);Ri (kVArh);Rc (kVArh)\n;kWh;-;-;-\n03/2022;9400;38;4700;500",
  ])("monthly file %# gives the bill of its totals", async (content) => {
    const bill = await rate(content, { rk: 20 });
    expect([billed(bill), bill.warnings]).toEqual([billed(await fromTotals()), []]);
  });

  test("intervals by band need no windows", async () => {
    const rows = DAY.map(({ start }, index) => (index < 32 ? [start, "", "2,5"] : [start, 1, 0]));
    const content = csvOf([["Začiatok", "Odber VT (kWh)", "Odber NT (kWh)"], ...rows]);
    expect(energyOf(await rate(content, { decision: "9004/2021/E", tariff: "DD3", breaker: undefined }))).toEqual([
      "0.064",
      "0.08",
    ]);
    await expect(rate(content.replace(";1;0", ";1;chyba"))).rejects.toThrow("row 34 has „1; chyba“");
  });

  test("flags that override a file by band hold for both bands", async () => {
    const rows = DAY.map(({ start }, index) => (index < 32 ? [start, 0, 1] : [start, 2, 0]));
    const content = csvOf([["Začiatok", "Odber VT (kWh)", "Odber NT (kWh)"], ...rows]);
    const DD3 = { decision: "9004/2021/E", tariff: "DD3", breaker: undefined };
    expect(energyOf(await rate(content, { ...DD3, meterUnit: "kW" }))).toEqual(["0.032", "0.008"]);
    await expect(rate(content, { ...DD3, meterColumn: "2" })).rejects.toThrow("--nt-hours");
  });

  test("a column of one band alone is named", async () => {
    const { warnings } = await rate("Mesiac;kWh;Ri VT (kVArh)\n03/2022;900;10");
    expect(warnings).toContainEqual(expect.stringContaining("„Ri VT (kVArh)“ is for one band"));
  });

  test("a column with no number in it is not passed over", async () => {
    await expect(rate("Mesiac;kWh;Ri (kVArh)\n03/2022;900;#N/A")).rejects.toThrow("row 2 (2022-03-01) has „#N/A“");
  });

  test("a second column of one quantity is named", async () => {
    const { warnings } = await rate("Mesiac;kWh;Q1 (kVArh);Q2 (kVArh)\n03/2022;900;10;20");
    expect(warnings).toContainEqual(expect.stringContaining("„Q2 (kVArh)“ is not billed"));
  });
});

test("rows with an unusual status are named", async () => {
  const rows = DAY.map(({ start }, index) => [start, 10, index < 90 ? "V" : "N"]);
  const { warnings } = await rate(csvOf([["Čas od", "Odber (kW)", "Kvalita"], ...rows]));
  expect(warnings).toEqual([expect.stringContaining("„N“ instead of „V“ in 6 of the rows, from row 92")]);
});

test("a file of two offtake points is refused", async () => {
  await expect(rate("EIC;Mesiac;kWh\n24ZA;03/2022;900\n24ZB;04/2022;500")).rejects.toThrow(
    "„24ZA“ (row 2) and „24ZB“ (row 3)",
  );
});

test("windows that are not the tariff's are named, and a comparison keeps a tariff's own", async () => {
  const week = plainMeter(quarterHours("2022-02-28T23:00Z", "2022-03-07T23:00Z"), () => 10);
  const options = { decision: "9004/2021/E", tariff: "DD3", meter: fileOf(week, "meter"), ntHours: "22:00-02:00" };
  const { tariffs } = await store.compare(options);
  const billOf = (code) => tariffs.find(({ tariff }) => tariff === code).bill;
  expect(billOf("DD3").warnings).toEqual([expect.stringContaining("(4 h a day)")]);
  expect([energyOf(billOf("DD7")), billOf("DD7").warnings]).toEqual([["1.05", "0.63"], []]);
});
