import { z } from "zod";
import { ACTIVITIES } from "../base/kinds.ts";
import { amendmentSchema, relationSchema } from "./amendment.ts";
import type { Finding } from "./finding.ts";
import { findingSchema } from "./finding.ts";
import { priceSchema } from "./price.ts";
import { ruleSchema } from "./rule.ts";
import { factFields, sourceSchema } from "./source.ts";
import {
  breakEvenSchema,
  capacitorSchema,
  comparisonSchema,
  exchangeRateSchema,
  powerFactorBandSchema,
  transformerLossSchema,
} from "./tables.ts";
import { tariffSchema } from "./tariff.ts";
import { daySchema } from "./values.ts";

export const entitySchema = z.object({
  name: z.string().nullable(),
  ico: z
    .string()
    .regex(/^\d{8}$/)
    .nullable(),
  address: z.string().nullable(),
  site: z.string().nullable(),
  ...factFields,
  source: sourceSchema.nullable(),
});
export type Entity = z.infer<typeof entitySchema>;

export const validitySchema = z.object({
  from: daySchema.nullable(),
  to: daySchema.nullable(),
  fromBasis: z
    .enum(["printed", "delivery", "amended"])
    .nullable()
    .describe(
      "`delivery`: from the day of delivery, not printed. `amended`: from the start of the decision that it corrects or extends",
    ),
  toBasis: z.enum(["printed", "regulatory-period"]).nullable(),
  ...factFields,
  source: sourceSchema.nullable(),
});
export type Validity = z.infer<typeof validitySchema>;

export const decisionSchema = z.object({
  id: z.string().describe("A decision's number, or a name made for a price list"),
  kind: z.enum(["decision", "price-list"]),
  number: z.string().nullable(),
  fileNumber: z.string().nullable(),
  issuedOn: daySchema.nullable(),
  headerSources: z.object({
    number: sourceSchema.nullable(),
    fileNumber: sourceSchema.nullable(),
    issuedOn: sourceSchema.nullable(),
  }),
  activity: z.enum(ACTIVITIES),
  entity: entitySchema,
  validity: validitySchema,
  relations: z.array(relationSchema),
  amendments: z.array(amendmentSchema),
  tariffs: z.array(tariffSchema),
  prices: z.array(priceSchema),
  rules: z.array(ruleSchema),
  powerFactorBands: z.array(powerFactorBandSchema),
  transformerLosses: z.array(transformerLossSchema),
  capacitors: z.array(capacitorSchema),
  breakEvens: z.array(breakEvenSchema),
  comparisons: z.array(comparisonSchema),
  exchangeRate: exchangeRateSchema.nullable(),
  figures: z.object({ read: z.int(), total: z.int() }).describe("Of the operative part"),
  sentences: z
    .object({ read: z.int(), total: z.int() })
    .nullable()
    .default(null)
    .describe(
      "Of the operative part: those that are a price, a rule or without effect. Null until a format-1 document is extracted again",
    ),
  findings: z.array(findingSchema),
});
export interface Decision extends Omit<z.infer<typeof decisionSchema>, "findings"> {
  findings: Finding[];
}
