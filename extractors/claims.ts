import type { Document } from "../base/document.ts";
import type { Component } from "../base/kinds.ts";
import { pattern } from "../base/pattern.ts";
import type { Source } from "../schemas/source.ts";
import { Reading } from "./reading.ts";
import { meaningOf } from "./slovak/meaning.ts";
import { decimalOf, NUMBER } from "./slovak/numbers.ts";
import { UNIT } from "./slovak/units.ts";

/** A sentence of a reasoning that says how a price moves. */
export interface Claim {
  components: Component[];
  tariffs: string[];
  direction: "up" | "down" | "same" | null;
  from: string | null;
  to: string | null;
  percent: string | null;
  source: Source;
}

const DIRECTIONS = [
  ["same", pattern(/nemeni|nezmen|bez zmeny|na rovnakej urovni|nezvysuj|neznizuj/, { finds: ["sa nemeni"] })],
  [
    "up",
    pattern(/\b(?:zvysuj|zvysi|zvysen|rast|vzrast|stup[an]|zdraz)/, { finds: ["sa zvysuje"], skips: ["nezvysuje"] }),
  ],
  ["down", pattern(/\b(?:znizuj|znizi|znizen|kles|pokles|zlacn)/, { finds: ["klesa"], skips: ["neznizuje"] })],
] as const;
const NAMES_PRICE = pattern(/\b(?:tarif|cen[auy]|platb|sadzb|zlozk)/, {
  finds: ["tarifa za straty"],
  skips: ["cenove konanie"],
});
/** Costs, the exchange and what was only asked for move too, and are no prices of the decision. */
const OF_SOMETHING_ELSE = pattern(/naklad|burz|nakup|\btrh|navrh|ziada|nadraden|regionaln|priemer|ostatn|zvysn/, {
  finds: ["naklady na straty"],
  skips: ["tarifa za straty"],
});
const FROM_TO = new RegExp(`\\bzo? (?:[a-z]+ )?(${NUMBER})(?: ?${UNIT})? na (?:[a-z]+ )?(${NUMBER})(?= ?${UNIT})`);
const TO_ONLY = new RegExp(`\\bna (?:hodnotu |uroven )?(${NUMBER})(?= ?${UNIT})`);
const BY_PERCENT = new RegExp(`\\bo (${NUMBER}) ?%`);
const CLAUSE_BREAK = pattern(
  /[;:]|,? (?:a|kym|zatial co|pricom|no|ale|pretoze|kedze|lebo|z dovodu|v dosledku|pre(?= [a-z]+[yie] )) (?!distribuci)/g,
  { finds: ["rastie, kym klesa"], skips: ["pristup a distribuciu"] },
);

const COMPONENTS_OF: Record<string, Component[]> = {
  losses: ["losses"],
  distribution: ["distribution"],
  supply: ["supply"],
  energy: ["supply", "distribution"],
  capacity: ["capacity", "fixed"],
  fixed: ["fixed", "capacity"],
  reactive: ["reactive"],
};

export function claimsIn(document: Document): Claim[] {
  const reading = new Reading(document);
  return reading.sentencesOf("reasoning").flatMap((sentence) => {
    const breaks = [...sentence.folded.matchAll(CLAUSE_BREAK)];
    return [0, ...breaks.map(({ index, 0: words }) => index + words.length)].flatMap((start, at): Claim[] => {
      const folded = sentence.folded.slice(start, breaks[at]?.index);
      const [direction, second] = DIRECTIONS.filter(([, words]) => words.test(folded)).map(([name]) => name);
      const [, from, to = TO_ONLY.exec(folded)?.[1]] = FROM_TO.exec(folded) ?? [];
      if (second || !(direction ?? from) || !NAMES_PRICE.test(folded) || OF_SOMETHING_ELSE.test(folded)) return [];
      const { terms, tariffs } = meaningOf(
        sentence.passage.text.slice(sentence.start + start, sentence.start + start + folded.length),
      );
      const figures = [from, to, BY_PERCENT.exec(folded)?.[1]].map((printed) => (printed ? decimalOf(printed) : null));
      const [before = null, after = null, percent = null] = figures;
      return [
        {
          components: terms.flatMap((term) => COMPONENTS_OF[term] ?? []),
          tariffs,
          direction: direction ?? null,
          from: before,
          to: after,
          percent,
          source: reading.source(sentence),
        },
      ];
    });
  });
}
