import { shownPercent } from "../../../base/exact.ts";
import type { ChargeName, Measure, Situation, Trait } from "../../../base/kinds.ts";
import type { Amount, Inequality, PrintedPrice, Test } from "../../../schemas/composed.ts";
import type { Composed } from "../../../schemas/rule.ts";
import type { Unsourced } from "../../../schemas/source.ts";
import {
  COMPONENT_TERMS,
  CORE_NAMES,
  CUSTOMER_NAMES,
  num,
  openPeriod,
  RESERVATION_NAMES,
  unit,
  VARIANT_NAMES,
} from "./format.ts";

// A composed rule and its conditions in plain words. Labels stand before colons, so that nothing has to be inflected.

export const MEASURE_NAMES: Record<Measure, [name: string, unit: string]> = {
  kwh: ["odber", "kWh"],
  vt: ["odber vo VT", "kWh"],
  nt: ["odber v NT", "kWh"],
  periodKwh: ["odber za obdobie", "kWh"],
  yearlyKwh: ["ročný odber", "kWh"],
  peak: ["nameraný výkon", "kW"],
  rk: ["RK", "kW"],
  mrk: ["MRK", "kW"],
  earlierRk: ["RK fakturovaná v predchádzajúcom mesiaci", "kW"],
  installedKw: ["inštalovaný výkon zdroja", "kW"],
  amperes: ["istič", "A"],
  watts: ["inštalovaný príkon", "W"],
  kvarh: ["jalový odber", "kVArh"],
  kvarhSupplied: ["jalová dodávka", "kVArh"],
  tg: ["tg φ", ""],
  cosPhi: ["cos φ", ""],
  rkExcess: ["výkon nad RK", "kW"],
  mrkExcess: ["výkon nad MRK", "kW"],
  transformer: ["transformátor", "kVA"],
  days: ["počet dní v mesiaci", ""],
  periodDays: ["počet dní obdobia", ""],
  utilisation: ["využitie RK", "%"],
  months: ["začatý mesiac", "mesiac"],
};
const TRAIT_NAMES: Record<Exclude<Trait, "situation">, string> = {
  tariff: "sadzba",
  voltage: "napäťová úroveň",
  customer: "odberateľ",
  variant: "variant",
  phases: "počet fáz",
  rkMonths: "počet mesiacov RK",
  core: "druh plechov",
  month: "mesiac",
};
export const SITUATION_NAMES: Record<Situation, string> = {
  unmetered: "nemeraný odber",
  temporary: "dočasný odber",
  seasonal: "sezónny odber",
  "public-lighting": "verejné osvetlenie",
  charging: "nabíjaciu stanicu",
  heating: "elektrické vykurovanie",
  "heat-pump": "tepelné čerpadlo",
  vulnerable: "zraniteľného odberateľa",
  "trial-operation": "skúšobnú prevádzku",
  "feed-in": "odovzdávacie miesto",
  producer: "výrobcu elektriny",
  "second-feeder": "ďalšie napájacie vedenie",
  transformer: "meranie za transformátorom",
  compensated: "vykompenzovaný transformátor",
  "agreed-rk": "dohodnutú RK",
  "part-month": "neúplný mesiac",
  "leap-year": "priestupný rok",
  emergency: "mimoriadnu udalosť",
  interruption: "prerušenie distribúcie",
  "wrong-tariff": "neoprávnenú sadzbu",
  "no-breaker": "miesto bez ističa",
  "no-contract": "odber bez zmluvy",
  "no-reading": "chýbajúci odpočet",
  traction: "trakciu",
  "common-parts": "spoločné časti domu",
  "ancillary-services": "podporné služby",
  "several-voltages": "viac napäťových úrovní",
  "broken-compensation": "poruchu kompenzácie",
  obstacle: "prekážku vylučujúcu zodpovednosť",
  "rebuilt-compensation": "rekonštrukciu kompenzácie",
  reconstruction: "rekonštrukciu zariadenia",
  storage: "úložisko elektriny",
  "rare-use": "občasnú prevádzku",
  shared: "skupinový odber",
  hydro: "vodnú elektráreň",
  "pumped-storage": "prečerpávaciu elektráreň",
  "ancillary-plant": "zariadenie na podporné služby",
  "nested-grid": "vnorenú sústavu",
  "wrongly-linked": "neoprávnene zahrnuté miesto",
  "on-request": "postup na žiadosť",
  "one-off": "jednorazovú platbu",
};
const VALUE_NAMES: Record<string, string> = { ...SITUATION_NAMES, ...CUSTOMER_NAMES, ...VARIANT_NAMES, ...CORE_NAMES };
export const RELATIONS: Record<Inequality, string> = {
  "<": "menej ako",
  "<=": "najviac",
  "=": "presne",
  ">=": "najmenej",
  ">": "viac ako",
};
const PERS = { month: "za mesiac", period: "za obdobie", year: "za rok" };
const PARTS = { VT: "VT", NT: "NT", drawn: "odber", supplied: "dodávka" };
const WAYS = { up: "nahor", down: "nadol", "half-up": "matematicky" };

const chargeNames = (charges: ChargeName[]): string => charges.map((each) => COMPONENT_TERMS[each]).join(" a ");
const share = (value: string): string => `${num(shownPercent(value))} %`;
const price = ({ value, unit: printed }: PrintedPrice): string => `${num(value)} ${unit(printed)}`;

function amount({ value, of, ofCharges, hours, currency }: Amount, measure: Measure | null): string {
  const base = of ? MEASURE_NAMES[of][0] : ofCharges && `platba (${chargeNames(ofCharges)})`;
  if (!base) return `${num(value)} ${currency ? unit(currency) : measure ? MEASURE_NAMES[measure][1] : ""}`.trim();
  return `${value === "1" ? "" : `${share(value)} × `}${base}${hours ? ` × ${hours} h` : ""}`;
}

export function test(stated: Test): string {
  if ("than" in stated)
    return `${MEASURE_NAMES[stated.on][0]} je ${RELATIONS[stated.is]} ${amount(stated.than, stated.on)}`;
  if (!("among" in stated)) return `ide o dni ${openPeriod(stated)}`;
  const names = stated.on === "situation" ? (SITUATION_NAMES as Record<string, string>) : VALUE_NAMES;
  const values = stated.among.map((each) => names[each] ?? each).join(" alebo ");
  return stated.on === "situation"
    ? `${stated.not ? "nejde" : "ide"} o ${values}`
    : `${TRAIT_NAMES[stated.on]} ${stated.not ? "nie je" : "je"} ${values}`;
}

export function composed({ charges, part, quantity, per, effect }: Unsourced<Composed>): string {
  const named = charges.length > 0 ? ` (${chargeNames(charges)}${part ? `, ${PARTS[part]}` : ""})` : "";
  const subject = `${quantity ? MEASURE_NAMES[quantity][0] : "platba"}${named}`;
  const counted = !quantity || ["kWh", "kVArh"].includes(MEASURE_NAMES[quantity][1]) ? ` ${PERS[per]}` : "";
  const predicate = (): string => {
    switch (effect.does) {
      case "waive":
        return "sa neúčtuje";
      case "forgive":
        return `sa neúčtuje, ak je ${RELATIONS[effect.is]} ${amount(effect.than, null)}${counted}`;
      case "bill":
        return effect.inFull ? "sa účtuje v plnej výške" : "sa účtuje";
      case "scale":
        return `je ${share(effect.by)} bežnej platby`;
      case "add":
        return `sa mení o ${price(effect.price)}`;
      case "cap":
      case "floor":
        return `je ${effect.does === "cap" ? "najviac" : "najmenej"} ${amount(effect.at, quantity)}${counted}`;
      case "tolerate":
        return `sa účtuje len nad ${amount(effect.upTo, quantity)}${counted}`;
      case "round":
        return `sa zaokrúhľuje ${WAYS[effect.way]} na ${amount({ value: effect.to }, quantity)}`;
      case "take":
        return `sa počíta ako ${amount(effect.from, quantity)}`;
      case "require":
        return `musí byť ${RELATIONS[effect.is]} ${amount(effect.than, quantity)}`;
      case "block":
        return `${effect.above ? "nad" : "do"} ${amount({ value: effect.above ?? effect.upTo ?? "" }, quantity)}${counted} stojí ${effect.price ? price(effect.price) : `${share(effect.by)} ${effect.tariff ? `ceny sadzby ${effect.tariff}` : "bežnej ceny"}`}`;
      case "take-price": {
        const lender = [effect.tariff, effect.band, effect.rkMonths && RESERVATION_NAMES[effect.rkMonths]]
          .filter(Boolean)
          .join(" ");
        return `sa počíta ${effect.by === "1" ? "z ceny" : `ako ${share(effect.by)} ceny`} ${effect.price ? price(effect.price) : `(${lender})`}`;
      }
    }
  };
  return `${subject.charAt(0).toUpperCase()}${subject.slice(1)} ${predicate()}`;
}
