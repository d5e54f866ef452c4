import type { Cell, Table, Text } from "../../../base/document.ts";
import { join } from "../../../base/text-edit.ts";
import { cell, table } from "../blocks.ts";
import { joinLines } from "../line-breaks.ts";
import { withUnruledColumns, withUnruledRows } from "./half-ruled.ts";
import { type Line, linesOf } from "./lines.ts";
import type { Glyph, Page } from "./page.ts";
import { distinct, type RuledGrid } from "./ruled-grid.ts";

/** Columns are numbered only when the table is complete, as its next page may rule more or fewer. */
interface Boxed {
  left: number;
  right: number;
  rowSpan: number;
  text: Text;
}

export interface RuledTable {
  top: number;
  rows: Boxed[][];
}

const NEAR = 4;

const textOf = (line: Line): Text => join(line.segments);

/** A narrow cell breaks a long word or figure anywhere. */
function cellText(lines: Line[], width: number): Text {
  return lines.map(textOf).reduce((above, line, index) => {
    const { left = 0, right = 0, size = 0 } = lines[index - 1] ?? {};
    const isCut =
      width - (right - left) < 1.2 * size &&
      /^(?:\d+,\d*|\S*\/\S*|\p{L}{6,})$/u.test(textOf(lines[index - 1] as Line).text);
    const endsWord = /\d,\d*$/.test(above.text) ? /^\d{1,3}$/ : /^(?:\p{Ll}{0,2}[.)\]*]*$|[/)\]])/u;
    return isCut && endsWord.test(line.text) ? join([above, line], "") : joinLines([above, line]);
  });
}

/** Two tables that touch share a rule. They part where each of two rows has a column that the other lacks, and few are shared. */
function parted(rows: Boxed[][]): Boxed[][][] {
  const hasOwnEdge = (row: Boxed[], other: Boxed[]): boolean =>
    row.some(({ left }) => !other.some((box) => Math.abs(box.left - left) < NEAR));
  const sharesFew = (row: Boxed[], other: Boxed[]): boolean =>
    2 * row.slice(1).filter((box) => !hasOwnEdge([box], other)).length <= Math.min(row.length, other.length) - 1;
  const parts: Boxed[][][] = [];
  let [lowest, reach]: [Boxed[], number] = [[], 0];
  rows.forEach((row, index) => {
    if (
      index === 0 ||
      (reach === index &&
        hasOwnEdge(row, parts.at(-1)?.flat() ?? []) &&
        hasOwnEdge(lowest, row) &&
        sharesFew(row, lowest))
    )
      parts.push([]);
    parts.at(-1)?.push(row);
    lowest = [...lowest.filter((box) => !row.some(({ left, right }) => left < box.right && box.left < right)), ...row];
    reach = Math.max(reach, ...row.map(({ rowSpan }) => index + rowSpan));
  });
  return parts;
}

const indexIn = (lines: number[], at: number): number =>
  lines.findIndex((line, index) => at >= line && at < (lines[index + 1] ?? line));

/** The lines in each of a grid's frames, and the glyphs outside it. */
function contentsOf(
  { xs, ys, frames }: RuledGrid,
  glyphs: Glyph[],
  page: Page,
): { contents: Line[][]; outside: Glyph[] } {
  const contents = frames.map((): Glyph[] => []);
  const slots: Glyph[][] = [];
  frames.forEach(({ row, column, rowSpan, columnSpan }, index) => {
    for (let down = row; down < row + rowSpan; down += 1) {
      for (let across = column; across < column + columnSpan; across += 1)
        slots[down * xs.length + across] = contents[index] ?? [];
    }
  });
  const outside = glyphs.filter((glyph) => {
    const middle = glyph.baseline - 0.3 * glyph.size;
    if (middle < (ys[0] ?? 0) || middle > (ys.at(-1) ?? 0)) return true;
    const [row, column] = [indexIn(ys, middle), indexIn(xs, (glyph.left + glyph.right) / 2)];
    return row < 0 || column < 0 || !slots[row * xs.length + column]?.push(glyph);
  });
  return { contents: contents.map((own) => linesOf(own, page)), outside };
}

/** Fills a grid with the glyphs inside it, and returns the others. */
export function fillGrid(drawn: RuledGrid, glyphs: Glyph[], page: Page): { tables: RuledTable[]; outside: Glyph[] } {
  let [grid, filled] = [drawn, contentsOf(drawn, glyphs, page)];
  for (const refine of [withUnruledColumns, withUnruledRows]) {
    const finer = refine(grid, filled.contents);
    if (finer) [grid, filled] = [finer, contentsOf(finer, glyphs, page)];
  }
  const { xs, ys, frames } = grid;
  const rows = ys.slice(1).map((): Boxed[] => []);
  frames.forEach(({ row, column, rowSpan, columnSpan }, index) => {
    const [left = 0, right = 0, lines = []] = [xs[column], xs[column + columnSpan], filled.contents[index]];
    rows[row]?.push({
      left,
      right,
      rowSpan,
      text: lines.length > 0 ? cellText(lines, right - left) : { text: "", anchors: [] },
    });
  });
  return { tables: parted(rows).map((part) => ({ top: ys[0] ?? 0, rows: part })), outside: filled.outside };
}

const edgesOf = ({ rows }: RuledTable): number[] => distinct(rows.flat().flatMap(({ left, right }) => [left, right]));
const wordsOf = (row: Boxed[] | undefined): string | undefined => row?.map(({ text }) => text.text).join("|");
const hasFigure = (row: Boxed[]): boolean => row.some(({ text }) => /\d,\d|^[\d ]+$/.test(text.text));

/** Facing pages have different margins, and no two scanned sheets lie alike. A part as wide as the table is moved under it. */
function alignedTo(first: RuledTable, next: RuledTable): RuledTable {
  const [[left = 0, ...own], [start = 0, ...its]] = [edgesOf(first), edgesOf(next)];
  const stretch = ((own.at(-1) ?? 0) - left) / ((its.at(-1) ?? 0) - start);
  if (!(Math.abs(stretch - 1) < 0.015)) return next;
  const moved = (x: number): number => {
    const at = left + (x - start) * stretch;
    return [left, ...own].find((edge) => Math.abs(edge - at) < NEAR) ?? at;
  };
  return {
    ...next,
    rows: next.rows.map((row) => row.map((box) => ({ ...box, left: moved(box.left), right: moved(box.right) }))),
  };
}

/** Joins to a table the part that a page end cut from it. False if `next` is another table. */
export function continueTable(first: RuledTable, printed: RuledTable): boolean {
  const next = alignedTo(first, printed);
  const [fewer = [], more = []] = [edgesOf(first), edgesOf(next)].sort((a, b) => a.length - b.length);
  if (!fewer.every((edge) => more.some((other) => Math.abs(other - edge) < NEAR))) return false;
  const repeated = next.rows.findIndex((row, index) => wordsOf(row) !== wordsOf(first.rows[index]) || hasFigure(row));
  const [opening = [], ...rest] = next.rows.slice(repeated < 0 ? next.rows.length : repeated);
  const count = first.rows.length;
  const lowest = first.rows.flatMap((row, index) => row.filter(({ rowSpan }) => index + rowSpan === count));
  const above = (box: Boxed): Boxed | undefined =>
    lowest.find(({ left, right }) => Math.abs(left - box.left) < NEAR && Math.abs(right - box.right) < NEAR);
  // The page end may have cut through a row, and not between two.
  const isRowCut =
    opening.every(
      (box) =>
        above(box) && (box.text.text === "" || above(box)?.text.text === "" || /^[\p{Ll}([]/u.test(box.text.text)),
    ) && !(hasFigure(opening) && hasFigure(first.rows.at(-1) ?? []));
  const kept = opening.filter((box, index) => {
    const upper = above(box);
    if (!upper) return true;
    const isBlank = box.text.text === "";
    const leadsRow = opening.slice(0, index).every(({ text }) => text.text === "");
    const goesOn =
      upper.text.text === ""
        ? upper.rowSpan > 1 || box.rowSpan > 1
        : /^\p{Ll}/u.test(box.text.text) && upper.rowSpan > 1 && leadsRow;
    if (!isRowCut && !(isBlank ? upper.rowSpan > 1 || box.rowSpan > 1 || leadsRow : goesOn)) return true;
    upper.rowSpan += box.rowSpan - Number(isRowCut);
    upper.text = joinLines([upper.text, box.text]);
    return false;
  });
  first.rows.push(...(isRowCut ? [] : [kept]), ...rest);
  return true;
}

export function finishTable(ruled: RuledTable): Table {
  const edges = edgesOf(ruled);
  const columnAt = (x: number): number => edges.findLastIndex((edge) => edge <= x + 0.01);
  return table(
    ruled.rows.map((row) =>
      row.map(
        ({ left, right, rowSpan, text }): Cell =>
          cell(text, columnAt(left), rowSpan, Math.max(1, columnAt(right) - columnAt(left))),
      ),
    ),
  );
}
