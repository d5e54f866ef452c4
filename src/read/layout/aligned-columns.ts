import type { Text } from "../../../base/document.ts";
import { medianOf } from "../../../base/median.ts";
import { checkLimit } from "../limits.ts";
import { joinLines } from "../line-breaks.ts";
import { isValue } from "./aligned-runs.ts";
import type { Line, Segment } from "./lines.ts";

export interface Column {
  left: number;
  right: number;
}

/** A segment with its line, and the first and last column that it stands in. */
export interface Piece {
  segment: Segment;
  line: Line;
  first: number;
  last: number;
}

export const overlaps = (a: Column, b: Column): boolean => a.left < b.right && b.left < a.right;
export const middleOf = ({ left, right }: Column): number => (left + right) / 2;

const SAMPLE_LINES = 60;
/** In a row of this many short pieces, their order says more than their exact places. */
const CROWDED = 5;

const gapBetween = (a: Column, b: Column): number => Math.max(a.left - b.right, b.left - a.right);
const offCentre = (a: Column, b: Column): number => Math.abs(middleOf(a) - middleOf(b));

/** The rows with the most figures give one column for each, by their order: a converter's spacing drifts. */
function valueColumnsOf(body: Line[]): Column[] {
  const rows = body.map(({ segments }) =>
    segments.filter((segment) => isValue(segment) && !/\p{L}{4} /u.test(segment.text)),
  );
  const most = rows.reduce((count, { length }) => Math.max(count, length), 0);
  const fullest = rows.filter(({ length }) => length === most);
  const isOneSet = (index: number): boolean =>
    fullest.every((row) => gapBetween(row[index] as Column, fullest[0]?.[index] as Column) < 2 * (body[0]?.size ?? 0));
  const edge = (index: number, side: keyof Column): number =>
    medianOf(fullest.map((row) => row[index]?.[side] ?? 0)) ?? 0;
  return (fullest[0] ?? []).flatMap((_, index) =>
    isOneSet(index) ? { left: edge(index, "left"), right: edge(index, "right") } : [],
  );
}

/** A segment that bridges two of another line's is a merged cell, and sets no column. */
export function columnsOf(body: Line[], header: Line[]): Column[] {
  const ofValues = valueColumnsOf(body);
  const columns = [...ofValues];
  const sample = [...header, ...body.slice(0, SAMPLE_LINES)];
  const bridges = (segment: Segment): boolean =>
    sample.some(({ segments }) => segments.filter((other) => overlaps(other, segment)).length > 1);
  for (const { segments, size } of body.toSorted((a, b) => b.segments.length - a.segments.length)) {
    const isCrowded = ofValues.length >= CROWDED;
    for (const segment of segments.filter(
      (each) =>
        !bridges(each) &&
        !(
          isCrowded &&
          isValue(each) &&
          each.left > (ofValues[0]?.left ?? 0) &&
          each.right < (ofValues.at(-1)?.right ?? 0)
        ),
    )) {
      const { left, right } = segment;
      const [only, second] = columns.filter((column) => gapBetween(column, segment) < (isValue(segment) ? size : 0));
      if (!only) columns.push({ left, right });
      else if (!second && !ofValues.includes(only))
        Object.assign(only, { left: Math.min(only.left, left), right: Math.max(only.right, right) });
    }
    checkLimit("tableColumns", columns.length);
  }
  const printed = [...columns];
  const nearestTo = (segment: Segment): Column | undefined =>
    printed.toSorted((a, b) => offCentre(a, segment) - offCentre(b, segment))[0];
  // A header over a column of blanks must not pass to its neighbour.
  for (const { segments, size } of header.slice(-4).reverse()) {
    for (const segment of segments) {
      const isTaken = segments.some((other) => other !== segment && nearestTo(other) === nearestTo(segment));
      if (isTaken && columns.every((column) => gapBetween(column, segment) > size))
        columns.push({ left: segment.left, right: segment.right });
    }
  }
  const isUsed = (column: Column | undefined, { segments }: Line): boolean =>
    column !== undefined && segments.some((segment) => overlaps(column, segment));
  // A figure centred over two columns makes a third between them, which is never used together with either.
  return columns
    .sort((a, b) => a.left - b.left)
    .filter((column, index) => {
      const beside = (line: Line): number =>
        [columns[index - 1], columns[index + 1]].filter((other) => isUsed(other, line)).length;
      const isBetween =
        !body.some((line) => isUsed(column, line) && beside(line) > 0) &&
        sample.some((line) => beside(line) === 2 && !isUsed(column, line));
      return !isBetween || !printed.includes(column);
    });
}

/** One column for each segment, in their order and as near as can be. */
function inOrder(segments: Segment[], columns: Column[]): number[] {
  // A converter's drift grows from left to right, so the first piece stands where it belongs.
  const opening = columns.findIndex((column) => segments[0] && overlaps(column, segments[0]));
  let plans = [{ cost: 0, taken: [] as number[] }];
  for (const [at, segment] of segments.entries()) {
    const before = plans;
    const isTight =
      gapBetween(segments[at - 1] ?? segment, segment) <
      1.6 * Math.max(...segments.map(({ left, right }) => right - left));
    plans = columns.flatMap((column, index) => {
      // Pieces that stand close together have no empty column between them.
      const mayFollow = (last: number | undefined): boolean =>
        last === undefined ? opening < 0 || index === opening : isTight ? last === index - 1 : last < index;
      const [best] = before.filter(({ taken }) => mayFollow(taken.at(-1))).sort((a, b) => a.cost - b.cost);
      return best ? { cost: best.cost + offCentre(column, segment) ** 2, taken: [...best.taken, index] } : [];
    });
  }
  return plans.sort((a, b) => a.cost - b.cost)[0]?.taken ?? [];
}

export function piecesOf(line: Line, columns: Column[]): Piece[] {
  const short = line.segments.filter(({ text }) => /^(?:[-–]|[\d ,x]+A?)$/.test(text));
  const isAstray = (segment: Segment): boolean => columns.filter((column) => overlaps(column, segment)).length !== 1;
  const isShared = (segment: Segment, index: number): boolean =>
    columns.some((column) => overlaps(column, segment) && overlaps(column, short[index + 1] ?? { left: 0, right: 0 }));
  const ordered =
    short.length >= CROWDED && short.some((each, index) => isAstray(each) || isShared(each, index))
      ? inOrder(short, columns)
      : [];
  const pieces: Piece[] = [];
  for (const segment of line.segments) {
    const gaps = columns.map((column) => gapBetween(column, segment));
    const under = gaps.flatMap((gap, index) => (gap < 0 ? index : []));
    const next = columns.findIndex(({ left }) => left >= segment.right);
    const [before = 0, after = 0] = [gaps[next - 1], gaps[next]];
    const isBetween =
      under.length === 0 &&
      next > 0 &&
      Math.min(before, after) > line.size &&
      Math.max(before, after) < 3 * Math.min(before, after);
    const isMidway = (column: Column, index: number): boolean => {
      const other = columns[index + 1];
      const isAlone = line.segments.every(
        (each) => each === segment || !other || !overlaps(each, { left: column.left, right: other.right }),
      );
      return (
        other !== undefined &&
        isAlone &&
        Math.abs(middleOf(column) + middleOf(other) - 2 * middleOf(segment)) < line.size / 2
      );
    };
    // Narrow columns leave no gap for a figure that is centred over two of them.
    const pair = isValue(segment) && under.length < 2 ? columns.findIndex(isMidway) : -1;
    const place = ordered[short.indexOf(segment)];
    const ordinary = place === undefined ? [under[0], under.at(-1)] : [place];
    const spanned = isBetween ? next - 1 : pair;
    const [first = gaps.indexOf(Math.min(...gaps)), last = first] = spanned >= 0 ? [spanned, spanned + 1] : ordinary;
    const previous = pieces.at(-1);
    if (previous && previous.first < first && previous.last >= last) previous.last = first - 1;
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

const GOES_ON = /^(?:[\p{Ll}([/]|DPH|RK|MRK|HI\b)/u;
export const LEFT_OPEN = /(?:.[-/,]|\([^()]*|(?:^| )(?:za|a|s|so|v|vo|na|pre|pri|bez|podľa|nad|do))$/;
export const continues = (upper: Text, lower: Text): boolean => GOES_ON.test(lower.text) || LEFT_OPEN.test(upper.text);
