import { serves } from "../../base/select.ts";
import { basisOf, currencyOf, kiloBasisOf } from "../../base/unit.ts";
import type { Variant } from "../../schemas/price.ts";
import type { Terms } from "../../schemas/terms.ts";

/** What a tariff's prices call for. */
export interface Needs {
  variants: Variant[];
  perKw: boolean;
  perBreaker: boolean;
  perWatts: boolean;
  hasRkTypes: boolean;
  hasEnergy: boolean;
  hasBands: boolean;
  hasExceedance: boolean;
  hasSurcharge: boolean;
  hasKoruna: boolean;
  hasGaps: boolean;
  hasMeter: boolean;
  isDistribution: boolean;
}

export function needsOf(terms: Terms[], tariff: string, hasMeter: boolean): Needs {
  const prices = terms.flatMap((each) => each.prices).filter((price) => serves(price, tariff));
  const capacities = prices.filter(({ component }) => component === "capacity").map(({ unit }) => kiloBasisOf(unit));
  const perKw = capacities.includes("kW/month");
  return {
    variants: [
      ...new Set(
        prices.flatMap(({ variant, component }) => variant ?? (component === "feed-in-capacity" ? "feed-in" : [])),
      ),
    ],
    perKw,
    perBreaker: capacities.some((basis) => basis !== "kW/month"),
    perWatts: prices.some(({ unit }) => basisOf(unit) === "10W/month"),
    hasRkTypes: prices.some(({ reservationMonths }) => reservationMonths),
    hasEnergy: prices.some(({ unit }) => kiloBasisOf(unit) === "kWh"),
    hasBands: prices.some(({ band }) => band),
    hasExceedance: prices.some(({ component, variant }) => component.includes("exceedance") && !variant),
    hasSurcharge:
      terms.some(({ powerFactorBands }) => powerFactorBands.length > 0) &&
      (perKw || prices.some(({ component }) => component === "reactive")),
    hasKoruna: prices.some(({ unit }) => currencyOf(unit) === "SKK"),
    hasGaps: terms.some(({ superseded }) => superseded.length > 0),
    hasMeter,
    isDistribution: terms.some(({ activity }) => activity === "distribution"),
  };
}
