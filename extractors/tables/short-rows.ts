import { medianOf } from "../../base/median.ts";
import { message } from "../../base/message.ts";
import { whole } from "../figures.ts";
import type { Reading } from "../reading.ts";
import { says } from "../slovak/meaning.ts";
import type { Entry } from "./grid.ts";
import { labelsOfColumns } from "./labels.ts";
import type { Section } from "./sections.ts";

/** A figure is at home in a column whose others are within this factor of it. */
const KIN = 8;

const sizeOf = (entry: Entry | undefined): number =>
  entry?.figures.length === 1 ? Number(entry.figures[0]?.value ?? Number.NaN) : Number.NaN;

/** A row with no price for NT may lose that cell, and the rest slide left. It is put back where only that fits the full rows. */
export function recoverWithoutNt(reading: Reading, section: Section): void {
  const { body, grid, firstValueColumn } = section;
  if (grid.hasSpans || body.every(({ slots }) => slots[grid.width - 1]?.content === "value")) return;
  const labels = labelsOfColumns(section);
  const columns = Array.from({ length: grid.width - firstValueColumn }, (_, at) => firstValueColumn + at);
  const kept = columns.filter(
    (column) => !says(labels[column] ?? [], "band:NT") || says(labels[column] ?? [], "band:VT"),
  );
  const full = body.filter(({ slots }) => columns.every((column) => sizeOf(slots[column]) > 0));
  if (full.length === 0 || kept.length === columns.length) return;
  const usual = new Map(
    columns.map((column) => [column, medianOf(full.map(({ slots }) => sizeOf(slots[column]))) ?? 0]),
  );
  const fits = (entries: (Entry | undefined)[], under: number[]): boolean =>
    entries.every((entry, at) => Math.abs(Math.log(sizeOf(entry) / (usual.get(under[at] ?? -1) ?? 0))) < Math.log(KIN));
  for (const row of body) {
    const entries = row.slots.slice(firstValueColumn, firstValueColumn + kept.length);
    const [first] = entries;
    const isShort = row.slots
      .slice(firstValueColumn + kept.length)
      .every((entry) => !entry || entry.content === "blank");
    if (!first || !isShort || entries.length < kept.length || !fits(entries, kept) || fits(entries, columns)) continue;
    reading.report("row-recovered", "info", message("row-without-nt"), whole(first.cell));
    for (const column of columns)
      row.slots[column] = entries[kept.indexOf(column)] ?? { ...first, content: "none", figures: [] };
    row.printedWidth = grid.width;
  }
}
