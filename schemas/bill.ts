import { z } from "zod";
import { COMPONENTS } from "../base/kinds.ts";
import type { Message } from "../base/message.ts";
import { CURRENCIES } from "../base/unit.ts";
import { reviewSchema, sourceSchema } from "./source.ts";
import { daySchema, decimalSchema } from "./values.ts";

export const billLineSchema = z.object({
  component: z.enum([...COMPONENTS, "power-factor", "agreed-fee", "nuclear-fund", "excise", "vat"]),
  description: z.string(),
  from: daySchema,
  to: daySchema,
  quantity: decimalSchema,
  quantityUnit: z.string(),
  price: z.object({
    value: decimalSchema,
    unit: z.string(),
    decision: z.string().describe("The document, or the law, that sets it"),
    source: sourceSchema.nullable(),
    needsReview: z.boolean(),
    review: reviewSchema.optional(),
  }),
  arithmetic: z.string(),
  amount: decimalSchema,
  settles: z.literal(true).optional().describe("The line is the difference that billing some days again makes"),
  connection: z.string().optional().describe("Its name, where the point has several"),
});
type WrittenLine = z.infer<typeof billLineSchema>;
export interface BillLine extends Omit<WrittenLine, "description" | "arithmetic" | "price"> {
  description: Message;
  arithmetic: Message;
  price: Omit<WrittenLine["price"], "decision"> & { decision: string | Message };
}

export const billSchema = z.object({
  tariff: z.string().nullable(),
  from: daySchema,
  to: daySchema,
  decisions: z.array(z.string()),
  currency: z.enum(CURRENCIES),
  lines: z.array(billLineSchema),
  total: decimalSchema,
  assumptions: z.array(z.string()).describe("Everything that the bill leans on and no document says"),
  warnings: z.array(z.string()).describe("Those of the assumptions that a person should check"),
  notIncluded: z.array(z.string()).describe("What an invoice would add"),
});
export interface Bill extends Omit<z.infer<typeof billSchema>, "lines" | "assumptions" | "warnings" | "notIncluded"> {
  lines: BillLine[];
  assumptions: Message[];
  warnings: Message[];
  notIncluded: Message[];
}
