import type { UrsoError } from "../../../base/errors.ts";
import { Exact } from "../../../base/exact.ts";
import type { Measure } from "../../../base/kinds.ts";
import { message } from "../../../base/message.ts";
import type { Day, Period } from "../../../base/period.ts";
import { daysIn, daysInMonth, monthsOf } from "../../../base/period.ts";
import type { Amount } from "../../../schemas/composed.ts";
import type { InputName } from "../../../schemas/inputs.ts";
import type { Rule } from "../../../schemas/rule.ts";
import type { Rating, Span } from "../context.ts";
import { cite, missing } from "../context.ts";
import { mrkOf, rkOf } from "../limits.ts";
import { peakIn, usedIn } from "../usage.ts";

// The quantities that rules name, as the request gives them for one month of the bill.

/** The bill's part of the calendar month in which a span starts. */
export const monthOf = ({ period }: Pick<Span, "period">, { request }: Rating): Period =>
  monthsOf(request).find(({ to }) => to >= period.from) ?? period;

const exactOr = (value: string | number | undefined): Exact | null => (value === undefined ? null : new Exact(value));

function tangentIn(month: Period, rating: Rating): Exact | null {
  const [kvarh, kwh] = [usedIn(month, "kvarh", rating), usedIn(month, "kwh", rating)];
  return kvarh && kwh?.gt(0) ? kvarh.div(kwh).toDecimalPlaces(3) : null;
}

function yearlyKwhOf(rating: Rating): Exact | null {
  const { request, notes } = rating;
  if (request.yearlyKwh) return new Exact(request.yearlyKwh);
  const kwh = usedIn(request, "kwh", rating)?.times(365).div(daysIn(request)) ?? null;
  if (kwh) notes.assume(message("year-by-period", { mwh: kwh.div(1000).toFixed(1) }));
  return kwh;
}

/**
 * The RK billed for the month before a trial month. Each trial month is billed on its peak and at least as the one
 * before, so that is the highest peak of the trial so far. What is not known counts as nothing, and the bill says so.
 */
function earlierRkOf(span: Span, { request, whole, notes }: Rating): Exact {
  const known = request.history ?? request.readings;
  const isInTrial = (day: Day): boolean => (request.trialSince ?? whole.from) <= day;
  const firstDay = `${span.period.from.slice(0, 8)}01`;
  const peaks = known.flatMap(({ to, peak }) => (peak && to < firstDay && isInTrial(to) ? peak : []));
  if (peaks.length === 0 && request.earlierRk === undefined) notes.assume(message("earlier-rk-unknown"));
  return Exact.max(request.earlierRk ?? 0, ...peaks);
}

/** Null where the request does not give the quantity. Where no RK is agreed, MRK stands for it. */
export function measureOf(name: Measure, span: Span, rating: Rating): Exact | null {
  const { request } = rating;
  const month = monthOf(span, rating);
  switch (name) {
    case "kwh":
    case "vt":
    case "nt":
    case "kvarh":
      return usedIn(month, name, rating);
    case "kvarhSupplied":
      return usedIn(month, name, rating) ?? new Exact(0);
    case "periodKwh":
      return usedIn(request, "kwh", rating);
    case "yearlyKwh":
      return yearlyKwhOf(rating);
    case "peak":
      return peakIn(month, rating);
    case "rk":
      return rkOf(span, rating) ?? mrkOf(span, rating);
    case "mrk":
      return mrkOf(span, rating);
    case "rkExcess":
    case "mrkExcess": {
      const peak = peakIn(month, rating);
      const limit = peak && measureOf(name === "rkExcess" ? "rk" : "mrk", span, rating);
      return peak && limit ? Exact.max(0, peak.minus(limit)) : new Exact(0);
    }
    case "earlierRk":
      return earlierRkOf(span, rating);
    case "installedKw":
      return exactOr(
        request.installedKw ?? request.feedInMrk ?? (request.variant === "feed-in" ? request.mrk : undefined),
      );
    case "amperes":
      return exactOr(request.breaker?.amps);
    case "watts":
    case "transformer":
      return exactOr(request[name]);
    case "utilisation":
      if (request.utilisation === undefined) rating.notes.assume(message("base-rate-billed"));
      return new Exact(request.utilisation ?? 0);
    case "tg":
      return tangentIn(month, rating);
    case "cosPhi":
      return tangentIn(month, rating)?.pow(2).plus(1).pow(-0.5).toDecimalPlaces(2) ?? null;
    case "days":
      return new Exact(daysIn(month));
    case "periodDays":
      return new Exact(daysIn(request));
    case "months":
      return new Exact(daysIn(month)).div(daysInMonth(month.from));
  }
}

export function amountIn({ value, of, hours = 1 }: Amount, span: Span, rating: Rating): Exact | null {
  return of ? (measureOf(of, span, rating)?.times(value).times(hours) ?? null) : new Exact(value);
}

const INPUTS: Partial<Record<Measure, InputName>> = {
  kwh: "kwh",
  periodKwh: "kwh",
  yearlyKwh: "yearlyKwh",
  vt: "vt",
  nt: "nt",
  peak: "peak",
  rk: "rk",
  mrk: "mrk",
  installedKw: "point",
};

/** The input to ask for. A point without a breaker, a transformer or a reactive reading simply has none. */
export const inputFor = (name: Measure): InputName | undefined => INPUTS[name];

export const neededBy = (rule: Rule, input: InputName): UrsoError =>
  missing(input, message("rule-needs-input", { clause: cite(rule) }));

const MONTHLY: (Measure | undefined)[] = [
  "kwh",
  "vt",
  "nt",
  "peak",
  "kvarh",
  "kvarhSupplied",
  "tg",
  "cosPhi",
  "rkExcess",
  "mrkExcess",
  "days",
  "months",
  "earlierRk",
];

export const variesByMonth = (name: Measure | undefined): boolean => MONTHLY.includes(name);
