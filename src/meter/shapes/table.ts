import { fold } from "../../../base/fold.ts";
import type { Message } from "../../../base/message.ts";
import { pattern } from "../../../base/pattern.ts";
import type { MeterInputs } from "../../../schemas/inputs.ts";
import type { SheetRow } from "../../read/sheets/read-sheets.ts";
import { monthOf, stampOf } from "../stamps.ts";

// A shape turns rows of some layout into the plain one: a header, then a time and its values in each row.

export interface Table {
  rows: SheetRow[];
  /** What was understood on the way, and what may have been misunderstood. */
  notes: Message[];
  warnings: Message[];
}

/** Gives null for a table that is not in its shape. */
export type Shape = (rows: SheetRow[], options: MeterInputs) => (Pick<Table, "rows"> & Partial<Table>) | null;

export const SAMPLE_ROWS = 120;

/** The header of a column of times that a shape has worked out, which mark the start of their intervals. */
export const START_HEADER = "start";

export const isDate = (text: string | undefined): boolean =>
  text !== undefined && text.length > 5 && (stampOf(text) ?? stampOf(text, true) ?? monthOf(text)) !== null;

export const isNumber = (text: string | undefined): boolean => NUMBER.test(text ?? "") && !isDate(text);

const NUMBER = pattern(/^-?\d[\d\s.,]*(?:e[-+]?\d+)?$/i, { finds: ["1 200,5", "1e-3"], skips: ["5 kW"] });

export function widthOf(rows: SheetRow[]): number {
  return rows.slice(0, SAMPLE_ROWS).reduce((most, { cells }) => Math.max(most, cells.length), 0);
}

/** The columns in which most of the first rows have a cell of some kind. */
export function columnsWhere(rows: SheetRow[], test: (cell: string) => boolean): number[] {
  const sample = rows.slice(0, SAMPLE_ROWS).filter(({ cells }) => cells.filter(Boolean).length > 1);
  return Array.from({ length: Math.min(60, widthOf(rows)) }, (_, index) => index).filter(
    (index) => sample.filter(({ cells }) => test(cells[index] ?? "")).length >= Math.max(1, sample.length / 2 - 3),
  );
}

/** The index of the last filled row above one. */
export const headerAbove = (rows: SheetRow[], index: number): number =>
  rows.slice(0, index).findLastIndex(({ cells }) => cells.some(Boolean));

export const withCell = (row: SheetRow, index: number, cell: string): SheetRow => ({
  number: row.number,
  cells: Object.assign([...row.cells], { [index]: cell }),
});

/** All that stands above a row, folded. */
export const headingOf = (rows: SheetRow[], first: number): string =>
  fold(
    rows
      .slice(0, first)
      .map(({ cells }) => cells.join(" "))
      .join("\n"),
  );
