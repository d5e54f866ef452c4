import { endsInAbbreviation, markerOf } from "../../../base/marker.ts";
import { medianOf } from "../../../base/median.ts";
import { pattern } from "../../../base/pattern.ts";
import { join } from "../../../base/text-edit.ts";
import { chartedLines } from "./charts.ts";
import type { Line, Segment } from "./lines.ts";

const UNIT = "(?: ?[[(]?(?:€|Eur|EUR|Sk|%)[^ ]{0,24}(?: (?:bez|s) DPH)?)?";
const VALUE = new RegExp(
  String.raw`^(?:[-–xX]|█+|[<>]? ?-?\d[\d ]{0,12}(?:[,.]\d+){0,4}(?: ?[-–] ?\d[\d ,]{0,10}| \(\d+\))?${UNIT}(?: ?\^\S{1,3})?[*.,;“ ]{0,5})$`,
);

/** As English statistics print them: with a sign or a currency before, in brackets, or with their error after. */
const FOREIGN_VALUE = pattern(
  /^(?:[—†‡#]|--|n\.?\/?a\.?|\([A-Z*]{1,2}\)|[-–−+±<>≤≥~($£€ ]{0,4}\d*[.,]?\d[\d,.]*[%)*†‡!]{0,4}(?: ?[([][-–−\d.,%$ ]+[)\]])?(?: ?\^\S{1,3})?)$/i,
  { finds: ["$1,234", "(0.45)", "−.05", "12 (3.4%)", "n/a"], skips: ["3x25A"] },
);
const ITEM_NUMBER = pattern(/^\(?\d{1,3}\)$|^\d[\d.]*\.$/, { finds: ["(1)", "2.1."], skips: ["(1.5)"] });

/** A figure, or the mark for none. A year is a label. */
export const isValue = ({ text }: Segment): boolean =>
  (VALUE.test(text) || (FOREIGN_VALUE.test(text) && !ITEM_NUMBER.test(text)) || /[\])]\** \d+,\d+$/.test(text)) &&
  !/^(?:19|20)\d\d$/.test(text);

/** A row of values has a figure beside something else; dashes alone may be a header's. */
export const holdsValues = ({ segments }: Line): boolean =>
  segments.some(
    (segment, index) =>
      isValue(segment) &&
      (/[\d█]/.test(segment.text)
        ? segments.length > 1 || /,/.test(segment.text)
        : index > 0 && segments.slice(index).every(isValue)),
  );

/** The tab after a clause number or a bullet parts no columns. */
function withMarkerJoined(line: Line): Line {
  const [first, second, ...rest] = line.segments;
  if (
    !first ||
    !second ||
    isValue(second) ||
    /^\d ?x ?\d/.test(second.text) ||
    !(markerOf(first.text)?.end === first.text.length || /^[-–•▪*\uf0a7\uf0b7]$/.test(first.text))
  )
    return line;
  return { ...line, segments: [{ ...join([first, second]), left: first.left, right: second.right }, ...rest] };
}

/** In sizes of the font. */
const [ROW_PITCH, WRAP_PITCH] = [3.6, 1.7];
const [MOST_LINES_BETWEEN, MOST_HEADER_LINES] = [14, 24];

/** Where the leftmost value starts. A figure that opens a row of several is its label. */
export const firstValueIn = (rows: Line[]): number =>
  Math.min(
    ...rows.flatMap(({ segments }) =>
      segments
        .filter((segment, index) => isValue(segment) && (index > 0 || segment.text.includes(",")))
        .map(({ left }) => left),
    ),
  );

/** Whether a line of one piece can be a part of a cell: it keeps to one side of the values, or to their columns. */
function fitsBeside(line: Line, rows: Line[]): boolean {
  const isClause = /^\d/.test(markerOf(line.segments[0]?.text ?? "")?.label ?? "");
  const firstValue = firstValueIn(rows);
  const labelsStart = Math.min(firstValue, ...rows.map(({ left }) => left));
  return line.segments.length > 1 || line.left > labelsStart + 2 * line.size || (line.right < firstValue && !isClause);
}

function extent(lines: Line[], first: number, last: number, floor: number, leastSize: number): [number, number] {
  const rows = lines
    .slice(first, last + 1)
    .filter(holdsValues)
    .slice(0, 50);
  const isNear = (index: number, pitch: number): boolean => {
    const [upper, lower] = [lines[index], lines[index + 1]];
    return (
      upper !== undefined &&
      lower !== undefined &&
      lower.baseline - upper.baseline <= pitch * Math.max(lower.size, pitch < 1 ? 0 : leastSize)
    );
  };
  const leftEdge = Math.min(...rows.map(({ left }) => left));
  const isIndented = (line: Line): boolean => line.segments.length > 1 || line.left > leftEdge + 4 * line.size;
  let top = first;
  for (
    let index = first - 1;
    index >= floor && first - index <= MOST_HEADER_LINES && isNear(index, ROW_PITCH);
    index -= 1
  ) {
    const line = lines[index] as Line;
    const words = line.segments.map(({ text }) => text).join(" ");
    const isProse = line.segments.length === 1 && /[:.]$/.test(words) && !/mes\.$/.test(words);
    if (isProse || !fitsBeside(line, rows) || (markerOf(words) && !isIndented(line) && top < first)) break;
    // The first row's label may start above its figures.
    const opensRow =
      index === top - 1 && top === first && isNear(index, lines[first]?.left === firstValueIn(rows) ? WRAP_PITCH : 0.9);
    if ((isIndented(line) && (line.segments.length > 1 || top < first || isNear(index, WRAP_PITCH))) || opensRow)
      top = index;
  }
  let bottom = last;
  for (
    let line = lines[bottom + 1];
    line && isNear(bottom, WRAP_PITCH) && fitsBeside(line, rows);
    line = lines[bottom + 1]
  ) {
    const text = line.segments[0]?.text ?? "";
    if (markerOf(text) || !(isIndented(line) || /^[\p{Ll}(]|^\S{1,3}$/u.test(text) || isNear(bottom, 0.9))) break;
    if (line.segments.filter((each) => /^(?:\p{Lu}\p{Ll}|(?:19|20)\d\d$)/u.test(each.text)).length > 1) break;
    bottom += 1;
  }
  return [top, bottom];
}

/** The last line of a wrapped item, with its price at the margin, belongs to the item. */
const endsSentenceOf = (line: Line, above: Line | undefined): boolean =>
  line.segments.length === 2 &&
  above?.segments.length === 1 &&
  line.baseline - above.baseline <= WRAP_PITCH * line.size &&
  /^\p{Ll}{3}/u.test(line.segments[0]?.text ?? "") &&
  /\p{Ll}$/u.test(above.segments[0]?.text ?? "") &&
  markerOf(above.segments[0]?.text ?? "") !== null;

/** Splits lines into prose and the runs that are tables without rules. */
export function alignedRuns(printed: Line[]): { isTable: boolean; lines: Line[] }[] {
  const lines = printed.map((line) => (line.segments.length > 1 ? withMarkerJoined(line) : line));
  const charted = chartedLines(lines);
  const isRow = (line: Line | undefined): boolean =>
    line !== undefined &&
    !charted.has(line) &&
    (line.segments.length > 1 || line.left > 20 * line.size) &&
    holdsValues(line);
  // A table in small type may keep the line spacing of the prose around it.
  const leastSize =
    0.7 * (medianOf(lines.filter(({ segments }) => segments.length === 1).map(({ size }) => size)) ?? 0);
  const runs: ReturnType<typeof alignedRuns> = [];
  let done = 0;
  for (let first = 0; first < lines.length; first += 1) {
    if (!isRow(lines[first])) continue;
    let last = first;
    for (let index = first + 1; index < lines.length && index - last <= MOST_LINES_BETWEEN; index += 1) {
      const [above, line] = [lines[index - 1] as Line, lines[index] as Line];
      const isNote = line.segments[0]?.text.startsWith("*") && isRow(lines[index + 1]);
      if (isNote) continue;
      const isLeadIn =
        line.segments.length === 1 &&
        line.left < (lines[first]?.left ?? 0) + 2 * line.size &&
        !endsInAbbreviation(line.segments[0]?.text ?? "") &&
        /^\p{Lu}.*[:.]$|^\*/u.test(line.segments[0]?.text ?? "");
      const opensHeader =
        !holdsValues(line) &&
        line.segments.filter(
          ({ text, right }) =>
            right > firstValueIn([lines[last] as Line]) && /^(?:\p{Lu}\p{Ll}|(?:19|20)\d\d$)/u.test(text),
        ).length > 1;
      if (
        line.baseline - above.baseline > ROW_PITCH * Math.max(line.size, leastSize) ||
        isLeadIn ||
        opensHeader ||
        !fitsBeside(line, [lines[first] as Line, lines[last] as Line])
      )
        break;
      if (holdsValues(line)) last = index;
    }
    const [top, bottom] = extent(lines, first, last, done, leastSize);
    // A lone line with a number at a tab stop is a heading, a footer or a chart's scale.
    const rows = lines.slice(first, last + 1).filter(holdsValues);
    const hasAmount = rows.some(({ segments }) => segments.some(({ text }) => /\d,\d|█|€|Eur|Sk/.test(text)));
    if (rows.length === 1 && !hasAmount && lines.slice(top, first).every(({ segments }) => segments.length < 2))
      continue;
    if (top === bottom && endsSentenceOf(lines[top] as Line, lines[top - 1])) continue;
    runs.push(
      { isTable: false, lines: lines.slice(done, top) },
      { isTable: true, lines: lines.slice(top, bottom + 1) },
    );
    [done, first] = [bottom + 1, bottom];
  }
  return [...runs, { isTable: false, lines: lines.slice(done) }].filter((run) => run.lines.length > 0);
}
