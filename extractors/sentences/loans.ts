import { fold } from "../../base/fold.ts";
import { subjectKey } from "../../base/identity.ts";
import type { ChargeName } from "../../base/kinds.ts";
import { pattern } from "../../base/pattern.ts";
import type { Price } from "../../schemas/price.ts";
import type { Rule } from "../../schemas/rule.ts";
import type { Tariff } from "../../schemas/tariff.ts";
import { isTrait } from "../grammar/bag.ts";
import type { Token } from "../grammar/token.ts";
import { chargesOf } from "../rules/target.ts";
import { codeMatchesIn } from "../slovak/tariff-codes.ts";
import type { Entry } from "./read.ts";

// A tariff may have its prices by reference to another tariff or part. A loan only fills what the tariff does not print.

export interface Loan {
  borrowers: string[];
  lender: string;
}

const BEFORE_LENDER = pattern(
  /(?:\bako(?: [a-z]+){0,4}|\bpodla|(?:zhod|totozn)[a-z]* so?(?: [a-z]+){0,4}|\b(?:tarif|cen|cien|platb|zlozk|hodnot)[a-z]*(?: za [a-z ]{3,40}?)?(?: (?:urcen|platn|schvalen|uveden|stanoven)[a-z]+)?(?: pre| zo?|(?<=[a-z]{5}[eay]) v)?) sadzb[a-z]+ $|\bako (?:v|pri|pre|u) $/,
  {
    finds: ["rovnako ako pri sadzbe ", "platia pre nu tarify sadzby ", "ceny urcene pre sadzbu "],
    skips: ["v sadzbe "],
  },
);
const PART = pattern(/\b(?:podla|v|zo?) (?:cast|clank|bod)[a-z]+ ((?:[a-z]\. ?)?[ivx\d]+(?:\.\d+)*)(?![a-z])/, {
  finds: ["v casti iii."],
});
const THE_REST = pattern(/\b(?:ostatn|zvysn|vsetk)[a-z]+ (?:tarif|cen|zlozk|platb)/, {
  finds: ["ostatne tarify"],
  skips: ["vo vsetkych sadzbach"],
});
const ALL_TARIFFS = pattern(/\b(?:vsetk|kazd)[a-z]+ (?:[a-z]+ )?sadz/, { finds: ["vo vsetkych sadzbach"] });

const narrows = ({ is, value }: Token): boolean =>
  ["NOT", "EXCEPT", "IF", "REDUCE", "INCREASE", "COMPARE", "DATE", "MORE", "LESS"].includes(is) ||
  (is === "FACTOR" && value !== "1");

function tariffsNamedIn({ unit }: Entry, tariffs: Tariff[]): { borrowers: string[]; lenders: string[] } {
  const text = unit.passage.text.slice(unit.start, unit.end);
  const named = codeMatchesIn(text).map(({ codes, start }) => ({
    codes: codes.filter((code) => tariffs.some((each) => each.code === code)),
    lends: BEFORE_LENDER.test(fold(text.slice(0, start))),
  }));
  // `Tarify sadzby D5 sú rovnaké ako v sadzbe D4` opens with its borrower.
  const lender = named.findLast(({ lends }) => lends);
  return {
    lenders: lender?.codes ?? [],
    borrowers: named.filter((each) => each !== lender).flatMap(({ codes }) => codes),
  };
}

/** The tariffs that a sentence which names none is about. */
function tariffsAround(entry: Entry, before: Entry[], tariffs: Tariff[]): string[] {
  const { around, unit } = entry;
  if (ALL_TARIFFS.test(unit.folded)) {
    const customer = unit.tokens.find(({ test }) => isTrait(test, "customer"))?.test;
    const wanted = isTrait(customer, "customer") ? customer.among[0] : around.customer;
    return tariffs.filter((tariff) => !wanted || tariff.customer === wanted).map(({ code }) => code);
  }
  const opening = before.find((other) => other.unit.passage === unit.passage);
  const opened = opening ? tariffsNamedIn(opening, tariffs).borrowers : [];
  return opened.length > 0 ? opened : (around.tests.find((test) => isTrait(test, "tariff"))?.among ?? []);
}

/** The prices of a part or a voltage, if they are one price. */
function pricesOfPlace({ unit }: Entry, charges: ChargeName[], prices: Price[], tariffs: Tariff[]): Price[] {
  const part = PART.exec(unit.folded)?.[1]?.replaceAll(" ", "");
  const level = unit.tokens.map(({ test }) => test).find((test) => isTrait(test, "voltage"))?.among;
  if (charges.length === 0 || !(part ?? level)) return [];
  const found = prices.filter(
    (price) =>
      charges.some((charge) => charge === price.component) &&
      (!part || `.${price.source.clause?.toLowerCase()}.`.includes(`.${part}.`)) &&
      (!level || tariffs.some(({ code, voltage }) => price.tariffs.includes(code) && level.includes(voltage ?? ""))),
  );
  const isOne = found.every((price) =>
    found.every(
      (other) => subjectKey(other) !== subjectKey(price) || (other.value === price.value && other.unit === price.unit),
    ),
  );
  return isOne ? found : [];
}

function lend(lent: Price[], borrower: string, prices: Price[]): boolean {
  const own = new Set(prices.filter(({ tariffs }) => tariffs.includes(borrower)).map(({ component }) => component));
  const taken = new Map(
    lent
      .filter(({ component }) => !own.has(component))
      .toReversed()
      .map((price) => [`${subjectKey(price)}${price.unit}${price.from}`, price]),
  );
  for (const price of taken.values()) price.tariffs = [...price.tariffs, borrower];
  return taken.size > 0;
}

/** Adds the borrowers to the prices that they take, and gives the loans of the surcharge, which is a rule. */
export function lendPrices(entries: Entry[], prices: Price[], tariffs: Tariff[]): Loan[] {
  return entries.flatMap((entry, index): Loan[] => {
    const { unit, fate } = entry;
    if (!/sadz|strat/.test(unit.folded) || unit.isTitle || unit.tokens.some(narrows)) return [];
    const {
      lenders: [lender, second],
      borrowers: named,
    } = tariffsNamedIn(entry, tariffs);
    const holdsMoney = unit.tokens.some(({ is }) => is === "MONEY");
    if (second || (!lender && (holdsMoney || fate.is === "rule"))) return [];
    const borrowers = (named.length > 0 ? named : tariffsAround(entry, entries.slice(0, index), tariffs)).filter(
      (code) => code !== lender,
    );
    const charges = THE_REST.test(unit.folded) ? [] : unit.tokens.flatMap(chargesOf);
    const offered = lender
      ? prices.filter(
          ({ tariffs: codes, component, variant }) =>
            codes.includes(lender) &&
            variant !== "blind" &&
            (charges.length === 0 || charges.some((charge) => charge === component)),
        )
      : pricesOfPlace(entry, charges, prices, tariffs);
    const loans = lender && borrowers.length > 0 && charges.includes("power-factor") ? [{ borrowers, lender }] : [];
    const isLent = borrowers.filter((borrower) => lend(offered, borrower, prices)).length > 0;
    if ((isLent || loans.length > 0) && fate.is !== "rule" && !holdsMoney) entry.fate = { is: "price" };
    return loans;
  });
}

export const withSurchargesLent = (rules: Rule[], loans: Loan[]): Rule[] =>
  rules.map((rule) => {
    const lent = rule.kind === "surcharge-term" ? loans.filter(({ lender }) => rule.tariffs.includes(lender)) : [];
    return lent.length > 0
      ? { ...rule, tariffs: [...rule.tariffs, ...lent.flatMap(({ borrowers }) => borrowers)] }
      : rule;
  });
