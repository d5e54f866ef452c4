import { placeOf } from "../../base/identity.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Fact } from "../../schemas/source.ts";
import type { Terms } from "../../schemas/terms.ts";
import type { Timeline } from "./timeline.ts";

// A replaced word or row means nothing by itself. It becomes a fact in the text that it amends.

export const AMENDED_LISTS = ["prices", "rules", "powerFactorBands", "transformerLosses"] as const;

export type AmendedFacts = Pick<Terms, (typeof AMENDED_LISTS)[number] | "findings">;

const NONE: AmendedFacts = { prices: [], rules: [], powerFactorBands: [], transformerLosses: [], findings: [] };

/** The facts of the amended text that an amendment prints, but does not have by itself. */
export function amendedFactsOf(id: string, timeline: Timeline): AmendedFacts {
  const member = timeline.chain.members.find((each) => each.id === id);
  if (!member?.amendments.length) return NONE;
  const terms = timeline.terms(timeline.versionAfter(member));
  const lists = AMENDED_LISTS.map((list) => {
    const own = new Set((member[list] as Fact[]).map(({ source }) => placeOf(source)));
    return [list, (terms[list] as Fact[]).filter(({ source }) => source.document === id && !own.has(placeOf(source)))];
  });
  return {
    ...NONE,
    ...Object.fromEntries(lists),
    findings: terms.findings.filter(({ source }) => source?.document === id),
  };
}

/** An amendment without the unread figures that are read, or set aside, in their place. */
export function asApplied<Each extends Decision>(member: Each, timeline: Timeline): Each {
  const isUnread = ({ code }: Finding): boolean => code === "unread-value";
  const own = timeline.chain.members.find(({ id }) => id === member.id);
  const terms =
    own && member.amendments.length > 0 && member.findings.some(isUnread)
      ? timeline.terms(timeline.versionAfter(own))
      : null;
  if (!terms || terms.refusal) return member;
  const read = new Set(
    [
      ...terms.prices.flatMap(({ source, withVatSource, repeats }) => [source, withVatSource ?? source, ...repeats]),
      ...terms.findings.flatMap(({ code, source }) => (code === "dismissed" && source ? source : [])),
    ]
      .filter(({ document }) => document === member.id)
      .map(placeOf),
  );
  const findings = member.findings.filter((each) => !(isUnread(each) && each.source && read.has(placeOf(each.source))));
  return {
    ...member,
    findings,
    figures: { ...member.figures, read: member.figures.read + member.findings.length - findings.length },
  };
}
