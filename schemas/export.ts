import { z } from "zod";
import { ACTIVITIES, SCHEMA_VERSION } from "../base/kinds.ts";
import type { Message } from "../base/message.ts";
import type { Bill } from "./bill.ts";
import { approvalSchema, correctionSchema, eventSchema } from "./correction.ts";
import { decisionSchema } from "./decision.ts";
import type { Finding } from "./finding.ts";
import { priceSchema } from "./price.ts";
import { daySchema, decimalSchema, unitSchema } from "./values.ts";

export const exportedPriceSchema = priceSchema.extend({
  normalised: z.object({ value: decimalSchema, unit: unitSchema }).describe("In EUR, and per kWh, kW or kVArh"),
});
export type ExportedPrice = z.infer<typeof exportedPriceSchema>;

export const exportedDecisionSchema = decisionSchema.extend({
  prices: z.array(exportedPriceSchema),
  file: z.object({ name: z.string(), format: z.string(), sha256: z.string() }),
  corrections: z.array(correctionSchema),
  approval: approvalSchema.nullable().default(null).describe("Null once the facts have changed"),
  events: z.array(eventSchema).default([]),
});
export interface ExportedDecision extends Omit<z.infer<typeof exportedDecisionSchema>, "findings"> {
  findings: Finding[];
}

export const exportedChainSchema = z.object({
  name: z.string().nullable(),
  ico: z.string().nullable(),
  site: z.string().nullable(),
  activity: z.enum(ACTIVITIES),
  members: z.array(z.string()),
  missing: z.array(z.string()),
  approvals: z.record(z.string(), approvalSchema.nullable()).default({}).describe("For each member"),
  prices: z.array(
    exportedPriceSchema.extend({
      from: daySchema.nullable().describe("The first day in force"),
      to: daySchema.nullable().describe("The last day in force; null where open"),
      decision: z.string(),
      caveat: z.string().nullable().describe("Why the price may not have been in force on those days"),
    }),
  ),
});
type WrittenChain = z.infer<typeof exportedChainSchema>;
export interface ExportedChain extends Omit<WrittenChain, "prices"> {
  prices: (Omit<WrittenChain["prices"][number], "caveat"> & { caveat: Message | null })[];
}

const schemaVersion = z.literal(SCHEMA_VERSION);
export const exportSchema = z.object({ schemaVersion, decisions: z.array(exportedDecisionSchema) });
export const consolidatedExportSchema = z.object({ schemaVersion, chains: z.array(exportedChainSchema) });

export interface PortfolioResult {
  /** As the spreadsheet numbers it. */
  row: number;
  id: string | null;
  status: "ok" | "differs" | "error";
  total: string | null;
  invoiced: string | null;
  /** The invoiced amount less the total. */
  difference: string | null;
  error: Message | null;
  bill: Bill | null;
}
