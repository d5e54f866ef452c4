import { groupedBy } from "../../../base/grouped.ts";
import { pattern } from "../../../base/pattern.ts";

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

const form = (expression: RegExp, ...finds: string[]): RegExp => pattern(expression, { finds });

/** What needs no Slovak letters, so that either model's text can stand for it. */
const PLAIN_FORMS = [
  form(
    /^[-+<>]?(?!0\d)\d+(?: \d{3})*(?:[,.]\d+)?(?: ?- ?(?!0\d)\d+(?: \d{3})*(?:[,.]\d+)?| ?\(\d+\))? ?[%€]?$/,
    "1 250,5",
    "0,311 - 0,346",
    "14 (15)",
  ),
  form(/^(?:\d{1,2}\.){1,4}\d{0,4}$|^0\d\d?$/, "2.1.", "31.12.2008", "008"),
  form(/^(?:(?:[CDX]|DD|DMP|[A-HJ-Z]{2,3})[1-9]\d?(?:-[A-Z]\d?)?\/?){1,4}$/, "DD8", "C2-X3"),
  form(/^[13]x[1-9]\d{0,3} ?A?$/, "3x25A"),
  form(/^\d{1,6}[/-]\d{4}(?:[/-][A-Z]{1,3}(?:-[A-Z]{2})?)?$/, "9003/2022/E", "9060-2022-BA"),
  form(/^(?:[1-9]\d{0,2} ?kV[ ,]*)+$/, "6 kV 10 kV"),
  form(/^(?:\d+,\d+ ?)?(?:€|Eur|EUR|Sk)(?:\/(?:[kM](?:Wh?|VArh)|A|mes\.?|mesiac))+$/, "€/kW/mesiac"),
  form(/^(?:=|§|[a-z]\))$/, "=", "c)"),
];
const WITHIN_MARKS = form(/^([([„"]?)(.*?)([\])]?\**[“"]?[,.:;]?)$/, "(9,3607", "[€/kWh]*");
const DECIMAL = form(/^\d+,\d+$/, "54,36");
/** A stop is a clause's or a date's. Between other digits it is a comma that lost its tail. */
const HAS_STOPS = form(/^\W*(?:\d{1,2}\.){1,4}\d{0,2}\W*$|\d\.\d+\./, "3.4", "31.12.2008");

export const digitsIn = (text: string): string => text.replace(/\D/g, "");
export const coreOf = (text: string): string => WITHIN_MARKS.exec(text)?.[2] ?? text;
export const isPlain = (text: string): boolean =>
  PLAIN_FORMS.some((each) => each.test(text) || each.test(coreOf(text)));

/** Two readings of one figure have the same digits; whether a comma parts them is decided after. */
const keyOf = (text: string): string => (isPlain(text) ? coreOf(text).replace(/[ ,.()]/g, "") : digitsIn(text));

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
    // A comma or an asterisk is more easily lost than imagined.
    return (
      same +
      1.5 * (text.match(/\d[,.]\d/g)?.length ?? 0) +
      0.2 * Number(text.includes("*")) +
      0.1 * Number(/^[([].*[\])]/.test(text))
    );
  };
  return spelled.reduce((best, text) => (weightOf(text) > weightOf(best) ? text : best));
}

/** The first of `slovak` is the page's own reading. A scanner's `hint` can uphold what was seen, and never replace it. */
export function verdictOf(slovak: Reading[], english: Reading[], hint?: string): Verdict {
  const all = [...slovak, ...english];
  const [first, texts] = [slovak[0]?.text ?? "", all.map(({ text }) => text)];
  const [best = [], rival = []] = [
    ...groupedBy(
      all.filter(({ text }) => isPlain(text)),
      ({ text }) => keyOf(text),
    ).values(),
  ].sort((a, b) => b.length - a.length);
  const alike = (text: string): Reading[] => all.filter((other) => digitsIn(other.text) === digitsIn(text));
  // A word with Slovak letters, such as `3-mesačná`, only has its digits checked.
  if (best.length === 0 || (/\p{Ll}{3}/u.test(first) && !/[/v][kM][WV]|\/mes/.test(first) && best.length < 2))
    return {
      text: first,
      isSure: alike(first).length * 2 > all.length && !/\d\S?[,.]\S?\d/.test(first.replace(/\d+,\d+/g, "")),
      others: [],
    };
  const text = textOf(
    best.map((each) => each.text),
    texts,
  );
  const support = best.length + Number(hint !== undefined && keyOf(hint) === keyOf(text));
  const isOfBoth = [slovak, english].every((own) =>
    own.some((each) => best.includes(each) || (!isPlain(each.text) && alike(text).includes(each))),
  );
  const isConfident = best.some(({ confidence }) => confidence >= 75);
  const isSure =
    rival.length === 0 ? support >= 2 && (isOfBoth || isConfident) : support >= rival.length + 2 && isOfBoth;
  const others = [...texts, hint ?? ""]
    .map((each) => coreOf(each).replace(".", ","))
    .filter((each) => DECIMAL.test(each) && each !== coreOf(text));
  return { text, isSure, others: [...new Set(others)] };
}
