import { agreesWithin } from "../../base/exact.ts";
import { groupedBy } from "../../base/grouped.ts";
import { subjectKey } from "../../base/identity.ts";
import { flatMapped } from "../../base/mapped.ts";
import type { Message } from "../../base/message.ts";
import { formula, message } from "../../base/message.ts";
import { convert, currencyOf, type Unit } from "../../base/unit.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Price } from "../../schemas/price.ts";
import type { Comparison } from "../../schemas/tables.ts";

export interface Amount {
  value: string;
  unit: Unit;
}

export const agrees = (a: Amount, b: Amount): boolean =>
  a.value === b.value && a.unit === b.unit ? true : agreesWithin(a.value, convert("1", a.unit, b.unit), b.value);

export const printed = ({ value, unit }: Amount): Message => formula`${value} ${unit}`;

export const unequal = (a: Amount, b: Amount): Message => formula`${printed(a)} ≠ ${printed(b)}`;

/** What a figure works out to, against what is printed. */
export const butPrinted = (worked: Message, figure: Message | string): Message =>
  message("not-as-printed", { worked, printed: formula`${figure}` });

export const shareTariff = (a: { tariffs: string[] }, b: { tariffs: string[] }): boolean =>
  a.tariffs.length === 0 || b.tariffs.length === 0 || a.tariffs.some((code) => b.tariffs.includes(code));

/** Finds the prices that have a key and share a tariff with those asked for, without going through all. */
export function priceFinder(
  prices: Price[],
  keyOf: (price: Price) => string,
): (key: string, tariffs: string[]) => Price[] {
  const byKey = groupedBy([...prices.entries()], ([, price]) => {
    const key = keyOf(price);
    return [key, ...(price.tariffs.length > 0 ? price.tariffs : [""]).map((code) => `${code}\n${key}`)];
  });
  return (key, tariffs) => {
    const keys = tariffs.length > 0 ? ["", ...tariffs].map((code) => `${code}\n${key}`) : [key];
    const found = new Set(flatMapped(keys, (each) => byKey.get(each) ?? []));
    return [...found].sort(([a], [b]) => a - b).map(([, price]) => price);
  };
}

/** Finds the prices that a row of a comparison table is about. Several where it does not say which tariff or dates. */
export function comparedIn({ prices, tariffs }: Pick<Decision, "prices" | "tariffs">): (row: Comparison) => Price[] {
  const find = priceFinder(prices, subjectKey);
  return (row) => {
    const { component, unit, voltage } = row;
    if (!component || !unit) return [];
    const codes =
      row.tariffs.length > 0
        ? row.tariffs
        : tariffs.filter((tariff) => voltage && tariff.voltage === voltage).map(({ code }) => code);
    const matching = find(subjectKey({ ...row, component, unit }), codes);
    const inCurrency = matching.filter((price) => currencyOf(price.unit) === currencyOf(unit));
    return inCurrency.length > 0 ? inCurrency : matching;
  };
}
