import { Exact } from "../../base/exact.ts";
import type { ChargeName } from "../../base/kinds.ts";
import type { MeasureTest } from "../../schemas/composed.ts";
import type { Bag } from "../grammar/bag.ts";
import { isTrait } from "../grammar/bag.ts";
import { amountOf } from "../grammar/tests.ts";
import type { Token } from "../grammar/token.ts";
import type { Found, Frame } from "./frame.ts";
import { composed, priceIn, roundedUp, takeWay } from "./frame.ts";
import { limitsTested } from "./target.ts";

// What going over RK or MRK costs.

type Limit = "rk" | "mrk";

const isExceeded = ({ test }: Token): boolean =>
  (test?.on === "rkExcess" || test?.on === "mrkExcess") && test.is === ">" && test.than.value === "0";
const limitsOfCharges = (charges: ChargeName[] = []): Limit[] =>
  (["rk", "mrk"] as const).filter((limit) => charges.includes(limit === "rk" ? "rk-exceedance" : "mrk-exceedance"));

/** The limits that a statement names. The most specific naming wins: `tarifa za prekročenie` alone is for both. */
export function takeLimits(bag: Bag): Limit[] {
  const namings = [
    bag.takeAll("TEST", isExceeded).map(({ test }) => (test?.on === "rkExcess" ? "rk" : "mrk")),
    limitsTested(bag),
    bag.takeAll("EXCESS").flatMap(({ limits = [] }) => limits),
    bag
      .takeAll("CHARGE", ({ charges }) => limitsOfCharges(charges).length > 0)
      .flatMap(({ charges }) => limitsOfCharges(charges)),
  ]
    .filter(({ length }) => length > 0)
    .map((limits) => [...new Set<Limit>(limits)]);
  if (namings.length === 0) return [];
  const single = new Set(namings.filter(({ length }) => length === 1).flat());
  return single.size > 0 ? [...single] : (namings[0] ?? []);
}

function skipExceeding(bag: Bag): void {
  bag.skip("BILL", "SET", "MULTIPLY", "PER", "IF", "WHICH", "BY", "STARTED");
  bag.takeAll("STEP", ({ unit }) => unit === "kW");
  bag.skipMeasures("peak");
  bag.skipCharges();
}

/** `MRK prepočítaná na kW a zaokrúhlená na celé číslo`, inside a statement on its exceedance. */
function takeRoundingOfMrk(bag: Bag, limits: Limit[]): Found[] {
  const rounding = bag.peek("ROUND");
  // As a participle it belongs to MRK; as a verb, it may be the excess that is rounded.
  if (!rounding || limits.join() !== "mrk" || !(bag.skip("CONVERT") || rounding.word.startsWith("zaokruhlen")))
    return [];
  bag.skip("ROUND");
  bag.takeAll("STEP", ({ value }) => value === "1");
  return [composed([], { does: "round", to: "1", way: takeWay(bag) }, { quantity: "mrk" })];
}

/** `Za každý kW nad RK sa platí päťnásobok tarify 2,5000 €/kW.` */
export const exceedanceMultiple: Frame = (bag, { topic }) => {
  const factor = bag.take(
    "FACTOR",
    ({ form, value, of, isDifference }) =>
      form === "times" || (of && !isDifference && Number(value) > 1 && (bag.has("STEP") || bag.has("EQUAL"))),
  );
  const base = factor?.of ?? bag.peek("CHARGE", ({ charges }) => charges?.includes("capacity"));
  // A multiple of the payment, as against the tariff, scales what the other rules give.
  if (!factor?.value || base?.word.startsWith("platb") || base?.is === "MEASURE") return null;
  const named = takeLimits(bag);
  // `nad túto hodnotu`, after a statement on RK or MRK
  const pointed =
    bag.has("THIS") && bag.has("COMPARE") && (topic.measure === "rk" || topic.measure === "mrk")
      ? [topic.measure]
      : null;
  const limits =
    named.length === 1
      ? named
      : pointed
        ? pointed
        : named.length > 0
          ? named
          : limitsOfCharges(base?.charges?.length === 1 ? base.charges : topic.charges);
  const isOfCapacity =
    base?.charges?.includes("capacity") ||
    (limits.length > 0 &&
      bag.skipCharges("capacity") &&
      bag.has("TEST") &&
      bag.tests.some(({ on }) => on === "rkMonths"));
  if (limits.length === 0 || (base?.charges?.length && !isOfCapacity && limitsOfCharges(base.charges).length === 0))
    return null;
  const money = bag.take("MONEY", ({ basis }) => basis?.endsWith("W") || basis === "kW/month");
  const rounding = takeRoundingOfMrk(bag, limits);
  if (bag.has("STARTED")) rounding.push(...limits.map((limit) => roundedUp(`${limit}Excess`)));
  const feedIn =
    bag.takeAll("TEST", ({ test }) => isTrait(test, "situation", "feed-in") || isTrait(test, "situation", "producer"))
      .length > 0;
  const capacity = isOfCapacity && !money ? (bag.takeTrait("rkMonths", "1") ? "monthly-rk" : "agreed-rk") : null;
  if (isOfCapacity) bag.skipCharges("capacity");
  if (isOfCapacity) bag.skipMeasures("rk");
  bag.skip("ONLY", "CONVERT", "EQUAL", "PRODUCT", "COUNT");
  if (bag.has("STEP")) bag.skipMeasures("kwh");
  // `za každý kW nad túto hodnotu`
  if (bag.has("THIS") && !bag.has("AMOUNT", "FACTOR")) bag.takeAll("COMPARE", ({ relation }) => relation === ">");
  skipExceeding(bag);
  const price = money && priceIn({ ...money, basis: money.basis === "MW" ? "MW" : "kW" });
  return [
    ...limits.map(
      (limit): Found => ({
        kind: "exceedance-multiple",
        limit,
        multiple: factor.value as string,
        feedIn,
        base: capacity,
        ...(price && { price }),
      }),
    ),
    ...rounding,
  ];
};

/** `Ak sa RK rovná MRK, uplatňuje sa len tarifa za prekročenie MRK.` */
export const onlyMrkWhenEqual: Frame = (bag) => {
  const isEqual = ({ test }: Token): boolean =>
    test !== undefined &&
    "than" in test &&
    test.is === "=" &&
    test.than.value === "1" &&
    [test.on, test.than.of].sort().join() === "mrk,rk";
  if (!bag.take("TEST", isEqual) || !takeLimits(bag).includes("mrk")) return null;
  bag.skip("ONLY", "BILL");
  return [{ kind: "only-mrk-when-equal" }];
};

/** `Ako prekročenie RK sa účtuje len rozdiel medzi MRK a RK.` `…len po úroveň MRK.` */
export const rkExceedanceUpToMrk: Frame = (bag) => {
  const isCapped = bag.skip("DIFFERENCE") || bag.take("COMPARE", ({ relation }) => relation === "<=");
  if (!isCapped || !bag.skipMeasures("mrk") || !takeLimits(bag).includes("rk")) return null;
  bag.skipMeasures("rk");
  bag.takeAll("TEST", ({ test }) => test?.on === "rk" && test.is === "<" && test.than.of === "mrk");
  bag.skip("ONLY", "PART", "POWER");
  skipExceeding(bag);
  return [composed(["rk-exceedance"], { does: "cap", at: { value: "1", of: "mrk" } }, { quantity: "peak" })];
};

/** `Tarifa za prekročenie RK sa uplatní len na tú časť výkonu, ktorá presahuje 105 % RK.` */
export const excessAbove: Frame = (bag, { topic }) => {
  const isThreshold = ({ test }: Token): boolean =>
    test !== undefined &&
    "than" in test &&
    test.is === ">" &&
    ["peak", "rkExcess", "mrkExcess"].includes(test.on) &&
    test.than.value !== "0";
  const isPart =
    bag.skip("PART", "POWER", "STEP") ||
    (bag.has("ONLY") && bag.has("COMPARE") && bag.has("EXCESS")) ||
    bag.peek("MEASURE", ({ measure }) => measure === "peak");
  const tested = isPart ? (bag.take("TEST", isThreshold)?.test as MeasureTest | undefined) : undefined;
  const bound =
    !tested && bag.take("COMPARE", ({ relation }) => relation === ">")
      ? (bag.take("FACTOR") ?? bag.take("AMOUNT") ?? (bag.has("THIS") ? topic.block : undefined))
      : undefined;
  const named = takeLimits(bag);
  const [limit, second] = named.length > 0 ? named : limitsOfCharges(topic.charges);
  const threshold = tested?.than ?? (limit && bound && amountOf(bound, `${limit}Excess`));
  if (!limit || !threshold || !isPart || !bag.has("BILL") || (second && !threshold.of)) return null;
  const own = threshold.of === "mrk" ? "mrk" : threshold.of === "rk" ? "rk" : limit;
  // A share of 100 % or more is of the peak, and a smaller one is of the excess.
  const value =
    threshold.of && new Exact(threshold.value).gte(1)
      ? new Exact(threshold.value).minus(1).toString()
      : threshold.value;
  bag.skip("ONLY", "UNTIL", "WAIVE", "MORE");
  skipExceeding(bag);
  return [
    composed([`${own}-exceedance`], { does: "tolerate", upTo: { ...threshold, value } }, { quantity: `${own}Excess` }),
  ];
};

/** `Ak výkon prekročí RK, uplatní sa tarifa za prekročenie.` `Prekročenie sa vyhodnocuje mesačne.` */
export const exceedanceIsBilled: Frame = (bag) => {
  const namesExcess = bag.has("EXCESS") || bag.peek("TEST", isExceeded);
  const named = takeLimits(bag);
  const limits: Limit[] = named.length > 0 ? named : ["rk", "mrk"];
  if (!namesExcess || bag.tests.some(({ on }) => on !== "voltage")) return null;
  const rounding = takeRoundingOfMrk(bag, limits);
  if (bag.has("STARTED")) rounding.push(...limits.map((limit) => roundedUp(`${limit}Excess`)));
  // `Platí sa len za celé kilowatty.`
  if (bag.has("WHOLE") && bag.has("STEP") && !bag.has("STARTED")) {
    bag.skip("ONLY", "DOWN");
    rounding.push(
      ...limits.map((limit) => composed([], { does: "round", to: "1", way: "down" }, { quantity: `${limit}Excess` })),
    );
  }
  bag.skip("WHOLE_MONTH", "CONVERT", "WHOLE", "MORE");
  bag.takeAll("MONEY", ({ basis }) => basis?.endsWith("W"));
  skipExceeding(bag);
  return rounding;
};
