import { expect, test } from "vitest";
import { breakerBandsIn } from "../../extractors/slovak/breakers.ts";
import { dateOf, dateRangesIn } from "../../extractors/slovak/dates.ts";
import { countOf, decimalOf } from "../../extractors/slovak/numbers.ts";
import { codesIn } from "../../extractors/slovak/tariff-codes.ts";
import { unitPartOf } from "../../extractors/slovak/units.ts";
import { breakerBands } from "../../src/words/en/format.ts";

test.each([
  ["1 200,50", "1200.50"],
  ["1.200,50", "1200.50"],
  ["0,010870", "0.010870"],
  ["282,-", "282"],
  ["0x10", null],
  ["1e3", null],
  ["0 200", null],
  ["1,2,3", null],
])("the number %s", (printed, decimal) => expect(decimalOf(printed)).toBe(decimal));

test.each([
  ["pat", 5],
  ["patnast", 15],
  ["dvadsatdva", 22],
])("the count %s", (words, count) => expect(countOf(words)).toBe(count));

test.each([
  ["1.3.2022", "2022-03-01"],
  ["01. 03. 2022", "2022-03-01"],
  ["1. júla 2025", "2025-07-01"],
  ["29. 2. 2023", null],
])("the date %s", (printed, day) => expect(dateOf(printed)).toBe(day));

test.each([
  ["od 1. januara do 31. decembra 2018", { from: "2018-01-01", to: "2018-12-31" }],
  ["odo dna dorucenia do 31.12.2019", { fromDelivery: true, to: "2019-12-31" }],
  ["od 1. 2. 2022 do konca 5. regulacneho obdobia", { from: "2022-02-01", regulatoryPeriod: "5." }],
])("the range %s", (words, range) => expect(dateRangesIn(words)).toMatchObject([range]));

test.each([
  ["do 3x10a a do 1x25a vratane", ["up to 3x10 A", "up to 1x25 A"]],
  ["nad 3 x 25 a do 3 x 63 a", ["above 3x25 A up to 3x63 A"]],
  ["3x10a - 3x25a", ["above 3x10 A up to 3x25 A"]],
  ["istic 3x63a", []],
])("the breaker bands of %s", (words, bands) =>
  expect(breakerBandsIn(words).map((band) => breakerBands([band]))).toEqual(bands),
);

test.each([
  ["DD5, DD6", ["DD5", "DD6"]],
  ["C1 až C3", ["C1", "C2", "C3"]],
  ["X3-C2 a X2-S", ["X3-C2", "X2-S"]],
  ["HI 3X25A na NN, TSS2016", []],
])("the codes in %s", (words, codes) => expect(codesIn(words)).toEqual(codes));

test.each([
  ["€/kw/mesiac", { currency: "EUR", per: "kW", monthly: true }],
  ["sk za 1 mwh", { currency: "SKK", per: "MWh", monthly: false }],
  ["€ mesacne za kazdych aj zacatych 10 w", { currency: "EUR", per: "10W", monthly: true }],
  ["eur/m3", { currency: "EUR", per: "other", monthly: false }],
])("the unit %s", (words, unit) => expect(unitPartOf(words)).toEqual(unit));
