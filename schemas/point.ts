import { z } from "zod";
import { CORES, PLANTS, POINT_USES, VARIANTS, WAIVER_REASONS } from "../base/kinds.ts";

// A point's file as it is written. Numbers and dates may be typed the Slovak way, so they are read at the library's door.

const quantity = (unit: string) => z.union([z.number(), z.string()]).describe(`In ${unit}`).optional();
const day = z.string().describe("A day, such as 2025-03-01 or 1.3.2025");
const breaker = z.string().describe("Such as 3x25").optional();
const period = { from: day, to: day };

const dated = {
  tariff: z.string().optional(),
  variant: z.enum(VARIANTS).optional(),
  breaker,
  rk: quantity("kW"),
  rkAmps: quantity("A, for each phase"),
  rkMonths: z.literal([12, 3, 1, "12", "3", "1"]).optional(),
  mrk: quantity("kW"),
  trialOperation: z.boolean().optional(),
};

const reading = z.strictObject({
  month: z.string().describe("Such as 2025-03, in place of from and to").optional(),
  from: day.optional(),
  to: day.optional(),
  kwh: quantity("kWh"),
  vt: quantity("kWh"),
  nt: quantity("kWh"),
  peak: quantity("kW"),
  peakFedIn: quantity("kW"),
  kvarh: quantity("kVArh"),
  kvarhSupplied: quantity("kVArh"),
});

const waiver = z.strictObject({
  reason: z.enum(WAIVER_REASONS),
  ...period,
  hours: z.string().describe("Only these hours of each day, such as 10:00-14:00").optional(),
  kvarh: quantity("kVArh drawn in the waived time, where no meter file shows it"),
  kvarhSupplied: quantity("kVArh supplied in the waived time"),
  idleKvar: quantity("kVAr of compensation that stood idle"),
});

const connection = {
  ...dated,
  contract: z
    .array(z.strictObject({ from: day, ...dated }))
    .describe("Changes, each from its day on")
    .optional(),
  earlierRk: quantity("kW, as billed for the month before a trial operation"),
  phases: z.literal([1, 3]).describe("Of a point whose MRK is in kW, and which has no breaker").optional(),
  missingBreaker: z.strictObject({ fuse: breaker, meterSet: breaker }).optional(),
  highestPeak: quantity("kW, over the last years, where no contract sets MRK"),
  watts: quantity("W"),
  transformer: z
    .strictObject({
      kva: quantity("kVA"),
      core: z.enum(CORES),
      kv: quantity("kV"),
      lossesPercent: quantity("%"),
      compensated: z.boolean().optional(),
    })
    .optional(),
  production: z
    .strictObject({
      mrk: quantity("kW"),
      installedKw: quantity("kW"),
      plant: z.enum(PLANTS).optional(),
      hasContract: z.boolean().optional(),
      inNestedGrid: z.boolean().optional(),
      confirmedMonths: z
        .array(z.string())
        .describe("The months for which ancillary services were confirmed")
        .optional(),
    })
    .optional(),
  waivers: z.array(waiver).optional(),
  readings: z.array(reading).optional(),
  meter: z
    .union([z.string(), z.array(z.string())])
    .describe("Paths from this file's folder")
    .optional(),
  meterPoint: z.string().optional(),
  meterMultiplier: quantity("times"),
  ntHours: z.string().optional(),
};

export const pointSchema = z.strictObject({
  $schema: z.string().optional(),
  name: z.string().optional(),
  decision: z.string().optional(),
  ico: z.string().optional(),
  site: z.string().optional(),
  supply: z.string().optional(),
  supplyTariff: z.string().optional(),
  ...connection,
  use: z.array(z.enum(POINT_USES)).optional(),
  vulnerable: z.boolean().optional(),
  yearlyKwh: quantity("kWh"),
  readEvery: z.enum(["month", "year"]).optional(),
  openedOn: day.optional(),
  earlierConnections: z.array(z.strictObject(period)).describe("Of a temporary point").optional(),
  fees: z
    .array(
      z.strictObject({
        name: z.string(),
        amount: z.union([z.number(), z.string()]),
        per: z.enum(["month", "once"]),
        from: day.optional(),
        to: day.optional(),
      }),
    )
    .optional(),
  rebill: z
    .strictObject({
      tariff: z.string(),
      variant: z.enum(VARIANTS).optional(),
      from: day.optional(),
      to: day.optional(),
    })
    .describe("The right tariff for days that were billed on a wrong one")
    .optional(),
  connections: z
    .array(z.strictObject({ name: z.string(), ...connection }))
    .describe("Further feeders or voltages")
    .optional(),
  linked: z
    .array(z.strictObject({ name: z.string(), wronglyIncluded: z.boolean().optional(), ...connection }))
    .describe("Traction points that share one RK")
    .optional(),
});
export type PointFile = z.infer<typeof pointSchema>;
