import { placeOf } from "../../../base/identity.ts";
import { FACT_LISTS } from "../../../base/kinds.ts";
import type { Fact, Source } from "../../../schemas/source.ts";
import type { Sentence } from "../../library/places.ts";
import type { ShownDecision } from "../../library/queries.ts";

/** A printed stretch, and the place of the fact, finding or sentence that it belongs to. */
export interface Mark {
  source: Source;
  place: string;
  /** A sentence's fate, or else how the fact stands. A `wide` one is too long to shade. */
  shade: Sentence["fate"] | "figure" | "open" | "wide";
}

const LONGEST_FIGURE = 40;

export const lengthOf = ({ source }: Pick<Mark, "source">): number => source.end - source.start;

export const markOf = (source: Source, isOpen = false, owner = source): Mark => ({
  source,
  place: placeOf(owner),
  shade: isOpen ? "open" : lengthOf({ source }) > LONGEST_FIGURE ? "wide" : "figure",
});

const present = (sources: (Source | null | undefined)[]): Source[] =>
  sources.filter((source) => source !== null && source !== undefined);

export function marksOf(decision: ShownDecision, sentences: Sentence[]): Mark[] {
  const { entity, validity, exchangeRate, headerSources, prices, tariffs, comparisons, findings } = decision;
  const others = [
    entity.source,
    validity.source,
    exchangeRate?.source,
    ...Object.values(headerSources),
    ...tariffs.flatMap(({ conditions }) => conditions.map(({ source }) => source)),
  ];
  const ofSentences = new Set(sentences.map(({ source }) => `${placeOf(source)}-${source.end}`));
  const marks = [
    ...FACT_LISTS.flatMap((list) => decision[list] as Fact[]).map(({ source, needsReview }) =>
      markOf(source, needsReview),
    ),
    ...decision.amendedPrices.map(({ source, needsReview }) => markOf(source, needsReview)),
    ...present(others).map((source) => markOf(source)),
    ...prices.flatMap((price) =>
      present([...price.repeats, price.withVatSource]).map((source) => markOf(source, false, price.source)),
    ),
    ...comparisons.map(({ beforeSource, source }) => markOf(beforeSource, false, source)),
    ...findings.flatMap(({ code, source, related }) =>
      present([source, ...related]).map((each) => markOf(each, code === "unread-value")),
    ),
  ];
  return [
    ...marks.filter(({ source, shade }) => shade === "open" || !ofSentences.has(`${placeOf(source)}-${source.end}`)),
    ...sentences.map(({ source, place, fate }): Mark => ({ source, place, shade: fate })),
  ];
}
