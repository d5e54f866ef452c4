import { message } from "../../base/message.ts";
import type { StatutoryRate } from "../../schemas/statutory.ts";

const rate = (
  fields: Pick<StatutoryRate, "charge" | "from" | "value" | "source"> & Partial<StatutoryRate>,
): StatutoryRate => ({ to: null, exempt: null, caveat: null, ...fields });
const VAT_ACT = message("vat-act");

/** Set by law, not by ÚRSO. Days outside these rows are not known, and nothing is billed for them. */
export const STATUTORY_RATES: StatutoryRate[] = [
  rate({
    charge: "nuclear-fund",
    from: "2019-02-01",
    value: "3.27",
    source: message("regulation", { number: "21/2019" }),
    caveat: message("levy-reduced-for-some"),
  }),
  rate({
    charge: "excise",
    from: "2010-01-01",
    value: "1.32",
    exempt: "household",
    source: message("act", { number: "609/2007" }),
    caveat: message("excise-of-current-wording"),
  }),
  rate({ charge: "vat", from: "2004-01-01", to: "2010-12-31", value: "19", source: VAT_ACT }),
  rate({ charge: "vat", from: "2011-01-01", to: "2024-12-31", value: "20", source: VAT_ACT }),
  rate({
    charge: "vat",
    from: "2025-01-01",
    value: "19",
    source: VAT_ACT,
    caveat: message("vat-on-distribution-unconfirmed"),
  }),
];

/** The standard rate, which a price list may apply to services where electricity itself has a reduced one. */
export const STANDARD_VAT = { from: "2025-01-01", value: "23" };

export const VAT_PERCENTS = [...STATUTORY_RATES.filter(({ charge }) => charge === "vat"), STANDARD_VAT].map(
  ({ value }) => value,
);
