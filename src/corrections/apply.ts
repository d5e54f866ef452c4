import { placeOf } from "../../base/identity.ts";
import { message } from "../../base/message.ts";
import { finding } from "../../extractors/finding.ts";
import type { Correction } from "../../schemas/correction.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Fact, Review, Source } from "../../schemas/source.ts";
import { settled } from "./settled.ts";

type Facts = Partial<Decision> & Pick<Decision, "findings" | "figures">;
type Sourced = { source: Source | null };

/** Findings that an analyst's word on the figure settles. */
const SETTLED = ["unread-value", "doubtful-value", "conflicting-prices", "contradictory-rules", "doubtful-validity"];

/** The items printed at the correction's place. If a new reader moved it, the only place with the same words. */
function itemsAt<Item extends Sourced>(
  items: Item[],
  { place, quote, document }: Pick<Correction, "place" | "quote" | "document">,
): Item[] {
  const quoted = items.filter(
    ({ source }) => source && source.quote === quote && (source.document ?? document) === document,
  );
  const placed = quoted.filter(({ source }) => source && placeOf(source) === place);
  const isInOnePlace = new Set(quoted.map(({ source }) => source && placeOf(source))).size === 1;
  // In a consolidated text, the corrected place may have been amended away; its words elsewhere are another figure.
  return placed.length > 0 || !isInOnePlace || quoted[0]?.source?.document ? placed : quoted;
}

function reviewed<Item extends Omit<Fact, "source">>(fact: Item, { action, fields, reason, by, at }: Correction): Item {
  const before = Object.fromEntries(
    Object.keys(fields).map((name) => [name, (fact as Record<string, unknown>)[name] ?? null]),
  );
  const kept = fact.review && (action === "confirm" || fact.review.action === "add") ? fact.review.action : action;
  const review: Review = {
    action: kept as Review["action"],
    printed: kept === "add" ? {} : { ...before, ...fact.review?.printed },
    reason,
    by,
    at,
  };
  return { ...fact, ...fields, needsReview: false, review };
}

function applyOne<Each extends Facts>(facts: Each, correction: Correction): Each | null {
  const { list, action } = correction;
  if (list === "sentences") return settled(facts, correction);
  if (list === "validity" || list === "entity") {
    const fact = facts[list];
    const findings = facts.findings.filter(({ code }) => !code.endsWith(list));
    return fact ? { ...facts, [list]: reviewed(fact, correction), findings } : null;
  }
  const items: Fact[] = facts[list] ?? [];
  const targets = itemsAt(items, correction);
  const answered = itemsAt(
    facts.findings.filter(({ code }) => SETTLED.includes(code)),
    correction,
  );
  const unread = answered.find(({ code }) => code === "unread-value")?.source;
  if (targets.length === 0 && !(unread && (action === "add" || action === "dismiss"))) return null;

  const kept =
    action === "dismiss"
      ? items.filter((item) => !targets.includes(item))
      : items.map((item) => (targets.includes(item) ? reviewed(item, correction) : item));
  const added =
    unread && action === "add" && targets.length === 0
      ? [reviewed({ source: unread, needsReview: false }, correction)]
      : [];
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
  return {
    ...facts,
    [list]: [...kept, ...added],
    findings,
    figures: { ...facts.figures, read: facts.figures.read + (unread ? 1 : 0) },
  };
}

/** Applies corrections in order. `unplaced` are those whose figure is not among the facts. */
export function applyCorrections<Each extends Facts>(
  extracted: Each,
  corrections: Correction[],
): { facts: Each; unplaced: Correction[] } {
  const unplaced: Correction[] = [];
  let facts = extracted;
  for (const correction of corrections) {
    const corrected = applyOne(facts, correction);
    if (corrected) facts = corrected;
    else unplaced.push(correction);
  }
  return { facts, unplaced };
}

/** A freshly extracted decision with its history of corrections. None is dropped without a finding. */
export function withCorrections(extracted: Decision, corrections: Correction[]): Decision {
  const { facts, unplaced } = applyCorrections(extracted, corrections);
  const lost = unplaced.map(({ quote, reason, at }) =>
    finding(
      "correction-not-applied",
      "warning",
      message("correction-not-applied", { on: at.slice(0, 10), reason, quote: quote.slice(0, 80) }),
      null,
    ),
  );
  return { ...facts, findings: [...facts.findings, ...lost] };
}
