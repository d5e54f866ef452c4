import { addDays, type Day, earlier, LATEST_DAY, later, type Period } from "../../base/period.ts";
import type { Decision } from "../../schemas/decision.ts";
import { amended, type Chain, firstDayOf, orderOf, ownRelations } from "./chain.ts";

/** A decision or price list with the decisions that amend it. */
export interface Lineage {
  /** The number of the base, stored or not. */
  id: string;
  base: Decision | null;
  /** In the order of issue, each with the days on which its changes hold. */
  amendments: { decision: Decision; period: Period }[];
  /** Amendments that are cited but not stored. */
  missing: Chain["missing"];
  period: Period;
}

/** The last day of a base once the amendments so far have been applied, if their words moved it. */
export type MovedEnd = (base: Decision, amendments: Decision[]) => Day | null;

function rootOf(decision: Decision, { members }: Chain, seen = new Set<string>()): string {
  const number = amended(decision);
  const parent = members.find(({ id }) => id === number);
  if (!number || seen.has(decision.id)) return decision.id;
  return parent ? rootOf(parent, { members, missing: [] }, seen.add(decision.id)) : number;
}

/** The first day of an amendment's changes. A correction's is that of what it corrects. */
export function startOf(decision: Decision, chain: Pick<Chain, "members">): Day {
  const corrected =
    decision.validity.fromBasis === "amended" && chain.members.find(({ id }) => id === amended(decision));
  return corrected
    ? startOf(corrected, { members: chain.members.filter((each) => each !== decision) })
    : firstDayOf(decision);
}

/** A correction mends the text that later amendments then meet. */
function inOrderOfEffect(decisions: Decision[]): Decision[] {
  const isCorrection = ({ validity, amendments }: Decision): boolean =>
    validity.fromBasis === "amended" && amendments.every(({ action }) => action !== "extend");
  const placeOf = (decision: Decision, at: number): number =>
    isCorrection(decision) ? decisions.findIndex(({ id }) => id === amended(decision)) + 0.5 : at;
  return decisions
    .map((decision, at) => ({ decision, place: placeOf(decision, at) }))
    .sort((a, b) => a.place - b.place)
    .map(({ decision }) => decision);
}

/** The last day before any member of the chain repeals this number. */
function lastDayBeforeRepeal(number: string, { members }: Chain): Day {
  const days = members.flatMap((member) =>
    member.relations.flatMap(({ type, number: repealed, effectiveOn }) =>
      type === "repeals" && repealed === number ? addDays(effectiveOn ?? firstDayOf(member), -1) : [],
    ),
  );
  return days.reduce(earlier, LATEST_DAY);
}

function lineageOf(id: string, chain: Chain, movedEnd: MovedEnd): Lineage {
  const base = chain.members.find((member) => member.id === id) ?? null;
  const decisions = inOrderOfEffect(chain.members.filter((member) => member !== base && rootOf(member, chain) === id));
  let end = base ? (base.validity.to ?? LATEST_DAY) : null;
  const amendments = decisions.map((decision, index) => {
    const { to } = decision.validity;
    // One that runs to the end of what it amends is part of the text for good, even if that end later moves.
    const lapsesOn = to && end && to < end && end !== LATEST_DAY ? to : LATEST_DAY;
    const extended = decision.amendments.findLast(({ action }) => action === "extend")?.newWords;
    const moved = extended ?? (base && movedEnd(base, decisions.slice(0, index + 1)));
    end = moved ?? (to && end !== LATEST_DAY ? later(to, end ?? to) : (to ?? end));
    return {
      decision,
      period: {
        from: decision.amendments.flatMap(({ days }) => days?.from ?? []).reduce(earlier, startOf(decision, chain)),
        to: moved
          ? lastDayBeforeRepeal(decision.id, chain)
          : earlier(lapsesOn, lastDayBeforeRepeal(decision.id, chain)),
      },
    };
  });
  const cited = new Set(
    decisions
      .flatMap(ownRelations)
      .filter(({ type }) => type === "follows")
      .map(({ number }) => number),
  );
  // A repeal cites what it repeals "as amended by", and so tells of amendments too.
  for (const { relations } of chain.members) {
    const repealed = relations.filter(({ type }) => type === "repeals");
    if (repealed[0]?.number === id) for (const { number } of repealed.slice(1)) cited.add(number);
  }
  const from = [...(base ? [base] : []), ...decisions].map(firstDayOf).reduce(earlier);
  const period = {
    from: base ? firstDayOf(base) : from,
    to: earlier(end ?? LATEST_DAY, lastDayBeforeRepeal(id, chain)),
  };
  return { id, base, amendments, missing: chain.missing.filter(({ number }) => cited.has(number)), period };
}

const onlyRepeals = ({ relations, figures }: Decision): boolean =>
  figures.total === 0 &&
  relations.some(({ type }) => type === "repeals") &&
  !relations.some(({ type }) => type === "amends");

/** The chain's lineages. Where two hold on one day, the later in this list governs. */
export function lineagesOf(chain: Chain, movedEnd: MovedEnd): Lineage[] {
  const isStored = (number: string): boolean => chain.members.some(({ id }) => id === number);
  const isOutranked = ({ relations }: Decision): boolean => {
    const implemented = relations.filter(({ type }) => type === "implements");
    return implemented.length > 0 && implemented.every(({ number }) => isStored(number));
  };
  const governing = chain.members.filter((member) => !onlyRepeals(member) && !isOutranked(member));
  const keyOf = ({ period, base, id }: Lineage): string =>
    `${period.from} ${base?.kind === "price-list" ? 0 : 1} ${orderOf({ issuedOn: base?.issuedOn ?? null, number: id })}`;
  const lineages = [...new Set(governing.map((member) => rootOf(member, chain)))]
    .map((id) => lineageOf(id, chain, movedEnd))
    .filter(({ period }) => period.from <= period.to)
    .sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  // An open end lasts only until the next document starts.
  return lineages.map((lineage, index) => {
    const next = lineages[index + 1];
    return next && lineage.period.to === LATEST_DAY
      ? { ...lineage, period: { ...lineage.period, to: addDays(next.period.from, -1) } }
      : lineage;
  });
}
