import { type Block, type Cell, type Table, widthOf } from "../../base/document.ts";
import { flatMapped } from "../../base/mapped.ts";
import { type Figure, figuresInCell, foldedOf } from "../figures.ts";
import { LOOSE_UNIT, UNIT } from "../slovak/units.ts";

/** `none` is a cell that says there is no price, with a dash or a cross. */
export type Content = "blank" | "none" | "unit" | "label" | "value";

export interface Entry {
  cell: Cell;
  content: Content;
  figures: Figure[];
  /** The first row of the grid that the cell covers. */
  row: number;
}

export interface Row {
  /** A merged cell fills every slot that it covers. */
  slots: (Entry | undefined)[];
  /** How many columns the row printed, blank ones included. */
  printedWidth: number;
}

/** A table with its continuations, cell by cell. */
export interface Grid {
  table: Table;
  lastTable: Table;
  rows: Row[];
  entries: Entry[];
  width: number;
  /** False where the format prints a merged cell as one filled cell and some blank ones. */
  hasSpans: boolean;
  /** Whether the paragraphs just above it speak of tariffs, so that names in its header may be theirs. */
  isOfTariffs?: boolean;
}

const NONE = /^(?:[-x×]{1,3}|n\/a|neuplatnuje sa|neuctuje sa)$/;
const UNIT_ONLY = new RegExp(`^(?:v )?[[(]?(?:${UNIT}|${LOOSE_UNIT}|%)[\\])]?[*.,;“" ]*$`);
const YEAR = /^(?:rok )?(?:19|20)\d\d(?: ?[[(][^\d]+[\])])?$/;

export const isYear = (cell: Cell): boolean => YEAR.test(foldedOf(cell));
const isFigure = (cell: Cell): boolean => /\d,\d|^\d[\d ]+$/.test(cell.text) && !isYear(cell);
export const isFilled = (entry: Entry | undefined): entry is Entry => entry !== undefined && entry.content !== "blank";
export const holdsValues = ({ slots }: Row): boolean => slots.some((entry) => entry?.content === "value");
export const entriesOf = ({ slots }: Row): Entry[] => [...new Set(slots.filter(isFilled))];

function entryOf(cell: Cell, row: number, isLabel: boolean): Entry {
  const folded = foldedOf(cell);
  const figures = isLabel ? [] : figuresInCell(cell);
  const wordy = figures.length > 0 ? "value" : UNIT_ONLY.test(folded) ? "unit" : "label";
  return { cell, figures, row, content: folded === "" ? "blank" : NONE.test(folded) ? "none" : wordy };
}

/** The cells of a first column that only counts the rows. */
function rowNumbersOf({ rows }: Table): Set<Cell> {
  const cells = flatMapped(rows, ([first]) => (first?.column === 0 && /^\d+$/.test(first.text) ? first : []));
  const counts = cells.every(({ text }, index) => Number(text) === Number(cells[0]?.text) + index);
  return new Set(counts && (cells.length > 1 || cells[0]?.text === "1") ? cells : []);
}

function gridOf(table: Table): Grid {
  const rows: Row[] = table.rows.map(() => ({ slots: [], printedWidth: 0 }));
  const entries: Entry[] = [];
  const rowNumbers = rowNumbersOf(table);
  let mayBeHeader = true;
  table.rows.forEach((cells, index) => {
    // Two tables that touch are one grid, with the second's header inside it.
    const isHeader = mayBeHeader || (cells.filter(isYear).length > 1 && !cells.some(isFigure));
    const own = cells.map((cell) => entryOf(cell, index, rowNumbers.has(cell) || (isHeader && isYear(cell))));
    for (const entry of own) {
      const { column, columnSpan, rowSpan } = entry.cell;
      for (const row of rows.slice(index, index + rowSpan)) {
        for (let step = 0; step < columnSpan; step += 1) row.slots[column + step] = entry;
        row.printedWidth = row.slots.length;
      }
      entries.push(entry);
    }
    mayBeHeader &&= !own.some(({ content }) => content === "value");
  });
  const hasSpans = entries.some(({ cell }) => cell.rowSpan > 1 || cell.columnSpan > 1);
  return { table, lastTable: table, rows, entries, width: widthOf(table.rows), hasSpans };
}

const wordsOf = (row: Row | undefined): string => (row ? entriesOf(row).map(({ cell }) => cell.text) : []).join("|");

function headerOf({ rows }: Grid): string[] {
  const firstValues = rows.findIndex(holdsValues);
  return rows.slice(0, firstValues < 0 ? rows.length : firstValues).map(wordsOf);
}

/** How many rows at the top of `next` only repeat the header, or null if it is a table of its own. */
function repeatedRows(grid: Grid, next: Grid): number | null {
  const [header, nextHeader] = [headerOf(grid), headerOf(next)];
  if (header.length === grid.rows.length) return header.length > 0 && next.width >= grid.width - 1 ? 0 : null;
  if (nextHeader.length === 0) return next.width <= grid.width + 1 ? 0 : null;
  // A repeated header may leave out its upper rows.
  const isAbove = ({ cell }: Entry): boolean =>
    grid.rows.slice(0, header.length).some(({ slots }) => slots[cell.column]?.cell.text === cell.text);
  return next.width === grid.width &&
    next.rows.slice(0, nextHeader.length).flatMap(entriesOf).every(isAbove) &&
    nextHeader.at(-1)?.includes("|")
    ? nextHeader.length
    : null;
}

const firstValueColumnIn = ({ rows }: Grid): number =>
  rows.findLast(holdsValues)?.slots.findIndex((entry) => entry?.content === "value" || entry?.content === "none") ?? 0;

function append(grid: Grid, next: Grid, skipped: number): void {
  const offset = grid.rows.length - skipped;
  const entries = next.entries.filter(({ row }) => row >= skipped);
  // Columns that are blank all through a continuation can be missing from it.
  const isEven = new Set(next.rows.slice(skipped).map(({ printedWidth }) => printedWidth)).size === 1;
  for (const entry of entries) {
    entry.row += offset;
    grid.entries.push(entry);
  }
  // So can columns of labels: it then has as many columns of values, and they go under those above.
  const lacking = grid.width - next.width;
  const padding =
    lacking > 0 && firstValueColumnIn(grid) - firstValueColumnIn(next) === lacking
      ? Array(lacking).fill(undefined)
      : [];
  for (const row of next.rows.slice(skipped))
    grid.rows.push({ slots: [...padding, ...row.slots], printedWidth: isEven ? grid.width : row.printedWidth });
  grid.width = Math.max(grid.width, next.width);
  grid.hasSpans ||= next.hasSpans;
  grid.lastTable = next.table;
}

/** The tables among the blocks, each joined to what a page end cut from it. */
export function gridsOf(blocks: Block[]): Grid[] {
  const grids: Grid[] = [];
  blocks.forEach((block, index) => {
    if (block.kind !== "table") return;
    const [grid, next] = [grids.at(-1), gridOf(block)];
    const skipped = grid && grid.lastTable === blocks[index - 1] ? repeatedRows(grid, next) : null;
    if (grid && skipped !== null) append(grid, next, skipped);
    else
      grids.push({
        ...next,
        isOfTariffs: blocks
          .slice(Math.max(0, index - 2), index)
          .some((above) => above.kind === "paragraph" && /sadzb|sadzieb|produkt/.test(foldedOf(above))),
      });
  });
  return grids;
}
