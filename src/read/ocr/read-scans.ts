import { availableParallelism } from "node:os";
import type { PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { Box } from "../../../base/document.ts";
import { medianOf } from "../../../base/median.ts";
import type { Message } from "../../../base/message.ts";
import { message } from "../../../base/message.ts";
import { type LaidOutPage, layOut } from "../layout/blocks-of-pages.ts";
import { type RuledGrid, ruledGridsOf } from "../layout/ruled-grid.ts";
import { applyToBox, invert } from "../pdf/matrix.ts";
import { renderPage } from "../pdf/render.ts";
import { type Bitmap, erase, inkIn } from "./bitmap.ts";
import { confirm, grown, LEGIBLE, SURE } from "./confirm.ts";
import { takeRules } from "./find-rules.ts";
import { type Engines, recognise, startEngines, type Word } from "./recognise.ts";
import { straighten } from "./straighten.ts";

const PIXELS_A_POINT = 300 / 72;
const MOST_ENGINES = 4;

/** Each cell is read on its own, and then erased: in a whole page, tesseract skips dashes and joins neighbours. */
async function readCells(
  engines: Engines,
  bitmap: Bitmap,
  { xs, ys, frames }: RuledGrid,
  scale: number,
): Promise<Word[]> {
  const words: Word[] = [];
  for (const { row, column, rowSpan, columnSpan } of frames) {
    const area = [xs[column], ys[row], xs[column + columnSpan], ys[row + rowSpan]].map(
      (point = 0) => point * scale,
    ) as Box;
    const ink = inkIn(bitmap, grown(area, -scale));
    if (!ink) continue;
    const [left, top, right, bottom] = ink;
    const mark = (text: string, confidence: number): Word => ({
      text,
      left,
      right,
      baseline: bottom + 2 * scale,
      size: 8 * scale,
      isBold: false,
      confidence,
      box: ink,
    });
    const isDash = bottom - top < 1.5 * scale && right - left < 12 * scale;
    const read = isDash ? [mark("-", SURE)] : await recognise(engines.words, bitmap, grown(ink, scale));
    for (const word of read) await confirm(engines, bitmap, word);
    // Ink that gave no word must not pass for an empty cell.
    words.push(...(read.length > 0 || bottom - top < 3 * scale ? read : [mark("█", 0)]));
    erase(bitmap, area);
  }
  return words;
}

async function readPage(
  engines: Engines,
  pdf: PDFDocumentProxy,
  number: number,
  isUpsideDown: boolean,
): Promise<{ page: LaidOutPage; confidence: number }> {
  const proxy = await pdf.getPage(number);
  const { canvas, scale } = await renderPage(proxy, PIXELS_A_POINT);
  proxy.cleanup();
  const { bitmap, matrix } = straighten(canvas, isUpsideDown);
  const rules = takeRules(bitmap, scale);
  const words: Word[] = [];
  for (const grid of ruledGridsOf(rules)) words.push(...(await readCells(engines, bitmap, grid, scale)));
  const prose = (await recognise(engines.words, bitmap, [0, 0, bitmap.width, bitmap.height])).filter(
    ({ text, confidence }) => confidence > 30 || /[\p{L}\d]{2}|\d/u.test(text),
  );
  const confidence = medianOf([...prose, ...words].map((word) => word.confidence)) ?? SURE;
  for (const word of confidence < LEGIBLE ? [] : prose) await confirm(engines, bitmap, word);
  // Tesseract's sizes vary from line to line by more than the type does.
  const size = medianOf(prose.map((word) => word.size)) ?? 0;
  const glyphs = [...prose.map((word) => ({ ...word, size })), ...words].map((word) => ({
    ...word,
    left: word.left / scale,
    right: word.right / scale,
    baseline: word.baseline / scale,
    size: word.size / scale,
  }));
  const back = invert(matrix);
  const displayed = (box: Box): Box =>
    applyToBox(back, box.map((point) => point * scale) as Box).map((pixel) => pixel / scale) as Box;
  return {
    page: layOut({ number, height: bitmap.height / scale, glyphs, rules, displayed, printsSpaces: false }),
    confidence,
  };
}

/** Reads the pages that have no usable text, several at a time. */
export async function readScans(
  pdf: PDFDocumentProxy,
  numbers: number[],
  notices: Message[],
): Promise<Map<number, LaidOutPage>> {
  const [pages, waiting, illegible] = [new Map<number, LaidOutPage>(), [...numbers], new Set<number>()];
  const work = async (): Promise<void> => {
    const engines = await startEngines();
    try {
      for (let number = waiting.shift(); number !== undefined; number = waiting.shift()) {
        const first = await readPage(engines, pdf, number, false);
        const second = first.confidence < LEGIBLE ? await readPage(engines, pdf, number, true) : first;
        const best = second.confidence > first.confidence ? second : first;
        if (best.confidence < LEGIBLE) illegible.add(number);
        pages.set(number, best.page);
      }
    } finally {
      waiting.length = 0;
      await Promise.all([engines.words.terminate(), engines.digits.terminate()]);
    }
  };
  await Promise.all(Array.from({ length: Math.min(numbers.length, availableParallelism(), MOST_ENGINES) }, work));
  notices.push(
    ...numbers.filter((number) => illegible.has(number)).map((number) => message("illegible-page", { page: number })),
  );
  return pages;
}
