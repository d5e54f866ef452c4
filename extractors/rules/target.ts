import type { ChargeName, Measure } from "../../base/kinds.ts";
import type { Composed } from "../../schemas/rule.ts";
import type { Bag } from "../grammar/bag.ts";
import { fitsUnit, measureByUnit } from "../grammar/tests.ts";
import type { Kind, Token } from "../grammar/token.ts";
import type { Setting } from "./frame.ts";
import { ENERGY_CHARGES, EXCEEDANCES, MONTHLY_CHARGES } from "./frame.ts";

// What a statement's effect is on: charges, or a quantity.

export interface Target {
  charges: ChargeName[];
  part: Composed["part"];
  /** Whether the statement names the charges itself. */
  isNamed: boolean;
}

const EVERY_CHARGE: ChargeName[] = ["fixed", "capacity", "distribution", "losses", "supply"];

const IMPLIED = new Map<Kind, ChargeName[]>([
  ["REACTIVE", ["reactive"]],
  ["POWER_FACTOR", ["power-factor"]],
  ["LOSS", ["losses"]],
]);

/** The charges that a phrase names or, as `účinník` does, stands for. */
export function chargesOf({ is, charges, limits }: Token): ChargeName[] {
  if (is === "EXCESS") return limits?.length ? limits.map((limit) => `${limit}-exceedance` as const) : EXCEEDANCES;
  return (is === "CHARGE" ? charges : IMPLIED.get(is)) ?? [];
}

const BANDS: Partial<Record<Measure, "VT" | "NT">> = { vt: "VT", nt: "NT" };

export const limitsTested = (bag: Bag): ("rk" | "mrk")[] =>
  (["rk", "mrk"] as const).filter((limit) =>
    bag.tests.some((test) => test.on === `${limit}Excess` || (test.on === "peak" && test.than.of === limit)),
  );

/** A direction belongs to reactive energy alone. Beside the surcharge it only names the charge, as the table does. */
const partOf = (charges: ChargeName[], part: Target["part"]): Target["part"] =>
  (part === "drawn" || part === "supplied") && charges.join() !== "reactive" ? null : part;

/** Takes the charges of a statement. `also` are phrases found inside others, such as what a share is of. */
export function takeTarget(bag: Bag, { topic }: Setting, also: Token[] = []): Target | null {
  const [isAll, isBoth] = [bag.has("ALL"), bag.has("BOTH")];
  const phrases = [
    ...bag.takeAll("CHARGE"),
    ...bag.takeAll("EXCESS"),
    ...bag.takeAll("REACTIVE"),
    ...bag.takeAll("POWER_FACTOR"),
    ...bag.takeAll("LOSS"),
    ...also,
  ];
  // `prirážka 10 % k platbe` names no charge for the power factor.
  const specific = phrases.filter((token) => chargesOf(token).length > 0);
  const named = specific.some(({ value }) => value !== "unnamed")
    ? specific.filter(
        ({ value }) => value !== "unnamed" || specific.some(({ is }) => is === "REACTIVE" || is === "EXCESS"),
      )
    : specific;
  if (named.some(({ reference }) => reference)) return null;
  const bands = [
    ...bag.takeAll("BAND").map(({ part }) => part),
    ...bag
      .takeAll("MEASURE", ({ measure }) => measure && BANDS[measure])
      .map(({ measure }) => measure && BANDS[measure]),
  ];
  const parts = new Set([...named.map(({ part }) => part), ...bands].filter((part) => part !== undefined));
  const part = parts.size === 1 ? ([...parts][0] ?? null) : null;
  const narrow = named.filter((token) => token.is !== "EXCESS" || token.limits?.length || named.length === 1);
  const tested = limitsTested(bag);
  // After a condition on one limit, `tarifa za prekročenie` is that limit's.
  const isOtherLimit = (charge: ChargeName): boolean =>
    tested.length === 1 && charge.endsWith("exceedance") && !charge.startsWith(`${tested[0]}-`);
  const own = [
    ...new Set(
      (narrow.length > 0 ? narrow : named).flatMap((token) =>
        chargesOf(token).filter((charge, _, all) => all.length < 2 || !isOtherLimit(charge)),
      ),
    ),
  ];
  if (
    bag.has("DISTRIBUTION") &&
    (own.length === 0 || own.includes("losses")) &&
    phrases.every(({ is }) => is !== "CHARGE")
  )
    own.push("distribution");
  bag.skip("DISTRIBUTION", "DELIVERY");
  // `celková mesačná platba` may be the whole bill or its fixed part.
  if (own.join() === MONTHLY_CHARGES.join() && bag.peek("ALL", ({ word }) => word.startsWith("celkov"))) return null;
  if (own.length > 0) return { charges: own, part: partOf(own, part), isNamed: true };
  // `Ak dodávka jalovej energie nepresiahne…, nefakturuje sa` is about what its condition names.
  if (phrases.length === 0 && tested.length === 1)
    return { charges: [`${tested[0] as "rk" | "mrk"}-exceedance`], part: null, isNamed: true };
  const reactive = phrases.length === 0 ? bag.tests.find(({ on }) => on === "kvarhSupplied") : undefined;
  if (reactive) return { charges: ["reactive"], part: "supplied", isNamed: true };
  if (isAll && !isBoth && phrases.length > 0) return { charges: EVERY_CHARGE, part, isNamed: true };
  if (part && !topic.charges.some((each) => ENERGY_CHARGES.includes(each)))
    return { charges: ["distribution", "supply"], part, isNamed: true };
  return { charges: topic.charges, part: partOf(topic.charges, part ?? topic.part), isNamed: false };
}

/** The same, where a quantity may stand for its charges: `RK sa nefakturuje`, `odber sa zvýši o 2 %`. */
export function takeTargetOrMeasure(bag: Bag, setting: Setting, also: Token[] = []): Target | null {
  const namesPayment = bag.has("CHARGE") || also.length > 0;
  const target = takeTarget(bag, setting, also);
  if (!target || target.isNamed || namesPayment) return target;
  if (bag.has("BILL") && bag.skipMeasures("rk")) return { charges: ["capacity"], part: null, isNamed: true };
  return bag.peek("MEASURE", ({ measure }) => measure === "kwh") ? { ...target, charges: ENERGY_CHARGES } : target;
}

export function takePer(bag: Bag, usual: Composed["per"]): Composed["per"] {
  const pers = bag.takeAll("PER").map(({ per }) => per);
  return pers.includes("year") ? "year" : pers.includes("month") ? "month" : pers.includes("period") ? "period" : usual;
}

/** The quantity that an amount's unit stands for in these charges. */
export function quantityFor(amount: Token, { charges, part }: Target, named: Measure | undefined): Measure | undefined {
  if (named && (fitsUnit(named, amount) || amount.is !== "AMOUNT")) return named;
  if (amount.unit === "kVArh") return part === "drawn" ? "kvarh" : "kvarhSupplied";
  if (
    amount.unit !== "kW" &&
    !(amount.is === "FACTOR" && !amount.of) &&
    amount.of?.measure !== "rk" &&
    amount.of?.measure !== "mrk"
  )
    return amount.is === "SIZE" ? "amperes" : measureByUnit(amount);
  if (charges.length === 1 && charges[0] === "rk-exceedance") return "rkExcess";
  if (charges.length === 1 && charges[0] === "mrk-exceedance") return "mrkExcess";
  return charges.includes("capacity") ? "rk" : undefined;
}
