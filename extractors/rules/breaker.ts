import { Exact } from "../../base/exact.ts";
import type { MeasureTest } from "../../schemas/composed.ts";
import { type Bag, isTrait } from "../grammar/bag.ts";
import type { Kind, Token } from "../grammar/token.ts";
import type { Frame } from "./frame.ts";
import { MONTHLY_CHARGES, roundedUp, takeWay } from "./frame.ts";

// How a breaker's amperes and phases count.

const ABOUT_BREAKER: Kind[] = ["MULTIPLY", "PRODUCT", "BILL", "SET", "PER", "BAND", "ASSIGN", "WHOLE"];

function skipBreaker(bag: Bag): void {
  if (bag.has("BAND")) bag.skip("UNTIL");
  bag.skip(...ABOUT_BREAKER);
  bag.skipCharges(...MONTHLY_CHARGES);
  bag.skipMeasures("amperes", "kwh");
  bag.takeAll("STEP", ({ unit }) => unit === "A");
  bag.takeAll("AMOUNT", ({ unit, value }) => unit === "A" && value === "1");
}

/** Takes `napr. 1x30A je rovný 3x10A` or `3x25 A sa teda počíta ako 75 A`, if it agrees with the rule. */
function takesExample(bag: Bag, ratio: number): boolean {
  if (!bag.skip("EXAMPLE")) return true;
  const [from, to] = [
    ...bag.takeAll("SIZE"),
    ...bag.takeAll("AMOUNT", ({ unit, value }) => unit === "A" && value !== "1"),
  ];
  bag.skip("EQUAL");
  return Math.abs(Number(from?.value) * ratio - Number(to?.value)) < 1e-9;
}

/** `Pri jednofázovom ističi sa uvažuje jedna tretina jeho ampérickej hodnoty.` */
export const singlePhaseShare: Frame = (bag) => {
  const share = bag.take("FACTOR", ({ form }) => form === "fraction");
  const divisor = share && Number(new Exact(1).div(share.value ?? 1).toDecimalPlaces(6));
  const isOfAmperes = share?.of
    ? share.of.is === "MEASURE"
    : bag.peek("MEASURE", ({ measure }) => measure === "amperes");
  if (
    !divisor ||
    !Number.isInteger(divisor) ||
    !isOfAmperes ||
    !bag.takeTrait("phases", "1") ||
    !takesExample(bag, 1 / divisor)
  )
    return null;
  while (bag.takeTrait("phases"));
  bag.skip("EQUAL", "WHICH");
  skipBreaker(bag);
  return [{ kind: "single-phase-share", divisor }];
};

/** The breakers above which the price is per ampere. They repeat the table's last bands. */
function takeBandEnds(bag: Bag): string[] {
  const named = bag
    .takeAll("TEST", ({ test }) => test?.on === "amperes" && test.is === ">")
    .map(({ test }) => (test as MeasureTest).than.value);
  const phases = named.map(() => bag.takeTrait("phases"));
  const sizes = named.length > 0 ? bag.takeAll("SIZE") : [];
  for (const _ of sizes) bag.take("COMPARE", ({ relation }) => relation === ">");
  if (sizes.length > 1) bag.take("TEST", ({ test }) => isTrait(test, "tariff"));
  return [
    ...named.map((amps, index) => `${phases[index] ?? 3}x${amps}`),
    ...sizes.map((size) => `${size.phases}x${size.value}`),
  ];
}

/** `Pri trojfázovom ističi sa cena za ampér násobí tromi.` `Platba je súčin tarify za 1 A a menovitého prúdu.` */
export const phases: Frame = (bag, { topic }) => {
  const isAboutAmperes =
    bag.peek("MEASURE", ({ measure }) => measure === "amperes") ??
    bag.peek("CHARGE", ({ unit }) => unit === "A") ??
    bag.peek("FACTOR", ({ of }) => of?.measure === "amperes") ??
    bag.peek("STEP", ({ unit }) => unit === "A");
  if (!isAboutAmperes && !bag.has("EACH_PHASE") && topic.measure !== "amperes") return null;
  const isFactorOfPhases = ({ form, of, value }: Token): boolean =>
    form === "times" && Number.isInteger(Number(value)) && Number(value) <= 3 && (!of || of.measure === "amperes");
  const factor = bag.take("FACTOR", isFactorOfPhases)?.value ?? (bag.skip("EACH_PHASE") ? "3" : undefined);
  const countOf = (on: string): number => bag.tests.filter((test) => test.on === on).length;
  const namesBands = !factor && countOf("phases") <= countOf("amperes");
  const above = namesBands && bag.has("PRODUCT", "STARTED", "MULTIPLY") ? takeBandEnds(bag) : [];
  const count = bag.takeTrait("phases");
  const isDenied = factor && bag.take("NOT");
  const isOnly = bag.skip("ONLY", "REGARDLESS", "LAST_BAND");
  if (!factor && !bag.has("MULTIPLY", "PRODUCT", "STARTED") && !(count && isAboutAmperes)) return null;
  const rounds = bag.skip("STARTED") || (bag.has("ROUND", "UP") && bag.skip("ROUND") && takeWay(bag) === "up");
  if (!takesExample(bag, Number(factor ?? 1))) return null;
  skipBreaker(bag);
  // Where RK is MRK, none is agreed, and only then is the breaker priced.
  bag.take("TEST", ({ test }) => test?.on === "mrk" && test.is === "=" && test.than.of === "rk");
  const rounding = rounds ? [roundedUp("amperes")] : [];
  if (count === "1") return factor || isOnly ? null : rounding;
  if (factor && !isDenied && !bag.has("REGARDLESS"))
    return [{ kind: "amperes-times-phases", threePhaseFactor: Number(factor) }, ...rounding];
  return isDenied || isOnly || count === "3" || above.length > 0
    ? [{ kind: "per-rated-ampere", ...(above.length > 0 && { above }) }, ...rounding]
    : rounding;
};
