import { placeOf } from "../../base/identity.ts";
import { type ChargeName, FACT_LISTS, RARE_SITUATIONS, SINGLE_FACTS } from "../../base/kinds.ts";
import { message } from "../../base/message.ts";
import { daysIn } from "../../base/period.ts";
import { serves } from "../../base/select.ts";
import { finding } from "../../extractors/finding.ts";
import type { Test } from "../../schemas/composed.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Impact, OpenItem } from "../../schemas/queue.ts";
import type { Fact } from "../../schemas/source.ts";
import type { Tariff } from "../../schemas/tariff.ts";
import type { WeighedItem } from "../store/summaries.ts";
import { firstDayOf } from "../timeline/chain.ts";
import type { Timeline } from "../timeline/timeline.ts";

// What waits for a person in a chain, and how many bills each thing may change.

const KINDS: Record<string, OpenItem["kind"]> = {
  "unread-value": "figure",
  "doubtful-value": "doubt",
  "doubtful-relation": "doubt",
  "conflicting-prices": "doubt",
  "contradictory-rules": "doubt",
  "unread-rule": "sentence",
  "unknown-instruction": "instruction",
  "instruction-does-not-apply": "instruction",
  "doubtful-validity": "header",
  "missing-validity": "header",
  "missing-entity": "header",
  "doubtful-header": "header",
  "missing-header": "header",
  "unread-content": "content",
  "correction-not-applied": "audit",
  "unpriced-tariff": "audit",
};
const ON_SOME_BILLS: string[] = [
  "rk-exceedance",
  "mrk-exceedance",
  "exceedance-base",
  "reactive",
  "feed-in-capacity",
  "power-factor",
  "reference",
];
const SHARES: Record<Impact["bills"], number> = { all: 1, some: 0.1, rare: 0.001 };
/** A contradiction shows that one of two figures may be wrong; an unread one is known to be missing. */
const SHARE_OF_CONTRADICTION = 0.5;
const OPEN_END_MONTHS = 12;
const DAYS_A_MONTH = 365 / 12;

const isOfTariff = ({ on }: Test): boolean => on === "tariff" || on === "voltage" || on === "customer";
const isRare = (test: Test): boolean =>
  test.on === "situation" &&
  "among" in test &&
  !test.not &&
  test.among.every((each) => RARE_SITUATIONS.some((rare) => rare === each));

function admits(test: Test, tariff: Tariff): boolean {
  if (!("among" in test) || !isOfTariff(test)) return true;
  const value = test.on === "tariff" ? tariff.code : tariff[test.on as "voltage" | "customer"];
  return value === null || test.among.includes(value) !== (test.not ?? false);
}

function impactOf(open: Finding, member: Decision, tariffs: Tariff[]): Impact {
  const { charges = [], when = [] } = open.reach ?? {};
  const reached = tariffs.filter((tariff) => serves(open, tariff.code) && when.every((test) => admits(test, tariff)));
  const { to } = member.validity;
  const isSometimes = charges.length > 0 && charges.every((each) => ON_SOME_BILLS.includes(each));
  return {
    tariffs: Math.max(1, reached.length),
    months: to ? Math.max(1, Math.round(daysIn({ from: firstDayOf(member), to }) / DAYS_A_MONTH)) : OPEN_END_MONTHS,
    bills: when.some(isRare) ? "rare" : isSometimes || !when.every(isOfTariff) ? "some" : "all",
  };
}

/** The facts in doubt, as findings. What a fact is tells which bills it bears on. */
function doubtsIn(member: Decision): Finding[] {
  const listed = FACT_LISTS.flatMap((list) =>
    (member[list] as (Fact & { tariffs?: string[]; component?: string })[])
      .filter(({ needsReview }) => needsReview)
      .map(({ source, tariffs = [], component = "" }): Finding => {
        const isOfTable = ["powerFactorBands", "transformerLosses"].includes(list);
        const isOfNoBill = ["capacitors", "breakEvens", "comparisons"].includes(list);
        const charges: ChargeName[] = isOfTable || ON_SOME_BILLS.includes(component) ? ["power-factor"] : [];
        return {
          ...finding(
            "doubtful-value",
            "warning",
            message("fact-in-doubt", { quote: source.quote.slice(0, 80) }),
            source,
            { tariffs },
          ),
          reach: { charges, when: isOfNoBill ? [{ on: "situation", among: ["one-off"] }] : [] },
        };
      }),
  );
  const single = [member.entity, member.validity].flatMap(({ needsReview, source }) =>
    needsReview && source
      ? finding("doubtful-value", "warning", message("fact-in-doubt", { quote: source.quote.slice(0, 80) }), source)
      : [],
  );
  return [...listed, ...single];
}

const isInside = ({ source: inner }: Finding, { source: outer }: Finding): boolean =>
  Boolean(inner && outer?.passage === inner.passage && outer.start <= inner.start && inner.start < outer.end);

/**
 * A member's open items, the weightiest first. `audited` are the audit's findings on it. An approval accepts what no
 * correction can close: the document's own contradictions, and pages that hold no text.
 */
export function openItemsOf(
  member: Decision,
  timeline: Timeline,
  audited: Finding[],
  isApproved: boolean,
): WeighedItem[] {
  const { tariffs: inForce } = timeline.terms(timeline.versionAfter(member));
  const amended = timeline.versions
    .flatMap((version) => (version.amendments.includes(member) ? timeline.terms(version).findings : []))
    .filter(
      ({ code, source }) => ["unread-rule", "conflicting-prices"].includes(code) && source?.document === member.id,
    );
  const doubts = doubtsIn(member);
  const items = new Map<string, WeighedItem>();
  for (const open of [...audited, ...amended, ...doubts]) {
    const { code, severity, source, message: said } = open;
    const kind = KINDS[code] ?? (severity === "error" ? "audit" : null);
    if (!kind || severity === "info" || (isApproved && (kind === "audit" || kind === "content"))) continue;
    // Settling a sentence settles its figures.
    if (kind === "figure" && audited.some((other) => other.code === "unread-rule" && isInside(open, other))) continue;
    const place =
      kind === "header"
        ? (SINGLE_FACTS.find((name) => code.endsWith(name)) ?? null)
        : source
          ? placeOf(source)
          : ((said.values as { place?: string } | undefined)?.place ?? null);
    const key = place
      ? `${kind === "header" ? "doubt" : kind} ${source ? placeOf(source) : place}`
      : String(items.size);
    if (items.has(key)) continue;
    const doubted = kind === "doubt" ? doubts.find((each) => isInside(each, open)) : undefined;
    const impact = impactOf(doubted ?? open, member, inForce);
    items.set(key, {
      item: {
        kind,
        decision: member.id,
        entity: member.entity.name,
        place,
        source,
        code,
        message: said,
        impact,
        documents: 1,
      },
      wording: open.sentence?.wording ?? null,
      weight: impact.tariffs * impact.months * SHARES[impact.bills] * (kind === "audit" ? SHARE_OF_CONTRADICTION : 1),
    });
  }
  return [...items.values()].sort((a, b) => b.weight - a.weight);
}
