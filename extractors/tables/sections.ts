import { foldedOf } from "../figures.ts";
import { meaningOf } from "../slovak/meaning.ts";
import { type Entry, entriesOf, type Grid, holdsValues, isFilled, type Row } from "./grid.ts";

export interface BodyRow extends Row {
  index: number;
  /** Rows of one cell that stand above this one as its title, nearest first. */
  titles: Entry[];
}

/** Rows of values with the header rows above them. A table has several where a new header starts inside it. */
export interface Section {
  grid: Grid;
  header: Row[];
  body: BodyRow[];
  /** The first column that holds values; those to its left hold the rows' labels. */
  firstValueColumn: number;
}

/** How far the header, and its row of units, are moved to the right of where they were printed. */
export interface Alignment {
  header: number;
  units: number;
}

export const AS_PRINTED: Alignment = { header: 0, units: 0 };

const isNote = ({ cell }: Entry): boolean => /^(?:[*^]|pozn)/.test(foldedOf(cell));
export const isUnitRow = (row: Row): boolean =>
  entriesOf(row).some(({ content }) => content === "unit") &&
  entriesOf(row).every(({ content, cell }) => content !== "label" || cell.rowSpan > 1);

function firstValueColumnOf(body: Row[]): number {
  const firsts = body.map(({ slots }) =>
    slots.findIndex((entry) => entry?.content === "value" || entry?.content === "none"),
  );
  const sorted = firsts.filter((column) => column >= 0).sort((a, b) => a - b);
  // One row that slid to the left must not turn a column of labels into one of values.
  const [least = 0, second = least] = sorted;
  const isStray = sorted.length > 2 && body.some(({ slots }) => slots[least]?.content === "label");
  return isStray ? second : least;
}

/** A lower header row loses the merged cells on its left, so that `VT` and `NT` come to stand over the rows' labels. */
function unslid(row: Row, firstValueColumn: number, { width, hasSpans }: Grid): Row {
  const qualifies = ({ cell, content }: Entry): boolean => {
    const { terms, unknownWords } = meaningOf(cell.text);
    return (
      content === "label" &&
      unknownWords === 0 &&
      terms.length > 0 &&
      terms.every((term) => /^(?:months|band|vat):/.test(term))
    );
  };
  const length = row.slots.findLastIndex(isFilled) + 1;
  const hasSlid =
    !hasSpans && isFilled(row.slots[0]) && length + firstValueColumn <= width && entriesOf(row).every(qualifies);
  return hasSlid
    ? { printedWidth: width, slots: [...Array<undefined>(firstValueColumn), ...row.slots.slice(0, length)] }
    : row;
}

/** A group's cell is printed only in its first row, so the group's other rows start with their tariff, a column too early. */
function underTheirGroups(body: BodyRow[], { hasSpans, width }: Grid): BodyRow[] {
  const codeColumnOf = ({ slots }: Row): number =>
    slots.slice(0, 2).findIndex((entry) => entry?.content === "label" && meaningOf(entry.cell.text).tariffs.length > 0);
  const [first] = body;
  if (hasSpans || !first || codeColumnOf(first) !== 1) return body;
  return body.map((row) =>
    codeColumnOf(row) === 0 &&
    row.slots.findLastIndex(isFilled) === width - 2 &&
    row.slots[1]?.content === first.slots[2]?.content
      ? { ...row, printedWidth: width, slots: [undefined, ...row.slots.slice(0, width - 1)] }
      : row,
  );
}

export function sectionsOf(grid: Grid): Section[] {
  const sections: Section[] = [];
  let [header, body, titles]: [Row[], BodyRow[], Entry[]] = [[], [], []];
  let wasTitle = false;
  const close = (): void => {
    if (!body.some(holdsValues)) return;
    body = underTheirGroups(body, grid);
    const firstValueColumn = firstValueColumnOf(body);
    sections.push({
      grid,
      header: header.map((row, at) => (at > 0 ? unslid(row, firstValueColumn, grid) : row)),
      body,
      firstValueColumn,
    });
  };
  grid.rows.forEach((row, index) => {
    const own = entriesOf(row).filter((entry) => entry.row === index);
    const [first] = own;
    if (!first || (own.length === 1 && isNote(first) && !holdsValues(row))) return;
    const labelsValues =
      body.length > 0 && own.filter(({ cell }) => cell.column >= firstValueColumnOf(body.slice(-3))).length > 0;
    const isHeader = !holdsValues(row) && (body.length === 0 || (labelsValues && isNewHeader(own)));
    const isTitle =
      !holdsValues(row) && first.cell.column === 0 && first.content === "label" && entriesOf(row).length === 1;
    if (isTitle) titles = wasTitle || (body.length === 0 && header.length > 0) ? [first, ...titles] : [first];
    else if (!isHeader) body.push({ ...row, index, titles });
    else if (body.length === 0) header.push(row);
    else {
      close();
      // A new row of units replaces only the old one.
      [header, body] = [isUnitRow(row) ? [...header.filter((old) => !isUnitRow(old)), row] : [row], []];
    }
    wasTitle = isTitle;
  });
  close();
  return sections;
}

/** A row that says in words what a charge is, or that it has none, stays in the body. */
function isNewHeader(own: Entry[]): boolean {
  return own.every(({ content, cell }) => content === "unit" || (content === "label" && cell.text.length <= 60));
}

/**
 * The header cells above each column, top first. Where the format has no spans, a blank cell belongs to the cell on
 * its left as long as the two share the cells above them.
 */
export function columnHeaders({ grid, header }: Section, alignment: Alignment = AS_PRINTED): Entry[][] {
  const columns: Entry[][] = Array.from({ length: grid.width + 1 }, () => []);
  for (const row of header) {
    const isUnits = isUnitRow(row);
    const shift = alignment.header + (isUnits ? alignment.units : 0);
    const above = columns.map((entries) => entries.at(-1));
    let left: Entry | undefined;
    columns.forEach((entries, column) => {
      const printed = row.slots[column - shift];
      const sharesParent = above[column] === above[column - 1];
      const inherits =
        (!grid.hasSpans || (isUnits && (alignment.units !== 0 || sharesParent))) && (sharesParent || isUnits);
      left = isFilled(printed)
        ? printed
        : inherits && column - shift < Math.max(row.printedWidth, grid.width - shift)
          ? left
          : undefined;
      const isBorrowedUnit = !isFilled(printed) && isUnits && !sharesParent && entries.some(namesUnit);
      if (left && !entries.includes(left) && !isBorrowedUnit) entries.push(left);
    });
  }
  return columns;
}

const namesUnit = ({ cell }: Entry): boolean => /(?:€|eur|sk) ?\//.test(foldedOf(cell));

function onlyQualifies({ cell }: Entry): boolean {
  const { terms, unknownWords } = meaningOf(cell.text);
  return unknownWords === 0 && terms.length > 0 && terms.every((term) => /^(?:months|band):/.test(term));
}

/** Each row's cells to the left of the values. A blank one repeats the cell above it, until a cell to its left changes. */
export function rowStubs({ body, firstValueColumn }: Section): (Entry | undefined)[][] {
  let above: (Entry | undefined)[] = [];
  let aboveTitles: Entry[] = [];
  return body.map(({ slots, titles }) => {
    let continues = titles === aboveTitles;
    // `štvrťročná` under `ročná` is the same charge, and so has the same unit.
    let sharesUnit = continues && !isFilled(slots[0]);
    above = Array.from({ length: firstValueColumn }, (_, column) => {
      const entry = slots[column];
      if (!isFilled(entry))
        return continues || (sharesUnit && above[column]?.content === "unit") ? above[column] : undefined;
      sharesUnit &&= onlyQualifies(entry);
      continues &&= entry === above[column];
      return entry;
    });
    aboveTitles = titles;
    return above;
  });
}
