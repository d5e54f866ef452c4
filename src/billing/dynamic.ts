import { BLANK_PRICE } from "../../base/blank-price.ts";
import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { sameCode } from "../../base/identity.ts";
import { formula, message } from "../../base/message.ts";
import { overlap, type Period } from "../../base/period.ts";
import { rulesOf } from "../../base/select.ts";
import { eurosPerMwh } from "../../base/unit.ts";

import type { Price } from "../../schemas/price.ts";
import type { Terms } from "../../schemas/terms.ts";
import { describeInstant, startOf } from "../meter/clock.ts";
import type { Load, Profile, SpotPrices } from "../meter/load.ts";
import type { Notes } from "../rating/context.ts";

const QUARTER = 15;
/** Enough that the mean times any energy gives the cent of the intervals' sum. */
const MEAN_DECIMALS = 10;

/** In EUR/MWh. An hour's energy is spread evenly over its quarters. */
function weightedMean({ start, step, active }: Profile, { name, byQuarter }: SpotPrices, { from, to }: Period): Exact {
  let [cost, energy] = [new Exact(0), new Exact(0)];
  for (let instant = startOf(from), end = startOf(to, 1); instant < end; instant += QUARTER) {
    const [used = 0, price] = [active.values[Math.floor((instant - start) / step)], byQuarter.get(instant)];
    if (price === undefined)
      throw new UrsoError("cannot-rate", message("no-spot-price", { name, time: describeInstant(instant) }));
    [cost, energy] = [cost.plus(new Exact(price).times(used)), energy.plus(used)];
  }
  return energy.isZero() ? energy : cost.div(energy);
}

/** Puts the period's mean price in the place of a dynamic tariff's rule. Without the files, rating refuses the rule. */
export function withSpotPrices(
  terms: Terms[],
  period: Period,
  tariff: string | undefined,
  load: Load | undefined,
  notes: Notes,
): Terms[] {
  const [profile, spot] = [load?.content, load?.spot];
  if (!spot || !profile || Array.isArray(profile)) return terms;
  return terms.map((each) => {
    const code = each.tariffs.find((known) => sameCode(known.code, tariff ?? ""))?.code ?? "";
    const rules = rulesOf(each.rules, "dynamic-price").filter(({ tariffs }) => tariffs.includes(code));
    const [days, stating] = [overlap(each.period, period), rules.find(({ markup }) => markup) ?? rules[0]];
    if (!days || !stating) return each;
    const [mean, { markup }, cap] = [weightedMean(profile, spot, days), stating, rules.find((rule) => rule.cap)?.cap];
    const whole = mean.plus(markup ? eurosPerMwh(markup) : 0);
    const isCapped = cap && whole.gt(eurosPerMwh(cap));
    notes.assume(
      message("spot-mean", {
        name: spot.name,
        mean: mean.toFixed(4),
        markup: markup ? formula`${markup.value} ${markup.unit}` : null,
        cap: isCapped ? formula`${cap.value} ${cap.unit}` : null,
      }),
    );
    if (!markup) notes.warn(message("no-markup-read", { tariff: code }));
    for (const note of spot.notes) notes.assume(note);
    const price: Price = {
      ...BLANK_PRICE,
      tariffs: [code],
      component: "supply",
      unit: "EUR/MWh",
      source: stating.source,
      needsReview: rules.some(({ needsReview }) => needsReview),
      value: (isCapped ? eurosPerMwh(cap) : whole.toDecimalPlaces(MEAN_DECIMALS)).toString(),
    };
    const others = each.prices.filter(({ component, tariffs }) => component !== "supply" || !tariffs.includes(code));
    return {
      ...each,
      prices: [...others, price],
      rules: each.rules.filter((rule) => !rules.some((own) => own === rule)),
    };
  });
}
