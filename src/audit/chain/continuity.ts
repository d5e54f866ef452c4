import { type Finding, finding } from "../../../schemas/finding.ts";
import { addDays, describePeriod, overlap } from "../../../schemas/period.ts";
import type { Source } from "../../../schemas/source.ts";
import type { Lineage } from "../../timeline/lineage.ts";
import type { Timeline } from "../../timeline/timeline.ts";

const sourcesOf = ({ base, amendments }: Lineage): Source[] =>
  [(base ?? amendments[0]?.decision)?.validity.source ?? []].flat();

/** Days between two versions with none in force, and days that two decisions both claim. */
export function continuity({ versions, lineages }: Timeline): Finding[] {
  const gaps = versions.flatMap(({ period, lineage }, index) => {
    const previous = versions[index - 1];
    const gap = previous && { from: addDays(previous.period.to, 1), to: addDays(period.from, -1) };
    if (!gap || gap.from > gap.to) return [];
    return finding(
      "validity-gap",
      "warning",
      `No stored document holds for ${describePeriod(gap)}`,
      sourcesOf(lineage)[0] ?? null,
      { related: sourcesOf(previous.lineage) },
    );
  });
  const overlaps = lineages.flatMap((lineage, index) =>
    lineages.slice(0, index).flatMap((earlier) => {
      const shared = overlap(earlier.period, lineage.period);
      const message =
        shared &&
        `${earlier.id} and ${lineage.id} both hold for ${describePeriod(shared)}, with no repeal; ${lineage.id} is applied`;
      return message
        ? finding("validity-overlap", "warning", message, sourcesOf(lineage)[0] ?? null, {
            related: sourcesOf(earlier),
          })
        : [];
    }),
  );
  return [...gaps, ...overlaps];
}
