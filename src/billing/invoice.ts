import { sum } from "../../base/exact.ts";
import type { Component } from "../../base/kinds.ts";
import { distinct, message } from "../../base/message.ts";
import { addDays, closed, contains, cutAt, overlap, type Period } from "../../base/period.ts";
import type { Bill } from "../../schemas/bill.ts";
import type { Order, RatingRequest } from "../../schemas/inputs.ts";
import type { Price } from "../../schemas/price.ts";
import type { Terms } from "../../schemas/terms.ts";
import { STATUTORY_RATES } from "../law/rates.ts";
import { nameOf } from "../rating/line.ts";
import { ratingOf } from "../rating/rate.ts";
import { statutoryLines } from "../rating/statutory.ts";

const SYSTEM_COMPONENTS: Component[] = ["system-services", "system-operation"];

/** The terms with the system tariffs that they do not print themselves, taken from the decisions that do. */
export function withSystemTariffs(terms: Terms[], system: Terms[], period: Period): Terms[] {
  const starts = system.flatMap((each) => [each.period.from, addDays(each.period.to, 1)]);
  return terms.flatMap((own) =>
    cutAt(overlap(own.period, period) ?? own.period, starts).map((piece) => {
      const borrowed = SYSTEM_COMPONENTS.flatMap((component) => {
        const has = (price: Price): boolean => price.component === component && overlap(closed(price), piece) !== null;
        const setter = system.findLast(
          (each) => !each.refusal && contains(each.period, piece.from) && each.prices.some(has),
        );
        return setter && !own.prices.some(has) ? { setter, prices: setter.prices.filter(has) } : [];
      });
      const all = [...new Set(borrowed.map(({ setter }) => setter)), own];
      return {
        ...own,
        period: piece,
        prices: [
          ...own.prices,
          ...borrowed.flatMap(({ prices }) => prices.map((price) => ({ ...price, tariffs: [] }))),
        ],
        documents: all.flatMap(({ documents }) => documents),
        missing: all.flatMap(({ missing }) => missing),
        superseded: all.flatMap(({ superseded }) => superseded),
        warnings: all.flatMap(({ warnings }) => warnings),
        findings: all.flatMap(({ findings }) => findings),
      };
    }),
  );
}

function unbilledDays(bill: Bill, component: Component): Period[] {
  const lines = bill.lines.filter((line) => line.component === component);
  const pieces = cutAt(
    bill,
    lines.flatMap(({ from, to }) => [from, addDays(to, 1)]),
  );
  return pieces.filter((piece) => !lines.some((line) => contains(line, piece.from)));
}

/** Joins a point's bills into one, adds what the law adds, and lists what is still not in it. */
export function invoiceOf(
  bills: [Bill, ...Bill[]],
  activities: string[],
  terms: Terms[],
  request: RatingRequest,
  order: Order,
): Bill {
  const all = <Field extends "lines" | "assumptions" | "warnings" | "decisions">(field: Field): Bill[Field] =>
    [...new Set(bills.flatMap<unknown>((bill) => bill[field]))] as Bill[Field];
  const joined: Bill = {
    ...bills[0],
    lines: all("lines"),
    decisions: all("decisions"),
    warnings: distinct(all("warnings")),
  };
  const rating = ratingOf(terms, request);
  const kind = activities.includes("supply") ? "with-supply" : "without-supply";
  const rates = STATUTORY_RATES.filter(({ invoices = kind }) => invoices === kind);
  const statutory = statutoryLines(joined.lines, [...(order.rates ?? []), ...rates], rating);
  const lines = [...joined.lines, ...statutory.lines];
  const notIncluded = [
    ...(activities.includes("distribution") ? [] : [message("distribution-not-included")]),
    ...(activities.includes("supply") ? [] : [message("supply-not-included")]),
    ...SYSTEM_COMPONENTS.flatMap((component) =>
      unbilledDays(joined, component).map((days) =>
        message("omitted", { charge: nameOf(component), days, why: message("system-tariff-unknown") }),
      ),
    ),
    ...statutory.notIncluded,
  ];
  const assumptions = distinct([...all("assumptions"), ...rating.notes.assumptions]);
  return { ...joined, lines, total: sum(lines.map(({ amount }) => amount)).toFixed(2), assumptions, notIncluded };
}
