import { agreesWithin } from "../../schemas/exact.ts";
import { type Price, subjectKey } from "../../schemas/price.ts";
import type { Comparison } from "../../schemas/tables.ts";
import type { Tariff } from "../../schemas/tariff.ts";
import { convert, currencyOf, type Unit } from "../../schemas/unit.ts";

export interface Amount {
  value: string;
  unit: Unit;
}

export const agrees = (a: Amount, b: Amount): boolean =>
  a.value === b.value && a.unit === b.unit ? true : agreesWithin(a.value, convert("1", a.unit, b.unit), b.value);

export const printed = ({ value, unit }: Amount): string => `${value} ${unit}`;

export const shareTariff = (a: { tariffs: string[] }, b: { tariffs: string[] }): boolean =>
  a.tariffs.length === 0 || b.tariffs.length === 0 || a.tariffs.some((code) => b.tariffs.includes(code));

/** Groups prices so that a check need not hold each against all. */
export function groupedBy<Item>(items: Item[], keysOf: (item: Item) => string | string[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of [keysOf(item)].flat()) {
      if (groups.has(key)) groups.get(key)?.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}

/** The prices that a row of a comparison table is about. Several where it does not say which tariff or dates. */
export function pricesCompared(comparison: Comparison, prices: Price[], tariffs: Tariff[]): Price[] {
  const { component, unit, voltage } = comparison;
  if (!component || !unit) return [];
  const codes =
    comparison.tariffs.length > 0
      ? comparison.tariffs
      : tariffs.filter((tariff) => voltage && tariff.voltage === voltage).map(({ code }) => code);
  const key = subjectKey({ ...comparison, component, unit });
  const matching = prices.filter(
    (price) => price.component === component && shareTariff(price, { tariffs: codes }) && subjectKey(price) === key,
  );
  const inCurrency = matching.filter((price) => currencyOf(price.unit) === currencyOf(unit));
  return inCurrency.length > 0 ? inCurrency : matching;
}
