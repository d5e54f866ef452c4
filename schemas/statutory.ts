import { z } from "zod";
import { decimalSchema } from "./exact.ts";
import { daySchema } from "./period.ts";
import { customerSchema } from "./tariff.ts";

export const statutoryRateSchema = z.object({
  charge: z.enum(["nuclear-fund", "excise", "vat"]),
  from: daySchema,
  to: daySchema.nullable().default(null),
  value: decimalSchema.describe("EUR/MWh, or percent for VAT"),
  exempt: customerSchema.nullable().default(null),
  source: z.string().default("the user's table"),
  caveat: z.string().nullable().default(null),
});
export type StatutoryRate = z.infer<typeof statutoryRateSchema>;

const rate = (fields: z.input<typeof statutoryRateSchema>): StatutoryRate => ({
  to: null,
  exempt: null,
  source: "",
  caveat: null,
  ...fields,
});
const VAT_ACT = "Act 222/2004 on VAT, by secondary sources";

/** Set by law, not by ÚRSO. Days outside these rows are not known, and nothing is billed for them. */
export const STATUTORY_RATES: StatutoryRate[] = [
  rate({
    charge: "nuclear-fund",
    from: "2019-02-01",
    value: "3.27",
    source: "Regulation 21/2019",
    caveat: "Some industry pays a reduced levy.",
  }),
  rate({
    charge: "excise",
    from: "2010-01-01",
    value: "1.32",
    exempt: "household",
    source: "Act 609/2007",
    caveat: "The excise is that of the act's current wording.",
  }),
  rate({ charge: "vat", from: "2004-01-01", to: "2010-12-31", value: "19", source: VAT_ACT }),
  rate({ charge: "vat", from: "2011-01-01", to: "2024-12-31", value: "20", source: VAT_ACT }),
  rate({
    charge: "vat",
    from: "2025-01-01",
    value: "19",
    source: VAT_ACT,
    caveat:
      "19 % is the VAT on electricity. The rate for distribution billed alone is unconfirmed; the standard rate is 23 %.",
  }),
];

/** The standard rate, which a price list may apply to services where electricity itself has a reduced one. */
export const STANDARD_VAT = { from: "2025-01-01", value: "23" };
