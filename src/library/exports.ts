import { extname } from "node:path";
import { EXPORT_FORMATS } from "../../base/kinds.ts";
import { type Message, message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import type { ExportedChain, ExportedDecision } from "../../schemas/export.ts";
import type { PriceColumn } from "../export/formats.ts";
import { exportOf } from "../export/formats.ts";
import type { Chunks, Writer } from "../export/output.ts";
import type { PortfolioColumn } from "../export/portfolio.ts";
import { exportedChains, exportedDecisions } from "../export/records.ts";
import { csvOf, type Value, xlsxOf } from "../export/write-table.ts";
import { allChains } from "../timeline/find.ts";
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
  /** Only approved documents; with `consolidated`, only chains that are approved throughout. */
  approved?: boolean;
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

export const decisions = (session: Session, filter: FilterOptions = {}): Iterable<ExportedDecision> =>
  exportedDecisions(session.archive, filterOf(session, filter));

export const consolidated = (session: Session, filter: FilterOptions = {}): Iterable<ExportedChain> =>
  exportedChains(session.archive, filterOf(session, filter));

export const exportStore = (session: Session, options: ExportOptions, words: Words): Chunks =>
  exportOf(
    session.archive,
    formatOf(options, EXPORT_FORMATS),
    options.consolidated ?? false,
    filterOf(session, options.approved ? { ...options, review: "approved" } : options),
    writerOf(words),
  );

/** What an export leaves out or may be mistaken for, though its file cannot say so. */
export function exportCaveats(session: Session, options: ExportOptions): Message[] {
  const { archive } = session;
  if (options.consolidated ? !options.approved : !options.on) return [];
  const ids = archive.ids(filterOf(session, options.approved ? { ...options, review: "approved" } : options));
  if (!options.consolidated) {
    const amended = new Set(archive.amending().flatMap(({ id, number }) => [id, number]));
    return ids.some((id) => amended.has(id)) ? [message("export-as-printed")] : [];
  }
  return Array.from(allChains(archive, ids), ({ members }) => {
    const unapproved = members.flatMap(({ id }) => (archive.listing(id)?.approval ? [] : id));
    return unapproved.length > 0 ? message("chain-unapproved", { id: members[0]?.id ?? "", unapproved }) : [];
  }).flat();
}

const SHOWN_DECIMAL = pattern(/^-?(?:0|[1-9]\d{0,5}|[1-9]\d{0,2}(?:\s\d{3})+|[1-9]\d*(?=,))(?:,\d+)?(?:\s(?:€|Sk))?$/, {
  finds: ["55,08", "-1 200,50 €", "12"],
  skips: ["00123456", "99300338", "2.1"],
});

/** A table as a person sees it, as a sheet. Figures become numbers, and all else stays text. */
export function sheetOf([header = [], ...rows]: string[][], format: string): Chunks {
  const cellOf = (text: string): Value =>
    SHOWN_DECIMAL.test(text) ? { decimal: text.replace(/[^\d,-]/g, "").replace(",", ".") } : text;
  return (typedChoice("format", format, ["csv", "xlsx"]) === "csv" ? csvOf : xlsxOf)(
    header,
    rows.map((row) => row.map(cellOf)),
  );
}
