import { fold } from "../../base/fold.ts";
import { subjectKey } from "../../base/identity.ts";
import type { ChargeName } from "../../base/kinds.ts";
import { pattern } from "../../base/pattern.ts";
import type { Price } from "../../schemas/price.ts";
import type { Rule } from "../../schemas/rule.ts";
import type { Tariff } from "../../schemas/tariff.ts";
import { isTrait } from "../grammar/bag.ts";
import type { Kind, Token } from "../grammar/token.ts";
import { type Label, labelOf } from "../reading.ts";
import { chargesOf } from "../rules/target.ts";
import { isLenderAfter, lendingClauseIn } from "../slovak/lenders.ts";
import { meaningOf } from "../slovak/meaning.ts";
import { codeMatchesIn } from "../slovak/tariff-codes.ts";
import type { Entry } from "./read.ts";

// A tariff may have its prices by reference to another tariff or part. A loan only fills what the tariff does not print.

export interface Loan {
  entry: Entry;
  /** The words that name the borrowers; null where they are all the tariffs of a part. */
  borrowers: Label | null;
  lender: string | null;
  /** Empty for all of them. */
  charges: ChargeName[];
  band: Price["band"];
  holdsPrice: boolean;
}

const LABEL = String.raw`(?:(?:[a-h]\. ?)?(?:[ivx]+|\d+)(?:\.\d+)*|[a-h])(?![a-z])`;
const PLACE = pattern(new RegExp(String.raw`\b(?:cast|clank|cl\.|bod|ods|pism)[a-z.]* (${LABEL})`, "g"), {
  finds: ["v casti iii.", "bode a.1"],
  skips: ["cast platby"],
});
const THE_REST = pattern(/\b(?:ostatn|zvysn|vsetk)[a-z]+ (?:tarif|cen|zlozk|platb)/, {
  finds: ["ostatne tarify"],
  skips: ["vo vsetkych sadzbach"],
});
const ALL_TARIFFS = pattern(/\b(?:vsetk|kazd|oboch)[a-z]* (?:(?!tarif|cen|zlozk|platb)[a-z]+ )?sadz/, {
  finds: ["vo vsetkych sadzbach"],
});
const TAKES = pattern(
  /\b(?:plat[ia]|uplatn|pouzij|pouziv|uctuj|fakturuj|ocen|rovnak|zhod|preber|vztahuj|lisi|(?<=[:.…] )(?:ako|podla)|^(?:ako|podla)|patri|hrad|uhrad|dopln|pripocit|je\b|su\b)/,
  { finds: ["sa uctuju"] },
);

const NAMES_PRICE = pattern(/tarif|\bcen|plat|strat|zlozk|kapacit|distribuci|vztahuj|pouzij/, { finds: ["tarifa"] });
const APPLIES_WHOLE = pattern(
  /\bsa (?:bod|clanok|odsek) \S+ (?:vztahuje|pouzije|uplatn)|(?:plati|pouzije sa) (?:bod|clanok|odsek) /,
  { finds: ["sa bod d.4 vztahuje"] },
);
const MAY_LEND = pattern(
  /sadzb[a-z]+ „?(?:[a-z]{1,4} ?\d|[a-z]+[ .“,])|\b(?:cast|clank|cl\.|bod|ods|pism)[a-z.]* (?:[a-h]\b|[ivx]+\b|\d)|\bv?[vn]n\b|ako (?:v|pri|pre|u) /,
  { finds: ["sadzby d4", "v casti iii"], skips: ["platba sa uctuje"] },
);
const BANDS = [
  ["VT", pattern(/\bvt\b|vysok(?![a-z]* napat)/, { finds: ["vo vysokom aj v nizkom pasme"] })],
  ["NT", pattern(/\bnt\b|nizk(?![a-z]* napat)/, { finds: ["v nt"], skips: ["nizke napatie"] })],
] as const;

const NARROWING: Kind[] = ["NOT", "EXCEPT", "IF", "REDUCE", "INCREASE", "COMPARE", "DATE"];

/** An exception narrows nothing where the sentence goes on to print its price. */
const isNarrowed = (tokens: Token[]): boolean =>
  tokens.some(({ is, value }, at) =>
    is === "EXCEPT"
      ? !tokens.slice(at).some((later) => later.is === "MONEY")
      : NARROWING.includes(is) ||
        ((is === "MORE" || is === "LESS") &&
          tokens.slice(at + 1, at + 3).some((next) => ["THAN", "CHARGE", "BY"].includes(next.is))) ||
        (is === "FACTOR" && value !== "1" && !/^tro/.test(tokens[at]?.word ?? "")),
  );

/** The places that a sentence cites, each as the labels of its path: `článku 3 ods. 3` is one. */
function placesIn(folded: string): string[][] {
  const places: string[][] = [];
  let end = Number.NEGATIVE_INFINITY;
  for (const { index, 0: words, 1: label = "" } of folded.matchAll(PLACE)) {
    if (index - end > 3) places.push([]);
    places.at(-1)?.push(label.replaceAll(" ", ""));
    end = index + words.length;
  }
  return places;
}

const isAt = ({ source }: Price, place: string[]): boolean =>
  `.${source.clause?.toLowerCase()}.`.includes(`.${place.join(".")}.`);

function tariffsNamedIn({ unit }: Entry): { borrowers: Label; lenders: string[] } {
  const text = unit.passage.text.slice(unit.start, unit.end);
  const holdsPrice = unit.tokens.some(({ is }) => is === "MONEY");
  const named = codeMatchesIn(text);
  // `Tarify sadzby D5 sú rovnaké ako v sadzbe D4` opens with its borrower.
  const lender = named.findLast(({ start }) => isLenderAfter(text.slice(0, start), holdsPrice));
  const tariffs = named.filter((each) => each !== lender).flatMap(({ codes }) => codes);
  return {
    lenders: lender?.codes ?? [],
    borrowers: { ...labelOf(unit.passage, tariffs.length > 0 ? text : ""), tariffs },
  };
}

/** The nearest words that name tariffs: the sentence, one before it in its paragraph, or its heading. */
function borrowersOf(entry: Entry, entries: Entry[]): Label | null {
  const { unit, around } = entry;
  const own = entries.filter((other) => other.unit.passage === unit.passage && other.unit.start <= unit.start);
  const named = (ALL_TARIFFS.test(unit.folded) ? [entry] : own)
    .map((each) => tariffsNamedIn(each).borrowers)
    .findLast(({ tariffs }) => tariffs.length > 0);
  const headed = around.tests.find((test) => isTrait(test, "tariff"))?.among;
  return named ?? (headed && !ALL_TARIFFS.test(unit.folded) ? { ...labelOf(unit.passage, ""), tariffs: headed } : null);
}

export function loansIn(entries: Entry[]): Loan[] {
  return entries.flatMap((entry): Loan[] => {
    const { unit, fate } = entry;
    if (!MAY_LEND.test(unit.folded)) return [];
    const isOfTariff = /sadz|strat/.test(unit.folded) || entry.around.tests.some(({ on }) => on === "tariff");
    if (
      !isOfTariff ||
      !TAKES.test(unit.folded) ||
      (unit.isTitle && !unit.folded.includes(":")) ||
      isNarrowed(unit.tokens)
    )
      return [];
    const [lender = null, second] = tariffsNamedIn(entry).lenders;
    const citesPlace = placesIn(unit.folded).length > 0 || unit.tokens.some(({ test }) => isTrait(test, "voltage"));
    if (!lender && (fate.is === "rule" || !citesPlace || !NAMES_PRICE.test(unit.folded))) return [];
    const holdsPrice = unit.tokens.some(({ is }) => is === "MONEY");
    const text = unit.passage.text.slice(unit.start, unit.end);
    const clause = holdsPrice
      ? lendingClauseIn(text)
      : { start: 0, end: `${text};`.indexOf(";", lender ? text.lastIndexOf(lender) : 0) };
    if (second || !clause) return [];
    const tokens = unit.tokens.filter(
      ({ start }) => start >= unit.start + clause.start && start < unit.start + clause.end,
    );
    const words = meaningOf(text.slice(clause.start, clause.end));
    const named = [
      ...tokens.flatMap(chargesOf),
      ...words.terms.filter((term) => term === "capacity" || term === "fixed"),
      ...(words.terms.includes("energy") ? (["supply", "distribution"] as const) : []),
    ];
    const charges = THE_REST.test(unit.folded) ? [] : named;

    if (!lender && !(named.length > 0 || tokens.some(({ is }) => is === "CHARGE") || APPLIES_WHOLE.test(unit.folded)))
      return [];
    const borrowers = borrowersOf(entry, entries);
    const [band, otherBand] = BANDS.filter(([, word]) => word.test(fold(words.text))).map(([name]) => name);
    const isOfAll = ALL_TARIFFS.test(unit.folded) || tokens.some(({ test }) => isTrait(test, "customer"));
    return borrowers || isOfAll
      ? [{ entry, borrowers, lender, charges, band: band && !otherBand ? band : null, holdsPrice }]
      : [];
  });
}

/** The prices at the place or voltage that a sentence cites last, if they are one tariff's or the same for all. */
function pricesOfPlace({ entry: { unit } }: Loan, prices: Price[], tariffs: Tariff[]): Price[] {
  const place = placesIn(unit.folded).at(-1);
  const level = unit.tokens.map(({ test }) => test).findLast((test) => isTrait(test, "voltage"))?.among;
  const placed = prices.filter((price) => !place || isAt(price, place));
  const leveled = placed.filter((price) =>
    tariffs.some(({ code, voltage }) => price.tariffs.includes(code) && level?.includes(voltage ?? "")),
  );
  const found = level && (!place || leveled.length > 0) ? leveled : placed;
  const isOne = found.every((price) =>
    found.every(
      (other) => subjectKey(other) !== subjectKey(price) || (other.value === price.value && other.unit === price.unit),
    ),
  );
  return isOne ? found : [];
}

/** `vo všetkých sadzbách z bodu B.1`, `vo všetkých sadzbách pre domácnosti` */
function tariffsOfPart({ entry: { unit, around } }: Loan, prices: Price[], tariffs: Tariff[]): string[] {
  const [place, lending] = placesIn(unit.folded);
  if (place && lending && /\d|^[ivx]+$/.test(place.join()))
    return [...new Set(prices.filter((price) => isAt(price, place)).flatMap((price) => price.tariffs))];
  const customer =
    unit.tokens.map(({ test }) => test).find((test) => isTrait(test, "customer"))?.among[0] ?? around.customer;
  return tariffs.filter((tariff) => !customer || tariff.customer === customer).map(({ code }) => code);
}

function lend(offered: Price[], borrower: string, prices: Price[]): boolean {
  const own = prices.filter(({ tariffs }) => tariffs.includes(borrower));
  const isFilled = (price: Price): boolean =>
    own.some(({ component, band }) => component === price.component && (!band || !price.band || band === price.band));
  const taken = new Map(
    offered
      .filter((price) => !isFilled(price))
      .toReversed()
      .map((price) => [`${subjectKey(price)}${price.unit}${price.from}`, price]),
  );
  for (const price of taken.values()) price.tariffs = [...price.tariffs, borrower];
  return taken.size > 0 || offered.some((price) => own.includes(price));
}

/** Adds the borrowers to the prices that they take. A sentence that did so has been read. */
export function lendPrices(loans: Loan[], prices: Price[], tariffs: Tariff[]): void {
  for (const loan of loans) {
    const { entry, lender, charges, band, holdsPrice } = loan;
    const wanted = prices.filter(
      (price) =>
        price.variant !== "blind" &&
        (charges.length === 0 || charges.some((charge) => charge === price.component)) &&
        (!band || price.band === band),
    );
    const offered = lender
      ? wanted.filter((price) => price.tariffs.includes(lender))
      : pricesOfPlace(loan, wanted, tariffs);
    const borrowers = (loan.borrowers?.tariffs ?? tariffsOfPart(loan, prices, tariffs)).filter(
      (code) => code !== lender && tariffs.some((each) => each.code === code),
    );
    const isLent =
      borrowers.filter((borrower) => lend(offered, borrower, prices)).length > 0 ||
      (lender !== null && charges.includes("power-factor"));
    if (isLent && entry.fate.is !== "rule" && (!holdsPrice || lender)) entry.fate = { is: "price" };
  }
}

/** The surcharge for power factor is a rule, and is lent as one. */
export const withSurchargesLent = (rules: Rule[], loans: Loan[]): Rule[] =>
  rules.map((rule) => {
    const lent =
      rule.kind === "surcharge-term"
        ? loans.filter(({ lender, charges }) => charges.includes("power-factor") && rule.tariffs.includes(lender ?? ""))
        : [];
    return lent.length > 0
      ? { ...rule, tariffs: [...rule.tariffs, ...lent.flatMap(({ borrowers }) => borrowers?.tariffs ?? [])] }
      : rule;
  });
