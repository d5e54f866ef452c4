import { UrsoError } from "../../../base/errors.ts";
import { Exact } from "../../../base/exact.ts";
import type { Measure } from "../../../base/kinds.ts";
import { message } from "../../../base/message.ts";
import type { Amount, EffectOf } from "../../../schemas/composed.ts";
import type { Composed } from "../../../schemas/rule.ts";
import type { Rating, Span } from "../context.ts";
import { cite } from "../context.ts";
import { Adjustment } from "./adjustment.ts";
import { compares } from "./conditions.ts";
import { measureOf } from "./measures.ts";

// Rules on a quantity that a price is multiplied by: take another, round, tolerate, floor and cap.

const WAYS = { up: Exact.ROUND_UP, down: Exact.ROUND_DOWN, "half-up": Exact.ROUND_HALF_UP };

export const rounded = (value: Exact, { to, way }: EffectOf<"round">): Exact => value.toNearest(to, WAYS[way]);

/** The part of a counted bound that falls to a line. A power has no parts. */
export type Share = (rule: Composed) => Exact | number;

/** `given` may be absent where a rule takes another quantity in its place. */
export function takenQuantity(name: Measure, given: Exact | null, adjustment: Adjustment): Exact | null {
  const [rule] = adjustment.doing("take", name);
  if (!rule) return given;
  const taken = adjustment.amountIn(rule.effect.from, rule);
  return adjustment.step(rule, given ?? new Exact(0), taken);
}

export function billedQuantity(names: Measure[], given: Exact, adjustment: Adjustment, share: Share = () => 1): Exact {
  if (adjustment.rules.length === 0) return given;
  const bound = (amount: Amount, rule: Composed): Exact => adjustment.amountIn(amount, rule).times(share(rule));
  let value = given;
  for (const rule of adjustment
    .doing("take", ...names)
    .filter(({ quantity }) => quantity !== "rk")
    .slice(0, 1))
    value = adjustment.step(rule, value, bound(rule.effect.from, rule));
  for (const rule of adjustment.doing("round", ...names).slice(0, 1))
    value = adjustment.step(rule, value, rounded(value, rule.effect));
  for (const rule of adjustment.doing("tolerate", ...names))
    value = adjustment.step(rule, value, Exact.max(0, value.minus(bound(rule.effect.upTo, rule))));
  for (const rule of adjustment.doing("floor", ...names))
    value = adjustment.step(rule, value, Exact.max(value, bound(rule.effect.at, rule)));
  for (const rule of adjustment.doing("cap", ...names))
    value = adjustment.step(rule, value, Exact.min(value, bound(rule.effect.at, rule)));
  return value;
}

/** Refuses a contract that a rule does not allow. */
export function checkRequirements(span: Span, rating: Rating): void {
  const adjustment = new Adjustment(null, null, span, rating);
  for (const rule of adjustment.doing("require")) {
    const isGiven = rule.quantity !== "rk" || rating.request.rk !== undefined;
    const value = isGiven && rule.quantity ? measureOf(rule.quantity, span, rating) : null;
    if (value && !compares(value, rule.effect.is, adjustment.amountIn(rule.effect.than, rule)))
      throw new UrsoError(
        "cannot-rate",
        message("requirement-not-met", { rule, value: String(value), clause: cite(rule) }),
      );
  }
}
