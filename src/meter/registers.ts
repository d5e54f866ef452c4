import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { fold } from "../../base/fold.ts";
import { medianOf } from "../../base/median.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import type { Day } from "../../base/period.ts";
import { addDays, endOfMonth } from "../../base/period.ts";
import type { SheetRow } from "../read/sheets/read-sheets.ts";
import { instantsOf, wallTimeOf } from "./clock.ts";
import { allColumnsOf, headerOf } from "./columns.ts";
import { isSummary } from "./intervals.ts";
import type { Layout } from "./layout.ts";
import { END_OF_DAY } from "./shapes/day-ends.ts";
import { SAMPLE_ROWS, START_HEADER } from "./shapes/table.ts";
import { monthOf, stampOf, timeOf } from "./stamps.ts";
import { decimalsOf } from "./values.ts";

// A register's cumulative readings become the energy between them.

const NAMES_READING = pattern(/\bstav(?:y|u|ov)?\b(?! *$)|odpoc[te]|regist|ciselnik|pocitadl|kumul|cumul|reading/, {
  finds: ["datum odpoctu", "stav elektromera"],
  skips: ["odber", "stav"],
});
const REGISTER_CODE = pattern(/\b[1-4]\.8\.\d/, { finds: ["1.8.0 [kwh]"], skips: ["1.5.0"] });
const NAMES_USE = pattern(/spotreb|consum|rozdiel/, { finds: ["spotreba [kwh]"], skips: ["stav 1.8.0"] });
const NAMES_METER = pattern(
  /(?:cislo|c\.|id) (?:elektromer|merad)|^elektromer$|vyrobne|seriove|serial|meter (?:id|no|number)/,
  {
    finds: ["cislo elektromera"],
    skips: ["stav elektromera"],
  },
);

/** Whether the values rise as a register's do. With few of them, or few changes, it takes a header's word too. */
function isRegister(values: number[], header: string, heading: string): boolean {
  const steps = values.slice(1).map((value, at) => value - (values[at] as number));
  const [rises, falls] = [steps.filter((step) => step > 0), steps.filter((step) => step < 0).length];
  if (
    rises.length === 0 ||
    falls > Math.max(1, Math.min(3, rises.length / 4)) ||
    (NAMES_USE.test(header) && !NAMES_READING.test(header) && rises.length < 40)
  )
    return false;
  const typical =
    (rises.length < 12 ? Math.max(...rises) : (medianOf(rises) ?? 0)) / Math.max(...values.slice(0, 1000));
  if (NAMES_READING.test(header)) return rises.length > falls;
  if (NAMES_READING.test(heading) || REGISTER_CODE.test(header))
    return rises.length > falls * 2 && (typical < 0.1 || rises.length > 11);
  return rises.length >= 20 && (falls === 0 || typical < 0.01);
}

/** What a register has counted between two readings; null where it fell and did not run over its last digit. */
function counted(before: Exact, after: Exact): { energy: Exact; hasRolledOver: boolean } | null {
  if (after.gte(before)) return { energy: after.minus(before), hasRolledOver: false };
  const full = new Exact(10).pow(before.trunc().toFixed().length);
  const energy = full.minus(before).plus(after);
  return full.gte(1000) && energy.lt(full.div(10)) ? { energy, hasRolledOver: true } : null;
}

function momentOf({ cells }: SheetRow, { dateColumn, timeColumn }: Layout): string {
  const stamp = stampOf(cells[dateColumn] ?? "");
  const seconds = timeColumn === null ? stamp?.seconds : timeOf(cells[timeColumn] ?? "");
  return `${stamp?.day ?? monthOf(cells[dateColumn] ?? "") ?? ""} ${String(seconds ?? 0).padStart(5, "0")}`;
}

/** The first day that each dated reading has not yet counted. A month's last day, or 24:00, is read at its end. */
function daysAfter(rows: SheetRow[], layout: Layout): Day[] {
  const days = rows.map((row) => momentOf(row, layout).slice(0, 10));
  const isDaily = days.some((day, at) => at > 0 && addDays(days[at - 1] as Day, 1) === day && day.slice(8) !== "01");
  const isOfMonths = monthOf(rows[0]?.cells[layout.dateColumn] ?? "") !== null;
  return days.map((day) =>
    isOfMonths
      ? addDays(endOfMonth(day), 1)
      : layout.heading.includes(END_OF_DAY) || (!isDaily && day === endOfMonth(day))
        ? addDays(day, 1)
        : day,
  );
}

/** Null for a layout whose values are already those of its intervals. */
export function fromRegisters(layout: Layout): { layout: Layout; notes: Message[] } | null {
  const { columns, headers, heading, dateColumn, isTotals } = layout;
  const leading = columns.active ?? columns.vt;
  if (!leading || leading.unit?.measure === "power" || layout.endColumn !== null) return null;
  const isReversed =
    momentOf(layout.rows[0] as SheetRow, layout) >
    momentOf(layout.rows.findLast((row) => !isSummary(row)) as SheetRow, layout);
  const ordered = isReversed ? layout.rows.toReversed() : layout.rows;
  const numbersOf = (some: SheetRow[]): number[] =>
    decimalsOf(some, leading).flatMap((value) => (value === null ? [] : Number(value)));
  // Most files show in their first rows that they are no register.
  const opening = numbersOf(ordered.slice(0, SAMPLE_ROWS));
  if (opening.filter((value, at) => value < (opening[at - 1] ?? 0)).length > 3) return null;
  const rows = ordered.filter((row) => !isSummary(row));
  if (
    !isRegister(
      numbersOf(rows),
      fold(leading.header),
      `${heading.split("\n").slice(0, -1).join(" ")} ${layout.stampHeader}`,
    )
  )
    return null;

  const meterColumn = headers.findIndex((header) => NAMES_METER.test(fold(header)));
  const registers = allColumnsOf({ ...columns, peak: undefined }).filter(({ unit }) => unit?.measure !== "power");
  const readings = registers.map((column) => decimalsOf(rows, column));
  const days = isTotals ? daysAfter(rows, layout) : [];
  const notes = [message("register", { column: headerOf(leading) })];
  const endColumn = isTotals ? headers.length : null;
  /** What was counted within the day on which the next row starts, before a change of meter. */
  let carried: (Exact | undefined)[] = [];
  const between = rows.slice(1).flatMap((row, at): SheetRow[] => {
    const before = rows[at] as SheetRow;
    const isNewMeter =
      meterColumn >= 0 && Boolean(row.cells[meterColumn]) && row.cells[meterColumn] !== before.cells[meterColumn];
    const energies = readings.map((values) => {
      const [from, to] = [values[at], values[at + 1]];
      return from && to && !isNewMeter ? counted(new Exact(from), new Exact(to)) : null;
    });
    // Two readings of one moment are the old meter's last and the new one's first, unless the clock has gone back.
    const isSameMoment = momentOf(row, layout) === momentOf(before, layout);
    const [day = "", seconds] = momentOf(row, layout).split(" ");
    const isRepeatedHour =
      isSameMoment && !isTotals && energies[0] && instantsOf(wallTimeOf(day) + Number(seconds) / 60).length > 1;
    if (
      isSameMoment &&
      isTotals &&
      !energies.includes(null) &&
      (meterColumn >= 0 || (rows[at + 2] && momentOf(rows[at + 2] as SheetRow, layout) === momentOf(row, layout)))
    ) {
      carried = energies.map((each, nth) => each?.energy.plus(carried[nth] ?? 0));
      return [];
    }
    if (isSameMoment && !isRepeatedHour) {
      if (!energies[0]?.energy.isZero()) notes.push(message("meter-changed", { row: row.number }));
      return [];
    }
    if (energies.some((each) => each?.hasRolledOver)) notes.push(message("rolled-over", { row: row.number }));
    if (isTotals && energies.includes(null) && readings.every((values) => values[at] && values[at + 1]))
      throw new UrsoError("unreadable-file", message("register-falls", { row: row.number }));
    const cells = [...row.cells];
    for (const index of [dateColumn, layout.timeColumn ?? dateColumn]) cells[index] = before.cells[index] ?? "";
    registers.forEach(({ index }, nth) => {
      cells[index] =
        energies[nth]?.energy.plus(carried[nth] ?? 0).toFixed() ??
        `${before.cells[index] ?? ""} → ${row.cells[index] ?? ""}`;
    });
    carried = [];
    if (endColumn !== null)
      Object.assign(cells, { [dateColumn]: days[at], [endColumn]: addDays(days[at + 1] as Day, -1) });
    return [{ number: row.number, cells }];
  });
  return {
    layout: {
      ...layout,
      rows: between,
      endColumn,
      stampHeader: `${START_HEADER} ${layout.stampHeader}`,
      isRegister: true,
    },
    notes,
  };
}
