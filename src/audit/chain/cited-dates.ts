import { type Finding, finding } from "../../../schemas/finding.ts";
import type { Day } from "../../../schemas/period.ts";
import type { Source } from "../../../schemas/source.ts";
import type { Timeline } from "../../timeline/timeline.ts";

/** Each cited day of issue against the decision's own, or against the first citation of it. */
export function citedDates({ chain: { members } }: Timeline): Finding[] {
  const known = new Map<string, { day: Day; source: Source | null }>();
  for (const { id, issuedOn, headerSources } of members)
    if (issuedOn) known.set(id, { day: issuedOn, source: headerSources.issuedOn });
  return members.flatMap(({ id, relations }) =>
    relations.flatMap(({ number, issuedOn, source }) => {
      if (!issuedOn) return [];
      const first = known.get(number) ?? { day: issuedOn, source };
      known.set(number, first);
      const message = `${id} cites ${number} as of ${issuedOn}, but ${first.source?.document} gives ${first.day}`;
      const details = { related: first.source ? [first.source] : [], arithmetic: `${issuedOn} ≠ ${first.day}` };
      return first.day === issuedOn ? [] : finding("cited-dates-disagree", "warning", message, source, details);
    }),
  );
}
