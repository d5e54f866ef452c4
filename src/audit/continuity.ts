import { message } from "../../base/message.ts";
import { addDays, overlap } from "../../base/period.ts";
import { finding } from "../../extractors/finding.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Source } from "../../schemas/source.ts";
import type { Lineage } from "../timeline/lineage.ts";
import type { Timeline } from "../timeline/timeline.ts";

const sourcesOf = ({ base, amendments }: Lineage): Source[] =>
  [(base ?? amendments[0]?.decision)?.validity.source ?? []].flat();

/** Days between two versions with none in force, and days that two decisions both claim. */
export function continuity({ versions, lineages }: Timeline): Finding[] {
  const gaps = versions.flatMap(({ period, lineage }, index) => {
    const previous = versions[index - 1];
    const gap = previous && { from: addDays(previous.period.to, 1), to: addDays(period.from, -1) };
    if (!gap || gap.from > gap.to) return [];
    return finding("validity-gap", "warning", message("validity-gap", { days: gap }), sourcesOf(lineage)[0] ?? null, {
      related: sourcesOf(previous.lineage),
    });
  });
  const overlaps = lineages.flatMap((lineage, index) =>
    lineages.slice(0, index).flatMap((earlier) => {
      const shared = overlap(earlier.period, lineage.period);
      const said = shared && message("validity-overlap", { earlier: earlier.id, later: lineage.id, days: shared });
      return said
        ? finding("validity-overlap", "warning", said, sourcesOf(lineage)[0] ?? null, {
            related: sourcesOf(earlier),
          })
        : [];
    }),
  );
  return [...gaps, ...overlaps];
}
