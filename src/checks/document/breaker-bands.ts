import { groupedBy } from "../../../base/grouped.ts";
import type { Message } from "../../../base/message.ts";
import { formula, message } from "../../../base/message.ts";
import { currencyOf } from "../../../base/unit.ts";
import { finding } from "../../../extractors/finding.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { Finding } from "../../../schemas/finding.ts";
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
        const pair = (fault: "gap" | "overlap" | "fall"): Message =>
          message("breaker-bands", { tariffs: price.tariffs, first: previous.band, second: band, fault });
        const details = (arithmetic: Message) => ({
          related: [previous.price.source],
          arithmetic,
          tariffs: price.tariffs,
        });
        if (start > end)
          return finding("band-gap", "error", pair("gap"), price.source, details(formula`${start} A > ${end} A`));
        if (start < end)
          return finding(
            "band-overlap",
            "error",
            pair("overlap"),
            price.source,
            details(formula`${start} A < ${end} A`),
          );
        const falls = price.unit === previous.price.unit && Number(price.value) < Number(previous.price.value);
        return falls
          ? finding(
              "falling-value",
              "warning",
              pair("fall"),
              price.source,
              details(formula`${printed(price)} < ${printed(previous.price)}`),
            )
          : [];
      }),
  );
}
