import { UrsoError } from "../../base/errors.ts";
import { fold } from "../../base/fold.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import type { SheetRow } from "../read/sheets/read-sheets.ts";
import { type Column, type Columns, columnsOf, isReactive, unitIn } from "./columns.ts";
import { isDate, isNumber, SAMPLE_ROWS } from "./shapes/table.ts";
import { stampOf, timeOf } from "./stamps.ts";

export interface Layout {
  sheet: string;
  /** Whether the rows are days or months, and not intervals. */
  isTotals: boolean;
  isRegister: boolean;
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

const UNIT_STATED = pattern(/(?:jednotk|unit).*/, { finds: ["jednotka: kw"], skips: ["odber"] });
const UNIT_IN_TITLE = pattern(/[[(].*|\bv [km]?(?:w|var)h?\b/, {
  finds: ["odber [kwh]", "odber v kwh"],
  skips: ["odber"],
});
const NAMES_OFFTAKE = pattern(/cinn[a-z]* (?:odber|spotreb|vykon|energ)|\b1\.[58]\.\d|\bactive/, {
  finds: ["cinny odber"],
  skips: ["jalovy odber"],
});
const NAMES_FEED_IN = pattern(
  /dodavk[a-z]* (?:[a-z]+ )?do (?:siete|sustavy|ds)|cinna dodavka|\b2\.[58]\.0|\bvyroba\b|prebytk/,
  {
    finds: ["dodavka do siete", "2.8.0"],
    skips: ["zmluva o dodavke"],
  },
);

/** A column with a neutral header holds what the titles above it say, which need not be the energy drawn. */
function checkIsOfftake(active: Column | undefined, columns: Columns, unit: string, titles: string): void {
  const isNeutral = active && !NAMES_OFFTAKE.test(fold(active.header)) && !NAMES_OFFTAKE.test(titles);
  const holdsReactive = active
    ? !active.unit && (isReactive(unit) || (isNeutral && !unitIn(unit) && /jalov|reactive/.test(titles)))
    : !columns.vt && (columns.drawn ?? columns.supplied);
  if (holdsReactive) throw new UrsoError("unreadable-file", message("only-reactive"));
  const holdsFeedIn = active
    ? isNeutral && NAMES_FEED_IN.test(titles) && !/odber|spotreb/.test(fold(active.header))
    : !columns.vt && columns.fedIn;
  if (holdsFeedIn) throw new UrsoError("unreadable-file", message("only-fed-in"));
}

/** Finds the rows of values under whatever titles there are; null if the sheet has none. */
export function layoutOf(all: SheetRow[], sheet: string, wantedColumn: string | undefined): Layout | null {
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
  const every = Math.max(50, Math.floor(rows.length / SAMPLE_ROWS));
  const spread = rows.filter((_, at) => at < SAMPLE_ROWS || at % every === 0);
  const mostly = (index: number, test: (text: string) => boolean): boolean => {
    const cells = spread.map((row) => row.cells[index] ?? "").filter(Boolean);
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
  const titles = heading.split("\n").slice(0, -1).join("\n");
  const titleOfUnit =
    [UNIT_STATED.exec(heading)?.[0], UNIT_IN_TITLE.exec(titles.replaceAll("\n", " "))?.[0]].find((text) =>
      unitIn(text ?? ""),
    ) ?? "";
  const titleUnit = unitIn(titleOfUnit);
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
  const unitColumn = rows[0]?.cells.find((cell) => /^[km]?(?:w|var)h?$/i.test(cell));
  if (wantedColumn === undefined) checkIsOfftake(active, columns, unitColumn ?? titleOfUnit, titles);
  if (active) columns.active = { ...active, unit: active.unit ?? unitIn(unitColumn ?? "") ?? titleUnit };
  const stampHeader = fold([dateColumn, timeColumn ?? []].flat().map(headerOf).join(" "));
  const endColumn =
    indices.find((index) => isMonthly && index > dateColumn && mostly(index, (text) => stampOf(text) !== null)) ?? null;
  return {
    sheet,
    isTotals: timeColumn === undefined && !rows.slice(0, 3).some(({ cells }) => cells[dateColumn]?.includes(":")),
    isRegister: false,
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
