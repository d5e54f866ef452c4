import { UrsoError } from "../../schemas/errors.ts";
import { Exact } from "../../schemas/exact.ts";
import { daysIn } from "../../schemas/period.ts";
import type { Component, Price } from "../../schemas/price.ts";
import { basisOf, scaleOf } from "../../schemas/unit.ts";
import { missing, pricesOf, type Rating, runsOf, type Span, theOnly } from "./context.ts";
import { type Charge, chargeFor, shown } from "./line.ts";
import { activeLossesOf, withLosses } from "./transformer.ts";
import { usedIn } from "./usage.ts";

const ENERGY_COMPONENTS: Component[] = ["supply", "distribution", "losses", "system-services", "system-operation"];

function inConsumptionBand(prices: Price[], rating: Rating): Price[] {
  if (!prices.some(({ consumption }) => consumption)) return prices;
  const { request, notes } = rating;
  const kwh = request.yearlyKwh ?? usedIn(request, "kwh", rating)?.times(365).div(daysIn(request)) ?? 0;
  const mwh = new Exact(kwh).div(1000);
  if (!request.yearlyKwh)
    notes.assume(
      `The band of consumption is chosen by ${mwh.toFixed(1)} MWh a year, scaled from this period; --yearly-kwh sets it.`,
    );
  const fitting = prices.filter(
    ({ consumption: band }) =>
      band && (!band.aboveMwh || mwh.gt(band.aboveMwh)) && (!band.upToMwh || mwh.lte(band.upToMwh)),
  );
  const chosen = fitting.length > 0 ? fitting : prices.filter(({ consumption }) => !consumption);
  if (chosen.length === 0)
    throw new UrsoError("cannot-rate", `${prices[0]?.component} has no price for ${shown(mwh)} MWh a year`);
  return chosen;
}

function choose(span: Span, component: Component, rating: Rating): Price[] {
  const prices = inConsumptionBand(pricesOf(span, component), rating);
  if (prices.length === 0) return [];
  const [all, vt, nt] = [null, "VT", "NT"].map((band) => theOnly(prices.filter((price) => price.band === band)));
  const hasBands = rating.request.readings.some((reading) => reading.vt !== undefined);
  if (vt && nt && (hasBands || !all)) return [vt, nt];
  if (all && (!nt || vt)) return [all];
  throw new UrsoError(
    "cannot-rate",
    `${span.tariff?.code} has a ${component} price for ${vt ? "VT" : "NT"}, and none was read for the other band`,
  );
}

/** Everything that is billed by the kWh: supply, distribution, losses and the system tariffs. */
export function energyCharges(rating: Rating, components: Component[] = ENERGY_COMPONENTS): Charge[] {
  const { request, spans } = rating;
  if (request.variant === "feed-in" && !usedIn(request, "kwh", rating)) return [];
  return components.flatMap((component) => {
    const runs = runsOf(spans, (span) =>
      choose(span, component, rating).map((price) => ({ price, way: activeLossesOf(span, rating) ?? "" })),
    );
    return runs.map(({ choice: { price, way: lossesPercent }, period }) => {
      const metered = usedIn(period, price.band === "VT" ? "vt" : price.band === "NT" ? "nt" : "kwh", rating);
      if (!metered && !price.band)
        throw missing("--kwh", `${request.tariff ?? "the decision"} bills energy (or give --vt and --nt, or --meter)`);
      if (!metered) {
        throw request.isMetered
          ? missing(
              "--nt-hours",
              `${request.tariff} has two bands, and the hours of NT are not taken from a meter file`,
            )
          : new UrsoError("missing-input", `--vt and --nt are needed: ${request.tariff} has a price for each band`);
      }
      const [unit, scaled] = [basisOf(price.unit), scaleOf(price.unit) > 1 ? metered.div(1000) : metered];
      const working = lossesPercent
        ? `${shown(scaled)} ${unit} × (1 + ${lossesPercent} % transformer losses)`
        : undefined;
      return chargeFor(price, period, withLosses(scaled, lossesPercent || null), unit, working);
    });
  });
}
