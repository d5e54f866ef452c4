import type { Test } from "../../schemas/composed.ts";
import { Bag, isTrait } from "../grammar/bag.ts";
import type { Kind, Token } from "../grammar/token.ts";
import { allowance, blockPrice } from "./blocks.ts";
import { deduction, deemedQuantity, limitOnAmount, limitOnQuantity, shareOfQuantity, smallAmount } from "./bounds.ts";
import { phases, singlePhaseShare } from "./breaker.ts";
import { addition, affirmation, borrowedPrice, conditionalPrice, onlySome, scaling, waiver } from "./effects.ts";
import {
  exceedanceIsBilled,
  exceedanceMultiple,
  excessAbove,
  onlyMrkWhenEqual,
  rkExceedanceUpToMrk,
} from "./exceedance.ts";
import type { Found, Frame, Setting } from "./frame.ts";
import {
  byDays,
  calendarMonth,
  dailyShare,
  leapYearDays,
  onePayment,
  proportionalPart,
  wholeMonth,
} from "./proration.ts";
import { isRatable } from "./ratable.ts";
import {
  breakEvenShare,
  contractLimit,
  feedInRk,
  howRkIsAgreed,
  minimumRk,
  peakForRk,
  priceOfRkType,
  rkWithinMrk,
} from "./reserved-capacity.ts";
import { rounding } from "./rounding.ts";
import { mrkFromPeaks, notBelowLastMonth } from "./special/capacity.ts";
import { reactiveDirections, surchargeIsBilled, surchargeProduct, surchargeShares } from "./surcharge.ts";
import { activeLosses, compensation, nearestLower, reactiveLossesAdded } from "./transformer.ts";
import { oneOfTwoPrices, priceTimesQuantity, remainderIgnored, unchanged } from "./usual.ts";

/** The narrow frames come first, so that a general one does not take their sentence for less than it says. */
const FRAMES: Frame[] = [
  mrkFromPeaks,
  notBelowLastMonth,
  dailyShare,
  leapYearDays,
  calendarMonth,
  wholeMonth,
  proportionalPart,
  byDays,
  onePayment,
  singlePhaseShare,
  phases,
  surchargeProduct,
  surchargeShares,
  activeLosses,
  nearestLower,
  compensation,
  breakEvenShare,
  feedInRk,
  minimumRk,
  contractLimit,
  onlyMrkWhenEqual,
  exceedanceMultiple,
  rkExceedanceUpToMrk,
  excessAbove,
  reactiveDirections,
  rounding,
  smallAmount,
  limitOnAmount,
  remainderIgnored,
  allowance,
  limitOnQuantity,
  deemedQuantity,
  deduction,
  shareOfQuantity,
  waiver,
  priceOfRkType,
  borrowedPrice,
  scaling,
  addition,
  conditionalPrice,
  blockPrice,
  onlySome,
  peakForRk,
  exceedanceIsBilled,
  surchargeIsBilled,
  rkWithinMrk,
  howRkIsAgreed,
  reactiveLossesAdded,
  affirmation,
  priceTimesQuantity,
  unchanged,
  oneOfTwoPrices,
];

export interface Statement {
  rules: Found[];
  /** The conditions that its frame left for the rules. */
  tests: Test[];
  tokens: Token[];
  frame: Frame;
}

/** Two tests of one trait cannot both be meant of one rule, so they belong to two statements. */
const repeatsTrait = (tests: Test[]): boolean =>
  tests.some(
    (test, index) =>
      "among" in test &&
      !test.not &&
      test.on !== "situation" &&
      tests.slice(0, index).some((other) => isTrait(other, test.on) && other.among.join() !== test.among.join()),
  );

/** Kinds that fill no role in any frame. Most sentences have one, and need not be tried. */
const OF_NO_RULE = new Set<Kind>([
  "UNKNOWN",
  "NAME",
  "CONSISTS",
  "REQUEST",
  "NOTICE",
  "DEADLINE",
  "CONSENT",
  "COMPLAINT",
  "CHECK",
  "DUTY",
  "INVOICE",
  "ALTERATION",
  "CHANGE",
  "TAX",
  "ADVANCE",
  "SERVICE",
  "RULEBOOK",
  "DATE",
  "REFERRED",
]);

export const fillsNoRole = ({ is }: Token): boolean => OF_NO_RULE.has(is);

/** Reads phrases as one statement, whole or not at all. */
export function statementOf(tokens: Token[], setting: Setting, frames = FRAMES): Statement | null {
  if (tokens.some(fillsNoRole)) return null;
  // `zimný príplatok` adds nothing to the months that the statement names.
  const isDated = tokens.some(({ test }) => test?.on === "month");
  const weighty = isDated ? tokens.filter(({ is }) => is !== "SEASON") : tokens;
  for (const frame of frames) {
    const bag = new Bag(weighty);
    const rules = frame(bag, setting);
    if (!rules) continue;
    // `s jednofázovým ističom` is one condition.
    if (bag.tests.some(({ on }) => on === "phases")) bag.skipMeasures("amperes");
    if (bag.tests.some(({ on }) => on === "rkMonths")) bag.skipMeasures("rk");
    if (
      rules.every(isRatable) &&
      bag.leftOver.length === 0 &&
      !repeatsTrait(rules.length > 0 ? bag.tests : bag.tests.filter(({ on }) => on === "tariff"))
    )
      return { rules, tests: bag.tests, tokens, frame };
  }
  // `bez ohľadu na hodnotu ističa` says that there is no such condition.
  const regardless = tokens.findIndex(({ is }) => is === "REGARDLESS");
  const nouns = tokens
    .slice(regardless + 1)
    .findIndex(
      ({ is }) =>
        ![
          "MEASURE",
          "TARIFF",
          "COUNT",
          "DAY",
          "BAND",
          "PHASE",
          "EACH_PHASE",
          "ON",
          "SINCE",
          "THIS",
          "ELECTRICITY",
          "VOLTAGE",
          "OR",
          "AND",
        ].includes(is),
    );
  return regardless < 0 || nouns === 0
    ? null
    : statementOf(tokens.toSpliced(regardless, nouns < 0 ? tokens.length : nouns + 1), setting, frames);
}
