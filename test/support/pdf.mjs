import { createRequire } from "node:module";
import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import { placed } from "./samples.mjs";

const FONT = createRequire(import.meta.url).resolve("pdfjs-dist/standard_fonts/LiberationSans-Regular.ttf");
const [MARGIN, PADDING] = [60, 4];

const plainly = (pdf, text, x, y, width) => pdf.text(text, x, y, { width });

function drawTable(pdf, table, { print, rule, columnWidth }) {
  const rows = placed(table);
  const count = Math.max(...rows.flat().map(({ column, columns }) => column + columns));
  const width = columnWidth ?? (pdf.page.width - 2 * MARGIN) / count;
  const heightOf = ({ text, columns, rows: span }) =>
    (pdf.heightOfString(text || " ", { width: columns * width - 2 * PADDING }) + 2 * PADDING) / span;
  const heights = rows.map((_, row) =>
    Math.max(...rows.flat().flatMap((cell) => (cell.row <= row && row < cell.row + cell.rows ? heightOf(cell) : []))),
  );
  const extent = (row, span) => heights.slice(row, row + span).reduce((total, each) => total + each, 0);
  let top = pdf.y;
  rows.forEach((cells, row) => {
    if (top + extent(row, Math.max(...cells.map((cell) => cell.rows))) > pdf.page.height - MARGIN)
      top = pdf.addPage().y;
    for (const { text, column, columns, rows: span } of cells) {
      const left = MARGIN + column * width;
      rule(pdf, left, top, columns * width, extent(row, span));
      print(pdf, text, left + PADDING, top + PADDING, columns * width - 2 * PADDING);
    }
    top += heights[row];
  });
  pdf.y = top;
}

export const RULES = {
  strokes: (pdf, ...box) =>
    pdf
      .lineWidth(0.6)
      .rect(...box)
      .stroke("black"),
  thinRectangles(pdf, left, top, width, height) {
    for (const y of [top, top + height]) pdf.rect(left, y, width, 0.5).fill("black");
    for (const x of [left, left + width]) pdf.rect(x, top, 0.5, height).fill("black");
  },
  none() {},
  // They cut through the cells, so a reader that heeds them gets the table wrong.
  white: (pdf, left, top, width, height) => pdf.rect(left + 14, top, width, height).stroke("white"),
  invisible: (pdf, left, top, width, height) =>
    pdf
      .save()
      .strokeOpacity(0)
      .rect(left + 14, top, width, height)
      .stroke("black")
      .restore(),
};

/** Sets paragraphs (strings) and tables (arrays of rows). A function among them draws what it likes. */
export function typeset(
  blocks,
  { print = plainly, rule = RULES.strokes, columnWidth, fontSize = 9, onPage, ...options } = {},
) {
  const pdf = new PDFDocument({ size: "A4", margin: MARGIN, font: FONT, autoFirstPage: false, ...options });
  pdf.on("pageAdded", () => {
    const { y } = pdf;
    onPage?.(pdf);
    pdf.y = y;
  });
  pdf.fontSize(fontSize).addPage();
  for (const block of blocks) {
    if (typeof block === "function") block(pdf);
    else if (Array.isArray(block)) drawTable(pdf, block, { print, rule, columnWidth });
    else print(pdf, block, MARGIN, pdf.y, pdf.page.width - 2 * MARGIN);
    pdf.moveDown();
  }
  pdf.end();
  return buffer(pdf);
}

/** A document's blocks in the form that `typeset` takes. */
export const settable = ({ blocks }) =>
  blocks.map((block) =>
    block.kind === "table" ? block.rows.map((cells) => cells.map(({ text }) => text)) : block.text,
  );
