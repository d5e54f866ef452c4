import { basename } from "node:path";
import type { Block, Document } from "../../base/document.ts";
import { UrsoError } from "../../base/errors.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import type { Day } from "../../base/period.ts";
import { isStatute } from "../../base/statute.ts";
import { pointsOfDecision, pointsOfDecree } from "../../extractors/amendments/body.ts";
import { extractIdentity } from "../../extractors/header/identity.ts";
import { outlineOf } from "../../extractors/outline.ts";
import { Reading } from "../../extractors/reading.ts";
import type { Input } from "../../schemas/inputs.ts";
import type { Point } from "../../schemas/instruction.ts";
import type { Outcome } from "../amend/consolidate.ts";
import { amend, withOrigin } from "../amend/consolidate.ts";
import type { MarkedBlock } from "../amend/marked.ts";
import { marked, plainText } from "../amend/marked.ts";
import { standing } from "../corrections/standing.ts";
import { bytesOf, nameOf, naming } from "../read/files.ts";
import { readDocument } from "../read/read.ts";
import { findTimeline } from "../timeline/find.ts";
import { addressedBy } from "../timeline/wording.ts";
import type { SelectorOptions } from "./order.ts";
import { orderOf } from "./order.ts";
import type { Session } from "./session.ts";
import { typedDay } from "./typed.ts";

export type { MarkedBlock };

export interface ConsolidatedText {
  /** The base and its amendments, in order. */
  documents: string[];
  text: string;
  /** The same, with each stretch marked by the document and point that put it there. */
  blocks: MarkedBlock[];
  /** Why it may not be the text in force. */
  warnings: Message[];
}

export interface InstructionReport {
  document: string;
  /** The amendment's own number for it. */
  point: string;
  target: Message;
  applied: boolean;
  reason: Message | null;
}

export interface Consolidation extends ConsolidatedText {
  instructions: InstructionReport[];
}

export interface WordingOnDay extends ConsolidatedText {
  on: Day;
}

const hasEnactingWords = (blocks: Block[]): boolean => outlineOf(blocks).some(({ part }) => part === "header");

/** A decision's number, a decree's, or else the file's name. */
function idOf(document: Document, name: string): string {
  const [first] = document.blocks;
  if (isStatute(document.blocks))
    return first?.kind === "paragraph" && /^\d+\/\d{4} Z/.test(first.text) ? first.text : basename(name);
  try {
    return extractIdentity(new Reading(document)).number ?? basename(name);
  } catch (error) {
    if (error instanceof UrsoError) return basename(name);
    throw error;
  }
}

interface Text {
  id: string;
  blocks: Block[];
  notices: Message[];
}

async function read(input: Input): Promise<Text> {
  const document = await naming(nameOf(input), async () => readDocument(await bytesOf(input)));
  const id = idOf(document, nameOf(input));
  return { id, blocks: withOrigin(document, id), notices: document.notices };
}

const pointsIn = (blocks: Block[]): Point[] =>
  !isStatute(blocks) && hasEnactingWords(blocks)
    ? pointsOfDecision(new Reading({ format: "text", blocks, notices: [] }), { from: null, to: null })
    : pointsOfDecree(blocks);

function reportOf({ point, operations, reason }: Outcome, document: string): InstructionReport {
  const paths = point.operations ? operations.flatMap((each) => each.paths) : (point.named ?? []);
  return { document, point: point.number, target: message("address", { paths }), applied: reason === null, reason };
}

/** Applies amendments to a text in the order given, whatever their days, and stores nothing. */
export async function consolidate(base: Input, amendments: Input[]): Promise<Consolidation> {
  const first = await read(base);
  const texts: (Text & { instructions?: InstructionReport[] })[] = [];
  for (const input of amendments) {
    const text = await read(input);
    if (!pointsIn(text.blocks).some(({ operations, named }) => operations ?? named))
      throw new UrsoError("unreadable-file", message("no-instruction", { id: nameOf(input) }));
    texts.push(text);
  }
  const apply = (text: Text, target: Text): InstructionReport[] => {
    const { blocks, outcomes } = amend(target.blocks, pointsIn(text.blocks), text.id, "distribution");
    target.blocks = blocks;
    return outcomes.map((outcome) => reportOf(outcome, text.id));
  };
  // An amendment of an amendment changes that one's own text, before it is applied.
  for (const text of texts.toReversed()) {
    const addressed = addressedBy(pointsIn(text.blocks), first.id);
    const target = texts.find((other) => other.id === addressed && other !== text);
    if (target) text.instructions = apply(text, target);
  }
  const instructions = texts.flatMap((text) => text.instructions ?? apply(text, first));
  const all = [first, ...texts];
  return {
    documents: all.map(({ id }) => id),
    text: plainText(first.blocks),
    instructions,
    blocks: marked(first.blocks),
    warnings: all.flatMap(({ notices }) => notices),
  };
}

/** The operative part of a stored chain, as it stood on a day. */
export function wording(
  { archive }: Session,
  { on: typed, ...selector }: SelectorOptions & { on: string },
): WordingOnDay {
  const [timeline, on] = [findTimeline(archive, orderOf(selector)), typedDay(message("day-to-compare"), typed)];
  const [version] = timeline.versionsOver({ from: on, to: on });
  if (!version) throw new UrsoError("not-in-force", message("no-price-on-day", { on }));
  const [{ blocks: all, documents, failures }, terms] = [timeline.wording(version), timeline.terms(version)];
  const [fatal] = failures.filter(({ point }) => !point);
  if (fatal) throw new UrsoError("not-found", message("wording-unknown", { on, reason: fatal.reason }));
  const outline = outlineOf(all);
  const blocks = all.filter((_, index) => outline[index]?.part === "operative");
  const numbers = terms.missing.map(({ number }) => number);
  const gap = terms.superseded.length > 0 ? [message("may-govern", { numbers })] : [];
  const corrected = documents.flatMap(({ id }) => {
    const own = standing(archive.log.corrections(id)).filter(
      ({ action, list }) => action !== "confirm" && list !== "sentences",
    );
    return own.length > 0
      ? message("wording-as-printed", { id, quotes: own.map(({ quote }) => quote.slice(0, 40)) })
      : [];
  });
  return {
    on,
    documents: documents.map(({ id }) => id),
    text: plainText(blocks),
    blocks: marked(blocks),
    warnings: [...failures.map(({ reason }) => reason), ...gap, ...terms.warnings, ...corrected],
  };
}
