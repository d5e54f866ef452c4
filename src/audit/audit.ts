import { placeOf } from "../../base/identity.ts";
import { SEVERITIES } from "../../base/kinds.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import { checked } from "../checks/check-document.ts";
import type { Archive } from "../store/archive.ts";
import type { Chain } from "../timeline/chain.ts";
import { allChains, findChain, findTimeline } from "../timeline/find.ts";
import { attributed } from "../timeline/provisions.ts";
import { Timeline } from "../timeline/timeline.ts";
import { adoptedPrices, type PricesOf } from "./adopted-prices.ts";
import { citedDates } from "./cited-dates.ts";
import { continuity } from "./continuity.ts";
import { instructions } from "./instructions.ts";
import { missingMembers } from "./members.ts";
import { predecessor } from "./predecessor.ts";
import { reasoning } from "./reasoning.ts";
import { retroactivity } from "./retroactivity.ts";

export interface AuditFinding extends Finding {
  /** The stored document that it is about. */
  decision: string;
}

const CHAIN_CHECKS = [
  missingMembers,
  citedDates,
  continuity,
  retroactivity,
  instructions,
  predecessor,
  reasoning,
  adoptedPrices,
];

/** A row that an amendment replaces has no header of its own. What counts is whether it is read in its place. */
function asApplied(member: Decision, timeline: Timeline): Decision {
  const isUnread = ({ code }: Finding): boolean => code === "unread-value";
  const terms =
    member.amendments.length > 0 && member.findings.some(isUnread)
      ? timeline.terms(timeline.versionAfter(member))
      : null;
  if (!terms || terms.refusal) return member;
  const read = new Set(
    terms.prices
      .flatMap(({ source, withVatSource, repeats }) => [source, withVatSource ?? source, ...repeats])
      .filter(({ document }) => document === member.id)
      .map(placeOf),
  );
  return {
    ...member,
    findings: member.findings.filter((each) => !(isUnread(each) && each.source && read.has(placeOf(each.source)))),
  };
}

export function auditChain(archive: Archive, chain: Chain): AuditFinding[] {
  const members = chain.members.map((member) => attributed(member, member.id));
  const missing = chain.missing.map((each) => attributed(each, each.citedBy));
  const timeline = new Timeline({ members, missing }, archive);
  const pricesOf: PricesOf = (number) => {
    if (!archive.listing(number)) return undefined;
    const other = findTimeline(archive, { decision: number });
    const decision = other.chain.members.find(({ id }) => id === number);
    return decision && other.terms(other.versionAfter(decision)).prices;
  };
  const fallback = members.at(-1)?.id ?? "";
  return [
    ...members.flatMap((member) =>
      checked(asApplied(member, timeline)).findings.map((each) => ({ decision: member.id, ...each })),
    ),
    ...CHAIN_CHECKS.flatMap((check) => check(timeline, pricesOf)).map((each) => ({
      decision: each.source?.document ?? fallback,
      ...each,
    })),
  ];
}

const gravestFirst = (findings: AuditFinding[]): AuditFinding[] =>
  findings.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));

/** The findings on the chains that these documents belong to. */
export const auditDocuments = (archive: Archive, ids: string[]): AuditFinding[] =>
  gravestFirst(Array.from(allChains(archive, ids), (chain) => auditChain(archive, chain)).flat());

/** Every finding on the chain that a number belongs to, or on the whole store. */
export function audit(archive: Archive, number?: string): AuditFinding[] {
  return number
    ? gravestFirst(auditChain(archive, findChain(archive, { decision: number })))
    : auditDocuments(archive, archive.ids());
}
