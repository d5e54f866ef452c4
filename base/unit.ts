import { Exact } from "./exact.ts";

export const CURRENCIES = ["EUR", "SKK"] as const;
export type Currency = (typeof CURRENCIES)[number];

export const BASES = [
  "kWh",
  "MWh",
  "month",
  "A/month",
  "kW/month",
  "MW/month",
  "10W/month",
  "kW",
  "MW",
  "kVArh",
  "MVArh",
  "day",
  "kW/year",
  "MW/year",
  "MVA/month",
] as const;
/** What a price is per. */
export type Basis = (typeof BASES)[number];

export type Unit = `${Currency}/${Basis}`;

export const currencyOf = (unit: Unit): Currency => unit.slice(0, 3) as Currency;
export const basisOf = (unit: Unit): Basis => unit.slice(4) as Basis;

const KILO_BASIS: Partial<Record<Basis, Basis>> = {
  MWh: "kWh",
  "MW/month": "kW/month",
  "MW/year": "kW/year",
  MW: "kW",
  MVArh: "kVArh",
};

/** The basis with mega read as kilo, so that two scales of one quantity compare equal. */
export const kiloBasisOf = (unit: Unit): Basis => KILO_BASIS[basisOf(unit)] ?? basisOf(unit);

/** How many kilo-units one of the price's units holds. */
export const scaleOf = (unit: Unit): 1 | 1000 => (basisOf(unit) in KILO_BASIS ? 1000 : 1);

/** The irrevocable conversion rate, from Council Regulation (EC) No 694/2008. */
export const KORUNA_PER_EURO = "30.1260";

/** A value in another scale or currency of the same quantity. */
export function convert(value: string | Exact, from: Unit, to: Unit): Exact {
  const perEuro = (unit: Unit): string => (currencyOf(unit) === "SKK" ? KORUNA_PER_EURO : "1");
  return new Exact(value).times(scaleOf(to)).times(perEuro(to)).div(scaleOf(from)).div(perEuro(from));
}

export const eurosPerMwh = ({ value, unit }: { value: string; unit: Unit }): Exact => convert(value, unit, "EUR/MWh");
