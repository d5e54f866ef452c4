import type { ChargeName } from "../../base/kinds.ts";
import type { Effect } from "../../schemas/composed.ts";
import type { Bag } from "../grammar/bag.ts";
import { amountOf } from "../grammar/tests.ts";
import type { Token } from "../grammar/token.ts";
import { changed } from "../grammar/token.ts";
import { finishBound, takeMeasure } from "./bounds.ts";
import { namesDifference, takeFactor } from "./effects.ts";
import type { Frame, Setting } from "./frame.ts";
import { composed, perStep, priceIn } from "./frame.ts";
import { quantityFor, takePer, takeTarget } from "./target.ts";

// Statements on a first or a further block of a quantity.

/** `Pri odbere nad 10 MWh … z množstva nad túto hranicu` points to the statement's own condition. */
function takeOwnBound(bag: Bag): Token | undefined {
  const token = bag.has("THIS")
    ? bag.take("TEST", ({ test }) => test?.on === "kwh" && test.is === ">" && !test.than.of)
    : undefined;
  if (token?.test?.on !== "kwh") return undefined;
  if (token.per) bag.put(changed(token, { is: "PER", test: undefined }));
  return changed(token, { is: "AMOUNT", unit: "kWh", value: token.test.than.value });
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
  const isAtOdds =
    bag.peek("WAIVE", ({ word }) => word.startsWith("toler")) &&
    bag.has("BILL") &&
    !bag.has("NOT", "OTHERWISE", "ONLY", "UNTIL");
  if (isAtOdds) return null;
  // `prekročenie o viac ako 10 %` is the whole excess, where `nad 10 %` is its upper part.
  const isWholeExcess = bag.has("BY");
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
  if (quantity.endsWith("Excess")) bag.skip("BY");
  // The price may stand in the same sentence.
  if (!isFree && quantity.startsWith("kvarh")) bag.take("MONEY", ({ basis }) => basis?.endsWith("VArh"));
  finishBound(bag);
  // `Prekročenie do 10 % sa nefakturuje` frees a small excess, and says nothing of a larger one.
  if (quantity.endsWith("Excess") && isFree && (!block.isAbove || isWholeExcess) && !isFirst)
    return [
      composed(
        target.charges,
        { does: "waive" },
        { when: [{ on: quantity, is: block.isAbove ? ">" : block.isStrict ? "<" : "<=", than: size }] },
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
  const source = bag.take("SOURCE")?.test;
  const tariff = source && "among" in source ? source.among[0] : undefined;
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
  if (factor.by === "1" && !price && !tariff) return [];
  const [above, upTo] = block.isAbove ? [block.size.value, null] : [null, block.size.value];
  return [
    composed(
      charges,
      { does: "block", above, upTo, by: factor.by, ...(price && { price }), ...(tariff && { tariff }) },
      { part: target.part, per, quantity: quantityFor(block.size, { ...target, charges }, undefined) },
    ),
  ];
};
