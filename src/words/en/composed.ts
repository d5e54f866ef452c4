import { shownPercent } from "../../../base/exact.ts";
import type { ChargeName, Measure, Situation, Trait } from "../../../base/kinds.ts";
import type { Amount, Inequality, Test } from "../../../schemas/composed.ts";
import type { Composed } from "../../../schemas/rule.ts";
import type { Unsourced } from "../../../schemas/source.ts";
import { lowered } from "../lowered.ts";
import { CHARGE_NAMES, openPeriod, VARIANT_NAMES } from "./format.ts";

// A composed rule and its conditions in plain words.

export const MEASURE_NAMES: Record<Measure, [name: string, unit: string]> = {
  kwh: ["the energy", "kWh"],
  vt: ["the energy in VT", "kWh"],
  nt: ["the energy in NT", "kWh"],
  periodKwh: ["the period's energy", "kWh"],
  yearlyKwh: ["the yearly energy", "kWh"],
  peak: ["the peak", "kW"],
  rk: ["RK", "kW"],
  mrk: ["MRK", "kW"],
  earlierRk: ["the RK billed for the month before", "kW"],
  installedKw: ["the plant's installed power", "kW"],
  amperes: ["the breaker", "A"],
  watts: ["the installed power", "W"],
  kvarh: ["the reactive energy drawn", "kVArh"],
  kvarhSupplied: ["the reactive energy supplied", "kVArh"],
  tg: ["tg φ", ""],
  cosPhi: ["cos φ", ""],
  rkExcess: ["the excess over RK", "kW"],
  mrkExcess: ["the excess over MRK", "kW"],
  transformer: ["the transformer", "kVA"],
  days: ["the month's part", "days"],
  periodDays: ["the period", "days"],
  utilisation: ["the utilisation of RK", "%"],
  months: ["a started month", "month"],
};
const TRAIT_NAMES: Record<Trait, string> = {
  tariff: "the tariff",
  voltage: "the voltage",
  customer: "the customer",
  variant: "the variant",
  phases: "the number of phases",
  rkMonths: "RK's term in months",
  core: "the transformer's core",
  month: "the month",
  situation: "the case",
};
export const SITUATION_NAMES: Record<Situation, string> = {
  unmetered: "unmetered offtake",
  temporary: "temporary offtake",
  seasonal: "seasonal offtake",
  "public-lighting": "public lighting",
  charging: "a charging station",
  heating: "electric heating",
  "heat-pump": "a heat pump",
  vulnerable: "a vulnerable customer",
  "trial-operation": "trial operation",
  "feed-in": "a feed-in point",
  producer: "a producer",
  "second-feeder": "a second feeder",
  transformer: "metering behind a transformer",
  compensated: "a compensated transformer",
  "agreed-rk": "an agreed RK",
  "part-month": "part of a month",
  "leap-year": "a leap year",
  emergency: "an emergency",
  interruption: "an interruption",
  "wrong-tariff": "a wrong tariff",
  "no-breaker": "a point without a breaker",
  "no-contract": "offtake without a contract",
  "no-reading": "a missing reading",
  traction: "traction",
  "common-parts": "a house's common parts",
  "ancillary-services": "ancillary services",
  "several-voltages": "several voltages",
  "broken-compensation": "broken compensation",
  obstacle: "force majeure",
  "rebuilt-compensation": "compensation being rebuilt",
  reconstruction: "a reconstruction",
  storage: "storage",
  "rare-use": "rare use",
  shared: "shared offtake",
  hydro: "a hydro plant",
  "pumped-storage": "pumped storage",
  "ancillary-plant": "a plant for ancillary services",
  "nested-grid": "a nested grid",
  "wrongly-linked": "a wrongly linked point",
  "on-request": "a request",
  "one-off": "a one-off payment",
};
const VALUE_NAMES: Record<string, string> = { ...VARIANT_NAMES, ...SITUATION_NAMES };
export const RELATIONS: Record<Inequality, string> = {
  "<": "below",
  "<=": "at most",
  "=": "equal to",
  ">=": "at least",
  ">": "above",
};

const chargeNames = (charges: ChargeName[]): string => charges.map((each) => lowered(CHARGE_NAMES[each])).join(" and ");
const share = (value: string): string => `${shownPercent(value)} %`;

function amount({ value, of, ofCharges, hours, currency }: Amount, measure: Measure | null): string {
  const base = of ? MEASURE_NAMES[of][0] : ofCharges && `the payment for ${chargeNames(ofCharges)}`;
  if (!base) return `${value} ${currency ?? (measure ? MEASURE_NAMES[measure][1] : "")}`.trim();
  return `${value === "1" ? "" : `${share(value)} of `}${base}${hours ? ` × ${hours} h` : ""}`;
}

export function test(stated: Test): string {
  if ("among" in stated)
    return `${TRAIT_NAMES[stated.on]} is ${stated.not ? "not " : ""}${stated.among.map((each) => VALUE_NAMES[each] ?? each).join(" or ")}`;
  if (!("than" in stated)) return `the day is ${openPeriod(stated)}`;
  return `${MEASURE_NAMES[stated.on][0]} is ${RELATIONS[stated.is]} ${amount(stated.than, stated.on)}`;
}

export function composed({ charges, part, quantity, per, effect }: Unsourced<Composed>): string {
  const named = `${chargeNames(charges)}${part ? ` (${part})` : ""}`;
  const subject = quantity
    ? `${MEASURE_NAMES[quantity][0]}${charges.length > 0 ? ` for ${named}` : ""}`
    : `the payment for ${named}`;
  const counted = !quantity || ["kWh", "kVArh"].includes(MEASURE_NAMES[quantity][1]) ? ` a ${per}` : "";
  const predicate = (): string => {
    switch (effect.does) {
      case "waive":
        return "is not billed";
      case "forgive":
        return `is not billed if it is ${RELATIONS[effect.is]} ${amount(effect.than, null)}${counted}`;
      case "bill":
        return effect.inFull ? "is billed in full" : "is billed";
      case "scale":
        return `is ${share(effect.by)} of the usual`;
      case "add":
        return `changes by ${effect.price.value} ${effect.price.unit}`;
      case "cap":
      case "floor":
        return `is at ${effect.does === "cap" ? "most" : "least"} ${amount(effect.at, quantity)}${counted}`;
      case "tolerate":
        return `is billed only above ${amount(effect.upTo, quantity)}${counted}`;
      case "round":
        return `is rounded ${effect.way.replace("-", " ")} to ${amount({ value: effect.to }, quantity)}`;
      case "take":
        return `counts as ${amount(effect.from, quantity)}`;
      case "require":
        return `must be ${RELATIONS[effect.is]} ${amount(effect.than, quantity)}`;
      case "block":
        return `${effect.above ? "above" : "up to"} ${amount({ value: effect.above ?? effect.upTo ?? "" }, quantity)}${counted} costs ${effect.price ? `${effect.price.value} ${effect.price.unit}` : `${share(effect.by)} of ${effect.tariff ? `the price of ${effect.tariff}` : "the usual"}`}`;
      case "take-price": {
        const lender = [effect.tariff, effect.band, effect.rkMonths && `a ${effect.rkMonths}-month RK`]
          .filter(Boolean)
          .join(" ");
        return `is priced at ${effect.by === "1" ? "" : `${share(effect.by)} of `}${effect.price ? `${effect.price.value} ${effect.price.unit}` : `the price of ${lender}`}`;
      }
    }
  };
  return `${subject.charAt(0).toUpperCase()}${subject.slice(1)} ${predicate()}`;
}
