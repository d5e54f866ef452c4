import { sum } from "../../base/exact.ts";
import type { PortfolioFormat } from "../../base/kinds.ts";
import { COMPONENTS } from "../../base/kinds.ts";
import type { PortfolioResult } from "../../schemas/export.ts";
import type { Chunks, Writer } from "./output.ts";
import type { Value } from "./write-table.ts";
import { csvOf, xlsxOf } from "./write-table.ts";

const BILLED = [
  ...COMPONENTS.filter((component) => component !== "reference" && component !== "exceedance-base"),
  "power-factor",
  "nuclear-fund",
  "excise",
  "vat",
] as const;

const HEADER = [
  "row",
  "id",
  "status",
  "tariff",
  "from",
  "to",
  "currency",
  "total",
  "invoiced",
  "difference",
  ...BILLED,
  "decisions",
  "warnings",
  "error",
] as const;
export type PortfolioColumn = (typeof HEADER)[number];

async function* rowsOf(
  results: AsyncIterable<PortfolioResult>,
  { worded }: Writer<PortfolioColumn>,
): AsyncGenerator<Value[]> {
  for await (const { row, id, status, total, invoiced, difference, error, bill } of results) {
    const amounts = BILLED.map((name) => {
      const lines = bill?.lines.filter(({ component }) => component === name).map(({ amount }) => amount) ?? [];
      return { decimal: lines.length > 1 ? sum(lines).toFixed(2) : (lines[0] ?? null) };
    });
    const { tariff = null, from = null, to = null, currency = null, decisions = [], warnings = [] } = bill ?? {};
    const sums = [total, invoiced, difference].map((decimal) => ({ decimal }));
    yield [
      { decimal: String(row) },
      id,
      status,
      tariff,
      from,
      to,
      currency,
      ...sums,
      ...amounts,
      decisions.join(" "),
      worded(warnings).join(" "),
      worded(error),
    ];
  }
}

async function* linesOf(
  results: AsyncIterable<PortfolioResult>,
  { worded }: Writer<PortfolioColumn>,
): AsyncGenerator<string> {
  for await (const result of results) yield `${JSON.stringify(worded(result))}\n`;
}

export function portfolioOutput(
  results: AsyncIterable<PortfolioResult>,
  format: PortfolioFormat,
  writer: Writer<PortfolioColumn>,
): Chunks {
  return format === "jsonl"
    ? linesOf(results, writer)
    : (format === "csv" ? csvOf : xlsxOf)(HEADER.map(writer.heading), rowsOf(results, writer));
}
