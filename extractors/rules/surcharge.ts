import type { RuleContent } from "../../schemas/rule.ts";
import type { Bag } from "../grammar/bag.ts";
import type { Token } from "../grammar/token.ts";
import type { Frame } from "./frame.ts";
import { percentOf } from "./frame.ts";

// What the surcharge for a poor power factor is a percentage of.

type Term = Extract<RuleContent, { kind: "surcharge-term" }>;

const term = (base: Term["base"], percent = "100", reference: Term["reference"] = null): Term => ({
  kind: "surcharge-term",
  base,
  percent,
  reference,
});

function baseOf({ charges = [], reference }: Token): Pick<Term, "base" | "reference"> | null {
  if (reference) return { base: "energy", reference };
  if (charges.includes("supply") && charges.includes("distribution"))
    return { base: "energy", reference: "power-factor-energy" };
  const base = charges.includes("rk-exceedance")
    ? "peak"
    : (["capacity", "distribution", "losses"] as const).find((each) => charges.includes(each));
  return base ? { base, reference: null } : null;
}

function skipSurcharge(bag: Bag): boolean {
  const isNamed = bag.takeAll("CHARGE", ({ charges }) => charges?.includes("power-factor")).length > 0;
  bag.skip("SUM", "SET", "BILL", "PERCENT", "PER", "BASE", "POWER_FACTOR", "PART");
  bag.takeAll("CHARGE", ({ charges, reference }) => charges?.length === 0 && !reference);
  return isNamed;
}

/** One addend: `súčin nameraného výkonu, tarify za prekročenie a prirážky v %`. */
export const surchargeProduct: Frame = (bag, { topic }) => {
  if (!bag.skip("PRODUCT") || !(skipSurcharge(bag) || topic.charges.includes("power-factor"))) return null;
  const bases = bag.takeAll("CHARGE").map(baseOf);
  // A price may be followed by another name for it, and by what it includes.
  const [priced] = bases;
  const isIncluded = bag.skip("INCLUDES", "WHICH", "LOSS", "TRANSMISSION");
  const isSame = (other: (typeof bases)[number]): boolean =>
    other?.base === priced?.base ||
    (isIncluded && other?.reference === "transmission") ||
    (priced?.base === "distribution" && other?.reference === "power-factor-energy");
  if (!priced || !bases.every(isSame)) return null;
  const quantity = ({ peak: "peak", capacity: "rk" } as const)[priced.base as "peak"] ?? "kwh";
  bag.skipMeasures(quantity);
  if (priced.base === "energy") bag.take("MONEY");
  bag.skip("STEP", "WHICH", "MULTIPLY", "WORK");
  bag.takeTrait("voltage");
  const share = bag.take("FACTOR", ({ of }) => !of);
  const sign = bag.skip("NEGATIVE", "REDUCE") ? "-" : "";
  return [term(priced.base, sign + (share ? percentOf(share) : "100"), priced.reference)];
};

/** `Prirážka z tarify za RK a zo 50 % podielu tarify za distribúciu.` */
export const surchargeShares: Frame = (bag, { topic }) => {
  const namesPowerFactor =
    bag.peek("CHARGE", ({ charges }) => charges?.includes("power-factor")) ??
    (topic.charges.includes("power-factor") && bag.has("BASE"));
  if (!namesPowerFactor || !bag.has("PERCENT", "BASE", "SUM", "SET", "FROM")) return null;
  const isSum = bag.has("BASE", "SUM");
  skipSurcharge(bag);
  bag.take("NUMBER", ({ value }) => Number(value) > 0.8 && Number(value) < 1);
  const [wholes, shares] = [bag.takeAll("CHARGE"), bag.takeAll("FACTOR")];
  const loose = shares.length === 1 && !shares[0]?.of && bag.skip("MULTIPLY") ? wholes.pop() : undefined;
  const terms = [
    ...wholes.map((each) => [each, "100"] as const),
    ...shares.map((each) => [each.of ?? loose, percentOf(each)] as const),
  ].map(([of, percent]) => {
    const base = of && baseOf(of);
    return base && base.base !== "peak" && base.base !== "energy" ? term(base.base, percent) : null;
  });
  if (isSum) bag.skip("INCREASE", "BY");
  bag.skip("WHOLE");
  return terms.length === 0 || terms.includes(null) ? null : (terms as Term[]);
};

/** `Za každú kVArh dodávky alebo odberu jalovej elektriny sa fakturuje tarifa.` */
export const reactiveDirections: Frame = (bag) => {
  const named = [...bag.takeAll("REACTIVE"), ...bag.takeAll("CHARGE", ({ charges }) => charges?.includes("reactive"))];
  const isPriced =
    bag.take("MONEY", ({ basis }) => basis?.endsWith("VArh")) ?? bag.take("STEP", ({ unit }) => unit === "kVArh");
  const parts = named.flatMap(({ part }) => (part === undefined ? [] : part === null ? ["drawn", "supplied"] : part));
  if (!isPriced || parts.length === 0 || bag.has("TEST")) return null;
  bag.skip("BILL", "ONLY", "UNTIL", "MAY");
  bag.takeAll("CHARGE", ({ charges, value }) => charges?.length === 0 || value === "unnamed");
  return [{ kind: "reactive-directions", supplied: parts.includes("supplied"), drawn: parts.includes("drawn") }];
};

/** `Pri nedodržaní účinníka sa fakturuje prirážka podľa tabuľky.` `Ak sa dodrží, neplatí sa.` */
export const surchargeIsBilled: Frame = (bag) => {
  const isKept = bag.skip("COMPLIANCE");
  if (!bag.skipCharges("power-factor") || !bag.has("BILL", "SET") || (isKept && !bag.take("NOT"))) return null;
  bag.skip("BILL", "SET", "POWER_FACTOR", "REACTIVE");
  bag.skipCharges("reactive");
  if (isKept) bag.skip("IF");
  return bag.tests.every(({ on }) => on === "voltage") ? [] : null;
};
