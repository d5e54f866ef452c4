import { message } from "../../base/message.ts";
import { finding } from "../../extractors/finding.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Timeline } from "../timeline/timeline.ts";

/** Instructions that were understood, but name what the amended text does not have. */
export function instructions(timeline: Timeline): Finding[] {
  return timeline.lineages.flatMap((lineage) =>
    lineage.amendments.flatMap(({ decision }) => {
      const version = timeline.versionAfter(decision);
      return timeline.wording(version).failures.flatMap(({ point, reason, decision: own }) => {
        const amendment = decision.amendments.find(({ source }) => source.passage === point?.passage.id);
        if (own !== decision || !amendment || amendment.action === "unknown") return [];
        // With a member missing, the text that it amends may simply not be the one stored.
        const severity = timeline.terms(version).missing.length > 0 ? "warning" : "error";
        return finding(
          "instruction-does-not-apply",
          severity,
          message("instruction-does-not-apply", { reason }),
          amendment.source,
        );
      });
    }),
  );
}
