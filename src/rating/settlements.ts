import { Exact, sum } from "../../base/exact.ts";
import { sameCode } from "../../base/identity.ts";
import type { Message } from "../../base/message.ts";
import { formula, joined, message } from "../../base/message.ts";
import type { Period } from "../../base/period.ts";
import { addDays, daysIn, monthsOf, overlap, yearOf } from "../../base/period.ts";
import type { BillLine } from "../../schemas/bill.ts";
import type { MeterReading, RatingRequest } from "../../schemas/inputs.ts";
import type { Rule, RuleOf } from "../../schemas/rule.ts";
import type { Rating, Span } from "./context.ts";
import { cite, missing, missingFact, ruleOf } from "./context.ts";
import { contractOn } from "./contract.ts";
import type { Charge } from "./line.ts";
import { nameOf, shown } from "./line.ts";
import { peakIn, usedIn } from "./usage.ts";

// Days that are billed again on another tariff: a year that fails its tariff's test, or a tariff used without right.

/** The lines of some days, by the rules of a plain bill. */
export type Rate = (request: RatingRequest) => BillLine[];

const SETTLED: BillLine["component"][] = ["fixed", "capacity", "distribution", "losses", "supply"];

function over(request: RatingRequest, days: Period): RatingRequest {
  const readings = (request.history ?? request.readings).filter((reading) => overlap(reading, days));
  return { ...request, ...days, readings };
}

const covers = (readings: MeterReading[], days: Period): boolean =>
  readings.reduce(
    (count, reading) => count + daysIn(overlap(reading, days) ?? { from: days.from, to: addDays(days.from, -1) }),
    0,
  ) === daysIn(days);

/** For each charge, what the days come to anew less what they came to. */
function differences(
  billed: BillLine[],
  due: BillLine[],
  days: Period,
  tariff: string,
  clause: Message | null,
): Charge[] {
  return SETTLED.flatMap((component): Charge[] => {
    const [before, after] = [billed, due].map((lines) => lines.filter((line) => line.component === component)) as [
      BillLine[],
      BillLine[],
    ];
    const [was, is] = [before, after].map((lines) => sum(lines.map(({ amount }) => amount))) as [Exact, Exact];
    const { price, quantity, quantityUnit } = after[0] ?? before[0] ?? {};
    if (is.eq(was) || !price) return [];
    const working = joined(
      after.map(({ arithmetic }) => arithmetic),
      " + ",
    );
    return [
      {
        component,
        description: nameOf(component, message("billed-again", { tariff })),
        from: days.from,
        to: days.to,
        quantity: quantity ?? "0",
        quantityUnit: quantityUnit ?? "",
        price: price as Charge["price"],
        arithmetic: message("settled", {
          working: after.length > 0 ? working : formula`0`,
          due: is.toFixed(2),
          billed: was.toFixed(2),
          clause,
        }),
        exact: is.minus(was),
        settles: true,
      },
    ];
  });
}

interface Verdict {
  passes: boolean;
  working: Message;
}

function seasonalVerdict(rule: RuleOf<"seasonal-test">, year: RatingRequest, rating: Rating): Verdict | null {
  if (year.readings.some(({ from, to }) => from.slice(0, 7) !== to.slice(0, 7))) return null;
  const months = monthsOf(year)
    .map((month) => usedIn(month, "kwh", { ...rating, request: year }) ?? new Exact(0))
    .sort((a, b) => b.cmp(a));
  const [top, all] = [sum(months.slice(0, rule.months)), sum(months)];
  const percent = all.isZero() ? new Exact(100) : top.div(all).times(100);
  return { passes: percent.gte(rule.percent), working: formula`${top} kWh / ${all} kWh = ${percent.toFixed(2)} %` };
}

/** A new station is first judged after its first whole year, over all its days so far. */
function utilisationVerdict(rule: RuleOf<"utilisation-test">, year: RatingRequest, rating: Rating): Verdict | null {
  const { openedOn } = year;
  const isNew = openedOn !== undefined && yearOf(openedOn) === yearOf(year.from) - 1 && !openedOn.endsWith("-01-01");
  const since = isNew ? over(year, { from: openedOn, to: year.to }) : year;
  const rks = monthsOf(year).map(({ from }) => contractOn(year, from).rk);
  if (isNew && !covers(since.readings, since))
    throw missingFact("readings", message("readings-since-opening", { on: openedOn, clause: cite(rule) }));
  if (rks.includes(undefined)) return null;
  const [kwh, rk] = [
    usedIn(since, "kwh", { ...rating, request: since }) ?? new Exact(0),
    sum(rks as string[]).div(rks.length),
  ];
  const days = 365 + daysIn(since) - daysIn(year);
  const share = rk.isZero() ? new Exact(0) : kwh.div(rk.times(days * 24));
  return {
    passes: share.gt(rule.above),
    working: formula`${shown(kwh)} kWh / (${shown(rk)} kW × ${days} × 24 h) = ${share.toFixed(4)}`,
  };
}

function rebilledYear(
  year: RatingRequest,
  { tariff, rkMonths, onPeak, leastPercentOfMrk, ...rule }: RuleOf<"rebill-failed-test">,
  rating: Rating,
): RatingRequest {
  const changes = monthsOf(year).map((month) => {
    const { rk, mrk, breaker, trialOperation } = contractOn(year, month.from);
    const peak = onPeak ? peakIn(month, { ...rating, request: year }) : null;
    if (onPeak && !peak) throw missingFact("readings[].peak", message("rule-needs-input", { clause: cite(rule) }));
    if (leastPercentOfMrk && !mrk) throw missing("mrk", message("rule-needs-input", { clause: cite(rule) }));
    const kw = peak ? Exact.max(peak, new Exact(mrk ?? 0).times(leastPercentOfMrk ?? 0).div(100)).toString() : rk;
    // The RK that a rule sets need not keep within the limits of one that is agreed.
    return { from: month.from, rk: kw, mrk: trialOperation ? mrk : undefined, breaker, trialOperation };
  });
  const readings = year.readings.map(({ peak, ...reading }) =>
    contractOn(year, reading.from).trialOperation ? { ...reading, peak } : reading,
  );
  return { ...year, tariff, rkMonths: rkMonths ?? year.rkMonths, changes, readings };
}

/** The year's test, on the bill that ends the year. */
function yearSettlement(span: Span, rating: Rating, rate: Rate): Charge[] {
  const { request, notes } = rating;
  const [test, rebill] = [
    ruleOf(span, "seasonal-test") ?? ruleOf(span, "utilisation-test"),
    ruleOf(span, "rebill-failed-test"),
  ];
  if (!test) return [];
  const said = { rule: test as Rule, clause: cite(test) };
  const number = yearOf(span.period.to);
  const { openedOn = "" } = request;
  const opensWithin = openedOn > `${number}-01-01`;
  const year = over(request, { from: opensWithin ? openedOn : `${number}-01-01`, to: `${number}-12-31` });
  const isDue = span.period.to === year.to && !(opensWithin && test.kind === "utilisation-test");
  const isKnown =
    isDue &&
    covers(year.readings, year) &&
    monthsOf(year).every(({ from }) => sameCode(contractOn(year, from).tariff ?? "", span.tariff?.code ?? ""));
  const verdict = isKnown
    ? test.kind === "seasonal-test"
      ? seasonalVerdict(test, year, rating)
      : utilisationVerdict(test, year, rating)
    : null;
  if (!verdict) {
    // A bill for the whole year is expected to be final.
    if (isDue && request.from <= year.from) notes.warn(message("year-test-needs-months", said));
    else notes.assume(message("year-test-taken-as-met", said));
    return [];
  }
  notes.assume(message("year-test", { ...said, ...verdict }));
  if (verdict.passes) return [];
  if (!rebill) notes.warn(message("year-test-failed", said));
  return rebill
    ? differences(rate(year), rate(rebilledYear(year, rebill, rating)), year, rebill.tariff, cite(rebill))
    : [];
}

function wrongTariffSettlement(span: Span, { request, notes }: Rating, rate: Rate): Charge[] {
  if (!request.rebill) return [];
  const { tariff, variant, from = request.from, to = request.to } = request.rebill;
  // It is settled once: on the bill that holds its last day, or the day after it.
  if (to > request.to || to < addDays(request.from, -1)) return [];
  const [days, rule] = [over(request, { from, to }), ruleOf(span, "rebill-wrong-tariff")];
  if (!covers(days.readings, days))
    throw missingFact("readings", message("readings-to-rebill", { days: { from, to } }));
  if (!rule) notes.warn(message("no-rule-to-rebill"));
  const changes = days.changes?.map(({ tariff: _tariff, variant: _variant, ...change }) => change);
  return differences(rate(days), rate({ ...days, tariff, variant, changes }), days, tariff, rule ? cite(rule) : null);
}

/** `rating` has the whole request, with all its changes, and the spans of all its days. */
export function settlements(rating: Rating, rate: Rate): Charge[] {
  const ends = rating.spans.filter(({ period }, at, all) => at === all.length - 1 || period.to.endsWith("-12-31"));
  const last = ends.at(-1);
  return [
    ...ends.flatMap((span) => yearSettlement(span, rating, rate)),
    ...(last ? wrongTariffSettlement(last, rating, rate) : []),
  ];
}
