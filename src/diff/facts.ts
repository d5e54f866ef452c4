import type { Decision } from "../../schemas/decision.ts";
import { Exact } from "../../schemas/exact.ts";
import { groupedBy } from "../../schemas/grouped.ts";
import { describeQualifiers, type Price, type Subject, subjectKey } from "../../schemas/price.ts";
import { describeRule } from "../../schemas/rule.ts";
import type { Fact, Source } from "../../schemas/source.ts";
import { describeCondition } from "../../schemas/tariff.ts";
import { convert, currencyOf, type Unit } from "../../schemas/unit.ts";

export interface Printed {
  value: string;
  unit: Unit;
  source: Source;
}

export interface PriceChange {
  change: "added" | "removed" | "changed";
  tariff: string | null;
  component: Subject["component"];
  qualifiers: string;
  before: Printed | null;
  after: Printed | null;
  /** In the unit of `after`. */
  difference: string | null;
  percent: string | null;
}

export interface FactChange {
  change: "added" | "removed" | "changed";
  /** Which fact: a tariff, a rule, a band. */
  what: string;
  before: { text: string; source: Source } | null;
  after: { text: string; source: Source } | null;
}

type Priced = Subject & Printed & Partial<Pick<Price, "from" | "to">>;

function changeOf(tariff: string | null, old: Priced | undefined, current: Priced | undefined): PriceChange[] {
  const subject = current ?? old;
  if (!subject) return [];
  const [before, after] = [old, current].map((price) =>
    price ? { value: price.value, unit: price.unit, source: price.source } : null,
  );
  const head = {
    tariff,
    component: subject.component,
    qualifiers: describeQualifiers(subject),
    before: before ?? null,
    after: after ?? null,
  };
  if (!old || !current) return [{ change: old ? "removed" : "added", ...head, difference: null, percent: null }];
  const converted = convert(old.value, old.unit, current.unit);
  const difference = new Exact(current.value).minus(converted);
  const isOnlyRounding =
    currencyOf(old.unit) !== currencyOf(current.unit) &&
    converted.toDecimalPlaces(current.value.split(".")[1]?.length ?? 0).eq(current.value);
  if (difference.isZero() || isOnlyRounding) return [];
  const percent = converted.isZero() ? null : difference.div(converted).times(100).toFixed(2);
  return [{ change: "changed", ...head, difference: difference.toDecimalPlaces(9).toString(), percent }];
}

/** Prices added, removed and changed, tariff by tariff, across scales and currencies. */
export function priceChanges(before: Priced[], after: Priced[]): PriceChange[] {
  const keysOf = (price: Priced): string[] =>
    (price.tariffs.length > 0 ? price.tariffs : [""]).map((code) => `${code}\n${subjectKey(price)}`);
  const [olds, currents] = [groupedBy(before, keysOf), groupedBy(after, keysOf)];
  return [...new Set([...currents.keys(), ...olds.keys()])].flatMap((key) => {
    const tariff = key.split("\n")[0] || null;
    const [old = [], current = []] = [olds.get(key), currents.get(key)];
    const closeness = (a: Priced, b: Priced): number =>
      Number(currencyOf(a.unit) === currencyOf(b.unit)) * 2 + Number((a.from ?? null) === (b.from ?? null));
    const pairs = current.map(
      (price) => [old.toSorted((a, b) => closeness(b, price) - closeness(a, price))[0], price] as const,
    );
    // A twin in koruna that is no longer printed has not been removed.
    const dropped = old.filter(
      (price) =>
        !pairs.some(([paired]) => paired === price || (paired && currencyOf(paired.unit) !== currencyOf(price.unit))),
    );
    return [
      ...pairs.flatMap(([a, b]) => changeOf(tariff, a, b)),
      ...dropped.flatMap((price) => changeOf(tariff, price, undefined)),
    ];
  });
}

export type Listed = Pick<Decision, "tariffs" | "rules" | "powerFactorBands" | "transformerLosses">;

function changesIn<Item extends Fact>(
  before: Item[],
  after: Item[],
  name: (item: Item) => string,
  describe: (item: Item) => string,
): FactChange[] {
  const [olds, currents] = [groupedBy(before, name), groupedBy(after, name)];
  const side = (item: Item | undefined): FactChange["before"] =>
    item ? { text: describe(item), source: item.source } : null;
  const only = (items: Item[] = [], others: Item[] = []): Item[] =>
    items.filter((item) => !others.some((other) => describe(other) === describe(item)));
  return [...new Set([...currents.keys(), ...olds.keys()])].flatMap((what) => {
    const [gone, come] = [only(olds.get(what), currents.get(what)), only(currents.get(what), olds.get(what))];
    return Array.from({ length: Math.max(gone.length, come.length) }, (_, index): FactChange => {
      const change = gone[index] && come[index] ? "changed" : gone[index] ? "removed" : "added";
      return { change, what, before: side(gone[index]), after: side(come[index]) };
    });
  });
}

export function factChanges(before: Listed, after: Listed): Record<keyof Listed, FactChange[]> {
  return {
    tariffs: changesIn(
      before.tariffs,
      after.tariffs,
      ({ code }) => code,
      ({ name, conditions }) => [name ?? [], ...conditions.map(describeCondition)].flat().join("; "),
    ),
    rules: changesIn(before.rules, after.rules, ({ kind }) => kind, describeRule),
    powerFactorBands: changesIn(
      before.powerFactorBands,
      after.powerFactorBands,
      ({ tgFrom, tgTo }) => `tg φ ${tgTo ? `${tgFrom}–${tgTo}` : `above ${tgFrom}`}`,
      ({ surchargePercent }) => `${surchargePercent} %`,
    ),
    transformerLosses: changesIn(
      before.transformerLosses,
      after.transformerLosses,
      ({ ratingKva, core, voltagesKv }) => `${ratingKva} kVA, ${core}, ${voltagesKv.join("/")} kV`,
      ({ kvarh, hoursPerDay }) => `${kvarh} kVArh for ${hoursPerDay} h a day`,
    ),
  };
}
