export { type Bill, type BillLine, billSchema } from "./bill.ts";
export { type Decision, decisionSchema } from "./decision.ts";
export { type ErrorCode, UrsoError } from "./errors.ts";
export {
  consolidatedExportSchema,
  type ExportedChain,
  type ExportedDecision,
  exportSchema,
  SCHEMA_VERSION,
} from "./export.ts";
export { type Finding, findingSchema } from "./finding.ts";
export { type Price, priceSchema } from "./price.ts";
export type { Rule } from "./rule.ts";
export type { Source } from "./source.ts";
export type { Tariff } from "./tariff.ts";
