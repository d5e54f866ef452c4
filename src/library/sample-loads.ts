import { Exact } from "../../base/exact.ts";
import type { Situation } from "../../base/kinds.ts";
import { closed, endOfMonth, monthsOf, overlap, type Period } from "../../base/period.ts";
import { serves } from "../../base/select.ts";
import type { MeasureTest, Test } from "../../schemas/composed.ts";
import type { Order } from "../../schemas/inputs.ts";
import type { RuleScope } from "../../schemas/rule.ts";
import type { Terms } from "../../schemas/terms.ts";
import { needsOf } from "./needs.ts";

// Made-up months of offtake, on which the effect of a correction can be seen.

const MONTHS_LOOKED_AT = 24;
const SETTABLE = [
  "kwh",
  "vt",
  "nt",
  "yearlyKwh",
  "peak",
  "rk",
  "mrk",
  "watts",
  "kvarh",
  "kvarhSupplied",
  "utilisation",
];
const SWITCHES: Partial<Record<Situation, Partial<Order>>> = {
  vulnerable: { vulnerable: true },
  "trial-operation": { trialOperation: true },
  "second-feeder": { variant: "above-standard" },
  "feed-in": { variant: "feed-in" },
};

function monthFor({ period }: Terms, tests: Test[]): Period {
  const days = tests.reduce((so, test) => (test.on === "day" ? (overlap(so, closed(test)) ?? so) : so), period);
  const lastDay = `${Number(days.from.slice(0, 4)) + MONTHS_LOOKED_AT / 12}-12-31`;
  const months = monthsOf({ from: days.from, to: days.to < lastDay ? days.to : lastDay });
  const fits = ({ from }: Period): boolean =>
    tests.every(
      (test) => test.on !== "month" || test.among.includes(String(Number(from.slice(5, 7)))) !== (test.not ?? false),
    );
  return months.find(fits) ?? { from: days.from, to: endOfMonth(days.from) };
}

function meeting({ on, is, than }: MeasureTest): Partial<Order> {
  const value = new Exact(than.value).times(is === "=" ? 1 : is.startsWith(">") ? 1.25 : 0.8);
  if (than.of) return {};
  if (on === "amperes") return { breaker: { phases: 3, amps: value.round().toNumber() } };
  return SETTABLE.includes(on) ? { [on]: value.toString() } : on === "periodKwh" ? { kwh: value.toString() } : {};
}

function inputsFor(test: Test): Partial<Order> {
  if ("than" in test) return meeting(test);
  const situation = test.on === "situation" && !test.not ? (test.among[0] as Situation) : null;
  return situation ? (SWITCHES[situation] ?? { situations: [situation] }) : {};
}

/** For each tariff in a scope: an ordinary month, then one with a peak above RK and MRK and a poor power factor. */
export function sampleLoads(terms: Terms, { tariffs, when = [] }: Pick<RuleScope, "tariffs" | "when">): Order[] {
  const codes = terms.tariffs.map(({ code }) => code).filter((code) => serves({ tariffs }, code));
  const [plain, strained]: [Order[], Order[]] = [[], []];
  for (const tariff of codes) {
    const needs = needsOf([terms], tariff, false);
    const isLarge = needs.perKw && !needs.perBreaker;
    const kwh = isLarge ? 30_000 : 1000;
    const order: Order = Object.assign(
      {
        ...monthFor(terms, when),
        tariff,
        doubts: [],
        allowGaps: true,
        ...(needs.variants.includes("low") && { variant: "low" as const }),
        ...(needs.perBreaker && { breaker: { phases: 3 as const, amps: 25 } }),
        ...(isLarge && { rk: "100", mrk: "120" }),
        ...(needs.hasRkTypes && { rkMonths: 12 as const }),
        ...(needs.hasBands
          ? { vt: String(kwh * 0.6), nt: String(kwh * 0.4) }
          : needs.hasEnergy && { kwh: String(kwh) }),
      },
      ...when.map(inputsFor),
    );
    plain.push(order);
    strained.push({
      rk: "10",
      peak: isLarge ? "130" : "20",
      kvarh: String(kwh * 0.6),
      kvarhSupplied: String(kwh / 10),
      ...order,
    });
  }
  return [...plain, ...strained];
}
