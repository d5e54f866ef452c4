import { Exact } from "../../base/exact.ts";
import type { ChargeName } from "../../base/kinds.ts";
import type { Test } from "../../schemas/composed.ts";
import type { Composed, RuleOf } from "../../schemas/rule.ts";
import { isTrait } from "../grammar/bag.ts";
import type { Found } from "./frame.ts";
import { composed, EXCEEDANCES } from "./frame.ts";

// Some composed rules have had kinds of their own since the first release, and programs look for those.

const EXEMPTIBLE: ChargeName[] = ["power-factor", "reactive", "rk-exceedance"];

function asExemption({ charges, part }: Composed, when: Test[]): Found[] | null {
  const [who, second] = when.filter((test): boolean => !isTrait(test, "voltage", "NN"));
  if (second || part || !who || !isTrait(who, "situation") || !charges.every((each) => EXEMPTIBLE.includes(each)))
    return null;
  const named = who.among.find((each) => each === "vulnerable" || each === "trial-operation");
  const others = who.among.filter((each) => each !== named);
  const from = EXEMPTIBLE.filter((each) => charges.includes(each)) as RuleOf<"exemption">["from"];
  if (!named || (named !== "vulnerable" && when.length > 1)) return null;
  return [
    { kind: "exemption", who: named, from },
    ...(others.length > 0
      ? [composed(charges, { does: "waive" }, { when: [{ on: "situation", among: others }] })]
      : []),
  ];
}

function asSmallDraw({ charges }: Composed, when: Test[]): Found[] | null {
  const [draw, third] = when.filter(
    (test) => !isTrait(test, "situation", "producer") && !isTrait(test, "situation", "feed-in"),
  );
  if (
    charges.join() !== "power-factor" ||
    when.length < 2 ||
    third ||
    draw?.on !== "kwh" ||
    draw.is !== "<" ||
    draw.than.of !== "rk" ||
    !draw.than.hours
  )
    return null;
  return [
    {
      kind: "small-draw-exemption",
      percentOfRk: new Exact(draw.than.value).times(100).toString(),
      hours: draw.than.hours,
    },
  ];
}

/** The rule in its released kind, if it has one. `when` holds its conditions other than tariffs and customer. */
export function asReleased(rule: Composed, when: Test[], hasTariffs: boolean): Found[] | null {
  const { effect, charges, quantity } = rule;
  if (
    effect.does === "round" &&
    quantity?.endsWith("Excess") &&
    effect.way === "half-up" &&
    when.length === 0 &&
    Number(effect.to) < 1
  )
    return [{ kind: "exceedance-rounding", decimals: new Exact(effect.to).decimalPlaces() }];
  if (effect.does !== "waive") return null;
  if (when.length === 0 && hasTariffs && charges.every((each) => EXCEEDANCES.includes(each)))
    return charges.map((each) => ({ kind: "exceedance-waiver", limit: each === "rk-exceedance" ? "rk" : "mrk" }));
  return asExemption(rule, when) ?? asSmallDraw(rule, when);
}
