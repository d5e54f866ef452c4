import type { Breaker } from "../../schemas/bill.ts";
import { UrsoError } from "../../schemas/errors.ts";
import { Exact } from "../../schemas/exact.ts";
import { rulesOf } from "../../schemas/rule.ts";
import { isFor } from "../../schemas/tariff.ts";
import { cite, type Rating, type Span } from "./context.ts";

const USUAL = { 1: { kv: "0.23", cosPhi: "0.95" }, 3: { kv: "0.4", cosPhi: "0.95" } };
const ROOT_OF_THREE = new Exact(3).sqrt();

function kilowattsOf({ phases, amps }: Breaker, span: Span, { notes }: Rating): Exact {
  const rule = rulesOf(span.rules, "amperes-to-kw").find((each) => each.phases === phases);
  const [kv, cosPhi] = [rule?.kv ?? USUAL[phases].kv, rule?.cosPhi ?? USUAL[phases].cosPhi];
  const kw = new Exact(amps)
    .times(kv)
    .times(cosPhi)
    .times(phases === 3 ? ROOT_OF_THREE : 1)
    .toDecimalPlaces(0);
  if (!rule?.kv || !rule.cosPhi) {
    notes.assume(
      `The document prints no constants for amperes to kW; at ${kv} kV and cos φ ${cosPhi}, ${phases}x${amps} A is ${kw} kW.`,
    );
  }
  return kw;
}

/** MRK in kW: as given, or from the main breaker. */
export function mrkOf(span: Span, rating: Rating): Exact | null {
  const { mrk, breaker } = rating.request;
  return mrk ? new Exact(mrk) : breaker ? kilowattsOf(breaker, span, rating) : null;
}

/** The least RK that the document allows, with the clause that says so. */
export function leastRkOf(span: Span, mrk: Exact): { kw: Exact; reason: string } | null {
  const { tariff } = span;
  const fitting = rulesOf(span.rules, "minimum-rk").filter(
    ({ voltage }) => !voltage || !tariff?.voltage || voltage === tariff.voltage,
  );
  const isSeasonal = tariff !== null && isFor(tariff, "seasonal");
  const rule = fitting.find(({ seasonal }) => seasonal === isSeasonal) ?? fitting.find(({ seasonal }) => !seasonal);
  return rule
    ? { kw: mrk.times(rule.percent).div(100), reason: `${rule.percent} % of MRK ${mrk} kW (${cite(rule)})` }
    : null;
}

export function checkRk(span: Span, rating: Rating): void {
  const { rk, variant } = rating.request;
  if (rk === undefined || variant === "feed-in") return;
  const mrk = mrkOf(span, rating);
  if (!mrk) {
    rating.notes.assume("RK was not held against its limits, as neither --mrk nor --breaker is given.");
    return;
  }
  if (mrk.lt(rk)) throw new UrsoError("cannot-rate", `--rk ${rk} kW is above MRK, ${mrk} kW`);
  const least = leastRkOf(span, mrk);
  if (least?.kw.gt(rk))
    throw new UrsoError("cannot-rate", `--rk ${rk} kW is below the minimum of ${least.kw} kW: ${least.reason}`);
}
