import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { formula, message } from "../../base/message.ts";
import type { Period } from "../../base/period.ts";
import { rulesOf } from "../../base/select.ts";
import { kiloBasisOf, scaleOf } from "../../base/unit.ts";
import type { Price } from "../../schemas/price.ts";
import type { RuleOf } from "../../schemas/rule.ts";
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
  if (waiver)
    rating.notes.assume(
      message("exceedance-waived", { limit: name, tariff: span.tariff?.code ?? "", clause: cite(waiver) }),
    );
  if (waiver || (limit === "rk" && isExempt("rk-exceedance", span, rating))) return [];

  const multiples = rulesOf(span.rules, "exceedance-multiple").filter((rule) => rule.limit === limit);
  const isFeedIn = rating.request.variant === "feed-in";
  const multiple = multiples.find(({ feedIn }) => feedIn === isFeedIn) ?? multiples.find(({ feedIn }) => !feedIn);
  const own = theOnly(pricesOf(span, component));
  const price = own ?? basePriceOf(multiple?.base, span, rating);
  if (!price) {
    rating.notes.warn(message("no-exceedance-price", { limit: name }));
    return [];
  }
  if (!own && !multiple)
    throw new UrsoError(
      "cannot-rate",
      message("no-exceedance-multiple", { limit: name, price: formula`${price.value} ${price.unit}` }),
    );

  const decimals = ruleOf(span, "exceedance-rounding")?.decimals;
  const over = decimals === undefined ? peak.minus(kw) : peak.minus(kw).toDecimalPlaces(decimals);
  const times = own ? null : multiple?.multiple;
  const isMega = scaleOf(price.unit) > 1;
  const working = formula`${times ? `${times} × ` : ""}(${peak} − ${kw}) kW${isMega ? " / 1000" : ""}`;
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
    if (peak && !request.isMetered) notes.assume(message("exceedance-unpriced"));
    return [];
  }
  const rk = request.rk !== undefined && request.variant !== "feed-in" ? new Exact(request.rk) : null;
  if (!peak && rk) notes.assume(message("rk-taken-as-kept"));
  if (!peak || rk?.gte(peak)) return [];
  const mrk = mrkOf(span, rating);
  if (!mrk && !rk && request.isMetered) {
    notes.assume(message("peaks-unchecked"));
    return [];
  }
  if (!mrk) throw missing("mrk", message("peak-needs-mrk", { peak: String(peak) }));

  const excesses: Excess[] = [];
  if (rk?.lt(mrk)) excesses.push({ limit: "rk", kw: rk, peak });
  if (peak.gt(mrk)) excesses.push({ limit: "mrk", kw: mrk, peak });
  const charges = excesses.flatMap((excess) => chargeOf(excess, month, span, rating));
  if (charges.length > 1) notes.assume(message("both-exceeded"));
  if (peak.gt(mrk) && !rk?.lt(mrk) && !ruleOf(span, "only-mrk-when-equal")) notes.assume(message("only-mrk-exceeded"));
  return charges;
}
