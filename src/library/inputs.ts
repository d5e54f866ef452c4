import type { Language } from "../../base/kinds.ts";
import { ACTIVITIES, CORES, CUSTOMERS, USES, VARIANTS, VOLTAGES } from "../../base/kinds.ts";
import { CURRENCIES } from "../../base/unit.ts";
import type { BillInputs } from "../../schemas/inputs.ts";
import type { Words } from "../words/words.ts";
import {
  BREAKER,
  choice,
  DATE,
  FILE,
  FILES,
  ICO,
  type Kind,
  NUMBER,
  POINT,
  quantity,
  SWITCH,
  text,
  WINDOWS,
} from "./input-kinds.ts";
import type { Needs } from "./needs.ts";

/** A field's label, and its help. `{name}` in the help names another input. */
type Texts = [label: string, help: string];

export interface Description<Value = unknown> extends Record<Language, Texts> {
  kind: Kind<never, Value>;
  /** This input is read only with one of these. */
  with?: (keyof BillInputs)[];
  /** The use cases that take it, if not all. */
  only?: "invoice" | "comparison";
  /** Other names of its column in a portfolio, folded. */
  columns?: string[];
  /** Where the form shows it for a tariff, if at all. */
  field?(tariff: Needs): "needed" | "more" | false;
}

/** Every input of a bill, once. Its flag, help, field, column and option all come from here. */
export const INPUTS = {
  decision: {
    kind: NUMBER,
    en: ["Decision", "any member of the chain, or the decision that a price list implements"],
    sk: ["Rozhodnutie", "ktorýkoľvek člen reťazca alebo rozhodnutie, z ktorého vychádza cenník"],
    columns: ["rozhodnutie"],
  },
  ico: { kind: ICO, en: ["IČO", "the entity, in place of {decision}"], sk: ["IČO", "subjekt, namiesto {decision}"] },
  entity: {
    kind: text("name"),
    en: ["Entity", "any part of the entity's name, in place of {ico}"],
    sk: ["Subjekt", "časť názvu subjektu, namiesto {ico}"],
    columns: ["subjekt"],
  },
  activity: {
    kind: choice("activity", ACTIVITIES),
    en: ["Activity", "with {ico} or {entity}: distribution, supply or system"],
    sk: ["Činnosť", "s {ico} alebo {entity}: distribution, supply alebo system"],
    with: ["ico", "entity"],
  },
  site: {
    kind: text("name"),
    en: ["Site", "with {ico}: any part of the site's name"],
    sk: ["Prevádzka", "s {ico}: časť názvu prevádzky"],
  },
  point: {
    kind: POINT,
    en: ["Point's file", "a JSON file that describes the offtake point; flags override it"],
    sk: ["Súbor odberného miesta", "súbor JSON s opisom odberného miesta; prepínače majú prednosť"],
    columns: ["pointfile", "subormiesta"],
  },
  tariff: {
    kind: text("code"),
    en: ["Tariff", "such as C2 or DD3"],
    sk: ["Sadzba", "napríklad C2 alebo DD3"],
    columns: ["sadzba"],
  },
  variant: {
    kind: choice("name", VARIANTS),
    en: ["Variant", "low, high, above-standard (a second feeder), feed-in, aid (state-aided) or blind"],
    sk: [
      "Variant",
      "low (nízka spotreba), high (vysoká), above-standard (ďalšie vedenie), feed-in (odovzdávacie miesto), aid (energopomoc) alebo blind (nevidiaci)",
    ],
    field: ({ variants }) => (variants.includes("low") ? "needed" : variants.length > 0 && "more"),
  },
  from: {
    kind: DATE,
    en: ["From", "the first day; with {meter}, the file's by default"],
    sk: ["Od", "prvý deň; s {meter} predvolene prvý deň súboru"],
    columns: ["od"],
  },
  to: { kind: DATE, en: ["To", "the last day"], sk: ["Do", "posledný deň"], columns: ["do"] },
  currency: {
    kind: choice("code", CURRENCIES),
    en: ["Currency", "EUR or SKK"],
    sk: ["Mena", "EUR alebo SKK"],
    field: (tariff) => tariff.hasKoruna && "more",
  },
  breaker: {
    kind: BREAKER,
    en: ["Main breaker", "the main breaker, such as 3x25"],
    sk: ["Hlavný istič", "hlavný istič, napríklad 3x25"],
    columns: ["istic"],
    field: (tariff) => tariff.perBreaker && "needed",
  },
  rk: {
    kind: quantity("kW"),
    en: ["RK", "reserved capacity"],
    sk: ["RK", "rezervovaná kapacita"],
    field: (tariff) => tariff.perKw && "needed",
  },
  rkMonths: {
    kind: choice("months", [12, 3, 1]),
    en: ["RK for months", "the type of reservation: 12, 3 or 1"],
    sk: ["Typ RK v mesiacoch", "typ rezervovanej kapacity: 12, 3 alebo 1"],
    field: (tariff) => tariff.hasRkTypes && "needed",
  },
  mrk: {
    kind: quantity("kW"),
    en: ["MRK", "maximum reserved capacity; the breaker's by default"],
    sk: ["MRK", "maximálna rezervovaná kapacita; predvolene podľa ističa"],
    field: ({ perKw, perBreaker }) => perKw && (perBreaker ? "more" : "needed"),
  },
  feedInMrk: {
    kind: quantity("kW"),
    en: ["Feed-in MRK", "the MRK of a feed-in point on the same connection"],
    sk: ["MRK odovzdávacieho miesta", "MRK odovzdávacieho miesta v tom istom mieste pripojenia"],
    field: ({ variants }) => variants.includes("feed-in") && "more",
  },
  watts: {
    kind: quantity("W"),
    en: ["Installed power", "the installed power of an unmetered point"],
    sk: ["Inštalovaný príkon", "inštalovaný príkon nemeraného odberu"],
    field: (tariff) => tariff.perWatts && "needed",
  },
  yearlyKwh: {
    kind: quantity("kWh"),
    en: ["Yearly consumption", "yearly consumption, where prices or tariffs depend on it"],
    sk: ["Ročná spotreba", "ročná spotreba, ak od nej závisia ceny alebo sadzby"],
    field: (tariff) => tariff.hasEnergy && "more",
  },
  kwh: {
    kind: quantity("kWh"),
    en: ["Energy", "energy over the period"],
    sk: ["Spotreba", "energia za obdobie"],
    field: ({ hasEnergy, hasBands, hasMeter }) => hasEnergy && !hasBands && !hasMeter && "needed",
    columns: ["spotreba"],
  },
  vt: {
    kind: quantity("kWh"),
    en: ["VT", "energy in the high band"],
    sk: ["VT", "energia vo vysokom pásme"],
    field: (tariff) => tariff.hasBands && !tariff.hasMeter && "needed",
  },
  nt: {
    kind: quantity("kWh"),
    en: ["NT", "energy in the low band"],
    sk: ["NT", "energia v nízkom pásme"],
    field: (tariff) => tariff.hasBands && !tariff.hasMeter && "needed",
  },
  peak: {
    kind: quantity("kW"),
    en: ["Peak", "the month's highest quarter-hour"],
    sk: ["Maximum", "najvyšší štvrťhodinový výkon v mesiaci"],
    field: (tariff) => tariff.hasExceedance && !tariff.hasMeter && "more",
    columns: ["maximum"],
  },
  peakFedIn: {
    kind: quantity("kW"),
    en: ["Peak fed in", "the month's highest quarter-hour delivered to the grid"],
    sk: ["Maximum dodávky", "najvyšší štvrťhodinový výkon dodaný do sústavy v mesiaci"],
    field: ({ variants, hasMeter }) => variants.includes("feed-in") && !hasMeter && "more",
  },
  kvarh: {
    kind: quantity("kVArh"),
    en: ["Reactive drawn", "the month's reactive energy drawn"],
    sk: ["Odber jalovej energie", "odobratá jalová energia za mesiac"],
    field: (tariff) => tariff.hasSurcharge && !tariff.hasMeter && "more",
  },
  kvarhSupplied: {
    kind: quantity("kVArh"),
    en: ["Reactive supplied", "reactive energy supplied"],
    sk: ["Dodávka jalovej energie", "dodaná jalová energia"],
    field: (tariff) => tariff.hasSurcharge && !tariff.hasMeter && "more",
  },
  utilisation: {
    kind: quantity("percent"),
    en: ["Utilisation of RK", "the utilisation of RK for which the operator granted a lower rate"],
    sk: ["Využitie RK", "využitie RK, za ktoré prevádzkovateľ priznal nižšiu tarifu"],
    columns: ["vyuzitie"],
  },
  reservedMva: {
    kind: quantity("MVA"),
    en: ["Reserved transformer capacity", "the transformer capacity reserved in the contract"],
    sk: ["Rezervovaný transformačný výkon", "transformačný výkon rezervovaný v zmluve"],
  },
  transformer: {
    kind: quantity("kVA"),
    en: ["Transformer", "the rating of a transformer that the meter stands behind"],
    sk: ["Transformátor", "výkon transformátora, za ktorým je meranie"],
    field: (tariff) => tariff.hasSurcharge && "more",
  },
  transformerCore: {
    kind: choice("core", CORES),
    en: ["Transformer core", "old or new"],
    sk: ["Plechy transformátora", "old (staré) alebo new (nové)"],
    field: (tariff) => tariff.hasSurcharge && "more",
  },
  transformerKv: {
    kind: quantity("kV"),
    en: ["Transformer voltage", "its higher voltage"],
    sk: ["Napätie transformátora", "jeho vyššie napätie"],
    field: (tariff) => tariff.hasSurcharge && "more",
  },
  transformerLosses: {
    kind: quantity("%"),
    en: ["Transformer losses", "its active losses; the document's ceiling by default"],
    sk: ["Straty transformátora", "jeho činné straty; predvolene horná hranica z dokumentu"],
    field: (tariff) => tariff.hasSurcharge && "more",
  },
  compensated: {
    kind: SWITCH,
    en: ["Compensated", "the transformer has working capacitors"],
    sk: ["Vykompenzovaný", "transformátor má funkčné kondenzátory"],
    field: (tariff) => tariff.hasSurcharge && "more",
  },
  vulnerable: {
    kind: SWITCH,
    en: ["Vulnerable customer", "a vulnerable customer"],
    sk: ["Zraniteľný odberateľ", "zraniteľný odberateľ"],
    field: (tariff) => tariff.hasSurcharge && "more",
  },
  trialOperation: {
    kind: SWITCH,
    en: ["Trial operation", "an approved trial operation"],
    sk: ["Skúšobná prevádzka", "povolená skúšobná prevádzka"],
    field: (tariff) => tariff.hasExceedance && "more",
  },
  reactiveSuppliedOnly: {
    kind: SWITCH,
    en: ["Supplied reactive energy only", "leave drawn energy out of the price per kVArh"],
    sk: ["Len dodávka jalovej energie", "cenu za kVArh neúčtovať za odber"],
    field: (tariff) => tariff.hasSurcharge && "more",
  },
  strict: {
    kind: SWITCH,
    en: ["Refuse on a warning", "refuse a bill that would carry a warning"],
    sk: ["Odmietnuť pri upozornení", "odmietnuť vyúčtovanie, ktoré by malo upozornenie"],
  },
  allowGaps: {
    kind: SWITCH,
    en: ["Bill despite missing decisions", "bill from older prices where a cited decision is not stored"],
    sk: [
      "Účtovať aj bez chýbajúcich rozhodnutí",
      "účtovať podľa starších cien, ak uvádzané rozhodnutie nie je uložené",
    ],
    field: (tariff) => tariff.hasGaps && "more",
  },
  meter: {
    kind: FILES,
    en: ["Meter file", "a meter export (CSV, XLSX, XLS or MSCONS XML), several of one point, or their folder"],
    sk: [
      "Súbor z merania",
      "export z merania (CSV, XLSX, XLS alebo MSCONS XML), viac exportov jedného miesta alebo ich priečinok",
    ],
  },
  ntHours: {
    kind: WINDOWS,
    en: ["NT hours", 'the low band, such as "22:00-06:00" or "Fri 15:00-Mon 06:00"'],
    sk: ["Čas NT", 'nízke pásmo, napríklad "22:00-06:00" alebo "pi 15:00-po 06:00"'],
    field: (tariff) => tariff.hasBands && tariff.hasMeter && "needed",
    with: ["meter"],
  },
  meterUnit: {
    kind: choice("unit", ["kW", "kWh", "MW", "MWh", "W", "Wh"]),
    en: ["The file's unit", "kW or kWh, where the file does not say or is wrong"],
    sk: ["Jednotka súboru", "kW alebo kWh, ak ju súbor neuvádza alebo je chybná"],
    field: (tariff) => tariff.hasMeter && "more",
    with: ["meter"],
  },
  meterStamp: {
    kind: choice("end", ["start", "end"]),
    en: ["Its times mark", "start or end: which end of an interval its time marks"],
    sk: ["Čas označuje", "start (začiatok) alebo end (koniec) intervalu"],
    field: (tariff) => tariff.hasMeter && "more",
    with: ["meter"],
  },
  meterColumn: {
    kind: text("column"),
    en: ["Its column", "the column of energy drawn, by number or header"],
    sk: ["Stĺpec", "stĺpec odobratej energie, číslom alebo záhlavím"],
    field: (tariff) => tariff.hasMeter && "more",
    with: ["meter"],
  },
  meterSheet: {
    kind: text("name"),
    en: ["Its sheet", "the workbook's sheet"],
    sk: ["Hárok", "hárok zošita"],
    field: (tariff) => tariff.hasMeter && "more",
    with: ["meter"],
  },
  meterPoint: {
    kind: text("id"),
    en: ["Its point", "the offtake point, in a file of several"],
    sk: ["Odberné miesto", "odberné miesto v súbore, ktorý ich má viac"],
    field: (tariff) => tariff.hasMeter && "more",
    with: ["meter"],
  },
  meterMultiplier: {
    kind: quantity("factor"),
    en: ["Its multiplier", "what to multiply its values by, whatever the file says; 1 leaves them"],
    sk: ["Násobiteľ", "čím vynásobiť hodnoty bez ohľadu na údaje v súbore; 1 ich nemení"],
    field: (tariff) => tariff.hasMeter && "more",
    with: ["meter"],
  },
  meterDates: {
    kind: choice("order", ["day-first", "month-first"]),
    en: ["Its dates", "day-first or month-first, for dates with slashes"],
    sk: ["Dátumy", "day-first (najprv deň) alebo month-first (najprv mesiac) v dátumoch s lomkami"],
    field: (tariff) => tariff.hasMeter && "more",
    with: ["meter"],
  },
  meterGaps: {
    kind: choice("zero", ["zero"]),
    en: ["Its gaps", "bill missing and unreadable values as zero"],
    sk: ["Chýbajúce hodnoty", "chýbajúce a nečitateľné hodnoty účtovať ako nulové"],
    field: (tariff) => tariff.hasMeter && "more",
    with: ["meter"],
  },
  meterDuplicates: {
    kind: choice("keep", ["first", "last"]),
    en: ["Its duplicates", "first or last: which of two rows for one time to keep"],
    sk: ["Duplicitné riadky", "first (prvý) alebo last (posledný): ktorý z dvoch riadkov s rovnakým časom ponechať"],
    field: (tariff) => tariff.hasMeter && "more",
    with: ["meter"],
  },
  invoice: {
    kind: SWITCH,
    en: ["Add system tariffs, levies and VAT", "add the stored system tariffs, the nuclear fund levy, excise and VAT"],
    sk: [
      "Pridať systémové tarify, odvody a DPH",
      "pridať uložené systémové tarify, odvod do jadrového fondu, spotrebnú daň a DPH",
    ],
    only: "invoice",
    field: () => "more",
  },
  spot: {
    kind: FILE,
    en: ["Day-ahead prices", "with {meter}: hourly or quarter-hourly day-ahead prices, for a dynamic tariff"],
    sk: ["Ceny denného trhu", "s {meter}: hodinové alebo štvrťhodinové ceny denného trhu pre dynamickú sadzbu"],
  },
  supply: {
    kind: NUMBER,
    en: ["Supplier's decision", "the supplier's decision; implies {invoice}"],
    sk: ["Rozhodnutie dodávateľa", "rozhodnutie dodávateľa; zahŕňa {invoice}"],
    only: "invoice",
    field: (tariff) => tariff.isDistribution && "more",
  },
  supplyTariff: {
    kind: text("code"),
    en: ["Supplier's tariff", "the supplier's tariff"],
    sk: ["Sadzba dodávateľa", "sadzba dodávateľa"],
    only: "invoice",
    field: (tariff) => tariff.isDistribution && "more",
  },
  customer: {
    kind: choice("kind", CUSTOMERS),
    en: ["Customer", "household or business (default: that of {tariff})"],
    sk: ["Odberateľ", "household (domácnosť) alebo business (podnikateľ); predvolene podľa {tariff}"],
    only: "comparison",
  },
  voltage: {
    kind: choice("level", VOLTAGES),
    en: ["Voltage", "NN, VN or VVN (default: that of {tariff})"],
    sk: ["Napäťová úroveň", "NN, VN alebo VVN; predvolene podľa {tariff}"],
    only: "comparison",
  },
  use: {
    kind: { ...text("use"), choices: USES },
    en: ["Use", "unmetered, temporary, seasonal, public-lighting, charging, heating or heat-pump"],
    sk: ["Účel odberu", "unmetered, temporary, seasonal, public-lighting, charging, heating alebo heat-pump"],
    only: "comparison",
  },
  suppliers: {
    kind: SWITCH,
    en: ["All suppliers", "rank whole invoices on the distribution tariff {tariff} across all stored suppliers"],
    sk: [
      "Všetci dodávatelia",
      "zoradiť celé faktúry pri distribučnej sadzbe {tariff} za všetkých uložených dodávateľov",
    ],
    only: "comparison",
  },
  against: {
    kind: NUMBER,
    en: ["Against", "rate the load under {decision} and under this member of its chain"],
    sk: ["Porovnať s", "vyúčtovať odber podľa {decision} aj podľa tohto člena jeho reťazca"],
    only: "comparison",
  },
} satisfies { [Name in keyof BillInputs]-?: Description<NonNullable<BillInputs[Name]>> };

export type BillInput = keyof typeof INPUTS;

/** What `diff` takes of a load. The rest can be said in a point's file. */
export const LOAD_INPUTS = [
  "point",
  "tariff",
  "variant",
  "breaker",
  "rk",
  "rkMonths",
  "mrk",
  "kwh",
  "vt",
  "nt",
  "meter",
  "ntHours",
] as const satisfies BillInput[];

/** What `market` takes of a year's load. */
export const MARKET_LOAD = [
  "variant",
  "breaker",
  "rk",
  "rkMonths",
  "mrk",
  "watts",
  "kwh",
  "vt",
  "nt",
] as const satisfies BillInput[];

export const isBillInput = (name: string): name is BillInput => Object.hasOwn(INPUTS, name);
export const descriptionOf = (input: BillInput): Description => INPUTS[input];

export const inputsOf = (useCase: "invoice" | "comparison"): BillInput[] =>
  (Object.keys(INPUTS) as BillInput[]).filter((input) => (descriptionOf(input).only ?? useCase) === useCase);

export const helpOf = (input: BillInput, { language, name }: Words): string =>
  INPUTS[input][language][1].replace(/\{(\w+)\}/g, (_, other: BillInput) => name(other));

const UNITS = ["kW", "kWh", "kVArh", "kVA", "MVA", "kV", "W", "%"];

/** A field's label, with its unit. */
export function labelOf(input: BillInput, { language }: Words): string {
  const { kind, [language]: texts } = descriptionOf(input);
  const unit = kind.takes === "percent" ? "%" : (kind.takes ?? "");
  return UNITS.includes(unit) ? `${texts[0]}, ${unit}` : texts[0];
}
