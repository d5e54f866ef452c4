import type { Block } from "../../base/document.ts";
import { UrsoError } from "../../base/errors.ts";
import type { Message } from "../../base/message.ts";
import { formula, message, verbatim } from "../../base/message.ts";
import { contains, type Day } from "../../base/period.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { ChainSelector } from "../../schemas/inputs.ts";
import type { Terms } from "../../schemas/terms.ts";
import { comparedIn } from "../checks/agreement.ts";
import { type FactChange, factChanges, type Listed, type PriceChange, priceChanges } from "../checks/changes.ts";
import type { Archive } from "../store/archive.ts";
import { ownRelations } from "../timeline/chain.ts";
import { findDecision, findTimeline } from "../timeline/find.ts";
import { attributed } from "../timeline/provisions.ts";
import type { Timeline, Version } from "../timeline/timeline.ts";
import type { Counts } from "../timeline/wording.ts";
import { type ClauseChange, clauseChanges } from "./clauses.ts";
import { type PointChange, pointChanges } from "./points.ts";

export interface Diff extends Record<keyof Listed, FactChange[]> {
  before: Message;
  after: Message;
  /** `comparison-table`: the earlier side is not stored, and its figures are those that the later one's reasoning quotes. */
  basis: "stored" | "comparison-table";
  prices: PriceChange[];
  clauses: ClauseChange[];
  notes: Message[];
  /** The points that the later side has and the earlier lacks, with what each did. */
  points: PointChange[];
}

interface Side {
  name: Message;
  terms: Terms;
  blocks: Block[];
  timeline: Timeline;
  version: Version;
}

/** An earlier side that is not stored is known only from the table that a later decision's reasoning has. */
export interface Sides {
  before: Side | { name: Message; quotedBy: Decision };
  after: Side;
}

const sideOf = (name: Message, timeline: Timeline, version: Version, terms = timeline.terms(version)): Side => ({
  name,
  terms,
  blocks: timeline.wording(version).blocks,
  timeline,
  version,
});

function notesOn({ name, terms }: Side): Message[] {
  const missing = terms.missing.map(({ number }) => number);
  return [
    ...(terms.refusal ? [message("shown-in-part", { side: name, reason: terms.refusal })] : []),
    ...(missing.length > 0 ? [message("leaves-out-missing", { side: name, missing })] : []),
  ];
}

function pointsBetween({ version: before }: Side, { timeline, version }: Side): PointChange[] {
  if (before.lineage.id !== version.lineage.id) return [];
  return version.amendments.flatMap((decision) => {
    const earlier = before.amendments.find(({ id }) => id === decision.id);
    const isNew: Counts = (_, point, index) => !earlier || before.counts?.(earlier, point, index) === false;
    return !earlier || decision.amendments.some(({ days }) => days)
      ? pointChanges(timeline, version, decision, isNew)
      : [];
  });
}

function between(before: Side, after: Side): Diff {
  return {
    ...{ before: before.name, after: after.name, basis: "stored" },
    prices: priceChanges(before.terms.prices, after.terms.prices),
    ...factChanges(before.terms, after.terms),
    clauses: clauseChanges(before.blocks, after.blocks),
    notes: [before, after].flatMap(notesOn),
    points: pointsBetween(before, after),
  };
}

function fromComparisons(name: Message, decision: Decision, after: Side): Diff {
  const { comparisons, id } = attributed(decision, decision.id);
  if (comparisons.length === 0) throw new UrsoError("not-found", message("no-comparison-table", { side: name, id }));
  const comparedWith = comparedIn(after.terms);
  const prices = comparisons.flatMap((comparison) => {
    const [price] = comparedWith(comparison);
    const { component, unit, tariffs } = comparison;
    if (!component || !unit) return [];
    const subject = { ...comparison, component, unit, tariffs: tariffs.length > 0 ? tariffs : (price?.tariffs ?? []) };
    const current = price ? { ...price, tariffs: subject.tariffs } : { ...subject, value: comparison.after };
    return priceChanges([{ ...subject, value: comparison.before, source: comparison.beforeSource }], [current]);
  });
  const unplaced = comparisons
    .filter(({ component }) => !component)
    .map(({ label, before, after: value }) => message("also-compared", { label, before, after: value }));
  const notes = [message("from-comparison-table", { side: name, id }), ...unplaced];
  return {
    before: name,
    after: after.name,
    basis: "comparison-table",
    prices,
    tariffs: [],
    rules: [],
    powerFactorBands: [],
    transformerLosses: [],
    clauses: [],
    notes,
    points: [],
  };
}

function sideAfter(archive: Archive, number: string): { side: Side; decision: Decision; timeline: Timeline } {
  const { id } = findDecision(archive, number);
  const timeline = findTimeline(archive, { decision: id });
  const decision = timeline.chain.members.find((member) => member.id === id) as Decision;
  return { side: sideOf(verbatim(id), timeline, timeline.versionAfter(decision)), decision, timeline };
}

/** What is in force after `second` against what is after `first`; with one number, against its predecessor. */
export function sidesOf(archive: Archive, first: string, second?: string): Sides {
  const { side, decision, timeline } = sideAfter(archive, second ?? first);
  const cited = ownRelations(decision).findLast(({ type }) => type !== "implements")?.number;
  const { members } = timeline.chain;
  const before = second ? first : (cited ?? members[members.indexOf(decision) - 1]?.id);
  if (before === undefined) return { before: { name: message("its-predecessor"), quotedBy: decision }, after: side };
  const isMissing = !archive.listing(before) && (before === cited || !second);
  if (isMissing) return { before: { name: verbatim(before), quotedBy: decision }, after: side };
  if (
    !archive.listing(before) &&
    timeline.chain.missing.some(({ number, citation }) => number === before && citation.type !== "implements")
  ) {
    throw new UrsoError("not-found", message("other-predecessor", { before, id: decision.id, cited: cited ?? "" }));
  }
  return { before: sideAfter(archive, before).side, after: side };
}

/** What a chain has in force on one day against another. */
export function sidesOn(archive: Archive, selector: ChainSelector, first: Day, second: Day): Sides {
  const timeline = findTimeline(archive, selector);
  const sideOn = (day: Day): Side =>
    sideOf(
      formula`${day}`,
      timeline,
      timeline.versionsOver({ from: day, to: day })[0] as Version,
      timeline.termsOn(day),
    );
  const after = sideOn(second);
  const latest = timeline.chain.members.find(({ id }) => id === after.terms.documents.at(-1));
  const version = timeline.versions.find(({ period }) => contains(period, first));
  const isUnknown = !version || timeline.terms(version).superseded.length > 0;
  const quotesThatYear = latest?.comparisons.some(({ beforeYear, afterYear }) =>
    [beforeYear, afterYear].includes(Number(first.slice(0, 4))),
  );
  return latest && isUnknown && quotesThatYear && first < after.terms.period.from
    ? { before: { name: message("version-of-day", { on: first }), quotedBy: latest }, after }
    : { before: sideOn(first), after };
}

export const diffOf = ({ before, after }: Sides): Diff =>
  "quotedBy" in before ? fromComparisons(before.name, before.quotedBy, after) : between(before, after);
