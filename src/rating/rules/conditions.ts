import type { Exact } from "../../../base/exact.ts";
import type { ChargeName, Measure, Situation, Trait, Use } from "../../../base/kinds.ts";
import { WAIVER_REASONS } from "../../../base/kinds.ts";
import { closed, isLeapYear, isWholeMonth, overlap, yearOf } from "../../../base/period.ts";
import { isFor } from "../../../base/select.ts";
import type { Inequality, Test, TraitTest } from "../../../schemas/composed.ts";
import type { MeterReading, RatingRequest, Waiver } from "../../../schemas/inputs.ts";
import type { Rule } from "../../../schemas/rule.ts";
import type { Tariff } from "../../../schemas/tariff.ts";
import type { Rating, Span } from "../context.ts";
import { amountIn, inputFor, measureOf, monthOf, neededBy, variesByMonth } from "./measures.ts";

// Whether the conditions of a rule, or the reach of an unread sentence, hold for a bill.

type Point = Pick<Span, "tariff" | "period" | "terms">;

export const isVulnerable = (tariff: Tariff | null, request: RatingRequest): boolean =>
  Boolean(request.vulnerable || tariff?.customer === "household") && (tariff?.voltage ?? "NN") === "NN";

export const isProducer = ({ variant, feedInMrk, situations }: RatingRequest): boolean =>
  variant === "feed-in" || feedInMrk !== undefined || situations?.includes("producer") === true;

/** A waiver that names its energy frees only that, and leaves its days as they are. */
export const isForWholeDays = ({ hours, kvarh, kvarhSupplied, idleKvar }: Waiver): boolean =>
  (hours ?? kvarh ?? kvarhSupplied ?? idleKvar) === undefined;

const PASSING: string[] = ["part-month", "leap-year", "ancillary-plant", ...WAIVER_REASONS];

function isIn(situation: string, span: Point, rating: Rating): boolean {
  const [{ tariff }, { request }] = [span, rating];
  switch (situation as Situation) {
    case "vulnerable":
      // Prices of supply are regulated only for vulnerable customers.
      return span.terms.activity === "supply" || isVulnerable(tariff, request);
    case "trial-operation":
      return request.trialOperation === true;
    case "feed-in":
      return request.variant === "feed-in";
    case "producer":
      return isProducer(request);
    case "ancillary-plant":
      return (
        request.situations?.includes("ancillary-plant") === true &&
        request.confirmedMonths?.includes(span.period.from.slice(0, 7)) === true
      );
    case "second-feeder":
      return request.variant === "above-standard";
    case "transformer":
      return request.transformer !== undefined;
    case "compensated":
      return request.compensated === true;
    case "agreed-rk":
      return request.rk !== undefined;
    case "part-month":
      return !isWholeMonth(monthOf(span, rating));
    case "leap-year":
      return isLeapYear(yearOf(span.period.from));
    default:
      return (
        (tariff !== null && isFor(tariff, situation as Use)) ||
        request.situations?.includes(situation as Situation) === true ||
        request.waivers?.some(
          (waiver) => waiver.reason === situation && isForWholeDays(waiver) && overlap(waiver, span.period),
        ) === true
      );
  }
}

function traitOf(
  on: Exclude<Trait, "situation">,
  { tariff, period }: Point,
  { request }: Rating,
): string | number | null | undefined {
  switch (on) {
    case "tariff":
      return tariff?.code;
    case "voltage":
    case "customer":
      return tariff?.[on];
    case "variant":
    case "rkMonths":
      return request[on] ?? "";
    case "phases":
      return request.breaker?.phases ?? "";
    case "core":
      return request.transformerCore ?? "";
    case "month":
      return Number(period.from.slice(5, 7));
  }
}

/** A trait that the document does not give the tariff rules nothing out. */
export function hasTrait({ on, among, not = false }: TraitTest, span: Point, rating: Rating): boolean {
  if (on === "situation") return among.some((each) => isIn(each, span, rating)) !== not;
  const value = traitOf(on, span, rating);
  return value === null || value === undefined ? !not : among.includes(String(value)) !== not;
}

const ORDERS: Record<Inequality, number[]> = { "<": [-1], "<=": [-1, 0], "=": [0], ">=": [0, 1], ">": [1] };

export const compares = (value: Exact, is: Inequality, bound: Exact): boolean => ORDERS[is].includes(value.cmp(bound));

/** The answer, or the quantity for want of which there is none. */
export function answerOf(test: Test, span: Span, rating: Rating): boolean | Measure {
  if ("among" in test) return hasTrait(test, span, rating);
  if (!("than" in test)) return overlap(closed(test), span.period) !== null;
  const [value, bound] = [measureOf(test.on, span, rating), amountIn(test.than, span, rating)];
  return value && bound ? compares(value, test.is, bound) : value ? (test.than.of ?? test.on) : test.on;
}

/** Whether a test has one answer for all of a bill's days. */
export const isSteady = (test: Test): boolean =>
  "among" in test
    ? test.on !== "month" && !test.among.some((each) => PASSING.includes(each))
    : "than" in test && !variesByMonth(test.on) && !variesByMonth(test.than.of);

const READINGS_FOR: Partial<Record<ChargeName, (keyof MeterReading)[]>> = {
  "rk-exceedance": ["peak"],
  "mrk-exceedance": ["peak", "peakFedIn"],
  "power-factor": ["kvarh"],
  reactive: ["kvarh", "kvarhSupplied"],
};

/** Whether a test fails on every one of a bill's days, which spares cutting them. */
export const neverHolds = (test: Test, span: Span, rating: Rating): boolean =>
  "among" in test &&
  (isSteady(test)
    ? !hasTrait(test, span, rating)
    : !test.not &&
      test.on === "situation" &&
      !test.among.some(
        (each) =>
          each === "part-month" ||
          each === "leap-year" ||
          rating.request.situations?.includes(each as Situation) ||
          isIn(each, span, rating),
      ));

/** Whether a bill can have one of the charges. An empty list stands for any. */
export const mayHave = (charges: ChargeName[], { request }: Rating): boolean =>
  charges.length === 0 ||
  charges.some(
    (charge) =>
      READINGS_FOR[charge]?.some((name) => request.readings.some((reading) => reading[name] !== undefined)) ?? true,
  );

/** Whether a rule holds for a span. Where only a quantity that was not given could tell, it is asked for. */
export function holds(rule: Rule, span: Span, rating: Rating): boolean {
  let wanted: Measure | undefined;
  for (const test of rule.when ?? []) {
    const answer = answerOf(test, span, rating);
    if (answer === false) return false;
    if (answer !== true) wanted = answer;
  }
  const input = wanted && inputFor(wanted);
  if (input && rule.kind === "composed") throw neededBy(rule, input);
  return wanted === undefined;
}
