import { groupedBy } from "../../base/grouped.ts";
import { medianOf } from "../../base/median.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { says } from "../slovak/meaning.ts";
import { isFilled, type Row } from "./grid.ts";
import type { LabelledFigure } from "./labels.ts";
import type { BodyRow, Section } from "./sections.ts";

/** Figures of one column rarely differ by more than this factor. */
const FAR_APART = Math.log(6);

const sizeOf = ({ figure }: LabelledFigure): number => Math.log(Number(figure.value));

const isLow = ({ rowLabels }: LabelledFigure): boolean => says(rowLabels, "band:NT") && !says(rowLabels, "band:VT");

/** The usual size of a figure in each column. */
const sizesOf = (slots: LabelledFigure[]): Map<number, number | undefined> =>
  new Map([...groupedBy(slots, ({ column }) => column)].map(([column, own]) => [column, medianOf(own.map(sizeOf))]));

/** Whether a figure is out of place in its column and at home in the next one on one side. */
function belongsNextDoor(slot: LabelledFigure, sizes: Map<number, number | undefined>, side: 1 | -1): boolean {
  const distance = (column: number): number => Math.abs(sizeOf(slot) - (sizes.get(column) ?? Number.NaN));
  const gap = [side, 2 * side].map((step) => slot.column + step).filter((column) => distance(column) < FAR_APART / 2);
  return !(distance(slot.column) <= FAR_APART) && gap.length > 0;
}

/** Rows whose cells may stand under the wrong headers, each with the reason to think so. */
export function suspectRows(section: Section, slots: LabelledFigure[]): Map<BodyRow, Message> {
  const suspects = new Map<BodyRow, Message>();
  const bare = slots.filter(({ figure, own }) => !figure.unit?.per && own.length === 0);
  const byRow = groupedBy(slots, ({ row }) => row);
  const headerWidth = Math.max(0, ...section.header.map(({ printedWidth }) => printedWidth));
  const widths = [...byRow.keys()].map(({ printedWidth }) => printedWidth);
  const usualWidth = widths.includes(headerWidth) ? headerWidth : (medianOf(widths) ?? 0);
  const isUsual = ({ printedWidth }: BodyRow): boolean => printedWidth === usualWidth;
  const isRagged = [...byRow.keys()].filter((row) => !isUsual(row)).length > Math.max(1, byRow.size / 3);
  const marksAbsence = section.body.some((row) => row.slots.some((entry) => entry?.content === "none"));
  const lastColumn = Math.min(
    usualWidth - 1,
    Math.max(
      ...section.body.map((row) =>
        row.slots.findLastIndex((entry) => entry?.content === "value" || entry?.content === "none"),
      ),
    ),
  );
  const isFull = (row: BodyRow): boolean =>
    Array.from({ length: lastColumn + 1 }).every(
      (_, column) => column < section.firstValueColumn || isFilled(row.slots[column]),
    );
  const full = bare.filter(({ row, figure }) => isFull(row) && Number(figure.value) > 0);
  // Rows of NT are far cheaper than the others, so they are held only against each other.
  const [lowSizes, highSizes] = [sizesOf(full.filter(isLow)), sizesOf(full.filter((slot) => !isLow(slot)))];

  const shortRows = section.body.filter((row) => !isFull(row)).length;
  const endOf = ({ slots: entries }: Row): number => entries.findLastIndex(isFilled);
  const [widest, ...others] = section.body.toSorted((a, b) => endOf(b) - endOf(a));
  const reach = Math.max(...[...section.header, ...others.slice(0, 1)].map(endOf));

  for (const [row, own] of byRow) {
    const lastFilled = row.slots.findLastIndex(isFilled);
    const isSpanning = own.some((slot) => slot.column === lastFilled && slot.own.some(({ terms }) => terms.length > 0));
    const endsEarly = !isSpanning && Math.max(lastFilled, ...own.map(({ column }) => column)) < lastColumn;
    const sizes = own.some(isLow) ? lowSizes : highSizes;
    const isOnlyShort = shortRows === 1 && section.body.length > 1;
    const side = !isSpanning && lastFilled < lastColumn ? 1 : isFilled(row.slots[section.firstValueColumn]) ? null : -1;
    // A figure with its own unit needs its column only to say which tariff or band it is for.
    if (
      own.every(
        (slot) =>
          slot.figure.unit?.per &&
          !slot.columnLabels.some(
            ({ terms, tariffs, breakers }) => terms.length + tariffs.length + breakers.length > 0,
          ),
      )
    )
      continue;
    if (own.some(({ figure }) => figure.value === null && /,\d+,/.test(figure.passage.text)))
      suspects.set(row, message("cells-run-together"));
    else if (own.some(({ column }) => column < section.firstValueColumn)) suspects.set(row, message("among-labels"));
    else if (lastFilled >= Math.max(usualWidth, headerWidth) || (row === widest && lastFilled > reach && !isFull(row)))
      suspects.set(row, message("row-too-long"));
    else if (
      endsEarly &&
      ((!isRagged && row.printedWidth < usualWidth) ||
        (isOnlyShort && !row.slots.slice(section.firstValueColumn, lastFilled).some((entry) => !isFilled(entry))) ||
        (marksAbsence && row.slots[lastFilled]?.content === "value"))
    ) {
      suspects.set(row, message("row-too-short"));
    } else if (side && own.some((slot) => sizes.has(slot.column) && belongsNextDoor(slot, sizes, side))) {
      suspects.set(row, message("row-slid"));
    }
  }
  return suspects;
}
