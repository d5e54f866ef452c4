import type { Block, Document } from "../../base/document.ts";
import { mapText, numbered } from "../../base/document.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import type { Day } from "../../base/period.ts";
import { pointsOfDecision } from "../../extractors/amendments/body.ts";
import { restates } from "../../extractors/amendments/restates.ts";
import { extractProvisions, type Provisions } from "../../extractors/extract.ts";
import { DECISION_NUMBER } from "../../extractors/header/identity.ts";
import { extractValidity } from "../../extractors/header/validity.ts";
import { Reading } from "../../extractors/reading.ts";
import type { Correction } from "../../schemas/correction.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Operation, Point } from "../../schemas/instruction.ts";
import { amend, type Outcome, signed, withOrigin } from "../amend/consolidate.ts";
import { applyCorrections } from "../corrections/apply.ts";
import { PrintedText } from "../corrections/printed-text.ts";
import { standing } from "../corrections/standing.ts";
import { VAT_PERCENTS } from "../law/rates.ts";
import { activityOfChain, amended } from "./chain.ts";

const NAMES_END = pattern(/(?<![\d,])(?:19|20)\d\d(?![\d,])|obdob/, {
  finds: ["do 31. 12. 2024"],
  skips: ["0,2024 €/kW"],
});
const LONGEST_QUOTE = 160;

/** Where a timeline gets what is not in the facts. It asks only when an amendment needs it. */
export interface Originals {
  document(id: string): Document;
  correctionsFor(id: string): Correction[];
}

/** Why a text is not what its amendments meant it to be. */
export interface Failure {
  reason: Message;
  /** The same, without naming the point. */
  cause: Message;
  decision: Decision;
  /** Null where the fault is no one point's. */
  point: Point | null;
  /** The only tariffs that it may touch; null for any. */
  tariffs: string[] | null;
}

/** A decision's text after some amendments. */
export interface Wording {
  /** The documents that it draws on, oldest first. */
  documents: Decision[];
  /** With its base not stored, they are the last amendment's alone. */
  blocks: Block[];
  failures: Failure[];
}

/** Whether a point holds. `index` is its place among its decision's points. */
export type Counts = (decision: Decision, point: Point, index: number) => boolean;

export const pointsIn = (blocks: Block[], { validity }: Decision): Point[] =>
  pointsOfDecision(readingOf(blocks), validity);

function failuresOf(outcomes: Outcome[], decision: Decision): Failure[] {
  return outcomes.flatMap(({ point, reason, tariffs }) => {
    const quote = point.passage.text.slice(0, LONGEST_QUOTE);
    const failed = reason && message("point-failed", { point: point.number, quote, reason });
    return failed
      ? { reason: message("in-decision", { id: decision.id, reason: failed }), cause: reason, decision, point, tariffs }
      : [];
  });
}

/** The wording with which an amendment rewrites a decision from its first part on, and the points after that. */
function restatementIn(points: Point[], { id, amendments }: Decision): { blocks: Block[]; rest: Point[] } | null {
  const [first] = amendments.find(restates)?.blocks ?? [];
  const holdsIt = (operation: Operation): boolean =>
    operation.does === "restate" && operation.text[0]?.id === String(first);
  const index = points.findIndex(({ operations }) => operations?.some(holdsIt));
  const operation = points[index]?.operations?.find(holdsIt);
  if (operation?.does !== "restate" || points.some(({ operations }) => !operations)) return null;
  const by = { document: id, point: points[index]?.number ?? "" };
  return {
    blocks: numbered(operation.text.map((block) => mapText(block, (text) => signed(text, by)))),
    rest: points.slice(index + 1),
  };
}

const CITED = new RegExp(DECISION_NUMBER, "i");

/** `V bode 2 rozhodnutia č. …`: the one decision other than the base that every point names first. */
export function addressedBy(points: Point[], baseId: string): string | undefined {
  const [only, second] = new Set(points.map(({ passage }) => CITED.exec(passage.text.split("„")[0] ?? "")?.[0]));
  return second === undefined && only !== baseId ? only : undefined;
}

/** Applies the amendments in order. One that restates the whole makes up for whatever went wrong before it. */
export function wordingOf(
  baseId: string,
  base: Decision | null,
  amendments: Decision[],
  originals: Originals,
  counts: Counts = () => true,
): Wording {
  const activity = activityOfChain({ members: [...(base ? [base] : []), ...amendments] });
  const blocksOf = ({ id }: Decision): Block[] => withOrigin(originals.document(id), id);
  const texts = new Map(amendments.map((decision) => [decision, blocksOf(decision)]));
  const pointsOf = (decision: Decision): Point[] =>
    pointsIn(texts.get(decision) ?? [], decision).filter((point, index) => counts(decision, point, index));

  // An amendment of an amendment changes that one's own text, unless its addresses are those of the base.
  const absorbed = amendments.toReversed().filter((decision) => {
    const id = addressedBy(pointsOf(decision), baseId) ?? amended(decision);
    const target = amendments.find(
      (other) => other.id === id && other !== decision && !other.amendments.some(restates),
    );
    const result = target && amend(texts.get(target) ?? [], pointsOf(decision), decision.id, activity);
    const fits = target && result?.outcomes.every(({ reason }) => !reason);
    if (target && result && fits) texts.set(target, result.blocks);
    return fits;
  });

  let wording: Wording | null = base && { documents: [base], blocks: blocksOf(base), failures: [] };
  for (const decision of amendments) {
    const { id } = decision;
    const previous: Wording | null = wording;
    const points = absorbed.includes(decision) ? [] : pointsOf(decision);
    const applied = ({ documents, blocks, failures }: Wording, own: Point[]): Wording => {
      const result = amend(blocks, own, id, activity);
      return {
        documents: [...documents, decision],
        blocks: result.blocks,
        failures: [...failures, ...failuresOf(result.outcomes, decision)],
      };
    };
    const faulty = (reason: Message): Failure => ({ reason, cause: reason, decision, point: null, tariffs: null });
    const unknown = decision.amendments.find(({ action }) => action === "unknown");
    const [lacksBase] = previous
      ? previous.failures.filter(({ point }) => !point)
      : [faulty(message("base-not-stored", { id, base: baseId }))];
    const fault =
      decision.amendments.length === 0 || (unknown && pointsIn(texts.get(decision) ?? [], decision).length === 0)
        ? faulty(message("no-instruction", { id }))
        : unknown && !unknown.point
          ? faulty(message("read-by-older-release", { id }))
          : lacksBase;
    wording =
      previous && !fault
        ? applied(previous, points)
        : {
            documents: [...(previous?.documents ?? []), decision],
            blocks: texts.get(decision) ?? [],
            failures: fault ? [fault] : [],
          };
    const restated = wording.failures.length > 0 && restatementIn(points, decision);
    if (restated) wording = applied({ documents: [], blocks: restated.blocks, failures: [] }, restated.rest);
  }
  return wording ?? { documents: [], blocks: [], failures: [] };
}

const readingOf = (blocks: Block[]): Reading => new Reading({ format: "text", blocks, notices: [] });

/** The facts of a consolidated text, with the analysts' corrections of its documents. */
export function provisionsOf(
  { blocks, documents }: Wording,
  originals: Originals,
): Provisions & { findings: Finding[] } {
  const [first] = documents as [Decision];
  const reading = readingOf(blocks);
  const activity = activityOfChain({ members: documents });
  const header = {
    activity,
    validity: { ...first.validity, from: null, to: null },
    entity: first.entity,
    amendments: [],
  };
  const provisions = extractProvisions(reading, activity, header, VAT_PERCENTS);
  const notices = documents.flatMap(({ findings }) => findings.filter(({ code }) => code === "unread-content"));
  return applyCorrections(
    { ...provisions, findings: [...reading.findings, ...notices] },
    documents.flatMap(({ id }) => standing(originals.correctionsFor(id))),
    new PrintedText(() => blocks, header),
  ).facts;
}

/** An amendment that stands on its own needs no text put together: its stored facts are the terms. */
export const standsAlone = ({ amendments }: Decision): boolean => amendments.length === 1 && amendments.every(restates);

export const lastDayIn = (blocks: Block[], issuedOn: Day | null): Day | null =>
  extractValidity(readingOf(blocks), issuedOn).to;

/** The base's last day, where the last of the amendments replaced the words that state it. */
export function movedEndOf(base: Decision, amendments: Decision[], originals: Originals): Day | null {
  if (!amendments.at(-1)?.amendments.some(({ oldWords }) => NAMES_END.test(oldWords ?? ""))) return null;
  const [before, after] = [amendments.slice(0, -1), amendments].map((some) => {
    const { blocks, failures } = wordingOf(base.id, base, some, originals);
    return failures.some(({ point }) => !point) ? undefined : lastDayIn(blocks, base.issuedOn);
  });
  return after && after !== before ? after : null;
}
