import { message } from "../../base/message.ts";
import { basisOf, scaleOf } from "../../base/unit.ts";
import type { Price } from "../../schemas/price.ts";
import { cite, pricesOf, type Rating, ruleOf, runsOf, type Span, theOnly } from "./context.ts";
import { isExempt } from "./exemptions.ts";
import { type Charge, chargeFor, nameOf } from "./line.ts";
import { usedIn } from "./usage.ts";

type Direction = "supplied" | "drawn";

function choose(span: Span, rating: Rating): { price: Price; way: Direction }[] {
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
  return directions.filter(([, isBilled]) => isBilled).map(([way]) => ({ price, way }));
}

/** The price per kVArh, in the directions that the document names. */
export function reactiveCharges(rating: Rating): Charge[] {
  return runsOf(rating.spans, (span) => choose(span, rating)).flatMap(({ choice: { price, way }, period }) => {
    const kvarh = usedIn(period, way === "drawn" ? "kvarh" : "kvarhSupplied", rating);
    return kvarh
      ? {
          ...chargeFor(price, period, kvarh.div(scaleOf(price.unit)), basisOf(price.unit)),
          description: nameOf("reactive", message("direction", { way })),
        }
      : [];
  });
}
