import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import type { AuditFinding } from "../audit/audit.ts";
import { audit as auditChains, auditDocuments } from "../audit/audit.ts";
import type { FactChange, Printed } from "../checks/changes.ts";
import type { Diff, Sides } from "../diff/diff.ts";
import { diffOf, sidesOf, sidesOn } from "../diff/diff.ts";
import { numberIn } from "./numbers.ts";
import type { SelectorOptions } from "./order.ts";
import { orderOf } from "./order.ts";
import type { Session } from "./session.ts";
import { isDay, typedDay, typedNumber } from "./typed.ts";

export type { AuditFinding, Diff, FactChange, Printed };

export type DiffQuery = { before?: string; after: string } | (SelectorOptions & { from: string; to: string });

export function sidesFor({ archive }: Session, query: DiffQuery): Sides {
  if ("after" in query)
    return sidesOf(archive, typedNumber(query.before ?? query.after), query.before && typedNumber(query.after));
  const { from, to, ...selector } = query;
  const what = message("day-to-compare");
  return sidesOn(archive, orderOf(selector), typedDay(what, from), typedDay(what, to));
}

export const diff = (session: Session, query: DiffQuery): Diff => diffOf(sidesFor(session, query));

/** Sorts numbers and days, given in any order, into a query. */
export function diffQueryOf(operands: string[], options: SelectorOptions & { from?: string; to?: string }): DiffQuery {
  const [first, second, third] = operands.filter((operand) => !isDay(operand));
  const [from, to, extra] = [options.from ?? [], operands.filter(isDay), options.to ?? []].flat();
  if (first && !third && !from) return second ? { before: first, after: second } : { after: first };
  if (from && to && !extra && !second) return { ...options, decision: first ?? options.decision, from, to };
  throw new UrsoError("invalid-input", message("diff-operands"));
}

export const audit = (session: Session, number?: string): AuditFinding[] =>
  auditChains(session.archive, number && numberIn(session, number));

/** The audit of a large store, some documents at a time. */
export const auditPart = ({ archive }: Session, { limit, offset }: { limit: number; offset: number }): AuditFinding[] =>
  auditDocuments(archive, archive.ids().slice(offset, offset + limit));
