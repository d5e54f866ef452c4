import { Exact } from "../../base/exact.ts";
import { message } from "../../base/message.ts";
import type { Day } from "../../base/period.ts";
import { cutAt } from "../../base/period.ts";
import { kiloBasisOf } from "../../base/unit.ts";
import type { Breaker, RatingRequest } from "../../schemas/inputs.ts";
import type { Rating, Span } from "./context.ts";
import { cite, missing, missingFact, pricesOf, ruleOf } from "./context.ts";
import { kilowattsPerAmpere } from "./limits.ts";

// A contract over time, and what a document puts in the place of what it lacks.

/** The request as it stands on a day. An RK in kW and one in amperes take each other's place. */
export function contractOn(request: RatingRequest, day: Day): RatingRequest {
  let result = request;
  for (const { from, ...change } of request.changes ?? [])
    if (from <= day)
      result = {
        ...result,
        ...((change.rk ?? change.rkAmps) && { rk: undefined, rkAmps: undefined }),
        ...(change.trialOperation &&
          !result.trialOperation && { trialSince: from, earlierRk: request.earlierRk ?? result.rk }),
        ...change,
      };
  return result;
}

/** The request in parts, each with one contract. */
export function stretchesOf(request: RatingRequest): RatingRequest[] {
  if (!request.changes?.length) return [request];
  return cutAt(
    request,
    request.changes.map(({ from }) => from),
  ).map(({ from, to }) => ({ ...contractOn(request, from), from, to, changes: undefined }));
}

function standInBreaker(span: Span, { request, notes }: Rating): Breaker {
  const rule = ruleOf(span, "missing-breaker");
  if (!rule) throw missing("breaker", message("no-rule-for-missing-breaker"));
  const given = request[rule.takes];
  if (!given) throw missingFact(`missingBreaker.${rule.takes}`, message("rule-needs-input", { clause: cite(rule) }));
  const { atLeast } = rule;
  const breaker = atLeast && given.amps * given.phases < atLeast.amps * atLeast.phases ? atLeast : given;
  notes.assume(message("rule-applied", { rule, clause: cite(rule) }));
  return breaker;
}

/** An MRK in kW as the amperes that it is billed by. A rule rounds them. */
function breakerOfMrk(mrk: string, phases: 1 | 3, span: Span, rating: Rating): Breaker {
  const amps = new Exact(mrk).div(kilowattsPerAmpere(phases, span)).toDecimalPlaces(6).toNumber();
  rating.notes.assume(message("mrk-as-amperes", { mrk, amps: String(amps) }));
  return { phases, amps };
}

function mrkOfPeaks(peak: string, span: Span, { notes }: Rating): string {
  const rule = ruleOf(span, "mrk-from-peaks");
  if (!rule) throw missing("mrk", message("no-rule-for-missing-mrk"));
  notes.assume(message("rule-applied", { rule, clause: cite(rule) }));
  return peak;
}

/** The request with its breaker, MRK and RK worked out, where the point's file gives something in their place. */
export function withStandIns(rating: Rating): RatingRequest {
  const [span] = rating.spans;
  let { request } = rating;
  if (!span || !(request.situations?.length || request.highestPeak || request.phases || request.rkAmps)) return request;
  const isByBreaker = pricesOf(span, "capacity").some(({ unit }) => kiloBasisOf(unit) !== "kW/month");
  if (request.highestPeak && !request.mrk) request = { ...request, mrk: mrkOfPeaks(request.highestPeak, span, rating) };
  if (!request.breaker && isByBreaker && request.situations?.includes("no-breaker"))
    request = { ...request, breaker: standInBreaker(span, rating) };
  if (!request.breaker && isByBreaker && request.mrk && request.phases)
    request = { ...request, breaker: breakerOfMrk(request.mrk, request.phases, span, rating) };
  if (request.rkAmps === undefined || request.rk !== undefined) return request;
  if (!request.breaker) throw missing("breaker", message("rk-amps-need-phases"));
  const rk = kilowattsPerAmpere(request.breaker.phases, span).times(request.rkAmps).toDecimalPlaces(4).toString();
  // A document that rounds RK to whole kW agrees it in kW, and so prices it.
  const isPricedInKw = span.rules.some(
    (rule) => rule.kind === "composed" && rule.quantity === "rk" && rule.effect.does === "round",
  );
  rating.notes.assume(message("rk-from-amperes", { amps: request.rkAmps, rk, isPricedInKw }));
  return { ...request, rk, rkAmps: isPricedInKw ? undefined : request.rkAmps };
}
