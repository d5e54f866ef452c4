import { BLANK_PRICE } from "../../base/blank-price.ts";
import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { sameCode, subjectKey } from "../../base/identity.ts";
import type { Component } from "../../base/kinds.ts";
import { type Message, message } from "../../base/message.ts";
import { closed, contains, cutAt, type Day, overlap, type Period } from "../../base/period.ts";
import { serves } from "../../base/select.ts";
import { convert, eurosPerMwh } from "../../base/unit.ts";
import type { Order } from "../../schemas/inputs.ts";
import type { Price } from "../../schemas/price.ts";
import type { Terms } from "../../schemas/terms.ts";
import { CRISIS_PRICES, type CrisisPrice, SMALL_CUSTOMER_KWH, VERY_LARGE_CUSTOMER_KWH } from "../law/crisis.ts";
import { regulation, sourceInLaw } from "../law/sources.ts";
import type { Notes } from "../rating/context.ts";
import { boundariesOf } from "../rating/rules/in-force.ts";

// A plain bill follows the document and names the regulation that displaces it. An invoice applies the regulation.

export interface CrisisSetting {
  order: Order;
  /** The chain's terms on an earlier day, whose prices a regulation may keep. */
  termsOn(day: Day): Terms;
  isInvoice: boolean;
  /** Whether this part of the invoice carries the system tariffs, which a regulation may set though no decision is stored. */
  hasSystemTariffs: boolean;
  notes: Notes;
}

const isSystem = (component: Component): boolean => component.startsWith("system");
const SELECTED_CODE = "DSS";

function qualifies(
  { who, charges }: CrisisPrice,
  terms: Terms,
  { tariff: code = "", yearlyKwh, variant }: Order,
): "yes" | "no" | "unknown" {
  const tariff = terms.tariffs.find((each) => sameCode(each.code, code));
  const [isSupply, isSelected] = [terms.activity === "supply", tariff?.code.startsWith(SELECTED_CODE) === true];
  const uses = (most: string): boolean => new Exact(yearlyKwh ?? 0).lte(most);
  switch (who) {
    case "all":
      return variant !== "feed-in" && (!isSupply || charges.every(isSystem)) ? "yes" : "no";
    case "selected":
      return isSupply && isSelected ? "yes" : "no";
    case "small":
      if (!isSupply || isSelected || tariff?.customer !== "business" || !uses(SMALL_CUSTOMER_KWH)) return "no";
      return yearlyKwh === undefined ? "unknown" : "yes";
    case "means-tested":
      return isSupply && tariff?.customer === "household" && variant !== "aid" ? "unknown" : "no";
    case "very-large":
      return uses(VERY_LARGE_CUSTOMER_KWH) ? "no" : "unknown";
  }
}

function pricesOn(termsOn: CrisisSetting["termsOn"], day: Day, code: string): Price[] {
  try {
    const { prices, tariffs, refusal, superseded } = termsOn(day);
    const known = tariffs.find((each) => sameCode(each.code, code))?.code ?? code;
    return refusal || superseded.length > 0 ? [] : prices.filter((price) => serves(price, known));
  } catch (error) {
    if (error instanceof UrsoError) return [];
    throw error;
  }
}

const isBelow = (price: Price, other: Price): boolean => convert(price.value, price.unit, other.unit).lt(other.value);

/** What takes the place of a tariff's own prices, or why nothing can. */
function regulated(crisis: CrisisPrice, own: Price[], { termsOn, order }: CrisisSetting): Price[] | Message {
  const { sets, charges, lowerStands } = crisis;
  const byLaw = (fields: Partial<Price> & Pick<Price, "value">, like?: Price): Price => ({
    ...BLANK_PRICE,
    component: charges[0] as Component,
    needsReview: false,
    ...like,
    ...{
      unit: "EUR/MWh",
      withVat: null,
      withVatSource: null,
      repeats: [],
      source: sourceInLaw(crisis.regulation, crisis.paragraph),
    },
    ...fields,
  });

  switch (sets.as) {
    case "unknown":
      return message("not-shown-to-qualify", { byConsumption: false });
    case "monthly":
      return own.map((price) => byLaw({ value: sets.value, unit: "EUR/month" }, price));
    case "at-most":
      return own.map((price) => (eurosPerMwh(price).gt(sets.value) ? byLaw({ value: sets.value }, price) : price));
    case "less":
      return own.map((price) => byLaw({ value: eurosPerMwh(price).minus(sets.value).toString() }, price));
    case "by-group":
      return sets.groups.map((group) => {
        const price = byLaw(group);
        const decided = own.find(
          ({ consumption }) => !consumption || consumption.aboveMwh === (group.consumption?.aboveMwh ?? null),
        );
        return lowerStands && decided && isBelow(decided, price)
          ? { ...decided, consumption: group.consumption }
          : price;
      });
    default: {
      const code = order.tariff ?? "";
      // Nothing says which tariff of a small business a selected customer had, unless 2022 prices the same code.
      const earlier = pricesOn(termsOn, sets.day, code);
      const twins = own.map((price) => earlier.find((other) => subjectKey(other) === subjectKey(price)));
      const lacking = own.find(({ variant }, at) => !twins[at] && (variant === null || variant === order.variant));
      if (lacking) return message("earlier-price-not-stored", { on: sets.day, component: lacking.component });
      return own.map((price, at) => {
        const twin = twins[at];
        if (!twin || (lowerStands && isBelow(price, twin))) return price;
        return sets.as === "on-day"
          ? { ...twin, tariffs: price.tariffs, from: price.from, to: price.to }
          : byLaw({ value: eurosPerMwh(twin).times(sets.times).toString(), needsReview: twin.needsReview }, price);
      });
    }
  }
}

export const describeCrisisPrice = ({ charges, who, sets, lowerStands }: CrisisPrice): Message =>
  message("crisis-price", { charges, who, sets, lowerStands });

function withCrisisPrice(terms: Terms, crisis: CrisisPrice, setting: CrisisSetting): Terms {
  const { order, isInvoice, hasSystemTariffs, notes } = setting;
  const code = terms.tariffs.find((each) => sameCode(each.code, order.tariff ?? ""))?.code ?? "";
  const own = terms.prices.filter(
    (price) => crisis.charges.includes(price.component) && serves(price, code) && overlap(closed(price), terms.period),
  );
  const answer = qualifies(crisis, terms, order);
  if (answer === "no" || (own.length === 0 && !(hasSystemTariffs && crisis.charges.every(isSystem)))) return terms;
  const said = { law: regulation(crisis.regulation, crisis.paragraph), what: describeCrisisPrice(crisis) };
  if (!isInvoice) {
    // No call can show a means test, so it would warn every household.
    notes[crisis.who === "means-tested" ? "assume" : "warn"](message("crisis-not-billed", said));
    return terms;
  }
  const prices =
    answer === "yes"
      ? regulated(crisis, own, setting)
      : message("not-shown-to-qualify", { byConsumption: crisis.who === "small" });
  if (!Array.isArray(prices)) {
    notes.warn(message("crisis-not-applied", { ...said, why: prices }));
    return terms;
  }
  notes.assume(message("crisis-billed", said));
  const used = prices.flatMap(({ source: { document, quote } }) => (document && quote ? document : []));
  return {
    ...terms,
    prices: [...terms.prices.filter((price) => !own.includes(price)), ...prices],
    documents: [...new Set([...used, ...terms.documents])],
  };
}

export function withCrisisPrices(terms: Terms[], period: Period, setting: CrisisSetting): Terms[] {
  const bearing = CRISIS_PRICES.filter((crisis) => overlap(crisis, period));
  if (bearing.length === 0) return terms;
  return terms.flatMap((each) => {
    const own = bearing.filter((crisis) => qualifies(crisis, each, setting.order) !== "no");
    const pieces = setting.isInvoice ? cutAt(each.period, own.flatMap(boundariesOf)) : [each.period];
    return pieces.map((piece) =>
      own
        .filter(
          (crisis) =>
            overlap(piece, period) && (setting.isInvoice ? contains(crisis, piece.from) : overlap(crisis, piece)),
        )
        .reduce((done, crisis) => withCrisisPrice(done, crisis, setting), { ...each, period: piece }),
    );
  });
}
