import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { groupedBy } from "../../base/grouped.ts";
import { ACTIVITIES, type Activity } from "../../base/kinds.ts";
import { type Message, message } from "../../base/message.ts";
import { type Day, yearOf } from "../../base/period.ts";
import { convert } from "../../base/unit.ts";
import type { Order } from "../../schemas/inputs.ts";
import { BillerOfTerms } from "../billing/as-if.ts";
import { priceSheet } from "../export/formats.ts";
import type { Chunks } from "../export/output.ts";
import { type AllPrices, allPrices as pricesOfAll } from "../market/all-prices.ts";
import { kindNamed, kindsOf, type PriceKind, priceMeasure } from "../market/price-measure.ts";
import { type Measure, offersOf, type Ranking, ranked } from "../market/ranking.ts";
import { MarketDay } from "../market/runs.ts";
import type { Words } from "../words/words.ts";
import { writerOf } from "./exports.ts";
import { MARKET_LOAD } from "./inputs.ts";
import { type BillOptions, orderOf } from "./order.ts";
import type { Session } from "./session.ts";
import { summariesOf } from "./summaries.ts";
import { typedChoice, typedDay } from "./typed.ts";

export type { AllPrices };

export interface AllPricesQuery {
  on: string;
  tariff?: string;
  activity?: string;
}

/** With any of a year's quantities, the market compares that load's cost, and else one price. */
export interface MarketQuery extends AllPricesQuery, Pick<BillOptions, (typeof MARKET_LOAD)[number]> {
  tariff: string;
  /** Words of a key in `prices`. The price of energy by default. */
  price?: string;
}

export interface Market extends Ranking {
  on: Day;
  tariff: string;
  what: Message;
  unit: string;
  /** The key of the price that is compared. Null for a load's cost. */
  price: string | null;
  prices: PriceKind[];
}

const MOST_TARIFFS_NAMED = 12;

const dayOf = (session: Session, day: Day): MarketDay => new MarketDay(summariesOf(session), day);
const activityOf = (typed: string | undefined): Activity | undefined =>
  typed === undefined ? undefined : typedChoice("activity", typed, ACTIVITIES);

export const allPrices = (session: Session, { on, tariff, activity }: AllPricesQuery): AllPrices =>
  pricesOfAll(dayOf(session, typedDay("on", on)), { tariff, activity: activityOf(activity) });

export const allPricesSheet = ({ prices }: AllPrices, format: "csv" | "xlsx", words: Words): Chunks =>
  priceSheet(
    prices.map((price) => ({ ...price, ...price.entity, price })),
    format,
    writerOf(words),
  );

/** The tariffs in force on a day, the commonest first. */
export const tariffsOn = (session: Session, on: string): string[] =>
  [...groupedBy(summariesOf(session).tariffsOn(typedDay("on", on)), (code) => code)]
    .sort((a, b) => b[1].length - a[1].length || a[0].localeCompare(b[0]))
    .map(([code]) => code);

/** Today, or else the last day on which a stored document begins. */
export function usualDay(session: Session): Day {
  const today = new Date().toISOString().slice(0, 10);
  return tariffsOn(session, today).length > 0
    ? today
    : (session.archive
        .list()
        .flatMap(({ from }) => from ?? [])
        .sort()
        .at(-1) ?? today);
}

/** The calendar year is billed, since the law changes with it. */
function costMeasure(session: Session, load: Order, on: Day): Measure {
  const year = { from: `${yearOf(on)}-01-01`, to: `${yearOf(on)}-12-31` };
  return ({ terms, chain }, tariff) => {
    const biller = new BillerOfTerms(session.archive, terms, (day) => {
      const earlier = dayOf(session, day);
      const run = earlier.runOf(chain);
      return run && earlier.resolved(run).terms;
    });
    const { total, currency, lines, warnings } = biller.rateLoad(
      { ...load, ...year, decision: chain, tariff },
      undefined,
    );
    return {
      value: convert(total, `${currency}/month`, "EUR/month").toFixed(2),
      source: null,
      isCorrected: lines.some(({ price }) => price.review && price.review.action !== "confirm"),
      warnings,
    };
  };
}

export function market(session: Session, query: MarketQuery): Market {
  const [on, { tariff }] = [typedDay("on", query.on), query];
  const yearBefore = `${yearOf(on) - 1}${on.slice(4).replace("-02-29", "-02-28")}`;
  const load = orderOf(Object.fromEntries(MARKET_LOAD.map((name) => [name, query[name]])));
  const found = offersOf(dayOf(session, on), tariff, activityOf(query.activity));
  if (found.offers.length === 0)
    throw new UrsoError(
      "not-found",
      message("nobody-has-tariff", { tariff, on, known: tariffsOn(session, on).slice(0, MOST_TARIFFS_NAMED) }),
    );
  const prices = kindsOf(found.offers);
  const kind = MARKET_LOAD.some((name) => load[name] !== undefined) ? null : kindNamed(prices, query.price);
  const measureOn = (day: Day): Measure => (kind ? priceMeasure(kind, day) : costMeasure(session, load, day));
  const ranking = ranked(found, measureOn(on), { market: dayOf(session, yearBefore), measure: measureOn(yearBefore) });
  return {
    ...{
      on,
      tariff,
      what: kind?.what ?? message("yearly-cost", { year: yearOf(on) }),
      unit: kind?.unit ?? "EUR",
      price: kind?.key ?? null,
      prices,
    },
    ...ranking,
    median: kind || ranking.median === null ? ranking.median : new Exact(ranking.median).toFixed(2),
  };
}
