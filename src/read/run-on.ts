import type { Paragraph } from "../../base/document.ts";
import { markerOf, ordinalOf } from "../../base/marker.ts";
import { matchesOf } from "../../base/matches.ts";
import { splitBefore } from "../../base/text-edit.ts";
import { paragraph } from "./blocks.ts";
import { citesNext } from "./line-breaks.ts";

/** These words open a part of a decision wherever a line break was lost. */
const PART_HEADING = /(?<= )(?:Od[oô]vodnenie|OD[OÔ]VODNENIE|Pou[cč]enie|POU[CČ]ENIE) ?:/g;
const QUOTED_WORDING = /(?<=(?:znie|znej[uú]|znen[ií]m|textom|takto|vet[ay]): )[„"]/g;
const MAY_OPEN_CLAUSE = /(?<= )(?:(?:\d{1,2}(?:\.\d{1,2}){0,3}\.|[IVX]{1,4}\.) (?=\p{Lu})|[a-z]\) )/gu;
const SHORTEST_RUN_ON = 300;

/** Where clauses start inside a page that stands on one line. Numbers count only if they run in sequence. */
function clauseStarts(text: string): number[] {
  if (text.length < SHORTEST_RUN_ON) return [];
  const found = matchesOf(text, MAY_OPEN_CLAUSE).flatMap(({ index }) => {
    const marker = markerOf(text.slice(index, index + 40));
    return marker && !citesNext(text.slice(Math.max(0, index - 15), index - 1))
      ? { index, style: marker.style, ordinal: ordinalOf(marker) }
      : [];
  });
  const seen = new Set(found.map(({ style, ordinal }) => style + ordinal));
  const inSequence = found.filter(
    ({ style, ordinal }) => seen.has(style + (ordinal - 1)) || seen.has(style + (ordinal + 1)),
  );
  return inSequence.length < 3 ? [] : found.map(({ index }) => index);
}

/** Parts a paragraph whose line breaks were lost. */
export function splitRunOn(block: Paragraph): Paragraph[] {
  const headings = (block.text.includes(":") ? [PART_HEADING, QUOTED_WORDING] : []).flatMap((pattern) =>
    matchesOf(block.text, pattern).map(({ index }) => index),
  );
  const offsets = [...headings, ...clauseStarts(block.text)].sort((a, b) => a - b);
  return offsets.length === 0
    ? [block]
    : splitBefore(block, offsets).map((piece, index) => paragraph(piece, index === 0 ? block.role : "body"));
}
