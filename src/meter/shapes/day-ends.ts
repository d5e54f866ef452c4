import { fold } from "../../../base/fold.ts";
import { pattern } from "../../../base/pattern.ts";
import { addDays } from "../../../base/period.ts";
import type { SheetRow } from "../../read/sheets/read-sheets.ts";
import { isSummary } from "../intervals.ts";
import { stampOf, timeOf } from "../stamps.ts";
import type { Shape } from "./table.ts";
import { columnsWhere, headerAbove, isDate, SAMPLE_ROWS, withCell } from "./table.ts";

const MIDNIGHT = pattern(/(?:^|[ T])(24|0?0)[:.]00(?::00)?$/, {
  finds: ["28.01.2025 24:00:00", "0:00"],
  skips: ["28.01.2025 10:00"],
});
const NAMES_END = pattern(/\bdo\b|\bend|koniec/, { finds: ["koniec intervalu"], skips: ["datum"] });

/** Rows of days or months that carry a time all the same. `24:00` ends the day that it names. */
export const dayEnds: Shape = (rows, { meterStamp }) => {
  const columns = columnsWhere(rows, (cell) => MIDNIGHT.test(cell));
  if (columns.length === 0) return null;
  const first = rows.findIndex(({ cells }) => MIDNIGHT.test(cells[columns[0] ?? -1] ?? "") && cells.some(isDate));
  if (first < 0) return null;
  const body = rows.slice(first);
  const isTimed = (row: SheetRow): boolean =>
    row.cells.some((cell) => /\d:\d\d/.test(cell) && !MIDNIGHT.test(cell)) && row.cells.some(isDate) && !isSummary(row);
  // A register that is read daily has other times where its meter was changed.
  const timed = body.slice(0, SAMPLE_ROWS).filter(isTimed).length;
  if (
    timed > Math.min(4, (Math.min(body.length, SAMPLE_ROWS) - timed) / 1.5) ||
    (timed === 0 && body.length < 2 && !/24:00/.test(body[0]?.cells.join() ?? ""))
  )
    return null;
  const above = headerAbove(rows, first);
  const isEnd = (index: number): boolean =>
    columns.length === 1 && meterStamp ? meterStamp === "end" : NAMES_END.test(fold(rows[above]?.cells[index] ?? ""));
  const dayOf = (cell: string, index: number): string => {
    if (columns.includes(index) && !MIDNIGHT.test(cell))
      return stampOf(cell)?.day ?? (timeOf(cell) === null ? cell : "");
    const hour = columns.includes(index) ? MIDNIGHT.exec(cell)?.[1] : undefined;
    const day = hour === undefined ? undefined : stampOf(cell)?.day;
    return hour === undefined ? cell : day && hour !== "24" && isEnd(index) ? addDays(day, -1) : (day ?? "");
  };
  const endsDays = columns.some((index) => isEnd(index) || MIDNIGHT.exec(body[0]?.cells[index] ?? "")?.[1] === "24");
  const titles = rows
    .slice(0, first)
    .map((row, at) => (at === above && endsDays ? withCell(row, row.cells.length, END_OF_DAY) : row));
  return { rows: [...titles, ...body.map(({ number, cells }) => ({ number, cells: cells.map(dayOf) }))] };
};

/** Added to the header where each date stands for the end of its day, which a register's readings need to know. */
export const END_OF_DAY = "24:00";
