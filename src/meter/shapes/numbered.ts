import { UrsoError } from "../../../base/errors.ts";
import { fold } from "../../../base/fold.ts";
import { groupedBy } from "../../../base/grouped.ts";
import { message } from "../../../base/message.ts";
import { pattern } from "../../../base/pattern.ts";
import type { Day } from "../../../base/period.ts";
import type { SheetRow } from "../../read/sheets/read-sheets.ts";
import type { Instant } from "../clock.ts";
import { DAY, describeInstant, instantsOf, startOf, wallTimeOf } from "../clock.ts";
import { unitIn } from "../columns.ts";
import { stampOf, timeOf } from "../stamps.ts";
import type { Shape } from "./table.ts";
import { columnsWhere, headerAbove, isDate, isNumber, SAMPLE_ROWS, START_HEADER, withCell } from "./table.ts";

// Intervals that are counted within their day, and not timed.

const NAMES_COUNT = pattern(/hodin|\bhod\b|\bh\b|hour|period|interval|poradi|slot|\bqh\b|\bmtu\b|\bcas\b/, {
  finds: ["obchodna hodina", "perioda"],
  skips: ["odber"],
});
const COUNT = pattern(/^(?:h|p|qh?)? ?(\d{1,3})(?:\.|[.,]0|[ab*]| ?h(?:od)?\.?)?$/i, {
  finds: ["1", "H01", "3b", "24."],
  skips: ["1,5", "00:15"],
});

export const countIn = (cell: string): number | null => {
  const digits = COUNT.exec(cell)?.[1];
  return digits === undefined ? null : Number(digits);
};

/** In minutes, from the highest count of any day. */
export function stepOfCounts(highest: number, header: string): number {
  if (highest > 50 || /stvrt|quarter|15/.test(header)) return 15;
  if (/\bhod|hour/.test(header) || (highest >= 22 && highest <= 25)) return 60;
  throw new UrsoError("unreadable-file", message("counts-unclear", { highest }));
}

/**
 * When each counted interval of a day starts; null for one that the clock skips. On a day of 23 or 25 hours, counts
 * either run on through the change, or name the places of an ordinary day, with one hour left out or repeated.
 */
export function startsOfCounts(day: Day, counts: number[], step: number, base: number): (Instant | null)[] {
  const [midnight, length] = [startOf(day), (startOf(day, 1) - startOf(day)) / step];
  const places = counts.map((count) => count - base);
  const ordinary = DAY / step;
  const followsClock =
    length < ordinary ? Math.max(...places) >= length : length > ordinary && Math.max(...places) < ordinary;
  if (!followsClock) return places.map((place) => (place < length ? midnight + place * step : null));
  const taken = new Set<Instant>();
  return places.map((place) => {
    const options = instantsOf(wallTimeOf(day) + place * step);
    const start = options.find((instant) => !taken.has(instant)) ?? options.at(-1) ?? null;
    if (start !== null) taken.add(start);
    return start;
  });
}

export const isNothing = (cell: string): boolean => /^[-–0.,]*$/.test(cell);

/** A date, and beside it the number of an hour or a quarter-hour. */
export const numberedRows: Shape = (rows) => {
  const [dateColumn] = columnsWhere(rows, (cell) => isDate(cell) && !cell.includes(":"));
  if (dateColumn === undefined) return null;
  const first = rows.findIndex(
    ({ cells }) => isDate(cells[dateColumn]) && cells.some((cell) => countIn(cell) !== null),
  );
  const above = headerAbove(rows, first);
  if (first < 0 || rows[first]?.cells.some((cell) => timeOf(cell) !== null)) return null;
  // The names may have a row of units under them.
  const isOfUnits = rows[above]?.cells.every((cell) => /^[-–]?$/.test(cell) || (cell.length < 9 && unitIn(cell)));
  const headers = rows[isOfUnits ? headerAbove(rows, above) : above]?.cells.map(fold) ?? [];
  const body = rows.slice(first).filter(({ cells }) => isDate(cells[dateColumn]));
  const column = columnsWhere(rows, (cell) => countIn(cell) !== null).find(
    (index) =>
      NAMES_COUNT.test(headers[index] ?? "") &&
      !unitIn(headers[index] ?? "") &&
      new Set(body.slice(0, SAMPLE_ROWS).map(({ cells }) => cells[index])).size > 2,
  );
  const days = groupedBy(body, ({ cells }) => stampOf(cells[dateColumn] ?? "")?.day ?? []);
  if (column === undefined || days.size === body.length) return null;
  const countOf = (row: SheetRow): number => {
    const count = countIn(row.cells[column] ?? "");
    if (count === null)
      throw new UrsoError(
        "unreadable-file",
        message("row-without-time", { row: row.number, text: row.cells.join(" | ").slice(0, 80) }),
      );
    return count;
  };
  const counts = body.map(countOf);
  const [step, base] = [
    stepOfCounts(
      counts.reduce((a, b) => Math.max(a, b)),
      headers[column] ?? "",
    ),
    counts.includes(0) ? 0 : 1,
  ];
  const timed = [...days].flatMap(([day, own]) => {
    const starts = startsOfCounts(day, own.map(countOf), step, base);
    return own.flatMap((row, at) => {
      const start = starts[at] ?? null;
      if (start !== null) return withCell(withCell(row, dateColumn, describeInstant(start)), column, "");
      if (row.cells.every((cell, index) => index === column || !isNumber(cell) || isNothing(cell))) return [];
      throw new UrsoError(
        "unreadable-file",
        message("no-such-count", { row: row.number, count: countOf(row), on: day }),
      );
    });
  });
  const header = withCell(withCell(rows[above] as SheetRow, dateColumn, START_HEADER), column, "");
  return { rows: [...rows.slice(0, above), header, ...timed] };
};
