import { fold } from "../../../base/fold.ts";
import { groupedBy } from "../../../base/grouped.ts";
import { pattern } from "../../../base/pattern.ts";
import { coreOf, digitsIn, isEasy, isPlain } from "./plain-forms.ts";

// Several readings of one word become one.

export interface Reading {
  text: string;
  confidence: number;
}

export interface Verdict {
  text: string;
  isSure: boolean;
  /** The other figures that it was read as. */
  others: string[];
}

/** What each model made of one word. The first of `slovak` is the page's own reading. */
export interface Readings {
  slovak: Reading[];
  letters: Reading[];
  english: Reading[];
}

/** Of the letter model's least certain letter. */
const [FAIRLY_SURE, VERY_SURE] = [70, 80];

const DECIMAL = pattern(/^\d+,\d+$/, { finds: ["54,36"] });
/** A stop is a clause's or a date's. Between other digits it is a comma that lost its tail. */
const HAS_STOPS = pattern(/^\W*(?:\d{1,2}\.){1,4}\d{0,2}\W*$|\d\.\d+\./, { finds: ["3.4", "31.12.2008"] });
const DAMAGED_DECIMAL = pattern(/\d\S?[,.]\S?\d/, { finds: ["6?,27"], skips: ["3-mesačná"] });

/** Two readings of one figure have the same digits; whether a comma parts them is decided after. */
const keyOf = (text: string): string =>
  isPlain(text) ? coreOf(text).replace(/[ ,.()]|(?<=\d ?)€$/g, "") : digitsIn(text);

function textOf(agreeing: string[], all: string[]): string {
  const commas = all.filter((text) => /\d,\d/.test(text)).length;
  const spelled = agreeing.map((text) =>
    HAS_STOPS.test(text) && commas < 2 && !/\d,\d/.test(all[0] ?? "")
      ? text
      : text.replace(/(?<=\d)\.(?=\d+(?![\d.]))/g, ","),
  );
  const weightOf = (text: string): number => {
    const same = spelled.filter(
      (other) => coreOf(other).replaceAll(" ", "") === coreOf(text).replaceAll(" ", ""),
    ).length;
    // A comma, a bracket or an asterisk is more easily lost than imagined.
    return (
      same +
      1.5 * (text.match(/\d[,.]\d/g)?.length ?? 0) +
      1.5 * Number(/\d ?(?:\(\d+\)|€)/.test(text)) +
      0.2 * Number(text.includes("*")) +
      0.1 * Number(/^[([].*[\])]/.test(text))
    );
  };
  return spelled.reduce((best, text) => (weightOf(text) > weightOf(best) ? text : best));
}

const CODE_OR_DIGIT = pattern(/[A-Z]+(?=\d)|\d/g, { finds: ["DD3 je", "3-mesačná"], skips: ["Sadzba"] });
const codesAndDigitsIn = (text: string): string => text.match(CODE_OR_DIGIT)?.join("") ?? "";

/** A word with Slovak letters, such as `3-mesačná`, only has its digits checked, and a code that has run into it. */
function verdictOnDigits({ slovak, letters, english }: Readings): Verdict {
  const text = slovak[0]?.text ?? "";
  const isSlovak = /\p{Ll}{2}/u.test(text);
  const checked = isSlovak ? codesAndDigitsIn : (each: string): string => fold(each).replace(/\W/g, "");
  const upholds = (other: Reading): boolean => checked(other.text) === checked(text);
  const other = letters.find((each) => english.some((second) => checked(second.text) === checked(each.text)));
  if (other && !isSlovak && /\d/.test(other.text) && !upholds(other))
    return { text: other.text, isSure: other.confidence >= VERY_SURE && !DAMAGED_DECIMAL.test(other.text), others: [] };
  const isUpheld = letters.some(upholds) || (!/\d,\d/.test(text) && english.some(upholds));
  return { text, isSure: isUpheld && !DAMAGED_DECIMAL.test(text.replace(/\d+,\d+/g, "")), others: [] };
}

/**
 * Tesseract's two models often share a mistake, so however many of their readings agree, no figure is sure that the
 * letter model has not seen too. A scanner's `hint` can uphold what was seen, and never replace it.
 */
export function verdictOf(readings: Readings, hint?: string): Verdict {
  const { slovak, letters, english } = readings;
  const all = [...slovak, ...letters, ...english];
  const isOfLetters = (reading: Reading): boolean => letters.includes(reading);
  const weightOf = (group: Reading[]): number =>
    group.reduce((total, each) => total + (isOfLetters(each) ? 1 + each.confidence / 100 : 1), 0);
  const plain = all.filter(({ text }) => isPlain(text));
  const [best = [], ...rivals] = [...groupedBy(plain, ({ text }) => keyOf(text)).values()].sort(
    (a, b) => weightOf(b) - weightOf(a),
  );
  if (best.length === 0 || (best.length === 1 && /\p{Ll}{3}/u.test(slovak[0]?.text ?? "") && !best.some(isOfLetters)))
    return verdictOnDigits(readings);
  const texts = all.map((each) => each.text);
  const text = textOf(
    best.map((each) => each.text),
    texts,
  );
  // A speck or a lost sign leaves a reading that is not plain, and still has the right digits.
  const upholds = (each: Reading): boolean =>
    best.includes(each) || (!plain.includes(each) && /\d/.test(text) && digitsIn(each.text) === digitsIn(text));
  const seen = letters.filter(upholds);
  const confidence = Math.max(0, ...seen.map((each) => each.confidence));
  const witnesses =
    [...slovak, ...english].filter(upholds).length + Number(hint !== undefined && keyOf(hint) === keyOf(text));
  const against = Math.max(0, ...rivals.map(({ length }) => length));
  const isDenied = rivals
    .flat()
    .some((each) => isOfLetters(each) && each.confidence >= Math.min(confidence, FAIRLY_SURE));
  const isSeenTwice =
    witnesses > 0
      ? against === 0 || witnesses + seen.length > against + Number(confidence < FAIRLY_SURE)
      : seen.length > 1 && confidence >= VERY_SURE && against < 2;
  const isSure = (isEasy(text) && best.length >= against + 2) || (seen.length > 0 && !isDenied && isSeenTwice);
  const others = [...texts, hint ?? ""]
    .map((each) => coreOf(each).replace(".", ",").replace(/ ?€.*/, ""))
    .filter((each) => DECIMAL.test(each) && !coreOf(text).startsWith(`${each} `) && each !== coreOf(text));
  return { text, isSure, others: [...new Set(others)] };
}
