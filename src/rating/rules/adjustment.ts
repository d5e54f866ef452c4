import { Exact } from "../../../base/exact.ts";
import type { ChargeName, Measure } from "../../../base/kinds.ts";
import type { Message } from "../../../base/message.ts";
import { message } from "../../../base/message.ts";
import type { Period } from "../../../base/period.ts";
import { daysIn } from "../../../base/period.ts";
import type { Amount, Effect, EffectOf } from "../../../schemas/composed.ts";
import type { Composed, Rule } from "../../../schemas/rule.ts";
import type { Rating, Span } from "../context.ts";
import { cite, noteReview } from "../context.ts";
import { shown } from "../line.ts";
import { isMonthly, rulesOn } from "./in-force.ts";
import { amountIn, inputFor, monthOf, neededBy } from "./measures.ts";

/**
 * The rules that bear on one line, and the steps that they have taken. They apply in this order: waive; take another's
 * price; on the quantity take, round, tolerate, floor, cap; on the amount blocks, add, scale, then floor, cap, round.
 */
export class Adjustment {
  readonly rules: Composed[];
  readonly steps: Message[] = [];
  readonly part: Composed["part"];
  readonly span: Span;
  readonly rating: Rating;

  constructor(charge: ChargeName | null, part: Composed["part"], span: Span, rating: Rating) {
    this.rules = rulesOn(charge, part, span);
    this.part = part;
    this.span = span;
    this.rating = rating;
  }

  /** The rules with one kind of effect on one of the quantities; null stands for the amount. */
  doing<Name extends Effect["does"]>(
    does: Name,
    ...quantities: (Measure | null)[]
  ): (Composed & { effect: EffectOf<Name> })[] {
    return this.rules.filter(
      (rule): rule is Composed & { effect: EffectOf<Name> } =>
        rule.effect.does === does && (quantities.length === 0 || quantities.includes(rule.quantity)),
    );
  }

  /** Notes what a rule did, if anything, and gives the new value. */
  step(rule: Rule, from: Exact, to: Exact): Exact {
    if (!from.eq(to))
      this.steps.push(message("rule-step", { rule, from: shown(from), to: shown(to), clause: cite(rule) }));
    if (!from.eq(to)) noteReview(cite(rule), rule, this.rating.notes);
    return to;
  }

  amountIn(amount: Amount, rule: Rule): Exact {
    const value = amountIn(amount, this.span, this.rating);
    if (value) return value;
    throw neededBy(rule, (amount.of && inputFor(amount.of)) ?? "breaker");
  }

  /** The part of what a rule counts per month, period or year that falls to some days. */
  shareOf(rule: Composed, days: Period): Exact {
    const { request, notes } = this.rating;
    const isYear = daysIn(request) >= 365 && daysIn(request) <= 366;
    if (rule.per === "year" && !isYear) notes.warn(message("year-shared-by-days", { clause: cite(rule) }));
    const whole =
      rule.per === "month"
        ? daysIn(monthOf(this.span, this.rating))
        : rule.per === "period" || isYear
          ? daysIn(request)
          : 365;
    return new Exact(daysIn(days)).div(whole);
  }

  /** Equal for two spans whose days can share a line. */
  get key(): string {
    if (this.rules.length === 0) return "";
    const month = this.rules.some(isMonthly) ? this.span.period.from.slice(0, 7) : "";
    return JSON.stringify([
      month,
      this.rules.filter(({ effect }) => effect.does !== "bill").map(({ effect, quantity }) => [effect, quantity]),
    ]);
  }
}
