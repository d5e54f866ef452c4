import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { read, utils } from "@e965/xlsx";
import Ajv from "ajv/dist/2020.js";
import { parse as parseCsv } from "csv-parse/sync";
import { expect, test } from "vitest";
import { writeOutput } from "../../src/export/output.ts";
import { newPath, ROOT, readJson, specimen, storeOf, urso, written } from "../support/project.mjs";

const store = await storeOf(join(ROOT, "corpus"));
const exported = (flags, { path } = store) => urso(["export", "--db", path, ...flags]).stdout;

function faultsBy(name, value) {
  const validate = new Ajv({ validateFormats: false, strictTuples: false }).compile(
    readJson(join(ROOT, `dist/json-schema/${name}.schema.json`)),
  );
  return validate(value) ? [] : validate.errors;
}

test("the shipped JSON Schemas hold real output, and no other", async () => {
  const all = JSON.parse(exported([]));
  expect(all.decisions.length).toBeGreaterThan(40);
  expect(faultsBy("export", all)).toEqual([]);
  expect(faultsBy("consolidated", JSON.parse(exported(["--consolidated"])))).toEqual([]);
  expect(
    faultsBy("bill", await store.rate({ decision: "9002/2018/E", tariff: "C9", from: "2018-01-01", to: "2018-01-31" })),
  ).toEqual([]);
  all.decisions[0].prices[0].value = 1.5;
  expect(faultsBy("export", all)).not.toEqual([]);
});

test("the same documents give the same bytes, in any order of ingest", async () => {
  expect(exported([], await storeOf(9001, 9003, 9501))).toBe(exported([], await storeOf(9501, 9003, 9001)));
});

test("each price comes in euro and one scale too", () => {
  const { prices } = JSON.parse(exported(["--ico", "99 100 118"])).decisions[0];
  const normalised = (value) => prices.find((price) => price.value === value).normalised;
  expect(normalised("9.0951")).toEqual({ value: "0.0090951", unit: "EUR/kWh" });
  expect(normalised("274.00")).toEqual({ value: "0.0090951338", unit: "EUR/kWh" });
});

test("the consolidated export gives each price the days on which it was in force", () => {
  const [{ prices }] = exported(["--consolidated", "--ico", "99417286", "--format", "jsonl"])
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const losses = prices.filter(({ component, tariffs }) => component === "losses" && tariffs.includes("C2"));
  expect(losses.slice(0, 2)).toMatchObject([
    { value: "12.4730", from: "2023-01-01", to: "2023-03-31", decision: "9501/2023/E" },
    { value: "17.9260", from: "2023-04-01", to: "2023-12-31", decision: "9503/2023/E" },
  ]);
});

test("sheets open in Slovak Excel, and no cell is a formula", async () => {
  const hostile = await storeOf(specimen(9003, ["**LIPOVEC PARK, a.s.**", "=SUM(A1), a.s."]));
  const csv = exported(["--format", "csv"], hostile);
  expect(csv).toMatch(/^\ufeffdecision;/);
  expect(parseCsv(csv, { bom: true, delimiter: ";", columns: true })[0]).toMatchObject({
    entity: "'=SUM(A1), a.s.",
    value: "0,0712",
  });
  const out = newPath("prices.xlsx");
  exported(["--out", out], hostile);
  const sheet = read(readFileSync(out)).Sheets.Sheet1;
  expect(utils.sheet_to_json(sheet)[0]).toMatchObject({ entity: "=SUM(A1), a.s.", value: 0.0712 });
  expect(Object.values(sheet).filter((cell) => cell.f)).toEqual([]);
});

test("an output that fails midway leaves the old file, and no other", async () => {
  const path = written("out.json", "old");
  function* failing() {
    yield "new";
    throw new Error("midway");
  }
  await expect(writeOutput(failing(), path)).rejects.toThrow("midway");
  expect([readFileSync(path, "utf8"), readdirSync(dirname(path))]).toEqual(["old", ["out.json"]]);
});

test("an output that cannot be written is named", () => {
  const out = join(written("file", ""), "out.json");
  expect(urso(["export", "--db", store.path, "--out", out])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${out} was not written`),
  });
  expect(existsSync(out)).toBe(false);
});
