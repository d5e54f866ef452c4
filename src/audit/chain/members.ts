import { type Finding, finding } from "../../../schemas/finding.ts";
import type { Timeline } from "../../timeline/timeline.ts";

/** Members that are cited and not stored, one finding for each citing document. */
export function missingMembers({ chain }: Timeline): Finding[] {
  return chain.missing.map(({ number, issuedOn, citedBy, citation: { type, source } }) => {
    const verb = {
      amends: "amends",
      follows: "follows",
      repeals: "repeals",
      implements: "implements",
      upstream: "relies on",
    }[type];
    const severity = type === "amends" || type === "follows" ? "warning" : "info";
    return finding(
      "missing-member",
      severity,
      `${citedBy} ${verb} ${number}${issuedOn ? ` of ${issuedOn}` : ""}, which is not stored`,
      source,
    );
  });
}
