import type { Message } from "../../base/message.ts";
import type { Day } from "../../base/period.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Source } from "../../schemas/source.ts";
import type { FactChange, PriceChange } from "../checks/changes.ts";
import { factChanges, priceChanges } from "../checks/changes.ts";
import { attributed } from "../timeline/provisions.ts";
import type { Timeline, Version } from "../timeline/timeline.ts";
import { type Counts, lastDayIn, type Wording } from "../timeline/wording.ts";
import type { ClauseChange } from "./clauses.ts";
import { clauseChanges } from "./clauses.ts";

/** What one point of an amendment did. */
export interface PointChange {
  decision: string;
  point: string;
  source: Source;
  /** Where it has a first day of its own. */
  from: Day | null;
  /** `unread`: it brought a sentence or a figure that was not read. `none`: no bill feels it. */
  effect: "prices" | "rules" | "validity" | "unread" | "none" | "not-applied";
  reason: Message | null;
  prices: PriceChange[];
  /** Of tariffs, rules, bands and transformer losses. */
  facts: FactChange[];
  clauses: ClauseChange[];
}

/** The points of one of a version's amendments, each against the wording that the one before it left. */
export function pointChanges(
  timeline: Timeline,
  version: Version,
  decision: Decision,
  isWanted: Counts = () => true,
): PointChange[] {
  const { counts = () => true } = version;
  const amendments = version.amendments.slice(0, version.amendments.indexOf(decision) + 1);
  const points = timeline.pointsOf(decision);
  const stateAfter = (count: number): Wording & { facts: ReturnType<Timeline["factsOf"]> } => {
    const wording = timeline.wording({
      ...version,
      amendments: count === 0 ? amendments.slice(0, -1) : amendments,
      counts: (own, point, index) => counts(own, point, index) && (own !== decision || index < count),
    });
    return { ...wording, facts: timeline.factsOf(wording) };
  };
  const isKnown = version.lineage.base !== null || amendments.length > 1;
  let before = isKnown ? stateAfter(0) : null;
  return points.flatMap((point, index): PointChange[] => {
    const own = decision.amendments.filter(({ source }) => source.passage === point.passage.id);
    if (!before || !own[0] || before.failures.some((failure) => !failure.point) || !counts(decision, point, index))
      return [];
    const [earlier, after] = [before, stateAfter(index + 1)];
    before = after;
    if (!isWanted(decision, point, index)) return [];
    const failure = after.failures.find(
      (each) => each.decision === decision && each.point?.passage.id === point.passage.id,
    );
    const prices = priceChanges(earlier.facts.prices, after.facts.prices);
    const listed = factChanges(earlier.facts, after.facts);
    const facts = Object.values(listed).flat();
    // A tariff's name is no rule; its conditions are.
    const conditionsIn = ({ facts: { tariffs } }: typeof after): string =>
      JSON.stringify(tariffs.map(({ conditions }) => conditions.map(({ source: _source, ...condition }) => condition)));
    const unreadIn = ({ facts: { findings } }: typeof after): string[] =>
      findings.flatMap(({ code, source }) => (code.startsWith("unread") ? (source?.quote ?? "") : []));
    const effects: [PointChange["effect"], unknown][] = [
      ["not-applied", failure],
      ["prices", prices.length > 0],
      ["rules", facts.length > listed.tariffs.length || conditionsIn(earlier) !== conditionsIn(after)],
      [
        "validity",
        own.some(({ action }) => action === "extend") ||
          lastDayIn(after.blocks, null) !== lastDayIn(earlier.blocks, null),
      ],
      ["unread", unreadIn(after).some((quote) => !unreadIn(earlier).includes(quote))],
    ];
    const effect = effects.find(([, holds]) => holds)?.[0] ?? "none";
    return [
      {
        decision: decision.id,
        point: point.number,
        source: attributed(own[0].source, decision.id),
        from: point.from,
        effect,
        reason: failure?.cause ?? null,
        prices,
        facts,
        clauses: clauseChanges(earlier.blocks, after.blocks),
      },
    ];
  });
}
