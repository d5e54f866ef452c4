import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { formula, message } from "../../base/message.ts";
import { basisOf } from "../../base/unit.ts";
import type { Price } from "../../schemas/price.ts";
import { cite, missing, pricesOf, type Rating, runsOf, type Span, theOnly } from "./context.ts";
import { type Charge, chargeFor } from "./line.ts";
import { billedMonths, prorationKey } from "./proration.ts";
import { Adjustment } from "./rules/adjustment.ts";
import { adjusted } from "./rules/amount.ts";
import { billedQuantity } from "./rules/quantity.ts";
import { isWaived } from "./rules/waive.ts";

function choose(span: Span, { request: { watts, tariff = "", situations }, notes }: Rating): Price | undefined {
  const prices = pricesOf(span, "fixed");
  const [perPoint, perWatts] = ["month", "10W/month"].map((basis) =>
    theOnly(prices.filter(({ unit }) => basisOf(unit) === basis)),
  );
  const limit = span.tariff?.conditions.find((condition) => condition.kind === "max-watts");
  const isRare = situations?.includes("rare-use") === true;
  const isUnlimited = isRare && span.tariff?.conditions.some(({ kind }) => kind === "or-rare-use");
  if (watts && limit && !isUnlimited && new Exact(watts).gt(limit.watts)) {
    throw new UrsoError(
      "cannot-rate",
      message("too-many-watts", { watts, most: limit.watts, tariff, clause: cite(limit) }),
    );
  }
  if (!perWatts || (isRare && perPoint)) return perPoint;
  if (!perPoint && !watts) throw missing("watts", message("priced-by-watts", { tariff }));
  if (perPoint) notes.assume(message("unmetered-price-chosen", { byWatts: Boolean(watts) }));
  return watts ? perWatts : perPoint;
}

/** The monthly payment per point, or per started 10 W of an unmetered one. */
export function fixedCharges(rating: Rating): Charge[] {
  const runs = runsOf(rating.spans, (span) => {
    const adjustment = new Adjustment("fixed", null, span, rating);
    const price = pricesOf(span, "fixed").length > 0 && !isWaived(adjustment) ? choose(span, rating) : undefined;
    return price ? [{ price, adjustment, way: prorationKey(span) }] : [];
  });
  return runs.map(({ choice: { price, adjustment }, period }) => {
    const { count, working } = billedMonths(period, adjustment);
    const makeup = { size: new Exact(1), basis: basisOf(price.unit), months: count };
    if (basisOf(price.unit) === "month")
      return adjusted(chargeFor(price, period, count, "months", working), makeup, adjustment);
    const tens = billedQuantity(["watts"], new Exact(rating.request.watts ?? 0), adjustment)
      .div(10)
      .ceil();
    const steps = message("started-watts", { tens: String(tens), months: working });
    return adjusted(
      chargeFor(price, period, count.times(tens), "10 W × months", steps),
      { ...makeup, size: tens },
      adjustment,
    );
  });
}

/** The monthly payment for a transformer's capacity, where the contract reserves one. */
export function transformerCapacityCharges(rating: Rating): Charge[] {
  const {
    request: { reservedMva, tariff = "" },
    notes,
  } = rating;
  const runs = runsOf(rating.spans, (span) => {
    const price = theOnly(pricesOf(span, "transformer-capacity"));
    if (price && !reservedMva) notes.assume(message("no-transformer-fee"));
    if (!price && reservedMva) throw new UrsoError("cannot-rate", message("no-price-per-mva", { tariff }));
    return price && reservedMva
      ? [{ price, adjustment: new Adjustment("fixed", null, span, rating), way: prorationKey(span) }]
      : [];
  });
  return runs.map(({ choice: { price, adjustment }, period }) => {
    const { count, working } = billedMonths(period, adjustment);
    return chargeFor(
      price,
      period,
      count.times(reservedMva ?? 0),
      "MVA × months",
      formula`${reservedMva ?? 0} MVA × ${working}`,
    );
  });
}
