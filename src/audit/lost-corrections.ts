import { placeOf } from "../../base/identity.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Fact } from "../../schemas/source.ts";
import { lostFinding } from "../corrections/apply.ts";
import { standing } from "../corrections/standing.ts";
import type { Archive } from "../store/archive.ts";
import { AMENDED_LISTS } from "../timeline/amended-facts.ts";
import type { Timeline } from "../timeline/timeline.ts";

/** Corrections of an amended text that no longer has their figure. */
export function lostCorrections(archive: Archive, member: Decision, timeline: Timeline): Finding[] {
  const own =
    member.amendments.length > 0
      ? standing(archive.log.corrections(member.id)).filter((each) => each.inAmendedText)
      : [];
  if (own.length === 0) return [];
  const terms = timeline.terms(timeline.versionAfter(member));
  const touched = [
    ...AMENDED_LISTS.flatMap((list) => terms[list] as Fact[]).filter(({ review }) => review),
    ...terms.findings.filter(({ code }) => code === "dismissed"),
  ];
  return own
    .filter(({ place }) => !touched.some(({ source }) => source?.document === member.id && placeOf(source) === place))
    .map(lostFinding);
}
