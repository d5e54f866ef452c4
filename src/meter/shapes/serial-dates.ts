import { fold } from "../../../base/fold.ts";
import { message } from "../../../base/message.ts";
import { pattern } from "../../../base/pattern.ts";
import { DAY, describeWallTime } from "../clock.ts";
import type { Shape } from "./table.ts";
import { columnsWhere, headerAbove, isDate } from "./table.ts";

const SERIAL = pattern(/^[345]\d{4}(?:[.,]\d+)?$/, { finds: ["45720", "45720,01042"], skips: ["4572", "145720"] });
const FRACTION_OF_DAY = pattern(/^(?:0(?:[.,]\d+)?|1)$/, { finds: ["0", "0,0104167", "1"], skips: ["2"] });
const NAMES_DATE = pattern(
  /datum|\bden\b|\bcas|zaciat|koniec|\b(?:od|do)\b|date|day|time|start|\bend\b|mesiac|obdobie/,
  {
    finds: ["zaciatok intervalu", "datum"],
    skips: ["odber [kwh]"],
  },
);
/** The serial of 1970-01-01. */
const UNIX_SERIAL = 25_569;

const minutesOf = (cell: string): number => Math.round(Number(cell.replace(",", ".")) * DAY);

/** Dates and times that lost their format in Excel, and stand as counts of days. */
export const serialDates: Shape = (rows) => {
  const candidates = columnsWhere(rows, (cell) => SERIAL.test(cell));
  if (candidates.length === 0 || columnsWhere(rows, isDate).length > 0) return null;
  const first = rows.findIndex(({ cells }) => SERIAL.test(cells[candidates[0] as number] ?? ""));
  const isNamed = (index: number): boolean => NAMES_DATE.test(fold(rows[headerAbove(rows, first)]?.cells[index] ?? ""));
  const dates = candidates.filter((index, at) => isNamed(index) || (at === 0 && !candidates.some(isNamed)));
  const times = columnsWhere(rows, (cell) => FRACTION_OF_DAY.test(cell)).filter(isNamed);
  const hasTimes = rows.some(({ cells }) =>
    dates.some((index) => SERIAL.test(cells[index] ?? "") && minutesOf(cells[index] ?? "") % DAY !== 0),
  );
  const converted = (cell: string, index: number): string => {
    if (dates.includes(index) && SERIAL.test(cell))
      return describeWallTime(minutesOf(cell) - UNIX_SERIAL * DAY).slice(0, hasTimes ? undefined : 10);
    if (!times.includes(index) || !FRACTION_OF_DAY.test(cell)) return cell;
    return minutesOf(cell) === DAY ? "24:00" : describeWallTime(minutesOf(cell)).slice(11);
  };
  return {
    rows: rows.map((row, at) => (at < first ? row : { number: row.number, cells: row.cells.map(converted) })),
    notes: [message("serial-dates")],
  };
};
