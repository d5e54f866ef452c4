import { medianOf } from "../../base/median.ts";
import { message } from "../../base/message.ts";
import { whole } from "../figures.ts";
import type { Reading } from "../reading.ts";
import { says } from "../slovak/meaning.ts";
import { type Entry, isFilled } from "./grid.ts";
import { labelsOfColumns } from "./labels.ts";
import type { Section } from "./sections.ts";

/** A figure is at home in a column whose others are within this factor of it. */
const KIN = 8;

const sizeOf = (entry: Entry | undefined): number =>
  entry?.figures.length === 1 ? Number(entry.figures[0]?.value ?? Number.NaN) : Number.NaN;

/**
 * A row may lose its empty cell for NT, or a cell that it shares with the row above, and the rest slide left.
 * It is put back where only that fits the sizes in the full rows.
 */
export function recoverShortRows(reading: Reading, section: Section): void {
  const { body, grid, firstValueColumn } = section;
  if (grid.hasSpans || body.every(({ slots }) => isFilled(slots[grid.width - 1]))) return;
  const labels = labelsOfColumns(section);
  const columns = Array.from({ length: grid.width - firstValueColumn }, (_, at) => firstValueColumn + at);
  const isNt = (column: number): boolean =>
    says(labels[column] ?? [], "band:NT") && !says(labels[column] ?? [], "band:VT");
  const isShared = (column: number): boolean => says(labels[column] ?? [], "all-tariffs");
  const full = body.filter(({ slots }) => columns.every((column) => isFilled(slots[column])));
  const usualIn = (column: number): number =>
    medianOf(full.map(({ slots }) => sizeOf(slots[column])).filter((size) => size > 0)) ??
    (isNt(column) ? usualIn(column - 1) : Number.NaN);
  const fits = (entries: Entry[], under: number[]): boolean =>
    entries.every((entry, at) =>
      entry.content === "none"
        ? isNt(under[at] ?? -1)
        : Math.abs(Math.log(sizeOf(entry) / usualIn(under[at] ?? -1))) < Math.log(KIN),
    );
  const layouts = [isNt, isShared]
    .map((isLost) => columns.filter((column) => !isLost(column)))
    .filter(({ length }) => length < columns.length);
  for (const row of full.length > 0 ? body : []) {
    const entries = row.slots.slice(firstValueColumn, row.slots.findLastIndex(isFilled) + 1);
    if (!entries.every(isFilled) || fits(entries, columns)) continue;
    const [kept, second] = layouts.filter((layout) => layout.length === entries.length && fits(entries, layout));
    const [first] = entries;
    if (!first || !kept || second) continue;
    reading.report("row-recovered", "info", message("short-row-recovered"), whole(first.cell));
    for (const column of columns)
      row.slots[column] =
        entries[kept.indexOf(column)] ??
        (isShared(column) ? full[0]?.slots[column] : { ...first, content: "none", figures: [] });
    row.printedWidth = grid.width;
  }
}
