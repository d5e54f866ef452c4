import { z } from "zod";
import { correctionSchema } from "./correction.ts";
import { ACTIVITIES, decisionSchema } from "./decision.ts";
import { decimalSchema } from "./exact.ts";
import { daySchema } from "./period.ts";
import { type Price, priceSchema } from "./price.ts";
import { convert, kiloBasisOf, type Unit, unitSchema } from "./unit.ts";

export const SCHEMA_VERSION = 1;

export const exportedPriceSchema = priceSchema.extend({
  normalised: z.object({ value: decimalSchema, unit: unitSchema }).describe("In EUR, and per kWh, kW or kVArh"),
});
export type ExportedPrice = z.infer<typeof exportedPriceSchema>;

export const exportedDecisionSchema = decisionSchema.extend({
  prices: z.array(exportedPriceSchema),
  file: z.object({ name: z.string(), format: z.string(), sha256: z.string() }),
  corrections: z.array(correctionSchema),
});
export type ExportedDecision = z.infer<typeof exportedDecisionSchema>;

export const exportedChainSchema = z.object({
  name: z.string().nullable(),
  ico: z.string().nullable(),
  site: z.string().nullable(),
  activity: z.enum(ACTIVITIES),
  members: z.array(z.string()),
  missing: z.array(z.string()),
  prices: z.array(
    exportedPriceSchema.extend({
      from: daySchema.nullable().describe("The first day in force"),
      to: daySchema.nullable().describe("The last day in force; null where open"),
      decision: z.string(),
      caveat: z.string().nullable().describe("Why the price may not have been in force on those days"),
    }),
  ),
});
export type ExportedChain = z.infer<typeof exportedChainSchema>;

const schemaVersion = z.literal(SCHEMA_VERSION);
export const exportSchema = z.object({ schemaVersion, decisions: z.array(exportedDecisionSchema) });
export const consolidatedExportSchema = z.object({ schemaVersion, chains: z.array(exportedChainSchema) });

/** Koruna do not convert evenly; this many decimals keep more than any document prints. */
const NORMALISED_DECIMALS = 10;

export function withNormalised<Each extends Price>(price: Each): Each & Pick<ExportedPrice, "normalised"> {
  const unit: Unit = `EUR/${kiloBasisOf(price.unit)}`;
  const value =
    unit === price.unit
      ? price.value
      : convert(price.value, price.unit, unit).toDecimalPlaces(NORMALISED_DECIMALS).toString();
  return { ...price, normalised: { value, unit } };
}
