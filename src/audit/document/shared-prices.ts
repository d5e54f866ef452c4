import type { Decision } from "../../../schemas/decision.ts";
import { type Finding, finding } from "../../../schemas/finding.ts";
import { describeSubject, type Price } from "../../../schemas/price.ts";
import { currencyOf, kiloBasisOf } from "../../../schemas/unit.ts";
import { agrees, printed, shareTariff } from "../agreement.ts";

interface Echo {
  reason: string;
  is(price: Price): boolean;
  echoes(price: Price, other: Price, sharesVoltage: boolean): boolean;
}

/** Prices that the pricing decree makes equal to another of the same document. */
const ECHOES: Echo[] = [
  {
    reason: "losses have one price at each voltage",
    is: ({ component }) => component === "losses",
    echoes: (price, other, sharesVoltage) => other.component === "losses" && other.band === price.band && sharesVoltage,
  },
  {
    reason: "a feed-in point pays the price of a twelve-month RK",
    is: ({ component }) => component === "feed-in-capacity",
    echoes: (price, other) =>
      other.component === "capacity" &&
      !other.variant &&
      (other.reservationMonths ?? 12) === 12 &&
      shareTariff(price, other),
  },
  {
    reason: "a second feeder pays the ordinary price for energy",
    is: ({ component, variant }) => component === "distribution" && variant === "above-standard",
    echoes: (price, other) => other.component === "distribution" && !other.variant && shareTariff(price, other),
  },
  {
    reason: "exceeding MRK has one price at offtake and feed-in points",
    is: ({ component, variant }) => component === "mrk-exceedance" && variant === "feed-in",
    echoes: (_, other) => other.component === "mrk-exceedance" && !other.variant,
  },
];

/** A price that should repeat another, and agrees with none that it could. */
export function sharedPrices({ prices, tariffs }: Decision): Finding[] {
  const voltages = new Map(tariffs.map(({ code, voltage }) => [code, voltage]));
  const voltageOf = (price: Price) => voltages.get(price.tariffs[0] ?? "");
  return ECHOES.flatMap(({ reason, is, echoes }) =>
    prices.filter(is).flatMap((price, index, all) => {
      const isComparable = (other: Price): boolean =>
        other !== price &&
        currencyOf(other.unit) === currencyOf(price.unit) &&
        kiloBasisOf(other.unit) === kiloBasisOf(price.unit) &&
        other.from === price.from &&
        other.to === price.to;
      const others = prices.filter(
        (other) =>
          isComparable(other) &&
          echoes(price, other, Boolean(voltageOf(price)) && voltageOf(price) === voltageOf(other)),
      );
      const [other, second] = others;
      // Two prices that only have each other disagree once, not twice.
      if (!other || others.some((each) => agrees(each, price)) || (!second && all.slice(0, index).includes(other)))
        return [];
      const message = `${describeSubject(price)} differs from ${describeSubject(other)}, though ${reason}`;
      return finding("shared-price-differs", "warning", message, price.source, {
        related: [other.source],
        arithmetic: `${printed(price)} ≠ ${printed(other)}`,
        tariffs: price.tariffs,
      });
    }),
  );
}
