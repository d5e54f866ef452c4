import { ACTIVITIES, REVIEW_STATES } from "../../base/kinds.ts";
import type { ExportedDecision } from "../../schemas/export.ts";
import type { Price } from "../../schemas/price.ts";
import type { Terms } from "../../schemas/terms.ts";
import { periodOf } from "../billing/period.ts";
import { exportedDecision } from "../export/records.ts";
import { revisionOf } from "../review/revision.ts";
import type { Listing } from "../store/archive.ts";
import type { Filter } from "../store/filter.ts";
import { amendedFactsOf, asApplied } from "../timeline/amended-facts.ts";
import { findDecision, findTimeline } from "../timeline/find.ts";
import type { ChainHistory, PricesInForce } from "../timeline/history.ts";
import { historyOf, pricesOn } from "../timeline/history.ts";
import type { Timeline } from "../timeline/timeline.ts";
import { numberIn } from "./numbers.ts";
import type { SelectorOptions } from "./order.ts";
import { orderOf } from "./order.ts";
import type { Session } from "./session.ts";
import { summariesOf } from "./summaries.ts";
import { isNumber, typedChoice, typedDay, typedIco, typedNumber } from "./typed.ts";

export type { ChainHistory, Listing, PricesInForce };

export type FilterOptions = Partial<Record<Exclude<keyof Filter, "open">, string>>;

export function filterOf(session: Session, { ico, activity, on, search, review: state }: FilterOptions): Filter {
  const review = state === undefined ? undefined : typedChoice("review", state, REVIEW_STATES);
  return {
    ico: ico && typedIco(ico),
    activity: activity === undefined ? undefined : typedChoice("activity", activity, ACTIVITIES),
    on: on && typedDay("on", on),
    search: search && isNumber(search) ? typedNumber(search) : search,
    review,
    open: review === "open" || review === "ready" ? [...summariesOf(session).openCounts().keys()] : undefined,
  };
}

export const timelineOf = (session: Session, { decision, ico, entity, activity, site }: SelectorOptions): Timeline =>
  findTimeline(
    session.archive,
    orderOf({ decision: decision && numberIn(session, decision), ico, entity, activity, site }),
  );

export const list = (
  session: Session,
  filter: FilterOptions = {},
  page?: { limit: number; offset: number },
): Listing[] => session.archive.list(filterOf(session, filter), page);

export const count = (session: Session, filter: FilterOptions = {}): number =>
  session.archive.count(filterOf(session, filter));

export const listingOf = (session: Session, number: string): Listing | undefined =>
  session.archive.listing(numberIn(session, number));

export interface ShownDecision extends ExportedDecision {
  /** Names this state of the document. A change that is given it is refused if somebody else came first. */
  revision: string;
  /** The prices that an amendment's words and rows come to in the text that they amend. */
  amendedPrices: Price[];
}

export function show(session: Session, number: string): ShownDecision {
  const { archive } = session;
  return archive.reading(() => {
    const decision = findDecision(archive, numberIn(session, number));
    const { id, amendments } = decision;
    const shown = {
      ...(exportedDecision(archive, id) as ExportedDecision),
      revision: revisionOf(archive, decision),
      amendedPrices: [],
    };
    if (amendments.length === 0) return shown;
    const timeline = findTimeline(archive, { decision: id });
    return { ...asApplied(shown, timeline), amendedPrices: amendedFactsOf(id, timeline).prices };
  });
}

export const prices = (session: Session, query: SelectorOptions & { on: string; tariff?: string }): PricesInForce => {
  const on = typedDay("on", query.on);
  return pricesOn(timelineOf(session, query), on, query.tariff);
};

export const terms = (session: Session, query: SelectorOptions & { from: string; to: string }): Terms[] =>
  timelineOf(session, query).termsOver(periodOf(orderOf(query)));

export const chain = (session: Session, selector: SelectorOptions): ChainHistory =>
  historyOf(timelineOf(session, selector));
