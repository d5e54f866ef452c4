import { describe, expect, test } from "vitest";
import { readDocument } from "../../src/read/read.ts";
import { RULES, settable, typeset } from "../support/pdf.mjs";
import { differences, parsed, specimen } from "../support/project.mjs";
import { OPENING, placed, pricesOf, TABLE_PRICES, TARIFF_TABLE } from "../support/samples.mjs";

const withTable = (options, table = TARIFF_TABLE) => typeset([...OPENING, "1. Sadzby", table], options);

async function expectTheTable(pdf) {
  const decision = await parsed(await pdf);
  expect(pricesOf(decision)).toEqual(TABLE_PRICES);
  expect(decision).toMatchObject({ entity: { name: "Čerešňová sieť, s.r.o." }, findings: [] });
  return decision;
}

test.each([9002, 9003, 9004, 9005])("specimen %i gives the same facts as a PDF", async (serial) => {
  const blocks = settable(await readDocument(Buffer.from(specimen(serial))));
  expect(await differences(specimen(serial), await typeset(blocks, { fontSize: 7 }))).toEqual([]);
});

test("merged cells come out with their spans", async () => {
  const { rows } = (await readDocument(await withTable())).blocks.at(-1);
  expect(rows.map((cells) => cells.map((cell) => [cell.text, cell.column, cell.rowSpan, cell.columnSpan]))).toEqual(
    placed(TARIFF_TABLE).map((cells) => cells.map((cell) => [cell.text, cell.column, cell.rows, cell.columns])),
  );
});

test("a source has the page and the box of its figure", async () => {
  const pdf = typeset([
    ...OPENING,
    (page) => page.addPage().text("Tarifa za straty", 60, 300).text("9,10 €/MWh", 130, 300),
  ]);
  const [{ source }] = (await parsed(await pdf)).prices;
  expect(source.page).toBe(2);
  expect(source.box.map(Math.round)).toEqual([130, 301, 148, 310]);
});

test.each(Object.entries(RULES))("rules drawn as: %s", (_, rule) => expectTheTable(withTable({ rule })));

test("a code wrapped in its cell is one code", () =>
  expectTheTable(
    withTable({
      print: (pdf, text, x, y, width) => pdf.text(text.replace("X2-", "X2-\n"), x, y - 3, { width, lineGap: -2 }),
    }),
  ));

test("a footnote mark glued to a figure is no digit of it", () =>
  expectTheTable(
    withTable({
      print(pdf, text, x, y, width) {
        const end = x + pdf.widthOfString(text);
        pdf.text(text, x, y, { width });
        if (text === "61,45")
          pdf
            .fontSize(5.5)
            .text("1", end, y - 0.5)
            .fontSize(9);
      },
    }),
  ));

test("bold faked by printing twice is read once", () =>
  expectTheTable(
    withTable({ print: (pdf, text, x, y, width) => pdf.text(text, x, y, { width }).text(text, x + 0.3, y, { width }) }),
  ));

test("carons printed as glyphs of their own join their letters", () =>
  expectTheTable(
    withTable({
      fontSize: 5,
      print(pdf, text, x, y) {
        const bare = text.replace(/[ČčšžŽň]/g, (letter) => letter.normalize("NFD")[0]);
        pdf.text(bare, x, y, { features: { kern: false }, lineBreak: false });
        for (const { index } of text.matchAll(/[ČčšžŽň]/g))
          pdf.text("ˇ", x + pdf.widthOfString(bare.slice(0, index), { features: { kern: false } }) + 0.5, y, {
            lineBreak: false,
          });
        pdf.y = y + 6;
      },
    }),
  ));

test("two figures that touch a rule from both sides stay two", () =>
  expectTheTable(
    withTable({
      print(pdf, text, x, y, width) {
        const shift = { "66,15": width + 3.6 - pdf.widthOfString(text), "6,27": -3.6 }[text] ?? 0;
        pdf.text(text, x + shift, y, { width });
      },
    }),
  ));

test("a landscape page", () => expectTheTable(withTable({ layout: "landscape" })));

test.each([90, 180, 270])("a page rotated by %i degrees", (degrees) =>
  expectTheTable(withTable({ onPage: (pdf) => Object.assign(pdf.page.dictionary.data, { Rotate: degrees }) })),
);

describe("a page break through a table and its merged cell", () => {
  const [header, subheader, first, second, third] = TARIFF_TABLE;
  const upper = [header, subheader, [...first.slice(0, 4), "11,24"]];
  const lower = [[...second, { text: "", rows: 2 }], third];
  let page = 0;
  const onPage = (pdf) =>
    pdf
      .text("Rozhodnutie o tarifách", 60, 25, { lineBreak: false })
      .text(`Strana ${++page}`, 280, 805, { lineBreak: false });
  const split = (rest) => typeset([...OPENING, upper, (pdf) => pdf.addPage(), rest], { onPage });

  test("with the header repeated", () => expectTheTable(split([header, subheader, ...lower])));
  test("without it", () => expectTheTable(split(lower)));
  test("drops the running lines", async () => {
    expect(JSON.stringify(await readDocument(await split(lower)))).not.toMatch(/Strana|o tarifách/);
  });
});
