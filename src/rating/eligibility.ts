import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { message } from "../../base/message.ts";
import { daysIn, yearOf } from "../../base/period.ts";
import { rulesOf } from "../../base/select.ts";
import type { Condition } from "../../schemas/tariff.ts";
import type { Rating, Span } from "./context.ts";
import { cite, ruleOf } from "./context.ts";
import { kwhOf } from "./usage.ts";

// Whether a point may have its tariff.

export function failsYearlyLimit(condition: Condition, kwh: Exact): boolean {
  if (condition.kind === "yearly-kwh-below") return kwh.gte(condition.kwh);
  return condition.kind === "yearly-kwh-at-most" && kwh.gt(condition.kwh);
}

/** Refuses a tariff that a rule forbids the point, and warns where the operator may bill it again. */
export function checkEligibility(span: Span, { request, whole, notes }: Rating): void {
  const { tariff } = span;
  if (!tariff) return;
  for (const rule of rulesOf(span.rules, "needs-tariff"))
    if (!rule.among.includes(tariff.code))
      throw new UrsoError(
        "cannot-rate",
        message("tariff-not-allowed", { tariff: tariff.code, rule, clause: cite(rule) }),
      );
  const household = ruleOf(span, "counts-as-household");
  if (household && tariff.customer === "business")
    notes.warn(message("rule-applied", { rule: household, clause: cite(household) }));
  const yearly =
    request.yearlyKwh === undefined
      ? daysIn(whole) <= 366
        ? kwhOf(request.readings)
        : null
      : new Exact(request.yearlyKwh);
  for (const condition of tariff.conditions) {
    const named = { tariff: tariff.code, clause: cite(condition) };
    if (
      condition.kind === "max-days" &&
      [whole, ...(request.earlierConnections ?? [])].some((days) => daysIn(days) > condition.days)
    )
      notes.warn(message("too-many-days", { ...named, days: condition.days }));
    if (yearly && "kwh" in condition && failsYearlyLimit(condition, yearly))
      notes.warn(message("too-much-energy", { ...named, ceiling: condition }));
    if (condition.kind !== "max-connections") continue;
    const earlier = request.earlierConnections?.filter(
      ({ to }) => yearOf(to) === yearOf(whole.from) && to < whole.from,
    ).length;
    if (earlier === undefined) notes.assume(message("connections-unknown", { ...named, most: condition.perYear }));
    else if (earlier >= condition.perYear)
      notes.warn(message("too-many-connections", { ...named, most: condition.perYear, nth: earlier + 1 }));
  }
}
