import type { MeterReading } from "../../schemas/bill.ts";
import { UrsoError } from "../../schemas/errors.ts";
import { Exact } from "../../schemas/exact.ts";
import { endOfMonth } from "../../schemas/period.ts";
import { isSummary } from "./intervals.ts";
import type { Layout, Role } from "./layout.ts";
import { monthOf, stampOf } from "./stamps.ts";
import { decimalsOf } from "./values.ts";

const FIELDS = { active: "kwh", vt: "vt", nt: "nt", peak: "peak", drawn: "kvarh", supplied: "kvarhSupplied" } as const;

/** One reading for each row of a file of monthly totals. A date stands for its month. */
export function monthlyReadings({ rows: all, dateColumn, columns }: Layout): MeterReading[] {
  const rows = all.filter((row) => !isSummary(row));
  const series = Object.entries(columns).map(([role, column]) => ({
    field: FIELDS[role as Role],
    column,
    decimals: decimalsOf(rows, column.index),
  }));
  const seen = new Map<string, number>();
  const readings = rows.map(({ number, cells }, index) => {
    const refusal = (cause: string): UrsoError => new UrsoError("unreadable-file", `row ${number} ${cause}`);
    const text = cells[dateColumn] ?? "";
    const day = monthOf(text) ?? stampOf(text)?.day;
    if (!day) throw refusal(`has no month: „${text}“`);
    const from = `${day.slice(0, 8)}01`;
    if (seen.has(from))
      throw refusal(`repeats ${from.slice(0, 7)} of row ${seen.get(from)}. Rows without a time must be monthly.`);
    seen.set(from, number);
    const reading: MeterReading = { from, to: endOfMonth(from) };
    for (const { field, column, decimals } of series) {
      const decimal = decimals[index];
      const isOptional = !["kwh", "vt", "nt"].includes(field) && !cells[column.index];
      if (decimal)
        reading[field] = new Exact(10)
          .pow(column.unit?.exponent ?? 0)
          .times(decimal)
          .toString();
      else if (!isOptional)
        throw refusal(
          `(${from.slice(0, 7)}) has „${cells[column.index] ?? ""}“ for „${column.header}“, which is not a quantity`,
        );
    }
    return reading;
  });
  return readings.sort((a, b) => (a.from < b.from ? -1 : 1));
}
