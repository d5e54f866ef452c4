import type { Price } from "../../schemas/price.ts";
import { basisOf, scaleOf } from "../../schemas/unit.ts";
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
  if (!price && has("kvarhSupplied")) notes.assume("The tariff has no price for supplied reactive energy.");
  if (!price || isExempt("reactive", span, rating)) return [];
  const rule = ruleOf(span, "reactive-directions");
  if (!rule)
    notes.assume("The price per kVArh is billed for supplied energy only, as no sentence on its direction was found.");
  if (rule?.drawn && has("kvarh")) {
    notes.assume(
      request.reactiveSuppliedOnly
        ? `Drawn reactive energy is left out on request, though ${cite(rule)} names it.`
        : `Each metered kVArh drawn is billed, as ${cite(rule)} says. No invoice has confirmed that reading; --reactive-supplied-only leaves it out.`,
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
          description: nameOf("reactive", way),
        }
      : [];
  });
}
