import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import type { ChargeName, Component } from "../../base/kinds.ts";
import { formula, message } from "../../base/message.ts";
import type { Period } from "../../base/period.ts";
import { daysIn } from "../../base/period.ts";
import { basisOf, scaleOf } from "../../base/unit.ts";
import type { Price } from "../../schemas/price.ts";
import { missing, pricesOf, type Rating, runsOf, type Span, theOnly } from "./context.ts";
import { type Charge, chargeFor, shown } from "./line.ts";
import { Adjustment } from "./rules/adjustment.ts";
import { adjusted } from "./rules/amount.ts";
import type { Share } from "./rules/quantity.ts";
import { billedQuantity } from "./rules/quantity.ts";
import { isWaived } from "./rules/waive.ts";
import { activeLossesOf, withLosses } from "./transformer.ts";
import { usedIn } from "./usage.ts";

const ENERGY_COMPONENTS: Component[] = ["supply", "distribution", "losses", "system-services", "system-operation"];

function inConsumptionBand(prices: Price[], rating: Rating): Price[] {
  if (!prices.some(({ consumption }) => consumption)) return prices;
  const { request, notes } = rating;
  const kwh = request.yearlyKwh ?? usedIn(request, "kwh", rating)?.times(365).div(daysIn(request)) ?? 0;
  const mwh = new Exact(kwh).div(1000);
  if (!request.yearlyKwh) notes.assume(message("band-by-period", { mwh: mwh.toFixed(1) }));
  const fitting = prices.filter(
    ({ consumption: band }) =>
      band && (!band.aboveMwh || mwh.gt(band.aboveMwh)) && (!band.upToMwh || mwh.lte(band.upToMwh)),
  );
  const chosen = fitting.length > 0 ? fitting : prices.filter(({ consumption }) => !consumption);
  if (chosen.length === 0)
    throw new UrsoError(
      "cannot-rate",
      message("no-price-for-consumption", { component: (prices[0] as Price).component, mwh: shown(mwh) }),
    );
  return chosen;
}

function choose(span: Span, component: Component, rating: Rating): Price[] {
  const prices = inConsumptionBand(pricesOf(span, component), rating);
  if (prices.length === 0) return [];
  const [all, vt, nt] = [null, "VT", "NT"].map((band) => theOnly(prices.filter((price) => price.band === band)));
  const hasBands = rating.request.readings.some((reading) => reading.vt !== undefined);
  if (vt && nt && (hasBands || !all)) return [vt, nt];
  // A rule on one band splits a price that is the same for both.
  const isSplit = span.rules.some(
    (rule) => rule.kind === "composed" && rule.part && rule.charges.some((each) => each === component),
  );
  if (all && isSplit && hasBands)
    return [
      { ...all, band: "VT" },
      { ...all, band: "NT" },
    ];
  if (all && (!nt || vt)) return [all];
  throw new UrsoError(
    "cannot-rate",
    message("one-band-only", { tariff: span.tariff?.code ?? "", component, band: vt ? "VT" : "NT" }),
  );
}

/** A bound on all the energy is shared between the bands as the energy is. */
function shareOfBand(band: Price["band"], metered: Exact, period: Period, adjustment: Adjustment): Share {
  return (rule) => {
    const total = band && !rule.part && rule.quantity === "kwh" ? usedIn(period, "kwh", adjustment.rating) : null;
    return adjustment.shareOf(rule, period).times(total?.gt(0) ? metered.div(total) : total && band === "NT" ? 0 : 1);
  };
}

/** Everything that is billed by the kWh: supply, distribution, losses and the system tariffs. */
export function energyCharges(rating: Rating, components: Component[] = ENERGY_COMPONENTS): Charge[] {
  const { request, spans } = rating;
  if (request.variant === "feed-in" && !usedIn(request, "kwh", rating)) return [];
  return components.flatMap((component) => {
    const runs = runsOf(spans, (span) =>
      choose(span, component, rating)
        .map((price) => ({
          price,
          way: activeLossesOf(span, rating) ?? "",
          adjustment: new Adjustment(component as ChargeName, price.band, span, rating),
        }))
        .filter(({ adjustment }) => !isWaived(adjustment)),
    );
    return runs.map(({ choice: { price, way: lossesPercent, adjustment }, period }) => {
      const metered = usedIn(period, price.band === "VT" ? "vt" : price.band === "NT" ? "nt" : "kwh", rating);
      if (!metered && !price.band) throw missing("kwh", message("bills-energy", { tariff: request.tariff }));
      if (!metered) {
        throw request.isMetered
          ? missing("ntHours", message("nt-hours-unknown", { tariff: request.tariff ?? "" }))
          : new UrsoError("missing-input", message("bands-needed", { tariff: request.tariff ?? "" }));
      }
      const share = shareOfBand(price.band, metered, period, adjustment);
      const billed = billedQuantity(
        ["kwh", price.band === "VT" ? "vt" : price.band === "NT" ? "nt" : "periodKwh"],
        metered,
        adjustment,
        share,
      );
      const [unit, scaled] = [basisOf(price.unit), scaleOf(price.unit) > 1 ? billed.div(1000) : billed];
      const working = lossesPercent
        ? message("with-transformer-losses", { energy: formula`${shown(scaled)} ${unit}`, percent: lossesPercent })
        : undefined;
      const line = chargeFor(price, period, withLosses(scaled, lossesPercent || null), unit, working);
      return adjustment.rules.length === 0
        ? line
        : adjusted(line, { size: withLosses(billed, lossesPercent || null), basis: "kWh", share }, adjustment);
    });
  });
}
