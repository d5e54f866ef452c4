import peer from "@bellawatt/electric-rate-engine";
import { ingest } from "../dist/src/ingest/ingest.js";
import { orderOf } from "../dist/src/library/order.js";
import { Session } from "../dist/src/library/session.js";
import { readMeter } from "../dist/src/meter/read-meter.js";
import { wordsIn } from "../dist/src/words/words.js";
import { plainMeter, quarterHours } from "../test/support/meter.mjs";
import { randomOf } from "../test/support/random.mjs";
import { decisionWith } from "../test/support/samples.mjs";
import { race, times } from "./measure.mjs";

const { LoadProfile, RateCalculator } = peer;
const [YEAR, CUSTOMERS, RK] = [2023, 40, 15];
// The peer counts hours in the process's zone.
process.env.TZ = "Europe/Bratislava";
// Its validation would take most of its time, and is not rating.
RateCalculator.shouldValidate = false;

const DECISION = decisionWith(
  "1. Sadzba C4",
  "a) pevná zložka tarify 2,50 €/mesiac",
  "b) tarifa za distribúciu vo VT 0,06615 €/kWh",
  "c) tarifa za distribúciu v NT 0,00627 €/kWh",
  "d) tarifa za prekročenie RK 9,90 €/kW",
).replaceAll("2024", YEAR);

const hours = (test) => Array.from({ length: 24 }, (_, hour) => hour).filter(test);
const element = (rateElementType, ...rateComponents) => ({ name: rateElementType, rateElementType, rateComponents });
const PEER_RATE = [
  element("FixedPerMonth", { name: "fixed", charge: 2.5 }),
  element(
    "EnergyTimeOfUse",
    { name: "VT", charge: 0.06615, hourStarts: hours((hour) => hour >= 6 && hour < 22) },
    { name: "NT", charge: 0.00627, hourStarts: hours((hour) => hour < 6 || hour >= 22) },
  ),
  element("Demand", { name: "demand", charge: 9.9, demandPeriod: "monthly" }),
];

const session = new Session(":memory:", true);
await ingest(session.archive, [{ name: "decision", bytes: Buffer.from(DECISION) }]);
const [{ biller }, { worded }] = [session, wordsIn("en")];
const options = { decision: `9900/${YEAR}/E`, tariff: "C4", rk: RK, mrk: 50, ntHours: "22:00-06:00" };

// Each hour's four quarters are equal, so that both engines must come to the same sum.
const intervals = quarterHours(`${YEAR - 1}-12-31T23:00Z`, `${YEAR}-12-31T23:00Z`);
const hourly = Array.from({ length: CUSTOMERS }, (_, seed) => {
  const random = randomOf(seed + 1);
  return Array.from({ length: 8760 }, () => Number(random.decimal(1, 20, 3)));
});
const loads = [];
for (const values of hourly)
  loads.push(
    await readMeter({ name: "meter", bytes: Buffer.from(plainMeter(intervals, (_, index) => values[index >> 2])) }, {}),
  );

const ours = (load) => worded(biller.rateLoad(orderOf({ ...options, meter: load.name }), load)).total;
const theirs = (values) =>
  new RateCalculator({
    name: "C4",
    rateElements: PEER_RATE,
    loadProfile: new LoadProfile(values, { year: YEAR }),
  }).annualCost();

// Our demand charge starts at RK, and theirs at zero.
const gap = Math.abs(Number(ours(loads[0])) + 12 * RK * 9.9 - theirs(hourly[0]));
if (gap > 0.1) throw new Error(`The two engines differ by ${gap}`);

const REPEATS = 20;
const [own, peers] = await race(
  [() => Array.from({ length: REPEATS }, () => loads.map(ours)), () => hourly.map(theirs)],
  7,
);
const perSecond = (milliseconds) => ((1000 * CUSTOMERS) / milliseconds).toFixed(0);
console.log(
  `rating: ${perSecond(own / REPEATS)} customer-years/s on 35,040 quarter-hours, ${times((peers * REPEATS) / own)} as fast as the peer (${perSecond(peers)}/s on 8,760 hours)`,
);
