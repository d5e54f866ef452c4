import type { Cell } from "../../../base/document.ts";
import { groupedBy } from "../../../base/grouped.ts";
import { slice } from "../../../base/text-edit.ts";
import { cell } from "../blocks.ts";
import { joinLines } from "../line-breaks.ts";
import { type Column, continues, LEFT_OPEN, type Piece, piecesOf } from "./aligned-columns.ts";
import { holdsValues, isValue } from "./aligned-runs.ts";
import type { Line } from "./lines.ts";

/** The runs of lines in one column that each make one cell. */
function cellsInColumn(pieces: Piece[], isRow: (line: Line) => boolean): Piece[][] {
  const cells: Piece[][] = [];
  for (const piece of pieces) {
    const run = cells.at(-1);
    const upper = run?.at(-1);
    // A converter gives a centred figure a line of its own, between the lines of its label.
    const isClose = upper && piece.line.baseline - upper.line.baseline <= 2.5 * piece.line.size;
    const areRows = upper && isRow(piece.line) && isRow(upper.line) && !LEFT_OPEN.test(upper.segment.text);
    const opensAlike = run && run[0]?.segment.text.split(" ")[0] === piece.segment.text.split(" ")[0];
    const isWrap = upper && isClose && !areRows && !opensAlike && !isValue(upper.segment) && !isValue(piece.segment);
    const isTail = !isRow(piece.line) && /^\S{1,3}$/.test(piece.segment.text) && !/\d/.test(piece.segment.text);
    const isOffRow =
      upper && !isRow(piece.line) && /^\p{Lu}{2,3}\b/u.test(piece.segment.text) && upper.segment.text.includes(" ");
    if (isWrap && (continues(upper.segment, piece.segment) || isTail || isOffRow)) run?.push(piece);
    else cells.push([piece]);
  }
  return cells;
}

const topOf = (run: Piece[]): number => run[0]?.line.baseline ?? 0;
const centreOf = (run: Piece[]): number => (topOf(run) + (run.at(-1)?.line.baseline ?? 0)) / 2;
const MOST_ROWS_IN_CELL = 40;

/**
 * The first row of each label, where there are fewer labels than rows: each is centred on its rows, or, if the first
 * label is level with the first row, may be level with its own first.
 */
function firstRowsOf(runs: Piece[][], rows: number[], isContinued: boolean): number[] {
  const mayBeLevel = topOf(runs[0] ?? []) === rows[0];
  // After a page end, the first rows may belong to a label on the page before.
  let plans = new Map(
    rows
      .slice(0, isContinued ? MOST_ROWS_IN_CELL : 1)
      .map((_, first) => [first, { cost: first * 0.001, firsts: [] as number[] }]),
  );
  for (const run of runs) {
    const next: typeof plans = new Map();
    for (const [first, plan] of plans) {
      for (let last = first; last < Math.min(rows.length, first + MOST_ROWS_IN_CELL); last += 1) {
        const offCentre = Math.abs(((rows[first] ?? 0) + (rows[last] ?? 0)) / 2 - centreOf(run));
        const cost = plan.cost + (mayBeLevel && topOf(run) === rows[first] ? 0 : offCentre ** 2 + 0.01);
        if (cost < (next.get(last + 1)?.cost ?? Number.POSITIVE_INFINITY))
          next.set(last + 1, { cost, firsts: [...plan.firsts, first] });
      }
    }
    const near = [...next].filter(
      ([end]) => Math.abs((rows[end - 1] ?? 0) - centreOf(run)) < MOST_ROWS_IN_CELL * 2 * (run[0]?.line.size ?? 0),
    );
    plans = new Map(near);
  }
  return plans.get(rows.length)?.firsts ?? [];
}

/** A line that opens a label like those of the rows above and below it is a row too, though it has no figure. */
function hasLostItsValue(printed: Piece[][], index: number): boolean {
  const opensLabel = (pieces: Piece[] | undefined, column: number): boolean =>
    pieces?.some(({ first, segment }) => first === column && /^(?:\p{Lu}|\d+-)\p{Ll}/u.test(segment.text)) ?? false;
  const isRow = (pieces: Piece[] | undefined, column: number): boolean =>
    pieces === undefined || (pieces[0] !== undefined && holdsValues(pieces[0].line) && opensLabel(pieces, column));
  const pieces = printed[index] ?? [];
  return pieces.some(
    ({ first }) =>
      (first > 0 || pieces.length > 1) &&
      opensLabel(pieces, first) &&
      isRow(printed[index - 1], first) &&
      isRow(printed[index + 1], first),
  );
}

/** The lines that each make a row. A tall cell's figure can stand a line above the rest of its row. */
function rowLinesOf(printed: Piece[][], firstValueColumn: number): Set<Line> {
  const rows = new Set<Line>();
  let above: Piece[] = [];
  for (const [index, pieces] of printed.entries()) {
    const [first] = pieces;
    const values = first && holdsValues(first.line) ? pieces.filter((piece) => piece.first >= firstValueColumn) : [];
    const goesOn = first && (first.first >= firstValueColumn || /^\p{Ll}/u.test(first.segment.text));
    const isRest =
      goesOn &&
      above.length === 1 &&
      !values.some((piece) => piece.first === above[0]?.first) &&
      /[€[]/.test(above[0]?.segment.text ?? "");
    if (first && (holdsValues(first.line) ? !isRest : hasLostItsValue(printed, index))) rows.add(first.line);
    above = values;
  }
  return rows;
}

/** Parts two wrapped labels that one space stands between, where the lines around show the two columns. */
function unfused(piece: Piece, around: Piece[], firstValueColumn: number): Piece[] {
  const { segment, first, last } = piece;
  const [left, right] = [first, last].map(
    (column) => around.find((other) => other.first === column && other.last === column)?.segment,
  );
  if (last !== first + 1 || last >= firstValueColumn || !left || !right || !/^\p{Ll}/u.test(segment.text))
    return [piece];
  const gap = ((left.right + right.left) / 2 - segment.left) * (segment.text.length / (segment.right - segment.left));
  const [cut] = [...segment.text.matchAll(/ /g)]
    .map(({ index }) => index)
    .sort((a, b) => Math.abs(a - gap) - Math.abs(b - gap));
  if (cut === undefined) return [piece];
  return [
    { ...piece, last: first, segment: { ...segment, ...slice(segment, 0, cut) } },
    { ...piece, first: last, segment: { ...segment, ...slice(segment, cut + 1) } },
  ];
}

/** The rows of values, with their wrapped and centred labels. A label across several rows goes to the first. */
export function bodyRows(lines: Line[], columns: Column[], firstValueColumn: number, isContinued: boolean): Cell[][] {
  const printed = lines.map((line) => piecesOf(line, columns));
  const pieces = printed.flatMap((own, index) =>
    own.flatMap((piece) =>
      unfused(piece, [...(printed[index - 1] ?? []), ...(printed[index + 1] ?? [])], firstValueColumn),
    ),
  );
  const valueLines = rowLinesOf(printed, firstValueColumn);
  const rowLines = [...valueLines];
  const rows = new Map<Line, Piece[][]>();
  const place = (run: Piece[], line: Line): unknown => rows.set(line, [...(rows.get(line) ?? []), run]);
  const nearestRow = (run: Piece[]): Line =>
    run.map(({ line }) => line).find((line) => valueLines.has(line)) ??
    rowLines.findLast(({ baseline }) => run.some(({ line }) => holdsValues(line) && baseline < line.baseline)) ??
    rowLines.reduce((best, line) => {
      const gain = Math.abs(best.baseline - centreOf(run)) - Math.abs(line.baseline - centreOf(run));
      // Midway between two rows, words that leave a label open belong to the lower one.
      return gain > 0.01 || (gain > -0.01 && LEFT_OPEN.test(run.at(-1)?.segment.text ?? "")) ? line : best;
    });

  columns.forEach((_, column) => {
    const all = cellsInColumn(
      pieces.filter(({ first }) => first === column),
      (line) => valueLines.has(line),
    );
    const isAlone = ([piece, second]: Piece[]): boolean =>
      piece !== undefined &&
      !second &&
      piece.line.segments.length === 1 &&
      Math.abs(nearestRow([piece]).baseline - piece.line.baseline) > 0.9 * piece.line.size;
    const hasTitles =
      column === 0 &&
      (all.filter((run) => !isAlone(run)).length * 2 >= rowLines.length ||
        topOf(all[0] ?? []) < (rowLines[0]?.baseline ?? 0));
    const isTitle = (run: Piece[]): boolean => hasTitles && isAlone(run);
    const runs = all.filter((run) => !isTitle(run));
    for (const title of all.filter(isTitle)) place(title, title[0]?.line as Line);
    // Only the leading labels are sure to cover every row; an inner column may simply be empty in some.
    const isMerged =
      column === 0 && column < firstValueColumn - 1 && runs.length < rowLines.length && runs.length === all.length;
    const firsts = isMerged
      ? firstRowsOf(
          runs,
          rowLines.map(({ baseline }) => baseline),
          isContinued,
        )
      : [];
    runs.forEach((run, index) => {
      const [{ line, segment }] = run as [Piece];
      const isUnit = column >= firstValueColumn && segment.text.startsWith("[");
      const isRowOfWords =
        column >= firstValueColumn &&
        /^\p{Lu}\p{Ll}/u.test(segment.text) &&
        !run.some((piece) => valueLines.has(piece.line));
      const row = isUnit
        ? rowLines.findLast(({ baseline }) => baseline <= line.baseline)
        : rowLines[firsts[index] ?? -1];
      place(run, isRowOfWords ? line : (row ?? nearestRow(run)));
    });
  });
  return lines.flatMap((line) => {
    const byColumn = groupedBy(rows.get(line) ?? [], (run) => run[0]?.first ?? 0);
    const starts = [...byColumn.keys()];
    const cells = [...byColumn].map(([first, runs]) => {
      const run = runs.flat();
      const last = Math.min(
        Math.max(...run.map((piece) => piece.last)),
        ...starts.filter((other) => other > first).map((other) => other - 1),
      );
      return cell(joinLines(run.map(({ segment }) => segment)), first, 1, last - first + 1);
    });
    return cells.length > 0 ? [cells] : [];
  });
}
