import { message } from "../../base/message.ts";
import { addDays, contains } from "../../base/period.ts";
import { finding } from "../../extractors/finding.ts";
import type { Finding } from "../../schemas/finding.ts";
import { agrees, comparedIn, printed, unequal } from "../checks/agreement.ts";
import { firstDayOf } from "../timeline/chain.ts";
import type { Timeline } from "../timeline/timeline.ts";

/** A comparison table's old figures against what was in force the day before. */
export function predecessor(timeline: Timeline): Finding[] {
  return timeline.chain.members.flatMap((member) => {
    const eve = addDays(firstDayOf(member), -1);
    if (member.comparisons.length === 0 || !timeline.versions.some(({ period }) => contains(period, eve))) return [];
    const terms = timeline.termsOn(eve);
    if (terms.refusal) return [];
    const comparedWith = comparedIn(terms);
    return member.comparisons.flatMap((comparison) => {
      const compared = comparedWith(comparison).filter(
        ({ source }) => !terms.superseded.includes(source.document ?? ""),
      );
      const [price] = compared;
      const before = price && { value: comparison.before, unit: comparison.unit ?? price.unit };
      if (!price || !before || compared.some((each) => agrees(each, before))) return [];
      const said = message("predecessor-disagrees", {
        id: member.id,
        price,
        quoted: printed(before),
        predecessor: price.source.document ?? "",
        set: printed(price),
      });
      const details = {
        related: [price.source],
        arithmetic: unequal(before, price),
        tariffs: price.tariffs,
      };
      return finding("predecessor-disagrees", "error", said, comparison.beforeSource, details);
    });
  });
}
