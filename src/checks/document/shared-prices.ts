import { groupedBy } from "../../../base/grouped.ts";
import type { PlainCode } from "../../../base/message.ts";
import { message } from "../../../base/message.ts";
import { currencyOf, kiloBasisOf } from "../../../base/unit.ts";
import { finding } from "../../../extractors/finding.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { Finding } from "../../../schemas/finding.ts";
import type { Price } from "../../../schemas/price.ts";
import type { Voltage } from "../../../schemas/tariff.ts";
import { agrees, unequal } from "../agreement.ts";

interface Echo {
  reason: PlainCode;
  is(price: Price): boolean;
  isOriginal(price: Price): boolean;
  /** An echo repeats the originals with which it has one of these in common. */
  scopesOf(price: Price, voltage: Voltage | null): string[];
}

const byTariff = ({ tariffs }: Price): string[] => (tariffs.length > 0 ? tariffs : [""]);

/** Prices that the pricing decree makes equal to another of the same document. */
const ECHOES: Echo[] = [
  {
    reason: "losses-shared",
    is: ({ component }) => component === "losses",
    isOriginal: ({ component }) => component === "losses",
    scopesOf: ({ band }, voltage) => (voltage ? [`${voltage}|${band}`] : []),
  },
  {
    reason: "feed-in-shared",
    is: ({ component }) => component === "feed-in-capacity",
    isOriginal: ({ component, variant, reservationMonths }) =>
      component === "capacity" && !variant && (reservationMonths ?? 12) === 12,
    scopesOf: byTariff,
  },
  {
    reason: "second-feeder-shared",
    is: ({ component, variant }) => component === "distribution" && variant === "above-standard",
    isOriginal: ({ component, variant }) => component === "distribution" && !variant,
    scopesOf: byTariff,
  },
  {
    reason: "exceedance-shared",
    is: ({ component, variant }) => component === "mrk-exceedance" && variant === "feed-in",
    isOriginal: ({ component, variant }) => component === "mrk-exceedance" && !variant,
    scopesOf: () => [""],
  },
];

/** Far more than a real scope holds. It keeps the time linear where thousands of prices all differ. */
const MOST_ORIGINALS = 100;

/** A price that should repeat another, and agrees with none that it could. */
export function sharedPrices({ prices, tariffs }: Decision): Finding[] {
  const voltages = new Map(tariffs.map(({ code, voltage }) => [code, voltage]));
  return ECHOES.flatMap(({ reason, is, isOriginal, scopesOf }) => {
    const keysOf = (price: Price): string[] =>
      scopesOf(price, voltages.get(price.tariffs[0] ?? "") ?? null).map((scope) =>
        [scope, currencyOf(price.unit), kiloBasisOf(price.unit), price.from, price.to].join("|"),
      );
    const originals = groupedBy(prices.filter(isOriginal), keysOf);
    const seen = new Set<Price>();
    return prices.filter(is).flatMap((price) => {
      seen.add(price);
      const others = keysOf(price)
        .flatMap((key) => originals.get(key)?.slice(0, MOST_ORIGINALS) ?? [])
        .filter((other) => other !== price);
      const [other, second] = others;
      // Two prices that only have each other disagree once, not twice.
      if (!other || others.some((each) => agrees(each, price)) || (!second && seen.has(other))) return [];
      const said = message("shared-price-differs", { price, other, reason: message(reason) });
      return finding("shared-price-differs", "warning", said, price.source, {
        related: [other.source],
        arithmetic: unequal(price, other),
        tariffs: price.tariffs,
      });
    });
  });
}
