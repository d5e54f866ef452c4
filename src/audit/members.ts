import { message } from "../../base/message.ts";
import { finding } from "../../extractors/finding.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Timeline } from "../timeline/timeline.ts";

/** Members that are cited and not stored, one finding for each citing document. */
export function missingMembers({ chain }: Timeline): Finding[] {
  return chain.missing.map(({ number, issuedOn, citedBy, citation: { type, source } }) => {
    const severity = type === "amends" || type === "follows" ? "warning" : "info";
    return finding("missing-member", severity, message("missing-member", { citedBy, type, number, issuedOn }), source);
  });
}
