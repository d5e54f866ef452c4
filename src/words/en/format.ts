import type { Fault } from "../../../base/fault.ts";
import { ACTIVITIES, CORES, CUSTOMERS, SEVERITIES } from "../../../base/kinds.ts";
import type { Day, Period } from "../../../base/period.ts";
import { LATEST_DAY } from "../../../base/period.ts";
import type { Currency } from "../../../base/unit.ts";
import type { Amendment, Relation } from "../../../schemas/amendment.ts";
import type { BillLine } from "../../../schemas/bill.ts";
import type { BreakerBand, DatedSubject, Reference, Variant } from "../../../schemas/price.ts";
import type { Position, Unsourced } from "../../../schemas/source.ts";
import type { PowerFactorBand } from "../../../schemas/tables.ts";
import type { Condition } from "../../../schemas/tariff.ts";
import { lowered } from "../lowered.ts";

// How English writes figures, days and facts. Figures and days stay as JSON has them.

export const num = (value: string | number): string => String(value);
export const money = (amount: string, _currency: Currency): string => amount;
export const unit = (printed: string): string => printed;
export const day = (iso: Day): string => iso;
export const count = (how: number, noun: string): string => `${how} ${noun}${how === 1 ? "" : "s"}`;

export function period({ from, to }: Period): string {
  if (to === LATEST_DAY) return `from ${from}`;
  return from === to ? from : `${from} to ${to}`;
}

export const openPeriod = ({ from, to }: { from: Day | null; to: Day | null }): string =>
  `${from ?? "?"} to ${to ?? "open"}`;

export function place({ clause, line, page, passage }: Position): string {
  // A paragraph of the law has no passage.
  if (!passage && clause) return clause;
  const position = line ? `line ${line}` : page ? `page ${page}` : `passage ${passage}`;
  return clause ? `clause ${clause}, ${position}` : position;
}

const codes = <Code extends string>(all: readonly Code[]): Record<Code, string> =>
  Object.fromEntries(all.map((code) => [code, code])) as Record<Code, Code>;

export const ACTIVITY_NAMES = codes(ACTIVITIES);

export const CORE_NAMES = codes(CORES);
export const CUSTOMER_NAMES = codes(CUSTOMERS);
export const VARIANT_NAMES: Record<Variant, string> = {
  low: "low consumption",
  high: "high consumption",
  "above-standard": "second feeder",
  "feed-in": "feed-in point",
  aid: "with state aid",
  blind: "for the blind",
};
export const REFERENCE_NAMES: Record<Reference, string> = {
  transmission: "transmission",
  "power-factor-energy": "energy in the power factor surcharge",
  "losses-energy": "energy for losses",
  "average-losses-energy": "mean price of energy for losses",
};
export const SEVERITY_NAMES = codes(SEVERITIES);

export const RELATION_NAMES: Record<Relation["type"], string> = {
  amends: "amends",
  follows: "follows",
  repeals: "repeals",
  implements: "implements",
  upstream: "relies on",
};

export const CHARGE_NAMES: Record<BillLine["component"], string> = {
  fixed: "Fixed charge",
  capacity: "Capacity",
  distribution: "Distribution",
  losses: "Losses",
  supply: "Supply",
  "system-services": "System services",
  "system-operation": "System operation",
  "rk-exceedance": "RK exceeded",
  "mrk-exceedance": "MRK exceeded",
  "exceedance-base": "Exceedance",
  reactive: "Reactive energy",
  "feed-in-capacity": "Feed-in capacity",
  "transformer-capacity": "Reserved transformer capacity",
  reference: "Reference price",
  "power-factor": "Power factor surcharge",
  "agreed-fee": "Agreed fee",
  "nuclear-fund": "Nuclear fund levy",
  excise: "Excise",
  vat: "VAT",
};

export const COMPONENT_TERMS = Object.fromEntries(
  Object.entries(CHARGE_NAMES).map(([component, name]) => [component, lowered(name)]),
) as typeof CHARGE_NAMES;

const range = (above: string | null, upTo: string | null): string =>
  [above && `above ${above}`, upTo && `up to ${upTo}`].filter(Boolean).join(" ");

export const breakerBands = (bands: BreakerBand[]): string =>
  bands
    .map(({ phases, above, upTo }) =>
      range(above === null ? null : `${phases}x${above} A`, upTo === null ? null : `${phases}x${upTo} A`),
    )
    .join(" or ");

export const tgRange = ({ tgFrom, tgTo }: Pick<PowerFactorBand, "tgFrom" | "tgTo">): string =>
  tgTo ? `${tgFrom}–${tgTo}` : `above ${tgFrom}`;

/** What sets a price apart from the others of its tariff and component. */
export function qualifiers({
  band,
  variant,
  reference,
  breakers,
  reservationMonths,
  consumption,
  from,
  to,
}: DatedSubject): string {
  return [
    band,
    variant && VARIANT_NAMES[variant],
    reference && REFERENCE_NAMES[reference],
    breakerBands(breakers),
    reservationMonths && `${reservationMonths}-month RK`,
    consumption && `${range(consumption.aboveMwh, consumption.upToMwh)} MWh a year`,
    from && `from ${from}`,
    to && `to ${to}`,
  ]
    .filter(Boolean)
    .join(", ");
}

export function subject(price: DatedSubject): string {
  const detail = qualifiers(price);
  return `${price.tariffs.join(", ")} ${COMPONENT_TERMS[price.component]}${detail && ` (${detail})`}`.trim();
}

export function condition(stated: Unsourced<Condition>): string {
  switch (stated.kind) {
    case "nt-hours":
      return `NT ${stated.hoursPerDay} h a day`;
    case "nt-window":
      return `NT ${stated.window}`;
    case "yearly-kwh-below":
      return `below ${stated.kwh} kWh a year`;
    case "yearly-kwh-at-most":
      return `at most ${stated.kwh} kWh a year`;
    case "yearly-kwh-from":
      return `from ${stated.kwh} kWh a year`;
    case "max-watts":
      return `at most ${stated.watts} W`;
    case "max-days":
      return `at most ${stated.days} days`;
    case "max-connections":
      return `at most ${stated.perYear} connections a year`;
    case "or-rare-use":
      return "any power in rare use";
    case "needs-distribution-tariff":
      return `needs ${stated.tariffs.join(" or ")}`;
    case "use":
      return `only for ${stated.use.replace("-", " ")} use`;
  }
}

export function amendment({ action, clauses, tariffs, table, narrowedTo, oldWords, newWords }: Amendment): string {
  const named = [...clauses, ...tariffs.map((code) => `tariff ${code}`)].join(", ");
  const whole = table === null ? named : `the table${named && ` of ${named}`}`;
  const target = narrowedTo === "other" && action !== "replace-words" ? `a part of ${whole || "the text"}` : whole;
  switch (action) {
    case "replace":
      return `replaces ${target || "the whole operative part"}`;
    case "replace-words":
      return `replaces „${oldWords}“ with „${newWords}“${target && ` in ${target}`}`;
    case "add":
      return `adds text${target && ` after ${target}`}`;
    case "remove":
      return `removes ${target}`;
    case "renumber":
      return `renumbers the clauses${target && ` of ${target}`}`;
    case "move":
      return `moves ${target}`;
    case "extend":
      return `sets the last day to ${newWords}`;
    case "unknown":
      return "an instruction that was not understood";
  }
}

export const fault = ({ field, choices, given, isUnknown }: Fault): string =>
  `${field || "the whole"} ${isUnknown ? "is no field that we know" : choices.length > 0 ? `must be one of ${choices.join(", ")}${given ? `, not "${given}"` : ""}` : given ? `cannot be "${given}"` : "is missing or not valid"}`;
