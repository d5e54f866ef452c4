import type { Box } from "../../../base/document.ts";
import { medianOf } from "../../../base/median.ts";
import { pattern } from "../../../base/pattern.ts";
import { type LaidOutPage, layOut } from "../layout/lay-out.ts";
import type { Glyph } from "../layout/page.ts";
import { ruledGridsOf } from "../layout/ruled-grid.ts";
import { apply, applyToBox, invert, type Matrix } from "../pdf/matrix.ts";
import { holds } from "../pdf/paths.ts";
import { type Bitmap, crop, erase } from "./bitmap.ts";
import { blobsOf, heightOf } from "./blobs.ts";
import { confirm, LEGIBLE } from "./confirm.ts";
import { withFadedRules } from "./faded-rules.ts";
import { takeRules } from "./find-rules.ts";
import { readCells } from "./read-cells.ts";
import { readProse } from "./read-prose.ts";
import { type Engines, recognise, type Word } from "./recognise.ts";
import { PIXELS_A_POINT as POINT, type Scan } from "./scan.ts";
import { removeBlots, removeSpecks } from "./specks.ts";
import { straighten, turnedOver } from "./straighten.ts";
import { type Setting, SURE } from "./suspects.ts";

/** In pixels: a few lines of a few words. */
const [SAMPLE_WIDTH, SAMPLE_HEIGHT] = [600, 150];

const confidenceOf = (words: Word[]): number | undefined => medianOf(words.map(({ confidence }) => confidence));

const OPENS_DATE = pattern(/^(?:od|do|Bratislav[ae],?)$/, { finds: ["Bratislava"], skips: ["dodávka"] });

/** The day of issue and the days of validity. Other dates are cited more than once. */
const datesIn = (words: Word[]): Word[] =>
  words.flatMap(({ text }, at) => (OPENS_DATE.test(text) ? words.slice(at + 1, at + 4) : []));

/** Tries the part of the page that has the most letters, both ways up. */
async function isUpsideDown({ words }: Engines, bitmap: Bitmap): Promise<boolean> {
  const counts = new Map<string, number>();
  for (const blob of blobsOf(bitmap)) {
    const key = `${Math.floor(blob.box[0] / SAMPLE_WIDTH)} ${Math.floor(blob.box[1] / SAMPLE_HEIGHT)}`;
    if (heightOf(blob) > 3 * POINT) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const [x = 0, y = 0] =
    [...counts]
      .sort((a, b) => b[1] - a[1])[0]?.[0]
      .split(" ")
      .map(Number) ?? [];
  const sample = crop(
    bitmap,
    [x * SAMPLE_WIDTH, y * SAMPLE_HEIGHT, (x + 1) * SAMPLE_WIDTH, (y + 1) * SAMPLE_HEIGHT],
    0,
  );
  const legibility = async (pixels: Uint8Array): Promise<number> => {
    const read = await recognise(words, { ...sample, pixels }, [0, 0, sample.width, sample.height]);
    return read.reduce(
      (total, { text, confidence }) => total + (confidence > 80 && text.length > 2 ? text.length : 0),
      0,
    );
  };
  const asItLies = await legibility(sample.pixels);
  return asItLies < 16 && (await legibility(sample.pixels.toReversed())) > 1.5 * asItLies + 5;
}

/** Real text needs no OCR. It is level on the sheet, however the scan under it is turned, so its lines move whole. */
function typedOn({ typed, width }: Scan, matrix: Matrix, height: number): Glyph[] {
  const isSameWayUp = matrix[0] > Math.abs(matrix[1]);
  return typed.map((glyph) => ({
    ...glyph,
    baseline: isSameWayUp ? apply(matrix, width / 2, glyph.baseline)[1] / POINT : height + glyph.baseline,
  }));
}

function eraseTyped({ bitmap, typed, width, height }: Scan): void {
  const toPixels: Matrix = [bitmap.width / width, 0, 0, bitmap.height / height, 0, 0];
  for (const { left, right, baseline, size } of typed)
    erase(
      bitmap,
      applyToBox(toPixels, [left - 0.1 * size, baseline - size, right + 0.1 * size, baseline + 0.3 * size]),
    );
}

export async function readPage(engines: Engines, scan: Scan): Promise<{ page: LaidOutPage; isLegible: boolean }> {
  eraseTyped(scan);
  const level = straighten(scan);
  removeBlots(level.bitmap);
  const { bitmap, matrix } = (await isUpsideDown(engines, level.bitmap)) ? turnedOver(level) : level;
  const whole = { ...bitmap, pixels: bitmap.pixels.slice() };
  const rules = withFadedRules(takeRules(bitmap), whole, bitmap);
  removeSpecks(bitmap);
  const back = invert(matrix);
  const confirmed = (word: Word, setting: Setting = "cell"): Promise<void> => {
    const middle = apply(back, (word.box[0] + word.box[2]) / 2, (word.box[1] + word.box[3]) / 2);
    word.hint = scan.hints.find(({ box }) => holds(box, ...middle))?.text;
    return confirm(engines, bitmap, word, setting);
  };
  const cells: Word[] = [];
  for (const grid of ruledGridsOf(rules)) {
    const { words, lost } = await readCells(engines, bitmap, grid, confirmed);
    cells.push(...words);
    rules.push(...lost);
  }
  const prose = await readProse(engines, bitmap);
  const isLegible = (confidenceOf([...prose, ...cells]) ?? SURE) >= LEGIBLE;
  const dates = scan.number === 1 ? datesIn(prose) : [];
  for (const word of isLegible ? prose : []) await confirmed(word, dates.includes(word) ? "header-date" : "prose");
  // Tesseract's sizes vary from line to line by more than the type does.
  const size = medianOf(prose.map((word) => word.size)) ?? 0;
  const read = [...prose.map((word) => ({ ...word, size })), ...cells].map((word) => ({
    ...word,
    left: word.left / POINT,
    right: word.right / POINT,
    baseline: word.baseline / POINT,
    size: word.size / POINT,
  }));
  const height = bitmap.height / POINT;
  const displayed = (box: Box): Box => applyToBox(back, box.map((point) => point * POINT) as Box);
  const glyphs = [...read, ...typedOn(scan, matrix, height)];
  return { page: layOut({ number: scan.number, height, glyphs, rules, displayed, printsSpaces: false }), isLegible };
}
