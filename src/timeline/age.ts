import { message } from "../../base/message.ts";
import { type Day, earlier, yearOf } from "../../base/period.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Terms } from "../../schemas/terms.ts";

const STALE_AFTER_YEARS = 2;

/** A price list that names no last day. */
export interface OpenList {
  id: string;
  from: Day;
}

export const openListOf = (base: Decision | null): OpenList | null =>
  base?.kind === "price-list" && base.validity.to === null && base.validity.from
    ? { id: base.id, from: base.validity.from }
    : null;

/** Suppliers issue a list a year, and seldom say when the last one ended. */
export const withAge = (terms: Terms, list: OpenList | null, lastDay: Day): Terms =>
  list && yearOf(earlier(lastDay, terms.period.to)) - yearOf(list.from) >= STALE_AFTER_YEARS
    ? { ...terms, warnings: [...terms.warnings, message("list-may-be-stale", list)] }
    : terms;
