import { groupedBy } from "../../../base/grouped.ts";
import { basisOf, currencyOf } from "../../../base/unit.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { Price } from "../../../schemas/price.ts";
import type { Capacitor, Comparison } from "../../../schemas/tables.ts";
import type { Tariff } from "../../../schemas/tariff.ts";
import { decimalsOf, lacksDecimals } from "./decimals.ts";

// Facts that a document would not print so, and that one lost letter or digit explains.

/** What tells a tariff's prices of one charge apart. Either all of them have it or none, but for undefined ones. */
const QUALIFIERS: ((price: Price) => boolean | undefined)[] = [
  ({ band }) => band !== null,
  ({ variant }) => (variant === null ? false : variant === "low" || variant === "high" || undefined),
  ({ reservationMonths, unit }) => (/W\/month$/.test(unit) ? reservationMonths !== null : undefined),
  ({ breakers, unit }) => (["month", "A/month"].includes(basisOf(unit)) ? breakers.length > 0 : undefined),
];

/** A band is lost by a lost heading as often as by a lost word, so both sides are in doubt. */
function withLostQualifier(prices: Price[]): Price[] {
  const charges = groupedBy(prices, ({ tariffs, component, from, variant }) =>
    tariffs.map((code) => [code, component, from, variant === "above-standard"].join()),
  );
  return [...charges.values()].flatMap((own) =>
    QUALIFIERS.flatMap((has, index) =>
      own.some(has) && own.some((price) => has(price) === false)
        ? own.filter((price) => index === 0 || has(price) === false)
        : [],
    ),
  );
}

/** A product that is priced in korunas and in euros under two spellings of its name. */
function inOneCurrency({ prices, tariffs }: Decision): (Tariff | Price)[] {
  const countOf = (some: Price[]): number => new Set(some.map(({ unit }) => currencyOf(unit))).size;
  const inBoth = countOf(prices.filter(({ component }) => component === "capacity")) > 1;
  return tariffs.flatMap((tariff) => {
    const own = prices.filter((price) => price.tariffs.length === 1 && price.tariffs[0] === tariff.code);
    return inBoth && /\p{Ll}/u.test(tariff.code) && countOf(own) === 1 ? [tariff, ...own] : [];
  });
}

const tableOf = ({ source }: Comparison): number => Number.parseInt(source.passage, 10);

/** A row that has no code among rows that have, or whose own code is not among its tariffs. */
function lostItsCode(row: Comparison, { comparisons, tariffs }: Decision): boolean {
  const [opening = ""] = row.label.split(/[ ,]/);
  const isOfFamily = tariffs.some(({ code }) => opening.startsWith(/^[A-Z]{2,}(?=\d)/.exec(code)?.[0] ?? code));
  const isNearlyKnown = (code: string): boolean =>
    !tariffs.some((known) => known.code === code) && tariffs.some((known) => known.code === code.slice(0, -1));
  const isAlone =
    row.tariffs.length === 0 &&
    row.component !== "losses" &&
    comparisons.some((other) => other.tariffs.length > 0 && tableOf(other) === tableOf(row));
  return (
    isAlone ||
    row.tariffs.some(isNearlyKnown) ||
    (isOfFamily && opening.length <= 5 && !row.tariffs.some((code) => code.startsWith(opening)))
  );
}

/** One of a pair has lost all its decimals, or the last of a run of narrow ones. */
function lostDigits({ before, after }: Comparison): boolean {
  const isShort = (one: string, other: string): boolean =>
    decimalsOf(one) < decimalsOf(other) &&
    (decimalsOf(one) === 0 || (one.endsWith("1") && decimalsOf(one) === decimalsOf(other) - 1));
  return isShort(before, after) || isShort(after, before);
}

/** A whole price among prices that nearly all have decimals, or one that is a decimal short of those in its unit. */
function withLostDigits(prices: Price[]): Price[] {
  const whole = prices.filter(({ value }) => decimalsOf(value) === 0 && value !== "0");
  const short = [...groupedBy(prices, ({ unit }) => unit).values()].flatMap((own) =>
    own.filter((price) =>
      lacksDecimals(
        price.value,
        own.flatMap((other) => (other === price ? [] : other.value)),
      ),
    ),
  );
  return [...(whole.length <= prices.length / 4 ? whole : []), ...short];
}

/** A second table that has taken the kind of core from the first one's title. */
const isListedBefore = (row: Capacitor, at: number, all: Capacitor[]): boolean =>
  all.slice(0, at).some(({ core, minKva, maxKva }) => core === row.core && row.maxKva <= Math.max(minKva, maxKva));

export const implausibleIn = (decision: Decision): (Price | Comparison | Tariff | Capacitor)[] => [
  ...withLostQualifier(decision.prices),
  ...withLostDigits(decision.prices),
  ...inOneCurrency(decision),
  ...decision.comparisons.filter((row) => lostDigits(row) || lostItsCode(row, decision)),
  ...decision.capacitors.filter(isListedBefore),
];
