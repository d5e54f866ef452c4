import type { Fault } from "../../../base/fault.ts";
import type { Activity, Severity, Use } from "../../../base/kinds.ts";
import { pattern } from "../../../base/pattern.ts";
import type { Day, Period } from "../../../base/period.ts";
import { LATEST_DAY } from "../../../base/period.ts";
import type { Currency } from "../../../base/unit.ts";
import type { Amendment, Relation } from "../../../schemas/amendment.ts";
import type { BillLine } from "../../../schemas/bill.ts";
import type { BreakerBand, DatedSubject, Reference, Variant } from "../../../schemas/price.ts";
import type { RuleOf } from "../../../schemas/rule.ts";
import type { Position, Unsourced } from "../../../schemas/source.ts";
import type { Core, PowerFactorBand } from "../../../schemas/tables.ts";
import type { Condition, Customer } from "../../../schemas/tariff.ts";
import { capitalised } from "../catalogue.ts";

// How Slovak writes figures, days and facts, in the words of the decisions.

const DECIMAL_POINT = pattern(/(?<=\d)\.(?=\d)/g, { finds: ["73.05"], skips: ["mes. 3"] });
const THOUSANDS = pattern(/(?<=^-?\d+)(?=(?:\d{3})+\.)/g, { finds: ["1200.50"], skips: ["200.5000"] });
const ISO_DAY = pattern(/(\d{4})-0?(\d\d?)-0?(\d\d?)/g, { finds: ["2022-03-01"], skips: ["2022-03"] });
const UNIT_WORDS: Record<string, string> = {
  day: "deň",
  year: "rok",
  EUR: "€",
  SKK: "Sk",
  month: "mes.",
  months: "mes.",
  "10W": "10 W",
};
const UNIT_WORD = new RegExp(`\\b(?:${Object.keys(UNIT_WORDS).join("|")})\\b`, "g");
const WEEKDAYS: Record<string, string> = {
  Mon: "po",
  Tue: "ut",
  Wed: "st",
  Thu: "št",
  Fri: "pi",
  Sat: "so",
  Sun: "ne",
};

export const num = (value: string | number): string => String(value).replace(DECIMAL_POINT, ",");
export const unit = (printed: string): string => printed.replace(UNIT_WORD, (word) => UNIT_WORDS[word] ?? word);
export const money = (amount: string, currency: Currency): string =>
  `${num(amount.replace(THOUSANDS, " "))} ${unit(currency)}`;
export const day = (iso: Day): string => iso.replace(ISO_DAY, "$3. $2. $1");
export const moment = (iso: string): string => day(iso).replace("T", " ");
export const weekdays = (windows: string): string =>
  windows.replace(/[A-Z][a-z]{2}/g, (name) => WEEKDAYS[name] ?? name);

/** `1 deň`, `2 dni`, `5 dní`. */
export const count = (how: number, one: string, few: string, many: string): string =>
  `${how} ${how === 1 ? one : how >= 2 && how <= 4 ? few : many}`;

export function period({ from, to }: Period): string {
  if (to === LATEST_DAY) return `od ${day(from)}`;
  return from === to ? day(from) : `${day(from)} – ${day(to)}`;
}

export const openPeriod = ({ from, to }: { from: Day | null; to: Day | null }): string =>
  `${day(from ?? "?")} – ${to ? day(to) : "neurčito"}`;

export function place({ clause, line, page, passage }: Position): string {
  if (!passage && clause) return clause;
  const position = line ? `riadok ${line}` : page ? `strana ${page}` : `odsek ${passage}`;
  return clause ? `bod ${clause}, ${position}` : position;
}

export const ACTIVITY_NAMES: Record<Activity, string> = {
  distribution: "distribúcia",
  supply: "dodávka",
  system: "systémové tarify",
  other: "iné",
};
export const CORE_NAMES: Record<Core, string> = { old: "staré", new: "nové" };
export const CUSTOMER_NAMES: Record<Customer, string> = { household: "domácnosť", business: "podnikateľ" };
export const SEVERITY_NAMES: Record<Severity, string> = { error: "chyba", warning: "upozornenie", info: "poznámka" };
export const VARIANT_NAMES: Record<Variant, string> = {
  low: "nízka spotreba",
  high: "vysoká spotreba",
  "above-standard": "nadštandardná distribúcia",
  aid: "s energopomocou",
  blind: "pre nevidiacich",
  "feed-in": "odovzdávacie miesto",
};
export const RELATION_NAMES: Record<Relation["type"], string> = {
  amends: "mení",
  follows: "nadväzuje na",
  repeals: "zrušuje",
  implements: "vykonáva",
  upstream: "vychádza z",
};
export const REFERENCE_NAMES: Record<Reference, string> = {
  transmission: "prenos",
  "power-factor-energy": "elektrina na vyhodnotenie účinníka",
  "losses-energy": "elektrina na krytie strát",
  "average-losses-energy": "priemer cien elektriny na krytie strát",
};
const USE_NAMES: Record<Use, string> = {
  unmetered: "nemeraný odber",
  temporary: "dočasný odber",
  seasonal: "sezónny odber",
  "public-lighting": "verejné osvetlenie",
  charging: "nabíjacie stanice",
  heating: "elektrické vykurovanie",
  "heat-pump": "tepelné čerpadlo",
};

export const EXEMPTED_NAMES: Record<RuleOf<"exemption">["from"][number], string> = {
  "power-factor": "prirážka za účinník",
  reactive: "jalová energia",
  "rk-exceedance": "prekročenie RK",
  "transformer-reactive-losses": "jalová spotreba transformátora",
};

export const COMPONENT_TERMS: Record<BillLine["component"], string> = {
  fixed: "pevná zložka",
  capacity: "platba za príkon",
  distribution: "distribúcia",
  losses: "straty",
  supply: "dodávka",
  "system-services": "systémové služby",
  "system-operation": "prevádzkovanie systému",
  "rk-exceedance": "prekročenie RK",
  "mrk-exceedance": "prekročenie MRK",
  "exceedance-base": "tarifa za prekročenie",
  reactive: "jalová energia",
  "feed-in-capacity": "RK odovzdávacieho miesta",
  "transformer-capacity": "rezervovaný transformačný výkon",
  reference: "určená hodnota",
  "power-factor": "prirážka za účinník",
  "agreed-fee": "dohodnutý poplatok",
  "nuclear-fund": "odvod do jadrového fondu",
  excise: "spotrebná daň",
  vat: "DPH",
};

export const CHARGE_NAMES = Object.fromEntries(
  Object.entries(COMPONENT_TERMS).map(([component, term]) => [component, capitalised(term)]),
) as typeof COMPONENT_TERMS;

const range = (above: string | null, upTo: string | null): string =>
  num([above && `nad ${above}`, upTo && `do ${upTo}`].filter(Boolean).join(" "));

export const breakerBands = (bands: BreakerBand[]): string =>
  bands
    .map(({ phases, above, upTo }) =>
      range(above === null ? null : `${phases}x${above} A`, upTo === null ? null : `${phases}x${upTo} A`),
    )
    .join(" alebo ");

export const tgRange = ({ tgFrom, tgTo }: Pick<PowerFactorBand, "tgFrom" | "tgTo">): string =>
  num(tgTo ? `${tgFrom}–${tgTo}` : `nad ${tgFrom}`);

export const RESERVATION_NAMES = { 12: "dvanásťmesačná RK", 3: "trojmesačná RK", 1: "mesačná RK" };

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
    reservationMonths && RESERVATION_NAMES[reservationMonths],
    consumption && `${range(consumption.aboveMwh, consumption.upToMwh)} MWh ročne`,
    from && `od ${day(from)}`,
    to && `do ${day(to)}`,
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
      return `NT ${num(stated.hoursPerDay)} h denne`;
    case "nt-window":
      return `NT ${weekdays(stated.window)}`;
    case "yearly-kwh-below":
      return `menej ako ${num(stated.kwh)} kWh ročne`;
    case "yearly-kwh-at-most":
      return `najviac ${num(stated.kwh)} kWh ročne`;
    case "yearly-kwh-from":
      return `od ${num(stated.kwh)} kWh ročne`;
    case "max-watts":
      return `najviac ${num(stated.watts)} W`;
    case "max-days":
      return `najviac ${count(stated.days, "deň", "dni", "dní")}`;
    case "max-connections":
      return `najviac ${count(stated.perYear, "pripojenie", "pripojenia", "pripojení")} ročne`;
    case "or-rare-use":
      return "pri občasnej prevádzke bez obmedzenia príkonu";
    case "needs-distribution-tariff":
      return `vyžaduje ${stated.tariffs.join(" alebo ")}`;
    case "use":
      return `len pre ${USE_NAMES[stated.use]}`;
  }
}

export function amendment({ action, clauses, tariffs, table, narrowedTo, oldWords, newWords }: Amendment): string {
  const named = [...clauses, ...tariffs.map((code) => `sadzba ${code}`), ...(table === null ? [] : ["tabuľka"])].join(
    ", ",
  );
  const target = named && ` (${named})`;
  switch (action) {
    case "replace":
      if (narrowedTo === "other") return `nahrádza časť znenia${target}`;
      return named ? `nahrádza znenie${target}` : "nahrádza celú výrokovú časť";
    case "replace-words":
      return `nahrádza slová „${oldWords}“ slovami „${newWords}“${target}`;
    case "add":
      return `dopĺňa text${target}`;
    case "remove":
      return `vypúšťa text${target}`;
    case "renumber":
      return `prečísluje body${target}`;
    case "move":
      return `presúva text${target}`;
    case "extend":
      return `určuje posledný deň platnosti na ${day(newWords ?? "")}`;
    case "unknown":
      return "pokyn, ktorý sa nepodarilo pochopiť";
  }
}

export const fault = ({ field, choices, given, isUnknown }: Fault): string =>
  `${field || "celok"} ${isUnknown ? "nie je známe pole" : choices.length > 0 ? `musí mať jednu z hodnôt ${choices.join(", ")}${given ? `, nie „${given}“` : ""}` : given ? `nemôže mať hodnotu „${given}“` : "chýba alebo má neplatnú hodnotu"}`;
