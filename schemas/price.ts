import { z } from "zod";
import { COMPONENTS, REFERENCES, VARIANTS } from "../base/kinds.ts";
import { factFields, sourceSchema } from "./source.ts";
import { daySchema, decimalSchema, unitSchema } from "./values.ts";

export const breakerBandSchema = z.object({
  phases: z.literal([1, 3]),
  above: z.number().nullable(),
  upTo: z.number().nullable(),
});
export type BreakerBand = z.infer<typeof breakerBandSchema>;

export const variantSchema = z.enum(VARIANTS);
export type Variant = z.infer<typeof variantSchema>;

export const referenceSchema = z.enum(REFERENCES);
export type Reference = z.infer<typeof referenceSchema>;

export const consumptionBandSchema = z.object({
  aboveMwh: decimalSchema.nullable(),
  upToMwh: decimalSchema.nullable(),
});
export type ConsumptionBand = z.infer<typeof consumptionBandSchema>;

/** What a price is for, apart from its amount. */
export const subjectSchema = z.object({
  tariffs: z.array(z.string()),
  component: z.enum(COMPONENTS),
  unit: unitSchema,
  band: z.enum(["VT", "NT"]).nullable(),
  breakers: z.array(breakerBandSchema),
  variant: variantSchema.nullable(),
  reservationMonths: z.literal([12, 3, 1]).nullable(),
  consumption: consumptionBandSchema.nullable().describe("The band of yearly consumption that the price is for"),
  reference: referenceSchema.nullable().describe("Which named value a `reference` price is"),
});
export type Subject = z.infer<typeof subjectSchema>;

export const priceSchema = subjectSchema.extend({
  value: decimalSchema,
  withVat: decimalSchema.nullable(),
  withVatSource: sourceSchema.nullable(),
  from: daySchema.nullable(),
  to: daySchema.nullable(),
  repeats: z.array(sourceSchema).describe("Other places that print the same price"),
  ...factFields,
});
export type Price = z.infer<typeof priceSchema>;

/** A subject, with its own days where it has any. */
export type DatedSubject = Subject & Partial<Pick<Price, "from" | "to">>;
