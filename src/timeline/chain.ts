import { fold } from "../../base/fold.ts";
import type { Activity } from "../../base/kinds.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { closed, type Day, EARLIEST_DAY, overlap } from "../../base/period.ts";
import type { Relation } from "../../schemas/amendment.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { MissingMember } from "../../schemas/terms.ts";

/** The decisions and price lists of one entity, activity and site, in the order of their issue. */
export interface Chain {
  members: Decision[];
  missing: (MissingMember & { citedBy: string; citation: Relation })[];
}

export const ownRelations = ({ relations }: Decision): Relation[] =>
  relations.filter(({ type }) => type !== "upstream");
export const amended = ({ relations }: Decision): string | undefined =>
  relations.find(({ type }) => type === "amends")?.number;

/** A decision that holds from its delivery cannot hold before its issue. */
export const firstDayOf = ({ validity, issuedOn }: Decision): Day => validity.from ?? issuedOn ?? EARLIEST_DAY;

/** Numbers run by year, then by serial. */
export const orderOfNumber = (number: string): string => number.replace(/^(\d+)\/(\d{4})/, "$2/$1");

export const orderOf = (
  member: { issuedOn: Day | null; number: string | null },
  fallback: Day = EARLIEST_DAY,
): string => `${member.issuedOn ?? fallback} ${orderOfNumber(member.number ?? "")}`;

const siteKey = ({ entity }: Decision): string => fold(entity.site ?? "").replace(/[^a-z\d]/g, "");

/** One entity can hold two decisions at once for different tariffs, such as households' and businesses'. */
function runSideBySide(a: Decision, b: Decision): boolean {
  const isIndependent = !amended(a) && !amended(b) && a.tariffs.length > 0 && b.tariffs.length > 0;
  if (!isIndependent || a.tariffs.some(({ code }) => b.tariffs.some((other) => other.code === code))) return false;
  const sharesCustomers = a.tariffs.some(({ customer }) => b.tariffs.some((other) => other.customer === customer));
  return !sharesCustomers || overlap(closed(a.validity), closed(b.validity)) !== null;
}

const namesOf = (decision: Decision): string[] => [decision.id, ...ownRelations(decision).map(({ number }) => number)];

function groupBy(groups: Decision[][], belongTogether: (a: Decision[], b: Decision[]) => boolean): Decision[][] {
  return groups.reduce<Decision[][]>((done, group) => {
    const joined = done.filter((other) => belongTogether(other, group));
    return [...done.filter((other) => !joined.includes(other)), [...joined.flat(), ...group]];
  }, []);
}

function chainOf(group: Decision[]): Chain {
  const keyOf = (member: Decision): string => `${orderOf(member, firstDayOf(member))} ${member.id}`;
  const members = group.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  const missing = new Map<string, Chain["missing"][number]>();
  for (const member of members) {
    for (const citation of ownRelations(member)) {
      const { number, issuedOn } = citation;
      if (!members.some(({ id }) => id === number) && !missing.get(number)?.issuedOn)
        missing.set(number, { number, issuedOn, citedBy: member.id, citation });
    }
  }
  return {
    members,
    missing: [...missing.values()].sort((a, b) => (orderOfNumber(a.number) < orderOfNumber(b.number) ? -1 : 1)),
  };
}

/** Sorts documents into chains: by what they cite, then by entity, activity and site. Their order does not matter. */
export function chainsOf(decisions: Decision[]): Chain[] {
  const singles = decisions.toSorted((a, b) => (a.id < b.id ? -1 : 1)).map((decision) => [decision]);
  const cited = groupBy(singles, (a, b) => {
    const names = new Set(a.flatMap(namesOf));
    return b.flatMap(namesOf).some((name) => names.has(name));
  });
  const ownerOf = (group: Decision[]): string => {
    const { entity, activity, id } = group.find((each) => each.activity !== "other") ?? (group[0] as Decision);
    const owner = entity.ico ?? entity.name;
    return activity === "other" || !owner ? id : `${owner}|${activity}|${group.map(siteKey).find(Boolean) ?? ""}`;
  };
  return groupBy(
    cited,
    (a, b) => ownerOf(a) === ownerOf(b) && !a.some((one) => b.some((other) => runSideBySide(one, other))),
  ).map(chainOf);
}

/** A member that only changes some words may not say what they are about. */
export const activityOfChain = ({ members }: Pick<Chain, "members">): Activity =>
  members.find(({ activity }) => activity !== "other")?.activity ?? "other";

export function titleOf({ members }: Chain): Message {
  const last = members.at(-1);
  const site = members.map(({ entity }) => entity.site).find(Boolean);
  return message("chain-title", {
    entity: last?.entity.name ?? null,
    activity: activityOfChain({ members }),
    site: site ?? null,
  });
}
