import { expect, test } from "vitest";
import { erase } from "../../src/read/ocr/bitmap.ts";
import { blobsOf } from "../../src/read/ocr/blobs.ts";
import { withLastOne } from "../../src/read/ocr/count-digits.ts";
import { proofread } from "../../src/read/ocr/proofread.ts";
import { respellingsOf } from "../../src/read/ocr/respell.ts";
import { UNREAD, withSkippedInk } from "../../src/read/ocr/skipped-ink.ts";
import { removeBlots, removeSpecks } from "../../src/read/ocr/specks.ts";
import { withoutLetterSlips, withTableWords } from "../../src/read/ocr/spelling.ts";
import { withSplitWordsJoined, withUnitsJoined } from "../../src/read/ocr/split-words.ts";
import { verdictOf } from "../../src/read/ocr/votes.ts";

test.each([
  [["6,27"], ["6.27"], [], "6,27", true],
  [["0004550"], ["0,004550"], ["0,004550"], "0,004550", true],
  [["DDS"], ["DD5"], ["DD5"], "DD5", true],
  [["6,217"], ["6,27"], ["6,27"], "6,27", true],
  [["810"], ["8 (10)"], [], "8 (10)", true],
  [["€/MWh"], [], ["€/MWh"], "€/MWh", true],
  [["3kvékviokv"], ["3 kV 6 kV", "3 kV 6 kV"], ["JKV ORV"], "3 kV 6 kV", true],
  [["3-mesačná"], ["3-mesacna"], [], "3-mesačná", true],
  [["DMPI11 je"], ["DMP11 je"], [], "DMPI11 je", false],
  [["6,57"], [], ["6,57"], "6,57", false],
  [["6,57", "6,57"], ["6,37"], ["6,57", "6,57"], "6,57", false],
  [["X2-NN"], ["X2-M1M"], [], "X2-NN", false],
])("Slovak %j, letters %j and English %j give %s, sure: %s", (own, spelled, other, text, isSure) => {
  const [slovak, letters, english] = [own, spelled, other].map((texts) =>
    texts.map((each) => ({ text: each, confidence: 90 })),
  );
  expect(verdictOf({ slovak, letters, english })).toMatchObject({ text, isSure });
});

test.each([
  ["52,307]", 6, "52,3071"],
  ["52,3071].", 6, "52,3071."],
  ["52,307]", 9, "52,307]"],
])("%s with the ink of %i digits is %s", (text, digits, read) => expect(withLastOne(text, digits)).toBe(read));

test.each([
  ["0,38E/A", "0,38 €/A"],
  ["[ /kw/mesiac]*", "[€/kW/mesiac]*"],
  ["3kv6kV", "3 kV 6 kV"],
  ["za1A", "za 1 A"],
  ["x2-s", "X2-S"],
  ["Cll", "C11"],
  ["630)-1 000", "630-1 000"],
  ["8(10)", "8 (10)"],
])("the letter model's %s is %s", (read, printed) => expect(withoutLetterSlips(read)).toBe(printed));

test.each([
  ["Vysaká", "Vysoká"],
  ["Ocôvodnenie:", "Odôvodnenie:"],
  ["nízke", "nízke"],
])("%s in a cell is %s", (read, printed) => expect(withTableWords(read, true)).toBe(printed));

test("a scan's slips in names, numbers and dates are proofread", () => {
  const text = "|AVOR, s.ro. mení č. 9031/2018 z 29.012018, teda č. 9031/2018/E [VT]";
  const [{ text: read }] = proofread([{ kind: "paragraph", id: "0", text, anchors: [{ at: 0, confidence: 90 }] }]);
  expect(read).toBe("JAVOR, s.r.o. mení č. 9031/2018/E z 29.01.2018, teda č. 9031/2018/E [VT]");
});

test.each([
  ['"Odôvodnenie;', "Odôvodnenie:"],
  [
    "č. 9078/2018/E. z 18. 12 2017 v. znení rozhodnutia č: 9142/2019/E",
    "č. 9078/2018/E z 18. 12. 2017 v znení rozhodnutia č. 9142/2019/E",
  ],
  ["od 01: 02. 2022.do konca 5, regulačného", "od 01. 02. 2022 do konca 5. regulačného"],
  ["z ru šujeod 1. januára 2018 do 31, decembra 2021", " zrušuje od 1. januára 2018 do 31. decembra 2021"],
  ["Javor, S. r. 0. a Lipa, s.r.o Lúčna 1", "Javor, s. r. o. a Lipa, s.r.o. Lúčna 1"],
  ["4,DD4 - Sadzba", "4. DD4 - Sadzba"],
  ["2 DD2 - Sadzba", "2. DD2 - Sadzba"],
  ["1,2, Maximálna kapacita", "1.2. Maximálna kapacita"],
  ["č. 250/2012 Z. z. zákon, Javor, a. s. a Lipa, s. r. o. platia 1,25, Eur", null],
  ['Slová "tarifa za straty" sa vypúšťajú.', null],
])("%s is proofread", (text, printed) => {
  const [read] = proofread([{ kind: "paragraph", id: "0", text, anchors: [{ at: 0, confidence: 90 }] }]);
  expect(read.text).toBe(printed ?? text);
});

test("a rare word is respelled from the document, but never in its ending or its negation", () => {
  const usual = Array(3).fill("za odberné miesto sa v nízkej tarife fakturuje");
  expect([...respellingsOf([...usual, "odbeľné odberná vnízkej nefakturuje"])]).toEqual([
    ["odbeľné", "odberné"],
    ["vnízkej", "v nízkej"],
  ]);
});

/** White paper with black boxes. */
function paperWith(...boxes) {
  const bitmap = { width: 400, height: 100, pixels: new Uint8Array(40_000) };
  const ink = { ...bitmap, pixels: new Uint8Array(40_000) };
  for (const box of boxes) erase(ink, box);
  return { ...bitmap, pixels: ink.pixels.map((grey) => 255 - grey) };
}
const wordAt = (text, left, right) => ({
  text,
  left,
  right,
  baseline: 60,
  size: 40,
  confidence: 90,
  box: [left, 30, right, 60],
});
const textsOf = (words) => words.map(({ text }) => text);

test("a stop stays after its letter, and a speck before a word or beside its middle goes", () => {
  const bitmap = paperWith(
    [86, 56, 90, 60],
    [100, 30, 120, 60],
    [126, 56, 130, 60],
    [200, 30, 220, 60],
    [228, 40, 232, 44],
  );
  removeSpecks(bitmap);
  expect(
    blobsOf(bitmap)
      .map(({ box }) => box[0])
      .sort(),
  ).toEqual([100, 126, 200]);
});

test("a punched hole is erased, and a bold capital that is as solid stays", () => {
  const stems = [200, 214, 228].map((left) => [left, 34, left + 10, 66]);
  const bitmap = paperWith([100, 34, 140, 70], [200, 30, 238, 36], ...stems);
  removeBlots(bitmap);
  expect(blobsOf(bitmap).map(({ box }) => box[0])).toEqual([200]);
});

test("words with no space between their ink are one", () => {
  const words = [wordAt("9003/202", 10, 100), wordAt("1/E", 102, 150), wordAt("12.", 165, 200)];
  expect(textsOf(withSplitWordsJoined(words, paperWith(...words.map(({ box }) => box))))).toEqual([
    "9003/2021/E",
    "12.",
  ]);
});

test("ink on a line that no word covers is to be read, unless it is far out in the margin", () => {
  const marks = [
    [10, 30, 30, 60],
    [50, 30, 90, 60],
    [350, 30, 380, 60],
  ];
  expect(textsOf(withSkippedInk([wordAt("kV", 50, 90)], marks))).toEqual([UNREAD, "kV"]);
  expect(withSkippedInk([wordAt("DMP10", 42, 90)], marks)).toMatchObject([{ text: UNREAD, left: 10, right: 90 }]);
});

test.each([
  ["v Eur/ MWh", ["v", "Eur/MWh"]],
  ["(€) MWh)", ["(€/MWh)"]],
  ["[Sk| A/mes.]", ["[Sk/A/mes.]"]],
  ["(€) MWh", ["(€)", "MWh"]],
])("the unit in %s is read as %j", (line, joined) => {
  const words = line
    .split(" ")
    .map((text, at) => ({ text, baseline: 9, right: at, box: [at, 0, at, 9], confidence: 90 }));
  expect(withUnitsJoined(words).map(({ text }) => text)).toEqual(joined);
});

test("a unit's slash at the end of a line is mended, and its halves stay on their lines", () => {
  const words = ["(€)", "MWh)"].map((text, line) => ({ text, baseline: 50 * line }));
  expect(withUnitsJoined(words).map(({ text }) => text)).toEqual(["(€/", "MWh)"]);
});
