import { UrsoError } from "../../../base/errors.ts";
import { fold } from "../../../base/fold.ts";
import { message } from "../../../base/message.ts";
import { pattern } from "../../../base/pattern.ts";
import type { SheetRow } from "../../read/sheets/read-sheets.ts";
import { DAY, describeInstant, startOf } from "../clock.ts";
import { unitIn } from "../columns.ts";
import { isSummary } from "../intervals.ts";
import { namesPoint } from "../points.ts";
import { stampOf, timeOf } from "../stamps.ts";
import { countIn, isNothing, startsOfCounts, stepOfCounts } from "./numbered.ts";
import type { Shape } from "./table.ts";
import { isDate, SAMPLE_ROWS, START_HEADER, widthOf } from "./table.ts";

const FEWEST_INTERVALS = 23;
const REPEAT_MARK = pattern(/ ?(?:[ab*]|\(\w+\))$/i, { finds: ["02:00b", "02:15 (2)"], skips: ["02:00"] });
const HOUR_RANGE = pattern(/^(\d\d?) ?[-–] ?\d\d?(?: ?h\w*)?$/, {
  finds: ["0-1", "23 - 24 h"],
  skips: ["00:00-01:00"],
});

interface Slot {
  index: number;
  /** A count within the day. */
  count: number;
}

function minutesIn(cell: string): number | null {
  const hour = HOUR_RANGE.exec(cell)?.[1];
  const seconds = hour ? Number(hour) * 3600 : timeOf(cell.replace(REPEAT_MARK, "").replace("–", "-"));
  return seconds === null ? null : seconds / 60;
}

/** The columns of a header that are intervals of a day, by their times or their counts. */
function slotsOf(cells: string[]): { slots: Slot[]; step: number; base: number; isTimed: boolean } | null {
  const read = (of: (cell: string) => number | null): Slot[] =>
    cells.flatMap((cell, index) => {
      const count = of(cell);
      return count === null ? [] : { index, count };
    });
  const times = read(minutesIn);
  if (times.length >= FEWEST_INTERVALS) {
    const [first = 0, second = 0] = times.map(({ count }) => count);
    const step = second - first;
    if (step !== 15 && step !== 60) throw new UrsoError("unreadable-file", message("unknown-step", { minutes: step }));
    // Times that do not start at midnight mark ends, and the last of them may be printed as 00:00.
    const slots = times.map(({ index, count }, at) => ({ index, count: (at > 0 && count === 0 ? DAY : count) / step }));
    return { slots, step, base: first === 0 ? 0 : 1, isTimed: true };
  }
  const slots = read(countIn);
  const [base = 2] = slots.map(({ count }) => count);
  const runsOn = slots.every(({ count }, at) => at === 0 || [0, 1].includes(count - (slots[at - 1] as Slot).count));
  if (slots.length < FEWEST_INTERVALS || base > 1 || !runsOn) return null;
  return { slots, step: stepOfCounts(slots.at(-1)?.count ?? 0, ""), base, isTimed: false };
}

/**
 * The unit that the header gives the intervals. That of a day's total is not theirs: they are energies if they add up
 * to it, and powers if they do so once each is taken over its interval.
 */
function unitOfCells(header: string[], body: SheetRow[], slots: Slot[], step: number): string | undefined {
  const corner = header.slice(0, slots[0]?.index).find((cell) => unitIn(cell) && !NAMES_SUMMARY.test(fold(cell)));
  if (corner) return UNIT.exec(corner)?.[0];
  const column = header.findIndex((cell) => unitIn(cell)?.measure === "energy" && NAMES_SUMMARY.test(fold(cell)));
  const numberIn = (cell = ""): number => Number(cell.replace(/\s/g, "").replace(",", ".")) || 0;
  const { cells } = body.find((row) => numberIn(row.cells[column]) > 0) ?? {};
  const unit = UNIT.exec(header[column] ?? "")?.[0];
  if (!cells || !unit) return undefined;
  const ratio = slots.reduce((sum, { index }) => sum + numberIn(cells[index]), 0) / numberIn(cells[column]);
  if (Math.abs(ratio - 1) < 0.02) return unit;
  return Math.abs((ratio * step) / 60 - 1) < 0.02 ? unit.slice(0, -1).trim() : undefined;
}

/** A day in each row, and its hours or quarter-hours across. A day may have a row for each quantity. */
export const dayRows: Shape = (rows) => {
  if (widthOf(rows) <= FEWEST_INTERVALS) return null;
  const above = rows.slice(0, SAMPLE_ROWS).findIndex(({ cells }) => !cells.some(isDate) && slotsOf(cells));
  const header = rows[above]?.cells ?? [];
  const found = slotsOf(header);
  const body = rows.slice(above + 1).filter((row) => row.cells.some(Boolean) && !isSummary(row));
  const dateColumn = body[0]?.cells.findIndex(isDate) ?? -1;
  if (!found || dateColumn < 0) return null;
  const { slots, step, base, isTimed } = found;
  const leading = header.slice(0, slots[0]?.index).map((_, index) => index);
  const pointColumn = leading.find((index) => namesPoint(header[index] ?? ""));
  const labels = leading.filter(
    (index) => index !== pointColumn && body.some(({ cells }) => NAMES_QUANTITY.test(fold(cells[index] ?? ""))),
  );
  const seriesOf = ({ cells }: SheetRow): string => labels.map((index) => cells[index]).join(" ");
  const series = [...new Set(body.map(seriesOf))];
  const timed = new Map<string, SheetRow>();
  for (const row of body) {
    const day = stampOf(row.cells[dateColumn] ?? "")?.day;
    if (!day)
      throw new UrsoError(
        "unreadable-file",
        message("row-without-date", { row: row.number, text: row.cells[dateColumn] ?? "" }),
      );
    const cellAt = ({ index }: Slot): string => row.cells[index] ?? "";
    // Columns that only the day of 25 hours needs are empty on the others, and a short day may end early.
    const isRepeat = ({ count }: Slot, at: number): boolean => slots.findIndex((other) => other.count === count) < at;
    const length = (startOf(day, 1) - startOf(day)) / step;
    const own = slots.filter(
      (slot, at) => cellAt(slot) !== "" && !(isRepeat(slot, at) && length <= DAY / step && isNothing(cellAt(slot))),
    );
    const endsEarly =
      !isTimed &&
      own.slice(length).every((slot) => isNothing(cellAt(slot))) &&
      own.length > length &&
      !(length < DAY / step && own.slice(120 / step, 180 / step).every((slot) => isNothing(cellAt(slot))));
    const used = endsEarly ? own.slice(0, length) : own;
    const starts = startsOfCounts(
      day,
      used.map(({ count }) => count),
      step,
      base,
    );
    for (const [at, slot] of used.entries()) {
      const start = starts[at] ?? null;
      if (start === null && isNothing(cellAt(slot))) continue;
      if (start === null)
        throw new UrsoError(
          "unreadable-file",
          message("no-such-count", { row: row.number, count: slot.count, on: day }),
        );
      const [point, column] = [row.cells[pointColumn ?? -1] ?? "", 2 + series.indexOf(seriesOf(row))];
      // A day that stands twice keeps both rows, so that they are named as duplicates.
      const key = timed.get(`${point} ${start}`)?.cells[column]
        ? `${point} ${start} ${row.number}`
        : `${point} ${start}`;
      const interval = timed.get(key) ?? {
        number: row.number,
        cells: [describeInstant(start), point, ...series.map(() => "")],
      };
      interval.cells[column] = cellAt(slot);
      timed.set(key, interval);
    }
  }
  const unit = unitOfCells(header, body, slots, step);
  const cells = [
    START_HEADER,
    header[pointColumn ?? -1] ?? "",
    ...series.map((name) => name || (unit ? `[${unit}]` : "")),
  ];
  return { rows: [...rows.slice(0, above), { number: above + 1, cells }, ...timed.values()] };
};

const NAMES_QUANTITY = pattern(
  /cinn|jalov|odber|dodav|spotreb|\b[km]?(?:w|var)h?\b|\d\.[58]\.\d|^[apqr][+-]|^[+-][apqr]/,
  {
    finds: ["cinny odber", "kwh", "a+"],
    skips: ["pondelok"],
  },
);
const NAMES_SUMMARY = pattern(/spolu|celk|suc[et]|suma|denn|total|sum\b|max|min\b|priemer/, {
  finds: ["spolu kwh"],
  skips: ["datum [kw]"],
});
const UNIT = pattern(/(?<![a-z])(?:[km] ?)?(?:w|var)(?: ?h)?\b/i, { finds: ["Spolu kWh", "k Wh"], skips: ["Spolu"] });
