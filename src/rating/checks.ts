import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import type { Component } from "../../base/kinds.ts";
import { formula, message } from "../../base/message.ts";
import { addDays } from "../../base/period.ts";
import { isFor } from "../../base/select.ts";
import type { InputName, MeterReading, RatingRequest } from "../../schemas/inputs.ts";
import type { Terms } from "../../schemas/terms.ts";
import { missing, type Rating } from "./context.ts";
import type { Charge } from "./line.ts";
import { rulesOn } from "./rules/in-force.ts";
import { checkUnread } from "./rules/unread.ts";
import { checkTransformer } from "./transformer.ts";
import { checkWaivers } from "./waivers.ts";

function checkSigns(quantities: object): void {
  for (const name in quantities) {
    const value: unknown = quantities[name as keyof typeof quantities];
    if (typeof value === "string" && value[0] === "-" && /^-\d/.test(value))
      throw new UrsoError("cannot-rate", message("negative-input", { input: name as InputName, value }));
  }
}

/** Readings of equal precision are added as whole numbers, which is exact and far quicker. */
function addsUp(vt: string, nt: string, kwh: string): boolean {
  const decimals = (text: string): number => (text.includes(".") ? text.length - text.indexOf(".") : 0);
  const whole = (text: string): number => Number(text.replace(".", ""));
  const isAlike = kwh.length < 15 && decimals(vt) === decimals(kwh) && decimals(nt) === decimals(kwh);
  return isAlike ? whole(vt) + whole(nt) === whole(kwh) : new Exact(vt).plus(nt).eq(kwh);
}

function checkReading(reading: MeterReading): void {
  const { from, to, kwh, vt, nt } = reading;
  checkSigns(reading);
  if ((vt === undefined) !== (nt === undefined))
    throw missing(vt === undefined ? "vt" : "nt", message("bands-go-together"));
  if (kwh && vt && nt && !addsUp(vt, nt, kwh))
    throw new UrsoError("cannot-rate", message("bands-do-not-add-up", { kwh }));
  const monthly = (["peak", "peakFedIn", "kvarh"] as const).find((name) => reading[name] !== undefined);
  if (monthly && from.slice(0, 7) !== to.slice(0, 7)) {
    throw new UrsoError("cannot-rate", message("monthly-quantity", { input: monthly, days: { from, to } }));
  }
}

/** Refuses a request that no tariff could make sense of. */
export function checkRequest(request: RatingRequest, terms: Terms[]): void {
  if (request.to < request.from)
    throw new UrsoError("cannot-rate", message("period-reversed", { from: request.from, to: request.to }));
  checkSigns(request);
  checkTransformer(request);
  request.readings.forEach(checkReading);
  let uncovered = request.from;
  for (const { period } of terms) {
    if (period.from <= uncovered && period.to >= request.to) return;
    if (period.from <= uncovered && period.to >= uncovered) uncovered = addDays(period.to, 1);
  }
  throw new UrsoError("not-in-force", message("no-price-on-day", { on: uncovered }));
}

/** Says what the bill may be missing, and refuses it where it rests on prices that may be out of date. */
export function checkCharges(charges: Charge[], rating: Rating): void {
  const { spans, request, notes } = rating;
  for (const { price, description } of charges) {
    if (!price.needsReview && !price.review) continue;
    const figure = formula`${description}: ${price.value} ${price.unit}`;
    if (price.needsReview && price.source)
      notes.warn(message("read-with-doubt", { figure, document: price.decision, source: price.source }));
    if (price.review) notes.assume(message("changed-by-analyst", { figure, review: price.review }));
  }
  for (const span of spans) {
    const { terms, tariff, period, prices } = span;
    for (const warning of terms.warnings) notes.warn(warning);
    checkUnread(span, rating);
    const has = (component: Component): boolean => prices.some((price) => price.component === component);
    const isMetered =
      tariff && (has("distribution") || has("losses") || (terms.activity === "supply" && !isFor(tariff, "unmetered")));
    for (const component of isMetered ? (["distribution", "losses", "supply"] as const) : []) {
      if (
        !has(component) &&
        rulesOn(component, null, span).every(({ charges }) => charges.length === 0) &&
        terms.prices.some((price) => price.component === component)
      )
        notes.warn(message("charge-unpriced", { component, tariff: tariff?.code ?? "" }));
    }
    checkWaivers(span, rating);

    const isStale = charges.some(
      ({ price, from, to }) => terms.superseded.includes(price.decision) && from <= period.to && to >= period.from,
    );
    if (!isStale) continue;
    const gap = message("prices-may-be-stale", { numbers: terms.missing.map(({ number }) => number), days: period });
    if (!request.allowGaps) throw new UrsoError("cannot-rate", message("gap-refused", { gap }));
    notes.warn(formula`${gap}.`);
  }
}
