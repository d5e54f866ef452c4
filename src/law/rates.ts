import { message } from "../../base/message.ts";
import { EARLIEST_DAY } from "../../base/period.ts";
import type { StatutoryRate } from "../../schemas/statutory.ts";
import { act, regulation } from "./sources.ts";

type Row = Pick<StatutoryRate, "from" | "value" | "source"> & Partial<StatutoryRate>;

const rowsOf = (charge: StatutoryRate["charge"], shared: Partial<StatutoryRate>, rows: Row[]): StatutoryRate[] =>
  rows.map((row) => ({ charge, to: null, exempt: null, caveat: null, ...shared, ...row }));

const BY_NOTICE = { source: regulation("426/2010", "§ 3"), unverified: message("levy-second-hand") };

/** Set by law, not by ÚRSO. Days outside these rows are not known, and nothing is billed for them. */
export const STATUTORY_RATES: StatutoryRate[] = [
  ...rowsOf("nuclear-fund", {}, [
    { from: EARLIEST_DAY, to: "2010-12-31", value: "0", isNone: true, source: regulation("426/2010", "§ 4") },
    { from: "2011-01-01", to: "2011-06-30", value: "3.00", source: regulation("426/2010", "§ 4") },
    { from: "2011-07-01", to: "2011-12-31", value: "3.00", ...BY_NOTICE },
    { from: "2017-01-01", to: "2018-06-30", value: "3.21", ...BY_NOTICE },
    { from: "2018-07-01", to: "2019-01-31", value: "3.27", ...BY_NOTICE },
    {
      from: "2019-02-01",
      value: "3.27",
      source: regulation("21/2019", "§ 2(1)"),
      caveat: message("levy-reduced-for-some"),
    },
  ]),
  ...rowsOf("excise", { exempt: "household" }, [
    { from: EARLIEST_DAY, to: "2008-06-30", value: "0", isNone: true, source: act("609/2007", "§ 6(1)") },
    { from: "2008-07-01", to: "2008-12-31", value: "20", currency: "SKK", source: act("609/2007", "§ 6(1)") },
    { from: "2009-01-01", to: "2009-12-31", value: "0.66", source: act("609/2007", "§ 6(1)") },
    { from: "2010-01-01", value: "1.32", source: act("609/2007", "§ 6") },
  ]),
  ...rowsOf("vat", {}, [
    { from: "2004-01-01", to: "2010-12-31", value: "19", source: act("222/2004", "§ 27(1)") },
    { from: "2011-01-01", to: "2024-12-31", value: "20", source: act("222/2004", "§ 85j(1), § 27(1)") },
    {
      from: "2025-01-01",
      value: "19",
      invoices: "with-supply",
      source: act("222/2004", "§ 27(2)(a)"),
      unverified: message("reduced-vat-inferred"),
    },
    {
      from: "2025-01-01",
      value: "23",
      invoices: "without-supply",
      source: act("222/2004", "§ 27(1)"),
      unverified: message("standard-vat-inferred"),
    },
  ]),
];

export const VAT_PERCENTS = STATUTORY_RATES.filter(({ charge }) => charge === "vat").map(({ value }) => value);
