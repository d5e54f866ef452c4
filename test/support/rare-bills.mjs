import { expect } from "vitest";
import { Exact } from "../../base/exact.ts";
import { amountsOf } from "./bills.mjs";

// Bills for rare situations, worked from the clauses' wording. `p` holds the prices that a document prints.

const times = (...factors) => factors.reduce((product, each) => product.times(each), new Exact(1)).toDecimalPlaces(2);
const monthly = (year, each) =>
  Array.from({ length: 12 }, (_, at) => ({ month: `${year}-${String(at + 1).padStart(2, "0")}`, ...each(at) }));

const X2 = { tariff: "X2", rk: 400, rkMonths: 12, mrk: 600 };
const march = (totals, year = 2025) => [{ month: `${year}-03`, kwh: 1000, ...totals }];
const MARCH = { from: "2025-03-01", to: "2025-03-31" };
const DECEMBER = { from: "2025-12-01", to: "2025-12-31" };
const FEEDS_IN = { tariff: "X2", variant: "feed-in", readings: march({ kwh: 0 }) };
const REACTIVE = { ...X2, readings: march({ kwh: 100_000, peak: 300, kvarh: 36_000, kvarhSupplied: 1000 }) };
const traction = (name, peak, more) => ({ name, mrk: 500, readings: march({ peak }), ...more });
const C2 = { tariff: "C2", breaker: "3x25" };

/** Each has its document, the point, and what is expected: `amounts`, `settled` amounts, a `warning` or a `refusal`. */
export const RARE_BILLS = {
  "a trial month pays the monthly price on its peak": {
    on: "list",
    point: { ...X2, trialOperation: true, readings: march({ peak: 450 }) },
    amounts: (p) => ({ capacity: times(450, p.rk1), "rk-exceedance": undefined }),
  },
  "a trial month pays for at least half of MRK": {
    on: "list",
    point: { ...X2, trialOperation: true, readings: march({ peak: 100 }) },
    amounts: (p) => ({ capacity: times(300, p.rk1) }),
  },
  "a trial month's RK is at least the last one billed": {
    on: "list",
    point: { ...X2, trialOperation: true, earlierRk: 480, readings: march({ peak: 450 }) },
    amounts: (p) => ({ capacity: times(480, p.rk1) }),
  },
  "a trial's RK never falls, and the earlier RK and its type come back after it": {
    on: "list",
    point: {
      ...X2,
      contract: [
        { from: "2025-02-01", trialOperation: true },
        { from: "2025-05-01", trialOperation: false },
      ],
      readings: [350, 320, 500, 420, 390].map((peak, at) => ({ month: `2025-0${at + 1}`, kwh: 1000, peak })),
    },
    amounts: (p) => ({
      capacity: [
        times(400, p.rk12),
        times(400, p.rk1),
        times(500, p.rk1),
        times(500, p.rk1),
        times(400, p.rk12),
      ].reduce((a, b) => a.plus(b)),
    }),
  },
  "an RK stays until it is set anew": {
    on: "list",
    point: {
      ...X2,
      contract: [{ from: "2025-02-01", rk: 350, rkMonths: 3 }],
      readings: [{ month: "2025-06", kwh: 1 }],
    },
    amounts: (p) => ({ capacity: times(350, p.rk3) }),
  },
  "in an emergency the peak at the monthly price takes the place of exceedance": {
    on: "list",
    point: { ...X2, waivers: [{ reason: "emergency", ...MARCH }], readings: march({ peak: 650 }) },
    amounts: (p) => ({ capacity: times(650, p.rk1), "rk-exceedance": undefined, "mrk-exceedance": undefined }),
  },
  "an even year on the seasonal tariff is billed again, on each peak or half of MRK": {
    on: "list",
    point: {
      tariff: "X2-S",
      rk: 400,
      mrk: 600,
      readings: monthly(2025, (at) => ({ kwh: 10_000, peak: at < 6 ? 200 : 350 })),
    },
    days: DECEMBER,
    settled: (p) => ({
      capacity: times(300, 6, p.rk1)
        .plus(times(350, 6, p.rk1))
        .minus(times(400, 12, p.seasonalRk)),
      distribution: times(120_000, p.x2).minus(times(120_000, p.seasonal)),
    }),
  },
  "a seasonal year is left as it was billed": {
    on: "list",
    point: {
      tariff: "X2-S",
      rk: 400,
      mrk: 600,
      readings: monthly(2025, (at) => ({ kwh: at < 7 ? 8000 : 2800, peak: 200 })),
    },
    days: DECEMBER,
    settled: () => ({}),
  },
  "a charging station's use is held against the year's mean RK": {
    on: "list",
    // 384,000 kWh / (150 kW × 8,760 h) = 0.292; on the first RK alone it would pass.
    point: {
      tariff: "X2-N",
      rk: 100,
      mrk: 200,
      contract: [{ from: "2025-07-01", rk: 200 }],
      readings: monthly(2025, () => ({ kwh: 32_000 })),
    },
    days: DECEMBER,
    settled: (p) => ({
      capacity: times(600, p.rk1).plus(times(1200, p.rk1)).minus(times(600, p.rk12)).minus(times(1200, p.rk12)),
    }),
  },
  "a new station's first days count in its first test": {
    on: "list",
    // 276,000 kWh pass over 365 days (0.315), and fail over 396 (0.290).
    point: {
      tariff: "X2-N",
      rk: 100,
      mrk: 200,
      openedOn: "2024-12-01",
      readings: [{ month: "2024-12", kwh: 0 }, ...monthly(2025, () => ({ kwh: 23_000 }))],
    },
    days: DECEMBER,
    settled: (p) => ({ capacity: times(1200, p.rk1).minus(times(1200, p.rk12)) }),
  },
  "linked traction points pay on their joint peak, and no RK exceedance": {
    on: "list",
    point: {
      tariff: "X2",
      readings: [{ month: "2025-03", peak: 700 }],
      linked: [traction("A", 450), traction("B", 400)],
    },
    amounts: (p) => ({
      capacity: times(700, p.rk12),
      "rk-exceedance": undefined,
      distribution: times(1000, p.x2).times(2),
    }),
  },
  "linked points pay for at least half of their MRKs, and one wrongly included for its whole MRK": {
    on: "list",
    point: {
      tariff: "X2",
      readings: [{ month: "2025-03", peak: 300 }],
      linked: [
        traction("A", 200),
        traction("B", 200),
        traction("C", 50, { mrk: 80, rkMonths: 12, wronglyIncluded: true }),
      ],
    },
    amounts: (p) => ({ capacity: times(500, p.rk12).plus(times(80, p.rk12)) }),
  },
  "a small hydro plant pays no access": {
    on: "list",
    point: { ...X2, production: { mrk: 900, installedKw: 900, plant: "hydro" }, readings: march() },
    amounts: () => ({ capacity: undefined, "feed-in-capacity": undefined }),
  },
  "a hydro plant above 1 MW does": {
    on: "list",
    point: { ...X2, production: { mrk: 3000, installedKw: 3000, plant: "hydro" }, readings: march() },
    amounts: (p) => ({ capacity: undefined, "feed-in-capacity": times(600, p.rk12) }),
  },
  "ancillary plant pays access only for a month that was not confirmed": {
    on: "list",
    point: {
      ...X2,
      production: { mrk: 500, plant: "ancillary-plant", confirmedMonths: ["2025-03"] },
      readings: [...march(), { month: "2025-04", kwh: 1 }],
    },
    amounts: (p) => ({ capacity: times(400, p.rk12) }),
  },
  "with no contract, feed-in RK is a fifth of the installed power": {
    on: "list",
    point: { ...FEEDS_IN, production: { installedKw: 750, hasContract: false } },
    amounts: (p) => ({ "feed-in-capacity": times(150, p.rk12) }),
  },
  "a customer who also produces pays for each kW fed in above that MRK": {
    on: "list",
    point: { ...X2, production: { mrk: 100 }, readings: march({ peak: 300, peakFedIn: 112.5 }) },
    amounts: (p) => ({ capacity: times(400, p.rk12), "mrk-exceedance": times(12.5, p.mrkExcess) }),
  },
  "broken compensation frees the reactive energy of its days, and not the surcharge": {
    on: "list",
    point: {
      ...REACTIVE,
      waivers: [
        { reason: "broken-compensation", from: "2025-03-05", to: "2025-03-14", kvarh: 20_000, kvarhSupplied: 400 },
      ],
    },
    amounts: (p) => ({ reactive: times(16_000, p.kvarh).plus(times(600, p.kvarh)) }),
    has: "power-factor",
  },
  "compensation that is being rebuilt frees the surcharge": {
    on: "list",
    point: { ...REACTIVE, waivers: [{ reason: "rebuilt-compensation", ...MARCH }] },
    amounts: () => ({ "power-factor": undefined }),
  },
  "idle compensation is taken off before the power factor is found": {
    on: "list",
    // (36,000 − 10 kVAr × 240 h) / 100,000 = 0.336
    point: { ...REACTIVE, waivers: [{ reason: "reconstruction", from: "2025-03-01", to: "2025-03-10", idleKvar: 10 }] },
    amounts: () => ({ "power-factor": undefined }),
  },
  "an RK in amperes is priced by amperes": {
    on: "list",
    point: { tariff: "C2-X3", breaker: "3x100", rkAmps: 60, readings: march() },
    amounts: (p) => ({ capacity: times(60, 3, p.ampere) }),
  },
  "a second feeder has its own RK and price": {
    on: "list",
    point: {
      ...X2,
      readings: march(),
      connections: [{ name: "Reserve", variant: "above-standard", rk: 300, mrk: 400, readings: march({ kwh: 0 }) }],
    },
    amounts: (p) => ({ capacity: times(400, p.rk12).plus(times(300, p.reserveRk12)) }),
  },
  "a point fed at two voltages pays at each": {
    on: "list",
    point: {
      ...X2,
      readings: march(),
      connections: [{ name: "NN", tariff: "C2-X3", breaker: "3x40", readings: march() }],
    },
    amounts: (p) => ({ capacity: times(400, p.rk12).plus(times(120, p.ampere)) }),
  },
  "a fifth temporary connection is a warning": {
    on: "list",
    point: {
      tariff: "C11",
      earlierConnections: [1, 2, 3, 4].map((month) => ({ from: `2025-0${month}-01`, to: `2025-0${month}-05` })),
      readings: [{ from: "2025-06-01", to: "2025-06-10", kwh: 100 }],
    },
    warning: /connection/,
  },
  "an unmetered point in rare use has no limit of power": {
    on: "list",
    point: { tariff: "C9", watts: 3000, use: ["rare-use"] },
    days: MARCH,
    amounts: (p) => ({ fixed: times(p.unmetered) }),
  },
  "an unmetered point in steady use has": {
    on: "list",
    point: { tariff: "C9", watts: 3000 },
    days: MARCH,
    refusal: /1,?000 W/,
  },
  "from July a home with a charger may not be on D2": {
    on: "list",
    point: { tariff: "D2", use: ["charging"], readings: [{ month: "2025-07", kwh: 300 }] },
    refusal: /D3/,
  },
  "until then it may": {
    on: "list",
    point: { tariff: "D2", use: ["storage"], readings: march({ kwh: 300 }) },
    amounts: (p) => ({ fixed: times(p.d2) }),
  },
  "a producer on D2 is moved to D3 in July": {
    on: "list",
    point: {
      tariff: "D2",
      breaker: "3x25",
      production: { mrk: 5 },
      readings: [6, 7].map((month) => ({ month: `2025-0${month}`, kwh: 300 })),
    },
    amounts: (p) => ({ fixed: times(p.d2), capacity: times(75, p.d3Ampere) }),
  },
  "with no known breaker, the meter set's current counts": {
    on: "list",
    point: { tariff: "C2-X3", missingBreaker: { meterSet: "3x100" }, readings: march() },
    amounts: (p) => ({ capacity: times(300, p.ampere) }),
  },
  "a tariff used without right is billed again": {
    on: "list",
    point: {
      tariff: "D1",
      rebill: { tariff: "D2", from: "2025-01-01", to: "2025-03-31" },
      readings: [1, 2, 3].map((month) => ({ month: `2025-0${month}`, kwh: 100 })),
    },
    days: MARCH,
    settled: (p) => ({
      fixed: times(3, p.d2).minus(times(3, p.d1)),
      distribution: times(300, p.d2Energy).minus(times(300, p.d1Energy)),
    }),
  },
  "a block's common parts on a business tariff are told that they count as a household": {
    on: "list",
    point: { tariff: "C2-X3", breaker: "3x25", use: ["common-parts"], readings: march() },
    warning: /household/,
  },
  "feeding in with no contract costs fifteen times the price on every kW": {
    on: "decision",
    point: { ...C2, production: { hasContract: false }, readings: march({ peakFedIn: 8 }, 2022) },
    amounts: (p) => ({ "mrk-exceedance": times(15, 8, p.excess) }),
  },
  "no reactive energy is charged during ancillary services": {
    on: "decision",
    point: {
      ...C2,
      waivers: [{ reason: "ancillary-services", from: "2022-03-10", to: "2022-03-11", kvarhSupplied: 300 }],
      readings: march({ kvarhSupplied: 500 }, 2022),
    },
    amounts: (p) => ({ reactive: times(200, p.kvarh) }),
  },
  "with no breaker the next fuse counts": {
    on: "decision",
    point: { tariff: "C2", missingBreaker: { fuse: "3x80" }, readings: march({}, 2022) },
    amounts: (p) => ({ capacity: times(240, p.ampere) }),
  },
  "but at least 3x63 A": {
    on: "decision",
    point: { tariff: "C2", missingBreaker: { fuse: "3x40" }, readings: march({}, 2022) },
    amounts: (p) => ({ capacity: times(189, p.ampere) }),
  },
  "an MRK in kW is billed as amperes, rounded up": {
    on: "decision",
    // 20 kW / (√3 × 0.4 kV × 0.95) = 30.4 A
    point: { tariff: "C2", mrk: 20, phases: 3, readings: march({}, 2022) },
    amounts: (p) => ({ capacity: times(31, 3, p.ampere) }),
  },
  "with no contract, MRK is two years' highest peak": {
    on: "decision",
    point: { ...C2, highestPeak: 12, readings: march({ peak: 14 }, 2022) },
    amounts: (p) => ({ "mrk-exceedance": times(15, 2, p.excess) }),
  },
  "a wrong business tariff is billed again": {
    on: "decision",
    point: { ...C2, rebill: { tariff: "C3" }, readings: march({}, 2022) },
    settled: (p) => ({
      capacity: times(75, p.c3Ampere).minus(times(75, p.ampere)),
      distribution: times(1000, p.c3).minus(times(1000, p.c2)),
    }),
  },
  "extra metering costs what was agreed": {
    on: "decision",
    point: {
      ...C2,
      fees: [
        { name: "Profile", amount: "4,50", per: "month" },
        { name: "Reading", amount: 12, per: "once", from: "15.3.2022" },
        { name: "Later", amount: 99, per: "once", from: "2022-04-01" },
      ],
      readings: march({}, 2022),
    },
    amounts: () => ({ "agreed-fee": times("16.50") }),
  },
  "with a yearly reading even a calendar month goes by days": {
    on: "bands",
    point: {
      tariff: "Jednotarif NN",
      variant: "low",
      breaker: "3x25",
      readEvery: "year",
      readings: march({ kwh: 100 }, 2009),
    },
    amounts: (p) => ({ capacity: new Exact(p.low25).times(12 * 31).div(365) }),
  },
  "a year's consumption chooses the level": {
    on: "bands",
    point: { tariff: "Jednotarif NN", breaker: "3x25", yearlyKwh: 20_000, readings: march({}, 2009) },
    amounts: (p) => ({ capacity: times(p.high25) }),
  },
  "the meter set's current chooses the band": {
    on: "bands",
    point: {
      tariff: "Jednotarif NN",
      variant: "low",
      missingBreaker: { meterSet: "3x100" },
      readings: march({}, 2009),
    },
    amounts: (p) => ({ capacity: times(p.low100) }),
  },
  "shared garages may not have a two-band tariff": {
    on: "supply",
    point: { tariff: "DD3", use: ["shared"], readings: [{ month: "2021-03", vt: 100, nt: 100 }] },
    refusal: /DD1/,
  },
  "a supplier bills a wrong tariff again": {
    on: "supply",
    point: { tariff: "DD3", rebill: { tariff: "DD1" }, readings: [{ month: "2021-03", vt: 100, nt: 900 }] },
    settled: (p) => ({ supply: times(1000, p.single).minus(times(100, p.vt)).minus(times(900, p.nt)) }),
  },
};

const asText = (amounts) => Object.fromEntries(Object.entries(amounts).map(([name, each]) => [name, each?.toFixed(2)]));

/** Rates one of `RARE_BILLS` under a stored document, given as `{ decision, prices }`. */
export async function expectBill(
  store,
  { decision, prices },
  { point, days, amounts, settled, has, warning, refusal },
) {
  const rated = store.rate({ point: { decision, ...point }, ...days });
  if (refusal) return expect(rated).rejects.toThrow(refusal);
  const bill = await rated;
  const found = amountsOf(bill);
  expect(bill.warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
  for (const [name, amount] of Object.entries(asText(amounts?.(prices) ?? {}))) expect(found[name], name).toBe(amount);
  if (settled)
    expect(amountsOf({ lines: bill.lines.filter(({ settles }) => settles) })).toEqual(asText(settled(prices)));
  if (has) expect(found).toHaveProperty(has);
}
