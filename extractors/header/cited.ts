import type { Passage } from "../../base/document.ts";
import { foldedOf, type Span } from "../figures.ts";
import { DATE } from "../slovak/dates.ts";
import { type Act, actOn, governsBoth } from "./acts.ts";
import { DECISION_NUMBER, tidyNumber } from "./identity.ts";
import { type Found, findAll } from "./search.ts";

// The decisions that a passage cites, each with the verb that governs it.

export const CITATION = new RegExp(
  `(?<!(?:list[a-z]*|vyzv[a-z]+) (?:c\\.|cislo) ?)(${DECISION_NUMBER})(?:,? ?\\(?(?:zo?|(?:zo|vydan[a-z]+) dna|vydan[a-z]+|dna) (${DATE}))?`,
  "dg",
);
/** The first may have lost its date, and kept the words before it. */
const AS_AMENDED = /^(?: zo?(?: dna)?(?= |,))?\)?[, ]*(?:a )?(?:v zneni|zmenen[a-z]+|a\b|,)[^.]{0,40}(?:c\. ?)?$/;

/** A decision and, after it, those that it is cited as amended by. */
export function runsIn(passage: Passage): Found[][] {
  const runs: Found[][] = [];
  for (const citation of findAll([passage], CITATION)) {
    const run = runs.at(-1);
    const gap = foldedOf(passage).slice(run?.at(-1)?.end ?? 0, citation.start);
    const isAmendment = /zneni|zmenen/.test(gap) || (run !== undefined && run.length > 1);
    if (run && isAmendment && (AS_AMENDED.test(gap) || /^,? (?:c\. ?)?$/.test(gap))) run.push(citation);
    else runs.push([citation]);
  }
  return runs;
}

export const spanOf = (run: Found[]): Span => ({ ...(run[0] as Found), end: (run.at(-1) as Found).end });

interface Cited {
  run: Found[];
  verb: Act | null;
  /** Its verb may be meant for the citation beside it instead. */
  isContested: boolean;
}

export interface CitingPassage {
  passage: Passage;
  citations: Cited[];
}

export function citedIn(passage: Passage): CitingPassage {
  const runs = runsIn(passage);
  const spans = runs.map(spanOf);
  const verbs = spans.map((span, at) =>
    actOn(
      span,
      [spans[at - 1], spans[at + 1]].filter((other) => other !== undefined),
    ),
  );
  const viesWithNext = (at: number): boolean => {
    const [own, next, verb] = [spans[at], spans[at + 1], verbs[at]];
    return Boolean(
      own &&
        next &&
        verb &&
        verb.at === verbs[at + 1]?.at &&
        numberOf(runs[at]) !== numberOf(runs[at + 1]) &&
        !governsBoth(verb, own, next),
    );
  };
  const citations = runs.map((run, at) => ({
    run,
    verb: verbs[at] ?? null,
    isContested: viesWithNext(at - 1) || viesWithNext(at),
  }));
  return { passage, citations };
}

const numberOf = (run: Found[] = []): string => tidyNumber(run[0]?.groups[0] ?? "");

/** The decisions that have no verb but one which they share with an unrelated citation. */
export function contestedIn(citations: Cited[]): string[] {
  const governed = citations.filter(({ verb }) => verb);
  const numbers = new Set(governed.filter(({ isContested }) => isContested).map(({ run }) => numberOf(run)));
  for (const { run, isContested } of governed) if (!isContested) numbers.delete(numberOf(run));
  return [...numbers];
}
