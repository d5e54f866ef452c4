import { createCanvas } from "@napi-rs/canvas";
import sharp from "sharp";
import { expect, test } from "vitest";
import { factsOfDocument } from "../../src/ingest/parse.ts";
import { withLastOne } from "../../src/read/ocr/count-digits.ts";
import { proofread } from "../../src/read/ocr/proofread.ts";
import { verdictOf } from "../../src/read/ocr/votes.ts";
import { openPdf } from "../../src/read/pdf/open.ts";
import { renderPage } from "../../src/read/pdf/render.ts";
import { readDocument } from "../../src/read/read.ts";
import { pictureOf } from "../support/office.mjs";
import { typeset } from "../support/pdf.mjs";
import { parsed } from "../support/project.mjs";
import { randomOf } from "../support/random.mjs";
import { decisionWith, OPENING, pricesOf, TABLE_PRICES, TARIFF_TABLE } from "../support/samples.mjs";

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

test.each([
  [["6,27"], ["6,27"], "6,27", true],
  [["0004550"], ["0,004550", "0,004550"], "0,004550", true],
  [["DDS", "DD5"], ["DD5", "DD5"], "DD5", true],
  [["6,217", "6,217"], ["6,27", "6,27"], "6,217", false],
])("the readings %j and %j give %s, sure: %s", (slovak, english, text, isSure) => {
  const [own, other] = [slovak, english].map((texts) => texts.map((each) => ({ text: each, confidence: 90 })));
  expect(verdictOf(own, other)).toMatchObject({ text, isSure });
});

test.each([
  ["a second printing", "61,45", "C1 distribution 61.45 EUR/MWh"],
  ["no other printing", null, "C1 distribution 64.45 EUR/MWh ?"],
])("an unsure figure with %s", async (_, again, price) => {
  const table = "Sadzba\tTarifa za distribúciu (€/MWh)\nC1\t64,45";
  const comparison = again
    ? ["Odôvodnenie:", `Sadzba\tPoložka\t2023\t2024\nC1\tTarifa za distribúciu (€/MWh)\t60,00\t${again}`]
    : [];
  const document = await readDocument(Buffer.from(decisionWith(table, ...comparison)));
  const [, cell] = document.blocks.find(({ rows }) => rows).rows[1];
  Object.assign(cell.anchors[0], { page: 1, confidence: 55, otherReadings: ["61,45"] });
  const { decision } = factsOfDocument(document);
  expect(pricesOf(decision)).toEqual([price]);
  expect(decision.findings.some(({ code }) => code === "reading-chosen")).toBe(again !== null);
});

test.each([
  ["52,307]", 6, "52,3071"],
  ["52,3071].", 6, "52,3071."],
  ["52,307]", 9, "52,307]"],
])("%s with the ink of %i digits is %s", (text, digits, read) => expect(withLastOne(text, digits)).toBe(read));

/** The facts of a text, as if OCR had read it and been sure. */
async function asScanned(text) {
  const document = await readDocument(Buffer.from(text));
  for (const passage of document.blocks.flatMap((block) => block.rows?.flat() ?? block))
    for (const anchor of passage.anchors) Object.assign(anchor, { page: 1, confidence: 90 });
  return factsOfDocument(document).decision;
}

const priced = (code, value) => [`a) Sadzba ${code}`, `Tarifa za distribúciu elektriny je ${value} €/MWh.`];

test.each([
  ["garbled is mended", "1Il1. Sadzby pre NN", { variant: null, needsReview: false }],
  ["lost leaves its prices in doubt", "#% sadzby pre NN.", { needsReview: true }],
])("a part's numeral that is %s", async (_, heading, price) => {
  const { prices } = await asScanned(
    decisionWith(
      ...["II. Nadštandardná distribúcia elektriny", ...priced("X2", "10,40")],
      ...[heading, ...priced("C2", "25,90"), "IV. Záverečné ustanovenia"],
    ),
  );
  expect(prices.find(({ value }) => value === "25.90")).toMatchObject(price);
});

test("of a name's printings in a scan, the commonest counts", async () => {
  const named = "Čerešňová sieť, s.r.o., Sadová 1, 900 01 Čerešňov, IČO 99 300 338";
  const reasons = ["Odôvodnenie:", ...[1, 2].map((n) => `${n}. Návrh podal regulovaný subjekt ${named}.`)];
  const { entity } = await asScanned(
    decisionWith(...priced("C2", "25,90"), ...reasons).replace("Čerešňová", "[erešňová"),
  );
  expect(entity.name).toMatch(/^Čerešňová sieť/);
});

test("a tariff's code that a scan garbles is taken from its series", async () => {
  const parts = ["DD1", "DD2", "DD3", "DD4", "DDS"].flatMap((code, at) => [
    `${at + 1}. Sadzba ${code}`,
    `Tarifa za distribúciu elektriny je 4${at},50 €/MWh.`,
  ]);
  const { prices } = await asScanned(decisionWith(...parts, "Sadzba DD5 je určená pre elektrické vykurovanie."));
  expect(prices.find(({ value }) => value === "44.50").tariffs).toEqual(["DD5"]);
});

test("a scan's code with letters for digits, and a citation with a damaged date, are in doubt", async () => {
  const repeal = "Úrad zrušuje rozhodnutie č. 9031/2018/E zo dňa 29.012018.";
  const { prices, relations } = await asScanned(
    decisionWith(...priced("C9", "25,90"), ...priced("CII", "46,93"), repeal),
  );
  expect([prices.map(({ needsReview }) => needsReview), relations]).toMatchObject([
    [false, true],
    [{ needsReview: true }],
  ]);
});

test("a row's code that a scan misreads is taken from the prose", async () => {
  const table = ["Sadzba\tTarifa za distribúciu (€/MWh)", "X1\t8,10", "K2-S\t29,50"].join("\n");
  const { prices } = await asScanned(
    decisionWith("Sadzba X2-S je sezónna. Sadzba X2-S sa prideľuje na žiadosť.", table),
  );
  expect(prices.find(({ value }) => value === "29.50").tariffs).toEqual(["X2-S"]);
});

test("a scan's slips in names, numbers and dates are proofread", () => {
  const text = "|AVOR, s.ro. mení č. 9031/2018 z 29.012018, teda č. 9031/2018/E [VT]";
  const [{ text: read }] = proofread([{ kind: "paragraph", id: "0", text, anchors: [{ at: 0, confidence: 90 }] }]);
  expect(read).toBe("JAVOR, s.r.o. mení č. 9031/2018/E z 29.01.2018, teda č. 9031/2018/E [VT]");
});
