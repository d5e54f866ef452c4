import { sum } from "../../base/exact.ts";
import { message } from "../../base/message.ts";
import { monthsOf } from "../../base/period.ts";
import type { Bill } from "../../schemas/bill.ts";
import type { RatingRequest } from "../../schemas/inputs.ts";
import type { Terms } from "../../schemas/terms.ts";
import { capacityCharges } from "./capacity.ts";
import { checkCharges, checkRequest } from "./checks.ts";
import { Notes, type Rating } from "./context.ts";
import { energyCharges } from "./energy.ts";
import { exceedanceCharges } from "./exceedance.ts";
import { fixedCharges } from "./fixed.ts";
import { checkRk } from "./limits.ts";
import { type Charge, lineOf } from "./line.ts";
import { powerFactorCharges } from "./power-factor.ts";
import { reactiveCharges } from "./reactive.ts";
import { withBounds, withMonthsJoined } from "./rules/bounds.ts";
import { checkRequirements } from "./rules/quantity.ts";
import { currencyFor, spansOf } from "./spans.ts";

function monthlyCharges(rating: Rating): Charge[] {
  const { request, spans, notes } = rating;
  return monthsOf(request).flatMap((month) => {
    const span = spans.findLast(({ period }) => period.from <= month.to);
    if (!span) return [];
    const charges = [...exceedanceCharges(month, span, rating), ...powerFactorCharges(month, span, rating)];
    if (charges.length > 0 && span.period.from > month.from) notes.assume(message("month-follows-last-day"));
    return charges;
  });
}

export function ratingOf(terms: Terms[], request: RatingRequest): Rating {
  checkRequest(request, terms);
  const rating: Rating = { request, currency: currencyFor(terms, request), notes: new Notes(), spans: [] };
  return { ...rating, spans: spansOf(terms, rating) };
}

/** Bills one offtake point. `terms` are in the order of their days, and must cover the request's period. */
export function rateTerms(terms: Terms[], request: RatingRequest): Bill {
  const rating = ratingOf(terms, request);
  const { spans, notes, currency } = rating;
  for (const span of spans) {
    checkRk(span, rating);
    checkRequirements(span, rating);
  }
  const charges = [fixedCharges, capacityCharges, energyCharges, monthlyCharges, reactiveCharges].flatMap((charge) =>
    charge(rating),
  );
  checkCharges(charges, rating);
  const lines = withMonthsJoined(withBounds(charges)).map(lineOf);
  return {
    tariff: spans[0]?.tariff?.code ?? null,
    from: request.from,
    to: request.to,
    decisions: [...new Set(spans.flatMap((span) => span.terms.documents))],
    currency,
    lines,
    total: sum(lines.map(({ amount }) => amount)).toFixed(2),
    assumptions: notes.assumptions,
    warnings: notes.warnings,
    notIncluded: [message("taxes-not-included")],
  };
}
