import { Exact, sum } from "../../schemas/exact.ts";
import { daysIn, daysInMonth, isLeapYear, isWholeMonth, monthsOf, type Period, yearOf } from "../../schemas/period.ts";
import { rulesOf } from "../../schemas/rule.ts";
import { cite, type Rating, ruleOf, type Span } from "./context.ts";

export interface Months {
  count: Exact;
  working: string;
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
export function monthsIn(period: Period, span: Span, { request, notes }: Rating): Months {
  const daily = rulesOf(span.rules, "daily-proration");
  const rule = daily.find(({ appliesTo }) => appliesTo === "incomplete-months") ?? daily[0];
  const isBilledMonthly = ruleOf(span, "calendar-month-billed-whole") && isWholeMonth(request);
  const keepsWholeMonths = rule?.appliesTo !== "every-day" || isBilledMonthly;
  const months = monthsOf(period);
  const parts = keepsWholeMonths ? months.filter((month) => !isWholeMonth(month)) : months;
  const whole = months.length - parts.length;

  const everyDay = daily.find(({ appliesTo }) => appliesTo === "every-day");
  if (whole > 0 && rule && everyDay && rule !== everyDay) {
    notes.assume(
      `Whole calendar months are billed whole (${cite(rule)}), though ${cite(everyDay)} bills every day at 12/${everyDay.daysPerYear}.`,
    );
  }
  if (!rule && parts.length > 0) {
    const proportional = ruleOf(span, "proportional-proration");
    if (proportional)
      notes.assume(`A "proportional part" of a month (${cite(proportional)}) is its days over that month's days.`);
    else notes.warn("No rule for a part of a month was found; it is billed as its days over that month's days.");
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
    working: rule ? `${days} days × 12/${divisor}` : `${days}/${divisor}`,
  }));
  const terms = [...(whole > 0 ? [String(whole)] : []), ...shares.map(({ working }) => working)];
  const working = shares.length === 0 ? `${whole} month${whole === 1 ? "" : "s"}` : `(${terms.join(" + ")}) months`;
  return { count: sum(shares.map(({ count }) => count)).plus(whole), working };
}
