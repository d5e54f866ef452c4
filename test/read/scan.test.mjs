import { createCanvas } from "@napi-rs/canvas";
import { expect, test } from "vitest";
import { openPdf } from "../../src/read/pdf/open.ts";
import { renderPage } from "../../src/read/pdf/render.ts";
import { readDocument } from "../../src/read/read.ts";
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
