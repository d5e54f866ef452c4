import { groupedBy } from "../../base/grouped.ts";
import { rulesOf } from "../../base/select.ts";
import type { Relation } from "../../schemas/amendment.ts";
import type { Correction, DocumentEvent } from "../../schemas/correction.ts";
import type { OpenItem } from "../../schemas/queue.ts";
import { orderOfNumber } from "../timeline/chain.ts";
import { findChain, findDecision } from "../timeline/find.ts";
import { numberIn } from "./numbers.ts";
import type { Session } from "./session.ts";
import { summariesOf, summaryOf } from "./summaries.ts";

// The analyst's lists: what is open, what is missing, and what has been done.

export interface Queue {
  total: number;
  /** What may change the most bills first. */
  items: OpenItem[];
}

/** What waits for a person in one document, or in the whole store. */
export function queue(session: Session, number?: string, page = { limit: Number.MAX_SAFE_INTEGER, offset: 0 }): Queue {
  const { archive } = session;
  if (!number) return summariesOf(session).queue(page);
  return archive.reading(() => {
    const { id } = findDecision(archive, numberIn(session, number));
    const items = summaryOf(archive, findChain(archive, { decision: id }))
      .items.filter(({ item }) => item.decision === id)
      .map(({ item, wording }) => ({
        ...item,
        documents: wording ? Math.max(1, archive.withWording(wording).length) : 1,
      }));
    return { total: items.length, items: items.slice(page.offset, page.offset + page.limit) };
  });
}

export const openCounts = (session: Session): Map<string, number> => summariesOf(session).openCounts();

export interface MissingDecision {
  number: string;
  issuedOn: string | null;
  /** Whose it is, where a document of its own chain cites it. */
  entity: string | null;
  /** `bills`: some are refused or uncertain without it. `audit`: it would let more be checked. */
  neededFor: "bills" | "audit";
  citedBy: { decision: string; type: Relation["type"] }[];
}

/** The cited decisions that are not stored, the most needed first. */
export function missing({ archive }: Session): MissingDecision[] {
  const isAdopted = (id: string, number: string): boolean =>
    rulesOf(archive.decision(id)?.rules ?? [], "adopted-tariffs").some((rule) => rule.number === number);
  const all = [...groupedBy(archive.citationsOfMissing(), ({ number }) => number)].map(
    ([number, citations]): MissingDecision => ({
      number,
      issuedOn: citations.find(({ issuedOn }) => issuedOn)?.issuedOn ?? null,
      entity: citations.find(({ type }) => type !== "upstream")?.entity ?? null,
      neededFor: citations.some(({ type, citedBy }) =>
        type === "upstream" ? isAdopted(citedBy, number) : type !== "implements",
      )
        ? "bills"
        : "audit",
      citedBy: citations.map(({ citedBy: decision, type }) => ({ decision, type })),
    }),
  );
  return all.sort(
    (a, b) =>
      b.neededFor.localeCompare(a.neededFor) ||
      b.citedBy.length - a.citedBy.length ||
      orderOfNumber(b.number).localeCompare(orderOfNumber(a.number)),
  );
}

export type LogEntry = Correction | DocumentEvent;

/** Oldest first. A lapse follows the correction that caused it. */
export const merged = (corrections: Correction[], events: DocumentEvent[]): LogEntry[] =>
  [...corrections, ...events].sort((a, b) => a.at.localeCompare(b.at));

/** All that people have done to one document, stored or removed, or to the whole store. */
export function log(session: Session, number?: string): LogEntry[] {
  const { archive } = session;
  const typed = number && numberIn(session, number);
  const id = typed && (archive.withdrawals.ids().includes(typed) ? typed : findDecision(archive, typed).id);
  return archive.reading(() => merged(archive.log.corrections(id), archive.log.events(id)));
}

/** The last removal of each document that can be brought back. */
export const removed = ({ archive }: Session): DocumentEvent[] =>
  archive.withdrawals
    .ids()
    .flatMap((id) =>
      archive.listing(id) ? [] : (archive.log.events(id).findLast(({ action }) => action === "remove") ?? []),
    );
