import type { Document } from "../../base/document.ts";
import { isSingleFact } from "../../base/kinds.ts";
import { message } from "../../base/message.ts";
import type { Premises } from "../../extractors/extract.ts";
import { finding } from "../../extractors/finding.ts";
import type { Correction } from "../../schemas/correction.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Fact } from "../../schemas/source.ts";
import { withCondition } from "./conditions.ts";
import { type Facts, itemsAt, reviewed, withRivalsCleared } from "./facts.ts";
import { PrintedText } from "./printed-text.ts";
import { reopened, settled } from "./settled.ts";
import { withSingleFact } from "./single-facts.ts";
import { standing } from "./standing.ts";

/** Findings that an analyst's word on the figure settles. */
const SETTLED = [
  "unread-value",
  "doubtful-value",
  "conflicting-prices",
  "contradictory-rules",
  "doubtful-validity",
  "doubtful-relation",
];

function applyOne<Each extends Facts>(facts: Each, correction: Correction, text: PrintedText): Each | null {
  const { list, action } = correction;
  if (list === "sentences") return action === "reopen" ? reopened(facts, correction, text) : settled(facts, correction);
  if (list === "conditions") return withCondition(facts, correction, text);
  if (isSingleFact(list)) return withSingleFact(facts, list, correction, text);
  const items: Fact[] | undefined = facts[list];
  if (!items) return null;
  const targets = itemsAt(items, correction);
  const answered = itemsAt(
    facts.findings.filter(({ code }) => SETTLED.includes(code)),
    correction,
  );
  const unread = answered.find(({ code }) => code === "unread-value")?.source;
  const fresh = action === "add" && targets.length === 0 ? (unread ?? text.find(correction)) : null;
  if (targets.length === 0 && !fresh && !(unread && action === "dismiss")) return null;

  const kept =
    action === "dismiss"
      ? items.filter((item) => !targets.includes(item))
      : items.map((item) => (targets.includes(item) ? reviewed(item, correction) : item));
  const added = fresh ? [reviewed({ source: fresh, needsReview: false }, correction)] : [];
  const isRival = ({ code, related }: Finding): boolean =>
    (code === "conflicting-prices" || code === "contradictory-rules") &&
    itemsAt(
      related.map((source) => ({ source })),
      correction,
    ).length > 0;
  const findings = facts.findings.filter(
    (each) => !answered.includes(each) && !(action !== "confirm" && isRival(each)),
  );
  const source = unread ?? targets[0]?.source ?? null;
  if (action === "dismiss")
    findings.push(finding("dismissed", "info", message("dismissed", { reason: correction.reason }), source));
  const figures = { ...facts.figures, read: facts.figures.read + (unread ? 1 : 0) };
  const corrected = { ...facts, [list]: [...kept, ...added], findings, figures };
  return action === "dismiss" ? withRivalsCleared(corrected, facts.findings) : corrected;
}

/** Applies a log in order, but for what it takes back. `unplaced` are those whose figure is not among the facts. */
export function applyCorrections<Each extends Facts>(
  extracted: Each,
  corrections: Correction[],
  text: PrintedText,
): { facts: Each; unplaced: Correction[] } {
  const unplaced: Correction[] = [];
  let facts = extracted;
  for (const correction of standing(corrections)) {
    const corrected = applyOne(facts, correction, text);
    if (corrected) facts = corrected;
    else unplaced.push(correction);
  }
  return { facts, unplaced };
}

export const lostFinding = ({ place, quote, reason, at }: Correction): Finding =>
  finding(
    "correction-not-applied",
    "warning",
    message("correction-not-applied", { on: at.slice(0, 10), reason, quote: quote.slice(0, 80), place }),
    null,
  );

/** Reads a document's facts, under a person's word on its header if there is one. */
export type Extract = (document: Document, stated?: Premises) => Decision;

const premisesOf = ({ activity, validity, relations }: Decision): string =>
  JSON.stringify([
    activity,
    validity.from,
    validity.to,
    ...["amends", "repeals"].map((type) => relations.some((each) => each.type === type)),
  ]);

/** Whether a change of the header changes how the rest is read. */
export const readsOtherwise = (before: Decision, after: Decision): boolean => premisesOf(before) !== premisesOf(after);

/** A freshly extracted decision with its history of corrections. None is dropped without a finding. */
export function withCorrections(
  extracted: Decision,
  corrections: Correction[],
  document: () => Document,
  extract: Extract,
): Decision {
  const applied = (base: Decision): { facts: Decision; unplaced: Correction[] } =>
    applyCorrections(
      base,
      corrections.filter((each) => !each.inAmendedText),
      new PrintedText(() => document().blocks, base),
    );
  const first = applied(extracted);
  const { id, activity, validity, relations } = extracted;
  const { facts, unplaced } = readsOtherwise(extracted, first.facts)
    ? applied({ ...extract(document(), first.facts), id, activity, validity, relations })
    : first;
  const lost = unplaced.map(lostFinding);
  return lost.length === 0 ? facts : { ...facts, findings: [...facts.findings, ...lost] };
}
