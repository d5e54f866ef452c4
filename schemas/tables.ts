import { z } from "zod";
import { CORES } from "../base/kinds.ts";
import { CURRENCIES } from "../base/unit.ts";
import { breakerBandSchema, subjectSchema } from "./price.ts";
import { factFields, sourceSchema } from "./source.ts";
import { voltageSchema } from "./tariff.ts";
import { decimalSchema } from "./values.ts";

export const powerFactorBandSchema = z.object({
  tgFrom: decimalSchema,
  tgTo: decimalSchema.nullable().describe("Null in the last band, which starts above `tgFrom`"),
  cosPhi: decimalSchema.nullable(),
  surchargePercent: decimalSchema,
  ...factFields,
});
export type PowerFactorBand = z.infer<typeof powerFactorBandSchema>;

export const coreSchema = z.enum(CORES);
export type Core = z.infer<typeof coreSchema>;

export const transformerLossSchema = z.object({
  ratingKva: z.number(),
  core: coreSchema,
  voltagesKv: z.array(z.number()),
  kvarh: decimalSchema,
  hoursPerDay: z.literal([1, 24]),
  ...factFields,
});
export type TransformerLoss = z.infer<typeof transformerLossSchema>;

export const capacitorSchema = z.object({
  core: coreSchema,
  minKva: z.number(),
  maxKva: z.number(),
  kvar: decimalSchema,
  formerKvar: decimalSchema.nullable().describe("The bracketed size from the discontinued range"),
  minAmps: z.number(),
  maxAmps: z.number(),
  ...factFields,
});
export type Capacitor = z.infer<typeof capacitorSchema>;

export const breakEvenSchema = z.object({
  tariffs: z.array(z.string()),
  breakers: z.array(breakerBandSchema),
  kwh: decimalSchema.describe("Yearly consumption at which the low and high variants cost the same"),
  perAmpere: z.boolean(),
  currency: z.enum(CURRENCIES).nullable().describe("Of the prices that it was worked out from"),
  ...factFields,
});
export type BreakEven = z.infer<typeof breakEvenSchema>;

export const comparisonSchema = subjectSchema.extend({
  component: subjectSchema.shape.component.nullable(),
  unit: subjectSchema.shape.unit.nullable(),
  voltage: voltageSchema.nullable(),
  label: z.string().describe("What is compared, in the table's words"),
  before: decimalSchema,
  after: decimalSchema,
  difference: decimalSchema.nullable(),
  percent: decimalSchema.nullable(),
  beforeYear: z.int().nullable(),
  afterYear: z.int().nullable(),
  beforeSource: sourceSchema,
  ...factFields,
});
export type Comparison = z.infer<typeof comparisonSchema>;

export const exchangeRateSchema = z.object({ korunaPerEuro: decimalSchema, ...factFields });
export type ExchangeRate = z.infer<typeof exchangeRateSchema>;
