import { UrsoError } from "../../base/errors.ts";
import { groupedBy } from "../../base/grouped.ts";
import { breakerKey } from "../../base/identity.ts";
import { type Message, message } from "../../base/message.ts";
import type { Day } from "../../base/period.ts";
import { serves } from "../../base/select.ts";
import { convert, currencyOf, kiloBasisOf, type Unit } from "../../base/unit.ts";
import type { Price } from "../../schemas/price.ts";
import { pricesIn } from "../timeline/history.ts";
import type { Measure, Offer } from "./ranking.ts";

// One kind of price across operators, in a common unit.

/** A kind of price that a tariff has. */
export interface PriceKind {
  /** Such as `supply VT EUR/MWh`. Any of its words choose it. */
  key: string;
  what: Message;
  unit: Unit;
  operators: number;
}

const DECIMALS = 6;

const commonUnitOf = ({ unit }: Price): Unit => (kiloBasisOf(unit) === "kWh" ? "EUR/MWh" : `EUR/${kiloBasisOf(unit)}`);

function keyOf(price: Price): string {
  const { component, band, variant, reference, reservationMonths: months, breakers, consumption } = price;
  const mwh = consumption && `${consumption.aboveMwh ?? ""}-${consumption.upToMwh ?? ""}MWh`;
  return [
    component,
    band,
    variant,
    reference,
    months && `${months}-month`,
    ...breakers.map(breakerKey).sort(),
    mwh,
    commonUnitOf(price),
  ]
    .filter(Boolean)
    .join(" ");
}

const isMain = ({ key }: PriceKind): boolean => key.startsWith("distribution ") || key.startsWith("supply ");

/** The price of energy first, then by how many operators have each. */
export function kindsOf(offers: Offer[]): PriceKind[] {
  const prices = offers.flatMap(({ run, code }) =>
    run.terms.prices.filter((price) => serves(price, code)).map((price) => ({ price, chain: run.chain })),
  );
  return [...groupedBy(prices, ({ price }) => keyOf(price))]
    .map(([key, own]) => {
      const { price } = own[0] as (typeof prices)[number];
      const what = message("kind-of-price", { subject: { ...price, from: null, to: null } });
      return { key, what, unit: commonUnitOf(price), operators: new Set(own.map(({ chain }) => chain)).size };
    })
    .sort((a, b) => Number(isMain(b)) - Number(isMain(a)) || b.operators - a.operators || a.key.length - b.key.length);
}

export function kindNamed(kinds: PriceKind[], typed = ""): PriceKind {
  const wanted = typed
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const kind =
    kinds.find(({ key }) => key === typed) ??
    kinds.find(({ key }) => wanted.every((word) => key.toLowerCase().split(" ").includes(word)));
  if (!kind)
    throw new UrsoError("not-found", message("nobody-has-price", { price: typed, known: kinds.map(({ key }) => key) }));
  return kind;
}

export const priceMeasure =
  ({ key, unit }: PriceKind, on: Day): Measure =>
  ({ terms }, code) => {
    const { prices, warnings } = pricesIn(
      { ...terms, prices: terms.prices.filter((price) => keyOf(price) === key) },
      on,
      code,
    );
    const inEuro = prices.filter((price) => currencyOf(price.unit) === "EUR");
    const own = inEuro.length > 0 ? inEuro : prices;
    const values = new Set(
      own.map((price) =>
        price.unit === unit ? price.value : convert(price.value, price.unit, unit).toDecimalPlaces(DECIMALS).toString(),
      ),
    );
    const [[price], [value]] = [own, [...values]];
    if (!price || !value) throw new UrsoError("not-found", message("no-such-price"));
    if (new Set([...values].map(Number)).size > 1) throw new UrsoError("ambiguous", message("several-such-prices"));
    return {
      value,
      source: price.source,
      isCorrected: price.review !== undefined && price.review.action !== "confirm",
      warnings: [...warnings, ...(price.needsReview ? [message("price-in-doubt")] : [])],
    };
  };
