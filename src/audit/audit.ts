import { SEVERITIES } from "../../base/kinds.ts";
import type { Finding } from "../../schemas/finding.ts";
import { checked } from "../checks/check-document.ts";
import type { Archive } from "../store/archive.ts";
import { asApplied } from "../timeline/amended-facts.ts";
import type { Chain } from "../timeline/chain.ts";
import { allChains, findChain, findTimeline } from "../timeline/find.ts";
import { attributed } from "../timeline/provisions.ts";
import { Timeline } from "../timeline/timeline.ts";
import { adoptedPrices, type PricesOf } from "./adopted-prices.ts";
import { citedDates } from "./cited-dates.ts";
import { continuity } from "./continuity.ts";
import { instructions } from "./instructions.ts";
import { lostCorrections } from "./lost-corrections.ts";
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
      [...checked(asApplied(member, timeline)).findings, ...lostCorrections(archive, member, timeline)].map((each) => ({
        decision: member.id,
        ...each,
      })),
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
