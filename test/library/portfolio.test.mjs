import { readFileSync } from "node:fs";
import { read, utils, write } from "@e965/xlsx";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { csvOf } from "../support/meter.mjs";
import { newPath, storeOf, urso, written } from "../support/project.mjs";

const { path } = await storeOf(9003);
const ROWS = [
  ["Odberné miesto", "Rozhodnutie", "Sadzba", "Istič", "Od", "Do", "Spotreba (kWh)", "Fakturované"],
  ["Dielňa", "9003/2022/E", "C2", "3x25", "1.3.2022", "31.3.2022", "1 000", "75,65"],
  ["Sklad", "9003/2022/E", "C8", "3x25", "1.3.2022", "31.3.2022", "1 000", ""],
  ["=1+1", "9003/2022/E", "C2", "3x25", "1.3.2022", "31.3.2022", "1 000", "80,00"],
];
const portfolio = (content, ...flags) => urso(["portfolio", written("points", content), "--db", path, ...flags]);

function workbook() {
  const day = (serial) => ({ t: "n", v: serial, z: "m/d/yy" });
  const rows = ROWS.slice(1).map((row) => [
    ...row.slice(0, 4),
    day(44_621),
    day(44_651),
    1000,
    row[7] && Number(row[7].replace(",", ".")),
  ]);
  return write(utils.book_new(utils.aoa_to_sheet([ROWS[0], ...rows])), { type: "buffer", bookType: "xlsx" });
}

test.each([
  ["CSV", csvOf(ROWS)],
  ["windows-1250 under a title", iconv.encode(`Moje odbery\r\n\r\n${csvOf(ROWS)}\r\n;;;\r\n`, "windows-1250")],
  ["Excel's Unicode text", iconv.encode(csvOf(ROWS, "\t"), "utf-16le", { addBOM: true })],
  ["a workbook", workbook()],
])("a portfolio in %s gives a result for each row, past a bad one", (_, content) => {
  const { status, stdout, stderr } = portfolio(content, "--format", "jsonl");
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { id: "Dielňa", status: "ok", total: "75.65" },
    { id: "Sklad", status: "error", error: expect.stringContaining("no tariff C8") },
    { status: "differs", difference: "4.35" },
  ]);
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining("2 rows rated, 1 differing from the invoice, 1 refused"),
  ]);
});

test("results come as CSV and as a workbook, where a name stays text", () => {
  expect(portfolio(csvOf(ROWS)).stdout).toContain("4;'=1+1;differs;C2;2022-03-01;2022-03-31;EUR;75,65;80,00;4,35");
  const out = newPath("bills.xlsx");
  portfolio(csvOf(ROWS), "--out", out);
  const sheet = read(readFileSync(out)).Sheets.Sheet1;
  expect([sheet.B4, sheet.H4]).toMatchObject([
    { t: "s", v: "=1+1" },
    { t: "n", v: 75.65 },
  ]);
  expect(sheet.B4.f).toBeUndefined();
});

test("a file with no known columns is refused by name", () => {
  expect(portfolio("a;b\n1;2")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("points: no header"),
  });
});

test("a number whose mark may be for thousands is refused", () => {
  const rows = [ROWS[0], ROWS[1].with(6, "1.000"), ROWS[1].with(4, "1.3.2022 0:00")];
  expect(portfolio(csvOf(rows), "--json").stdout).toMatch(/"1\.000\\" may hold thousands.*\n.*"status":"ok"/);
});

test("a column in another unit is refused", () => {
  expect(portfolio(csvOf(ROWS).replace("kWh", "MWh"))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("must be in kWh"),
  });
});

test("Slovak Excel's booleans are read, and its row of sums is no point", () => {
  const rows = [
    [...ROWS[0], "invoice"],
    [...ROWS[1], "NEPRAVDA"],
    [...ROWS[1], "PRAVDA"],
    ["Spolu", "", "", "", "", "", "2 000"],
  ];
  const results = portfolio(csvOf(rows), "--format", "jsonl")
    .stdout.trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(results.map(({ bill }) => bill.lines.some(({ component }) => component === "vat"))).toEqual([false, true]);
});
