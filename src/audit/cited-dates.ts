import { formula, message } from "../../base/message.ts";
import type { Day } from "../../base/period.ts";
import { finding } from "../../extractors/finding.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Source } from "../../schemas/source.ts";
import type { Timeline } from "../timeline/timeline.ts";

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
      const said = message("cited-dates-disagree", {
        id,
        number,
        cited: issuedOn,
        other: first.source?.document ?? "",
        known: first.day,
      });
      const details = { related: first.source ? [first.source] : [], arithmetic: formula`${issuedOn} ≠ ${first.day}` };
      return first.day === issuedOn ? [] : finding("cited-dates-disagree", "warning", said, source, details);
    }),
  );
}
