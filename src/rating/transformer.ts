import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { message } from "../../base/message.ts";
import { daysIn, daysInMonth, isWholeMonth, type Period } from "../../base/period.ts";
import { rulesOf } from "../../base/select.ts";
import type { Contract } from "../../schemas/inputs.ts";
import { cite, missing, noteReview, type Rating, ruleOf, type Span } from "./context.ts";

/** Very high voltage starts here, in kV. */
const VVN_FROM = 52;

export function checkTransformer(contract: Contract): void {
  const { transformer, transformerCore, transformerKv, transformerLosses } = contract;
  if (!transformer && !transformerCore && !transformerKv && !transformerLosses) return;
  const absent = (["transformer", "transformerCore", "transformerKv"] as const).find((name) => !contract[name]);
  if (absent) throw missing(absent, message("transformer-incomplete"));
  if (Number(transformer) <= 0 || Number(transformerKv) <= 0)
    throw new UrsoError("cannot-rate", message("transformer-not-positive"));
}

/** The percentage added to energy that is metered behind the user's transformer. */
export function activeLossesOf(span: Span, { request, notes }: Rating): string | null {
  const { transformer, transformerKv, transformerLosses: lossesPercent } = request;
  if (!transformer) return null;
  const voltage = Number(transformerKv) >= VVN_FROM ? "VVN" : "VN";
  if (span.tariff?.voltage !== voltage) {
    notes.assume(message("no-active-losses", { voltage }));
    return null;
  }
  const rule = rulesOf(span.rules, "transformer-active-losses").find((each) => each.voltage === voltage);

  if (rule && lossesPercent && new Exact(lossesPercent).gt(rule.percent)) {
    throw new UrsoError(
      "cannot-rate",
      message("losses-above-ceiling", { percent: lossesPercent, ceiling: rule.percent, clause: cite(rule) }),
    );
  }
  if (lossesPercent) return lossesPercent;
  if (rule) notes.assume(message("losses-at-ceiling", { percent: rule.percent, clause: cite(rule) }));
  else notes.warn(message("no-losses-rule"));
  return rule?.percent ?? null;
}

export const withLosses = (energy: Exact, percent: string | null): Exact =>
  percent ? energy.times(new Exact(percent).plus(100)).div(100) : energy;

/** The kVArh that an uncompensated transformer adds in a month. */
export function reactiveLossesOf(month: Period, span: Span, { request, notes }: Rating): Exact {
  const table = span.terms.transformerLosses;
  const { transformer, transformerCore: core, transformerKv, compensated = false } = request;
  if (!transformer || !core) return new Exact(0);
  const byTariff = ruleOf(span, "reactive-losses-at-higher-voltage");
  if (byTariff && span.tariff?.voltage !== (Number(transformerKv) >= VVN_FROM ? "VVN" : "VN")) {
    notes.assume(message("rule-applied", { rule: byTariff, clause: cite(byTariff) }));
    return new Exact(0);
  }
  const [kva, kv] = [Number(transformer), Number(transformerKv)];
  if (compensated || table.length === 0) {
    notes.assume(message("no-reactive-losses", { compensated }));
    return new Exact(0);
  }
  const column = table.filter((cell) => cell.core === core && cell.voltagesKv.includes(kv));
  if (column.length === 0) {
    const voltages = [...new Set(table.filter((cell) => cell.core === core).flatMap((cell) => cell.voltagesKv))];
    throw new UrsoError("cannot-rate", message("voltage-not-in-table", { kv, core, voltages }));
  }
  const ratings = table.map(({ ratingKva }) => ratingKva);
  const takesHigher = ruleOf(span, "transformer-nearest-higher") && ratings.some((listed) => listed >= kva);
  const rating = takesHigher
    ? Math.min(...ratings.filter((listed) => listed >= kva))
    : Math.max(...ratings.filter((listed) => listed <= kva));
  const cell = column.find(({ ratingKva }) => ratingKva === rating);
  if (!cell) {
    notes.assume(message("no-loss-in-table", { kva, kv }));
    return new Exact(0);
  }
  if (rating !== kva && !takesHigher && !ruleOf(span, "transformer-nearest-lower"))
    notes.warn(message("nearest-rating-used", { kva, nearest: rating }));
  noteReview(message("transformers-kvarh", { kvarh: cell.kvarh }), cell, notes);
  if (cell.hoursPerDay === 1) notes.assume(message("table-for-one-hour"));
  const monthly = new Exact(cell.kvarh).times(24 / cell.hoursPerDay);
  if (isWholeMonth(month)) return monthly;
  notes.assume(message("losses-by-days"));
  return monthly.times(daysIn(month)).div(daysInMonth(month.from));
}
