import { Exact, roundingOf } from "../../../base/exact.ts";
import type { Message } from "../../../base/message.ts";
import { formula, joined, message } from "../../../base/message.ts";
import { finding } from "../../../extractors/finding.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { Finding } from "../../../schemas/finding.ts";
import { butPrinted } from "../agreement.ts";

/** Each row of a comparison table against its own difference and percentage. */
export function comparisonArithmetic({ comparisons }: Decision): Finding[] {
  return comparisons.flatMap(({ before, after, difference, percent, label, tariffs, source, beforeSource }) => {
    const change = new Exact(after).minus(before);
    const faults: Message[] = [];
    // The table may have been worked out before its figures were rounded for print.
    const slack = Exact.max(roundingOf(before), roundingOf(after));
    const isOff = (stated: string, worked: Exact, error: Exact): boolean =>
      worked
        .minus(stated)
        .abs()
        .gt(Exact.max(roundingOf(stated), error));
    if (difference !== null && isOff(difference, change, slack))
      faults.push(butPrinted(formula`${after} − ${before} = ${change}`, difference));
    if (percent !== null && Number(before) !== 0) {
      const worked = change.div(before).times(100);
      if (isOff(percent, worked, slack.div(before).times(100).plus(roundingOf(percent))))
        faults.push(butPrinted(formula`(${after} − ${before}) / ${before} = ${worked.toFixed(2)} %`, `${percent} %`));
    }
    if (faults.length === 0) return [];
    const said = message("comparison-arithmetic", { tariffs, label });
    return finding("comparison-arithmetic", "warning", said, source, {
      related: [beforeSource],
      arithmetic: joined(faults, "; "),
      tariffs,
    });
  });
}
