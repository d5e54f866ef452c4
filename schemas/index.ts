import type { Worded } from "../base/message.ts";
import type * as bill from "./bill.ts";
import type * as decision from "./decision.ts";
import type * as exported from "./export.ts";
import type * as finding from "./finding.ts";

export { type ErrorCode, UrsoError } from "../base/errors.ts";
export { SCHEMA_VERSION } from "../base/kinds.ts";
export { billSchema } from "./bill.ts";
export { decisionSchema } from "./decision.ts";
export { consolidatedExportSchema, exportSchema } from "./export.ts";
export { findingSchema } from "./finding.ts";
export { type Price, priceSchema } from "./price.ts";
export type { Rule } from "./rule.ts";
export type { Source } from "./source.ts";
export type { Tariff } from "./tariff.ts";

export type Bill = Worded<bill.Bill>;
export type BillLine = Worded<bill.BillLine>;
export type Decision = Worded<decision.Decision>;
export type ExportedChain = Worded<exported.ExportedChain>;
export type ExportedDecision = Worded<exported.ExportedDecision>;
export type Finding = Worded<finding.Finding>;
