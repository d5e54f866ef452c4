import { message } from "../../../base/message.ts";
import { pattern } from "../../../base/pattern.ts";
import type { SheetRow } from "../../read/sheets/read-sheets.ts";
import type { Shape } from "./table.ts";
import { columnsWhere, headingOf, SAMPLE_ROWS } from "./table.ts";

const SLASHED = pattern(/^(\d\d?)\/(\d\d?)\/(\d{4}|\d\d)(?!\d)/, {
  finds: ["3/1/2025", "03/01/25 0:15"],
  skips: ["2025/03/01"],
});
const DAILY = pattern(/daily|per day|denn|za den|po dnoch/, { finds: ["daily consumption"], skips: ["date"] });
const MONTHLY = pattern(/month(?!\W*day)|mesacn|mesiac/, { finds: ["monthly kwh"], skips: ["month/day/year"] });
const MONTH_FIRST = pattern(/\bmm?\/dd?\/[yr]|month\/day/, { finds: ["date (mm/dd/yyyy)"], skips: ["dd/mm/yyyy"] });
const DAY_FIRST = pattern(/\bdd?\/mm?\/[yr]|day\/month/, { finds: ["datum (dd/mm/rrrr)"], skips: ["mm/dd/yyyy"] });
const HALF_OF_DAY = pattern(/\d ?[ap]m$/i, { finds: ["1:00 PM"], skips: ["13:00"] });

type Parts = [first: number, second: number];

/** Whether the month comes first, or null if nothing tells. `dates` are the file's distinct ones. */
function isMonthFirst(dates: Parts[], heading: string, cells: string[]): boolean | null {
  if (dates.some(([first]) => first > 12)) return false;
  if (dates.some(([, second]) => second > 12) || MONTH_FIRST.test(heading)) return true;
  if (DAY_FIRST.test(heading) || dates.every(([first, second]) => first === second)) return false;
  const changes = (part: 0 | 1): number => new Set(dates.map((date) => date[part])).size;
  const isWithinDays = cells.some((cell) => /(?:[1-9]\d?|[1-9]0):\d\d/.test(cell));
  if (dates.length > 1 && changes(0) !== changes(1)) {
    const secondRuns = changes(1) > changes(0);
    if (isWithinDays || DAILY.test(heading)) return secondRuns;
    if (MONTHLY.test(heading)) return !secondRuns;
    // Rows of months are dated on their first day, so a part that stays at any other number is the month.
    if (changes(secondRuns ? 0 : 1) === 1 && dates[0]?.[secondRuns ? 0 : 1] !== 1) return secondRuns;
  }
  return cells.some((cell) => HALF_OF_DAY.test(cell)) ? true : null;
}

/** Dates with slashes, which an English Excel prints month first. */
export const slashedDates: Shape = (rows, { meterDates }) => {
  const columns = columnsWhere(rows, (cell) => SLASHED.test(cell));
  if (columns.length === 0) return null;
  const dated = rows.filter(({ cells }) => SLASHED.test(cells[columns[0] as number] ?? ""));
  const printed = new Set(
    dated.flatMap(({ cells }) => columns.flatMap((index) => SLASHED.exec(cells[index] ?? "")?.[0] ?? [])),
  );
  const dates = [...printed].map((date) => date.split("/", 2).map(Number) as Parts);
  const sample = dated.slice(0, SAMPLE_ROWS).flatMap(({ cells }) => cells);
  const told = meterDates
    ? meterDates === "month-first"
    : isMonthFirst(dates, headingOf(rows, rows.indexOf(dated[0] as SheetRow)), sample);
  if (!told)
    return { rows, warnings: told === null ? [message("day-first-assumed", { date: [...printed].at(-1) ?? "" })] : [] };
  return {
    rows: rows.map(({ number, cells }) => ({ number, cells: cells.map((cell) => cell.replace(SLASHED, "$2.$1.$3")) })),
    notes: [message("month-first")],
  };
};
