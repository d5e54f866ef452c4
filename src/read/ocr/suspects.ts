import { pattern } from "../../../base/pattern.ts";
import { isPlain } from "./plain-forms.ts";
import type { Word } from "./recognise.ts";
import { UNREAD } from "./skipped-ink.ts";

// Which words are worth the time of a second reading.

/** Of tesseract's confidence. */
export const [SHAKY, SURE] = [50, 90];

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
const NEEDS_NO_CHECK = pattern(/^\W?(?:[IVX]+\.|MDS|PDS|RDS|HI|[OD][do])\W{0,2}$/, {
  finds: ["II.", "MDS"],
  skips: ["DDS"],
});
const CITES_PAPER = pattern(/^(?:\d{1,3}\/\d{4}|\d+\/\d{4}\/BA),?$/, {
  finds: ["250/2012", "9267/2022/BA"],
  skips: ["1/365"],
});
const IS_SLOVAK = pattern(/^\W?\p{L}?\p{Ll}{2,}\W?$|^[aikosuvz]$/u, { finds: ["straty", "v"], skips: ["zalaA"] });

/** Where a word stands. Each digit matters in a cell, and in a date on the page that has the header. */
export type Setting = "cell" | "header-date" | "prose";

function mayBeWrong({ text, confidence }: Word, setting: Setting): boolean {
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

export const isSuspect = (word: Word, setting: Setting): boolean => mayBeWrong(word, setting) && !isMark(word);
