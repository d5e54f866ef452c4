import { message } from "../../../base/message.ts";
import { restates } from "../../../extractors/amendments/restates.ts";
import { finding } from "../../../extractors/finding.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { Finding } from "../../../schemas/finding.ts";
import { agrees, comparedIn, priceFinder, printed, unequal } from "../agreement.ts";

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
    if (isUnpriced && comparison.component && amendments.every(restates)) {
      const said = message("comparison-unmatched", {
        value: comparison.after,
        tariffs: comparison.tariffs,
        component: comparison.component,
      });
      return finding("comparison-unmatched", "warning", said, comparison.source, { tariffs: comparison.tariffs });
    }
    const after = price && { value: comparison.after, unit: comparison.unit ?? price.unit };
    if (!price || !after || compared.some((each) => agrees(each, after))) return [];
    const said = message("comparison-disagrees", { price, operative: printed(price), reasoning: printed(after) });
    const details = {
      related: [comparison.source],
      arithmetic: unequal(price, after),
      tariffs: price.tariffs,
    };
    return finding("comparison-disagrees", "error", said, price.source, details);
  });
}
