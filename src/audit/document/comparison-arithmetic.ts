import type { Decision } from "../../../schemas/decision.ts";
import { Exact, roundingOf } from "../../../schemas/exact.ts";
import { type Finding, finding } from "../../../schemas/finding.ts";

/** Each row of a comparison table against its own difference and percentage. */
export function comparisonArithmetic({ comparisons }: Decision): Finding[] {
  return comparisons.flatMap(({ before, after, difference, percent, label, tariffs, source, beforeSource }) => {
    const change = new Exact(after).minus(before);
    const faults: string[] = [];
    // The table may have been worked out before its figures were rounded for print.
    const slack = Exact.max(roundingOf(before), roundingOf(after));
    const isOff = (stated: string, worked: Exact, error: Exact): boolean =>
      worked
        .minus(stated)
        .abs()
        .gt(Exact.max(roundingOf(stated), error));
    if (difference !== null && isOff(difference, change, slack))
      faults.push(`${after} − ${before} = ${change}, not ${difference}`);
    if (percent !== null && Number(before) !== 0) {
      const worked = change.div(before).times(100);
      if (isOff(percent, worked, slack.div(before).times(100).plus(roundingOf(percent))))
        faults.push(`(${after} − ${before}) / ${before} = ${worked.toFixed(2)} %, not ${percent} %`);
    }
    if (faults.length === 0) return [];
    const message = `The comparison of ${[...tariffs, `„${label}“`].join(" ")} does not add up`;
    return finding("comparison-arithmetic", "warning", message, source, {
      related: [beforeSource],
      arithmetic: faults.join("; "),
      tariffs,
    });
  });
}
