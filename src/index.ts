// The library's public part. Programs get results with their messages in words.

import type { Worded } from "../base/message.ts";
import type * as exported from "../schemas/export.ts";
import type * as terms from "../schemas/terms.ts";
import type * as bills from "./library/bills.ts";
import type * as costs from "./library/costs.ts";
import type * as desk from "./library/desk.ts";
import type * as documents from "./library/documents.ts";
import type * as history from "./library/history.ts";
import type * as batches from "./library/ingest.ts";
import type * as statutes from "./library/law.ts";
import type * as markets from "./library/market.ts";
import type * as previews from "./library/preview.ts";
import type * as queries from "./library/queries.ts";
import type * as wordings from "./library/wordings.ts";

export { type ErrorCode, UrsoError } from "../base/errors.ts";
export type { Language } from "../base/kinds.ts";
export type { Approval, Correction, DocumentEvent } from "../schemas/correction.ts";
export type { Bill, Decision, ExportedChain, ExportedDecision } from "../schemas/index.ts";
export type { ChainSelector, Input } from "../schemas/inputs.ts";
export type { CorrectionRequest, DocumentRequest } from "./library/corrections.ts";
export type { ExportOptions } from "./library/exports.ts";
export type { BillOptions, CompareOptions } from "./library/order.ts";
export type { FilterOptions as Filter, Listing } from "./library/queries.ts";
export {
  consolidate,
  type IngestOptions,
  inspect,
  law,
  openStore,
  type Portfolio,
  parse,
  type Store,
} from "./library/store.ts";

export type AuditFinding = Worded<history.AuditFinding>;
export type ChainHistory = Worded<queries.ChainHistory>;
export type Consolidation = Worded<wordings.Consolidation>;
export type Cost = Worded<costs.Cost>;
export type Diff = Worded<history.Diff>;
export type IngestResult = Worded<batches.IngestResult>;
export type Inspection = Worded<documents.Inspection>;
export type LawOnDay = Worded<statutes.LawOnDay>;
export type PortfolioResult = Worded<exported.PortfolioResult>;
export type PricesInForce = Worded<queries.PricesInForce>;
export type TariffComparison = Worded<bills.TariffComparison>;
export type Terms = Worded<terms.Terms>;
export type WordingOnDay = Worded<wordings.WordingOnDay>;
export type AllPrices = Worded<markets.AllPrices>;
export type Market = Worded<markets.Market>;
export type Preview = Worded<previews.Preview>;
export type Queue = Worded<desk.Queue>;
