import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { EARLIEST_DAY } from "../../base/period.ts";
import { law } from "../../src/index.ts";
import { CRISIS_PRICES } from "../../src/law/crisis.ts";
import { STATUTORY_RATES } from "../../src/law/rates.ts";
import { CHECKED_UNTIL } from "../../src/law/sources.ts";
import { english, urso } from "../support/project.mjs";

const manual = readFileSync("docs/law.md", "utf8");

test("the manual's table is the data", () => {
  const printed = manual
    .split("\n")
    .filter((line) => line.startsWith("| `"))
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  const rows = STATUTORY_RATES.map(
    ({ charge, from, to, value, currency = "EUR", isNone, invoices, exempt, source, unverified }) => [
      `\`${charge}\``,
      from === EARLIEST_DAY ? "" : from,
      to ?? "",
      isNone ? "none" : `${value} ${charge === "vat" ? "%" : `${currency}/MWh`}`,
      invoices ? `invoices ${invoices.replace("-", " ")}` : exempt ? `all but a ${exempt}` : "all",
      english.say(source),
      unverified ? "no" : "yes",
    ],
  );
  expect(printed).toEqual(rows);
});

test("the manual names every regulation, and the day of the last check", () => {
  expect(
    [...CRISIS_PRICES.map(({ regulation }) => regulation), CHECKED_UNTIL].filter((each) => !manual.includes(each)),
  ).toEqual([]);
});

test("a day's law says what is unverified and what is not known", () => {
  expect(law("1.3.2017").rates[0]).toMatchObject({ charge: "nuclear-fund", value: "3.21", verified: false });
  expect(law("2014-03-01").unknown).toEqual(["nuclear-fund"]);
});

test("the command needs no store", () => {
  expect(urso(["law", "--on", "1.3.2023"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Regulation 19/2023"),
  });
});
