import { Exact } from "../../base/exact.ts";
import { message } from "../../base/message.ts";
import { basisOf, scaleOf } from "../../base/unit.ts";
import type { Price } from "../../schemas/price.ts";
import { cite, pricesOf, type Rating, ruleOf, runsOf, type Span, theOnly } from "./context.ts";
import { isExempt } from "./exemptions.ts";
import { type Charge, chargeFor, nameOf } from "./line.ts";
import { Adjustment } from "./rules/adjustment.ts";
import { adjusted } from "./rules/amount.ts";
import type { Share } from "./rules/quantity.ts";
import { billedQuantity } from "./rules/quantity.ts";
import { isWaived } from "./rules/waive.ts";
import { usedIn } from "./usage.ts";
import { waivedEnergy } from "./waivers.ts";

type Direction = "supplied" | "drawn";

function choose(span: Span, rating: Rating): { price: Price; way: Direction; adjustment: Adjustment }[] {
  const { request, notes } = rating;
  const has = (name: "kvarh" | "kvarhSupplied"): boolean =>
    request.readings.some((reading) => Number(reading[name] ?? 0) > 0);
  if (!has("kvarh") && !has("kvarhSupplied")) return [];
  const price = theOnly(pricesOf(span, "reactive"));
  if (!price && has("kvarhSupplied")) notes.assume(message("no-reactive-price"));
  if (!price || isExempt("reactive", span, rating)) return [];
  const rule = ruleOf(span, "reactive-directions");
  if (!rule) notes.assume(message("reactive-supplied-by-default"));
  if (rule?.drawn && has("kvarh")) {
    notes.assume(
      request.reactiveSuppliedOnly
        ? message("drawn-left-out", { clause: cite(rule) })
        : message("drawn-billed", { clause: cite(rule) }),
    );
  }
  const directions: [Direction, boolean | undefined][] = [
    ["supplied", (rule?.supplied ?? true) && has("kvarhSupplied")],
    ["drawn", rule?.drawn && has("kvarh") && !request.reactiveSuppliedOnly],
  ];
  return directions
    .filter(([, isBilled]) => isBilled)
    .map(([way]) => ({ price, way, adjustment: new Adjustment("reactive", way, span, rating) }))
    .filter(({ adjustment }) => !isWaived(adjustment));
}

/** The price per kVArh, in the directions that the document names. */
export function reactiveCharges(rating: Rating): Charge[] {
  return runsOf(rating.spans, (span) => choose(span, rating)).flatMap(
    ({ choice: { price, way, adjustment }, period }) => {
      const name = way === "drawn" ? "kvarh" : "kvarhSupplied";
      const metered = usedIn(period, name, rating);
      if (!metered) return [];
      const share: Share = (rule) => adjustment.shareOf(rule, period);
      const due = Exact.max(0, metered.minus(waivedEnergy("reactive", name, period, adjustment.span, rating)));
      const size = billedQuantity([name], due, adjustment, share);
      const line = chargeFor(price, period, size.div(scaleOf(price.unit)), basisOf(price.unit));
      return adjusted(
        { ...line, description: nameOf("reactive", message("direction", { way })) },
        { size, basis: "kVArh", share },
        adjustment,
      );
    },
  );
}
