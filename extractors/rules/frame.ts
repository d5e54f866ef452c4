import { Exact } from "../../base/exact.ts";
import type { ChargeName, Measure, Situation } from "../../base/kinds.ts";
import type { Basis } from "../../base/unit.ts";
import type { Effect, EffectOf, Inequality, PrintedPrice, Test } from "../../schemas/composed.ts";
import type { Composed, RuleContent } from "../../schemas/rule.ts";
import type { Bag } from "../grammar/bag.ts";
import { opposite } from "../grammar/tests.ts";
import type { Token } from "../grammar/token.ts";

/** What the statements before one have been about, for a statement that does not say. */
export interface Topic {
  charges: ChargeName[];
  part: Composed["part"];
  measure?: Measure;
  /** The last amount of energy, which `nad toto množstvo` points to, and what it was counted over. */
  block?: Token;
  per?: Composed["per"];
}

export const NO_TOPIC: Topic = { charges: [], part: null };

export interface Setting {
  topic: Topic;
  /** The tariffs that the statement stands under or follows. */
  tariffs: string[];
  /** Whether a rule just before has put something in the place of the agreed RK. */
  isRkTaken?: boolean;
}

/** A rule, with the conditions that its frame adds to those of the statement. */
export type Found = RuleContent & { when?: Test[]; proviso?: string };

/**
 * One way that a statement can be a rule. It takes the phrases that fill its roles, and gives null if it does not fit.
 * It gives no rule for a statement that only says what every bill does anyway.
 */
export type Frame = (bag: Bag, setting: Setting) => Found[] | null;

export const MONTHLY_CHARGES: ChargeName[] = ["fixed", "capacity"];
export const ENERGY_CHARGES: ChargeName[] = ["distribution", "supply", "losses", "system-services", "system-operation"];
export const EXCEEDANCES: ChargeName[] = ["rk-exceedance", "mrk-exceedance"];

export const composed = (
  charges: ChargeName[],
  effect: Effect,
  fields: Partial<Omit<Composed, "kind">> = {},
): Found => ({ kind: "composed", charges, part: null, quantity: null, per: "month", effect, ...fields });

export const inSituation = (name: Situation): Test => ({ on: "situation", among: [name] });

export const percentOf = ({ value = "1", percent }: Token): string => percent ?? new Exact(value).times(100).toString();

export const priceIn = ({ value, currency, basis }: Token): PrintedPrice | undefined =>
  value && currency && basis ? { value, unit: `${currency}/${basis}` } : undefined;

/** Money with the unit that the statement names apart from it: `každá ďalšia MWh stojí 40 €`. */
export function perStep(money: Token, bag: Bag): Token {
  const step = money.basis ? undefined : bag.peek("STEP", ({ unit }) => unit === "kWh" || unit === "kVArh");
  const basis = step?.value === "1000" ? step.unit?.replace("k", "M") : step?.value === "1" && step.unit;
  return basis ? { ...money, basis: basis as Basis } : money;
}

/** The relation of a statement's one comparison, with its negation applied. */
export function takeRelation(bag: Bag): Inequality | null {
  const relations = new Set(bag.takeAll("COMPARE").map(({ relation }) => relation));
  const [relation] = relations;
  if (!relation || relations.size > 1) return null;
  if (!bag.take("NOT")) return relation;
  bag.skip("MAY");
  return opposite(relation);
}

/** How a statement rounds; `zaokrúhľuje sa` alone is half up. */
export function takeWay(bag: Bag): EffectOf<"round">["way"] {
  if (bag.take("UP")) return "up";
  if (bag.take("DOWN")) return "down";
  bag.take("HALF_UP");
  return "half-up";
}

export const roundedUp = (quantity: Measure, charges: ChargeName[] = []): Found =>
  composed(charges, { does: "round", to: "1", way: "up" }, { quantity, per: "period" });
