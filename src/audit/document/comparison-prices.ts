import { restates } from "../../../schemas/amendment.ts";
import type { Decision } from "../../../schemas/decision.ts";
import { type Finding, finding } from "../../../schemas/finding.ts";
import { describeSubject } from "../../../schemas/price.ts";
import { agrees, pricesCompared, printed, shareTariff } from "../agreement.ts";

/** The reasoning's new figures against the operative prices. */
export function comparisonPrices({ comparisons, prices, tariffs, amendments }: Decision): Finding[] {
  return comparisons.flatMap((comparison) => {
    const compared = pricesCompared(comparison, prices, tariffs);
    const [price] = compared;
    const isDefined =
      comparison.tariffs.length > 0 &&
      comparison.tariffs.every((code) => tariffs.some((tariff) => tariff.code === code));
    const isPriced = prices.some((each) => each.component === comparison.component && shareTariff(each, comparison));
    if (comparison.component && isDefined && !isPriced && amendments.every(restates)) {
      const message = `The reasoning gives ${comparison.after} for ${comparison.tariffs.join(", ")} ${comparison.component}, but the operative part has no such price`;
      return finding("comparison-unmatched", "warning", message, comparison.source, { tariffs: comparison.tariffs });
    }
    const after = price && { value: comparison.after, unit: comparison.unit ?? price.unit };
    if (!price || !after || compared.some((each) => agrees(each, after))) return [];
    const message = `${describeSubject(price)} is ${printed(price)} in the operative part, but ${printed(after)} in the reasoning`;
    const details = {
      related: [comparison.source],
      arithmetic: `${printed(price)} ≠ ${printed(after)}`,
      tariffs: price.tariffs,
    };
    return finding("comparison-disagrees", "error", message, price.source, details);
  });
}
