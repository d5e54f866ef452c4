import type { Bill } from "../schemas/bill.ts";
import type { Correction } from "../schemas/correction.ts";
import type { Decision } from "../schemas/decision.ts";
import type { ExportedChain, ExportedDecision } from "../schemas/export.ts";
import type { Terms } from "../schemas/terms.ts";
import { type AuditFinding, audit } from "./audit/audit.ts";
import { checked } from "./audit/check-document.ts";
import { Biller } from "./billing/biller.ts";
import { type CompareOptions, compare, type TariffComparison } from "./billing/compare.ts";
import { type BillOptions, periodOf } from "./billing/options.ts";
import { typedDay } from "./billing/typed.ts";
import { type CorrectionRequest, correct } from "./corrections/correct.ts";
import { type Diff, diffDays, diffDecisions } from "./diff/diff.ts";
import { exportedChains, exportedDecision, exportedDecisions } from "./export/records.ts";
import { bytesOf, type Input, nameOf, naming } from "./ingest/files.ts";
import { type IngestOptions, type IngestResult, ingest } from "./ingest/ingest.ts";
import { parseBytes } from "./ingest/parse.ts";
import { Archive } from "./store/archive.ts";
import { type Filter, filterOf } from "./store/filter.ts";
import { type ChainSelector, findDecision, findTimeline } from "./timeline/find.ts";
import { type ChainHistory, historyOf, type PricesInForce, pricesOn } from "./timeline/history.ts";

export { type ErrorCode, UrsoError } from "../schemas/errors.ts";
export type {
  AuditFinding,
  Bill,
  BillOptions,
  ChainHistory,
  ChainSelector,
  CompareOptions,
  Correction,
  CorrectionRequest,
  Decision,
  Diff,
  ExportedChain,
  ExportedDecision,
  Filter,
  IngestOptions,
  IngestResult,
  Input,
  PricesInForce,
  TariffComparison,
  Terms,
};

/** Reads one document, from a path or from bytes, and stores nothing. */
export async function parse(input: Input): Promise<Decision> {
  return checked((await naming(nameOf(input), async () => parseBytes(await bytesOf(input)))).decision);
}

/** Each method does what the command of its name does. A refusal is an `UrsoError`. */
export interface Store {
  ingest(inputs: Input[], options?: IngestOptions): Promise<IngestResult[]>;
  show(number: string): ExportedDecision;
  /** The stored documents, one in memory at a time. */
  decisions(filter?: Filter): Iterable<ExportedDecision>;
  /** Each chain's prices with the days on which they were in force. */
  consolidated(filter?: Filter): Iterable<ExportedChain>;
  prices(query: ChainSelector & { on: string; tariff?: string }): PricesInForce;
  /** What `rateTerms` of `urso-tariffs/rating` bills from. It is plain JSON. */
  terms(query: ChainSelector & { from: string; to: string }): Terms[];
  chain(selector: ChainSelector): ChainHistory;
  diff(query: { before?: string; after: string } | (ChainSelector & { from: string; to: string })): Diff;
  audit(number?: string): AuditFinding[];
  correct(request: CorrectionRequest): Correction;
  rate(options: BillOptions): Promise<Bill>;
  compare(options: CompareOptions): Promise<TariffComparison>;
  close(): void;
}

/** Opens a store. One that does not exist is refused, unless `create` is set. */
export function openStore(path: string, { create = false }: { create?: boolean } = {}): Store {
  const archive = new Archive(path, { create });
  let [biller, state] = [new Biller(archive), archive.state()];
  const currentBiller = (): Biller => {
    if (state !== archive.state()) [biller, state] = [new Biller(archive), archive.state()];
    return biller;
  };
  return {
    ingest: (inputs, options) => ingest(archive, inputs, options),
    show: (number) => exportedDecision(archive, findDecision(archive, number).id) as ExportedDecision,
    decisions: (filter = {}) => exportedDecisions(archive, filterOf(filter)),
    consolidated: (filter = {}) => exportedChains(archive, filterOf(filter)),
    prices: (query) => pricesOn(findTimeline(archive, query), typedDay("on", query.on), query.tariff),
    terms: (query) => findTimeline(archive, query).termsOver(periodOf(query)),
    chain: (selector) => historyOf(findTimeline(archive, selector)),
    diff: (query) =>
      "after" in query
        ? diffDecisions(archive, query.before ?? query.after, query.before && query.after)
        : diffDays(archive, query, typedDay("from", query.from), typedDay("to", query.to)),
    audit: (number) => audit(archive, number),
    correct: (request) => correct(archive, request),
    rate: (options) => currentBiller().rate(options),
    compare: (options) => compare(currentBiller(), options),
    close: () => archive.close(),
  };
}
