import { matchesOf } from "../../base/matches.ts";

/** `1 200,50`, `1.200,50`, `0.75` and `282,-`. Thousands never follow a leading zero. */
export const NUMBER = String.raw`(?:[1-9]\d{0,2}(?: \d{3}){1,4}(?!\d)(?:,\d+)?|[1-9]\d{0,2}(?:\.\d{3}){1,4},\d+|\d+(?:[,.]\d+|,-{1,2})?)`;

/** Keeps a match from starting inside `3x25`, `DD1` or `1.2.13`, but not after a dot leader. */
export const NUMBER_START = String.raw`(?<![a-z\d^])(?<!\d[,.])`;

const WHOLE_NUMBER = new RegExp(`^-?${NUMBER}$`);

/** The printed digits with a decimal point, or null if the text is not one number. */
export function decimalOf(printed: string): string | null {
  const text = printed.trim().replace(/\s+/g, " ");
  if (!WHOLE_NUMBER.test(text)) return null;
  return (text.includes(",") ? text.replaceAll(".", "") : text).replace(/ |,-+$/g, "").replace(",", ".");
}

const NUMBERS = new RegExp(NUMBER_START + NUMBER, "g");

export const decimalsIn = (text: string): string[] =>
  matchesOf(text, NUMBERS).flatMap(([printed]) => decimalOf(printed) ?? []);

const ONES = [
  "jed(?:en|no|n)",
  "dv(?:oj|a|e|och)",
  "tr(?:oj|i|och)",
  "st(?:vor|yri)",
  "pat",
  "sest",
  "sedem",
  "osem",
  "devat",
];
const TEENS = ["jede", "dva", "tri", "str", "pat", "sest", "sedem", "osem", "devat"].map((stem) => `${stem}nast`);
const TENS = ["desat", "dvadsat", "tridsat", "styridsat", "patdesiat"];

const WORDS: [pattern: string, value: number][] = [
  ...TEENS.map((word, index): [string, number] => [word, 11 + index]),
  ...TENS.map((word, index): [string, number] => [word, 10 * (index + 1)]),
  ...ONES.map((word, index): [string, number] => [word, 1 + index]),
];
const WORD = `(?:${WORDS.map(([word]) => word).join("|")})`;

export const IN_WORDS = `(?:${WORD}|sto|tisic)[a-z]{0,20}`;

/** A count in digits or in folded words: `15`, `2,5`, `patnast`, `dvadsatdva`. */
export const COUNT = String.raw`(?:\d{1,3}(?:,\d+)?|${WORD}(?: ?${WORD})?)`;

const WORD_VALUES = WORDS.map(([word, value]) => ({ pattern: new RegExp(`^ ?${word}`), value }));

export function countOf(printed: string): number {
  if (/^\d/.test(printed)) return Number(printed.replace(",", "."));
  const word = WORD_VALUES.find(({ pattern }) => pattern.test(printed));
  return word ? word.value + countOf(printed.replace(word.pattern, "")) : 0;
}
