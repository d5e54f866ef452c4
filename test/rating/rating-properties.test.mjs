import fc from "fast-check";
import { expect, test } from "vitest";
import { Exact, sum } from "../../base/exact.ts";
import { addDays, endOfMonth } from "../../base/period.ts";
import { rateTerms } from "../../src/library/rating.ts";
import { bestRk } from "../../src/rating/best-rk.ts";
import { amountsOf } from "../support/bills.mjs";
import { plainMeter, quarterHours } from "../support/meter.mjs";
import { fileOf, storeOf } from "../support/project.mjs";
import { randomOf } from "../support/random.mjs";

const store = await storeOf(9003, 9005);
const holds = (property, numRuns) => fc.assert(property, { seed: 20, numRuns });
const between = (min, max) => fc.integer({ min, max });

test("splitting a period at a month's end changes nothing beyond rounding", () =>
  holds(
    fc.asyncProperty(
      between(0, 150),
      between(1, 150),
      between(0, 9999),
      between(0, 9999),
      async (start, more, kwh, later) => {
        const from = addDays("2022-02-01", start);
        const [end, to] = [endOfMonth(from), addDays(endOfMonth(from), more)];
        const rate = (period) => store.rate({ decision: "9003/2022/E", tariff: "C2", breaker: "3x32", ...period });
        const whole = await rate({ from, to, kwh: kwh + later });
        const parts = [await rate({ from, to: end, kwh }), await rate({ from: addDays(end, 1), to, kwh: later })];
        return sum(parts.map(({ total }) => total))
          .minus(whole.total)
          .abs()
          .times(100)
          .lte(whole.lines.length);
      },
    ),
    100,
  ));

test("a meter file and its month's totals give one bill", () => {
  const intervals = quarterHours("2022-09-30T22:00Z", "2022-10-31T23:00Z");
  const contract = { decision: "9003/2022/E", tariff: "C3", breaker: "3x63", rk: 30 };
  return holds(
    fc.asyncProperty(fc.nat(), between(5, 60), async (seed, most) => {
      const random = randomOf(seed);
      const kws = intervals.map(() => random.decimal(0, most, 3));
      const metered = await store.rate({ ...contract, meter: fileOf(plainMeter(intervals, (_, index) => kws[index])) });
      const totals = { kwh: sum(kws).div(4).toString(), peak: Exact.max(...kws).toString() };
      expect(amountsOf(metered)).toEqual(
        amountsOf(await store.rate({ ...contract, from: "2022-10-01", to: "2022-10-31", ...totals })),
      );
    }),
    10,
  );
});

test.each([
  ["9003/2022/E", "C2", 2022, [undefined]],
  ["9005/2025/E", "X2", 2025, [12, 3, 1]],
])("the recommended RK under %s is that of a search of them all", (decision, tariff, year, types) => {
  const period = { from: `${year}-03-01`, to: `${year}-06-30` };
  const terms = store.terms({ decision, ...period });
  const month = fc.record({ tenths: between(0, 700), kvarh: between(0, 3000) });
  holds(
    fc.property(between(10, 60), fc.array(month, { minLength: 4, maxLength: 4 }), (mrk, months) => {
      const readings = months.map(({ tenths, kvarh }, index) => {
        const from = `${year}-0${index + 3}-01`;
        return { from, to: endOfMonth(from), kwh: "5000", peak: String(tenths / 10), kvarh: String(kvarh) };
      });
      const request = { tariff, mrk: String(mrk), ...period, readings };
      const least = Math.ceil(mrk / (year === 2022 ? 5 : 2));
      const totals = Array.from({ length: mrk - least + 1 }, (_, step) =>
        types.map((rkMonths) => rateTerms(terms, { ...request, rk: String(least + step), rkMonths }).total),
      );
      expect(bestRk(terms, request).bill.total).toBe(Exact.min(...totals.flat()).toFixed(2));
    }),
    30,
  );
});
