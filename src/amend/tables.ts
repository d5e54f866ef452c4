import type { Block, Cell, Table } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import { sameCode } from "../../base/identity.ts";
import type { Activity } from "../../base/kinds.ts";
import { figuresInCell } from "../../extractors/figures.ts";
import { codesIn } from "../../extractors/slovak/tariff-codes.ts";
import type { Name } from "../../schemas/instruction.ts";
import { figuresIn, named } from "./figures.ts";
import type { Place } from "./places.ts";
import { indicesOf, spansOf } from "./places.ts";
import type { Tree } from "./units.ts";

// Tables, their rows and their columns.

type Rows = Place & { is: "rows" };

const keyOf = (label: string): string => fold(label).replace(/[\s*]/g, "");
export const holdsFigure = (cells: Cell[]): boolean =>
  cells.some((cell) => figuresInCell(cell).length > 0 && !/^(?:19|20)\d\d$/.test(cell.text));

/** A table that a page end cut is several blocks in a row. */
export function tablesIn({ blocks }: Tree, place: Place): Place[] {
  if (place.is !== "blocks") return place.is === "rows" ? [place] : [];
  const all = indicesOf(place).filter((index) => blocks[index]?.kind === "table");
  return all
    .filter((index) => !all.includes(index - 1))
    .map((start) => ({
      ...place,
      of: "table",
      start,
      end: (all.find((index) => index >= start && !all.includes(index + 1)) ?? start) + 1,
    }));
}

export function rowsIn({ blocks }: Tree, place: Place): Rows[] {
  const single = (block: number, row: number): Rows => ({
    is: "rows",
    unit: place.unit,
    block,
    start: row,
    end: row + 1,
  });
  if (place.is !== "blocks") return place.is === "rows" ? indicesOf(place).map((row) => single(place.block, row)) : [];
  return indicesOf(place).flatMap((index) => {
    const block = blocks[index];
    return block?.kind === "table" ? block.rows.map((_, row) => single(index, row)) : [];
  });
}

export const cellsOf = ({ blocks }: Tree, { block, start }: Rows): Cell[] => (blocks[block] as Table).rows[start] ?? [];

/** The rows whose first cell passes a test, each with the rows under it that leave that cell blank. */
function groupsWhere(tree: Tree, place: Place, test: (label: string) => boolean): Rows[] {
  const groups: Rows[] = [];
  for (const row of rowsIn(tree, place)) {
    const [first] = cellsOf(tree, row);
    const [label, last] = [first?.column === 0 ? first.text : "", groups.at(-1)];
    if (label === "" && last?.block === row.block && last.end === row.start) last.end += 1;
    else if (label !== "" && test(label)) groups.push(row);
  }
  return groups;
}

export const rowsOfTariff = (tree: Tree, place: Place, code: string): Rows[] =>
  groupsWhere(tree, place, (label) => {
    const [only, second] = codesIn(label);
    return only ? !second && sameCode(only, code) : `${fold(label)} `.startsWith(`${fold(code)} `);
  });

export const rowsLettered = (tree: Tree, place: Place, letter: string): Rows[] =>
  groupsWhere(tree, place, (label) => label.startsWith(`${letter}) `));

/** The rows that bear a label: exactly if any does, or else at the start of a cell, or else within one. */
export function rowsLabelled(tree: Tree, place: Place, label: string): Rows[] {
  const key = keyOf(label);
  for (const test of [
    (text: string) => keyOf(text) === key,
    (text: string) => keyOf(text).startsWith(key) && !/\d/.test(keyOf(text)[key.length] ?? ""),
    (text: string) => key.length > 4 && keyOf(text).includes(key),
  ]) {
    const groups = groupsWhere(tree, place, test);
    const rows =
      groups.length > 0
        ? groups
        : rowsIn(tree, place).filter(
            (row) => holdsFigure(cellsOf(tree, row)) && cellsOf(tree, row).some(({ text }) => test(text)),
          );
    if (rows.length > 0) return rows;
  }
  return [];
}

/** A column by its header, or by its rank among those that are printed. */
export function columnIn(tree: Tree, place: Place, name: Name, activity: Activity): Place[] {
  const inColumn = (spans: (Place & { is: "spans" })["spans"]): Place[] =>
    spans.length > 0 ? [{ is: "spans", unit: place.unit, spans, of: "column" }] : [];
  if ("rank" in name) {
    const cells = spansOf(tree, place).filter(({ block }) => tree.blocks[block]?.kind === "table");
    const last = Math.max(
      ...cells.filter(({ passage }) => passage.text !== "").map(({ passage }) => (passage as Cell).column),
    );
    return inColumn(
      cells.filter(
        ({ passage }) => (passage as Cell).column === (name.rank > 0 ? name.rank - 1 : last + 1 + name.rank),
      ),
    );
  }
  const [figures, key] = [figuresIn(tree, place, activity), keyOf(name.label)];
  const tests = [
    (labels: string[]) => labels.some((label) => keyOf(label) === key),
    (labels: string[]) => labels.some((label) => keyOf(label).startsWith(key)),
    (labels: string[]) => key.length > 3 && keyOf(labels.toReversed().join("")).includes(key),
  ];
  const found =
    tests.map((test) => figures.filter(({ columnLabels }) => test(columnLabels))).find(({ length }) => length > 0) ??
    named(
      figures.map((figure) => ({ ...figure, near: figure.columnLabels, far: [] })),
      name.label,
    );
  const cells = new Map(
    found.map(({ block, passage }) => [passage, { block, passage, start: 0, end: passage.text.length }]),
  );
  return inColumn([...cells.values()]);
}

/** A table with some rows replaced. Wording that is no row of it stands after it, or within a list that has no header. */
export function spliceRows(table: Table, start: number, end: number, text: Block[]): Block[] {
  const wordsOf = (cells: Cell[]): string => cells.map((cell) => cell.text).join();
  const rows = text.flatMap((block) => (block.kind === "table" ? block.rows : []));
  const header = new Set(table.rows.slice(0, start).map(wordsOf));
  const added = rows.filter((cells) => !header.has(wordsOf(cells)));
  const isSameShape =
    text.every(({ kind }) => kind === "table") &&
    (added.length < rows.length || rows.every((cells) => cells.some((cell) => /\d,\d/.test(cell.text))));
  const inserted = isSameShape ? added : [];
  const growth = inserted.length - (end - start);
  const above = table.rows
    .slice(0, start)
    .map((cells, row) =>
      cells.map((cell) =>
        row + cell.rowSpan > start ? { ...cell, rowSpan: Math.max(start - row, cell.rowSpan + growth) } : cell,
      ),
    );
  // A cell that the dropped rows share with those below them moves down.
  const below = table.rows.slice(end).map((cells) => [...cells]);
  const [first, [next]] = [end > start ? (table.rows[start] ?? []) : [], below];
  for (const cell of first) {
    const under = next?.findIndex(({ column }) => column === cell.column) ?? -1;
    if (cell.rowSpan > end - start) next?.push({ ...cell, rowSpan: cell.rowSpan - (end - start) });
    else if (next && cell === first.at(-1) && next[under]?.text === "" && inserted.length === 0) next[under] = cell;
    next?.sort((a, b) => a.column - b.column);
  }
  const tableOf = (own: Cell[][]): Block[] => (own.length > 0 ? [{ ...table, rows: own }] : []);
  if (isSameShape) return tableOf([...above, ...inserted, ...below]);
  return holdsFigure(table.rows[0] ?? [])
    ? [...tableOf(above), ...text, ...tableOf(below)]
    : [...tableOf([...above, ...below]), ...text];
}

/** The rows that a description such as `pre istič nad 3x25A` fits. */
export function rowsDescribed(tree: Tree, place: Place, words: string, activity: Activity): Rows[] {
  const figures = figuresIn(tree, place, activity).map((figure) => ({
    ...figure,
    near: figure.near.filter((label) => !figure.columnLabels.includes(label)),
    far: [],
  }));
  const cells = new Set(named(figures, words).map(({ passage }) => passage));
  const [only, second] = rowsIn(tree, place).filter((row) => cellsOf(tree, row).some((cell) => cells.has(cell)));
  return only && !second ? [only] : [];
}
