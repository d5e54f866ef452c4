import type { Worded } from "../../base/message.ts";
import type { Bill } from "../../schemas/bill.ts";
import type { Correction, DocumentEvent, Settlement } from "../../schemas/correction.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { ExportedChain, ExportedDecision, PortfolioResult } from "../../schemas/export.ts";
import type { Input } from "../../schemas/inputs.ts";
import type { Terms } from "../../schemas/terms.ts";
import type { SettlementsImported } from "../review/settle.ts";
import { checkArguments } from "./arguments.ts";
import * as bills from "./bills.ts";
import * as corrections from "./corrections.ts";
import * as costs from "./costs.ts";
import * as desk from "./desk.ts";
import * as documents from "./documents.ts";
import * as exports from "./exports.ts";
import * as history from "./history.ts";
import * as batches from "./ingest.ts";
import * as statutes from "./law.ts";
import * as markets from "./market.ts";
import type { BillOptions, CompareOptions, SelectorOptions } from "./order.ts";
import * as places from "./places.ts";
import { type Preview, preview } from "./preview.ts";
import * as queries from "./queries.ts";
import { Session } from "./session.ts";
import type { LanguageOption } from "./speaker.ts";
import { Speaker } from "./speaker.ts";
import * as wordings from "./wordings.ts";

/** Reads one document, from a path or from bytes, and stores nothing. */
export const parse = (input: Input, options: LanguageOption = {}): Promise<Worded<Decision>> =>
  new Speaker(options).later(documents.parse(input));

/** A document's paragraphs, grids and outline, as they were read. */
export const inspect = (input: Input, options: LanguageOption = {}): Promise<Worded<documents.Inspection>> =>
  new Speaker(options).later(documents.inspect(input));

/** Applies amendments to a decision or a decree in the order given, and stores nothing. */
export const consolidate = (
  base: Input,
  amendments: Input[],
  options: LanguageOption = {},
): Promise<Worded<wordings.Consolidation>> => new Speaker(options).later(wordings.consolidate(base, amendments));

/** The taxes, levies, crisis prices and decrees' rules of a day. */
export const law = (on: string, options: LanguageOption = {}): Worded<statutes.LawOnDay> =>
  new Speaker(options).now(() => statutes.law(on));

export interface IngestOptions extends Omit<batches.IngestOptions, "onResult" | "onConflict" | "seconds"> {
  /** The time that one file may take. */
  seconds?: number;
  onResult?: (result: Worded<batches.IngestResult>, done: number, total: number) => void;
}

export interface Portfolio {
  ignoredColumns: string[];
  /** One for each row, rated as it is asked for. */
  results: AsyncIterable<Worded<PortfolioResult>>;
}

/** Each method does what the command of its name does. A refusal is an `UrsoError`. */
export interface Store {
  ingest(inputs: Input[], options?: IngestOptions): Promise<Worded<batches.IngestResult>[]>;
  show(number: string): Worded<queries.ShownDecision>;
  /** The stored documents, one in memory at a time. */
  decisions(filter?: queries.FilterOptions): Iterable<Worded<ExportedDecision>>;
  /** Each chain's prices with the days on which they were in force. */
  consolidated(filter?: queries.FilterOptions): Iterable<Worded<ExportedChain>>;
  prices(query: SelectorOptions & { on: string; tariff?: string }): Worded<queries.PricesInForce>;
  /** What `rateTerms` of `urso-tariffs/rating` bills from. It is plain JSON. */
  terms(query: SelectorOptions & { from: string; to: string }): Worded<Terms>[];
  chain(selector: SelectorOptions): Worded<queries.ChainHistory>;
  diff(query: history.DiffQuery): Worded<history.Diff>;
  audit(number?: string): Worded<history.AuditFinding>[];
  correct(request: corrections.CorrectionRequest): Correction;
  rate(options: BillOptions): Promise<Worded<Bill>>;
  compare(options: CompareOptions): Promise<Worded<bills.TariffComparison>>;
  close(): void;
  /** With no number, every stored document. */
  reextract(numbers?: string[], options?: IngestOptions): Promise<Worded<batches.IngestResult>[]>;
  /** `search` finds words of a name, a number or the text. */
  list(filter?: queries.FilterOptions): queries.Listing[];
  /** `defaults` fill what a row leaves out. */
  portfolio(input: Input, defaults?: BillOptions): Promise<Portfolio>;
  /** The content of an export's file, a piece at a time. */
  export(options?: exports.ExportOptions): AsyncIterable<string | Uint8Array>;
  /** The settled sentences, as plain JSON that `importSettlements` of another store takes. */
  settlements(): { settlements: Settlement[] };
  importSettlements(exported: unknown): SettlementsImported;
  /** The operative part as it stood on a day. */
  wording(query: SelectorOptions & { on: string }): Worded<wordings.WordingOnDay>;
  /** A load or a portfolio, billed under both sides of a `diff`. */
  cost(query: history.DiffQuery, load: costs.CostOptions): Promise<Worded<costs.Cost>>;
  /** What `correct` would do. Nothing is stored. */
  preview(request: corrections.CorrectionRequest): Worded<Preview>;
  approve(request: corrections.DocumentRequest): DocumentEvent;
  remove(request: corrections.DocumentRequest): DocumentEvent;
  /** What waits for a person, in one document or in all. */
  queue(number?: string): Worded<desk.Queue>;
  sentences(number: string): places.Sentence[];
  log(number?: string): desk.LogEntry[];
  missing(): desk.MissingDecision[];
  /** Every chain's prices on a day. */
  allPrices(query: markets.AllPricesQuery): Worded<markets.AllPrices>;
  market(query: markets.MarketQuery): Worded<markets.Market>;
}

const PROMISING = ["ingest", "reextract", "rate", "compare", "cost"];

/** Opens a store. One that does not exist is refused, unless `create` is set. */
export function openStore(
  path: string,
  { create = false, ...language }: { create?: boolean } & LanguageOption = {},
): Store {
  const speaker = new Speaker(language);
  const session = speaker.guard(() => new Session(path, create));
  const reporting = ({ onResult, ...options }: IngestOptions = {}): batches.IngestOptions => ({
    ...options,
    onResult: (result, done, total) => onResult?.(speaker.words.worded(result), done, total),
  });
  const store: Store = {
    ingest: (inputs, options) => speaker.later(batches.ingest(session, inputs, reporting(options))),
    show: (number) => speaker.now(() => queries.show(session, number)),
    decisions: (filter) => speaker.each(speaker.guard(() => exports.decisions(session, filter))),
    consolidated: (filter) => speaker.each(speaker.guard(() => exports.consolidated(session, filter))),
    prices: (query) => speaker.now(() => queries.prices(session, query)),
    terms: (query) => speaker.now(() => queries.terms(session, query)),
    chain: (selector) => speaker.now(() => queries.chain(session, selector)),
    diff: (query) => speaker.now(() => history.diff(session, query)),
    audit: (number) => speaker.now(() => history.audit(session, number)),
    correct: (request) => speaker.guard(() => corrections.correct(session, request)),
    rate: (options) => speaker.later(bills.rate(session, options)),
    compare: (options) => speaker.later(bills.compare(session, options)),
    close: () => session.close(),
    reextract: (numbers, options) => speaker.later(batches.reextract(session, numbers, reporting(options))),
    list: (filter) => speaker.guard(() => queries.list(session, filter)),
    async portfolio(input, defaults) {
      const rated = (await import("./portfolio.ts")).portfolio(session, input, defaults);
      const ignoredColumns = await speaker.later(rated.then((each) => each.ignoredColumns));
      return { ignoredColumns, results: speaker.stream((await rated).results) };
    },
    export: (options = {}) => speaker.stream(speaker.guard(() => exports.exportStore(session, options, speaker.words))),
    settlements: () => speaker.guard(() => corrections.settlements(session)),
    importSettlements: (exported) => speaker.guard(() => corrections.addSettlements(session, exported)),
    wording: (query) => speaker.now(() => wordings.wording(session, query)),
    cost: (query, load) => speaker.later(costs.cost(session, query, load)),
    preview: (request) => speaker.now(() => preview(session, request)),
    approve: (request) => speaker.guard(() => corrections.approve(session, request)),
    remove: (request) => speaker.guard(() => corrections.remove(session, request)),
    queue: (number) => speaker.now(() => desk.queue(session, number)),
    sentences: (number) => speaker.guard(() => places.sentences(session, number)),
    log: (number) => speaker.guard(() => desk.log(session, number)),
    missing: () => speaker.guard(() => desk.missing(session)),
    allPrices: (query) => speaker.now(() => markets.allPrices(session, query)),
    market: (query) => speaker.now(() => markets.market(session, query)),
  };
  const checked = Object.entries(store).map(([name, method]) => [
    name,
    (...given: unknown[]) => {
      try {
        speaker.guard(() => checkArguments(name, given));
      } catch (error) {
        if (PROMISING.includes(name)) return Promise.reject(error);
        throw error;
      }
      return method(...given);
    },
  ]);
  return Object.fromEntries(checked) as Store;
}
