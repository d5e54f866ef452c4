import { html } from "hono/html";
import { type Price, serves } from "../../../schemas/price.ts";
import type { Terms } from "../../../schemas/terms.ts";
import { basisOf, currencyOf, kiloBasisOf } from "../../../schemas/unit.ts";
import { BILL_FLAGS } from "../../billing/flags.ts";
import { type Content, type Html, link, options, term } from "./parts.ts";

export type BillQuery = Partial<Record<keyof typeof BILL_FLAGS, string>>;
type Name = keyof BillQuery;

export const FIELD_LABELS: Partial<Record<Name, [english: string, slovak: string]>> = {
  from: ["From", "od"],
  to: ["To", "do"],
  variant: ["Variant", ""],
  currency: ["Currency", ""],
  breaker: ["Main breaker", "istič"],
  rk: ["RK, kW", ""],
  rkMonths: ["RK for months", ""],
  mrk: ["MRK, kW", ""],
  watts: ["Installed power, W", "príkon"],
  kwh: ["Energy, kWh", "spotreba"],
  vt: ["VT, kWh", ""],
  nt: ["NT, kWh", ""],
  peak: ["Peak, kW", "maximum"],
  kvarh: ["Reactive drawn, kVArh", ""],
  kvarhSupplied: ["Reactive supplied, kVArh", ""],
  transformer: ["Transformer, kVA", ""],
  transformerCore: ["Its core", "plechy"],
  transformerKv: ["Its voltage, kV", ""],
  ntHours: ["NT hours", ""],
  meterUnit: ["The file's unit", ""],
  meterStamp: ["Its times mark", ""],
  meterGaps: ["Its gaps", ""],
  meterDuplicates: ["Its duplicates", ""],
  meterColumn: ["Its column", ""],
  supply: ["Supplier's decision", ""],
  supplyTariff: ["Supplier's tariff", ""],
  invoice: ["Add system tariffs, levies and VAT", ""],
  vulnerable: ["Vulnerable customer", "zraniteľný"],
  allowGaps: ["Bill despite missing decisions", ""],
};

/** The fields that a tariff's prices call for; those that only some points need come second. */
function fieldsFor(prices: Price[], terms: Terms[], hasMeter: boolean): { needed: Name[]; more: Name[] } {
  const has = (test: (price: Price) => unknown): boolean => prices.some(test);
  const when = (condition: unknown, ...names: Name[]): Name[] => (condition ? names : []);
  const perKw = has(({ component, unit }) => component === "capacity" && kiloBasisOf(unit) === "kW/month");
  const perBreaker = has(({ component, unit }) => component === "capacity" && kiloBasisOf(unit) !== "kW/month");
  const [isTwoBand, hasEnergy] = [has(({ band }) => band), has(({ unit }) => kiloBasisOf(unit) === "kWh")];
  const hasSurcharge =
    terms.some(({ powerFactorBands }) => powerFactorBands.length > 0) &&
    (perKw || has(({ component }) => component === "reactive"));
  return {
    needed: [
      ...when(
        has(({ variant }) => variant === "low"),
        "variant",
      ),
      ...when(perBreaker, "breaker"),
      ...when(perKw, "rk"),
      ...when(
        has(({ reservationMonths }) => reservationMonths),
        "rkMonths",
      ),
      ...when(perKw && !perBreaker, "mrk"),
      ...when(
        has(({ unit }) => basisOf(unit) === "10W/month"),
        "watts",
      ),
      ...(hasMeter ? when(isTwoBand, "ntHours") : isTwoBand ? when(true, "vt", "nt") : when(hasEnergy, "kwh")),
    ],
    more: [
      ...when(
        !has(({ variant }) => variant === "low") &&
          has(({ variant, component }) => variant || component === "feed-in-capacity"),
        "variant",
      ),
      ...when(
        has(({ unit }) => currencyOf(unit) === "SKK"),
        "currency",
      ),
      ...when(!hasMeter && has(({ component, variant }) => component.includes("exceedance") && !variant), "peak"),
      ...when(!hasMeter && hasSurcharge, "kvarh", "kvarhSupplied"),
      ...when(hasSurcharge, "transformer", "transformerCore", "transformerKv", "vulnerable"),
      ...when(hasMeter, "meterUnit", "meterStamp", "meterGaps", "meterDuplicates", "meterColumn"),
      ...when(
        terms.some(({ activity }) => activity === "distribution"),
        "supply",
        "supplyTariff",
      ),
      ...when(
        terms.some(({ superseded }) => superseded.length > 0),
        "allowGaps",
      ),
      "invoice",
    ],
  };
}

function field(name: Name, query: BillQuery, prices: Price[]): Html {
  const [english = name, slovak = ""] = FIELD_LABELS[name] ?? [];
  const [kind, help] = BILL_FLAGS[name];
  const variants = [
    ...new Set(
      prices.flatMap(({ variant, component }) => variant ?? (component === "feed-in-capacity" ? "feed-in" : [])),
    ),
  ];
  const choices: Partial<Record<Name, string[]>> = {
    variant: variants.includes("low") ? variants : ["", ...variants],
    ...{ currency: ["EUR", "SKK"], rkMonths: ["12", "3", "1"], transformerCore: ["", "old", "new"] },
    ...{
      meterUnit: ["", "kW", "kWh"],
      meterStamp: ["", "start", "end"],
      meterGaps: ["", "zero"],
      meterDuplicates: ["", "first", "last"],
    },
  };
  if (kind === null)
    return html`<label class="check"><input type="checkbox" name="${name}" ${query[name] ? "checked" : ""}> ${term(english, slovak)}</label>`;
  const placeholder = { breaker: "3x25", ntHours: "22:00-06:00" }[name as string];
  const input = choices[name]
    ? html`<select name="${name}">${options(choices[name], query[name])}</select>`
    : html`<input name="${name}" type="${kind === "date" ? "date" : "text"}" value="${query[name]}" placeholder="${placeholder}" size="12">`;
  return html`<label title="${help}"><span>${term(english, slovak)}</span>${input}</label>`;
}

export function billForm(query: BillQuery, terms: Terms[], meterName: string | undefined): Content {
  const tariffs = new Map(
    terms
      .flatMap((each) => each.tariffs)
      .map(({ code, name }) => [code, `${code}${name && name !== code ? ` – ${name.slice(0, 48)}` : ""}`]),
  );
  const prices = terms.flatMap((each) => each.prices).filter((price) => serves(price, query.tariff ?? ""));
  const { needed, more } = fieldsFor(prices, terms, meterName !== undefined);
  const fields = (names: Name[]): Html[] => names.map((name) => field(name, query, prices));
  const meter = meterName
    ? html`<span class="badge fine">${meterName}</span><input type="hidden" name="meter" value="${query.meter}"> <a href="${link("/bill", { ...query, meter: null })}">Remove</a>`
    : html`<label class="button">Use a meter file…<input type="file" id="meter" class="unseen"></label>`;
  return html`<form id="bill" action="/bill" class="card">
    <input type="hidden" name="decision" value="${query.decision}">
    <div class="fields">
      ${tariffs.size > 0 && html`<label><span>${term("Tariff", "sadzba")}</span><select name="tariff" data-reloads>${options([...tariffs], query.tariff)}</select></label>`}
      ${fields(["from", "to"])}
    </div>
    <div class="fields">${fields(needed)}</div>
    <details ${more.some((name) => query[name] && name !== "currency") ? "open" : ""}><summary>More</summary><div class="fields">${fields(more)}</div></details>
    <div class="fields"><button class="primary" name="rate" value="1">Rate</button>${meter}<span id="meter-status" role="status"></span></div>
  </form>`;
}
