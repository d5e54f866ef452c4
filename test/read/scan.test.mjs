import { createCanvas } from "@napi-rs/canvas";
import sharp from "sharp";
import { expect, test } from "vitest";
import { factsOfDocument } from "../../src/ingest/parse.ts";
import { openPdf } from "../../src/read/pdf/open.ts";
import { renderPage } from "../../src/read/pdf/render.ts";
import { readDocument } from "../../src/read/read.ts";
import { pictureOf } from "../support/office.mjs";
import { typeset } from "../support/pdf.mjs";
import { parsed } from "../support/project.mjs";
import { randomOf } from "../support/random.mjs";
import { OPENING, pricesOf, TABLE_PRICES, TARIFF_TABLE } from "../support/samples.mjs";

const printed = (after = [], options = {}) =>
  typeset([...OPENING, TARIFF_TABLE, ...after], { fontSize: 11, ...options });

async function scanned(bytes, degrees) {
  const pdf = await openPdf(bytes);
  const { canvas } = await renderPage(await pdf.getPage(1), 3);
  const skewed = createCanvas(canvas.width, canvas.height);
  const context = Object.assign(skewed.getContext("2d"), { fillStyle: "#f4f4f0" });
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.rotate((degrees * Math.PI) / 180);
  context.drawImage(canvas, 0, 0);
  await pdf.destroy();
  return typeset([(page) => page.image(skewed.toBuffer("image/jpeg", 80), 0, 0, { width: page.page.width })]);
}

test("a skewed scan of a ruled table gives its prices, with pages and boxes", async () => {
  const decision = await parsed(await scanned(await printed(), 1.2));
  expect(pricesOf(decision)).toEqual(TABLE_PRICES);
  expect(decision.prices[0].source).toMatchObject({ page: 1, box: expect.any(Array) });
});

test("a scanned figure that fails a cross-check needs review", async () => {
  const comparison = [
    ["Sadzba", "Položka", "2023", "2024"],
    ["C1", "Tarifa za distribúciu (€/MWh)", "60,00", "64,45"],
  ];
  const { prices } = await parsed(await scanned(await printed(["Odôvodnenie:", comparison]), 0));
  const needsReview = (value) => prices.find((price) => price.value === value).needsReview;
  expect(["61.45", "66.15"].map(needsReview)).toEqual([true, false]);
});

test("a font whose map is broken is read by OCR", async () => {
  const pdf = (await printed([], { compress: false })).toString("latin1");
  const broken = pdf.replace(/beginbfrange[\s\S]*?endbfrange/, (map) => map.replace(/(?<=[[ ]<)0[01]/g, "e0"));
  expect(broken).not.toBe(pdf);
  expect(pricesOf(await parsed(Buffer.from(broken, "latin1")))).toEqual(TABLE_PRICES);
});

test.each(["Helvetica", "Times-Bold"])("a scanned figure in %s is right or in doubt", async (font) => {
  const random = randomOf(1);
  const rows = Array.from({ length: 12 }, () =>
    Array.from({ length: 5 }, () => random.decimal(0, 99, random.pick([2, 4])).replace(".", ",")),
  );
  const [table] = (await readDocument(await scanned(await typeset([rows], { font, fontSize: 11 }), 0.5))).blocks;
  const cells = table.rows
    .flat()
    .map(({ text, anchors }, index) => ({ text, printed: rows.flat()[index], isSure: anchors[0].confidence >= 75 }));
  expect(cells.filter(({ text, printed, isSure }) => isSure && text !== printed)).toEqual([]);
  expect(cells.filter(({ isSure }) => isSure).length).toBeGreaterThan(50);
});

test.each([
  [
    "a fax with unequal resolution",
    async (pdf) =>
      (await pictureOf(pdf, 204, 98))
        .threshold(170)
        .toColourspace("b-w")
        .tiff({ compression: "ccittfax4", bitdepth: 1, xres: 204 / 25.4, yres: 98 / 25.4 }),
  ],
  ["a PNG that is upside down", async (pdf) => (await pictureOf(pdf, 200)).rotate(180).png()],
  [
    "a JPEG on its side, skewed and in a shadow",
    async (pdf) => {
      const { data, info } = await (await pictureOf(pdf, 200))
        .rotate(93, { background: "white" })
        .raw()
        .toBuffer({ resolveWithObject: true });
      return sharp(
        data.map((grey, at) => grey * (0.9 - (0.3 * (at % info.width)) / info.width)),
        { raw: info },
      ).jpeg({ quality: 60 });
    },
  ],
])("%s gives its prices", async (_, scan) => {
  expect(pricesOf(await parsed(await (await scan(await printed([], { fontSize: 12 }))).toBuffer()))).toEqual(
    TABLE_PRICES,
  );
});

test("a scan under a seal's notice is read by its picture, not by its hidden text", async () => {
  const picture = await (await pictureOf(await printed(), 200)).png().toBuffer();
  const notice = "Dokument bol autorizovaný kvalifikovanou elektronickou pečaťou. ".repeat(5).trim();
  const sealed = await typeset([
    (pdf) =>
      pdf
        .text("Tarifa za straty je 99,99 €/MWh.")
        .image(picture, 0, 0, { width: pdf.page.width })
        .text(notice, 60, 700),
  ]);
  const pages = [];
  const document = await readDocument(sealed, (...progress) => pages.push(progress.join("/")));
  expect([pages, document.blocks.at(-1).text]).toEqual([["0/1", "1/1"], notice]);
  expect(pricesOf(factsOfDocument(document).decision)).toEqual(TABLE_PRICES);
});

test("codes, signs and brackets that the Slovak model lacks are read in small print", async () => {
  const rows = [
    ["C1", "C11", "DD7", "X2-N"],
    ["za 1 A", "[€/kW]*", "8 (10)", "3 kV 6 kV 10 kV"],
  ];
  const picture = await pictureOf(await typeset([rows], { fontSize: 9 }), 200);
  const [table] = (await readDocument(await picture.png().toBuffer())).blocks;
  const squeezed = (text) => text.replaceAll(" ", "");
  expect(table.rows.flat().map(({ text }) => squeezed(text))).toEqual(rows.flat().map(squeezed));
});

test("a table that has lost its level rules is parted into rows by its figures", async () => {
  const rows = [
    ["Sadzba", "Mesačne", "Za prácu", "Za straty"],
    ["C1", "1,25", "61,45", "11,24"],
    ["C2", "2,50", "66,15", "12,30"],
    ["C3", "4,75", "30,74", "13,56"],
    ["C4", "5,20", "28,10", "14,08"],
  ];
  const draw = (pdf) => {
    rows.forEach((row, at) => void row.map((text, column) => pdf.text(text, 70 + 100 * column, 104 + 17 * at)));
    pdf.rect(60, 100, 400, 17 * rows.length + 2);
    for (const x of [160, 260, 360]) pdf.moveTo(x, 100).lineTo(x, 102 + 17 * rows.length);
    pdf.stroke();
  };
  const picture = await pictureOf(await typeset([draw], { fontSize: 10 }), 200);
  const [table] = (await readDocument(await picture.png().toBuffer())).blocks;
  expect(table.rows.map((row) => row.map(({ text }) => text))).toEqual(rows);
});
