import { z } from "zod";
import type { Message } from "../base/message.ts";
import type { Currency } from "../base/unit.ts";
import { customerSchema } from "./tariff.ts";
import { daySchema, decimalSchema } from "./values.ts";

export const statutoryRateSchema = z.object({
  charge: z.enum(["nuclear-fund", "excise", "vat"]),
  from: daySchema,
  to: daySchema.nullable().default(null),
  value: decimalSchema.describe("EUR/MWh, or percent for VAT"),
  exempt: customerSchema.nullable().default(null),
  source: z.string().optional(),
  caveat: z.string().nullable().default(null),
});
export interface StatutoryRate extends Omit<z.infer<typeof statutoryRateSchema>, "source" | "caveat"> {
  source: Message;
  caveat: Message | null;
  /** What could not be verified in the Collection of Laws. */
  unverified?: Message;
  /** Where the law prints the rate in korunas. */
  currency?: Currency;
  /** The charge did not exist on these days. */
  isNone?: boolean;
  /** Set where the rate depends on whether an invoice has the electricity itself. */
  invoices?: "with-supply" | "without-supply";
}
