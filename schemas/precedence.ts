import { Exact } from "../base/exact.ts";
import type { Test } from "./composed.ts";
import type { Composed, RuleScope } from "./rule.ts";

// Which of two rules is the narrower: the one that holds only where the other does.

const isWithin = (some: string[], all: string[]): boolean => some.every((each) => all.includes(each));

function implies(test: Test, other: Test): boolean {
  if (test.on !== other.on) return false;
  if ("among" in test && "among" in other) {
    if (test.not) return other.not === true && isWithin(other.among, test.among);
    return other.not ? !test.among.some((each) => other.among.includes(each)) : isWithin(test.among, other.among);
  }
  if ("than" in test && "than" in other) {
    const order = new Exact(test.than.value).cmp(other.than.value);
    const isTighter = order === (test.is.startsWith(">") ? 1 : -1) && test.is !== "=";
    return test.than.of === other.than.of && test.is[0] === other.is[0] && (order === 0 || isTighter);
  }
  return JSON.stringify(test) === JSON.stringify(other);
}

/** Whether `wide` holds wherever `narrow` does. A tariff implies its kind of customer and its voltage. */
export function covers(wide: RuleScope, narrow: RuleScope): boolean {
  const namesTariffs = narrow.tariffs.length > 0;
  return (
    (wide.tariffs.length === 0 || (namesTariffs && isWithin(narrow.tariffs, wide.tariffs))) &&
    (!wide.customer || wide.customer === narrow.customer || (namesTariffs && !narrow.customer)) &&
    (wide.when ?? []).every(
      (test) => (namesTariffs && test.on === "voltage") || narrow.when?.some((own) => implies(own, test)),
    )
  );
}

export const isNarrower = (rule: RuleScope, other: RuleScope): boolean => covers(other, rule) && !covers(rule, other);

/** Rules of one slot answer one question, so that the narrower takes the wider's place. */
export function slotOf({ effect, quantity }: Composed): string {
  switch (effect.does) {
    case "bill":
      return "waive";
    case "scale":
      return `scale ${Number(effect.by) > 1}`;
    case "block":
      return `block ${effect.above} ${effect.upTo}`;
    case "floor":
    case "cap":
      return `${effect.does} ${quantity} ${effect.at.of ?? effect.at.ofCharges ?? ""}`;
    case "require":
      return `require ${quantity} ${effect.is}`;
    default:
      return `${effect.does} ${quantity}`;
  }
}
