import { UrsoError } from "../../schemas/errors.ts";
import { Exact } from "../../schemas/exact.ts";
import { daysIn, daysInMonth, isWholeMonth, type Period } from "../../schemas/period.ts";
import { rulesOf } from "../../schemas/rule.ts";
import { cite, type Rating, ruleOf, type Span } from "./context.ts";

/** Very high voltage starts here, in kV. */
const VVN_FROM = 52;

/** The percentage added to energy that is metered behind the user's transformer. */
export function activeLossesOf(span: Span, { request: { transformer }, notes }: Rating): string | null {
  if (!transformer) return null;
  const voltage = transformer.kv >= VVN_FROM ? "VVN" : "VN";
  if (span.tariff?.voltage !== voltage) {
    notes.assume(
      `No active losses of the transformer are added, as the tariff is not one of its higher voltage, ${voltage}.`,
    );
    return null;
  }
  const rule = rulesOf(span.rules, "transformer-active-losses").find((each) => each.voltage === voltage);
  const { lossesPercent } = transformer;
  if (rule && lossesPercent && new Exact(lossesPercent).gt(rule.percent)) {
    throw new UrsoError(
      "cannot-rate",
      `--transformer-losses ${lossesPercent} is above the ceiling of ${rule.percent} % (${cite(rule)})`,
    );
  }
  if (lossesPercent) return lossesPercent;
  if (rule)
    notes.assume(
      `The transformer's active losses are the ceiling, ${rule.percent} % (${cite(rule)}). They raise energy, not the peak.`,
    );
  else
    notes.warn(
      "No rule for a transformer's active losses was found, so none are added. Give them with --transformer-losses.",
    );
  return rule?.percent ?? null;
}

export const withLosses = (energy: Exact, percent: string | null): Exact =>
  percent ? energy.times(new Exact(percent).plus(100)).div(100) : energy;

/** The kVArh that an uncompensated transformer adds in a month. */
export function reactiveLossesOf(month: Period, span: Span, { request: { transformer }, notes }: Rating): Exact {
  const table = span.terms.transformerLosses;
  if (!transformer) return new Exact(0);
  const { kva, core, kv, isCompensated } = transformer;
  if (isCompensated || table.length === 0) {
    notes.assume(
      `No reactive losses of the transformer are added: ${isCompensated ? "it is compensated" : "the document has no table of them"}.`,
    );
    return new Exact(0);
  }
  const column = table.filter((cell) => cell.core === core && cell.voltagesKv.includes(kv));
  if (column.length === 0) {
    const voltages = [...new Set(table.filter((cell) => cell.core === core).flatMap((cell) => cell.voltagesKv))];
    throw new UrsoError(
      "cannot-rate",
      `--transformer-kv ${kv} is not in the table for ${core} cores, which has ${voltages.join(", ")} kV`,
    );
  }
  const rating = Math.max(...table.map(({ ratingKva }) => ratingKva).filter((listed) => listed <= kva));
  const cell = column.find(({ ratingKva }) => ratingKva === rating);
  if (!cell) {
    notes.assume(`The table gives no reactive losses for ${kva} kVA at ${kv} kV, so none are added.`);
    return new Exact(0);
  }
  if (rating !== kva && !ruleOf(span, "transformer-nearest-lower"))
    notes.warn(`${kva} kVA is not in the table; the nearest lower rating, ${rating} kVA, is used.`);
  if (cell.needsReview) notes.warn(`The transformer's ${cell.kvarh} kVArh (${cite(cell)}) was read with doubt.`);
  if (cell.review)
    notes.assume(
      `The transformer's ${cell.kvarh} kVArh (${cite(cell)}) was reviewed by an analyst: ${cell.review.reason}`,
    );
  if (cell.hoursPerDay === 1)
    notes.assume("The transformer table is for one hour a day, and reactive energy is metered for 24.");
  const monthly = new Exact(cell.kvarh).times(24 / cell.hoursPerDay);
  if (isWholeMonth(month)) return monthly;
  notes.assume("In a part of a month, the transformer's reactive losses are its days' share of the month's.");
  return monthly.times(daysIn(month)).div(daysInMonth(month.from));
}
