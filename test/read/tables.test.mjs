import { expect, test } from "vitest";
import { readDocument } from "../../src/read/read.ts";
import { typeset } from "../support/pdf.mjs";

const [XS, PITCH, TOP] = [[60, 220, 320, 420, 500], 16, 100];
const ROWS = [
  ["Region", "Homes", "Firms", "Share"],
  ["North", "1,204", "$310", "12.5%"],
  ["South coast", "986", "$1,022", "(0.4)"],
  ["West", "75", "n/a", "3.0%"],
];

const level = (pdf, row, from = XS[0], to = XS[4]) =>
  pdf
    .moveTo(from, TOP + row * PITCH - 3)
    .lineTo(to, TOP + row * PITCH - 3)
    .stroke();
const upright = (pdf, x, first, last) =>
  pdf
    .moveTo(x, TOP + first * PITCH - 3)
    .lineTo(x, TOP + last * PITCH - 3)
    .stroke();

async function tablesOf(rows, draw = () => {}) {
  const print = (pdf) => {
    draw(pdf);
    for (const [row, cells] of rows.entries())
      for (const [column, text] of cells.entries())
        pdf.fillColor("black").text(text, XS[column] + 4, TOP + row * PITCH, { lineBreak: false });
  };
  const { blocks } = await readDocument(await typeset([print]));
  return blocks.flatMap((block) => (block.rows ? [block.rows.map((cells) => cells.map(({ text }) => text))] : []));
}

test.each([
  ["no rules", () => {}],
  ["level rules only", (pdf) => [0, 1, 4].map((row) => level(pdf, row))],
  ["a rule after its first column", (pdf) => [[0, 1, 4].map((row) => level(pdf, row)), upright(pdf, XS[1], 0, 4)]],
  [
    "upright rules in its header only",
    (pdf) => [[0, 1, 2, 3, 4].map((row) => level(pdf, row)), XS.map((x, at) => upright(pdf, x, 0, at % 4 ? 1 : 4))],
  ],
  [
    "no rules between its rows",
    (pdf) => [[0, 1, 4].map((row) => level(pdf, row)), XS.map((x) => upright(pdf, x, 0, 4))],
  ],
  ["shaded rows", (pdf) => [0, 2].map((row) => pdf.rect(XS[0], TOP + row * PITCH - 3, 440, PITCH).fill("#dddddd"))],
])("a table with %s has all its cells", async (_, draw) => {
  expect(await tablesOf(ROWS, draw)).toEqual([ROWS]);
});

test("a ruled-off header of two lines is one row", async () => {
  const rows = [["", "Heated", "Small", "Market"], ...ROWS];
  const [[header]] = await tablesOf(rows, (pdf) => [0, 2, 5].map((row) => level(pdf, row)));
  expect(header).toEqual(["Region", "Heated Homes", "Small Firms", "Market Share"]);
});

test("a table of words is found by its level rules", async () => {
  const rows = [
    ["Sadzba", "Meranie"],
    ["C1", "Ročné"],
    ["C2", "Mesačné"],
  ];
  expect(await tablesOf(rows, (pdf) => [0, 1, 3].map((row) => level(pdf, row)))).toEqual([rows]);
});

test("dots that lead to a figure are no part of its label", async () => {
  expect(await tablesOf(ROWS.map(([label, ...rest], row) => [row ? `${label}..........` : label, ...rest]))).toEqual([
    ROWS,
  ]);
});

test("a chart's scales are no table", async () => {
  expect(await tablesOf([400, 300, 200, 100, 0].map((tick) => [`${tick}`, "", `${tick}`]))).toEqual([]);
});
