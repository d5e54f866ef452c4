import type { MeterReading, RatingRequest } from "../../schemas/bill.ts";
import { flagOf, UrsoError } from "../../schemas/errors.ts";
import { Exact } from "../../schemas/exact.ts";
import { addDays, daysIn, describePeriod } from "../../schemas/period.ts";
import type { Component } from "../../schemas/price.ts";
import { serves } from "../../schemas/price.ts";
import { describeSource } from "../../schemas/source.ts";
import { describeCondition, isFor } from "../../schemas/tariff.ts";
import type { Terms } from "../../schemas/terms.ts";
import { cite, type Rating } from "./context.ts";
import type { Charge } from "./line.ts";
import { kwhOf } from "./usage.ts";

function checkSigns(quantities: object): void {
  for (const [name, value] of Object.entries(quantities)) {
    if (typeof value === "string" && /^-\d/.test(value))
      throw new UrsoError("cannot-rate", `${flagOf(name)} is negative: ${value}`);
  }
}

function checkReading(reading: MeterReading): void {
  const { from, to, kwh, vt, nt } = reading;
  checkSigns(reading);
  if ((vt === undefined) !== (nt === undefined))
    throw new UrsoError("missing-input", `--${vt === undefined ? "vt" : "nt"} is needed: --vt and --nt go together`);
  if (kwh && vt && nt && !new Exact(vt).plus(nt).eq(kwh))
    throw new UrsoError("cannot-rate", `--kwh ${kwh} is not the sum of --vt and --nt`);
  const monthly = (["peak", "kvarh"] as const).find((name) => reading[name] !== undefined);
  if (monthly && from.slice(0, 7) !== to.slice(0, 7)) {
    throw new UrsoError(
      "cannot-rate",
      `--${monthly} is evaluated month by month, and ${describePeriod(reading)} is more than one calendar month. Rate each month, or give --meter.`,
    );
  }
}

/** Refuses a request that no tariff could make sense of. */
export function checkRequest(request: RatingRequest, terms: Terms[]): void {
  if (request.to < request.from)
    throw new UrsoError("cannot-rate", `the period ends (${request.to}) before it starts (${request.from})`);
  checkSigns(request);
  checkSigns({ transformerLosses: request.transformer?.lossesPercent });
  request.readings.forEach(checkReading);
  let uncovered = request.from;
  for (const { period } of terms) {
    if (period.from <= uncovered && period.to >= request.to) return;
    if (period.from <= uncovered && period.to >= uncovered) uncovered = addDays(period.to, 1);
  }
  throw new UrsoError("not-in-force", `no price is in force on ${uncovered}`);
}

const MOST_QUOTED = 5;

/** Says what the bill may be missing, and refuses it where it rests on prices that may be out of date. */
export function checkCharges(charges: Charge[], { spans, request, notes }: Rating): void {
  for (const { price, description } of charges) {
    if (!price.needsReview && !price.review) continue;
    const named = `${description}: ${price.value} ${price.unit}`;
    if (price.needsReview && price.source)
      notes.warn(`${named} was read with doubt (${price.decision}, ${describeSource(price.source)}).`);
    if (price.review)
      notes.assume(
        `${named} was ${{ add: "added", confirm: "confirmed", correct: "corrected" }[price.review.action]} by an analyst: ${price.review.reason}`,
      );
  }
  for (const { terms, tariff, period, prices } of spans) {
    for (const warning of terms.warnings) notes.warn(warning);
    const unread = terms.findings.filter(
      (finding) => finding.code.startsWith("unread") && (!tariff || serves(finding, tariff.code)),
    );
    for (const { message, source } of unread.slice(0, MOST_QUOTED)) {
      notes.warn(
        `The bill may depend on an unread figure${source ? ` (${source.document}, ${describeSource(source)})` : ""}: ${message}.`,
      );
    }
    if (unread.length > MOST_QUOTED)
      notes.warn(
        `${unread.length - MOST_QUOTED} more figures were left unread; \`urso show ${terms.documents.at(-1)}\` lists them.`,
      );
    const has = (component: Component): boolean => prices.some((price) => price.component === component);
    const isMetered =
      tariff && (has("distribution") || has("losses") || (terms.activity === "supply" && !isFor(tariff, "unmetered")));
    for (const component of isMetered ? (["distribution", "losses", "supply"] as const) : []) {
      if (!has(component) && terms.prices.some((price) => price.component === component))
        notes.warn(`No price for ${component} was found for ${tariff?.code}, though other tariffs have one.`);
    }
    const longest = tariff?.conditions.find((condition) => condition.kind === "max-days");
    if (longest && daysIn(request) > longest.days)
      notes.warn(`${tariff?.code} is for at most ${longest.days} days at a time (${cite(longest)}).`);
    const ceiling = tariff?.conditions.find(
      (each) => each.kind === "yearly-kwh-below" || each.kind === "yearly-kwh-at-most",
    );
    if (ceiling && daysIn(request) <= 366 && kwhOf(request.readings).gt(ceiling.kwh))
      notes.warn(
        `${tariff?.code} is meant for ${describeCondition(ceiling)} (${cite(ceiling)}), and this period has more.`,
      );

    const isStale = charges.some(
      ({ price, from, to }) => terms.superseded.includes(price.decision) && from <= period.to && to >= period.from,
    );
    if (!isStale) continue;
    const gap = `${terms.missing.map(({ number }) => number).join(", ")} ${terms.missing.length > 1 ? "are" : "is"} not stored, and may have changed the prices for ${describePeriod(period)}`;
    if (!request.allowGaps)
      throw new UrsoError(
        "cannot-rate",
        `${gap}. Ingest what is missing, or pass --allow-gaps to bill from the older prices.`,
      );
    notes.warn(`${gap}.`);
  }
}
