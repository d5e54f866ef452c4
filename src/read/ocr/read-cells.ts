import { type Box, unionOf } from "../../../base/document.ts";
import { pattern } from "../../../base/pattern.ts";
import type { RuledGrid } from "../layout/ruled-grid.ts";
import { overlapOf } from "../pdf/paths.ts";
import { type Bitmap, erase, inkIn } from "./bitmap.ts";
import { expectFigure, grown, LEGIBLE, SURE } from "./confirm.ts";
import { type Engines, recognise, type Word } from "./recognise.ts";
import { PIXELS_A_POINT as POINT } from "./scan.ts";
import { withTableWords } from "./spelling.ts";

// Each cell is read on its own: in a whole page, tesseract skips dashes and joins neighbours.

interface ReadCell {
  column: number;
  area: Box;
  words: Word[];
}

const DECIMAL = pattern(/^\d+,\d+$/, { finds: ["54,36"], skips: ["54,3b"] });
const NEARLY_FIGURE = pattern(/^(?=.*\d.*\d|.+,.+)[\dOoUDIlSsZzBbGg/,.]{3,}$/, {
  finds: ["U,01Z6", "1.47"],
  skips: ["3x25A"],
});

const STRAY = pattern(/^[-.,:;'"„“|!·]$/, { finds: ["|"], skips: ["*"] });
const AMONG_MARKS = pattern(/^[.,:;'"„|]*(\d+,\d+|\dx\d+A)[.,:;'"|]*$/, { finds: ["3x25A."], skips: ["1."] });

const textOf = ({ words }: ReadCell): string => words.map(({ text }) => text).join("");
/** In widths of a digit. */
const lengthOf = ({ text }: Word): number => text.length - 0.5;
const widthOf = ({ box }: Word): number => box[2] - box[0];

async function wordsIn(engines: Engines, bitmap: Bitmap, area: Box): Promise<Word[]> {
  const ink = inkIn(bitmap, area);
  if (!ink) return [];
  const [left, top, right, bottom] = ink;
  const mark = (text: string, confidence: number): Word[] => [
    { text, left, right, baseline: bottom + 2 * POINT, size: 8 * POINT, isBold: false, confidence, box: ink },
  ];
  if (bottom - top < 1.5 * POINT && right - left < 12 * POINT) return mark("-", SURE);
  const all = await recognise(engines.words, bitmap, overlapOf(grown(ink, 1.5 * POINT), area));
  // What is left of a rule reads as a stray mark.
  const read = all.filter(({ text }, at) => all.length === 1 || (at > 0 && at < all.length - 1) || !STRAY.test(text));
  for (const word of read) word.text = withTableWords(word.text, true);
  if (read[0] && read.length === 1) read[0].text = AMONG_MARKS.exec(read[0].text)?.[1] ?? read[0].text;
  // Ink that gave no word must not pass for an empty cell.
  return read.length > 0 || bottom - top < 3 * POINT ? read : mark("█", 0);
}

/** All digits are equally wide, so a figure that is much wider or narrower than its digits has lost or gained one. */
function doubtOddWidths(cells: ReadCell[]): void {
  const figures = cells.flatMap(({ words }) => (words.length === 1 && DECIMAL.test(words[0]?.text ?? "") ? words : []));
  for (const figure of figures) {
    const peers = figures.filter(
      (other) => other !== figure && Math.abs(other.baseline - figure.baseline) < 40 * POINT,
    );
    const isOdd = (other: Word): boolean =>
      Math.abs((widthOf(figure) / widthOf(other)) * lengthOf(other) - lengthOf(figure)) > 0.8;
    if (peers.length > 3 && peers.filter((other) => !isOdd(other)).length < 2) figure.confidence = LEGIBLE;
  }
}

/** Reads a table's cells, and erases them from the page. */
export async function readCells(
  engines: Engines,
  bitmap: Bitmap,
  { xs, ys, frames }: RuledGrid,
  confirm: (word: Word) => Promise<void>,
): Promise<Word[]> {
  const cells: ReadCell[] = [];
  for (const { row, column, rowSpan, columnSpan } of frames) {
    const area = [xs[column], ys[row], xs[column + columnSpan], ys[row + rowSpan]].map(
      (point = 0) => point * POINT,
    ) as Box;
    cells.push({ column, area, words: await wordsIn(engines, bitmap, grown(area, -0.6 * POINT)) });
  }
  for (const cell of cells) {
    const [first] = cell.words;
    const amongFigures =
      cells.filter((other) => other.column === cell.column && DECIMAL.test(textOf(other))).length > 1;
    if (first && amongFigures && NEARLY_FIGURE.test(textOf(cell)) && !/^\d+(?:,\d+)?$/.test(textOf(cell))) {
      const box = cell.words.map((word) => word.box).reduce(unionOf);
      const whole = { ...first, text: textOf(cell), box, right: box[2] };
      await expectFigure(engines, bitmap, whole);
      if (DECIMAL.test(whole.text)) cell.words = [whole];
    }
    for (const word of cell.words) await confirm(word);
  }
  doubtOddWidths(cells);
  for (const { area } of cells) erase(bitmap, area);
  return cells.flatMap(({ words }) => words);
}
