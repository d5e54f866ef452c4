import { restates } from "../../../schemas/amendment.ts";
import type { Decision } from "../../../schemas/decision.ts";
import { type Finding, finding } from "../../../schemas/finding.ts";
import { describeSubject } from "../../../schemas/price.ts";
import { agrees, comparedIn, priceFinder, printed } from "../agreement.ts";

/** The reasoning's new figures against the operative prices. */
export function comparisonPrices({ comparisons, prices, tariffs, amendments }: Decision): Finding[] {
  if (comparisons.length === 0) return [];
  const comparedWith = comparedIn({ prices, tariffs });
  const find = priceFinder(prices, ({ component }) => component);
  const defined = new Set(tariffs.map(({ code }) => code));
  return comparisons.flatMap((comparison) => {
    const compared = comparedWith(comparison);
    const [price] = compared;
    const isDefined = comparison.tariffs.length > 0 && comparison.tariffs.every((code) => defined.has(code));
    const isUnpriced = isDefined && comparison.component && find(comparison.component, comparison.tariffs).length === 0;
    if (isUnpriced && amendments.every(restates)) {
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
