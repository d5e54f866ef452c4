import { z } from "zod";
import { decimalSchema } from "./exact.ts";
import { daySchema, type Period } from "./period.ts";
import { COMPONENTS, type Variant } from "./price.ts";
import { reviewSchema, sourceSchema } from "./source.ts";
import type { Core } from "./tables.ts";
import { CURRENCIES, type Currency } from "./unit.ts";

export const billLineSchema = z.object({
  component: z.enum([...COMPONENTS, "power-factor", "nuclear-fund", "excise", "vat"]),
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
});
export type BillLine = z.infer<typeof billLineSchema>;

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
export type Bill = z.infer<typeof billSchema>;

export interface Breaker {
  phases: 1 | 3;
  amps: number;
}

/** What was metered over some days. Quantities are decimals: kWh, kW and kVArh. */
export interface MeterReading extends Period {
  kwh?: string;
  vt?: string;
  nt?: string;
  peak?: string;
  kvarh?: string;
  kvarhSupplied?: string;
}

/** An offtake point's contract. Quantities are decimals. */
export interface Contract {
  tariff?: string;
  variant?: Variant;
  breaker?: Breaker;
  /** In kW. */
  rk?: string;
  rkMonths?: 12 | 3 | 1;
  mrk?: string;
  /** The MRK of a feed-in point that shares the offtake point's connection. */
  feedInMrk?: string;
  watts?: string;
  /** Chooses among prices that are banded by consumption. */
  yearlyKwh?: string;
  transformer?: { kva: number; core: Core; kv: number; lossesPercent?: string; isCompensated?: boolean };
  isVulnerable?: boolean;
  isTrialOperation?: boolean;
}

export interface RatingRequest extends Contract, Period {
  readings: MeterReading[];
  /** True where the readings come from a meter file, and so hold quantities that nobody asked to have billed. */
  isMetered?: boolean;
  currency?: Currency;
  /** Leaves drawn energy out of a per-kVArh tariff that names both directions. */
  reactiveSuppliedOnly?: boolean;
  /** Bills from the stored prices even where a missing decision may have changed them. */
  allowGaps?: boolean;
}
