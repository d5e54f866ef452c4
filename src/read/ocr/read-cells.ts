import type { Box } from "../../../base/document.ts";
import { pattern } from "../../../base/pattern.ts";
import type { Rule } from "../layout/page.ts";
import { type RuledGrid, withCuts } from "../layout/ruled-grid.ts";
import { overlapOf } from "../pdf/paths.ts";
import { type Bitmap, crop, erase, inkIn } from "./bitmap.ts";
import { type Blob, blobsOf, heightOf } from "./blobs.ts";
import { grown, LEGIBLE } from "./confirm.ts";
import { type Engines, recognise, type Word } from "./recognise.ts";
import { PIXELS_A_POINT as POINT } from "./scan.ts";
import { withSkippedInk } from "./skipped-ink.ts";
import { withTableWords } from "./spelling.ts";
import { withSplitWordsJoined, withUnitsJoined } from "./split-words.ts";
import { type FilledCell, rulesBetweenStacks } from "./stacked-rows.ts";
import { SURE } from "./suspects.ts";

// Each cell is read on its own: in a whole page, tesseract skips dashes and joins neighbours.

interface ReadCell {
  area: Box;
  words: Word[];
}

const DECIMAL = pattern(/^\d+,\d+$/, { finds: ["54,36"], skips: ["54,3b"] });
const STRAY = pattern(/^[-.,:;'"„“|!·]$/, { finds: ["|"], skips: ["*"] });
const AMONG_MARKS = pattern(/^[.,:;'"„|]*(\d+,\d+|\dx\d+A|\d[\d ]{2,})[.,:;'"|\])]*$/, {
  finds: ["3x25A."],
  skips: ["1."],
});
const ONE_OF_THOUSAND = pattern(/^[tlI|](?= \d{3}$)/, { finds: ["t 000"] });
const HOLDS_WORD = pattern(/\p{Ll}{3}/u, { finds: ["nad 3x25A"], skips: ["1 250,5 kV"] });
const LONGEST_FIGURE = 24;

/** In widths of a digit. */
const lengthOf = ({ text }: Word): number => text.length - 0.5;
const widthOf = ({ box }: Word): number => box[2] - box[0];

async function wordsIn(engines: Engines, bitmap: Bitmap, area: Box): Promise<Word[]> {
  const ink = inkIn(bitmap, area);
  if (!ink) return [];
  const [left, top, right, bottom] = ink;
  const mark = (text: string, confidence: number): Word[] => [
    {
      text,
      left,
      right,
      baseline: bottom + (text === "-" ? 2 * POINT : 0),
      size: 8 * POINT,
      isBold: false,
      confidence,
      box: ink,
    },
  ];
  if (bottom - top < 1.5 * POINT && right - left < 12 * POINT) return mark("-", SURE);
  const found = await recognise(engines.words, bitmap, overlapOf(grown(ink, 1.5 * POINT), area));
  const all = withSplitWordsJoined(found, bitmap);
  // What is left of a rule reads as a stray mark.
  const read = all.filter(({ text }, at) => all.length === 1 || (at > 0 && at < all.length - 1) || !STRAY.test(text));
  for (const word of read) word.text = withTableWords(word.text, true);
  const [first, text] = [read[0], read.map((word) => word.text).join(" ")];
  const isOneLine =
    first && bottom - top < 1.4 * first.size && read.every(({ baseline }) => baseline === first.baseline);
  const isOnePiece = read.every((word, at) => word.left - (read[at - 1]?.right ?? word.left) < 0.8 * word.size);
  // A figure is checked whole, as tesseract may cut it anywhere.
  if (isOneLine && isOnePiece && text.length <= LONGEST_FIGURE && !HOLDS_WORD.test(text))
    return [
      { ...first, text, left, right, box: ink, confidence: Math.min(...read.map(({ confidence }) => confidence)) },
    ];
  // Ink that gave no word must not pass for an empty cell.
  if (read.length === 0) return bottom - top < 3 * POINT ? [] : mark("█", 0);
  const marks = blobsOf(crop(bitmap, ink, 0)).map(({ box }) => box.map((edge, side) => edge + (side % 2 ? top : left)));
  return withSkippedInk(read, marks as Box[]);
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

/** A letter or a dash, and not what is left of a rule. */
const isWriting = (blob: Blob): boolean =>
  heightOf(blob) > 2 * POINT || (blob.box[2] - blob.box[0] > 1.2 * POINT && heightOf(blob) > 0.4 * POINT);

function filledCellOf(bitmap: Bitmap, { area, words }: ReadCell): FilledCell {
  const inner = grown(area, -0.6 * POINT);
  const lines: FilledCell["lines"] = [];
  // The ink is asked for its lines, as tesseract skips a dash.
  for (const { box } of blobsOf(crop(bitmap, inner, 0))
    .filter(isWriting)
    .sort((a, b) => a.box[1] - b.box[1])) {
    const [top, bottom, last] = [(box[1] + inner[1]) / POINT, (box[3] + inner[1]) / POINT, lines.at(-1)];
    if (last && top < last.bottom + 0.5) last.bottom = Math.max(last.bottom, bottom);
    else lines.push({ top, bottom, text: "" });
  }
  for (const line of lines) {
    const own = words.filter(
      ({ box }) => (box[1] + box[3]) / 2 / POINT > line.top && (box[1] + box[3]) / 2 / POINT < line.bottom,
    );
    line.text = own.map(({ text }) => text).join(" ");
  }
  return { area: area.map((edge) => edge / POINT) as Box, lines };
}

/** The cells of a grid. Those that were read before, in a coarser grid, are not read again. */
async function cellsOf(
  engines: Engines,
  bitmap: Bitmap,
  { xs, ys, frames }: RuledGrid,
  known: ReadCell[],
): Promise<ReadCell[]> {
  const cells: ReadCell[] = [];
  for (const { row, column, rowSpan, columnSpan } of frames) {
    const area = [xs[column], ys[row], xs[column + columnSpan], ys[row + rowSpan]].map(
      (point = 0) => point * POINT,
    ) as Box;
    const same = known.find((cell) => cell.area.every((edge, side) => Math.abs(edge - (area[side] as number)) < POINT));
    cells.push(same ?? { area, words: await wordsIn(engines, bitmap, grown(area, -0.6 * POINT)) });
  }
  return cells;
}

/** Reads a table's cells, and erases them from the page. `lost` are the rules that its figures show it to lack. */
export async function readCells(
  engines: Engines,
  bitmap: Bitmap,
  grid: RuledGrid,
  confirm: (word: Word) => Promise<void>,
): Promise<{ words: Word[]; lost: Rule[] }> {
  const ruled = await cellsOf(engines, bitmap, grid, []);
  const lost = rulesBetweenStacks(
    ruled.map((cell) => filledCellOf(bitmap, cell)),
    grid.ys,
  );
  const finer = withCuts(grid, lost);
  const cells = finer ? await cellsOf(engines, bitmap, finer, ruled) : ruled;
  for (const cell of cells) {
    for (const word of cell.words) await confirm(word);
    cell.words = withUnitsJoined(cell.words);
    const [only, second] = cell.words;
    if (only && !second) only.text = AMONG_MARKS.exec(only.text)?.[1] ?? only.text.replace(ONE_OF_THOUSAND, "1");
  }
  doubtOddWidths(cells);
  for (const { area } of cells) erase(bitmap, area);
  return { words: cells.flatMap(({ words }) => words), lost };
}
