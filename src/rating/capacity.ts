import type { Breaker } from "../../schemas/bill.ts";
import { UrsoError } from "../../schemas/errors.ts";
import { Exact } from "../../schemas/exact.ts";
import { type BreakerBand, describeBreakerBand, type Price } from "../../schemas/price.ts";
import { basisOf, kiloBasisOf, scaleOf } from "../../schemas/unit.ts";
import { cite, missing, pricesOf, type Rating, ruleOf, runsOf, type Span, theOnly } from "./context.ts";
import { mrkOf } from "./limits.ts";
import { type Charge, chargeFor, shown } from "./line.ts";
import { monthsIn, prorationKey } from "./proration.ts";

/** A price and what it is multiplied by each month. */
interface Choice {
  price: Price;
  size: Exact;
  sizeUnit: string;
  working: string;
}

function perKilowatt(price: Price, kw: Exact, working = `${kw} kW`): Choice {
  const isMega = scaleOf(price.unit) > 1;
  return {
    price,
    size: isMega ? kw.div(1000) : kw,
    sizeUnit: isMega ? "MW" : "kW",
    working: isMega ? `${working} / 1000` : working,
  };
}

function byReservation(prices: Price[], rk: string, { request: { rkMonths, tariff } }: Rating): Choice {
  const types = [...new Set(prices.flatMap(({ reservationMonths }) => reservationMonths ?? []))];
  if (types.length > 1 && !rkMonths) throw missing("--rk-months", `${tariff} prices RK for ${types.join(", ")} months`);
  const price = theOnly(
    prices.filter(({ reservationMonths }) => !rkMonths || !reservationMonths || reservationMonths === rkMonths),
  );
  if (!price)
    throw new UrsoError(
      "cannot-rate",
      `${tariff} has no price for --rk-months ${rkMonths}; it has ${types.join(", ")}`,
    );
  return perKilowatt(price, new Exact(rk));
}

const holds = ({ phases, above, upTo }: BreakerBand, breaker: Breaker, divisor: number): boolean =>
  phases === breaker.phases &&
  (above === null || breaker.amps > above * divisor) &&
  (upTo === null || breaker.amps <= upTo * divisor);

function byBreaker(prices: Price[], breaker: Breaker, span: Span, { request, notes }: Rating): Choice {
  const { phases, amps } = breaker;
  const hasOwnBands = prices.some(({ breakers }) => breakers.some((band) => band.phases === phases));
  const divisor = phases === 1 && !hasOwnBands ? (ruleOf(span, "single-phase-share")?.divisor ?? 1) : 1;
  const counted: Breaker = divisor > 1 ? { phases: 3, amps } : breaker;
  const banded = prices.filter(({ breakers }) => breakers.some((band) => holds(band, counted, divisor)));
  const price = theOnly(banded) ?? theOnly(prices.filter(({ breakers }) => breakers.length === 0));
  if (!price) {
    const bands = prices.flatMap(({ breakers }) => breakers.map(describeBreakerBand)).join("; ");
    throw new UrsoError(
      "cannot-rate",
      `${request.tariff} has no price for a breaker of ${phases}x${amps} A. Its bands are: ${bands}.`,
    );
  }
  if (basisOf(price.unit) === "month") return { price, size: new Exact(1), sizeUnit: "", working: "" };
  if (divisor > 1)
    return { price, size: new Exact(amps).div(divisor), sizeUnit: "A", working: `${amps} A / ${divisor}` };
  const timesPhases = ruleOf(span, "amperes-times-phases");
  const isRated = ruleOf(span, "per-rated-ampere")
    ? !timesPhases || banded.length > 0
    : !timesPhases && (banded.length > 0 || ruleOf(span, "single-phase-share"));
  if (phases === 1 || isRated) return { price, size: new Exact(amps), sizeUnit: "A", working: `${amps} A` };
  if (!timesPhases)
    notes.warn("No rule on how phases count was found; the price per ampere is billed for each of the three.");
  const factor = timesPhases?.threePhaseFactor ?? 3;
  return { price, size: new Exact(amps).times(factor), sizeUnit: "A", working: `${amps} A × ${factor} phases` };
}

function offtakeCapacity(span: Span, rating: Rating): Choice | null {
  const { rk, breaker, tariff } = rating.request;
  const prices = pricesOf(span, "capacity");
  const perKw = prices.filter(({ unit }) => kiloBasisOf(unit) === "kW/month");
  const perBreaker = prices.filter((price) => !perKw.includes(price));
  if (prices.length === 0) return null;
  if (rk !== undefined && perKw.length > 0) return byReservation(perKw, rk, rating);
  if (perBreaker.length === 0) throw missing("--rk", `${tariff} is priced by the reserved capacity in kW`);
  if (!breaker)
    throw missing(
      "--breaker",
      `${tariff} is priced by the main breaker, such as 3x25${perKw.length > 0 ? ", or by --rk in kW" : ""}`,
    );
  return byBreaker(perBreaker, breaker, span, rating);
}

function feedInCapacity(price: Price, span: Span, rating: Rating): Choice & { kw: Exact } {
  const { feedInMrk, rk, variant } = rating.request;
  const rule = ruleOf(span, "feed-in-rk");
  const mrk = feedInMrk ? new Exact(feedInMrk) : mrkOf(span, rating);
  if (kiloBasisOf(price.unit) !== "kW/month")
    throw new UrsoError("cannot-rate", `a feed-in price in ${price.unit} cannot be billed`);
  if (rule && mrk) {
    const kw = mrk.times(rule.percent).div(100);
    if (variant === "feed-in" && rk && !kw.eq(rk))
      rating.notes.warn(`--rk is not used: a feed-in point's RK is ${rule.percent} % of its MRK (${cite(rule)}).`);
    return { ...perKilowatt(price, kw, `${mrk} kW × ${rule.percent} %`), kw };
  }
  if (variant === "feed-in" && rk) return { ...perKilowatt(price, new Exact(rk)), kw: new Exact(rk) };
  throw rule
    ? missing("--mrk", `a feed-in point's RK is ${rule.percent} % of it`)
    : missing("--rk", "no rule for a feed-in point's RK was found");
}

function choose(span: Span, rating: Rating): Choice | null {
  const { variant, feedInMrk, rk, tariff } = rating.request;
  if (variant !== "feed-in" && !feedInMrk) return offtakeCapacity(span, rating);
  const price = theOnly(pricesOf(span, "feed-in-capacity"));
  if (!price) {
    rating.notes.assume(`The document prints no price for the capacity of a feed-in point on ${tariff}.`);
    return offtakeCapacity(span, rating);
  }
  const feedIn = feedInCapacity(price, span, rating);
  if (variant === "feed-in") return feedIn;
  rating.notes.assume(
    "Where an offtake and a feed-in point share a connection, only the higher of their two RKs is billed.",
  );
  return feedIn.kw.gt(rk ?? mrkOf(span, rating) ?? 0) ? feedIn : offtakeCapacity(span, rating);
}

/** The monthly payment for the breaker, or for the reserved capacity of an offtake or feed-in point. */
export function capacityCharges(rating: Rating): Charge[] {
  const runs = runsOf(rating.spans, (span) => {
    const choice = choose(span, rating);
    return choice ? [{ ...choice, way: shown(choice.size) + prorationKey(span) }] : [];
  });
  return runs.map(({ choice: { price, size, sizeUnit, working }, span, period }) => {
    const months = monthsIn(period, span, rating);
    const [unit, steps] = sizeUnit
      ? [`${sizeUnit} × months`, `${working} × ${months.working}`]
      : ["months", months.working];
    return chargeFor(price, period, size.times(months.count), unit, steps);
  });
}
