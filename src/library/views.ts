import type { Document } from "../../base/document.ts";
import type { Message } from "../../base/message.ts";
import type { Day } from "../../base/period.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { ExportedChain } from "../../schemas/export.ts";
import type { Source } from "../../schemas/source.ts";
import type { Tariff } from "../../schemas/tariff.ts";
import { priceChanges } from "../checks/changes.ts";
import { consolidated } from "../export/records.ts";
import { differencesBetween } from "../ingest/differences.ts";
import { MarketDay } from "../market/runs.ts";
import type { Entry } from "../store/archive.ts";
import { unpacked } from "../store/packed.ts";
import { firstDayOf, titleOf } from "../timeline/chain.ts";
import type { ChainHistory, PricesInForce } from "../timeline/history.ts";
import { historyOf, pricesOn } from "../timeline/history.ts";
import type { Inspection } from "./documents.ts";
import { withOutline } from "./documents.ts";
import { type Needs, needsOf } from "./needs.ts";
import type { SelectorOptions } from "./order.ts";
import { show, timelineOf } from "./queries.ts";
import type { Session } from "./session.ts";
import { summariesOf } from "./summaries.ts";
import { typedDay } from "./typed.ts";
// What the page needs beside the use cases that the commands have too.

export interface BillForm {
  title: Message;
  /** The member that was named, or else the last, and its first day. */
  member: string;
  firstDay: Day;
  members: string[];
  tariffs: Tariff[];
  tariff: string | undefined;
  needs: Needs;
}

export function billForm(session: Session, decision: string, asked: string | undefined, hasMeter: boolean): BillForm {
  const timeline = timelineOf(session, { decision });
  const { members } = timeline.chain;
  const member = members.find(({ id }) => id === decision) ?? (members.at(-1) as Decision);
  const terms = timeline.versions.map((version) => timeline.terms(version));
  const tariffs = new Map(terms.flatMap((each) => each.tariffs).map((each) => [each.code, each]));
  const tariff = asked ?? terms.at(-1)?.tariffs[0]?.code;
  return {
    title: titleOf(timeline.chain),
    member: member.id,
    firstDay: firstDayOf(member),
    members: members.map(({ id }) => id),
    tariffs: [...tariffs.values()],
    tariff,
    needs: needsOf(terms, tariff ?? "", hasMeter),
  };
}

/** The last document of each supplier that has prices on a day, with its tariffs. */
export function suppliersOn(
  session: Session,
  on: string,
): { decision: string; name: string | null; tariffs: string[] }[] {
  return new MarketDay(summariesOf(session), typedDay("from", on))
    .runs()
    .filter(({ operator }) => operator.activity === "supply")
    .map(({ operator, terms }) => ({
      decision: terms.documents.at(-1) ?? "",
      name: operator.name,
      tariffs: terms.tariffs.map(({ code }) => code),
    }));
}

/** The last member of the chain that a selector names. */
export const lastMemberOf = (session: Session, selector: SelectorOptions): string =>
  timelineOf(session, selector).chain.members.at(-1)?.id ?? "";

/** One of two files for a decision, with the prices in which it differs from the other. */
export interface Side {
  fileName: string;
  text: Inspection;
  differing: Source[];
}

export function conflictOf(
  session: Session,
  { decision, file, original }: Entry,
): { revision: string; differences: Message[]; stored: Side; offered: Side } {
  const stored = show(session, decision.id);
  const changes = priceChanges(stored.prices, decision.prices);
  return {
    revision: stored.revision,
    differences: differencesBetween(session.archive.decision(decision.id) ?? stored, decision),
    stored: {
      fileName: stored.file.name,
      text: originalText(session, decision.id),
      differing: changes.flatMap(({ before }) => before?.source ?? []),
    },
    offered: {
      fileName: file.fileName,
      text: withOutline(unpacked<Document>(original.blocks)),
      differing: changes.flatMap(({ after }) => after?.source ?? []),
    },
  };
}

export interface ChainOverview {
  history: ChainHistory;
  consolidated: ExportedChain;
  /** The first day of the member that was named, or else of the last version. */
  firstDay: Day;
  pricesOn(day: string): PricesInForce;
}

export function chainOverview(session: Session, decision: string): ChainOverview {
  const timeline = timelineOf(session, { decision });
  const member = timeline.chain.members.find(({ id }) => id === decision);
  return {
    history: historyOf(timeline),
    consolidated: consolidated(session.archive, timeline),
    firstDay: member ? firstDayOf(member) : (timeline.versions.at(-1)?.period.from ?? ""),
    pricesOn: (day) => pricesOn(timeline, typedDay("on", day)),
  };
}

export const originalText = ({ archive }: Session, id: string): Inspection => withOutline(archive.document(id));

export const originalFile = ({ archive }: Session, id: string): { name: string; bytes: Uint8Array } => ({
  bytes: archive.originalBytes(id),
  name: archive.listing(id)?.fileName ?? "",
});
