import { ACTIVITIES } from "../../base/kinds.ts";
import type { ExportedDecision } from "../../schemas/export.ts";
import type { Terms } from "../../schemas/terms.ts";
import { periodOf } from "../billing/period.ts";
import { exportedDecision } from "../export/records.ts";
import type { Listing } from "../store/archive.ts";
import type { Filter } from "../store/filter.ts";
import { findDecision, findTimeline } from "../timeline/find.ts";
import type { ChainHistory, PricesInForce } from "../timeline/history.ts";
import { historyOf, pricesOn } from "../timeline/history.ts";
import type { Timeline } from "../timeline/timeline.ts";
import type { SelectorOptions } from "./order.ts";
import { orderOf } from "./order.ts";
import type { Session } from "./session.ts";
import { typedChoice, typedDay, typedIco, typedNumber } from "./typed.ts";

export type { ChainHistory, Listing, PricesInForce };

export type FilterOptions = Partial<Record<keyof Filter, string>>;

export const filterOf = ({ ico, activity, on, search }: FilterOptions): Filter => ({
  ico: ico && typedIco(ico),
  activity: activity === undefined ? undefined : typedChoice("activity", activity, ACTIVITIES),
  on: on && typedDay("on", on),
  search,
});

export const timelineOf = (
  { archive }: Session,
  { decision, ico, entity, activity, site }: SelectorOptions,
): Timeline => findTimeline(archive, orderOf({ decision, ico, entity, activity, site }));

export const list = (
  { archive }: Session,
  filter: FilterOptions = {},
  page?: { limit: number; offset: number },
): Listing[] => archive.list(filterOf(filter), page);

export const count = ({ archive }: Session, filter: FilterOptions = {}): number => archive.count(filterOf(filter));

export const show = ({ archive }: Session, number: string): ExportedDecision =>
  exportedDecision(archive, findDecision(archive, typedNumber(number)).id) as ExportedDecision;

export const prices = (session: Session, query: SelectorOptions & { on: string; tariff?: string }): PricesInForce => {
  const on = typedDay("on", query.on);
  return pricesOn(timelineOf(session, query), on, query.tariff);
};

export const terms = (session: Session, query: SelectorOptions & { from: string; to: string }): Terms[] =>
  timelineOf(session, query).termsOver(periodOf(orderOf(query)));

export const chain = (session: Session, selector: SelectorOptions): ChainHistory =>
  historyOf(timelineOf(session, selector));
