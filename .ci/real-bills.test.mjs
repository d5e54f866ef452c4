import { join } from "node:path";
import { test } from "vitest";
import { storeOf } from "../test/support/project.mjs";
import { expectBill, RARE_BILLS } from "../test/support/rare-bills.mjs";

const store = await storeOf(join(process.env.REAL_DOCUMENTS, "decisions/text"));

/** The real document that each specimen stands for, and the prices that it prints. */
const REAL = {
  list: {
    decision: "0217/2025/E",
    prices: {
      rk12: "4.6862",
      rk3: "5.5132",
      rk1: "6.3402",
      x2: "0.010394",
      seasonalRk: "0.1826",
      seasonal: "0.029511",
      reserveRk12: "0.7029",
      ampere: "0.2202",
      mrkExcess: "99.5818",
      kvarh: "0.0166",
      unmetered: "1.3277",
      d1: "1.3206",
      d1Energy: "0.040024",
      d2: "4.5807",
      d2Energy: "0.014157",
      d3Ampere: "0.1254",
    },
  },
  decision: {
    decision: "0118/2022/E",
    prices: {
      ampere: "0.1186",
      excess: "1.90430",
      c2: "0.05323",
      c3: "0.03791",
      c3Ampere: "0.3853",
      kvarh: "0.0395007",
    },
  },
  bands: { decision: "0135/2009/E", prices: { low25: "2.6555", low100: "7.9665", high25: "26.5551" } },
  supply: { decision: "0003/2021/E", prices: { single: "0.0553589", vt: "0.0658307", nt: "0.0448871" } },
};

test.each(Object.entries(RARE_BILLS))("%s", (_, bill) => expectBill(store, REAL[bill.on], bill));

const march2018 = (totals) => [{ month: "2018-03", kwh: 1000, ...totals }];

test.each([
  [{ breaker: "3x25", production: { mrk: 10 }, readings: march2018({ peakFedIn: 12 }) }, { "mrk-exceedance": 59.04 }],
  [
    { breaker: "3x25", production: { hasContract: false }, readings: march2018({ peakFedIn: 8 }) },
    { "mrk-exceedance": 236.16 },
  ],
  [{ missingBreaker: { fuse: "3x40" }, readings: march2018() }, { capacity: 16.05 }],
  [{ mrk: 20, phases: 3, readings: march2018() }, { capacity: 8.15 }],
  [{ breaker: "3x25", highestPeak: 12, readings: march2018({ peak: 14 }) }, { "mrk-exceedance": 59.04 }],
  [
    { breaker: "3x25", fees: [{ name: "Reading", amount: 3, per: "month" }], readings: march2018() },
    { "agreed-fee": 3 },
  ],
])("the decision of 2018 bills %j", (point, amounts) =>
  expectBill(store, { decision: "0097/2018/E" }, { point: { tariff: "C2", ...point }, amounts: () => amounts }),
);
