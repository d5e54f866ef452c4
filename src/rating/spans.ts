import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { sameCode, subjectKey } from "../../base/identity.ts";
import { formula, message } from "../../base/message.ts";
import { closed, cutAt, overlap, yearOf } from "../../base/period.ts";
import { refusalFor, rulesOf, serves } from "../../base/select.ts";
import { basisOf, type Currency, convert, currencyOf, KORUNA_PER_EURO, type Unit } from "../../base/unit.ts";
import type { RatingRequest } from "../../schemas/inputs.ts";
import type { Price } from "../../schemas/price.ts";
import type { Rule } from "../../schemas/rule.ts";
import type { Tariff } from "../../schemas/tariff.ts";
import type { Terms } from "../../schemas/terms.ts";
import type { Rating } from "./context.ts";
import { cite, missing, type Notes, type Span } from "./context.ts";
import { boundariesOf, withRulesInForce } from "./rules/in-force.ts";
import { withTakenPrices } from "./rules/take-price.ts";

function tariffOf({ tariffs, documents, period }: Terms, code: string | undefined): Tariff | null {
  if (tariffs.length === 0) return null;
  const known = (): string[] => tariffs.map((tariff) => tariff.code);
  if (code === undefined) throw missing("tariff", message("one-of", { choices: known() }));
  const tariff = tariffs.find((each) => each.code === code) ?? tariffs.find((each) => sameCode(each.code, code));
  if (tariff) return tariff;
  throw new UrsoError(
    "not-found",
    message("no-such-tariff", { id: documents.at(-1) ?? "", tariff: code, days: period, known: known() }),
  );
}

const pricesSecondFeeder = (rule: Rule): boolean =>
  rule.kind === "composed" &&
  rule.effect.does === "scale" &&
  rule.when?.some((test) => "among" in test && !test.not && test.among.includes("second-feeder")) === true;

const MONTHLY_DIGITS = 14;

function byTheMonth(price: Price, notes: Notes): Price {
  if (!price.unit.endsWith("/year")) return price;
  notes.assume(message("billed-by-twelfths", { price: formula`${price.value} ${price.unit}` }));
  return {
    ...price,
    value: new Exact(price.value).div(12).toSignificantDigits(MONTHLY_DIGITS).toString(),
    unit: price.unit.replace("/year", "/month") as Unit,
  };
}

/** A price of the variant takes the place of the same component's ordinary prices. */
function inVariant(prices: Price[], { rules }: Terms, { variant, tariff = "" }: RatingRequest): Price[] {
  const variants = [...new Set(prices.flatMap((price) => price.variant ?? []))];
  if (variant === undefined && variants.some((each) => each === "low" || each === "high")) {
    throw missing("variant", message("two-levels", { tariff }));
  }
  const isKnown =
    variant === "feed-in"
      ? prices.some(({ component }) => /feed-in|exceedance/.test(component))
      : variant === "above-standard" && rules.some(pricesSecondFeeder);
  if (variant && !variants.includes(variant) && !isKnown) {
    throw new UrsoError("not-found", message("no-such-variant", { tariff, variant, variants }));
  }
  const replaced = new Set(
    prices.filter((price) => variant && price.variant === variant).map(({ component }) => component),
  );
  return prices.filter((price) => (replaced.has(price.component) ? price.variant === variant : price.variant === null));
}

function inCurrency(prices: Price[], currency: Currency, notes: Notes): Price[] {
  if (prices.every(({ unit }) => currencyOf(unit) === currency)) return prices;
  const printed = new Set(prices.filter(({ unit }) => currencyOf(unit) === currency).map(subjectKey));
  if (printed.size === 0) throw new UrsoError("cannot-rate", message("no-prices-in-currency", { currency }));
  return prices.flatMap((price) => {
    if (currencyOf(price.unit) === currency) return price;
    if (printed.has(subjectKey(price))) return [];
    const unit: Unit = `${currency}/${basisOf(price.unit)}`;
    notes.warn(
      message("converted", {
        price: formula`${price.value} ${price.unit}`,
        component: price.component,
        rate: KORUNA_PER_EURO,
      }),
    );
    return { ...price, unit, value: convert(price.value, price.unit, unit).toSignificantDigits(10).toString() };
  });
}

export function currencyFor(terms: Terms[], { currency }: RatingRequest): Currency {
  return (
    currency ??
    (terms.every(({ prices }) => prices.length > 0 && prices.every(({ unit }) => currencyOf(unit) === "SKK"))
      ? "SKK"
      : "EUR")
  );
}

function checkPriced({ tariff, prices, terms, period, rules }: Span): void {
  // Whoever has the market's prices puts their mean in the rule's place.
  const [dynamic] = rulesOf(rules, "dynamic-price");
  if (dynamic)
    throw new UrsoError(
      "missing-input",
      message("dynamic-needs-prices", { tariff: tariff?.code ?? "", clause: cite(dynamic) }),
    );
  const isOwn = ({ component }: Price): boolean => ["fixed", "capacity", "distribution", "supply"].includes(component);
  if (tariff ? prices.some(isOwn) : prices.length > 0) return;
  throw new UrsoError(
    "not-in-force",
    message("no-price-for-days", { id: terms.documents.at(-1) ?? "", tariff: tariff?.code ?? null, days: period }),
  );
}

/** Cuts the period wherever a price of the tariff starts or ends, or a rule starts or ceases to hold. */
export function spansOf(terms: Terms[], rating: Rating): Span[] {
  const { request, currency, notes } = rating;
  const spans = terms.flatMap((each) => {
    const period = overlap(each.period, request);
    if (!period) return [];
    if (each.refusal && refusalFor(each, request.tariff))
      throw new UrsoError("cannot-rate", message("days-not-rated", { days: period, reason: each.refusal }));
    const tariff = tariffOf({ ...each, period }, request.tariff);
    const own = each.prices.filter((price) => !tariff || serves(price, tariff.code));
    const prices = inCurrency(inVariant(own, each, request), currency, notes).map((price) => byTheMonth(price, notes));
    const starts = prices.flatMap(boundariesOf);
    // A year is settled at its end.
    if (each.rules.some(({ kind }) => kind.endsWith("-test")))
      for (let year = yearOf(period.from) + 1; year <= yearOf(period.to); year += 1) starts.push(`${year}-01-01`);
    return cutAt(period, starts).flatMap((piece) => {
      const inForce = starts.length === 0 ? prices : prices.filter((price) => overlap(closed(price), piece));
      const span = { period: piece, terms: each, tariff, prices: inForce, rules: each.rules };
      return withRulesInForce(span, rating).map((ruled) => withTakenPrices(ruled, rating));
    });
  });
  spans.forEach(checkPriced);
  return spans;
}
