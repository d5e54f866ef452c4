import { Exact, sum } from "../../base/exact.ts";
import type { Message } from "../../base/message.ts";
import { formula, message } from "../../base/message.ts";
import { daysIn, daysInMonth, isLeapYear, isWholeMonth, monthsOf, type Period, yearOf } from "../../base/period.ts";
import { rulesOf } from "../../base/select.ts";
import { isNarrower } from "../../schemas/precedence.ts";
import { cite, type Rating, ruleOf, type Span } from "./context.ts";
import { shown } from "./line.ts";
import type { Adjustment } from "./rules/adjustment.ts";

export interface Months {
  count: Exact;
  working: Message;
}

/** Equal for two spans that count months alike. */
export const prorationKey = ({ rules }: Span): string =>
  rules
    .map((rule) =>
      rule.kind === "daily-proration"
        ? `${rule.appliesTo}${rule.daysPerYear}${rule.daysPerLeapYear}`
        : rule.kind.includes("month") || rule.kind.includes("proration")
          ? rule.kind
          : "",
    )
    .join("");

/** How many monthly payments a period is worth, by its document's rule. */
export function monthsIn(period: Period, span: Span, { request, whole: days, notes }: Rating): Months {
  const daily = rulesOf(span.rules, "daily-proration");
  const narrowest = daily.filter((each) => !daily.some((other) => isNarrower(other, each)));
  const rule = narrowest.find(({ appliesTo }) => appliesTo === "incomplete-months") ?? narrowest[0];
  const isBilledMonthly = ruleOf(span, "calendar-month-billed-whole") && isWholeMonth(days) && !request.isReadYearly;
  const keepsWholeMonths = rule?.appliesTo !== "every-day" || isBilledMonthly;
  const months = monthsOf(period);
  const parts = keepsWholeMonths ? months.filter((month) => !isWholeMonth(month)) : months;
  const whole = months.length - parts.length;

  const everyDay = daily.find(({ appliesTo }) => appliesTo === "every-day");
  if (whole > 0 && rule && everyDay && rule !== everyDay) {
    notes.assume(
      message("whole-months-whole", { whole: cite(rule), daily: cite(everyDay), days: everyDay.daysPerYear }),
    );
  }
  if (!rule && parts.length > 0) {
    const proportional = ruleOf(span, "proportional-proration");
    if (proportional) notes.assume(message("proportional-part", { clause: cite(proportional) }));
    else notes.warn(message("no-proration-rule"));
  }

  const daysByDivisor = new Map<number, number>();
  for (const part of parts) {
    const divisor = rule
      ? isLeapYear(yearOf(part.from))
        ? rule.daysPerLeapYear
        : rule.daysPerYear
      : daysInMonth(part.from);
    daysByDivisor.set(divisor, (daysByDivisor.get(divisor) ?? 0) + daysIn(part));
  }
  const shares = [...daysByDivisor].map(([divisor, days]) => ({
    count: new Exact(rule ? days * 12 : days).div(divisor),
    working: rule ? message("days-of-year", { days, divisor }) : formula`${days}/${divisor}`,
  }));
  const terms = [...(whole > 0 ? [formula`${whole}`] : []), ...shares.map(({ working }) => working)];
  const working =
    shares.length === 0 ? message("whole-months", { months: whole }) : message("part-months", { shares: terms });
  return { count: sum(shares.map(({ count }) => count)).plus(whole), working };
}

/** The same, unless a rule says what a month counts as. Such a rule's line holds one month. */
export function billedMonths(period: Period, adjustment: Adjustment): Months {
  const { span, rating } = adjustment;
  const [rule] = adjustment.doing("take", "months");
  if (!rule) return monthsIn(period, span, rating);
  const count = adjustment.amountIn(rule.effect.from, rule).times(adjustment.shareOf(rule, period));
  return { count, working: formula`${shown(count)} (${cite(rule)})` };
}
