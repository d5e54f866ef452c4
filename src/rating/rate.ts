import { UrsoError } from "../../base/errors.ts";
import { type Exact, sum } from "../../base/exact.ts";
import { sameCode } from "../../base/identity.ts";
import { message } from "../../base/message.ts";
import { addDays, daysIn, monthsOf, overlap, yearOf } from "../../base/period.ts";
import type { Bill, BillLine } from "../../schemas/bill.ts";
import type { RatingRequest } from "../../schemas/inputs.ts";
import type { Terms } from "../../schemas/terms.ts";
import { capacityCharges } from "./capacity.ts";
import { checkCharges, checkRequest } from "./checks.ts";
import { cite, Notes, type Rating, ruleOf } from "./context.ts";
import { contractOn, stretchesOf, withStandIns } from "./contract.ts";
import { checkEligibility } from "./eligibility.ts";
import { energyCharges } from "./energy.ts";
import { exceedanceCharges } from "./exceedance.ts";
import { feeCharges } from "./fees.ts";
import { fixedCharges, transformerCapacityCharges } from "./fixed.ts";
import { checkRk } from "./limits.ts";
import { type Charge, lineOf } from "./line.ts";
import { powerFactorCharges } from "./power-factor.ts";
import { reactiveCharges } from "./reactive.ts";
import { withBounds, withMonthsJoined } from "./rules/bounds.ts";
import { checkRequirements } from "./rules/quantity.ts";
import type { Rate } from "./settlements.ts";
import { settlements } from "./settlements.ts";
import { currencyFor, spansOf } from "./spans.ts";
import { kwhOf } from "./usage.ts";

/** A month's charges go with the contract of its last day. */
function monthlyCharges(rating: Rating): Charge[] {
  const { request, whole, spans, notes } = rating;
  return monthsOf(whole).flatMap((month) => {
    const span =
      month.to <= request.to && month.to >= request.from && spans.findLast(({ period }) => period.from <= month.to);
    if (!span) return [];
    const charges = [...exceedanceCharges(month, span, rating), ...powerFactorCharges(month, span, rating)];
    if (charges.length > 0 && span.period.from > month.from) notes.assume(message("month-follows-last-day"));
    return charges;
  });
}

type Setting = Omit<Rating, "request" | "spans">;

function withSpans(terms: Terms[], request: RatingRequest, setting: Setting): Rating {
  const rating: Rating = { ...setting, request, spans: [] };
  return { ...rating, spans: spansOf(terms, rating) };
}

const settingOf = (terms: Terms[], request: RatingRequest): Setting => ({
  whole: { from: request.from, to: request.to },
  currency: currencyFor(terms, request),
  notes: new Notes(),
});

export function ratingOf(terms: Terms[], request: RatingRequest): Rating {
  checkRequest(request, terms);
  return withSpans(terms, contractOn(request, request.from), settingOf(terms, request));
}

/** Where a document puts a point on the cheaper of two levels, a year of its energy is rated on both. */
function withLevel(terms: Terms[], request: RatingRequest, { notes, whole }: Setting): RatingRequest {
  const [first] = request.variant ? [] : terms.filter(({ period }) => overlap(period, request));
  const rule = first?.rules.find(({ kind }) => kind === "level-by-consumption");
  const used = rule && kwhOf(request.readings);
  const yearly =
    request.yearlyKwh ?? (daysIn(whole) >= 365 ? used?.times(365).div(daysIn(whole)).toFixed(0) : undefined);
  const hasLevels = first?.prices.some(
    (price) => price.variant === "high" && price.tariffs.some((code) => sameCode(code, request.tariff ?? "")),
  );
  if (!first || !rule || !used || !yearly || !hasLevels) return request;
  const year = { from: `${yearOf(request.from)}-01-01`, to: `${yearOf(request.from)}-12-31` };
  const nt =
    request.readings.some((reading) => reading.nt) && used.gt(0)
      ? sum(request.readings.map((reading) => reading.nt ?? "0"))
          .times(yearly)
          .div(used)
          .toDecimalPlaces(3)
      : null;
  const readings = [{ ...year, kwh: yearly, ...(nt && { nt: nt.toString(), vt: nt.neg().plus(yearly).toString() }) }];
  const [low, high] = (["low", "high"] as const).map((variant) =>
    sum(
      linesOf([{ ...first, period: year }], { ...request, ...year, variant, readings }).lines.map(
        ({ amount }) => amount,
      ),
    ),
  ) as [Exact, Exact];
  const variant = high.lt(low) ? "high" : "low";
  notes.assume(message("level-chosen", { variant, kwh: yearly, clause: cite(rule) }));
  return { ...request, variant };
}

/** The ratings of some days with one contract: two where a rule moves the point to another tariff. */
function ratingsOf(terms: Terms[], stretch: RatingRequest, setting: Setting): Rating[] {
  const given = withSpans(terms, withLevel(terms, stretch, setting), setting);
  const moved = given.spans.find((span) => ruleOf(span, "move-tariff"));
  const move = moved && ruleOf(moved, "move-tariff");
  if (moved && move && move.to !== moved.tariff?.code) {
    setting.notes.assume(message("rule-applied", { rule: move, clause: cite(move) }));
    const [before, after] = [
      { ...stretch, to: addDays(moved.period.from, -1) },
      { ...stretch, from: moved.period.from, tariff: move.to },
    ];
    return [
      ...(before.from <= before.to ? ratingsOf(terms, before, setting) : []),
      withSpans(terms, after, setting),
    ].map((each) => completed(terms, each));
  }
  return [completed(terms, given)];
}

function completed(terms: Terms[], rating: Rating): Rating {
  const request = withStandIns(rating);
  return request === rating.request ? rating : withSpans(terms, request, rating);
}

function chargesOf(rating: Rating): Charge[] {
  for (const span of rating.spans) {
    checkRk(span, rating);
    checkRequirements(span, rating);
    checkEligibility(span, rating);
  }
  const charges = [
    fixedCharges,
    capacityCharges,
    transformerCapacityCharges,
    energyCharges,
    monthlyCharges,
    reactiveCharges,
  ].flatMap((charge) => charge(rating));
  checkCharges(charges, rating);
  return charges;
}

function linesOf(terms: Terms[], request: RatingRequest): { lines: BillLine[]; rating: Rating } {
  checkRequest(request, terms);
  const setting = settingOf(terms, request);
  const ratings = stretchesOf(request).flatMap((stretch) => ratingsOf(terms, stretch, setting));
  const lines = withMonthsJoined(withBounds(ratings.flatMap(chargesOf)), ratings.length > 1).map(lineOf);
  return { lines, rating: { ...setting, request, spans: ratings.flatMap(({ spans }) => spans) } };
}

/** Refuses a bill with a warning, where the request is strict. */
export function unlessWarned(bill: Bill, { strict }: Pick<RatingRequest, "strict">): Bill {
  const [warning] = bill.warnings;
  if (strict && warning) throw new UrsoError("cannot-rate", message("strict-refused", { warning }));
  return bill;
}

/** Bills one offtake point. `terms` are in the order of their days, and must cover the request's period. */
export function rateTerms(terms: Terms[], request: RatingRequest): Bill {
  const { lines, rating } = linesOf(terms, request);
  const { spans, notes, currency } = rating;
  const again: Rate = (days) => {
    const rated = linesOf(terms, days);
    rated.rating.notes.warnings.forEach((warning) => void notes.warn(warning));
    return rated.lines;
  };
  lines.push(...[...settlements(rating, again), ...feeCharges(rating)].map(lineOf));
  const bill: Bill = {
    tariff: spans[0]?.tariff?.code ?? null,
    from: request.from,
    to: request.to,
    decisions: [...new Set(spans.flatMap((span) => span.terms.documents))],
    currency,
    lines,
    total: sum(lines.map(({ amount }) => amount)).toFixed(2),
    assumptions: notes.assumptions,
    warnings: notes.warnings,
    notIncluded: [message("taxes-not-included")],
  };
  return unlessWarned(bill, request);
}
