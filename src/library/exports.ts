import { extname } from "node:path";
import { EXPORT_FORMATS } from "../../base/kinds.ts";
import type { ExportedChain, ExportedDecision } from "../../schemas/export.ts";
import type { PriceColumn } from "../export/formats.ts";
import { exportOf } from "../export/formats.ts";
import type { Chunks, Writer } from "../export/output.ts";
import type { PortfolioColumn } from "../export/portfolio.ts";
import { exportedChains, exportedDecisions } from "../export/records.ts";
import type { Words } from "../words/words.ts";
import type { FilterOptions } from "./queries.ts";
import { filterOf } from "./queries.ts";
import type { Session } from "./session.ts";
import { typedChoice } from "./typed.ts";

export { writeOutput } from "../export/output.ts";
export type { Chunks };

export interface ExportOptions extends FilterOptions {
  /** json, jsonl, csv or xlsx. */
  format?: string;
  /** Each chain's prices with the days on which they were in force, in place of what each document prints. */
  consolidated?: boolean;
}

/** The format named, or else the one that a file's name ends in, or else the first. */
export function formatOf<const Format extends string>(
  { format, out = "" }: { format?: string; out?: string },
  formats: readonly [Format, ...Format[]],
): Format {
  return format === undefined
    ? (formats.find((each) => extname(out).toLowerCase() === `.${each}`) ?? formats[0])
    : typedChoice("format", format, formats);
}

export const writerOf = ({ columns, worded }: Words): Writer<PriceColumn | PortfolioColumn> => ({
  heading: columns,
  worded,
});

export const decisions = ({ archive }: Session, filter: FilterOptions = {}): Iterable<ExportedDecision> =>
  exportedDecisions(archive, filterOf(filter));

export const consolidated = ({ archive }: Session, filter: FilterOptions = {}): Iterable<ExportedChain> =>
  exportedChains(archive, filterOf(filter));

export const exportStore = ({ archive }: Session, options: ExportOptions, words: Words): Chunks =>
  exportOf(
    archive,
    formatOf(options, EXPORT_FORMATS),
    options.consolidated ?? false,
    filterOf(options),
    writerOf(words),
  );
