import type { Passage } from "../../base/document.ts";
import { matchesOf } from "../../base/matches.ts";
import { pattern } from "../../base/pattern.ts";
import type { Basis } from "../../base/unit.ts";
import { foldedOf } from "../figures.ts";
import { DATE, dateOf, dateRangesIn } from "../slovak/dates.ts";
import { decimalOf, NUMBER } from "../slovak/numbers.ts";
import type { Range } from "../slovak/sentences.ts";
import { codeMatchesIn } from "../slovak/tariff-codes.ts";
import { CURRENCY, UNIT, unitPartOf } from "../slovak/units.ts";
import { isListed, lookUp } from "./lexicon.ts";
import { numeralOf } from "./numerals.ts";
import type { Fields, Token } from "./token.ts";
import { compare, fraction, tokenOf, trait } from "./token.ts";

const LABEL = String.raw`(?:\d+(?:\.\d+)*[a-z]?\.?(?!\d| ?(?:%|,\d|€|[km]w|nasob|-))|[a-z]\)|[ivx]+\b\.?|[a-z]\.)`;
const DIVISION = String.raw`(?:§|(?:cast(?:i|ou)?|clan(?:ok|ku|kom)|cl\.|bod(?:u|e|om|ov|och|y)?|ods\.?|odsek[a-z]*|pism\.?|pismen[a-z]*|kapitol[a-z]*|priloh[a-z]*|tabulk[a-z]* c\.)(?![a-z]))`;

/** Stretches that are one token though they hold several words, in the order in which they are tried. */
const STRETCHES = {
  shortName: pattern(/\(dalej[^()]*(?:\([^()]*\)[^()]*)*\)?/, { finds: ["(dalej len „om“)"], skips: ["(dalsie)"] }),
  clause: pattern(
    new RegExp(
      `${DIVISION} ?(?:c\\. ?)?${LABEL}(?:(?:,| a| az| alebo) (?=\\d+\\.\\d|[a-z]\\)|[ivx]+\\.|\\d+\\.? ?(?:[.,]|$|tohto|zakon|vyhl))${LABEL})*`,
    ),
    { finds: ["bodu 2.2", "pism. r)", "bodov 1.2.11. a 1.2.12."], skips: ["cast 20 %", "bod pripojenia"] },
  ),
  act: pattern(
    new RegExp(`(?:c\\. ?)?\\d+/(?:19|20)\\d\\d(?:/[a-z]+)?(?: z\\. ?z\\.| zb\\.)?(?: zo? (?:dna )?${DATE})?`),
    { finds: ["c. 250/2012 z. z.", "9003/2022/e z 1. 2. 2022"], skips: ["1/365"] },
  ),
  company: pattern(/(?:spol\. )?s\. ?r\. ?o\.?|a\. ?s\.|ico:? [\d ]{8,10}/, {
    finds: ["s. r. o.", "a.s.", "ico 99 300 338"],
    skips: ["s rk"],
  }),
  date: pattern(new RegExp(`${DATE}|\\d\\d?:\\d\\d`), { finds: ["1. 7. 2025", "22:00"], skips: ["1.2"] }),
  size: pattern(/[13] ?[x×] ?\d+(?:,\d)? ?a?(?![a-z])/, { finds: ["3x25a", "1 × 32 a"], skips: ["2x5"] }),
  fraction: pattern(/\d+ ?\/ ?\d+/, { finds: ["1/365"], skips: ["365"] }),
  money: pattern(new RegExp(`(?:${NUMBER}) ?\\[?${UNIT}\\]?`), {
    finds: ["2,5000 €/kw", "200 eur"],
    skips: ["200 kw"],
  }),
  number: pattern(new RegExp(`(?:${NUMBER})(?:\\.(?= [a-z]))?`), { finds: ["1 200,5", "20. dna"], skips: ["pat"] }),
  currency: pattern(new RegExp(`(?=${CURRENCY}(?![a-z]))${UNIT}|€`), { finds: ["€/kw/mesiac"], skips: ["skutocne"] }),
  word: pattern(/[a-zφа-я]+/, { finds: ["tarifa"], skips: ["5"] }),
  sign: pattern(/[,;:()=%+×√<>≤≥−/]|(?<=\S ?)\*(?= ?\d)/, { finds: ["%"], skips: ["„"] }),
};
const NAMES = Object.keys(STRETCHES) as (keyof typeof STRETCHES)[];
const ANY_STRETCH = new RegExp(NAMES.map((name) => `(${STRETCHES[name].source})`).join("|"), "y");

const SIGNS: Record<string, Fields> = {
  ",": { is: "COMMA" },
  ";": { is: "SEMICOLON" },
  ":": { is: "COLON" },
  "(": { is: "OPEN" },
  ")": { is: "CLOSE" },
  "=": { is: "EQUALS" },
  "%": { is: "PERCENT" },
  "/": { is: "OR" },
  "<": compare("<"),
  ">": compare(">"),
  "≤": compare("<="),
  "≥": compare(">="),
};
const BASES_BY_PER: Record<string, Basis> = {
  kWh: "kWh",
  MWh: "MWh",
  month: "month",
  A: "A/month",
  "10W": "10W/month",
  kVArh: "kVArh",
  MVArh: "MVArh",
  kW: "kW",
  MW: "MW",
};
const LEADING_NUMBER = new RegExp(`^${NUMBER}`);

const PER_DAY = pattern(
  /(?:€|eur[a-z]*|skk?) ?(?:\/ ?den|denne|(?:za|na) (?:(?:kazd|zacat|kalendarn|jed)[a-z]+ |aj )*den)$/,
  {
    finds: ["1 € za kazdy kalendarny den", "1 eur/den"],
    skips: ["1 €/kw/den"],
  },
);

function moneyOf(printed: string): Fields {
  const digits = LEADING_NUMBER.exec(printed)?.[0] ?? "";
  const { currency, per, monthly } =
    unitPartOf(
      printed
        .slice(digits.length)
        .replace(/[[\]()]/g, "")
        .trim(),
    ) ?? {};
  const basis = per === "kW" && monthly ? "kW/month" : BASES_BY_PER[per ?? (monthly ? "month" : "")];
  if (PER_DAY.test(printed))
    return { is: "MONEY", value: decimalOf(digits) ?? "0", currency: currency ?? "EUR", basis: "day" };
  return {
    is: per === "other" ? "UNKNOWN" : "MONEY",
    value: decimalOf(digits) ?? "0",
    currency: currency ?? "EUR",
    basis,
  };
}

const COUNTED = pattern(/ (?:(zacat)|cel|upln)[a-z]+ (?:(\d+) ?w\b)?/, {
  finds: ["1 € za celych 10 w", "2 € za zacaty kw"],
  skips: ["1 € za 10 w"],
});

/** A price's unit may say how a part of it counts: `za každý začatý kW`, `za celých 10 W`. */
function countedIn(money: string): Fields[] {
  const [found, isStarted, watts] = COUNTED.exec(money) ?? [];
  if (!found || (isStarted && watts)) return [];
  return isStarted
    ? [{ is: "STARTED" }]
    : [{ is: "WHOLE" }, ...(watts ? [{ is: "AMOUNT", unit: "W", value: watts } as const] : [])];
}

const MOST_REMEMBERED = 20_000;
const meanings = new Map<string, Fields[]>();

function meaningsOf(folded: string): Fields[] {
  let found = meanings.get(folded);
  if (found) return found;
  const word = folded.replace(CYRILLIC, (letter) => LATIN[letter.charCodeAt(0) - 0x430] ?? letter);
  const known = (isListed(word) ? undefined : numeralOf(word)) ?? lookUp(word);
  const negated = !known && word.startsWith("ne") ? lookUp(word.slice(2)) : undefined;
  // An unknown word that may be a negation still counts as one, so that nothing takes its sentence for harmless.
  const isNegated = negated || (!known && word.startsWith("ne") && word.length > 5);
  const meaning: Fields = { word: isNegated ? word.slice(2) : word, ...(known ?? negated ?? { is: "UNKNOWN" }) };
  found = isNegated ? [{ is: "NOT", word: folded }, meaning] : [meaning];
  if (meanings.size >= MOST_REMEMBERED) meanings.clear();
  meanings.set(folded, found);
  return found;
}

export const forgetWords = (): void => meanings.clear();

const GIVEN = pattern(/^dan(?:é|ou)$/i, { finds: ["dané"], skips: ["dane", "daňou"] });

/** A conversion to text sometimes spells a syllable in Cyrillic. */
const CYRILLIC = pattern(/[а-ф]/g, { finds: ["jedноpasmova"], skips: ["jednopasmova"] });
const LATIN = "abvgdezzijklmnoprstuf";

function wordOf(folded: string, text: string, at: number, isFirst: boolean): Fields[] {
  if (folded === "φ") return [];
  // Without its accents, `dané` (given) is a form of `daň` (tax).
  if (folded.startsWith("dan") && GIVEN.test(text.slice(at, at + folded.length))) return [{ is: "FILLER" }];
  const initial = text[at] as string;
  const isCapital = !isFirst && initial !== folded[0] && initial !== initial.toLowerCase();
  if (isCapital && folded.length === 1 && initial !== "W")
    return [initial === "A" ? { is: "STEP", unit: "A", value: "1" } : { is: "SYMBOL" }];
  const meanings = meaningsOf(folded);
  return isCapital && meanings.at(-1)?.is === "UNKNOWN" ? [{ is: "NAME" }] : meanings;
}

function fieldsOf(name: keyof typeof STRETCHES, folded: string, text: string, at: number, isFirst: boolean): Fields[] {
  switch (name) {
    case "word":
      return wordOf(folded, text, at, isFirst);
    case "sign":
      return [SIGNS[folded] ?? { is: "SIGN" }];
    case "number":
      return [{ is: "NUMBER", value: decimalOf(folded.replace(/\.$/, "")) ?? "0" }];
    case "money":
      return [moneyOf(folded), ...countedIn(folded)];
    case "currency":
      return [{ ...moneyOf(`0 ${folded}`), is: "CURRENCY" }];
    case "fraction": {
      const [numerator = "", over = ""] = folded.split(/ ?\/ ?/);
      return [Number(over) > Number(numerator) ? fraction(numerator, Number(over)) : { is: "NAME" }];
    }
    case "size":
      return [
        {
          is: "SIZE",
          phases: folded[0] === "1" ? 1 : 3,
          value: decimalOf(folded.slice(1).replace(/[^\d,]/g, "")) ?? "0",
        },
      ];
    case "date":
      return [{ is: "DATE", value: dateOf(folded) ?? folded }];
    case "clause":
    case "act":
      return [{ is: "CLAUSE", value: folded.replace(/^\D*? (?:c\. ?)?|\.$/g, "") }];
    case "company":
      return [{ is: "COMPANY" }];
    case "shortName":
      return [];
  }
}

const NAMED_TARIFF = pattern(/(?:jedno|dvoj)tarif(?: \d+)?(?: v?[nv]n)?(?![a-z])/g, {
  finds: ["dvojtarif 8 nn"],
  skips: ["jednotarifa"],
});

/** Tariffs and days are found first, by the readers that prices use too. */
function foundAhead(text: string, folded: string): Token[] {
  const tariffs = [
    ...matchesOf(folded, NAMED_TARIFF).map(({ index, 0: name }) => ({
      codes: [text.slice(index, index + name.length)],
      start: index,
      end: index + name.length,
    })),
    ...codeMatchesIn(text),
  ].map(({ codes, start, end }) => ({ ...trait("tariff", ...codes), word: "", start, end }));
  const days = dateRangesIn(folded)
    .filter(({ from, to }) => from || to)
    .map(({ from, to, start, end }): Token => ({ is: "TEST", test: { on: "day", from, to }, word: "", start, end }));
  return [...tariffs, ...days].sort((a, b) => a.start - b.start);
}

const isLetter = (code: number): boolean => code >= 0x61 && code <= 0x7a;
/** The first letters of the stretches that hold more than a word. */
const MAY_OPEN_STRETCH = pattern(/^(?:c$|s$|a$|c[al]|bod|ods|pis|kap[i]|pril|tab|spol$|ico|eur|sk$|skk)/, {
  finds: ["bodu", "s", "eur"],
  skips: ["tarifa", "sa"],
});

/** Most of a text is plain words, which need none of the patterns. */
function plainWordAt(folded: string, at: number): string {
  let end = at;
  while (end < folded.length && isLetter(folded.charCodeAt(end))) end += 1;
  const word = end < folded.length && folded.charCodeAt(end) > 0x7f ? "" : folded.slice(at, end);
  return MAY_OPEN_STRETCH.test(word) ? "" : word;
}

/** A stretch of a passage as words with their concepts. */
export function tokenize(passage: Passage, { start, end }: Range): Token[] {
  const [text, folded] = [passage.text.slice(start, end), foldedOf(passage).slice(start, end)];
  const ahead = foundAhead(text, folded);
  const tokens: Token[] = [];
  let at = 0;
  while (at < folded.length) {
    while (ahead.length > 0 && (ahead[0] as Token).end <= at) ahead.shift();
    const known = ahead.length > 0 && (ahead[0] as Token).start <= at ? ahead.shift() : undefined;
    if (known) {
      tokens.push(tokenOf({ is: "TEST", test: known.test }, "", start + known.start, start + known.end));
      at = known.end;
      continue;
    }
    if (folded[at] === " ") {
      at += 1;
      continue;
    }
    let word = plainWordAt(folded, at);
    let name: keyof typeof STRETCHES = "word";
    if (!word) {
      ANY_STRETCH.lastIndex = at;
      const match = ANY_STRETCH.exec(folded);
      word = match?.[0] ?? "";
      name = (match && NAMES[match.indexOf(word, 1) - 1]) ?? "word";
    }
    const end = at + word.length;
    if (word)
      for (const fields of fieldsOf(name, word, text, at, tokens.length === 0))
        tokens.push(tokenOf(fields, word, start + at, start + end));
    at = Math.max(end, at + 1);
  }
  return tokens;
}
