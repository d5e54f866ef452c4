import { holdsValues, isValue } from "./aligned-runs.ts";
import { guttersOf, partedAt } from "./gutters.ts";
import type { Line } from "./lines.ts";
import { type RuledGrid, withCuts } from "./ruled-grid.ts";

// Many tables rule off only their header, their first column or their totals. The writing shows the rest.

/** In sizes of the font, above the baseline. */
const TOP_OF_LINE = 0.9;

/** Where a ruled column holds several columns of figures. */
function innerColumns(lines: Line[]): number[] {
  const rows = lines.filter((line) => line.segments.length > 1 && holdsValues(line));
  const isOfFigures = ({ segments }: Line): boolean =>
    segments.slice(1).every(isValue) && !/^.{1,2}[.)]$/.test(segments[0]?.text ?? "");
  if (rows.length < 2 || rows.filter(isOfFigures).length < 0.7 * lines.filter(holdsValues).length) return [];
  return guttersOf(rows).map(({ left, right }) => (left + right) / 2);
}

/** The grid with each frame cut where its pieces stand in columns of their own; null where none does. */
export function withUnruledColumns(grid: RuledGrid, contents: Line[][]): RuledGrid | null {
  const { xs, ys, frames } = grid;
  if (contents.every((lines) => lines.every(({ segments }) => segments.length < 2))) return null;
  const inner = xs.flatMap((_, column) =>
    innerColumns(
      frames.flatMap((frame, at) => (frame.column === column && frame.columnSpan === 1 ? (contents[at] ?? []) : [])),
    ),
  );
  const cuts = frames.flatMap(({ row, column, rowSpan, columnSpan }, index) => {
    const within = [...xs, ...inner].filter((x) => x > (xs[column] ?? 0) && x < (xs[column + columnSpan] ?? 0));
    const strips = within.map((x) => ({ left: x - 1, right: x + 1 }));
    const lines = (contents[index] ?? []).map((line) => partedAt(line, strips));
    const [from = 0, to = 0] = [ys[row], ys[row + rowSpan]];
    const isClear = (x: number): boolean =>
      lines.every(({ segments }) => segments.every(({ left, right }) => x < left + 1 || x > right - 1));
    const isInColumns = lines.some(({ segments }) =>
      segments
        .slice(1)
        .some(({ left }, at) => within.some((x) => x <= left + 1 && x >= (segments[at]?.right ?? 0) - 1)),
    );
    return within
      .filter((x) => isClear(x) && (isInColumns || inner.includes(x)))
      .map((at) => ({ isLevel: false, at, from, to }));
  });
  return withCuts(grid, cuts);
}

const wordsOf = (line: Line | undefined): string => line?.segments[0]?.text ?? "";
const goesOn = (line: Line | undefined): boolean =>
  /^[\p{Ll}(]/u.test(wordsOf(line)) && !/^\p{Ll}\) /u.test(wordsOf(line));

/** The tops of the rows in a band whose frames each hold a stack of figures or of their labels. */
function rowTopsOf(cells: Line[][]): number[] {
  const isFigure = ({ segments }: Line): boolean => segments.every(isValue);
  const stacks = cells.filter((lines) => lines.length > 0 && lines.filter(isFigure).length >= 0.75 * lines.length);
  const isLevelWith =
    (line: Line) =>
    (other: Line): boolean =>
      Math.abs(other.baseline - line.baseline) < 0.3 * line.size;
  const onePerRow = (lines: Line[]): Line[] =>
    lines.filter((line, at) => lines.findIndex(isLevelWith(line)) === at).sort((a, b) => a.baseline - b.baseline);
  const figures = onePerRow(stacks.flat());
  const labels = cells.find(
    (lines) =>
      !stacks.includes(lines) && figures.filter((line) => lines.some(isLevelWith(line))).length > 0.8 * figures.length,
  );
  const isAllFigures = stacks.length > 1 && cells.every((lines) => lines.length === 0 || stacks.includes(lines));
  if (figures.length < 2 || !stacks.some(({ length }) => length > 1) || !(labels || isAllFigures)) return [];
  const all = onePerRow([...(labels ?? []), ...figures]);
  const hasFigures = (line: Line | undefined): boolean => line !== undefined && figures.some(isLevelWith(line));
  // A wrapped label has its figures beside either its first line or its last.
  let isRowFilled = false;
  return all.flatMap((line, at) => {
    const isWrapped = labels?.includes(line) && goesOn(line) && !(hasFigures(line) && isRowFilled);
    isRowFilled = hasFigures(line) || (Boolean(isWrapped) && isRowFilled);
    return at === 0 || isWrapped ? [] : line.baseline - TOP_OF_LINE * line.size;
  });
}

/** The grid with each band cut into the rows that its figures show; null where none has several. */
export function withUnruledRows(grid: RuledGrid, contents: Line[][]): RuledGrid | null {
  const { xs, ys, frames } = grid;
  const cuts = ys.flatMap((_, row) => {
    const own = frames.flatMap((frame, at) =>
      frame.row === row && frame.rowSpan === 1 ? { frame, lines: contents[at] ?? [] } : [],
    );
    const tops = own.some(({ lines }) => lines.length > 1) ? rowTopsOf(own.map(({ lines }) => lines)) : [];
    return tops.flatMap((at) =>
      own.map(({ frame }) => ({
        isLevel: true,
        at,
        from: xs[frame.column] ?? 0,
        to: xs[frame.column + frame.columnSpan] ?? 0,
      })),
    );
  });
  return withCuts(grid, cuts);
}
