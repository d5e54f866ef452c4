import { Decimal } from "decimal.js";

/** Wide enough that products of printed figures never round, and never prints an exponent. */
export const Exact = Decimal.clone({ precision: 60, rounding: Decimal.ROUND_HALF_UP, toExpNeg: -60, toExpPos: 60 });
export type Exact = Decimal;

export function sum(values: Iterable<Exact | string>): Exact {
  let total = new Exact(0);
  for (const value of values) total = total.plus(value);
  return total;
}

export function decimalPlaces(printed: string): number {
  return printed.split(".")[1]?.length ?? 0;
}

/** Half a unit of the last printed digit: the most that rounding can have moved the figure. */
export function roundingOf(printed: string): Exact {
  return new Exact(`5e-${decimalPlaces(printed) + 1}`);
}

/** Whether `b` can be `a` times a factor, given that one of the two was rounded for print. */
export function agreesWithin(a: string, factor: Exact | string | number, b: string): boolean {
  const tolerance = Exact.max(roundingOf(a).times(factor), roundingOf(b));
  return new Exact(a).times(factor).minus(b).abs().lte(tolerance);
}

/** A factor as a percentage for the eye. */
export const shownPercent = (factor: string): string => new Exact(factor).times(100).toDecimalPlaces(4).toString();
