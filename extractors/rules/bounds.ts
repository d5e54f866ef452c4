import type { ChargeName, Measure } from "../../base/kinds.ts";
import type { Amount, Effect, Test } from "../../schemas/composed.ts";
import type { Bag } from "../grammar/bag.ts";
import { amountOf, fitsUnit, measureByUnit, opposite } from "../grammar/tests.ts";
import type { Token } from "../grammar/token.ts";
import { namesDifference, takeFactor } from "./effects.ts";
import type { Frame, Setting } from "./frame.ts";
import { composed, perStep, priceIn, takeRelation, takeWay } from "./frame.ts";
import { chargesOf, limitsTested, quantityFor, takePer, takeTarget } from "./target.ts";

// Statements that bound, round or split a quantity or an amount.

function takeMeasure(bag: Bag): Measure | undefined {
  const named = bag.takeAll("MEASURE", ({ measure }) => measure !== "vt" && measure !== "nt");
  const measures = new Set(named.map(({ measure }) => measure));
  if (measures.size > 1) measures.delete("kwh");
  // Two different quantities fill no one role, so the statement must not be read.
  return measures.size > 1 ? "periodDays" : [...measures][0];
}

function finish(bag: Bag): void {
  bag.skip("BILL", "SET", "MAY", "STEP", "ONLY", "REGARDLESS", "SUM");
}

/** `Zvýšená tarifa sa vyúčtuje najviac v sume 200 €.` `Platba za prekročenie nepresiahne platbu za RK.` */
export const limitOnAmount: Frame = (bag, setting) => {
  const pivot = bag.peek("COMPARE")?.start ?? 0;
  const stated = takeRelation(bag);
  const isBound = ({ start, charges }: Token): unknown => start > pivot && charges?.length;
  const bound =
    bag.take("MONEY", ({ basis }) => !basis || basis === "month") ??
    bag.take("FACTOR", ({ of }) => of?.charges?.length) ??
    bag.take("CHARGE", isBound);
  // `Ak by bola nižšia ako 2 €, platí sa 2 €` names its bound twice.
  const isTwice =
    bag.has("IF") &&
    (bag.take("MONEY", ({ value }) => Number(value) === Number(bound?.value)) ??
      (bound?.is === "MONEY" && bag.peek("THIS")));
  if (isTwice) bag.skip("DIFFERENCE");
  const relation = isTwice && stated && bag.skip("IF") ? (stated.startsWith("<") ? ">=" : "<=") : stated;
  if (!bound || !relation?.endsWith("=") || relation === "=") return null;
  const others =
    bound.is === "MONEY"
      ? []
      : [
          bound.of ?? bound,
          ...bag.takeAll("CHARGE", ({ start, charges }) => start > bound.start && charges?.length && bag.has("AND")),
        ];
  const per = takePer(bag, "month");
  const target = takeTarget(bag, setting);
  if (!target?.charges.length) return null;
  bag.skipMeasures("kwh");
  finish(bag);
  const at: Amount =
    bound.is === "MONEY"
      ? { value: bound.value ?? "0", currency: bound.currency }
      : {
          value: bound.is === "FACTOR" ? (bound.value ?? "1") : "1",
          ofCharges: [...new Set(others.flatMap(chargesOf))],
        };
  return [composed(target.charges, { does: relation === "<=" ? "cap" : "floor", at }, { part: target.part, per })];
};

/** `Ak prirážka nedosiahne 30 €, nefakturuje sa.` */
export const smallAmount: Frame = (bag, setting) => {
  const [pivot, bound] = [bag.take("COMPARE"), bag.take("MONEY", ({ basis }) => !basis || basis === "month")];
  if (!pivot?.relation || !bound?.value) return null;
  const is = bag.take("NOT", ({ start }) => start === pivot.start) ? opposite(pivot.relation) : pivot.relation;
  const isFree = bag.skip("WAIVE") || (bag.has("BILL") && bag.take("NOT"));
  const [per, target] = [takePer(bag, "month"), takeTarget(bag, setting)];
  if (!isFree || (is !== "<" && is !== "<=") || !target?.isNamed) return null;
  bag.skip("IF", "WHICH", "BILL", "SET");
  return [
    composed(
      target.charges,
      { does: "forgive", is, than: { value: bound.value, currency: bound.currency } },
      { part: target.part, per },
    ),
  ];
};

/** `Fakturuje sa najmenej 400 kWh.` `…najmenej však polovica MRK.` */
export const limitOnQuantity: Frame = (bag, setting) => {
  const relation = takeRelation(bag);
  const bound =
    bag.take("AMOUNT", ({ unit }) => unit !== "month") ??
    bag.take("SIZE") ??
    bag.take("FACTOR", ({ of }) => of?.is === "MEASURE");
  const isBilled = bag.has("BILL", "CHARGE") || setting.topic.measure !== undefined;
  if (
    !bound ||
    !isBilled ||
    !relation?.endsWith("=") ||
    relation === "=" ||
    (bag.has("WAIVE", "TARIFF") && !bag.has("BILL", "CHARGE"))
  )
    return null;
  const named = takeMeasure(bag);
  const per = takePer(bag, bound.unit === "kWh" ? "period" : "month");
  const target = takeTarget(bag, setting);
  const quantity = target && quantityFor(bound, target, named ?? setting.topic.measure);
  const at = quantity && amountOf(bound, quantity);
  if (!target || !quantity || !at || ["days", "periodDays", "yearlyKwh", "mrk", "transformer"].includes(quantity))
    return null;
  finish(bag);
  const charges = target.isNamed || quantity === setting.topic.measure ? target.charges : [];
  const when: Test[] = bound.phases ? [{ on: "phases", among: [String(bound.phases)] }] : [];
  return [
    composed(charges, { does: relation === "<=" ? "cap" : "floor", at }, { part: target.part, quantity, per, when }),
  ];
};

/** `Vyúčtuje sa tak, akoby bolo odobratých 3 000 kWh.` `Za celých 10 W.` */
export const deemedQuantity: Frame = (bag, setting) => {
  const amount =
    bag.take("AMOUNT", ({ unit }) => ["kWh", "kW", "W", "A", "kVArh"].includes(unit ?? "")) ?? bag.take("SIZE");
  const isWhole = amount?.unit === "W" && bag.skip("WHOLE");
  const isDeemed = bag.skip("INSTEAD") || bag.tests.some((test) => "than" in test && test.than.value === amount?.value);
  if (!amount || !bag.has("BILL", "SET") || !(isWhole || isDeemed)) return null;
  const named = takeMeasure(bag);
  const per = takePer(bag, bag.tests.some(({ on }) => on === "kwh") ? "month" : "period");
  if (isWhole) bag.skip("MONEY", "FIXED");
  const target = takeTarget(bag, setting);
  const quantity = target && quantityFor(amount, target, named);
  const from = quantity && amountOf(amount, quantity);
  if (!target || !quantity || !from) return null;
  finish(bag);
  const effect: Effect = isWhole ? { does: "round", to: from.value, way: "down" } : { does: "take", from };
  return [composed(target.isNamed ? target.charges : [], effect, { part: target.part, quantity, per })];
};

/** `Z nameranej spotreby sa odráta 20 kWh.` */
export const deduction: Frame = (bag, setting) => {
  const amount = bag.take("AMOUNT", ({ unit }) => ["kWh", "kW", "kVArh"].includes(unit ?? ""));
  if (!amount || !bag.skip("REDUCE")) return null;
  // `…, za ktoré sa neplatí`
  if (bag.skip("WHICH") && !bag.take("NOT")) return null;
  const [named, per, target] = [takeMeasure(bag), takePer(bag, "month"), takeTarget(bag, setting)];
  const quantity = target && quantityFor(amount, target, named);
  const upTo = quantity && amountOf(amount, quantity);
  if (!target || !quantity || !upTo) return null;
  finish(bag);
  bag.skip("BY", "FIRST");
  return [
    composed(target.isNamed ? target.charges : [], { does: "tolerate", upTo }, { part: target.part, quantity, per }),
  ];
};

/** `Tarifa za straty sa fakturuje z 90 % odobratého množstva.` */
export const shareOfQuantity: Frame = (bag, setting) => {
  const share = bag.take("FACTOR", ({ of, isDifference }) => of?.is === "MEASURE" && !isDifference);
  const measure = share?.of?.measure;
  const target = share && bag.has("BILL", "SET") ? takeTarget(bag, setting) : null;
  if (!share?.value || !target || !measure) return null;
  finish(bag);
  bag.takeAll("PER");
  if (["kwh", "vt", "nt"].includes(measure)) {
    const part = measure === "kwh" ? target.part : measure === "vt" ? "VT" : "NT";
    return target.isNamed ? [composed(target.charges, { does: "scale", by: share.value }, { part })] : null;
  }
  const isOfCapacity = target.isNamed && target.charges.includes("capacity") && ["rk", "mrk", "peak"].includes(measure);
  return isOfCapacity
    ? [composed(["capacity"], { does: "take", from: { value: share.value, of: measure } }, { quantity: "rk" })]
    : null;
};

/** `Pri odbere nad 10 MWh … z množstva nad túto hranicu` points to the statement's own condition. */
function takeOwnBound(bag: Bag): Token | undefined {
  const token = bag.has("THIS")
    ? bag.take("TEST", ({ test }) => test?.on === "kwh" && test.is === ">" && !test.than.of)
    : undefined;
  if (token?.test?.on !== "kwh") return undefined;
  if (token.per) bag.put({ ...token, is: "PER", test: undefined });
  return { ...token, is: "AMOUNT", unit: "kWh", value: token.test.than.value };
}

/** The size of `prvých 500 kWh`, `do 500 kWh` or `nad 10 MWh`, and whether it is what lies above. */
function takeBlock(bag: Bag, { block }: Setting["topic"]): { size: Token; isAbove: boolean; isStrict: boolean } | null {
  const relation =
    bag.take("COMPARE")?.relation ?? (bag.skip("FIRST") ? "<=" : bag.skip("OTHERWISE", "FURTHER") ? ">" : undefined);
  const size =
    bag.take("AMOUNT", ({ unit }) => ["kWh", "kVArh", "kW", "W", "A"].includes(unit ?? "")) ??
    bag.take(
      "FACTOR",
      ({ of, isDifference }) =>
        of?.is === "MEASURE" || (!of && (!isDifference || !bag.has("REDUCE", "INCREASE")) && bag.has("EXCESS")),
    ) ??
    (relation ? (takeOwnBound(bag) ?? block) : undefined);
  bag.skip("FIRST", "PART", "OTHERWISE", "FURTHER");
  return size && (relation || bag.has("WAIVE"))
    ? { size, isAbove: relation?.startsWith(">") ?? false, isStrict: relation === "<" }
    : null;
}

/** `Prvých 500 kVArh je bezplatných.` `Účtuje sa len množstvo nad 100 kWh.` */
export const allowance: Frame = (bag, setting) => {
  const isFirst = bag.has("FIRST");
  const block = takeBlock(bag, setting.topic);
  // `sa toleruje a neúčtuje` says one thing twice.
  const isFree = [bag.skip("WAIVE"), bag.has("BILL") && bag.take("NOT")].some(Boolean);
  if (!block || (!isFree && !((block.isAbove || isFirst) && bag.has("BILL") && bag.skip("ONLY", "UNTIL")))) return null;
  const named = takeMeasure(bag);
  const per = takePer(bag, "month");
  const target = takeTarget(bag, setting);
  const quantity = target && quantityFor(block.size, target, block.size.unit === "kVArh" ? undefined : named);
  const size = quantity && amountOf(block.size, quantity);

  if (!target || !quantity || !size) return null;
  // `…sú bezplatné a účtuje sa až zvyšok`
  if (isFree && isFirst) bag.skip("UNTIL");
  // The price may stand in the same sentence.
  if (!isFree && quantity.startsWith("kvarh")) bag.take("MONEY", ({ basis }) => basis?.endsWith("VArh"));
  finish(bag);
  // `Prekročenie do 10 % sa nefakturuje` frees a small excess, and says nothing of a larger one.
  if (quantity.endsWith("Excess") && isFree && !block.isAbove && !isFirst)
    return [
      composed(
        target.charges,
        { does: "waive" },
        { when: [{ on: quantity, is: block.isStrict ? "<" : "<=", than: size }] },
      ),
    ];
  const charges = target.isNamed || quantity.startsWith("kvarh") ? target.charges : [];
  const effect: Effect = isFree === block.isAbove ? { does: "cap", at: size } : { does: "tolerate", upTo: size };
  return [
    composed(quantity.startsWith("kvarh") && !target.isNamed ? ["reactive"] : charges, effect, {
      part: target.part,
      quantity,
      per,
    }),
  ];
};

/** `Na elektrinu nad 10 MWh sa uplatní tarifa znížená o 20 %.` `Nad toto množstvo sa účtuje cena 68,50 €/MWh.` */
export const blockPrice: Frame = (bag, setting) => {
  // A price for a band of consumption holds for all the energy, and is no block.
  if (bag.has("MONEY") && bag.peek("BAND", ({ part }) => !part) && !bag.has("FIRST")) return null;
  // `prvých 8 MWh … a ďalšie …` is two statements.
  if (bag.has("FIRST") && bag.has("FURTHER", "OTHERWISE")) return null;
  const block = takeBlock(bag, setting.topic);
  if (!block?.size.value || !["kWh", "kVArh", "kW", "A"].includes(block.size.unit ?? "")) return null;
  const money = bag.take("MONEY", ({ isDifference }) => !isDifference && !namesDifference(bag));
  if (money) bag.skip("REDUCE", "INCREASE", "LESS", "MORE", "INSTEAD");
  const factor = bag.has("FACTOR") ? takeFactor(bag) : { by: "1", of: undefined };
  const [per, price] = [takePer(bag, setting.topic.per ?? "month"), money && priceIn(perStep(money, bag))];
  takeMeasure(bag);
  const target = factor && takeTarget(bag, setting, factor.of ? [factor.of] : []);
  const charges = target?.charges.length
    ? target.charges
    : block.size.unit === "kWh"
      ? (["distribution", "supply"] as ChargeName[])
      : [];
  if (
    !factor ||
    !target ||
    charges.length === 0 ||
    (money && !price) ||
    (factor.by === "1" && !price && !bag.has("BILL", "SET"))
  )
    return null;
  bag.skip("BILL", "SET", "STEP");
  if (factor.by === "1" && !price) return [];
  const [above, upTo] = block.isAbove ? [block.size.value, null] : [null, block.size.value];
  return [
    composed(
      charges,
      { does: "block", above, upTo, by: factor.by, ...(price && { price }) },
      { part: target.part, per, quantity: quantityFor(block.size, { ...target, charges }, undefined) },
    ),
  ];
};

/** `Nameraný výkon sa zaokrúhľuje na celé kW nahor.` */
export const rounding: Frame = (bag, setting) => {
  const isParticiple = bag.peek("ROUND")?.word.startsWith("zaokruhlen");
  if (!bag.skip("ROUND")) return null;
  const way = takeWay(bag);
  // `na najbližší násobok piatich`
  const multiples = bag.skip("NEAREST") ? bag.takeAll("FACTOR", ({ form, of }) => form === "times" && !of) : [];
  const steps = [...bag.takeAll("STEP"), ...bag.takeAll("AMOUNT"), ...multiples];
  const step = steps.find(({ value }) => value !== "1") ?? steps.at(-1);
  const isInEuro = !step && bag.has("CURRENCY") && bag.skip("WHOLE");
  const isConverted = bag.skip("CONVERT");
  // `počet kW, o ktoré bola RK prekročená`
  const exceeded = bag.has("COUNT")
    ? bag.take("TEST", ({ test }) => test?.on === "rkExcess" || test?.on === "mrkExcess")
    : undefined;
  if (exceeded)
    bag.put({ ...exceeded, is: "EXCESS", test: undefined, limits: [exceeded.test?.on === "rkExcess" ? "rk" : "mrk"] });
  const excess = bag.peek("EXCESS");
  const namesPayment = bag.has("CHARGE");
  // `…k prekročeniu MRK prepočítanej na kW, zaokrúhlenej na celé číslo`
  if (isParticiple && !excess && !namesPayment && step?.value && limitsTested(bag).join() === "mrk")
    return [composed([], { does: "round", to: step.value, way }, { quantity: "mrk" })];
  const named = takeMeasure(bag) ?? (excess ? undefined : bag.peek("REACTIVE") && "kvarh");
  bag.takeAll("PER");
  const target = takeTarget(bag, setting);
  if (!target || (!step?.value && !isInEuro)) return null;
  bag.skip("BILL", "SET", "WHOLE", "PERCENT", "COUNT");
  const effect: Effect = { does: "round", to: step?.value ?? "1", way };
  if (isInEuro || (!step?.unit && !named && !excess && namesPayment && target.isNamed))
    return target.isNamed ? [composed(target.charges, effect, { part: target.part, per: "period" })] : null;
  const units = steps.flatMap(({ unit }) => unit ?? []);
  const byUnit = units.at(-1) === "A" ? "amperes" : step && measureByUnit(step);
  const quantities: Measure[] = excess
    ? (excess.limits?.length ? excess.limits : (["rk", "mrk"] as const)).map((limit) => `${limit}Excess` as const)
    : named === "kvarh"
      ? [
          ...(target.part === "supplied" ? [] : ["kvarh" as const]),
          ...(target.part === "drawn" ? [] : ["kvarhSupplied" as const]),
        ]
      : [(isConverted && byUnit) || named || byUnit || setting.topic.measure].flatMap((each) => each ?? []);
  if (
    quantities.length === 0 ||
    quantities.some((each) => each === "periodDays" || (step?.unit && !fitsUnit(each, step) && each !== "amperes"))
  )
    return null;
  return quantities.map((quantity) =>
    composed(target.isNamed && !excess && named !== "kvarh" && quantity !== "tg" ? target.charges : [], effect, {
      quantity,
      per: "period",
      part: quantity === "kwh" ? target.part : null,
    }),
  );
};
