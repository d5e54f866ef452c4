import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { isFor, rulesOf } from "../../base/select.ts";
import type { Breaker } from "../../schemas/inputs.ts";
import { cite, type Rating, type Span } from "./context.ts";
import { shown } from "./line.ts";
import { rounded } from "./rules/quantity.ts";

const USUAL = { 1: { kv: "0.23", cosPhi: "0.95" }, 3: { kv: "0.4", cosPhi: "0.95" } };
const ROOT_OF_THREE = new Exact(3).sqrt();

function kilowattsOf({ phases, amps }: Breaker, span: Span, { notes }: Rating): Exact {
  const rule = rulesOf(span.rules, "amperes-to-kw").find((each) => each.phases === phases);
  const [kv, cosPhi] = [rule?.kv ?? USUAL[phases].kv, rule?.cosPhi ?? USUAL[phases].cosPhi];
  const exact = new Exact(amps)
    .times(kv)
    .times(cosPhi)
    .times(phases === 3 ? ROOT_OF_THREE : 1);
  const rounding = rulesOf(span.rules, "composed").find(
    ({ quantity, effect }) => quantity === "mrk" && effect.does === "round",
  )?.effect;
  const kw = rounding?.does === "round" ? rounded(exact, rounding) : exact.toDecimalPlaces(0);
  if (!rule?.kv || !rule.cosPhi) {
    notes.assume(message("usual-constants", { kv, cosPhi, breaker: { phases, amps }, kw: String(kw) }));
  }
  return kw;
}

/** MRK in kW: as given, or from the main breaker. */
export function mrkOf(span: Span, rating: Rating): Exact | null {
  const { mrk, breaker } = rating.request;
  return mrk ? new Exact(mrk) : breaker ? kilowattsOf(breaker, span, rating) : null;
}

/** The least RK that the document allows, with the clause that says so. */
export function leastRkOf(span: Span, mrk: Exact): { kw: Exact; reason: Message } | null {
  const { tariff } = span;
  const fitting = rulesOf(span.rules, "minimum-rk")
    .filter(({ voltage }) => !voltage || !tariff?.voltage || voltage === tariff.voltage)
    .sort((a, b) => b.tariffs.length - a.tariffs.length || Number(b.voltage !== null) - Number(a.voltage !== null));
  const isSeasonal = tariff !== null && isFor(tariff, "seasonal");
  const rule = fitting.find(({ seasonal }) => seasonal === isSeasonal) ?? fitting.find(({ seasonal }) => !seasonal);
  return rule
    ? {
        kw: mrk.times(rule.percent).div(100).toDecimalPlaces(6),
        reason: message("share-of-mrk", {
          percent: shown(new Exact(rule.percent)),
          mrk: String(mrk),
          clause: cite(rule),
        }),
      }
    : null;
}

export function checkRk(span: Span, rating: Rating): void {
  const { rk, variant } = rating.request;
  if (rk === undefined || variant === "feed-in") return;
  const mrk = mrkOf(span, rating);
  if (!mrk) {
    rating.notes.assume(message("rk-unchecked"));
    return;
  }
  if (mrk.lt(rk)) throw new UrsoError("cannot-rate", message("rk-above-mrk", { rk, mrk: String(mrk) }));
  const least = leastRkOf(span, mrk);
  if (least?.kw.gt(rk))
    throw new UrsoError(
      "cannot-rate",
      message("rk-below-minimum", { rk, least: String(least.kw), reason: least.reason }),
    );
}
