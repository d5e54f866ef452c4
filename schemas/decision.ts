import { z } from "zod";
import { amendmentSchema, relationSchema } from "./amendment.ts";
import { findingSchema } from "./finding.ts";
import { daySchema } from "./period.ts";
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

export const ACTIVITIES = ["distribution", "supply", "system", "other"] as const;
export type Activity = (typeof ACTIVITIES)[number];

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
  fromBasis: z.enum(["printed", "delivery"]).nullable().describe("`delivery`: from the day of delivery, not printed"),
  toBasis: z.enum(["printed", "regulatory-period"]).nullable(),
  ...factFields,
  source: sourceSchema.nullable(),
});
export type Validity = z.infer<typeof validitySchema>;

/** The lists of facts, by their field in a decision. */
export const FACT_SCHEMAS = {
  relations: relationSchema,
  amendments: amendmentSchema,
  tariffs: tariffSchema,
  prices: priceSchema,
  rules: ruleSchema,
  powerFactorBands: powerFactorBandSchema,
  transformerLosses: transformerLossSchema,
  capacitors: capacitorSchema,
  breakEvens: breakEvenSchema,
  comparisons: comparisonSchema,
};
export type FactList = keyof typeof FACT_SCHEMAS;
export const FACT_LISTS = Object.keys(FACT_SCHEMAS) as FactList[];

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
  findings: z.array(findingSchema),
});
export type Decision = z.infer<typeof decisionSchema>;

/** The number that `--decision` knows a document by: its own, or that of the decision it implements. */
export const numberOf = (decision: Pick<Decision, "number" | "relations">): string | null =>
  decision.number ?? decision.relations.find(({ type }) => type === "implements")?.number ?? null;
