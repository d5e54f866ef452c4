import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { fold } from "../../base/fold.ts";
import type { PortfolioFormat } from "../../base/kinds.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import type { PortfolioResult } from "../../schemas/export.ts";
import type { Input } from "../../schemas/inputs.ts";
import type { StatutoryRate } from "../../schemas/statutory.ts";
import type { Biller } from "../billing/biller.ts";
import type { Chunks } from "../export/output.ts";
import { portfolioOutput } from "../export/portfolio.ts";
import { MAY_BE_THOUSANDS } from "../meter/thousands.ts";
import { bytesOf, nameOf, naming } from "../read/files.ts";
import { readSheets, type SheetRow } from "../read/sheets/read-sheets.ts";
import type { Words } from "../words/words.ts";
import { writerOf } from "./exports.ts";
import type { BillInput } from "./inputs.ts";
import { descriptionOf, INPUTS, inputsOf } from "./inputs.ts";
import { type LocateFile, onDisk } from "./locate-file.ts";
import type { BillOptions } from "./order.ts";
import { orderWithPoint, typedRates } from "./order.ts";
import type { Session } from "./session.ts";
import { typedDecimal, typedSwitch } from "./typed.ts";

type Field = BillInput | "id" | "invoiced";

const NOT_OF_THE_NAME = pattern(/[[(].*|[^a-z\d]/g, { finds: ["rk [kw]", "rk-months"], skips: ["rkmonths"] });
const UNIT_IN_BRACKETS = pattern(/[[(](?:v )?([kmg]?(?:wh?|varh|va))[\])]/, {
  finds: ["spotreba (v mwh)", "rk [kw]"],
  skips: ["suma (eur)"],
});
const TOTAL_LABEL = pattern(/^(?:spolu|celkom|sucet|total):?$/, { finds: ["spolu:"], skips: ["spolu s.r.o."] });
const CLEAR_DECIMAL = pattern(/^\d[\d ]*([.,])(?:\d\d?|\d{4,})$/, { finds: ["1 200,5", "0.2500"], skips: ["2.000"] });

const POINT_FILE = pattern(/\.json$/i, { finds: ["points/hall.json"], skips: ["Hall 2"] });

const keyOf = (header: string): string => fold(header).replace(NOT_OF_THE_NAME, "");

const FIELDS = new Map<string, Field>([
  ...inputsOf("invoice").flatMap((input) => {
    return [input, ...(descriptionOf(input).columns ?? [])].map((name) => [keyOf(name), input] as const);
  }),
  ...["id", "point", "name", "eic", "om", "odbernemiesto", "nazov"].map((name) => [name, "id"] as const),
  ...["invoiced", "invoicedamount", "invoicedtotal", "amount", "fakturovane", "fakturovanasuma", "suma"].map(
    (name) => [name, "invoiced"] as const,
  ),
]);
const HEADER_WITHIN = 30;
/** A sheet's row of sums names no tariff, and so cannot be a point that is called "Spolu". */
const isTotal = ({ cells }: SheetRow, fields: (Field | undefined)[]): boolean =>
  TOTAL_LABEL.test(fold(cells.find(Boolean) ?? "")) && fields.includes("tariff") && !cells[fields.indexOf("tariff")];

interface Defaults {
  options: BillOptions;
  rates: StatutoryRate[] | undefined;
  locate: LocateFile;
}

export interface Portfolio {
  length: number;
  /** Whether its rows say whose prices or which tariff to bill by, as a meter file's never do. */
  namesTariffs: boolean;
  ignoredColumns: string[];
  results: AsyncGenerator<PortfolioResult>;
}

/** `2.000` is two or two thousand. It is refused in a row whose other numbers have the other decimal mark. */
function checkMarks(cells: string[]): void {
  const clear = cells.map((cell) => CLEAR_DECIMAL.exec(cell)?.[1]).find(Boolean);
  const doubtful = clear && cells.find((cell) => MAY_BE_THOUSANDS.test(cell) && !cell.includes(clear));
  if (doubtful) throw new UrsoError("invalid-input", message("thousands-or-decimals", { typed: doubtful }));
}

async function resultOf(
  biller: Biller,
  { number, cells }: SheetRow,
  fields: (Field | undefined)[],
  defaults: Defaults,
  path: string,
): Promise<PortfolioResult> {
  const values: Record<string, Input | boolean> = {};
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
    if (cells.slice(fields.length).some(Boolean)) throw new UrsoError("invalid-input", message("row-too-wide"));
    checkMarks(cells.filter((_, index) => fields[index] && fields[index] !== "id"));
    fields.forEach((named, index) => {
      const text = cells[index];
      // A column `point` holds the point's name, or its file.
      const field = named === "id" && POINT_FILE.test(text ?? "") ? "point" : named;
      if (!field || !text || field === "id") return;
      if (field === "invoiced")
        result.invoiced = typedDecimal(message("invoiced-amount"), text.replace(/\s*(?:€|EUR)$/, ""));
      else if (INPUTS[field].kind.takes === null) values[field] = typedSwitch(field, text);
      else values[field] = INPUTS[field].kind.takes === "file" ? defaults.locate(text, path) : text;
    });
    const bill = await biller.rate({
      ...(await orderWithPoint({ ...defaults.options, ...values }, defaults.locate)),
      rates: defaults.rates,
    });
    const difference = result.invoiced === null ? null : new Exact(result.invoiced).minus(bill.total).toFixed(2);
    return { ...result, status: Number(difference) === 0 ? "ok" : "differs", total: bill.total, difference, bill };
  } catch (error) {
    if (!(error instanceof UrsoError) || error.code === "store") throw error;
    return { ...result, error: error.reason };
  }
}

function checkUnit(header: string, field: Field | undefined): void {
  const [, unit] = UNIT_IN_BRACKETS.exec(fold(header)) ?? [];
  const wanted = field && field !== "id" && field !== "invoiced" ? INPUTS[field].kind.takes : null;
  if (unit && wanted && unit !== wanted.toLowerCase())
    throw new UrsoError("unreadable-file", message("column-unit", { header, wanted }));
}

/** Takes rows up to the header, and gives its cells with the field that each names. */
async function headerOf(rows: AsyncIterator<SheetRow>): Promise<{ cells: string[]; fields: (Field | undefined)[] }> {
  for (let row = await rows.next(); !row.done && row.value.number <= HEADER_WITHIN; row = await rows.next()) {
    const { cells } = row.value;
    const fields = cells
      .map((cell) => FIELDS.get(keyOf(cell)))
      .map((field, index, all) =>
        field === "id" && keyOf(cells[index] ?? "") === "point" && all.some((other, at) => other === "id" && at < index)
          ? "point"
          : field,
      )
      .map((field, index, all) => (all.indexOf(field) === index ? field : undefined));
    if (fields.filter(Boolean).length < 2) continue;
    fields.forEach((field, index) => void checkUnit(cells[index] ?? "", field));
    return { cells, fields };
  }
  throw new UrsoError("unreadable-file", message("no-portfolio-header"));
}

/** Rates each row of a sheet whose columns are named like a bill's inputs. `options` fill what a row leaves out. */
export async function portfolio(
  { biller }: Pick<Session, "biller">,
  input: Input,
  { rates, ...options }: BillOptions = {},
  locate = onDisk,
): Promise<Portfolio> {
  const path = nameOf(input);
  const defaults = { options, locate, rates: rates === undefined ? undefined : await typedRates(rates) };
  const [sheet] = await naming(path, async () => readSheets(await bytesOf(input)));
  const rows = (async function* () {
    yield* sheet?.rows ?? [];
  })();
  const { cells, fields } = await naming(path, () => headerOf(rows));
  async function* results(): AsyncGenerator<PortfolioResult> {
    for await (const row of rows)
      if (row.cells.some(Boolean) && !isTotal(row, fields)) yield await resultOf(biller, row, fields, defaults, path);
  }
  return {
    length: sheet?.length ?? 0,
    namesTariffs: fields.some((field) =>
      ["decision", "ico", "entity", "tariff", "point", "meter"].includes(field ?? ""),
    ),
    ignoredColumns: cells.filter((cell, index) => cell && !fields[index]),
    results: results(),
  };
}

export const portfolioFile = (results: AsyncIterable<PortfolioResult>, format: PortfolioFormat, words: Words): Chunks =>
  portfolioOutput(results, format, writerOf(words));
