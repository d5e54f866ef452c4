import { Exact } from "../../base/exact.ts";
import { fold } from "../../base/fold.ts";
import { matchesOf } from "../../base/matches.ts";
import { once } from "../../base/once.ts";
import type { BreakerBand, ConsumptionBand } from "../../schemas/price.ts";
import { BREAKER, breakerBandsIn } from "./breakers.ts";
import { type DateRange, dateRangesIn } from "./dates.ts";
import { decimalOf, NUMBER } from "./numbers.ts";
import { codeMatchesIn, isSupplyCode } from "./tariff-codes.ts";
import { LOOSE_UNIT, UNIT, type UnitPart, unitPartOf } from "./units.ts";
import { FILLER, type Term, VOCABULARY } from "./vocabulary.ts";

/** What one label (a cell, a heading or a phrase) says about the figures that it stands by. */
export interface Meaning {
  text: string;
  /** In the order of the text. */
  terms: Term[];
  tariffs: string[];
  /** Distribution tariffs that the label names beside its own, as in `DMP1/C1, C2`. */
  needs: string[];
  units: UnitPart[];
  breakers: BreakerBand[];
  consumption: ConsumptionBand | null;
  dates: DateRange | null;
  /** Of `na rok 2026`, or of a header that is only a year. */
  year: number | null;
  /** How many of its words the vocabulary does not know. */
  unknownWords: number;
}

const USED = "\u0001";
const UNITS = new RegExp(`${UNIT}|${LOOSE_UNIT}`, "g");
const CONSUMPTION = new RegExp(
  `\\b(nad|od|viac ako|presiah[a-z]+|presahuj[a-z]+|vyss[a-z]+ ako|do|najviac) (${NUMBER})(?: ?([kmg])wh|(?= do ${NUMBER} ?([kmg])wh))`,
  "g",
);
const MWH_PER: Record<string, string> = { k: "0.001", m: "1", g: "1000" };

function consumptionIn(folded: string): ConsumptionBand | null {
  const band: ConsumptionBand = { aboveMwh: null, upToMwh: null };
  for (const [, word = "", printed = "", own, shared = ""] of matchesOf(folded, CONSUMPTION)) {
    const mwh = new Exact(decimalOf(printed) ?? 0).times(MWH_PER[own ?? shared] ?? 1).toString();
    band[/^(?:do|najviac)$/.test(word) ? "upToMwh" : "aboveMwh"] = mwh;
  }
  return band.aboveMwh || band.upToMwh ? band : null;
}

function tariffsIn(text: string, folded: string): Pick<Meaning, "tariffs" | "needs"> {
  const [tariffs, needs]: [string[], string[]] = [[], []];
  let list = tariffs;
  let read = 0;
  for (const { codes, start, end } of codeMatchesIn(text)) {
    const before = folded.slice(read, start);
    const followsOwn = tariffs.some(isSupplyCode) && !codes.some(isSupplyCode);
    if (followsOwn || (tariffs.length > 0 && /distribucn[a-z]+ sadz/.test(before))) list = needs;
    else if (/(?:okrem|s vynimkou|mimo|ako v|ako pri|\bod(?= sadz))(?: sadz[a-z]+)? $/.test(before)) list = [];
    else if (!/^(?:[,/]| a| alebo| aj)? ?$/.test(before)) list = tariffs;
    list.push(...codes.filter((code) => !list.includes(code)));
    read = end;
  }
  return { tariffs, needs };
}

const GROUP_SIZE = 8;

/** A label has few of the vocabulary's words, and one search rules out a whole group of entries. */
const groups = once(() =>
  Array.from({ length: Math.ceil(VOCABULARY.length / GROUP_SIZE) }, (_, index) => {
    const entries = VOCABULARY.slice(index * GROUP_SIZE, (index + 1) * GROUP_SIZE);
    return { entries, any: new RegExp(`(?<![a-z])(?:${entries.map(({ words }) => words).join("|")})`) };
  }),
);

function read(text: string): Meaning {
  const folded = fold(text);
  const found: { at: number; term: Term }[] = [];
  const units: UnitPart[] = [];
  const use = (words: string): string => USED.repeat(words.length);
  let rest = folded.replace(UNITS, (unit: string, at: number) => {
    units.push(unitPartOf(unit));
    if (unit.includes("distribuovan")) found.push({ at, term: "distribution" });
    if (unit.includes("prekrocen")) found.push({ at, term: "exceedance" });
    if (/\bom\b|miesto/.test(unit)) found.push({ at, term: "fixed" });
    return use(unit);
  });
  for (const { any, entries } of groups())
    for (const { pattern, terms } of any.test(rest) ? entries : []) {
      pattern.lastIndex = 0;
      if (!pattern.test(rest)) continue;
      rest = rest.replace(pattern, (words: string, at: number) => {
        found.push(...terms.map((term) => ({ at, term })));
        return use(words);
      });
    }
  const words = rest.replace(BREAKER, "").match(/[a-z]{4,}(?![a-z\d])/g) ?? [];
  return {
    text,
    terms: [...new Set(found.sort((a, b) => a.at - b.at).map(({ term }) => term))],
    ...tariffsIn(text, folded),
    units,
    breakers: breakerBandsIn(folded),
    consumption: consumptionIn(folded),
    dates: dateRangesIn(folded).find(({ from, to }) => from || to) ?? null,
    year:
      Number(/(?:^|^rok |\b(?:na|pre) rok |\bv roku )((?:19|20)\d\d)(?:$|(?<=ku? \d{4}))/.exec(folded)?.[1]) || null,
    unknownWords: words.filter((word) => !FILLER.test(word)).length,
  };
}

const MOST_REMEMBERED = 5000;
const LONGEST_LABEL = 1200;
const remembered = new Map<string, Meaning>();

export const forgetMeanings = (): void => remembered.clear();

/** The result is shared between callers, so it must not be changed. */
export function meaningOf(label: string): Meaning {
  const text = label.slice(-LONGEST_LABEL);
  let meaning = remembered.get(text);
  if (!meaning) {
    if (remembered.size >= MOST_REMEMBERED) forgetMeanings();
    meaning = read(text);
    remembered.set(text, meaning);
  }
  return meaning;
}

type Family = Term extends infer Each ? (Each extends `${infer Name}:${string}` ? Name : never) : never;
type ValueOf<Name extends Family> = Term extends infer Each
  ? Each extends `${Name}:${infer Value}`
    ? Value
    : never
  : never;

/** The values that a label gives for one family of terms, such as `VT` and `NT` for `band`. */
export function valuesOf<Name extends Family>({ terms }: Meaning, name: Name): ValueOf<Name>[] {
  const values: ValueOf<Name>[] = [];
  for (const term of terms)
    if (term[name.length] === ":" && term.startsWith(name)) values.push(term.slice(name.length + 1) as ValueOf<Name>);
  return values;
}

const byFamily = new Map<Family, typeof VOCABULARY>();

/** False where a label cannot give a value of the family. It is much quicker than reading the label. */
export function mayName(label: string, name: Family): boolean {
  const folded = fold(label);
  const entries = byFamily.get(name) ?? VOCABULARY.filter(({ terms }) => terms.some((term) => term.startsWith(name)));
  byFamily.set(name, entries);
  return entries.some(({ pattern }) => folded.search(pattern) >= 0);
}

/** The value from the nearest label that names exactly one. */
export function nearest<Name extends Family>(labels: Meaning[], name: Name): ValueOf<Name> | null {
  for (const label of labels) {
    const [value, other] = valuesOf(label, name);
    if (value !== undefined && other === undefined) return value;
  }
  return null;
}

export const says = (labels: Meaning[], term: Term): boolean => labels.some(({ terms }) => terms.includes(term));
