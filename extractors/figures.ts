import type { Passage } from "../base/document.ts";
import { fold } from "../base/fold.ts";
import { matchesOf } from "../base/matches.ts";
import { pattern } from "../base/pattern.ts";
import { decimalOf, IN_WORDS, NUMBER, NUMBER_START } from "./slovak/numbers.ts";
import { type Range, sentencesOf } from "./slovak/sentences.ts";
import { CURRENCY, UNIT, type UnitPart, unitPartOf } from "./slovak/units.ts";

export interface Span extends Range {
  passage: Passage;
}

/** A printed amount. The span covers its digits. */
export interface Figure extends Span {
  /** Null where the digits are redacted, garbled or run together. */
  value: string | null;
  /** The unit printed right beside it. */
  unit: UnitPart | null;
  /** Where the figure and its unit end. */
  unitEnd: number;
  isPercent: boolean;
}

function oncePerPassage<Result>(work: (passage: Passage) => Result): (passage: Passage) => Result {
  const results = new WeakMap<Passage, Result>();
  return (passage) => {
    const known = results.get(passage);
    if (known !== undefined) return known;
    const result = work(passage);
    results.set(passage, result);
    return result;
  };
}

export const foldedOf = oncePerPassage(({ text }) => fold(text));

export const sentenceRangesOf = oncePerPassage(({ text }) => sentencesOf(text));

export const whole = (passage: Passage): Span => ({ passage, start: 0, end: passage.text.length });

/** Anything that may be a number, with what OCR or a lost cell border can leave in one. */
const TOKEN = new RegExp(
  String.raw`█+|(?<![a-z])${IN_WORDS}(?= eur[oa]?\b)|(?:${NUMBER_START}|(?<=[a-z]{4}|[km]wh)(?=\d+,\d\d))(?:(?<=^|[ (])-)?(?:${NUMBER}|[ol](?=,\d|\d+,\d))(?:[,.]?\d|[ol](?=[\d,]| ?${CURRENCY}|$)|,[ol]| (?<=\d,\d{1,3} )\d{1,4}(?= ?${CURRENCY}))*`,
  "g",
);
const UNIT_AFTER = new RegExp(String.raw`(?:\*{1,3}| ?\^\d\)?)? ?[[(]?(${UNIT})[\])]?`, "y");
const OTHER_MEASURE =
  /(?: ?(?:[km]?wh?|[km]?varh?|k?va?|a|h|hod[a-z]*|dn[a-z]+|mesiac[a-z]*)(?![a-z])| ?-? ?nasob| ?(?:-|az) ?\d)/y;
const CURRENCY_BEFORE = /(?:€|eur) ?$/;
const FEE_IN_PERCENT =
  /poplat|priplat|pokut|zlav|urok|sankci|(?:nefakturuj|neuctuj)[a-z]*\.$|(?:tarif|cen|platb)[^%]{0,80}(?:zniz|zvys|navys)[a-z]+ o \d/;
/** Clause numbers, dates and power factors look like amounts. */
const NO_AMOUNT_BEFORE = /(?:φ|ucinnik[a-z]*|toleranci[a-z]|\d ?(?:-|az)|ako|=|kurz[a-z]*)[ )=]{0,4}$/;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function tokensOf(passage: Passage): Figure[] {
  const folded = foldedOf(passage);
  return matchesOf(folded, TOKEN).map(({ 0: printed, index: start }) => {
    const end = start + printed.length;
    const after = matchAt(UNIT_AFTER, folded, end);
    return {
      passage,
      start,
      end,
      value: decimalOf(printed),
      unit: after?.[1] ? unitPartOf(after[1]) : null,
      unitEnd: end + (after?.[0].length ?? 0),
      isPercent: /^ ?%/.test(folded.slice(end, end + 2)),
    };
  });
}

function isAmountInProse(figure: Figure, sentence: () => string): boolean {
  const folded = foldedOf(figure.passage);
  const printed = folded.slice(figure.start, figure.end);
  const before = folded.slice(Math.max(0, figure.start - 24), figure.start);
  // `2025 (€/MWh)` is a year over a column, and `1 Eur =` opens an exchange rate.
  const isHeading = /^\d+$/.test(printed) && /^ ?[[(]/.test(folded.slice(figure.end, figure.end + 2));
  if (figure.unit) return !isHeading && !/^ ?=/.test(folded.slice(figure.unitEnd, figure.unitEnd + 2));
  if (printed.startsWith("█") || (CURRENCY_BEFORE.test(before) && printed.includes(","))) return true;
  if (/^ (?:euro)?cent|^ halier/.test(folded.slice(figure.end, figure.end + 9))) return true;
  if (figure.isPercent) return FEE_IN_PERCENT.test(sentence()) && !/dph/.test(sentence());
  if (!/,\d\d/.test(printed) || matchAt(OTHER_MEASURE, folded, figure.end)) return false;
  return !NO_AMOUNT_BEFORE.test(before) && !(/^[01],\d{2,3}$/.test(printed) && /ucinnik|\bcos|\btg\b/.test(sentence()));
}

const MAY_HOLD_AMOUNT = /\d,[\dol]|€|eur|\bsk|█|%|\d (?:cent|halier)/;

/** The amounts of a paragraph, or of a cell that holds words. */
export const figuresInProse = oncePerPassage((passage): Figure[] => {
  const folded = foldedOf(passage);
  if (!MAY_HOLD_AMOUNT.test(folded)) return [];
  const sentences = sentenceRangesOf(passage);
  let index = 0;
  return tokensOf(passage).filter((figure) => {
    while ((sentences[index]?.end ?? Number.POSITIVE_INFINITY) < figure.start) index += 1;
    const { start = 0, end = 0 } = sentences[index] ?? {};
    return isAmountInProse(figure, () =>
      folded.slice(Math.max(start, figure.start - 300), Math.min(end, figure.end + 300)),
    );
  });
});

const NOT_WORDS = new RegExp(String.raw`${UNIT}|\^\d\)?|(?:bez|s) dph`, "g");

const GARBLED_AMOUNT = pattern(/^(?=.*[a-z])(?=.*\d)[\dosblizgt]{1,4},[\dosblizgt]{2,6}$/, {
  finds: ["5s,o8"],
  skips: ["55,08", "c1,c2"],
});

/** In a cell of numbers every number counts; among words only those that look like amounts do. */
export function figuresInCell(cell: Passage): Figure[] {
  const folded = foldedOf(cell);
  if (!/[\d█]/.test(folded) || /^\d{1,2}[.)]$/.test(folded)) return [];
  const tokens = tokensOf(cell);
  if (GARBLED_AMOUNT.test(folded) && tokens[0]?.end !== folded.length)
    return [{ ...whole(cell), value: null, unit: null, unitEnd: folded.length, isPercent: false }];
  const rest = folded.replace(TOKEN, " ").replace(NOT_WORDS, "");
  const isDate = /\d\. ?\d{1,2}\. ?\d{4}|\d:\d\d/.test(folded);
  if (!/[a-z×]/.test(rest) && !isDate) return tokens;
  const last = tokens.at(-1);
  const amounts = figuresInProse(cell);
  const closesLabel =
    last && /[\])] ?$/.test(folded.slice(0, last.start)) && /^\d+,\d+\**$/.test(folded.slice(last.start));
  return closesLabel && amounts.at(-1)?.start !== last.start ? [...amounts, last] : amounts;
}
