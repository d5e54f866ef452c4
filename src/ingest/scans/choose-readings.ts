import { type Document, indexAt, mapText, type Passage, passagesOf } from "../../../base/document.ts";
import { Exact } from "../../../base/exact.ts";
import { pattern } from "../../../base/pattern.ts";
import { isUnsure, stretchesOf } from "../../../base/scanned.ts";
import { edit } from "../../../base/text-edit.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { Source } from "../../../schemas/source.ts";
import type { Comparison } from "../../../schemas/tables.ts";
import { checkDocument } from "../../checks/check-document.ts";
import { choice, withRemarks } from "./remarks.ts";

// A document says many figures twice: in korunas and in euros, or again in its reasoning. That settles what OCR could not.

interface Doubt {
  passage: string;
  /** The index of its anchor. */
  anchor: number;
  start: number;
  page: number;
  /** The one that stands in the text comes first. */
  readings: string[];
}

type Extract = (document: Document) => Decision;

const CHOSEN = 90;
const BARE_FIGURE = pattern(/^([([„]?)(\d+,\d+)(?: ?€\S*|[)\].,;“]*)$/, {
  finds: ["(9,3607", "6,27 €/A"],
  skips: ["0,5-0,6"],
});

/** The places of the figures that fail a cross-check. A row whose difference is right has only a misread percentage or sign. */
export function failedPlaces(decision: Decision): Source[] {
  const addsUp = ({ before, after, difference }: Comparison): boolean =>
    difference !== null && new Exact(after).minus(before).abs().eq(new Exact(difference).abs());
  const comparisons = decision.comparisons.map((row) =>
    addsUp(row) ? { ...row, difference: null, percent: null } : row,
  );
  return checkDocument({ ...decision, comparisons })
    .filter(({ arithmetic }) => arithmetic !== null)
    .flatMap(({ source, related }) => [...(source ? [source] : []), ...related]);
}

export const passagesById = ({ blocks }: Document): Map<string, Passage> =>
  new Map(blocks.flatMap(passagesOf).map((each) => [each.id, each]));

/** The figure that a word is, without its brackets and stops. */
function figureIn(word: string): { offset: number; printed: string } | null {
  const [, bracket = "", printed] = BARE_FIGURE.exec(word) ?? [];
  return printed ? { offset: bracket.length, printed } : null;
}

function doubtsIn(document: Document, failed: Source[]): Doubt[] {
  return [...passagesById(document).values()].flatMap((passage) =>
    stretchesOf(passage).flatMap((word, anchor) => {
      const { at, page = 0, otherReadings = [] } = word;
      const figure = figureIn(word.text);
      const isOpen = isUnsure(word) || (otherReadings.length > 0 && failed.some((each) => each.passage === passage.id));
      return isOpen && figure
        ? { passage: passage.id, anchor, start: at + figure.offset, page, readings: [figure.printed, ...otherReadings] }
        : [];
    }),
  );
}

function withReadings(document: Document, chosen: Map<Doubt, string>): Document {
  const blocks = document.blocks.map((block) =>
    mapText(block, (passage) => {
      const own = [...chosen].filter(([doubt]) => doubt.passage === passage.id);
      const anchors = passage.anchors.map((anchor, index) =>
        own.some(([doubt]) => doubt.anchor === index) ? { ...anchor, confidence: CHOSEN } : anchor,
      );
      const edits = own.map(([{ start, readings }, insert]) => ({
        start,
        end: start + (readings[0]?.length ?? 0),
        insert,
      }));
      return edit({ text: passage.text, anchors }, edits);
    }),
  );
  return { ...document, blocks };
}

function withChosen(document: Document, chosen: Map<Doubt, string>): Document | null {
  const remarks = [...chosen].map(([{ page, readings }, reading]) =>
    choice(
      page,
      reading,
      readings.filter((each) => each !== reading),
    ),
  );
  return chosen.size > 0 ? withRemarks(withReadings(document, chosen), remarks) : null;
}

/** Those of some readings with which a check fails, when all are tried at once. */
function failing(document: Document, tried: Map<Doubt, string>, extract: Extract): Set<Doubt> {
  const changed = withReadings(document, tried);
  const [places, passages] = [failedPlaces(extract(changed)), passagesById(changed)];
  const isAt = (doubt: Doubt, { passage, start }: Source): boolean =>
    passage === doubt.passage && indexAt(passages.get(passage)?.anchors ?? [], start) === doubt.anchor;
  return new Set([...tried.keys()].filter((doubt) => places.some((place) => isAt(doubt, place))));
}

/** A reading with its last digit far off. If no check fails on that, none vouches for the reading. */
const spoiled = (reading: string): string => reading.replace(/\d$/, (digit) => String((Number(digit) + 5) % 10));

/** The document with each unsure figure read the one way that its checks allow; null where that settles none. */
export function withReadingsChosen(document: Document, decision: Decision, extract: Extract): Document | null {
  const doubts = doubtsIn(document, failedPlaces(decision));
  const passing = new Map(doubts.map((doubt): [Doubt, string[]] => [doubt, []]));
  for (let round = 0; doubts.some(({ readings }) => round < readings.length); round += 1) {
    const tried = new Map(
      doubts.flatMap((doubt): [Doubt, string][] =>
        doubt.readings[round] ? [[doubt, doubt.readings[round] as string]] : [],
      ),
    );
    const failed = failing(document, tried, extract);
    for (const [doubt, reading] of tried) if (!failed.has(doubt)) passing.get(doubt)?.push(reading);
  }
  const only = [...passing].flatMap(([doubt, [reading, second]]): [Doubt, string][] =>
    reading && !second ? [[doubt, reading]] : [],
  );
  if (only.length === 0) return null;
  const checked = failing(document, new Map(only.map(([doubt, reading]) => [doubt, spoiled(reading)])), extract);
  return withChosen(document, new Map(only.filter(([doubt]) => checked.has(doubt))));
}

const LEAST_DIGITS = 4;

/** The document with each unsure figure taken as read where it is printed surely elsewhere, and no rival is. */
export function withRepeatsUpheld(document: Document): Document {
  const sure = new Set(
    [...passagesById(document).values()]
      .flatMap(stretchesOf)
      .flatMap((word) => (isUnsure(word) ? [] : figureIn(word.text)?.printed)),
  );
  const upheld = doubtsIn(document, []).flatMap((doubt): [Doubt, string][] => {
    const [printed = "", ...others] = doubt.readings;
    // A short figure may stand elsewhere by chance.
    const isTelling = printed.replace(/^[0,]+|,/g, "").length >= LEAST_DIGITS;
    return isTelling && sure.has(printed) && !others.some((each) => sure.has(each)) ? [[doubt, printed]] : [];
  });
  return withChosen(document, new Map(upheld)) ?? document;
}
