import type { Box, Table } from "../../../base/document.ts";
import { cell, table } from "../blocks.ts";
import { joinLines } from "../line-breaks.ts";
import { holdsValues } from "./aligned-runs.ts";
import { alignedTable } from "./aligned-table.ts";
import { chartedLines } from "./charts.ts";
import { guttersOf, partedAt } from "./gutters.ts";
import { type Line, linesOf } from "./lines.ts";
import type { Glyph, Page, Rule } from "./page.ts";
import { merged } from "./ruled-grid.ts";

// A table with level rules only, or with shaded rows. The rules show where it is, and where its header ends.

export interface BandedTable {
  top: number;
  table: Table;
}

interface Band {
  top: number;
  bottom: number;
  lines: Line[];
}

/** In points. */
const [SHORTEST, SAME_END] = [120, 8];

function edgesOfShades(shades: Box[]): Rule[] {
  // Word shades each line of a cell again, within the cell's own shading.
  const isInner = (box: Box): boolean =>
    shades.some(
      (other) =>
        other[3] - other[1] > box[3] - box[1] + 1 &&
        other[3] - other[1] < 100 &&
        box.every((edge, side) => (side < 2 ? edge >= (other[side] ?? 0) - 1 : edge <= (other[side] ?? 0) + 1)),
    );
  return shades
    .filter((box) => !isInner(box))
    .flatMap(([from, top, to, bottom]) => [top, bottom].map((at) => ({ isLevel: true, at, from, to })));
}

/** Running text fills its width, in one column or in two. A caption or a note starts another table. */
function isProse({ lines }: Band, width: number): boolean {
  const isRunning = (line: Line): boolean =>
    line.segments.every(({ text, left, right }) => right - left > 0.35 * width && text.split(" ").length > 5);
  const isCaption = (line: Line): boolean =>
    /^(?:Tab(?:le|uľka|\.)|Figure|Source|Zdroj|Notes?:|Pozn)/i.test(line.segments[0]?.text ?? "");
  const split = lines.filter((line) => line.segments.length > 1 && !isRunning(line)).length;
  const isWide = (line: Line): boolean => isRunning(line) && line.right - line.left > 0.7 * width;
  return (
    lines.some((line) => isCaption(line) && line.segments.length < 3) ||
    lines.filter(isWide).length > split / 4 ||
    (split === 0 && lines.length > 3)
  );
}

/** A table of words. Its rows are its bands, or else start where its first column does after a gap. */
function tableOfWords(bands: Band[]): Table | null {
  const all = bands.flatMap(({ lines }) => lines);
  const gutters = guttersOf(all.filter(({ segments }) => segments.length > 1));
  const columnAt = (x: number): number => gutters.filter(({ left, right }) => (left + right) / 2 < x).length;
  const pitches = all.slice(1).map(({ baseline }, at) => baseline - (all[at]?.baseline ?? 0));
  const closest = Math.min(...pitches.filter((pitch) => pitch > 0.9 * (all[0]?.size ?? 0)));
  const rows: Line[][] = [];
  for (const [index, { lines }] of bands.entries())
    lines.forEach((line, at) => {
      const isApart = line.baseline - (lines[at - 1]?.baseline ?? 0) > 1.25 * closest;
      const opens = line.segments.length > 1 && line.segments.every(({ text }) => !/^\p{Ll}/u.test(text));
      const isOwnRow =
        bands.length < 4 && (index > 0 || bands.length === 1) && columnAt(line.left) === 0 && (isApart || opens);
      if (at === 0 || isOwnRow) rows.push([]);
      rows.at(-1)?.push(partedAt(line, gutters));
    });
  const cells = rows.map((lines) =>
    [0, ...gutters].map((_, column) =>
      cell(
        joinLines(lines.flatMap(({ segments }) => segments.filter(({ left }) => columnAt(left + 1) === column))),
        column,
      ),
    ),
  );
  const full = cells.filter((row) => row.filter(({ text }) => text !== "").length > 1);
  return full.length > 2 && full.length > rows.length / 2 ? table(cells) : null;
}

function tableOf(bands: Band[], levels: Rule[]): Table | null {
  const lines = bands.flatMap((band) => band.lines);
  const rows = lines.filter((line) => line.segments.length > 1 && holdsValues(line));
  if (chartedLines(lines).size > 0 || bands.length < 2) return null;
  if (rows.length < 2 || rows.length < lines.length / 5) return tableOfWords(bands);
  const isHeader = ({ lines: own }: Band, at: number): boolean =>
    at === 0
      ? own.filter((line) => rows.includes(line)).length < 2 &&
        !own.some(({ segments }) => segments.some(({ text }) => /^\d+[,.]\d+$/.test(text)))
      : !own.some(holdsValues) && own.some(({ segments }) => segments.length > 1);
  const header = bands.slice(
    0,
    Math.max(
      0,
      bands.findIndex((band, at) => !isHeader(band, at)),
    ),
  );
  const headerLines = header.flatMap((band) => band.lines).length;
  return alignedTable(lines, headerLines > 0 ? { headerLines, rules: levels } : undefined);
}

/** The tables between level rules of one length, and the glyphs outside them. `taken` are the areas of ruled tables. */
export function bandedTables(glyphs: Glyph[], page: Page, taken: Box[]): { tables: BandedTable[]; outside: Glyph[] } {
  const isFree = ({ at, from, to }: Rule): boolean =>
    !taken.some(([left, top, right, bottom]) => at > top - 3 && at < bottom + 3 && from < right && to > left);
  const levels = merged(
    [...page.rules.filter(({ isLevel }) => isLevel), ...edgesOfShades((page.shades ?? []).slice(0, 2000))].filter(
      isFree,
    ),
  );
  const long = levels.filter(({ from, to }) => to - from > SHORTEST).sort((a, b) => b.to - b.from - a.to + a.from);
  const [tables, seen]: [BandedTable[], Set<Rule>] = [[], new Set()];
  let outside = glyphs;
  for (const { from, to } of long) {
    const stack = long
      .filter((rule) => !seen.has(rule) && Math.abs(rule.from - from) < SAME_END && Math.abs(rule.to - to) < SAME_END)
      .sort((a, b) => a.at - b.at);
    for (const rule of stack) seen.add(rule);
    if (stack.length < 3) continue;
    const isBetween =
      (top: number, bottom: number) =>
      ({ left, right, baseline, size }: Glyph): boolean =>
        right > from - SAME_END &&
        left < to + SAME_END &&
        baseline - 0.3 * size > top &&
        baseline - 0.3 * size <= bottom;
    const runs: Band[][] = [[]];
    stack.slice(1).forEach(({ at: bottom }, index) => {
      const top = stack[index]?.at ?? 0;
      const band = { top, bottom, lines: linesOf(outside.filter(isBetween(top, bottom)), page) };
      const holdsTable = taken.some((box) => box[1] > top && box[3] < bottom);
      if (holdsTable || isProse(band, to - from) || (band.lines.length === 0 && bottom - top > 30)) runs.push([]);
      else if (band.lines.length > 0) runs.at(-1)?.push(band);
    });
    for (const run of runs) {
      const isSplit = ({ lines }: Band): boolean => lines.some(({ segments }) => segments.length > 1);
      const bands = run.slice(0, run.findLastIndex(isSplit) + 1);
      // A lone line at the left is the table's title; further right it stands over some columns.
      while (bands[0] && !isSplit(bands[0]) && bands[0].lines.some(({ left }) => left < from + 0.15 * (to - from)))
        bands.shift();
      const [top = 0, bottom = 0] = [bands[0]?.top, bands.at(-1)?.bottom];
      const goesOnBelow = linesOf(outside.filter(isBetween(bottom, bottom + 25)), page).some(
        (line) => line.segments.length > 1 && holdsValues(line),
      );
      const isCut = goesOnBelow && bottom === stack.at(-1)?.at;
      const found = bands.length > 0 && !isCut ? tableOf(bands, levels) : null;
      if (!found) continue;
      tables.push({ top, table: found });
      outside = outside.filter((glyph) => !isBetween(top, bottom)(glyph));
    }
  }
  return { tables, outside };
}
