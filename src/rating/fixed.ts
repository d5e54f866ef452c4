import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { message } from "../../base/message.ts";
import { basisOf } from "../../base/unit.ts";
import type { Price } from "../../schemas/price.ts";
import { cite, missing, pricesOf, type Rating, runsOf, type Span, theOnly } from "./context.ts";
import { type Charge, chargeFor } from "./line.ts";
import { monthsIn, prorationKey } from "./proration.ts";

function choose(span: Span, { request: { watts, tariff = "" }, notes }: Rating): Price | undefined {
  const prices = pricesOf(span, "fixed");
  const [perPoint, perWatts] = ["month", "10W/month"].map((basis) =>
    theOnly(prices.filter(({ unit }) => basisOf(unit) === basis)),
  );
  const limit = span.tariff?.conditions.find((condition) => condition.kind === "max-watts");
  if (watts && limit && new Exact(watts).gt(limit.watts)) {
    throw new UrsoError(
      "cannot-rate",
      message("too-many-watts", { watts, most: limit.watts, tariff, clause: cite(limit) }),
    );
  }
  if (!perWatts) return perPoint;
  if (!perPoint && !watts) throw missing("watts", message("priced-by-watts", { tariff }));
  if (perPoint) notes.assume(message("unmetered-price-chosen", { byWatts: Boolean(watts) }));
  return watts ? perWatts : perPoint;
}

/** The monthly payment per point, or per started 10 W of an unmetered one. */
export function fixedCharges(rating: Rating): Charge[] {
  const runs = runsOf(rating.spans, (span) => {
    const price = choose(span, rating);
    return price ? [{ price, way: prorationKey(span) }] : [];
  });
  return runs.map(({ choice: { price }, span, period }) => {
    const months = monthsIn(period, span, rating);
    if (basisOf(price.unit) === "month") return chargeFor(price, period, months.count, "months", months.working);
    const tens = new Exact(rating.request.watts ?? 0).div(10).ceil();
    return chargeFor(
      price,
      period,
      months.count.times(tens),
      "10 W × months",
      message("started-watts", { tens: String(tens), months: months.working }),
    );
  });
}
