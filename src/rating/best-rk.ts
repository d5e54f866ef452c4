import { Exact } from "../../base/exact.ts";
import { kiloBasisOf } from "../../base/unit.ts";
import type { Bill } from "../../schemas/bill.ts";
import type { RatingRequest } from "../../schemas/inputs.ts";
import type { Terms } from "../../schemas/terms.ts";
import { leastRkOf, mrkOf } from "./limits.ts";
import { rateTerms, ratingOf } from "./rate.ts";

export interface RkChoice {
  rk: number;
  rkMonths: 12 | 3 | 1 | null;
  bill: Bill;
}

/** Rounding to the cent can move the least total a few kW off a corner. */
const NEIGHBOURS = [-2, -1, 1, 2];

/**
 * The cheapest whole RK and its type, one for the whole period; null where the tariff has no price per kW or MRK is
 * not known. The total is linear in RK between the monthly peaks, so only they and the limits need trying.
 */
export function bestRk(terms: Terms[], request: RatingRequest): RkChoice | null {
  const rating = ratingOf(terms, request);
  const perKw = rating.spans.map(({ prices }) =>
    prices.filter(({ component, unit }) => component === "capacity" && kiloBasisOf(unit) === "kW/month"),
  );
  const mrks = rating.spans.flatMap((span) => mrkOf(span, rating) ?? []);
  if (perKw.some((prices) => prices.length === 0) || mrks.length === 0) return null;
  const most = Exact.min(...mrks)
    .floor()
    .toNumber();
  const least = Exact.max(
    1,
    ...rating.spans.map((span, index) => leastRkOf(span, mrks[index] ?? new Exact(most))?.kw ?? 0),
  )
    .ceil()
    .toNumber();
  const peaks = request.readings.flatMap(({ peak }) =>
    peak ? [Math.floor(Number(peak)), Math.ceil(Number(peak))] : [],
  );
  const types = [...new Set(perKw[0]?.map(({ reservationMonths }) => reservationMonths))];
  const cheapest = (rks: number[], among: RkChoice["rkMonths"][]): RkChoice | undefined =>
    [...new Set(rks)]
      .filter((rk) => rk >= least && rk <= most)
      .flatMap((rk) =>
        among.map((rkMonths) => ({
          rk,
          rkMonths,
          bill: rateTerms(terms, { ...request, rk: String(rk), rkMonths: rkMonths ?? undefined }),
        })),
      )
      .sort((a, b) => new Exact(a.bill.total).cmp(b.bill.total) || a.rk - b.rk)[0];
  const corner = cheapest([least, most - 1, most, ...peaks], types);
  return (corner && cheapest([corner.rk, ...NEIGHBOURS.map((step) => corner.rk + step)], [corner.rkMonths])) ?? null;
}
