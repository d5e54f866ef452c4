import type { Table } from "../../base/document.ts";
import { textAt } from "../../base/text-edit.ts";
import { alignedRuns, holdsValues } from "./layout/aligned-runs.ts";
import { alignedTable } from "./layout/aligned-table.ts";
import { furnitureOf, identifying } from "./layout/furniture.ts";
import type { Line } from "./layout/lines.ts";

export interface TextLine {
  number: number;
  text: string;
  opensPage?: boolean;
}

/** A character is taken as half as wide as a line is high, so that the layout's measures hold for text too. */
const LINE_HEIGHT = 2.4;
const SIZE = 2;
/** Words with single spaces between them. A unit stays with its figure even after two. */
const SEGMENT = /\S+(?:(?: |(?<=\d) {2}(?=€|Eur|Sk|%))\S+)*/g;
/** In a crowded row, one space is all that parts two figures or two breakers. */
const TIGHT_GAP =
  /(?<=\d,\d+|\dx\d+A) (?=\d)|(?<=\d \d{3}) (?=\d{1,2} \d{3})|(?<=\p{L}) (?=\d+,\d+ +\d+,\d)|(?<=20\d\d) (?=20\d\d)/gu;
const WIDEST = 400;

function lineOf({ text, number }: TextLine, row: number, isOpaque = false): Line {
  const plain = text
    .normalize("NFC")
    .replace(/[\u00a0\u202f]/g, " ")
    .replace("\f", "");
  const pieces =
    isOpaque || plain.length > WIDEST
      ? [{ 0: plain.trim(), index: 0 }]
      : [...(/\S {3}/.test(plain) ? plain.replace(TIGHT_GAP, "\t") : plain).matchAll(SEGMENT)];
  const segments = pieces.map(({ 0: words, index }) => ({
    ...textAt(words, { line: number }),
    left: index,
    right: index + words.length,
  }));
  return {
    segments,
    left: segments[0]?.left ?? 0,
    right: isOpaque ? WIDEST : (segments.at(-1)?.right ?? 0),
    baseline: row * LINE_HEIGHT,
    size: SIZE,
    isBold: false,
  };
}

/** Drops what stands around the form feeds of a converted PDF: page numbers, running lines and blank lines. */
export function withoutFurniture(lines: TextLine[]): TextLine[] {
  const pages: TextLine[][] = [[]];
  for (const line of lines) {
    if (line.text.includes("\f")) pages.push([]);
    pages.at(-1)?.push({ ...line, text: line.text.replaceAll("\f", "") });
  }
  const sources = new Map<Line, TextLine>();
  const edges = pages.map((page) => {
    const filled = page.filter(({ text }) => text.trim() !== "");
    return [filled.slice(0, 4), filled.slice(4).slice(-4).reverse()].map((edge) =>
      edge.map((line) => {
        const laidOut = lineOf(line, 0);
        sources.set(laidOut, line);
        return laidOut;
      }),
    );
  });
  const furniture = furnitureOf(edges);
  const dropped = new Set([...furniture].map((line) => sources.get(line)));
  const kept = identifying(furniture).flatMap((line) => [sources.get(line) as TextLine, { number: 0, text: "" }]);
  return kept.concat(
    pages.flatMap((page) => {
      const isContent = (line: TextLine): boolean => line.text.trim() !== "" && !dropped.has(line);
      const [first, ...rest] = page
        .slice(page.findIndex(isContent), page.findLastIndex(isContent) + 1)
        .filter((line) => !dropped.has(line));
      return first ? [{ ...first, opensPage: true }, ...rest] : [];
    }),
  );
}

/** Takes out the tables that are aligned with spaces, and leaves the other lines as they are. */
export function spacedRuns(lines: TextLine[], hasOwnCells: (text: string) => boolean): (TextLine[] | Table)[] {
  if (!lines.some(({ text }) => /\S {2,}[-–\d]/.test(text) && !hasOwnCells(text))) return [lines];
  const laidOut = lines.flatMap((line, row) =>
    /[^\s=_-]|^\s*- /.test(line.text) ? lineOf(line, row, hasOwnCells(line.text)) : [],
  );
  const rowOf = (line: Line | undefined): number => Math.round((line?.baseline ?? 0) / LINE_HEIGHT);
  // Each page has its own indents, so a table is put together one page at a time.
  const pages: Line[][] = [[]];
  for (const line of laidOut) {
    const page = pages.at(-1) ?? [];
    // A header that ends a page goes with its rows.
    if (lines[rowOf(line)]?.opensPage)
      pages.push(
        page.splice(
          page.findLastIndex((each) => holdsValues(each) || (each.segments.length === 1 && each.left < 10)) + 1,
        ),
      );
    pages.at(-1)?.push(line);
  }
  const runs: (TextLine[] | Table)[] = [];
  for (const run of pages.flatMap(alignedRuns)) {
    const [last, prose] = [runs.at(-1), lines.slice(rowOf(run.lines[0]), rowOf(run.lines.at(-1)) + 1)];
    if (!run.isTable && Array.isArray(last)) for (const line of prose) last.push(line);
    else runs.push(run.isTable ? alignedTable(run.lines) : prose);
  }
  return runs;
}
