import { fold } from "../../base/fold.ts";
import type { SheetRow } from "../read/sheets/read-sheets.ts";
import { type Column, type Columns, columnsOf, unitIn } from "./columns.ts";
import { monthOf, stampOf, timeOf } from "./stamps.ts";

export interface Layout {
  rows: SheetRow[];
  dateColumn: number;
  timeColumn: number | null;
  /** In rows of totals, a second column of dates, which ends each row's days. */
  endColumn: number | null;
  /** The headers of the date and time columns, folded. */
  stampHeader: string;
  /** All that stands above the rows, folded. */
  heading: string;
  headers: string[];
  columns: Columns;
  rivals: Column[];
}

const SAMPLE_ROWS = 120;
const isDate = (text: string | undefined): boolean =>
  text !== undefined && (stampOf(text) ?? stampOf(text, true) ?? monthOf(text)) !== null;
const isNumber = (text: string | undefined): boolean =>
  /^-?\d[\d\s.,]*(?:e[-+]?\d+)?$/i.test(text ?? "") && !isDate(text);

/** Finds the rows of values under whatever titles there are; null if the sheet has none. */
export function layoutOf(all: SheetRow[], wantedColumn: string | undefined): Layout | null {
  const filled = all.filter(({ cells }) => cells.some(Boolean));
  const sample = filled.slice(0, SAMPLE_ROWS);
  const indices = Array.from(
    { length: Math.min(60, Math.max(0, ...sample.map(({ cells }) => cells.length))) },
    (_, index) => index,
  );
  const dated = indices.map((index) => sample.filter(({ cells }) => isDate(cells[index])).length);
  const dateColumn = dated.findIndex((count) => count > 0 && count >= Math.max(...dated) - 2);
  const hasValue = ({ cells }: SheetRow): boolean =>
    cells.some((cell, index) => index !== dateColumn && (isNumber(cell) || timeOf(cell) !== null));
  const isHeader = (row: SheetRow | undefined): boolean =>
    row !== undefined && !isDate(row.cells[dateColumn]) && !hasValue(row);
  // A title can hold a date too, but the header comes after it.
  const first = sample.findIndex(
    (row, index) =>
      isDate(row.cells[dateColumn]) &&
      !sample.slice(index + 1, index + 2).some(isHeader) &&
      (hasValue(row) || isDate(sample[index + 2]?.cells[dateColumn])),
  );
  if (first < 0) return null;

  const rows = filled.slice(first);
  const mostly = (index: number, test: (text: string) => boolean): boolean => {
    const cells = rows.filter((_, at) => at < SAMPLE_ROWS || at % 50 === 0).flatMap((row) => row.cells[index] || []);
    return cells.filter(test).length * 2 > cells.length;
  };
  const above = filled.slice(0, first);
  const headerRows = above
    .slice(-2)
    .filter(
      ({ cells }, index, last) =>
        index === last.length - 1 ||
        (last[1]?.cells.every((cell) => /^[-–]?$/.test(cell) || unitIn(cell)) && cells.length > 1),
    );
  const headerOf = (index: number): string =>
    headerRows
      .map(({ cells }) => cells[index] ?? "")
      .join(" ")
      .trim();
  const hasOwnTime = rows
    .slice(0, SAMPLE_ROWS)
    .some(({ cells }) => (stampOf(cells[dateColumn] ?? "") ?? stampOf(cells[dateColumn] ?? "", true))?.seconds);
  const timeColumn = hasOwnTime ? undefined : indices.find((index) => mostly(index, (text) => timeOf(text) !== null));
  const isMonthly = !hasOwnTime && timeColumn === undefined;
  const heading = fold(above.map(({ cells }) => cells.join(" ")).join("\n"));
  const titleUnit =
    unitIn(/(?:jednotk|unit).*/.exec(heading)?.[0] ?? "") ??
    unitIn(/[[(].*|\bv [km]?wh?\b/.exec(heading.split("\n").slice(0, -1).join(" "))?.[0] ?? "");
  // A column that is headed as a quantity stays one however spoilt its cells are, so that they get named.
  const isSpoilt = (index: number): boolean =>
    index !== timeColumn &&
    unitIn(headerOf(index)) !== null &&
    mostly(index, (text) => /\d/.test(text) || !unitIn(text));
  const numeric = indices
    .filter((index) => index !== dateColumn && (mostly(index, isNumber) || isSpoilt(index)))
    .map((index) => ({ index, header: headerOf(index), unit: unitIn(headerOf(index)) }));
  const { columns, rivals } = columnsOf(numeric, isMonthly, wantedColumn);
  const { active } = columns;
  const unitColumn = rows[0]?.cells.find((cell) => /^[km]?wh?$/i.test(cell));
  if (active) columns.active = { ...active, unit: active.unit ?? unitIn(unitColumn ?? "") ?? titleUnit };
  const stampHeader = fold([dateColumn, timeColumn ?? []].flat().map(headerOf).join(" "));
  const endColumn =
    indices.find((index) => isMonthly && index > dateColumn && mostly(index, (text) => stampOf(text) !== null)) ?? null;
  return {
    rows,
    dateColumn,
    timeColumn: timeColumn ?? null,
    endColumn,
    stampHeader,
    heading,
    headers: indices.map(headerOf),
    columns,
    rivals,
  };
}
