import { endsInAbbreviation, markerOf } from "../../base/marker.ts";
import { matchesOf } from "../../base/matches.ts";

export interface Range {
  start: number;
  end: number;
}

const SENTENCE_END = /[.!?](?<!\..)[“"]? (?=[„"]?\p{Lu})/gu;

/** The sentences of a paragraph, without its clause number. */
export function sentencesOf(text: string): Range[] {
  const sentences: Range[] = [];
  let start = markerOf(text)?.end ?? 0;
  for (const { index, 0: ending } of matchesOf(text, SENTENCE_END)) {
    if (index < start || endsInAbbreviation(text.slice(Math.max(0, index - 6), index + 1))) continue;
    sentences.push({ start, end: index + ending.length - 1 });
    start = index + ending.length;
  }
  return [...sentences, { start, end: text.length }];
}
