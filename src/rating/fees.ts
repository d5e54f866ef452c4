import { Exact } from "../../base/exact.ts";
import { formula, verbatim } from "../../base/message.ts";
import { overlap } from "../../base/period.ts";
import type { Rating } from "./context.ts";
import { spansIn } from "./context.ts";
import type { Charge } from "./line.ts";
import { nameOf, shown } from "./line.ts";
import { monthsIn } from "./proration.ts";

/** What was agreed with the operator beside the tariffs. A monthly fee is prorated as the monthly payments are. */
export function feeCharges(rating: Rating): Charge[] {
  const { request, whole, currency, spans } = rating;
  return (request.fees ?? []).flatMap(
    ({ name, amount, per, from = whole.from, to = per === "once" ? from : whole.to }): Charge[] => {
      const days = overlap({ from, to: per === "once" ? from : to }, whole);
      const span = days && (spansIn(spans, days)[0] ?? spans[0]);
      if (!days || !span) return [];
      const { count, working } =
        per === "once" ? { count: new Exact(1), working: formula`1` } : monthsIn(days, span, rating);
      const unit = per === "once" ? currency : `${currency}/month`;
      return [
        {
          component: "agreed-fee",
          description: nameOf("agreed-fee", verbatim(name)),
          ...days,
          quantity: shown(count),
          quantityUnit: per === "once" ? "" : "months",
          price: { value: amount, unit, decision: "", source: null, needsReview: false },
          arithmetic: formula`${amount} ${unit} × ${working}`,
          exact: count.times(amount),
        },
      ];
    },
  );
}
