import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import type { Message } from "../../base/message.ts";
import { formula, message } from "../../base/message.ts";
import { basisOf, kiloBasisOf, scaleOf } from "../../base/unit.ts";
import type { Breaker } from "../../schemas/inputs.ts";
import { isNarrower } from "../../schemas/precedence.ts";
import type { BreakerBand, Price } from "../../schemas/price.ts";
import { cite, missing, missingFact, pricesOf, type Rating, ruleOf, runsOf, type Span, theOnly } from "./context.ts";
import { mrkOf } from "./limits.ts";
import { type Charge, chargeFor, shown } from "./line.ts";
import { billedMonths, prorationKey } from "./proration.ts";
import { Adjustment } from "./rules/adjustment.ts";
import { adjusted } from "./rules/amount.ts";
import { isProducer } from "./rules/conditions.ts";
import { billedQuantity, takenQuantity } from "./rules/quantity.ts";
import { isWaived } from "./rules/waive.ts";

/** A price and what it is multiplied by each month. */
interface Choice {
  price: Price;
  size: Exact;
  sizeUnit: string;
  working: Message | null;
}

function perKilowatt(price: Price, kw: Exact, working = formula`${kw} kW`): Choice {
  const isMega = scaleOf(price.unit) > 1;
  return {
    price,
    size: isMega ? kw.div(1000) : kw,
    sizeUnit: isMega ? "MW" : "kW",
    working: isMega ? formula`${working} / 1000` : working,
  };
}

function byReservation(prices: Price[], rk: Exact, { request: { rkMonths, tariff = "" } }: Rating): Choice {
  const types = [...new Set(prices.flatMap(({ reservationMonths }) => reservationMonths ?? []))];
  if (types.length > 1 && !rkMonths) throw missing("rkMonths", message("rk-types", { tariff, types }));
  const price = theOnly(
    prices.filter(({ reservationMonths }) => !rkMonths || !reservationMonths || reservationMonths === rkMonths),
  );
  if (!price) throw new UrsoError("cannot-rate", message("no-rk-type", { tariff, months: rkMonths ?? 0, types }));
  return perKilowatt(price, rk);
}

const holds = ({ phases, above, upTo }: BreakerBand, breaker: Breaker, divisor: number): boolean =>
  phases === breaker.phases &&
  (above === null || breaker.amps > above * divisor) &&
  (upTo === null || breaker.amps <= upTo * divisor);

function byBreaker(prices: Price[], given: Breaker, adjustment: Adjustment): Choice {
  const {
    span,
    rating: { request, notes },
  } = adjustment;
  const breaker = { ...given, amps: billedQuantity(["amperes"], new Exact(given.amps), adjustment).toNumber() };
  const { phases, amps } = breaker;
  const hasOwnBands = prices.some(({ breakers }) => breakers.some((band) => band.phases === phases));
  const divisor = phases === 1 && !hasOwnBands ? (ruleOf(span, "single-phase-share")?.divisor ?? 1) : 1;
  const counted: Breaker = divisor > 1 ? { phases: 3, amps } : breaker;
  const banded = prices.filter(({ breakers }) => breakers.some((band) => holds(band, counted, divisor)));
  const price = theOnly(banded) ?? theOnly(prices.filter(({ breakers }) => breakers.length === 0));
  if (!price) {
    throw new UrsoError(
      "cannot-rate",
      message("no-breaker-band", {
        tariff: request.tariff ?? "",
        breaker,
        bands: prices.flatMap(({ breakers }) => breakers),
      }),
    );
  }
  if (basisOf(price.unit) === "month") return { price, size: new Exact(1), sizeUnit: "", working: null };
  if (divisor > 1)
    return { price, size: new Exact(amps).div(divisor), sizeUnit: "A", working: formula`${amps} A / ${divisor}` };
  const timesPhases = ruleOf(span, "amperes-times-phases");
  const rated = ruleOf(span, "per-rated-ampere");
  const isRated = rated
    ? !timesPhases || (banded.length > 0 && !isNarrower(timesPhases, rated)) || isNarrower(rated, timesPhases)
    : !timesPhases && (banded.length > 0 || ruleOf(span, "single-phase-share"));
  if (phases === 1 || isRated) return { price, size: new Exact(amps), sizeUnit: "A", working: formula`${amps} A` };
  if (!timesPhases) notes.warn(message("no-phase-rule"));
  const factor = timesPhases?.threePhaseFactor ?? 3;
  return {
    price,
    size: new Exact(amps).times(factor),
    sizeUnit: "A",
    working: message("amperes-by-phases", { amps, phases: factor }),
  };
}

function offtakeCapacity(adjustment: Adjustment): Choice | null {
  const { span, rating } = adjustment;
  const { rk, rkAmps, breaker, tariff = "" } = rating.request;
  const prices = pricesOf(span, "capacity");
  const perKw = prices.filter(({ unit }) => kiloBasisOf(unit) === "kW/month");
  const perBreaker = prices.filter((price) => !perKw.includes(price));
  if (prices.length === 0) return null;
  const isTaken = adjustment.doing("take", "rk").length > 0;
  if (rkAmps && breaker && perBreaker.length > 0 && !isTaken)
    return byBreaker(perBreaker, { ...breaker, amps: Number(rkAmps) }, adjustment);
  const agreed = rk === undefined ? null : new Exact(rk);
  const kw =
    perKw.length > 0 && (agreed || isTaken || perBreaker.length === 0) ? takenQuantity("rk", agreed, adjustment) : null;
  if (kw) return byReservation(perKw, billedQuantity(isTaken ? ["rk", "peak"] : ["rk"], kw, adjustment), rating);
  if (perBreaker.length === 0) throw missing("rk", message("priced-by-rk", { tariff }));
  if (!breaker) throw missing("breaker", message("priced-by-breaker", { tariff, orByRk: perKw.length > 0 }));
  return byBreaker(perBreaker, breaker, adjustment);
}

function feedInCapacity(price: Price, span: Span, rating: Rating): Choice & { kw: Exact } {
  const { feedInMrk, rk, variant } = rating.request;
  const rule = ruleOf(span, "feed-in-rk");
  const { installedKw } = rating.request;
  if (rule?.of && !installedKw)
    throw missingFact("production.installedKw", message("rule-needs-input", { clause: cite(rule) }));
  const own = rule?.of ? installedKw : feedInMrk;
  const mrk = own ? new Exact(own) : variant === "feed-in" ? mrkOf(span, rating) : null;
  for (const said of [rule?.of && rule, ruleOf(span, "nested-operator-pays")])
    if (said) rating.notes.assume(message("rule-applied", { rule: said, clause: cite(said) }));
  if (kiloBasisOf(price.unit) !== "kW/month")
    throw new UrsoError("cannot-rate", message("feed-in-unit", { printed: price.unit }));
  if (rule && mrk) {
    const kw = mrk.times(rule.percent).div(100);
    if (variant === "feed-in" && rk && !kw.eq(rk))
      rating.notes.warn(message("rk-not-used", { percent: rule.percent, clause: cite(rule) }));
    return { ...perKilowatt(price, kw, formula`${mrk} kW × ${rule.percent} %`), kw };
  }
  if (variant === "feed-in" && rk) return { ...perKilowatt(price, new Exact(rk)), kw: new Exact(rk) };
  throw rule
    ? missing(variant === "feed-in" ? "mrk" : "feedInMrk", message("feed-in-rk-from-mrk", { percent: rule.percent }))
    : missing("rk", message("no-feed-in-rule"));
}

function choose(adjustment: Adjustment): Choice | null {
  const { span, rating } = adjustment;
  const { variant, rk, tariff = "" } = rating.request;
  if (span.prices.some(({ component }) => component.endsWith("capacity")) && isWaived(adjustment)) return null;
  if (!isProducer(rating.request)) return offtakeCapacity(adjustment);
  const price = theOnly(pricesOf(span, "feed-in-capacity"));
  if (!price) {
    rating.notes.assume(message("no-feed-in-price", { tariff }));
    return offtakeCapacity(adjustment);
  }
  const feedIn = feedInCapacity(price, span, rating);
  if (variant === "feed-in") return feedIn;
  rating.notes.assume(message("higher-rk-billed"));
  return feedIn.kw.gt(rk ?? mrkOf(span, rating) ?? 0) ? feedIn : offtakeCapacity(adjustment);
}

/** The monthly payment for the breaker, or for the reserved capacity of an offtake or feed-in point. */
export function capacityCharges(rating: Rating): Charge[] {
  const runs = runsOf(rating.spans, (span) => {
    const adjustment = new Adjustment("capacity", null, span, rating);
    const choice = choose(adjustment);
    return choice ? [{ ...choice, adjustment, way: shown(choice.size) + prorationKey(span) }] : [];
  });
  return runs.map(({ choice: { price, size, sizeUnit, working, adjustment }, period }) => {
    const months = billedMonths(period, adjustment);
    const [unit, steps] = working
      ? [`${sizeUnit} × months`, formula`${working} × ${months.working}`]
      : ["months", months.working];
    const makeup = { size: size.times(scaleOf(price.unit)), basis: kiloBasisOf(price.unit), months: months.count };
    return adjusted(chargeFor(price, period, size.times(months.count), unit, steps), makeup, adjustment);
  });
}
