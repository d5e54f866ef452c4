import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { isFor, rulesOf } from "../../base/select.ts";
import type { Breaker } from "../../schemas/inputs.ts";
import type { RuleOf } from "../../schemas/rule.ts";
import { cite, type Rating, type Span } from "./context.ts";
import { shown } from "./line.ts";
import { rounded } from "./rules/quantity.ts";

const USUAL = { 1: { kv: "0.23", cosPhi: "0.95" }, 3: { kv: "0.4", cosPhi: "0.95" } };
const ROOT_OF_THREE = new Exact(3).sqrt();

const conversionOf = (phases: 1 | 3, { rules }: Span): RuleOf<"amperes-to-kw"> | undefined =>
  rulesOf(rules, "amperes-to-kw").find((each) => each.phases === phases);

export function kilowattsPerAmpere(phases: 1 | 3, span: Span): Exact {
  const rule = conversionOf(phases, span);
  return new Exact(rule?.kv ?? USUAL[phases].kv)
    .times(rule?.cosPhi ?? USUAL[phases].cosPhi)
    .times(phases === 3 ? ROOT_OF_THREE : 1);
}

/** A limit as the document rounds it, if it does. */
function roundedLimit(limit: "rk" | "mrk", kw: Exact, { rules }: Span): Exact | null {
  const rule = rules.find(
    (each) => each.kind === "composed" && each.quantity === limit && each.effect.does === "round",
  );
  return rule?.kind === "composed" && rule.effect.does === "round" ? rounded(kw, rule.effect) : null;
}

function givenLimit(limit: "rk" | "mrk", given: string, span: Span, { notes }: Rating): Exact {
  const kw = new Exact(given);
  const whole = roundedLimit(limit, kw, span);
  if (whole && !whole.eq(kw))
    notes.assume(message("limit-rounded", { limit: limit.toUpperCase(), given, kw: String(whole) }));
  return whole ?? kw;
}

/** The agreed RK in kW, if there is one. */
export const rkOf = (span: Span, rating: Rating): Exact | null =>
  rating.request.rk === undefined ? null : givenLimit("rk", rating.request.rk, span, rating);

function kilowattsOf({ phases, amps }: Breaker, span: Span, { notes }: Rating): Exact {
  const rule = conversionOf(phases, span);
  const [kv, cosPhi] = [rule?.kv ?? USUAL[phases].kv, rule?.cosPhi ?? USUAL[phases].cosPhi];
  const exact = kilowattsPerAmpere(phases, span).times(amps);
  const kw = roundedLimit("mrk", exact, span) ?? exact.toDecimalPlaces(0);
  if (!rule?.kv || !rule.cosPhi) {
    notes.assume(message("usual-constants", { kv, cosPhi, breaker: { phases, amps }, kw: String(kw) }));
  }
  return kw;
}

/** MRK in kW: as given, or from the main breaker. */
export function mrkOf(span: Span, rating: Rating): Exact | null {
  const { mrk, breaker } = rating.request;
  return mrk ? givenLimit("mrk", mrk, span, rating) : breaker ? kilowattsOf(breaker, span, rating) : null;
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
  const { variant, rkAmps, breaker } = rating.request;
  const rk = rkOf(span, rating)?.toString();
  if (rk === undefined || variant === "feed-in") return;
  // Amperes are held against amperes, so that rounding to whole kW refuses nothing.
  const mrk =
    rkAmps && breaker ? new Exact(rk).times(breaker.amps).div(rkAmps).toDecimalPlaces(4) : mrkOf(span, rating);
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
