import type { Measure } from "../../base/kinds.ts";
import type { Amount, Effect, Test } from "../../schemas/composed.ts";
import type { Bag } from "../grammar/bag.ts";
import { amountOf, opposite } from "../grammar/tests.ts";
import type { Token } from "../grammar/token.ts";
import type { Frame } from "./frame.ts";
import { composed, takeRelation } from "./frame.ts";
import { chargesOf, quantityFor, takePer, takeTarget } from "./target.ts";

// Statements that bound a quantity or an amount.

export function takeMeasure(bag: Bag): Measure | undefined {
  const named = bag.takeAll("MEASURE", ({ measure }) => measure !== "vt" && measure !== "nt");
  const measures = new Set(named.map(({ measure }) => measure));
  if (measures.size > 1) measures.delete("kwh");
  // Two different quantities fill no one role, so the statement must not be read.
  return measures.size > 1 ? "periodDays" : [...measures][0];
}

export function finishBound(bag: Bag): void {
  bag.skip("BILL", "SET", "MAY", "STEP", "ONLY", "REGARDLESS", "SUM");
}

/** `Zvýšená tarifa sa vyúčtuje najviac v sume 200 €.` `Platba za prekročenie nepresiahne platbu za RK.` */
export const limitOnAmount: Frame = (bag, setting) => {
  const pivot = bag.peek("COMPARE")?.start;
  if (pivot === undefined) return null;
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
  finishBound(bag);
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
  // How much may be installed is a condition of the tariff, and is read with it.
  if (bound.unit === "W" && relation === "<=" && !bag.has("BILL", "SET", "CHARGE"))
    return bag.skipMeasures("watts") ? [] : null;
  const named = takeMeasure(bag);
  const per = takePer(bag, bound.unit === "kWh" ? "period" : "month");
  const target = takeTarget(bag, setting);
  const quantity = target && quantityFor(bound, target, named ?? setting.topic.measure);
  const at = quantity && amountOf(bound, quantity);
  if (!target || !quantity || !at || ["days", "periodDays", "yearlyKwh", "mrk", "transformer"].includes(quantity))
    return null;
  finishBound(bag);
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
  finishBound(bag);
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
  finishBound(bag);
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
  finishBound(bag);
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
