import type { Evidence } from "../../base/kinds.ts";
import { pattern } from "../../base/pattern.ts";
import { figuresInProse } from "../figures.ts";
import { Bag, isTrait } from "../grammar/bag.ts";
import { first } from "../grammar/rewrite.ts";
import { splitAt } from "../grammar/tests.ts";
import type { Token } from "../grammar/token.ts";
import { asideUnder, isFormer, TELLS_OF_SAVING } from "../prices/asides.ts";
import { utilisationIn } from "../prices/utilisation.ts";
import { labelOf, type Reading } from "../reading.ts";
import { namesDifference } from "../rules/effects.ts";
import { chargesOf } from "../rules/target.ts";
import { evidenceOfNoEffect, showsEffect } from "./no-effect.ts";
import type { Fate } from "./read.ts";
import type { Unit } from "./units.ts";

// The fate of a sentence that is no rule: a price, shown to have no effect, or unread.

export const noEffect = (evidence: Evidence): Fate => ({ is: "no-effect", evidence });

/** What a price list says of figures that it does not charge, or of a price beside its former value. */
export function fateInPriceList(reading: Reading, unit: Unit): Fate | null {
  if (
    asideUnder(reading, unit.passage) ||
    (TELLS_OF_SAVING.test(unit.folded) && !/\b(?:ak|pokial|pri)\b/.test(unit.folded))
  )
    return noEffect("other-money");
  const compares = figuresInProse(unit.passage).some(
    (figure) => figure.start >= unit.start && figure.start < unit.end && isFormer(figure),
  );
  return compares && !unit.tokens.some(({ is }) => ["IF", "EXCEPT", "ONLY", "NOT"].includes(is))
    ? { is: "price" }
    : null;
}

export const FOR_THE_BLIND = pattern(/nevidiac|zrakov[a-z]+ postih/, { finds: ["nevidiacemu odberatelovi"] });

/** Its conditions are those of asking for the variant, and its word of reduction only describes the price. */
const isPriceForTheBlind = ({ folded }: Unit, tokens: Token[]): boolean =>
  FOR_THE_BLIND.test(folded) &&
  !/zlav[auy]/.test(folded) &&
  !tokens.some(({ is, isDifference }) => isDifference || ["FACTOR", "COMPARE", "EXCEPT", "DATE"].includes(is));

/** Its prices become rules, with the bounds of utilisation as their conditions. */
const isRateByUtilisation = ({ passage, start, end }: Unit, tokens: Token[]): boolean =>
  utilisationIn([labelOf(passage, passage.text.slice(start, end))]) !== null &&
  !tokens.some(({ is, isDifference }) => isDifference || ["EXCEPT", "DATE", "AMOUNT"].includes(is)) &&
  // One sentence with two bands cannot be told apart by its bounds.
  passage.text.slice(start, end).split(/využit/i).length < 3;

/** A list also addresses its customers. Such a sentence has no figure, no word of change, and no charge beside unknown words. */
const onlyAddresses = (tokens: Token[]): boolean =>
  !showsEffect(tokens) &&
  !first(tokens, "MONEY") &&
  !first(tokens, "WAIVE") &&
  !(first(tokens, "UNKNOWN") && tokens.some((token) => chargesOf(token).length > 0));

export function fateWithoutRule(unit: Unit, tokens: Token[], isInList: boolean): Fate {
  const prices = figuresInProse(unit.passage).filter(
    ({ start, isPercent }) => !isPercent && start >= unit.start && start < unit.end,
  );
  if (prices.length > 0 && evidenceOfNoEffect(tokens) !== "other-money")
    return isPlainPrice(tokens) || isPriceForTheBlind(unit, tokens) || isRateByUtilisation(unit, tokens)
      ? { is: "price" }
      : { is: "unread" };
  if (
    tokens.every(({ is }) => is === "TEST") ||
    (unit.isTitle && !tokens.some(({ is }) => ["FACTOR", "MONEY", "BILL", "ROUND"].includes(is)))
  )
    return noEffect("title");
  const evidence = evidenceOfNoEffect(tokens) ?? (isInList && onlyAddresses(tokens) ? "formal" : null);
  return evidence ? noEffect(evidence) : { is: "unread" };
}

/** Whether a sentence with a price says no more than the price's own fields can hold. */
function isPlainPrice(tokens: Token[]): boolean {
  const isResult =
    !tokens.some(({ isDifference }) => isDifference) &&
    !namesDifference(new Bag(tokens.filter(({ is }) => is !== "ADD")));
  const isOwnField = ({ is, value, unit }: Token): boolean =>
    is === "SIZE" ||
    is === "MONEY" ||
    is === "STARTED" ||
    is === "EQUALS" ||
    is === "AVERAGE" ||
    (["ADD", "REDUCE", "INCREASE"].includes(is) && isResult) ||
    (is === "AMOUNT" && (unit === "kWh" || unit === "W" || value === "1"));
  const rest = tokens.filter(
    (token, at) =>
      !isOwnField(token) &&
      !(token.is === "COMPARE" && ["SIZE", "AMOUNT"].includes(tokens[at + 1]?.is ?? "")) &&
      token.is !== "MEASURE",
  );
  const isBounded = tokens.some(
    ({ is }, at) => is === "COMPARE" && !["SIZE", "AMOUNT"].includes(tokens[at + 1]?.is ?? ""),
  );
  // A band of consumption is a year's. One of a month is a block.
  const isBlock =
    tokens.some(({ unit, is }) => is === "AMOUNT" && unit === "kWh") &&
    (first(tokens, "FIRST") ??
      (first(tokens, "COMPARE") &&
        tokens.some(({ per }) => per === "month") &&
        !tokens.some(({ per, measure }) => per === "year" || measure === "yearlyKwh")));
  const isConditional = tokens.some(
    ({ test }) =>
      test?.on === "month" || isTrait(test, "situation", "vulnerable") || isTrait(test, "situation", "trial-operation"),
  );
  // `…; to neplatí pre C1` or `okrem sadzby C1` is more than a price can hold.
  const hasException =
    tokens.some(({ is, test }) => is === "EXCEPT" || (test && "among" in test && test.not && test.on !== "tariff")) ||
    splitAt(tokens, ({ is }) => is === "SEMICOLON" || is === "WHILE").some(
      (part, at) =>
        (at > 0 || part.some(({ is }, index) => is === "NOT" && part[index + 1]?.is === "BILL")) &&
        first(part, "NOT") &&
        !first(part, "TAX") &&
        !first(part, "INCLUDES") &&
        (first(part, "TEST") || first(part, "IF") || first(part, "THIS")),
    );
  return (
    !hasException &&
    !isBounded &&
    !isBlock &&
    !first(tokens, "WHOLE") &&
    !isConditional &&
    !showsEffect(first(rest, "TAX") ? rest.filter(({ is }) => is !== "FACTOR") : rest)
  );
}
