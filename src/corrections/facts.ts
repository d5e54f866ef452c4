import { placeOf } from "../../base/identity.ts";
import type { Correction } from "../../schemas/correction.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Price } from "../../schemas/price.ts";
import type { Fact, Review, Source } from "../../schemas/source.ts";

/** A document's facts, or those of a consolidated text, which has no header. */
export type Facts = Partial<Decision> & Pick<Decision, "findings" | "figures">;
type Sourced = { source: Source | null };

/** The items printed at the correction's place. If a new reader moved it, the only place with the same words. */
export function itemsAt<Item extends Sourced>(
  items: Item[],
  { place, quote, document }: Pick<Correction, "place" | "quote" | "document">,
): Item[] {
  // An amendment may change other words of the sentence that a corrected price stands in.
  const stillPrints = (item: Item): boolean => {
    const { source, value, review } = item as Item & Partial<Price>;
    const printed = String(review?.printed.value ?? value).replace(".", ",");
    return source?.document !== undefined && placeOf(source) === place && quote.replaceAll(" ", "").includes(printed);
  };
  const quoted = items.filter(
    (item) =>
      item.source &&
      (item.source.document ?? document) === document &&
      (item.source.quote === quote || stillPrints(item)),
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

const placesOf = ({ source, related }: Finding): string[] =>
  [source ?? [], related].flat().map((each) => `${each.document} ${placeOf(each)}`);

/** A price that was in doubt only for its rival is sound once that conflict is gone. `before` are the findings with it. */
export function withRivalsCleared<Each extends Facts>(facts: Each, before: Finding[]): Each {
  const ended = before
    .filter((each) => each.code === "conflicting-prices" && !facts.findings.includes(each))
    .flatMap(placesOf);
  const doubted = facts.findings
    .filter(({ code }) => code === "conflicting-prices" || code === "doubtful-value")
    .flatMap(placesOf);
  const isCleared = ({ source }: Price): boolean =>
    [`${source.document} ${placeOf(source)}`].some((at) => ended.includes(at) && !doubted.includes(at));
  return ended.length === 0
    ? facts
    : { ...facts, prices: facts.prices?.map((price) => (isCleared(price) ? { ...price, needsReview: false } : price)) };
}
