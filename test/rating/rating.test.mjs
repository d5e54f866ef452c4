import { expect, test } from "vitest";
import { billSchema } from "../../schemas/index.ts";
import { amountsOf } from "../support/bills.mjs";
import { specimen, storeOf } from "../support/project.mjs";

const store = await storeOf(9001, 9002, 9003, 9004, 9005, 9727);
const march = (decision, tariff, more = {}) => ({
  decision,
  tariff,
  from: `${decision.slice(5)}-03-01`,
  to: `${decision.slice(5)}-03-31`,
  ...more,
});

const BANDS = march("9001/2009", "Jednotarif NN", { variant: "low", breaker: "3x25", kwh: 1000 });
const C2_2018 = march("9002/2018", "C2", { breaker: "3x25", kwh: 1000 });
const C9 = march("9002/2018", "C9");
const C2 = march("9003/2022", "C2", { breaker: "3x25", kwh: 1000 });
const POOR = { ...C2, breaker: "3x63", rk: 35, peak: 30, kwh: 10_000, kvarh: 4500 };
const DD3 = march("9004/2021", "DD3", { vt: 600, nt: 400 });
const X2 = march("9005/2025", "X2", { rk: 100, rkMonths: 12, mrk: 150, kwh: 10_000 });

// The amounts are worked from the specimens' wording, as each name shows.
test.each([
  ["amperes times phases: 0.1243 × 25 × 3", C2, { capacity: "9.32", distribution: "55.08", losses: "11.25" }],
  ["one phase: 0.1243 × 25", { ...C2, breaker: "1x25" }, { capacity: "3.11" }],
  [
    "an incomplete month: 9.3225 × (1 + 17 × 12/365)",
    { ...C2, from: "2022-03-15", to: "2022-04-30" },
    { capacity: "14.53" },
  ],
  [
    "typed the Slovak way: 1200.5 × 0.05508",
    { ...C2, from: "1.3.2022", breaker: "3 x 25 A", kwh: "1 200,5" },
    { distribution: "66.12" },
  ],
  ["a breaker band, its upper end included", C2_2018, { capacity: "6.85" }],
  ["above the bands: 0.27 × 200", { ...C2_2018, breaker: "3x200" }, { capacity: "54.00" }],
  ["a third of one phase", { ...BANDS, breaker: "1x75" }, { capacity: "3.05" }],
  ["half a cent goes up: 0.0929 × 250", { ...BANDS, breaker: "3x250" }, { capacity: "23.23" }],
  ["every day at 12/365: 3.0538 × 61 × 12/365", { ...BANDS, to: "2009-04-30" }, { capacity: "6.12" }],
  [
    "koruna",
    { ...BANDS, currency: "SKK" },
    { capacity: "92.00", distribution: "2410.00", "system-services": "274.00", "system-operation": "88.00" },
  ],
  ["each started 10 W: 1.68 × 10", { ...C9, watts: 95 }, { fixed: "16.80" }],
  ["an unmetered point", C9, { fixed: "2.37" }],
  ["supply in two bands: 40.74 + 18.52", DD3, { fixed: "0.84", supply: "59.26" }],
  [
    "both limits exceeded: 5 × 25 kW and 15 × 4 kW at 1.9872",
    { ...C2, breaker: "3x63", rk: 20, peak: 45 },
    { capacity: "11.38", "rk-exceedance": "248.40", "mrk-exceedance": "119.23" },
  ],
  ["four terms: 5.03 % × (59.616 + 550.8 + 913.275 − 87.64)", POOR, { "power-factor": "72.23" }],
  ["supplied reactive energy: 0.5 × 41.268", { ...C2, kvarhSupplied: 500 }, { reactive: "20.63" }],
  [
    "a transformer's 690 × 24 kVArh: 3.71 % × 5704.46",
    {
      ...C2,
      rk: 100,
      mrk: 200,
      peak: 100,
      kwh: 40_000,
      kvarh: 0,
      transformer: 500,
      transformerCore: "old",
      transformerKv: 22,
    },
    { "power-factor": "211.64", distribution: "2203.20" },
  ],
  ["a 3-month RK: 5.6612 × 100", { ...X2, rkMonths: 3 }, { capacity: "566.12" }],
  ["a proportional part: 481.2 × 15/30", { ...X2, from: "2025-04-01", to: "2025-04-15" }, { capacity: "240.60" }],
  ["a second feeder: 0.7218 × 100", { ...X2, variant: "above-standard" }, { capacity: "72.18" }],
  [
    "a feed-in point: 4.812 × 50",
    { ...X2, variant: "feed-in", rk: 50, kwh: undefined },
    { "feed-in-capacity": "240.60" },
  ],
  [
    "a share of distribution: 13.3 % × (481.2 + 61.382 % × 112.68)",
    { ...X2, kvarh: 4500 },
    { "power-factor": "73.20" },
  ],
  [
    "active losses: 112.68 × 1.04",
    { ...X2, transformer: 400, transformerCore: "new", transformerKv: 22 },
    { distribution: "117.19" },
  ],
  ["a price for exceedance: 34.542 × 10", { ...X2, peak: 110 }, { "rk-exceedance": "345.42" }],
  [
    "multiples of the capacity's price: 5 × 0.06 MW × 4763.2 and 15 × 0.01 MW × 6668.5",
    march("9727/2019", "VN", { rk: 100, rkMonths: 12, mrk: 150, peak: 160, kwh: 1000 }),
    { capacity: "476.32", "rk-exceedance": "1428.96", "mrk-exceedance": "1000.28" },
  ],
  [
    "prices that change on 1 July: 300 and 310 kWh",
    { decision: "9005/2025", tariff: "D3", breaker: "3x25", from: "2025-06-01", to: "2025-07-31", kwh: 610 },
    { fixed: "7.56", capacity: "9.89", distribution: "5.85", losses: "6.63" },
  ],
])("%s", async (_, options, amounts) => {
  expect(amountsOf(billSchema.parse(await store.rate(options)))).toMatchObject(amounts);
});

test.each([
  ["RK equal to MRK", { ...C2, rk: 40, mrk: 40, peak: 45 }, "rk-exceedance"],
  ["a waiver", { ...X2, tariff: "X2-S", rk: 20, peak: 50 }, "rk-exceedance"],
  ["a vulnerable customer", { ...POOR, vulnerable: true }, "power-factor"],
  ["a good power factor", { ...POOR, kvarh: 3464 }, "power-factor"],
])("%s leaves a charge out", async (_, options, component) => {
  expect(Object.keys(amountsOf(await store.rate(options)))).not.toContain(component);
});

test.each([
  [{ ...C2, breaker: undefined }, "missing-input", "--breaker"],
  [{ ...C2, kwh: undefined }, "missing-input", "--kwh"],
  [{ ...DD3, vt: undefined, nt: undefined, kwh: 1 }, "missing-input", "--vt and --nt"],
  [{ ...BANDS, variant: undefined }, "missing-input", "--variant"],
  [{ ...X2, rkMonths: undefined }, "missing-input", "--rk-months"],
  [{ ...C2, from: "2022-01-31" }, "not-in-force", "2022-01-31"],
  [{ ...C2, tariff: "C7" }, "not-found", "C1, C2, C3"],
  [{ ...C2, kwh: -1 }, "cannot-rate", "negative"],
  [{ ...C2, kwh: "0x10" }, "invalid-input", "--kwh"],
  [{ ...X2, rk: 70 }, "cannot-rate", "50 % of MRK"],
  [{ ...X2, rk: 151 }, "cannot-rate", "above MRK"],
  [{ ...POOR, to: "2022-04-30" }, "cannot-rate", "month by month"],
  [{ ...C9, watts: 2500 }, "cannot-rate", "2000 W"],
])("refusal %#", async (options, code, words) => {
  await expect(store.rate(options)).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
});

test("a line carries its arithmetic and its source, and the total is the sum of the lines", async () => {
  const bill = await store.rate(C2);
  expect(bill.total).toBe("75.65");
  expect(bill.lines[0]).toMatchObject({
    arithmetic: "0.1243 EUR/A/month × 25 A × 3 phases × 1 month",
    price: { decision: "9003/2022/E", source: { clause: "2.2", quote: "0,1243" } },
  });
});

test("a bill that may depend on an unread figure says so", async () => {
  const redacted = await storeOf(specimen(9003, ["\t11,2460\nC2", "\t█████\nC2"]));
  expect((await redacted.rate(C2)).warnings).toEqual([expect.stringContaining("unread figure")]);
});

test("a tariff whose price of energy is blank warns, and does not win a comparison", async () => {
  const blank = await storeOf(specimen(9003, ["55,08\t-", "\t-"]));
  expect((await blank.rate(C2)).warnings).toEqual([expect.stringContaining("No price for distribution")]);
  expect((await blank.compare({ ...C2, tariff: "C1" })).excluded).toMatchObject([{ tariff: "C2" }]);
});

test.each([
  [1500, []],
  [5000, [expect.stringContaining("D1 is meant for below 1600 kWh a year")]],
])("%i kWh are held against the tariff's yearly limit", async (kwh, warnings) => {
  expect((await store.rate(march("9005/2025", "D1", { kwh }))).warnings).toEqual(warnings);
});
