import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { formula, message } from "../../base/message.ts";
import type { Period } from "../../base/period.ts";
import { closed, overlap } from "../../base/period.ts";
import { rulesOf, serves } from "../../base/select.ts";
import { currencyOf, kiloBasisOf, scaleOf } from "../../base/unit.ts";
import type { PrintedPrice } from "../../schemas/composed.ts";
import type { Price } from "../../schemas/price.ts";
import type { Rule, RuleOf } from "../../schemas/rule.ts";
import { cite, missing, pricesOf, type Rating, ruleOf, type Span, theOnly } from "./context.ts";
import { isExempt } from "./exemptions.ts";
import { mrkOf, rkOf } from "./limits.ts";
import { type Charge, chargeFor, nameOf, shown } from "./line.ts";
import { Adjustment } from "./rules/adjustment.ts";
import { adjusted } from "./rules/amount.ts";
import { isProducer } from "./rules/conditions.ts";
import { billedQuantity } from "./rules/quantity.ts";
import { isBilledDespite, isWaived } from "./rules/waive.ts";
import { peakIn } from "./usage.ts";

interface Excess {
  limit: "rk" | "mrk";
  kw: Exact;
  peak: Exact;
  isFedIn: boolean;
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

function priceOfRule({ source, needsReview }: Rule, printed: PrintedPrice, { prices: [any] }: Span): Price | undefined {
  return any && { ...any, ...printed, component: "exceedance-base", source, needsReview, review: undefined };
}

/** The price of exceeding MRK at a feed-in point: its own, where the tariff has one. */
function pricesForFeedingIn(span: Span, { currency }: Rating): Price[] {
  const own = span.terms.prices.filter(
    (price) =>
      price.component === "mrk-exceedance" &&
      price.variant === "feed-in" &&
      currencyOf(price.unit) === currency &&
      serves(price, span.tariff?.code ?? "") &&
      overlap(closed(price), span.period),
  );
  return own.length > 0 ? own : pricesOf(span, "mrk-exceedance");
}

function chargeOf({ limit, kw, peak: measured, isFedIn }: Excess, month: Period, span: Span, rating: Rating): Charge[] {
  const component = `${limit}-exceedance` as const;
  const name = limit.toUpperCase();
  const waiver = rulesOf(span.rules, "exceedance-waiver").find(
    (rule) => rule.limit === limit && !isBilledDespite(rule, component, span),
  );
  if (waiver)
    rating.notes.assume(
      message("exceedance-waived", { limit: name, tariff: span.tariff?.code ?? "", clause: cite(waiver) }),
    );
  if (waiver || (limit === "rk" && isExempt("rk-exceedance", span, rating))) return [];
  const adjustment = new Adjustment(component, null, span, rating);
  if (isWaived(adjustment)) return [];

  const multiples = rulesOf(span.rules, "exceedance-multiple").filter((rule) => rule.limit === limit);
  const multiple = multiples.find(({ feedIn }) => feedIn === isFedIn) ?? multiples.find(({ feedIn }) => !feedIn);
  const [printed, base] = [
    theOnly(isFedIn ? pricesForFeedingIn(span, rating) : pricesOf(span, component)),
    multiple?.price ? priceOfRule(multiple, multiple.price, span) : basePriceOf(multiple?.base, span, rating),
  ];
  // A multiple that names its own base is narrower than the table's price for everyone.
  const own =
    multiple?.price || (multiple?.base && (multiple.when || multiple.tariffs.length > 0)) ? undefined : printed;
  const price = own ?? base;
  if (!price) {
    rating.notes.warn(message("no-exceedance-price", { limit: name }));
    return [];
  }
  if (!own && !multiple)
    throw new UrsoError(
      "cannot-rate",
      message("no-exceedance-multiple", { limit: name, price: formula`${price.value} ${price.unit}` }),
    );

  const peak = billedQuantity(["peak"], measured, adjustment);
  const decimals =
    adjustment.doing("round", `${limit}Excess`).length > 0 ? undefined : ruleOf(span, "exceedance-rounding")?.decimals;
  const above = decimals === undefined ? peak.minus(kw) : peak.minus(kw).toDecimalPlaces(decimals);
  const excess = above.isNegative() ? new Exact(0) : above;
  const over = billedQuantity([`${limit}Excess`], excess, adjustment);
  // With a price of its own and no base, the multiple is of that price.
  const times = own && (base || multiple?.base) ? null : multiple?.multiple;
  const isMega = scaleOf(price.unit) > 1;
  const working = formula`${times ? `${times} × ` : ""}${over === excess || over.eq(excess) ? formula`(${peak} − ${kw})` : shown(over)} kW${isMega ? " / 1000" : ""}`;
  const charge = chargeFor(price, month, isMega ? over.div(1000) : over, isMega ? "MW" : "kW", working);
  const line = {
    ...charge,
    component,
    description: nameOf(component, isFedIn && rating.request.variant !== "feed-in" ? message("fed-in") : null),
    ...(times &&
      multiple &&
      (multiple.when || multiple.tariffs.length > 0) && {
        arithmetic: formula`${charge.arithmetic} (${cite(multiple)})`,
      }),
    exact: times ? charge.exact.times(times) : charge.exact,
  };
  return [adjusted(line, { size: over, basis: "kW" }, adjustment)];
}

/** The charge for a month in which more was fed in than the plant's MRK allows. */
function fedInCharges(month: Period, span: Span, rating: Rating): Charge[] {
  const { request, notes } = rating;
  const isFeedInPoint = request.variant === "feed-in";
  // Totals that are typed for a feed-in point are those of what it feeds in.
  const peak =
    peakIn(month, rating, "peakFedIn") ?? (isFeedInPoint && !request.isMetered ? peakIn(month, rating) : null);
  if (!peak && isFeedInPoint && request.isMetered) notes.warn(message("no-fed-in-column"));
  if (!peak?.gt(0)) return [];
  const deemed = ruleOf(span, "feed-in-mrk");
  const stated = deemed?.kw ?? request.feedInMrk;
  const kw = stated === undefined ? (isFeedInPoint ? mrkOf(span, rating) : null) : new Exact(stated);
  if (deemed) notes.assume(message("rule-applied", { rule: deemed, clause: cite(deemed) }));
  if (!kw && request.isMetered && !isProducer(request)) notes.warn(message("fed-in-unchecked", { peak: String(peak) }));
  else if (!kw) throw missing(isFeedInPoint ? "mrk" : "feedInMrk", message("peak-needs-mrk", { peak: String(peak) }));
  return kw && peak.gt(kw) ? chargeOf({ limit: "mrk", kw, peak, isFedIn: true }, month, span, rating) : [];
}

export const exceedanceCharges = (month: Period, span: Span, rating: Rating): Charge[] => [
  ...drawnCharges(month, span, rating),
  ...fedInCharges(month, span, rating),
];

/** The charges for a month whose highest quarter-hour went over RK or MRK. */
function drawnCharges(month: Period, span: Span, rating: Rating): Charge[] {
  const { request, notes } = rating;
  const peak = peakIn(month, rating);
  if (!span.prices.some(({ component }) => component.includes("exceedance")) && !ruleOf(span, "exceedance-multiple")) {
    if (peak && !request.isMetered) notes.assume(message("exceedance-unpriced"));
    return [];
  }
  if (request.variant === "feed-in") return [];
  const rk = rkOf(span, rating);
  if (!peak && rk) notes.assume(message("rk-taken-as-kept"));
  if (!peak || rk?.gte(peak)) return [];
  const mrk = mrkOf(span, rating);
  if (!mrk && !rk && request.isMetered) {
    notes.assume(message("peaks-unchecked"));
    return [];
  }
  if (!mrk) throw missing("mrk", message("peak-needs-mrk", { peak: String(peak) }));

  const excesses: Excess[] = [];
  if (rk?.lt(mrk)) excesses.push({ limit: "rk", kw: rk, peak, isFedIn: false });
  if (peak.gt(mrk)) excesses.push({ limit: "mrk", kw: mrk, peak, isFedIn: false });
  const charges = excesses.flatMap((excess) => chargeOf(excess, month, span, rating));
  if (charges.length > 1) notes.assume(message("both-exceeded"));
  if (peak.gt(mrk) && !rk?.lt(mrk) && !ruleOf(span, "only-mrk-when-equal")) notes.assume(message("only-mrk-exceeded"));
  return charges;
}
