import type { TraitTest } from "../../schemas/composed.ts";
import { type Bag, isTrait } from "../grammar/bag.ts";
import type { Found, Frame } from "./frame.ts";
import { percentOf, takeRelation } from "./frame.ts";

// What a transformer in front of the meter adds.

/** The words that say where the meter stands, which the input of a transformer says too. */
function skipMetering(bag: Bag): void {
  bag.skip(
    "IF",
    "WHICH",
    "TRANSFORMER",
    "TRANSFORMING",
    "SECONDARY",
    "LOSS",
    "DISTRIBUTION",
    "ASSIGN",
    "ADD",
    "REGARDLESS",
    "SET",
    "MAY",
    "BILL",
    "UNTIL",
  );
  bag.skipCharges("capacity", "distribution");
  bag.skipMeasures("kwh");
}

const VOLTAGE_BELOW: Record<string, string> = { VVN: "VN", VN: "NN" };

/** `Pri meraní za transformátorom sa pripočítajú straty z VN na NN najviac 4 %.` */
export const activeLosses: Frame = (bag, { topic }) => {
  const share = bag.take("FACTOR", ({ form, of }) => form === "percent" && (!of || of.measure === "kwh"));
  const isAboutTransformer =
    bag.has("TRANSFORMER", "TRANSFORMING", "TRANSFORMATION") || topic.measure === "transformer";
  if (!share || !isAboutTransformer || bag.has("REDUCE") || bag.peek("TRANSFORMING", ({ part }) => part)) return null;
  const named = bag.take("TRANSFORMATION")?.test;
  const levels = [
    ...(named && "among" in named ? named.among : []),
    ...bag.takeAll("TEST", ({ test }) => isTrait(test, "voltage")).flatMap(({ test }) => (test as TraitTest).among),
  ];
  const voltage = levels.includes("VVN") ? "VVN" : "VN";
  if (
    (!named && levels.join() === "VN" && bag.has("MEASURED", "MEASURE")) ||
    levels.some((level) => level !== voltage && level !== VOLTAGE_BELOW[voltage]) ||
    (bag.has("COMPARE") && takeRelation(bag) !== "<=")
  )
    return null;
  if (!bag.has("LOSS", "TRANSFORMING", "ADD", "INCREASE") && !named && topic.measure !== "transformer") return null;
  if (bag.has("INCREASE") && bag.peek("CHARGE", ({ charges }) => charges?.length) && !bag.has("ASSIGN")) return null;
  bag.skip("INCREASE", "BY");
  skipMetering(bag);
  return [{ kind: "transformer-active-losses", voltage, percent: percentOf(share) }];
};

/** `Ak výkon transformátora nie je v tabuľke, použije sa najbližší nižší.` */
export const nearestLower: Frame = (bag, { topic }) => {
  const way = bag.take("LESS") ?? bag.take("MORE");
  if (!bag.skip("NEAREST") || !way || !(bag.has("TRANSFORMER") || topic.measure === "transformer")) return null;
  if (!bag.skip("MISSING")) bag.take("NOT");
  bag.skip("POWER", "BY");
  bag.skipMeasures("transformer");
  skipMetering(bag);
  return [{ kind: way.is === "LESS" ? "transformer-nearest-lower" : "transformer-nearest-higher" }];
};

/** `…a má pridelenú tarifu na úrovni vyššieho napätia` keeps the reactive losses to such tariffs. */
const takeHigherTariff = (bag: Bag): Found[] =>
  bag.has("ASSIGN") && bag.has("CHARGE") && bag.has("SECONDARY") ? [{ kind: "reactive-losses-at-higher-voltage" }] : [];

/** `Jalové straty sa nepripočítavajú, ak sú pripojené kompenzačné kondenzátory.` */
export const compensation: Frame = (bag) => {
  if (!bag.has("ADD") || !bag.skip("COMPENSATION") || !bag.take("NOT")) return null;
  bag.skip("REACTIVE", "POWER", "DEMAND", "STEP", "EQUIPMENT", "LAW");
  const byTariff = takeHigherTariff(bag);
  skipMetering(bag);
  return [{ kind: "exemption", who: "compensated-transformer", from: ["transformer-reactive-losses"] }, ...byTariff];
};

/** `K jalovej energii sa pripočítajú jalové straty z tabuľky.` `Tabuľka platí pre 1 hodinu; jej hodnoty sa násobia počtom hodín.` */
export const reactiveLossesAdded: Frame = (bag, { topic }) => {
  const isOfTable = topic.measure === "transformer" && bag.has("HOUR", "AMOUNT");
  if (!bag.has("TRANSFORMING", "TRANSFORMER") && !isOfTable) return null;
  bag.take("AMOUNT", ({ unit, value }) => unit === "hour" && (value === "1" || value === "24"));
  if (bag.has("HOUR")) bag.take("FACTOR", ({ value }) => value === "24");
  if (bag.has("HOUR")) bag.skip("MULTIPLY", "COUNT");
  bag.skip("TRANSFORMATION", "REACTIVE", "STEP", "PER", "HOUR", "DAY", "BAND");
  const byTariff = bag.has("ADD") && !bag.has("NOT") ? takeHigherTariff(bag) : [];
  bag.skipCharges("power-factor");
  skipMetering(bag);
  return byTariff;
};
