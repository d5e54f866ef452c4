import { UrsoError } from "../../base/errors.ts";
import type { Message } from "../../base/message.ts";
import { firstFew, message, messageKey } from "../../base/message.ts";
import { DAY, describeInstant } from "./clock.ts";
import type { Column, Columns } from "./columns.ts";
import { headerOf } from "./columns.ts";
import type { Intervals } from "./intervals.ts";
import type { Hole, Profile, Series } from "./load.ts";
import { textOf, wholesOf } from "./values.ts";

const LONGEST_YEARS = 30;

/** For each interval from the first to the last, the index of its row, or -1. */
function rowsByInterval(
  { starts, step, rows }: Intervals,
  start: number,
  keep: "first" | "last" | undefined,
  warnings: Message[],
): Int32Array {
  const span = starts.reduce((a, b) => Math.max(a, b)) - start;
  if (span > LONGEST_YEARS * 366 * DAY)
    throw new UrsoError(
      "limit-exceeded",
      message("too-many-years", { from: describeInstant(start), years: LONGEST_YEARS }),
    );
  const slots = new Int32Array(span / step + 1).fill(-1);
  const duplicates: Message[] = [];
  starts.forEach((instant, index) => {
    const slot = (instant - start) / step;
    const earlier = slots[slot] === -1 ? undefined : rows[slots[slot] as number];
    if (earlier)
      duplicates.push(
        message("duplicate", {
          time: describeInstant(instant),
          first: earlier.number,
          second: rows[index]?.number ?? 0,
        }),
      );
    if (!earlier || keep === "last") slots[slot] = index;
  });
  const named = firstFew(duplicates, 5);
  if (duplicates.length > 0 && !keep) throw new UrsoError("unreadable-file", message("duplicates", { named }));
  if (duplicates.length > 0 && keep) warnings.push(message("duplicates-dropped", { named, keep }));
  return slots;
}

/** Lays the rows out on an even time line. What is missing or no number becomes a hole. */
export function profileOf(
  columns: Columns & { active: Column },
  intervals: Intervals,
  keep: "first" | "last" | undefined,
): { profile: Profile; warnings: Message[] } {
  const { step, rows, starts } = intervals;
  const start = starts.reduce((a, b) => Math.min(a, b));
  const warnings: Message[] = [];
  const slots = rowsByInterval(intervals, start, keep, warnings);
  const holes: Hole[] = [];
  const addHole = (slot: number, cause: Message): void => {
    const [from, last] = [start + slot * step, holes.at(-1)];
    if (last?.to === from && messageKey(last.cause) === messageKey(cause)) last.to += step;
    else holes.push({ from, to: from + step, cause });
  };

  const seriesOf = (column: Column): Series => {
    const isActive = column === columns.active;
    const { measure = "energy", exponent = 0 } = column.unit ?? columns.active.unit ?? {};
    const { wholes, scale } = wholesOf(rows, column);

    // A quarter of a kW is 25 hundredths, which keeps the divisor a power of ten.
    const [factor, divisor] = measure === "power" && step === 15 ? [25, scale * 100] : [1, scale];
    const multiple = factor * 10 ** Math.max(0, exponent);
    const values = new Float64Array(slots.length);
    let [lastRow, blanks] = [0, 0];
    slots.forEach((index, slot) => {
      const row = index < 0 ? undefined : rows[index];
      const whole = index < 0 ? null : (wholes[index] ?? null);
      const text = whole === null ? textOf(row?.cells ?? [], column) : "";
      if (whole !== null) values[slot] = whole * multiple;
      else if (
        row &&
        (isActive || (text !== "" && column !== columns.fedIn && !(column === columns.nt && columns.active.low)))
      )
        addHole(
          slot,
          message("cell-without-value", {
            row: row.number,
            text: text.slice(0, 20),
            columns: [column.index + 1, column.low ? column.low.index + 1 : []].flat(),
          }),
        );
      else if (row) blanks += 1;
      else if (isActive) addHole(slot, message("rows-missing", { row: lastRow }));
      lastRow = row?.number ?? lastRow;
    });
    if (blanks > 0 && column !== columns.nt && column !== columns.fedIn)
      warnings.push(message("blank-reactive", { blanks, column: headerOf(column) }));
    return { values, divisor: divisor * 10 ** Math.max(0, -exponent) };
  };

  const [active, drawn, supplied] = [
    seriesOf(columns.active),
    columns.drawn && seriesOf(columns.drawn),
    columns.supplied && seriesOf(columns.supplied),
  ];
  if (step === 60) warnings.push(message("hourly-peaks"));
  return {
    profile: {
      start,
      step,
      active,
      low: columns.nt ? seriesOf(columns.nt) : null,
      drawn: drawn ?? null,
      supplied: supplied ?? null,
      fedIn: columns.fedIn ? seriesOf(columns.fedIn) : null,
      holes: holes.sort((a, b) => a.from - b.from),
    },
    warnings,
  };
}
