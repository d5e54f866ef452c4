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
import { type Reading, type Readings, verdictOf } from "./votes.ts";

// A model can be sure of a wrong digit: it reads `6,27` as `6,217`, and a bold `8` as `5`. So what holds digits is read
// again by another model, further readings decide where the two differ, and what stays open is left in doubt.

/** A page read with less confidence than this is not legible. */
export const LEGIBLE = 55;
export const SURE = 90;
const SHAKY = 50;
/** The models err differently on letters of another shape. */
const RESHAPED = [1.7, 1.4] as const;
const STRETCHED = 1.35;

export const grown = ([left, top, right, bottom]: Box, by: number): Box => [
  left - by,
  top - by,
  right + by,
  bottom + by,
];

/** The Slovak model prefers letters to digits, and knows few signs. */
const MAY_BE_MISREAD = pattern(
  /^\W?(?:[A-Z]{1,3}[\dIlSŠOZBóé?$&|!\]]{1,3}[a-z]?|[Cc][a-zA-Z]|(?:C|DD|DMP)[A-Z]{1,2}|[(€ĆČ]\d\d?|[-:>]|[1Il][)\]]|.{0,4}[/vZ][kKM]{1,2}[WV].*|.{1,4}\/(?:A\b|mes).*|.?[kM]VA.*)\W{0,3}$/,
  { finds: ["DDS", "Co", "[EvkWh]", "IkVA]"], skips: ["sadzba"] },
);
const NAMES_BAND = pattern(/^\W?(?:[JVNŇ]T|VI|NI)\W{0,2}$/, { finds: ["(VT)"], skips: ["VTEDY"] });
const BEARS_MONEY = pattern(/\d[,.]\d+(?![\d.])|(?<!\d)\d{4}\/\d{4}|\d-\d{4}-|\dx\d/, {
  finds: ["6,27", "1.7.2025", "9003/2022/E", "9060-2022-BA"],
  skips: ["2.1."],
});
const BARE_DECIMAL = pattern(/^-?\d+,\d+$/, { finds: ["52,307"], skips: ["(52,307"] });
const NEEDS_NO_CHECK = pattern(/^\W?(?:[IVX]+\.|MDS|PDS|RDS|HI|[OD][do])\W{0,2}$/, {
  finds: ["II.", "MDS"],
  skips: ["DDS"],
});
const CITES_PAPER = pattern(/^(?:\d{1,3}\/\d{4}|\d+\/\d{4}\/BA),?$/, {
  finds: ["250/2012", "9267/2022/BA"],
  skips: ["1/365"],
});
const LOST_BAR = pattern(/(?<=^[JV])[I1i]$/, { finds: ["VI"], skips: ["VI."] });
const IS_SLOVAK = pattern(/^\W?\p{L}?\p{Ll}{2,}\W?$|^[aikosuvz]$/u, { finds: ["straty", "v"], skips: ["zalaA"] });

/** Where a word stands. Each digit matters in a cell, and in a date on the page that has the header. */
export type Setting = "cell" | "header-date" | "prose";

function isSuspect({ text, confidence }: Word, setting: Setting): boolean {
  const isInCell = setting === "cell";
  if (NEEDS_NO_CHECK.test(text)) return false;
  if (text === UNREAD || MAY_BE_MISREAD.test(text) || NAMES_BAND.test(text)) return true;
  if (setting === "prose" && CITES_PAPER.test(text)) return false;
  if (/\d/.test(text)) return setting !== "prose" || confidence < SURE || BEARS_MONEY.test(text) || !isPlain(text);
  const isShaky = confidence < (isInCell ? 80 : SHAKY) && !/\p{Ll}{4}/u.test(text);
  return text.length < 16 && (isShaky || (isInCell && !IS_SLOVAK.test(text) && text !== "X"));
}

/** A dash that is all of a cell, or a stop. No model reads so little. */
const isMark = ({ box, size }: Word): boolean => box[3] - box[1] < 0.15 * size;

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
  const needsCheck = isSuspect(word, setting) && !isMark(word);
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
