import type { Box } from "../../../base/document.ts";
import { medianOf } from "../../../base/median.ts";
import { type LaidOutPage, layOut } from "../layout/blocks-of-pages.ts";
import { type RuledGrid, ruledGridsOf } from "../layout/ruled-grid.ts";
import { applyToBox, invert } from "../pdf/matrix.ts";
import { type Bitmap, erase, inkIn } from "./bitmap.ts";
import { confirm, grown, LEGIBLE, SURE } from "./confirm.ts";
import { withFadedRules } from "./faded-rules.ts";
import { takeRules } from "./find-rules.ts";
import { type Engines, recognise, type Word } from "./recognise.ts";
import { type Scan, PIXELS_A_POINT as scale } from "./scan.ts";
import { removeBlots, removeSpecks } from "./specks.ts";
import { straighten } from "./straighten.ts";

/** Each cell is read on its own, and then erased: in a whole page, tesseract skips dashes and joins neighbours. */
async function readCells(engines: Engines, bitmap: Bitmap, { xs, ys, frames }: RuledGrid): Promise<Word[]> {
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

export async function readPage(
  engines: Engines,
  scan: Scan,
  isUpsideDown: boolean,
): Promise<{ page: LaidOutPage; confidence: number }> {
  const { bitmap, matrix } = straighten(scan, isUpsideDown);
  removeBlots(bitmap);
  const whole = { ...bitmap, pixels: bitmap.pixels.slice() };
  const rules = withFadedRules(takeRules(bitmap), whole, bitmap);
  removeSpecks(bitmap);
  const words: Word[] = [];
  for (const grid of ruledGridsOf(rules)) words.push(...(await readCells(engines, bitmap, grid)));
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
  const displayed = (box: Box): Box => applyToBox(back, box.map((point) => point * scale) as Box);
  return {
    page: layOut({ number: scan.number, height: bitmap.height / scale, glyphs, rules, displayed, printsSpaces: false }),
    confidence,
  };
}
