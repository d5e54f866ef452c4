import { Exact, sum } from "../../../base/exact.ts";
import { placeOf } from "../../../base/identity.ts";
import { joined, messageKey } from "../../../base/message.ts";
import type { Period } from "../../../base/period.ts";
import { addDays, daysIn, overlap } from "../../../base/period.ts";
import { convert } from "../../../base/unit.ts";
import type { Amount, EffectOf } from "../../../schemas/composed.ts";
import type { Composed } from "../../../schemas/rule.ts";
import type { Charge } from "../line.ts";
import { monthsIn } from "../proration.ts";
import { usedIn } from "../usage.ts";
import type { Adjustment } from "./adjustment.ts";
import { compares } from "./conditions.ts";
import { isMonthly } from "./in-force.ts";
import { rounded } from "./quantity.ts";

// Rules on what several lines come to together: a small amount let off, a floor, a cap, a rounding. They come last.

const totalOf = (lines: Charge[]): Exact => sum(lines.map(({ exact }) => exact));

function boundOf(
  rule: Composed,
  { value, ofCharges, currency }: Amount,
  group: Charge[],
  all: Charge[],
  adjustment: Adjustment,
): Exact {
  const days = {
    from: group[0]?.from ?? "",
    to:
      group
        .map(({ to }) => to)
        .sort()
        .at(-1) ?? "",
  };
  if (ofCharges) {
    const shares = all.flatMap((line) => {
      const shared = ofCharges.some((each) => each === line.component) && overlap(line, days);
      return shared ? shareOfLine(line, shared, adjustment) : [];
    });
    return sum(shares).times(value);
  }
  const amount = convert(value, `${currency ?? "EUR"}/month`, `${adjustment.rating.currency}/month`);
  // A bound on a monthly payment is prorated as the payment is.
  const months = rule.per === "month" && group.every((line) => line.months) ? group[0]?.months : undefined;
  return amount.times(months ?? adjustment.shareOf(rule, days));
}

function shareOfLine(line: Charge, days: Period, { span, rating }: Adjustment): Exact {
  if (daysIn(days) === daysIn(line)) return line.exact;
  const sizeOf = (period: Period): Exact =>
    line.quantityUnit.endsWith("months")
      ? monthsIn(period, span, rating).count
      : (usedIn(period, "kwh", rating) ?? new Exact(0));
  return sizeOf(line).isZero() ? new Exact(0) : line.exact.times(sizeOf(days)).div(sizeOf(line));
}

/** Brings the lines to a new total, each in proportion. */
function bring(group: Charge[], to: Exact, rule: Composed): void {
  const total = totalOf(group);
  for (const [index, line] of group.entries()) {
    const exact = total.isZero() ? (index === 0 ? to : total) : line.exact.times(to).div(total);
    line.exact = line.adjustment?.step(rule, line.exact, exact) ?? exact;
    line.arithmetic = joined([line.arithmetic, ...(line.adjustment?.steps.splice(0) ?? [])], "; ");
  }
}

function bounded(
  total: Exact,
  effect: EffectOf<"forgive" | "floor" | "cap" | "round">,
  boundAt: (amount: Amount) => Exact,
): Exact {
  switch (effect.does) {
    case "forgive":
      return compares(total, effect.is, boundAt(effect.than)) ? new Exact(0) : total;
    case "floor":
      return Exact.max(total, boundAt(effect.at));
    case "cap":
      return Exact.min(total, boundAt(effect.at));
    case "round":
      return rounded(total, effect);
  }
}

export function withBounds(charges: Charge[]): Charge[] {
  if (!charges.some(({ adjustment }) => adjustment)) return charges;
  const lines = charges.map((line) => ({ ...line }));
  for (const does of ["forgive", "floor", "cap", "round"] as const)
    for (const rule of new Set(lines.flatMap(({ adjustment }) => adjustment?.doing(does, null) ?? []))) {
      const bearing = lines.filter(({ adjustment }) => adjustment?.rules.includes(rule));
      const groupOf = ({ from }: Charge): string => (rule.per === "month" ? from.slice(0, 7) : "");
      for (const key of new Set(bearing.map(groupOf))) {
        const group = bearing.filter((line) => groupOf(line) === key);
        const [{ effect }, total] = [rule, totalOf(group)];
        const boundAt = (amount: Amount): Exact =>
          boundOf(rule, amount, group, lines, group[0]?.adjustment as Adjustment);
        const due = bounded(total, effect, boundAt);
        if (!due.eq(total)) bring(group, due, rule);
      }
    }
  return lines;
}

const placeKeyOf = ({ price: { source, value } }: Charge): string =>
  `${source?.document} ${source && placeOf(source)} ${value}`;

/** Joins the months that a rule counted one by one, and the days of several contracts if `isCut`, so that each price has one line and is rounded once. */
export function withMonthsJoined(charges: Charge[], isCut = false): Charge[] {
  const lines: Charge[] = [];
  for (const line of charges) {
    const isMonthsOfRun =
      !line.component.endsWith("exceedance") &&
      line.component !== "power-factor" &&
      (isCut || line.adjustment?.rules.some(isMonthly));
    const index = isMonthsOfRun
      ? lines.findIndex(
          (other) =>
            placeKeyOf(other) === placeKeyOf(line) &&
            messageKey(other.description) === messageKey(line.description) &&
            addDays(other.to, 1) === line.from,
        )
      : -1;
    const earlier = lines[index];
    if (!earlier) lines.push(line);
    else
      lines[index] = {
        ...earlier,
        to: line.to,
        quantity: new Exact(earlier.quantity).plus(line.quantity).toString(),
        // A month that rules have changed ends in their steps, which a plus would seem to add to.
        arithmetic: joined(
          [earlier.arithmetic, line.arithmetic],
          line.adjustment?.rules.some(isMonthly) ? " | " : " + ",
        ),
        exact: earlier.exact.plus(line.exact),
      };
  }
  return lines;
}
