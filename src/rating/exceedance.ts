import { UrsoError } from "../../schemas/errors.ts";
import { Exact } from "../../schemas/exact.ts";
import type { Period } from "../../schemas/period.ts";
import type { Price } from "../../schemas/price.ts";
import { type RuleOf, rulesOf } from "../../schemas/rule.ts";
import { kiloBasisOf, scaleOf } from "../../schemas/unit.ts";
import { cite, missing, pricesOf, type Rating, ruleOf, type Span, theOnly } from "./context.ts";
import { isExempt } from "./exemptions.ts";
import { mrkOf } from "./limits.ts";
import { type Charge, chargeFor, nameOf } from "./line.ts";
import { peakIn } from "./usage.ts";

interface Excess {
  limit: "rk" | "mrk";
  kw: Exact;
  peak: Exact;
}

function basePriceOf(
  base: RuleOf<"exceedance-multiple">["base"] | undefined,
  span: Span,
  { request }: Rating,
): Price | undefined {
  const months = base === "monthly-rk" ? 1 : request.rkMonths;
  const ofCapacity = pricesOf(span, "capacity").filter(
    ({ unit, reservationMonths }) =>
      base && kiloBasisOf(unit) === "kW/month" && (!months || (reservationMonths ?? months) === months),
  );
  return theOnly(pricesOf(span, "exceedance-base")) ?? theOnly(ofCapacity);
}

function chargeOf({ limit, kw, peak }: Excess, month: Period, span: Span, rating: Rating): Charge[] {
  const component = `${limit}-exceedance` as const;
  const name = limit.toUpperCase();
  const waiver = rulesOf(span.rules, "exceedance-waiver").find((rule) => rule.limit === limit);
  if (waiver) rating.notes.assume(`Exceeding ${name} is not billed on ${span.tariff?.code} (${cite(waiver)}).`);
  if (waiver || (limit === "rk" && isExempt("rk-exceedance", span, rating))) return [];

  const multiples = rulesOf(span.rules, "exceedance-multiple").filter((rule) => rule.limit === limit);
  const isFeedIn = rating.request.variant === "feed-in";
  const multiple = multiples.find(({ feedIn }) => feedIn === isFeedIn) ?? multiples.find(({ feedIn }) => !feedIn);
  const own = theOnly(pricesOf(span, component));
  const price = own ?? basePriceOf(multiple?.base, span, rating);
  if (!price) {
    rating.notes.warn(`${name} was exceeded, but no price for that was found, so it is not billed.`);
    return [];
  }
  if (!own && !multiple)
    throw new UrsoError(
      "cannot-rate",
      `${name} was exceeded, but the multiple of ${price.value} ${price.unit} to bill for it was not found`,
    );

  const decimals = ruleOf(span, "exceedance-rounding")?.decimals;
  const over = decimals === undefined ? peak.minus(kw) : peak.minus(kw).toDecimalPlaces(decimals);
  const times = own ? null : multiple?.multiple;
  const isMega = scaleOf(price.unit) > 1;
  const working = `${times ? `${times} × ` : ""}(${peak} − ${kw}) kW${isMega ? " / 1000" : ""}`;
  const charge = chargeFor(price, month, isMega ? over.div(1000) : over, isMega ? "MW" : "kW", working);
  return [
    { ...charge, component, description: nameOf(component), exact: times ? charge.exact.times(times) : charge.exact },
  ];
}

/** The charges for a month whose highest quarter-hour went over RK or MRK. */
export function exceedanceCharges(month: Period, span: Span, rating: Rating): Charge[] {
  const { request, notes } = rating;
  const peak = peakIn(month, rating);
  if (!span.prices.some(({ component }) => component.includes("exceedance")) && !ruleOf(span, "exceedance-multiple")) {
    if (peak && !request.isMetered) notes.assume("The tariff has no price for exceeding RK or MRK.");
    return [];
  }
  const rk = request.rk !== undefined && request.variant !== "feed-in" ? new Exact(request.rk) : null;
  if (!peak && rk) notes.assume("RK is taken as kept, as no peak is given.");
  if (!peak || rk?.gte(peak)) return [];
  const mrk = mrkOf(span, rating);
  if (!mrk && !rk && request.isMetered) {
    notes.assume("The peaks were not held against MRK, as neither --mrk nor --breaker is given.");
    return [];
  }
  if (!mrk) throw missing("--mrk", `the peak of ${peak} kW must be held against it (or give --breaker)`);

  const excesses: Excess[] = [];
  if (rk?.lt(mrk)) excesses.push({ limit: "rk", kw: rk, peak });
  if (peak.gt(mrk)) excesses.push({ limit: "mrk", kw: mrk, peak });
  const charges = excesses.flatMap((excess) => chargeOf(excess, month, span, rating));
  if (charges.length > 1)
    notes.assume("With RK and MRK both exceeded, each exceedance is counted in full from its own limit.");
  if (peak.gt(mrk) && !rk?.lt(mrk) && !ruleOf(span, "only-mrk-when-equal"))
    notes.assume("With RK equal to MRK, only MRK's exceedance is billed.");
  return charges;
}
