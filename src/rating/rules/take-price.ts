import { UrsoError } from "../../../base/errors.ts";
import type { ChargeName, Component } from "../../../base/kinds.ts";
import { message } from "../../../base/message.ts";
import { closed, overlap } from "../../../base/period.ts";
import { serves } from "../../../base/select.ts";
import { basisOf, convert, currencyOf, kiloBasisOf } from "../../../base/unit.ts";
import type { EffectOf } from "../../../schemas/composed.ts";
import type { Price } from "../../../schemas/price.ts";
import type { Composed } from "../../../schemas/rule.ts";
import type { Rating, Span } from "../context.ts";
import { cite } from "../context.ts";

// Rules that put another price in a tariff's place. Their factor is applied with the other scales.

type Taking = Composed & { effect: EffectOf<"take-price"> };

const bandOf = ({ part }: Composed): Price["band"] => (part === "VT" || part === "NT" ? part : null);

function takenFor(charge: ChargeName, own: Price[], rule: Taking, span: Span, { request, currency }: Rating): Price[] {
  const { price: printed, tariff, band, rkMonths } = rule.effect;
  if (printed) {
    const [like] = own.filter(
      ({ unit }) => kiloBasisOf(unit) === kiloBasisOf(printed.unit) || basisOf(printed.unit) === "month",
    );
    const [unit, { source, needsReview, review }] = [`${currency}/${basisOf(printed.unit)}` as const, rule];
    const value = convert(printed.value, printed.unit, unit).toSignificantDigits(10).toString();
    const blank = like ?? (charge.endsWith("exceedance") ? span.prices[0] : undefined);
    const bands = new Set(bandOf(rule) ? [bandOf(rule)] : own.length > 0 ? own.map((price) => price.band) : [null]);
    return [...bands].flatMap((each) =>
      blank
        ? {
            ...blank,
            component: charge as Component,
            band: each,
            breakers: [],
            consumption: null,
            reservationMonths: null,
            value: unit === printed.unit ? printed.value : value,
            unit,
            source,
            needsReview,
            review,
          }
        : [],
    );
  }
  const lent = (tariff ? span.terms.prices.filter((price) => serves(price, tariff)) : span.prices).filter(
    (price) =>
      price.component === (charge === "feed-in-capacity" && rkMonths ? "capacity" : charge) &&
      currencyOf(price.unit) === currency &&
      overlap(closed(price), span.period) &&
      (!tariff || price.variant === null || price.variant === request.variant) &&
      (!band || price.band === band) &&
      (!bandOf(rule) || band || price.band === null || price.band === bandOf(rule)) &&
      (!rkMonths || price.reservationMonths === rkMonths),
  );
  if (lent.length === 0 && own.length > 0 && !rkMonths)
    throw new UrsoError("cannot-rate", message("no-price-to-take", { rule, clause: cite(rule) }));
  return lent.map((price) => ({
    ...price,
    component: charge as Component,
    ...((band || bandOf(rule)) && { band: bandOf(rule) }),
    ...(rkMonths && { reservationMonths: null }),
  }));
}

export function withTakenPrices(span: Span, rating: Rating): Span {
  let { prices } = span;
  // The narrowest rule comes first, and so must be applied last.
  for (const rule of span.rules
    .filter((each): each is Taking => each.kind === "composed" && each.effect.does === "take-price")
    .reverse())
    for (const charge of rule.charges) {
      const own = prices.filter(
        (price) => price.component === charge && (!bandOf(rule) || price.band === bandOf(rule)),
      );
      const taken =
        bandOf(rule) && own.length === 0 && prices.some(({ component }) => component === charge)
          ? []
          : takenFor(charge, own, rule, span, rating);
      if (
        taken.every(
          (price) => own.length > 0 && own.every(({ value, unit }) => value === price.value && unit === price.unit),
        )
      )
        continue;
      rating.notes.assume(message("rule-applied", { rule, clause: cite(rule) }));
      prices = [...prices.filter((price) => !own.includes(price)), ...taken];
    }
  return prices === span.prices ? span : { ...span, prices };
}
