import type { ChargeName, Measure } from "../../../base/kinds.ts";
import type { Day } from "../../../base/period.ts";
import { addDays, cutAt, monthsOf } from "../../../base/period.ts";
import { serves } from "../../../base/select.ts";
import { covers, isNarrower, slotOf } from "../../../schemas/precedence.ts";
import type { Composed, Rule } from "../../../schemas/rule.ts";
import type { Rating, Span } from "../context.ts";
import { holds, isSteady, mayHave, neverHolds } from "./conditions.ts";
import { monthOf, variesByMonth } from "./measures.ts";

// Narrows a span's rules to those that hold, cutting its days where the answer can change.

const ENERGIES: (Measure | null)[] = ["kwh", "vt", "nt", "kvarh", "kvarhSupplied", "months"];

/** Whether a rule's effect must be worked out for each calendar month by itself. */
export function isMonthly({ effect, quantity, per }: Composed): boolean {
  const amount =
    effect.does === "forgive"
      ? effect.than
      : "at" in effect
        ? effect.at
        : "upTo" in effect && effect.does === "tolerate"
          ? effect.upTo
          : "from" in effect
            ? effect.from
            : null;
  const isCounted = (amount !== null || effect.does === "block") && (quantity === null || ENERGIES.includes(quantity));
  return (isCounted && per === "month") || variesByMonth(amount?.of);
}

const weightOf = ({ tariffs, customer, when = [] }: Rule): number =>
  (tariffs.length > 0 ? 2 : customer ? 1 : 0) + 2 * when.length;

/** The rules that can bear on the bill, the narrowest first. */
function candidatesOf(span: Span, rating: Rating): Rule[] {
  const { tariff } = span;
  return span.rules
    .filter(
      (rule) =>
        (!tariff ||
          (serves(rule, tariff.code) && (!rule.customer || !tariff.customer || rule.customer === tariff.customer))) &&
        (rule.kind !== "composed" || mayHave(rule.charges, rating)) &&
        !rule.when?.some((test) => neverHolds(test, span, rating)),
    )
    .sort((a, b) => weightOf(b) - weightOf(a) || Number(isNarrower(b, a)) - Number(isNarrower(a, b)));
}

/** A span with all the rules of its terms, as spans in which every rule holds. */
export function withRulesInForce(whole: Span, rating: Rating): Span[] {
  const span = { ...whole, rules: candidatesOf(whole, rating) };
  const tests = span.rules.flatMap(({ when = [] }) => when);
  const isCut = !tests.every(isSteady) || span.rules.some((rule) => rule.kind === "composed" && isMonthly(rule));
  const starts = isCut
    ? [
        ...monthsOf(span.period).map(({ from }) => from),
        ...(rating.request.waivers ?? []).flatMap(boundariesOf),
        ...tests.flatMap((test) => (test.on === "day" ? boundariesOf(test) : [])),
      ]
    : [];
  if (!isCut && tests.length === 0) return [span];
  return cutAt(span.period, starts).map((period) => {
    const piece = { ...span, period };
    // Capacity and exceedance are a month's, so a waiver on any of its days bears on all of it.
    const month = { ...span, period: monthOf(piece, rating) };
    const isOfMonth = (rule: Rule): boolean =>
      rule.kind === "composed" &&
      rule.when?.some(({ on }) => on === "day") !== true &&
      rule.charges.some((each) => each === "capacity" || each.endsWith("exceedance"));
    return { ...piece, rules: span.rules.filter((rule) => holds(rule, isOfMonth(rule) ? month : piece, rating)) };
  });
}

export const boundariesOf = ({ from, to }: { from: Day | null; to: Day | null }): Day[] => [
  ...(from ? [from] : []),
  ...(to ? [addDays(to, 1)] : []),
];

function overrides(rule: Composed, other: Composed): boolean {
  const isFullPrice = rule.effect.does === "bill" && rule.effect.inFull === true && other.effect.does === "scale";
  const isCloser =
    isNarrower(rule, other) || (covers(other, rule) && rule.charges.length > 0 && other.charges.length === 0);
  return isCloser && (slotOf(rule) === slotOf(other) || isFullPrice);
}

/** The composed rules that decide a charge, or one part of it. */
export function rulesOn(charge: ChargeName | null, part: Composed["part"], { rules }: Span): Composed[] {
  const bearing = rules.filter(
    (rule): rule is Composed =>
      rule.kind === "composed" &&
      (rule.charges.length === 0 || rule.charges.some((each) => each === charge)) &&
      (!rule.part || rule.part === part),
  );
  return bearing.length < 2 ? bearing : bearing.filter((rule) => !bearing.some((other) => overrides(other, rule)));
}
