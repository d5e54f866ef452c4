import { isDeepStrictEqual } from "node:util";
import { Exact } from "../../base/exact.ts";
import { groupedBy } from "../../base/grouped.ts";
import { subjectKey } from "../../base/identity.ts";
import type { Message } from "../../base/message.ts";
import { formula, message, messageKey, verbatim } from "../../base/message.ts";
import { convert, currencyOf, type Unit } from "../../base/unit.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Price, Subject } from "../../schemas/price.ts";
import type { Rule } from "../../schemas/rule.ts";
import type { Fact, Source } from "../../schemas/source.ts";

export interface Printed {
  value: string;
  unit: Unit;
  source: Source;
  /** Present where an analyst has corrected the value. */
  printedValue?: string;
}

export interface PriceChange {
  change: "added" | "removed" | "changed";
  tariff: string | null;
  component: Subject["component"];
  qualifiers: Message;
  before: Printed | null;
  after: Printed | null;
  /** In the unit of `after`. */
  difference: string | null;
  percent: string | null;
}

export interface FactChange {
  change: "added" | "removed" | "changed";
  /** Which fact: a tariff, a rule, a band. */
  what: Message;
  before: { text: Message; source: Source } | null;
  after: { text: Message; source: Source } | null;
}

type Priced = Subject & Printed & Partial<Pick<Price, "from" | "to" | "review">>;

function changeOf(tariff: string | null, old: Priced | undefined, current: Priced | undefined): PriceChange[] {
  const subject = current ?? old;
  if (!subject) return [];
  const [before, after] = [old, current].map((price) =>
    price
      ? {
          value: price.value,
          unit: price.unit,
          source: price.source,
          ...(typeof price.review?.printed.value === "string" && { printedValue: price.review.printed.value }),
        }
      : null,
  );
  const head = {
    tariff,
    component: subject.component,
    qualifiers: message("qualifiers", { price: subject }),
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
  name: (item: Item) => Message,
  describe: (item: Item) => Message,
): FactChange[] {
  const keyOf = (item: Item): string => messageKey(name(item));
  const [olds, currents] = [groupedBy(before, keyOf), groupedBy(after, keyOf)];
  const side = (item: Item | undefined): FactChange["before"] =>
    item ? { text: describe(item), source: item.source } : null;
  const only = (items: Item[] = [], others: Item[] = []): Item[] =>
    items.filter((item) => !others.some((other) => isDeepStrictEqual(describe(other), describe(item))));
  return [...new Set([...currents.keys(), ...olds.keys()])].flatMap((key) => {
    const [gone, come] = [only(olds.get(key), currents.get(key)), only(currents.get(key), olds.get(key))];
    return Array.from({ length: Math.max(gone.length, come.length) }, (_, index): FactChange => {
      const change = gone[index] && come[index] ? "changed" : gone[index] ? "removed" : "added";
      return {
        change,
        what: name((gone[index] ?? come[index]) as Item),
        before: side(gone[index]),
        after: side(come[index]),
      };
    });
  });
}

export const ruleFields = ({ source: _source, needsReview: _doubt, review: _review, ...stated }: Rule): Message =>
  message("rule-fields", { stated });

export function factChanges(before: Listed, after: Listed): Record<keyof Listed, FactChange[]> {
  return {
    tariffs: changesIn(
      before.tariffs,
      after.tariffs,
      ({ code }) => verbatim(code),
      ({ name, conditions }) =>
        message("tariff-terms", {
          title: name,
          conditions: conditions.map(({ source: _source, ...condition }) => condition),
        }),
    ),
    rules: changesIn(before.rules, after.rules, ({ kind }) => message("rule-kind", { kind }), ruleFields),
    powerFactorBands: changesIn(
      before.powerFactorBands,
      after.powerFactorBands,
      ({ tgFrom, tgTo }) => message("tg-band", { tgFrom, tgTo }),
      ({ surchargePercent }) => formula`${surchargePercent} %`,
    ),
    transformerLosses: changesIn(
      before.transformerLosses,
      after.transformerLosses,
      ({ ratingKva, core, voltagesKv }) => message("transformer-cell", { kva: ratingKva, core, kv: voltagesKv }),
      ({ kvarh, hoursPerDay }) => message("transformer-loss", { kvarh, hours: hoursPerDay }),
    ),
  };
}
