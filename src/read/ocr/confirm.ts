import type { Worker } from "tesseract.js";
import type { Box } from "../../../base/document.ts";

import { pattern } from "../../../base/pattern.ts";
import { LEAST_CONFIDENCE } from "../../../base/scanned.ts";
import { type Bitmap, crop, inkIn } from "./bitmap.ts";
import { countDigits, endsLikeOne, withLastOne } from "./count-digits.ts";
import { digitsIn, isEasy, isPlain } from "./plain-forms.ts";
import { type Engines, recognise, type Word } from "./recognise.ts";
import { scaled } from "./resample.ts";
import { UNREAD } from "./skipped-ink.ts";
import { withoutLetterSlips, withoutSlips } from "./spelling.ts";
import { isSuspect, type Setting, SHAKY, SURE } from "./suspects.ts";
import { type Reading, type Readings, verdictOf } from "./votes.ts";

// A model can be sure of a wrong digit: it reads `6,27` as `6,217`, and a bold `8` as `5`. So what holds digits is read
// again by another model, further readings decide where the two differ, and what stays open is left in doubt.

/** A page read with less confidence than this is not legible. */
export const LEGIBLE = 55;
/** The models err differently on letters of another shape. */
const RESHAPED = [1.7, 1.4] as const;
const STRETCHED = 1.35;

export const grown = ([left, top, right, bottom]: Box, by: number): Box => [
  left - by,
  top - by,
  right + by,
  bottom + by,
];

const BARE_DECIMAL = pattern(/^-?\d+,\d+$/, { finds: ["52,307"], skips: ["(52,307"] });
const LOST_BAR = pattern(/(?<=^[JV])[I1i]$/, { finds: ["VI"], skips: ["VI."] });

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
    text: withoutSlips(words.map(({ text }) => text).join(" ")),
    confidence: Math.min(100, ...words.map(({ confidence }) => confidence)),
  };
}

/** Mends a word's text where the other readings outweigh the first, and sets how far it can be trusted. */
export async function confirm(engines: Engines, bitmap: Bitmap, word: Word, setting: Setting): Promise<void> {
  const isInCell = setting === "cell";
  const needsCheck = isSuspect(word, setting);
  // Tesseract is shy of any word that is not in its dictionary, which is no cause for doubt.
  if (!needsCheck && word.confidence >= SHAKY) word.confidence = Math.max(word.confidence, LEAST_CONFIDENCE);
  if (!needsCheck) return;
  const cut = cutOf(bitmap, word);
  if (word.text === UNREAD) {
    const alone = await readingOf(engines.words, scaled(cut, ...RESHAPED));
    Object.assign(word, { text: alone.text || UNREAD, confidence: Math.min(alone.confidence, SHAKY) });
  }
  const digits = countDigits(cut);
  const counted = ({ text, confidence }: Reading): Reading => ({
    text: endsLikeOne(text) ? withLastOne(text, digits) : isInCell ? text.replace(LOST_BAR, "T") : text,
    confidence,
  });
  const readings: Readings = { slovak: [counted(word)], letters: [], english: [] };
  const spell = async (stretch: number): Promise<void> => {
    const { text, confidence } = await engines.letters(cut, stretch);
    readings.letters.push(counted({ text: withoutLetterSlips(text), confidence }));
  };
  const reread = async (model: "slovak" | "english", shape: Bitmap): Promise<void> => {
    readings[model].push(counted(await readingOf(model === "slovak" ? engines.words : engines.signs, shape)));
  };
  let verdict = verdictOf(readings, word.hint);
  const checks = [() => spell(1), () => reread("english", cut)];
  const further = [
    // Tesseract is the quicker.
    ...(isEasy(word.text) ? checks.reverse() : checks),
    () => spell(STRETCHED),
    () => reread("english", scaled(cut, ...RESHAPED)),
    () => reread("slovak", scaled(cut, ...RESHAPED)),
  ];
  for (const read of further) {
    await read();
    verdict = verdictOf(readings, word.hint);
    // A figure in a cell is expected to be plain, so its digits alone do not settle it.
    const isFigure = isInCell && /^\W*\d\P{Ll}*$/u.test(verdict.text);
    if (verdict.isSure && (isPlain(verdict.text) || !isFigure)) break;
    // Nothing is gained on a word that no model finds a digit or a unit in.
    const all = [...readings.slovak, ...readings.letters, ...readings.english];
    if (all.length > 2 && !all.some(({ text }) => isPlain(text))) break;
  }
  if (!verdict.isSure && !isInCell && !/\d/.test(word.text) && !isPlain(word.text) && !/\d/.test(verdict.text)) return;
  const hasLostDigit = BARE_DECIMAL.test(verdict.text) && digits > digitsIn(verdict.text).length;
  Object.assign(word, {
    text: verdict.text,
    confidence: verdict.isSure && !hasLostDigit && !endsLikeOne(verdict.text) ? SURE : LEGIBLE,
    otherReadings: hasLostDigit ? [...verdict.others, `${verdict.text}1`] : verdict.others,
  });
}
