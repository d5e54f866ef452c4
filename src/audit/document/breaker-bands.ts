import type { Decision } from "../../../schemas/decision.ts";
import { type Finding, finding } from "../../../schemas/finding.ts";
import { groupedBy } from "../../../schemas/grouped.ts";
import { describeBreakerBand } from "../../../schemas/price.ts";
import { currencyOf } from "../../../schemas/unit.ts";
import { printed } from "../agreement.ts";

/** Gaps, overlaps and falling prices in each tariff's ladder of breaker bands. */
export function breakerBands({ prices }: Decision): Finding[] {
  const rungs = prices.flatMap((price) => price.breakers.map((band) => ({ price, band })));
  const ladders = groupedBy(rungs, ({ price, band }) =>
    [price.tariffs, price.variant, currencyOf(price.unit), price.from, band.phases].join("|"),
  );
  return [...ladders.values()].flatMap((ladder) =>
    ladder
      .sort((a, b) => (a.band.above ?? 0) - (b.band.above ?? 0))
      .flatMap(({ price, band }, index, sorted) => {
        const previous = sorted[index - 1];
        if (!previous) return [];
        const [end, start] = [previous.band.upTo ?? Number.POSITIVE_INFINITY, band.above ?? 0];
        const pair = `${price.tariffs.join(", ")}: the bands ${describeBreakerBand(previous.band)} and ${describeBreakerBand(band)}`;
        const details = (arithmetic: string) => ({
          related: [previous.price.source],
          arithmetic,
          tariffs: price.tariffs,
        });
        if (start > end)
          return finding("band-gap", "error", `${pair} leave a gap`, price.source, details(`${start} A > ${end} A`));
        if (start < end)
          return finding("band-overlap", "error", `${pair} overlap`, price.source, details(`${start} A < ${end} A`));
        const falls = price.unit === previous.price.unit && Number(price.value) < Number(previous.price.value);
        return falls
          ? finding(
              "falling-value",
              "warning",
              `${pair} fall in price`,
              price.source,
              details(`${printed(price)} < ${printed(previous.price)}`),
            )
          : [];
      }),
  );
}
