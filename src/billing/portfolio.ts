import { dirname, resolve } from "node:path";
import type { Bill } from "../../schemas/bill.ts";
import { UrsoError } from "../../schemas/errors.ts";
import { Exact, sum } from "../../schemas/exact.ts";
import { fold } from "../../schemas/fold.ts";
import { COMPONENTS } from "../../schemas/price.ts";
import type { Chunks } from "../export/output.ts";
import { bytesOf, naming } from "../ingest/files.ts";
import { readSheets, type SheetRow } from "../sheets/read-sheets.ts";
import { csvOf, type Value, xlsxOf } from "../sheets/write-table.ts";
import type { Biller } from "./biller.ts";
import { BILL_FLAGS } from "./flags.ts";
import type { BillOptions } from "./options.ts";
import { typedChoice, typedDecimal } from "./typed.ts";

export interface PortfolioResult {
  /** As the spreadsheet numbers it. */
  row: number;
  id: string | null;
  status: "ok" | "differs" | "error";
  total: string | null;
  invoiced: string | null;
  /** The invoiced amount less the total. */
  difference: string | null;
  error: string | null;
  bill: Bill | null;
}

type Field = keyof typeof BILL_FLAGS | "id" | "invoiced";

const keyOf = (header: string): string => fold(header).replace(/[[(].*|[^a-z\d]/g, "");
const ALIASES: Partial<Record<Field, string>> = {
  id: "point name eic om odbernemiesto nazov",
  invoiced: "invoicedamount invoicedtotal amount fakturovane fakturovanasuma suma",
  decision: "rozhodnutie",
  tariff: "sadzba",
  from: "od",
  to: "do",
  breaker: "istic",
  kwh: "spotreba",
  peak: "maximum",
};
const FIELDS = new Map(
  ([...Object.keys(BILL_FLAGS), "id", "invoiced"] as Field[]).flatMap((field) =>
    [field.toLowerCase(), ...(ALIASES[field]?.split(" ") ?? [])].map((name) => [name, field] as const),
  ),
);
const HEADER_WITHIN = 30;
const YES = ["yes", "true", "ano", "pravda", "1"];
const NO = ["no", "false", "nie", "nepravda", "0"];

/** A sheet's row of sums names no tariff, and so cannot be a point that is called "Spolu". */
const isTotal = ({ cells }: SheetRow, fields: (Field | undefined)[]): boolean =>
  /^(?:spolu|celkom|sucet|total):?$/.test(fold(cells.find(Boolean) ?? "")) &&
  fields.includes("tariff") &&
  !cells[fields.indexOf("tariff")];

export interface Portfolio {
  length: number;
  ignoredColumns: string[];
  results: AsyncGenerator<PortfolioResult>;
}

/** `2.000` is two or two thousand. It is refused in a row whose other numbers have the other decimal mark. */
function checkMarks(cells: string[]): void {
  const clear = cells.map((cell) => /^\d[\d ]*([.,])(?:\d\d?|\d{4,})$/.exec(cell)?.[1]).find(Boolean);
  const doubtful = clear && cells.find((cell) => /^[1-9]\d{0,2}[.,]\d{3}$/.test(cell) && !cell.includes(clear));
  if (doubtful)
    throw new UrsoError(
      "invalid-input",
      `"${doubtful}" may hold thousands or decimals. Write it without a mark for thousands.`,
    );
}

async function resultOf(
  biller: Biller,
  { number, cells }: SheetRow,
  fields: (Field | undefined)[],
  defaults: BillOptions,
  folder: string,
): Promise<PortfolioResult> {
  const values: Record<string, string | boolean> = {};
  const result: PortfolioResult = {
    row: number,
    id: cells[fields.indexOf("id")] || null,
    status: "error",
    total: null,
    invoiced: null,
    difference: null,
    error: null,
    bill: null,
  };
  try {
    if (cells.slice(fields.length).some(Boolean))
      throw new UrsoError("invalid-input", "the row has more cells than the header");
    checkMarks(cells.filter((_, index) => fields[index] && fields[index] !== "id"));
    fields.forEach((field, index) => {
      const text = cells[index];
      if (!field || !text || field === "id") return;
      if (field === "invoiced")
        result.invoiced = typedDecimal("the invoiced amount", text.replace(/\s*(?:€|EUR)$/, ""));
      else if (BILL_FLAGS[field][0] === null)
        values[field] = YES.includes(typedChoice(field, fold(text), [...YES, ...NO]));
      else values[field] = field === "meter" ? resolve(folder, text) : text;
    });
    const bill = await biller.rate({ ...defaults, ...values });
    const difference = result.invoiced === null ? null : new Exact(result.invoiced).minus(bill.total).toFixed(2);
    return { ...result, status: Number(difference) === 0 ? "ok" : "differs", total: bill.total, difference, bill };
  } catch (error) {
    if (!(error instanceof UrsoError) || error.code === "store") throw error;
    return { ...result, error: error.message };
  }
}

function checkUnit(header: string, field: Field | undefined): void {
  const [, unit] = /[[(](?:v )?([kmg]?(?:wh?|varh|va))[\])]/.exec(fold(header)) ?? [];
  const wanted = field && field !== "id" && field !== "invoiced" ? BILL_FLAGS[field][0] : null;
  if (unit && wanted && unit !== wanted)
    throw new UrsoError(
      "unreadable-file",
      `the column „${header}“ must be in ${wanted.replace(/w|va/, (name) => name.toUpperCase())}. Convert it, and rename it.`,
    );
}

/** Takes rows up to the header, and gives its cells with the field that each names. */
async function headerOf(rows: AsyncIterator<SheetRow>): Promise<{ cells: string[]; fields: (Field | undefined)[] }> {
  for (let row = await rows.next(); !row.done && row.value.number <= HEADER_WITHIN; row = await rows.next()) {
    const { cells } = row.value;
    const fields = cells
      .map((cell) => FIELDS.get(keyOf(cell)))
      .map((field, index, all) => (all.indexOf(field) === index ? field : undefined));
    if (fields.filter(Boolean).length < 2) continue;
    fields.forEach((field, index) => void checkUnit(cells[index] ?? "", field));
    return { cells, fields };
  }
  throw new UrsoError(
    "unreadable-file",
    "no header was found. Name the columns like the flags of `urso rate`: decision, tariff, from, to, kwh.",
  );
}

/** Rates each row of a sheet whose columns are named like the flags of `rate`. `defaults` fill what a row leaves out. */
export async function ratePortfolio(biller: Biller, path: string, defaults: BillOptions): Promise<Portfolio> {
  const [sheet] = await naming(path, async () => readSheets(await bytesOf(path)));
  const rows = (async function* () {
    yield* sheet?.rows ?? [];
  })();
  const { cells, fields } = await naming(path, () => headerOf(rows));
  async function* results(): AsyncGenerator<PortfolioResult> {
    for await (const row of rows)
      if (row.cells.some(Boolean) && !isTotal(row, fields))
        yield await resultOf(biller, row, fields, defaults, dirname(path));
  }
  return {
    length: sheet?.length ?? 0,
    ignoredColumns: cells.filter((cell, index) => cell && !fields[index]),
    results: results(),
  };
}

const BILLED = [
  ...COMPONENTS.filter((component) => component !== "reference" && component !== "exceedance-base"),
  "power-factor",
  "nuclear-fund",
  "excise",
  "vat",
];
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
];

async function* rowsOf(results: AsyncIterable<PortfolioResult>): AsyncGenerator<Value[]> {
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
      warnings.join(" "),
      error,
    ];
  }
}

async function* linesOf(results: AsyncIterable<PortfolioResult>): AsyncGenerator<string> {
  for await (const result of results) yield `${JSON.stringify(result)}\n`;
}

export function portfolioOutput(results: AsyncIterable<PortfolioResult>, format: "csv" | "xlsx" | "jsonl"): Chunks {
  return format === "jsonl" ? linesOf(results) : (format === "csv" ? csvOf : xlsxOf)(HEADER, rowsOf(results));
}
