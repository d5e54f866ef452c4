import { z } from "zod";
import type { Message } from "../base/message.ts";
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
}
