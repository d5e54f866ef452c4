import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { endOfMonth } from "../../base/period.ts";
import type { MeterReading } from "../../schemas/inputs.ts";
import type { Role } from "./columns.ts";
import { headerOf } from "./columns.ts";
import { isSummary } from "./intervals.ts";
import type { Layout } from "./layout.ts";
import { monthOf, stampOf } from "./stamps.ts";
import { decimalsOf, textOf } from "./values.ts";

const FIELDS = {
  active: "kwh",
  vt: "vt",
  nt: "nt",
  peak: "peak",
  drawn: "kvarh",
  supplied: "kvarhSupplied",
  fedIn: "peakFedIn",
} as const;

/** One reading for each row of totals. A lone date stands for its month, or for its day where a month has several. */
export function monthlyReadings({ rows: all, dateColumn, endColumn, columns }: Layout): MeterReading[] {
  const rows = all.filter((row) => !isSummary(row));
  const series = Object.entries(columns).map(([role, column]) => ({
    field: FIELDS[role as Role],
    column,
    decimals: decimalsOf(rows, column),
  }));
  const days = rows.map(({ cells }) => monthOf(cells[dateColumn] ?? "") ?? stampOf(cells[dateColumn] ?? "")?.day);
  const isDaily = new Set(days).size > new Set(days.map((day) => day?.slice(0, 7))).size;
  const readings = rows.map(({ number, cells }, index) => {
    const refusal = (reason: Message): UrsoError => new UrsoError("unreadable-file", reason);
    const day = days[index];
    if (!day) throw refusal(message("row-without-date", { row: number, text: cells[dateColumn] ?? "" }));
    const from = isDaily || endColumn !== null ? day : `${day.slice(0, 8)}01`;
    const to = endColumn === null ? (isDaily ? day : endOfMonth(day)) : stampOf(cells[endColumn] ?? "")?.day;
    if (!to || to < from) throw refusal(message("row-without-end", { row: number, from }));
    const reading: MeterReading = { from, to };
    for (const { field, column, decimals } of series) {
      const decimal = decimals[index];
      const isOptional = !["kwh", "vt", "nt"].includes(field) && !textOf(cells, column);
      if (decimal)
        reading[field] = new Exact(10)
          .pow(column.unit?.exponent ?? 0)
          .times(decimal)
          .toString();
      else if (!isOptional)
        throw refusal(
          message("not-a-quantity", { row: number, from, text: textOf(cells, column), column: headerOf(column) }),
        );
    }
    return { number, reading };
  });
  readings.sort((a, b) => a.reading.from.localeCompare(b.reading.from));
  return readings.map(({ number, reading }, index) => {
    const previous = readings[index - 1];
    if (previous && previous.reading.to >= reading.from)
      throw new UrsoError(
        "unreadable-file",
        message("rows-overlap", { first: previous.number, second: number, on: reading.from }),
      );
    return reading;
  });
}
