import { placeOf } from "../../base/identity.ts";
import type { Correction } from "../../schemas/correction.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Fact, Review, Source } from "../../schemas/source.ts";

/** A document's facts, or those of a consolidated text, which has no header. */
export type Facts = Partial<Decision> & Pick<Decision, "findings" | "figures">;
type Sourced = { source: Source | null };

/** The items printed at the correction's place. If a new reader moved it, the only place with the same words. */
export function itemsAt<Item extends Sourced>(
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

export function reviewed<Item extends Omit<Fact, "source">>(
  fact: Item,
  { action, fields, reason, by, at }: Correction,
): Item {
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
