import type { Worker } from "tesseract.js";
import type { Box } from "../../../base/document.ts";

import { pattern } from "../../../base/pattern.ts";
import { type Bitmap, crop, inkIn } from "./bitmap.ts";
import { countDigits, endsLikeOne, withLastOne } from "./count-digits.ts";
import { type Engines, recognise, type Word } from "./recognise.ts";
import { scaled } from "./resample.ts";
import { coreOf, digitsIn, isPlain, type Reading, verdictOf } from "./votes.ts";

// A model can be sure of a wrong digit: it reads `6,27` as `6,217`, and a bold `8` as `5`. So what holds digits is read
// again by another model, further readings decide where the two differ, and what stays open is left in doubt.

/** A page read with less confidence than this is not legible. */
export const LEGIBLE = 55;
export const SURE = 90;
/** The models err differently on letters of another shape. */
const SHAPES: [across: number, down: number][] = [
  [1.7, 1.4],
  [1.25, 1.5],
];

export const grown = ([left, top, right, bottom]: Box, by: number): Box => [
  left - by,
  top - by,
  right + by,
  bottom + by,
];

/** The Slovak model prefers letters to digits, and knows few signs. */
const MAY_BE_MISREAD = pattern(
  /^\W?(?:[A-Z]{1,3}[\dIlSŠOZBó?$&|!\]]{1,3}[a-z]?|C[a-z]|[-:>]|[1Il][)\]]|.{0,4}[/v][kM][WV].*|.{1,4}\/(?:A\b|mes).*)\W{0,2}$/,
  { finds: ["DDS", "Co", "[EvkWh]"], skips: ["sadzba"] },
);
const BEARS_MONEY = pattern(/\d[,.]\d+(?![\d.])|\d{4}\/|\dx\d/, { finds: ["6,27", "9003/2022/E"], skips: ["2.1."] });
const BARE_DECIMAL = pattern(/^-?\d+,\d+$/, { finds: ["52,307"], skips: ["(52,307"] });
const NEEDS_NO_CHECK = pattern(/^\W?(?:[IVX]+|MDS|PDS|RDS|DS)\W{0,2}$/, { finds: ["II.", "MDS"], skips: ["DDS"] });

function isSuspect({ text, confidence }: Word, isInCell: boolean): boolean {
  if (NEEDS_NO_CHECK.test(text)) return false;
  if (/\d/.test(text))
    return isInCell || confidence < SURE || BEARS_MONEY.test(text) || !isPlain(text) || MAY_BE_MISREAD.test(text);
  return (
    MAY_BE_MISREAD.test(text) || (confidence < (isInCell ? 80 : 50) && text.length < 16 && !/\p{Ll}{4}/u.test(text))
  );
}

/** A word's box may cut through its first letter or its last. */
function cutOf(bitmap: Bitmap, { box, size }: Word): Bitmap {
  const [left, top, right, bottom] = grown(box, 3).map(Math.round) as Box;
  const isInked = (x: number): boolean => crop(bitmap, [x, top, x + 1, bottom], 0).pixels.some((grey) => grey < 128);
  let [from, to] = [left + 2, right - 3];
  while (left - from < size && isInked(from)) from -= 1;
  while (to - right < size && isInked(to)) to += 1;
  return crop(bitmap, grown(inkIn(bitmap, [from, top, to, bottom]) ?? box, 3), 2);
}

async function readingOf(engine: Worker, cut: Bitmap): Promise<Reading> {
  const words = await recognise(engine, cut, [0, 0, cut.width, cut.height]);
  return {
    text: words.map(({ text }) => text).join(" "),
    confidence: Math.min(100, ...words.map(({ confidence }) => confidence)),
  };
}

/** Mends a word's text where the other readings outweigh the first, and sets how far it can be trusted. */
export async function confirm({ words, signs }: Engines, bitmap: Bitmap, word: Word, isInCell: boolean): Promise<void> {
  if (!isSuspect(word, isInCell)) return;
  const cut = cutOf(bitmap, word);
  const digits = countDigits(cut);
  const counted = ({ text, confidence }: Reading): Reading => ({
    text: endsLikeOne(text) ? withLastOne(text, digits) : text,
    confidence,
  });
  const [slovak, english] = [[counted(word)], [counted(await readingOf(signs, cut))]];
  const bare = (text: string): string => coreOf(text).replaceAll(" ", "").replaceAll(".", ",");
  const [first, second] = [slovak[0]?.text ?? "", english[0]?.text ?? ""];
  const isSettled = isPlain(second)
    ? bare(second) === bare(first)
    : digitsIn(second) === digitsIn(first) && !(isInCell && /^\W*\d/.test(first));
  let verdict = verdictOf(slovak, english, word.hint);
  for (const [across, down] of isSettled ? [] : SHAPES) {
    const reshaped = scaled(cut, across, down);
    english.push(counted(await readingOf(signs, reshaped)));
    slovak.push(counted(await readingOf(words, reshaped)));
    verdict = verdictOf(slovak, english, word.hint);
    if (verdict.isSure) break;
  }
  if (!verdict.isSure && !isInCell && !/\d/.test(word.text)) return;
  const hasLostDigit = BARE_DECIMAL.test(verdict.text) && digits > digitsIn(verdict.text).length;
  Object.assign(word, {
    text: verdict.text,
    confidence: verdict.isSure && !hasLostDigit && !endsLikeOne(verdict.text) ? SURE : LEGIBLE,
    otherReadings: hasLostDigit ? [...verdict.others, `${verdict.text}1`] : verdict.others,
  });
}
