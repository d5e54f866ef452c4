import { type Document, indexAt, mapText, type Passage, passagesOf, type Remark } from "../../base/document.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import { edit } from "../../base/text-edit.ts";
import { LEAST_CONFIDENCE } from "../../extractors/reading.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Source } from "../../schemas/source.ts";
import { checkDocument } from "../checks/check-document.ts";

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
const BARE_FIGURE = pattern(/^([([„]?)(\d+,\d+)[)\].,;“]* ?$/, { finds: ["(9,3607 "], skips: ["0,5-0,6"] });

export const failedPlaces = (decision: Decision): Source[] =>
  checkDocument(decision)
    .filter(({ arithmetic }) => arithmetic !== null)
    .flatMap(({ source, related }) => [...(source ? [source] : []), ...related]);

export const passagesById = ({ blocks }: Document): Map<string, Passage> =>
  new Map(blocks.flatMap(passagesOf).map((each) => [each.id, each]));

function doubtsIn(document: Document, failed: Source[]): Doubt[] {
  return [...passagesById(document).values()].flatMap(({ id, text, anchors }) =>
    anchors.flatMap(({ at, page = 0, confidence = 100, otherReadings = [] }, anchor) => {
      const [, bracket = "", printed] = BARE_FIGURE.exec(text.slice(at, anchors[anchor + 1]?.at)) ?? [];
      const isOpen =
        confidence < LEAST_CONFIDENCE || (otherReadings.length > 0 && failed.some(({ passage }) => passage === id));
      return isOpen && printed
        ? { passage: id, anchor, start: at + bracket.length, page, readings: [printed, ...otherReadings] }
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
  const chosen = new Map(only.filter(([doubt]) => checked.has(doubt)));
  const remarks = [...chosen].map(
    ([{ page, readings }, reading]): Remark => ({
      code: "reading-chosen",
      message: message("reading-chosen", {
        page,
        chosen: reading,
        others: readings.filter((each) => each !== reading),
      }),
    }),
  );
  return chosen.size > 0
    ? { ...withReadings(document, chosen), remarks: [...(document.remarks ?? []), ...remarks] }
    : null;
}
