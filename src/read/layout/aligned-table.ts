import type { Cell, Table, Text } from "../../../schemas/document.ts";
import { cell, table } from "../blocks.ts";
import { checkLimit } from "../limits.ts";
import { joinLines } from "../line-breaks.ts";
import { holdsValues, isValue } from "./aligned-runs.ts";
import type { Line, Segment } from "./lines.ts";

interface Column {
  left: number;
  right: number;
}

/** A segment with its line, and the first and last column that it stands in. */
interface Piece {
  segment: Segment;
  line: Line;
  first: number;
  last: number;
}

const overlaps = (a: Column, b: Column): boolean => a.left < b.right && b.left < a.right;
const middleOf = ({ left, right }: Column): number => (left + right) / 2;

/** The fullest rows set the columns; a segment that bridges two of them is a merged cell, and sets none. */
function columnsOf(body: Line[], header: Line[]): Column[] {
  const columns: Column[] = [];
  for (const { segments } of body.toSorted((a, b) => b.segments.length - a.segments.length)) {
    for (const { left, right } of segments) {
      const [only, second] = columns.filter((column) => overlaps(column, { left, right }));
      const isShared = only && segments.filter((other) => overlaps(only, other)).length > 1;
      if (!only) columns.push({ left, right });
      else if (!second && !isShared)
        Object.assign(only, { left: Math.min(only.left, left), right: Math.max(only.right, right) });
    }
    checkLimit("tableColumns", columns.length);
  }
  // A header over a column of blanks must not pass to its neighbour.
  for (const segment of header.at(-1)?.segments ?? []) {
    const nearest = columns.toSorted(
      (a, b) => Math.abs(middleOf(a) - middleOf(segment)) - Math.abs(middleOf(b) - middleOf(segment)),
    )[0];
    const isTaken = nearest && header.at(-1)?.segments.some((other) => other !== segment && overlaps(nearest, other));
    if (isTaken && !columns.some((column) => overlaps(column, segment)))
      columns.push({ left: segment.left, right: segment.right });
  }
  return columns.sort((a, b) => a.left - b.left);
}

function piecesOf(line: Line, columns: Column[]): Piece[] {
  const pieces: Piece[] = [];
  for (const segment of line.segments) {
    const distances = columns.map((column) => Math.max(column.left - segment.right, segment.left - column.right));
    const nearest = distances.indexOf(Math.min(...distances));
    const [first, last] = [distances.findIndex((gap) => gap < 0), distances.findLastIndex((gap) => gap < 0)].map(
      (index) => (index < 0 ? nearest : index),
    ) as [number, number];
    const previous = pieces.at(-1);
    if (previous && previous.last >= last)
      previous.segment = {
        ...joinLines([previous.segment, segment]),
        left: previous.segment.left,
        right: segment.right,
      };
    else pieces.push({ segment, line, first: Math.max(first, (previous?.last ?? -1) + 1), last });
  }
  return pieces;
}

/** A header is centred over its columns or starts with the first, and is often narrower than they are together. */
function widen(piece: Piece, siblings: Piece[], columns: Column[], below: Piece[]): void {
  const isFree = (index: number): boolean =>
    index in columns &&
    !siblings.some((other) => other !== piece && other.first <= index && index <= other.last) &&
    below.some(({ first, last }) => first <= index && index <= last);
  const { segment, line } = piece;
  const edgeOf = (index: number, side: "left" | "right"): number =>
    Math[side === "left" ? "min" : "max"](
      columns[index]?.[side] ?? 0,
      ...below.filter(({ first, last }) => first === index && last === index).map((each) => each.segment[side]),
    );
  let [least, most] = [piece.first, piece.last];
  while (isFree(least - 1)) least -= 1;
  while (isFree(most + 1)) most += 1;
  const offCentre = (first: number, last: number): number =>
    Math.abs((edgeOf(first, "left") + edgeOf(last, "right")) / 2 - middleOf(segment));
  let best = { first: piece.first, last: piece.last, miss: offCentre(piece.first, piece.last) };
  if (best.miss < line.size / 2) return;
  for (let first = least; first <= piece.first; first += 1) {
    for (let last = piece.last; last <= most; last += 1)
      if (offCentre(first, last) < best.miss) best = { first, last, miss: offCentre(first, last) };
  }
  const isFlushLeft = Math.abs(segment.left - edgeOf(piece.first, "left")) < line.size / 3;
  Object.assign(
    piece,
    isFlushLeft && best.miss > line.size / 2 ? { last: most } : { first: best.first, last: best.last },
  );
}

const GOES_ON = /^(?:[\p{Ll}([/]|DPH|RK|MRK|HI\b)/u;
const LEFT_OPEN = /(?:[-/,]|(?:^| )(?:za|a|s|so|v|vo|na|pre|pri|bez|podľa|nad|do))$/i;
const continues = (upper: Text, lower: Text): boolean => GOES_ON.test(lower.text) || LEFT_OPEN.test(upper.text);

function headerRows(lines: Line[], columns: Column[]): Cell[][] {
  const stacks: (Piece & { depth: number })[] = [];
  for (const piece of lines.flatMap((line) => piecesOf(line, columns))) {
    const above = stacks.filter(({ first, last }) => first <= piece.last && piece.first <= last);
    const upper = above.at(-1);
    const sharesUpper =
      upper &&
      piece.line.segments.some(
        (other) => other !== piece.segment && overlaps(other, upper.segment) && !overlaps(other, piece.segment),
      );
    const isAligned =
      upper &&
      (Math.abs(middleOf(upper.segment) - middleOf(piece.segment)) < piece.line.size ||
        Math.abs(upper.segment.left - piece.segment.left) < piece.line.size / 2 ||
        (upper.first === piece.first && upper.last === piece.last));
    if (upper && upper.line !== piece.line && isAligned && !sharesUpper && continues(upper.segment, piece.segment)) {
      const [left, right] = [
        Math.min(upper.segment.left, piece.segment.left),
        Math.max(upper.segment.right, piece.segment.right),
      ];
      Object.assign(upper, {
        segment: { ...joinLines([upper.segment, piece.segment]), left, right },
        first: Math.min(upper.first, piece.first),
        last: Math.max(upper.last, piece.last),
      });
    } else stacks.push({ ...piece, depth: 0 });
  }
  for (const piece of stacks.toReversed()) {
    const lower = stacks.filter(({ line }) => line.baseline > piece.line.baseline + piece.line.size / 2);
    const level = stacks.filter(
      (other) =>
        !lower.includes(other) &&
        (other.line.baseline > piece.line.baseline - piece.line.size / 2 ||
          other.last < piece.first ||
          other.first > piece.last),
    );
    widen(
      piece,
      level.filter(
        (other) =>
          other.line === piece.line || other.first === other.last || other.line.baseline >= piece.line.baseline,
      ),
      columns,
      lower,
    );
  }
  const rows: Cell[][] = [];
  stacks.forEach((piece, index) => {
    const earlier = stacks.slice(0, index);
    piece.depth = Math.max(
      0,
      ...earlier.filter((other) => other.line === piece.line).map(({ depth }) => depth),
      ...earlier.filter(({ first, last }) => first <= piece.last && piece.first <= last).map(({ depth }) => depth + 1),
    );
  });
  for (const piece of stacks) {
    const depth = Math.max(...stacks.filter((other) => other.line === piece.line).map((other) => other.depth));
    rows[depth] = [...(rows[depth] ?? []), cell(piece.segment, piece.first, 1, piece.last - piece.first + 1)];
  }
  return rows.filter(Boolean);
}

/** The runs of lines in one column that each make one cell. */
function cellsInColumn(pieces: Piece[], isRow: (line: Line) => boolean): Piece[][] {
  const cells: Piece[][] = [];
  for (const piece of pieces) {
    const run = cells.at(-1);
    const upper = run?.at(-1);
    const isClose = upper && piece.line.baseline - upper.line.baseline <= 1.35 * piece.line.size;
    const areRows = upper && isRow(piece.line) && isRow(upper.line) && !LEFT_OPEN.test(upper.segment.text);
    const opensAlike = run && run[0]?.segment.text.split(" ")[0] === piece.segment.text.split(" ")[0];
    const isWrap = upper && isClose && !areRows && !opensAlike && !isValue(upper.segment) && !isValue(piece.segment);
    const isTail = !isRow(piece.line) && /^\S{1,3}$/.test(piece.segment.text) && !/\d/.test(piece.segment.text);
    if (isWrap && (continues(upper.segment, piece.segment) || isTail)) run?.push(piece);
    else cells.push([piece]);
  }
  return cells;
}

function bodyRows(lines: Line[], columns: Column[]): Cell[][] {
  const pieces = lines.flatMap((line) => piecesOf(line, columns));
  const valueLines = new Set(lines.filter(holdsValues));
  const runs = columns.flatMap((_, column) =>
    cellsInColumn(
      pieces.filter(({ first }) => first === column),
      (line) => valueLines.has(line),
    ),
  );
  const indexOf = new Map(lines.map((line, index) => [line, index]));
  const rows = new Map<Line, Piece[][]>();
  for (const run of runs) {
    const [top, bottom] = [run[0]?.line as Line, run.at(-1)?.line as Line];
    const around = lines.slice(Math.max(0, (indexOf.get(top) ?? 0) - 2), (indexOf.get(bottom) ?? 0) + 3);
    const isBeside = (line: Line): boolean =>
      valueLines.has(line) &&
      line.baseline > top.baseline - 0.9 * top.size &&
      line.baseline < bottom.baseline + 0.9 * top.size;
    // A cell goes to the first row of figures beside it. One with none beside it is a title, in a row of its own.
    const row =
      run.map(({ line }) => line).find((line) => valueLines.has(line) && run.length === 1) ??
      around.find(isBeside) ??
      top;
    rows.set(row, [...(rows.get(row) ?? []), run]);
  }
  return lines.flatMap((line) => {
    const byColumn = new Map<number, Piece[]>();
    for (const run of rows.get(line) ?? [])
      byColumn.set(run[0]?.first ?? 0, [...(byColumn.get(run[0]?.first ?? 0) ?? []), ...run]);
    const starts = [...byColumn.keys()];
    const cells = [...byColumn].map(([first, run]) => {
      const last = Math.min(
        Math.max(...run.map((piece) => piece.last)),
        ...starts.filter((other) => other > first).map((other) => other - 1),
      );
      return cell(joinLines(run.map(({ segment }) => segment)), first, 1, last - first + 1);
    });
    return cells.length > 0 ? [cells] : [];
  });
}

/** The grid of a table that has no rules, from how its pieces line up. */
export function alignedTable(lines: Line[]): Table {
  checkLimit(
    "tableCells",
    lines.reduce((count, { segments }) => count + segments.length, 0),
  );
  let start = lines.findIndex(holdsValues);
  const firstValue = Math.min(
    ...(lines[start]?.segments
      .slice(1)
      .filter(isValue)
      .map(({ left }) => left) ?? []),
  );
  // Lines that keep to the left of the figures, just above the first of them, open its label.
  while (start > 0 && (lines[start - 1]?.right ?? 0) < firstValue) start -= 1;
  const [header, body] = [lines.slice(0, start), lines.slice(start)];
  const columns = columnsOf(body, header);
  const rows = [...headerRows(header, columns), ...bodyRows(body, columns)];
  return table(
    rows.map((cells) => {
      const isCovered = (index: number): boolean =>
        cells.some(({ column, columnSpan }) => column <= index && index < column + columnSpan);
      const blanks = columns.flatMap((_, index) => (isCovered(index) ? [] : cell({ text: "", anchors: [] }, index)));
      return [...cells, ...blanks].sort((a, b) => a.column - b.column);
    }),
  );
}
