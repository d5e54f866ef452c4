import { medianOf } from "../../base/median.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import { whole } from "../figures.ts";
import type { Reading } from "../reading.ts";
import { meaningOf, says } from "../slovak/meaning.ts";
import { isSingleBandCode } from "../slovak/tariff-codes.ts";
import { type Entry, isFilled } from "./grid.ts";
import { labelsOfColumns } from "./labels.ts";
import type { Section } from "./sections.ts";

/** A figure is at home in a column whose others are within this factor of it. */
const [KIN, KIN_OF_CAPACITY] = [8, 4];

const FEE_FOR_ALL = pattern(
  /(?:stal|pevn|mesacn)[a-z]+ (?:plat|poplat|zlozk).* (?:spolocn|rovnak|jednotn)[a-z]+ pre vsetk/,
  { finds: ["stala platba je spolocna pre vsetky sadzby"] },
);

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
  const sharesFee = reading
    .sentencesOf("operative")
    .some(({ folded }) => folded.includes("pre vsetk") && FEE_FOR_ALL.test(folded));
  const isShared = (column: number): boolean =>
    says(labels[column] ?? [], "all-tariffs") || (sharesFee && says(labels[column] ?? [], "fixed"));
  const complete = body.filter(({ slots }) => columns.every((column) => isFilled(slots[column])));
  // Only the first row prints a cell that all share.
  const full = complete.length === 0 && columns.some(isShared) ? body.slice(0, 1) : complete;
  const usualIn = (column: number): number =>
    medianOf(full.map(({ slots }) => sizeOf(slots[column])).filter((size) => size > 0)) ??
    (isNt(column) ? usualIn(column - 1) : Number.NaN);
  const fits = (entries: Entry[], under: number[]): boolean =>
    entries.every((entry, at) =>
      entry.content === "none"
        ? isNt(under[at] ?? -1)
        : Math.abs(Math.log(sizeOf(entry) / usualIn(under[at] ?? -1))) <
          Math.log(says(labels[under[at] ?? -1] ?? [], "capacity") ? KIN_OF_CAPACITY : KIN),
    );
  const layouts = [isNt, isShared, (column: number): boolean => isNt(column) || isShared(column)]
    .map((isLost) => columns.filter((column) => !isLost(column)))
    .filter(({ length }) => length < columns.length);
  const [top] = full;
  for (const row of top ? body : []) {
    const entries = row.slots.slice(firstValueColumn, row.slots.findLastIndex(isFilled) + 1);
    const stubs = row.slots.slice(0, firstValueColumn).flatMap((stub) => (stub ? meaningOf(stub.cell.text) : []));
    const hasOneBand =
      says(stubs, "bands:one") ||
      says(stubs, "band:JT") ||
      (stubs.some(({ tariffs }) => tariffs.some(isSingleBandCode)) &&
        (row === top || sizeOf(entries.at(-1)) === usualIn(grid.width - 1)));
    const fillsNt = entries.some((entry, at) => entry?.content === "value" && isNt(firstValueColumn + at));
    if (row === top && hasOneBand && !fillsNt && columns.slice(entries.length).every(isNt) && isFilled(entries[0])) {
      for (const column of columns.slice(entries.length))
        row.slots[column] = { ...entries[0], content: "none", figures: [] };
      row.printedWidth = grid.width;
    }
    if (!entries.every(isFilled) || (fits(entries, columns) && !(hasOneBand && fillsNt))) continue;
    const [kept, ...others] = layouts.filter((layout) => layout.length === entries.length && fits(entries, layout));
    const [first] = entries;
    if (!first || !kept || others.some((other) => other.join() !== kept.join())) continue;
    reading.report("row-recovered", "info", message("short-row-recovered"), whole(first.cell));
    for (const column of columns)
      row.slots[column] =
        entries[kept.indexOf(column)] ??
        (isShared(column) ? top?.slots[column] : { ...first, content: "none", figures: [] });
    row.printedWidth = grid.width;
  }
}
