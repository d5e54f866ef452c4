import { UrsoError } from "../../base/errors.ts";
import { auditChain } from "../audit/audit.ts";
import { runsOf } from "../market/runs.ts";
import { openItemsOf } from "../review/open-items.ts";
import type { Archive } from "../store/archive.ts";
import { Database } from "../store/database.ts";
import { Summaries, type Summary } from "../store/summaries.ts";
import type { Chain } from "../timeline/chain.ts";
import { allChains } from "../timeline/find.ts";
import { Timeline } from "../timeline/timeline.ts";
import type { Session } from "./session.ts";

// Questions about the whole store are answered from a summary of each chain. A change drops the summaries that it
// bears on, and they are made again at the end of an ingest, or when next asked for.

/** Other writers wait no longer than this many documents take. */
const AT_A_TIME = 100;

export function summaryOf(archive: Archive, chain: Chain): Summary {
  const [{ members, missing }, timeline, audited] = [chain, new Timeline(chain, archive), auditChain(archive, chain)];
  const approvals = archive.approvalsOf(members);
  const items = members.flatMap((member) =>
    openItemsOf(
      member,
      timeline,
      audited.filter(({ decision }) => decision === member.id),
      approvals[member.id] !== null,
    ),
  );
  const findings = timeline.versions.flatMap((version) => timeline.terms(version).findings);
  const upstream = members.flatMap(({ relations }) =>
    relations.flatMap(({ type, number }) => (type === "upstream" ? number : [])),
  );
  return {
    members: members.map(({ id }) => id) as Summary["members"],
    missing: missing.map(({ number }) => number),
    others: [...new Set([...upstream, ...findings.flatMap(({ sentence }) => sentence?.wording ?? [])])],
    runs: runsOf(timeline, approvals),
    items,
  };
}

function complete(archive: Archive, summaries: Summaries, inOneState: (steps: () => void) => void): Summaries {
  const known = summaries.members();
  const lacking = archive.ids().filter((id) => !known.has(id));
  for (let at = 0; at < lacking.length; at += AT_A_TIME)
    inOneState(() => {
      for (const chain of allChains(
        archive,
        lacking.slice(at, at + AT_A_TIME).filter((id) => !known.has(id)),
      )) {
        summaries.keep(summaryOf(archive, chain));
        for (const { id } of chain.members) known.add(id);
      }
    });
  return summaries;
}

/** Brings the store's own summaries up to date. Null if it cannot be written, which costs only time. */
export function keepSummaries(archive: Archive): Summaries | null {
  try {
    return complete(archive, archive.summaries, (steps) => archive.writing(steps));
  } catch (error) {
    if (error instanceof UrsoError && error.code === "store") return null;
    throw error;
  }
}

const current = new WeakMap<Session, { state: string; summaries: Summaries }>();

/** Summaries of every chain as the store now stands. Those of a read-only store may be made in memory. */
export function summariesOf(session: Session): Summaries {
  const [{ archive }, known] = [session, current.get(session)];
  if (known?.state === archive.state()) return known.summaries;
  const inMemory = (): Summaries =>
    complete(archive, new Summaries(new Database(":memory:", true)), (steps) => archive.reading(steps));
  const before = archive.state();
  const summaries = keepSummaries(archive) ?? inMemory();
  // If anything was written meanwhile, by us or by another, the next question looks again.
  current.set(session, { state: before, summaries });
  return summaries;
}
