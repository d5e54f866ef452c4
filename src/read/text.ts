import type { Block, Cell, Paragraph, Text } from "../../base/document.ts";
import { flatMapped } from "../../base/mapped.ts";
import { markerOf } from "../../base/marker.ts";
import { slice, textAt } from "../../base/text-edit.ts";
import { cell, paragraph, table } from "./blocks.ts";
import { isWrapped, joinLines } from "./line-breaks.ts";
import { withLostCells } from "./lost-cells.ts";
import { withoutMarkup } from "./markdown.ts";
import { type TextLine as Line, spacedRuns, withoutFurniture } from "./spaced-text.ts";

const isPipeRow = (text: string): boolean => /^\s{0,8}(?:- )?\|/.test(text);
/** A rule under a table's header, or across the page. A row of single dashes is data. */
const isRule = (text: string): boolean => /^[\s|:+=_*-]+$/.test(text) && /[-=_*]{2}/.test(text);

/** A tab that indents a line or follows a clause number makes no table. */
export function isTabRow(text: string): boolean {
  const filled = text.split("\t").filter((part) => part.trim() !== "");
  const [first = "", second = ""] = filled.map((part) => part.trim());
  const isClause = filled.length === 2 && (markerOf(first)?.end === first.length || /^[-•–]$/.test(first));
  return filled.length > 1 && !(isClause && /\p{L}{4}/u.test(second));
}

function cellsOf({ text, number }: Line): Cell[] {
  const parts = isPipeRow(text)
    ? text
        .slice(text.indexOf("|") + 1)
        .trimEnd()
        .replace(/\|$/, "")
        .split(/(?<!\\)\|/)
    : text.split("\t");
  return parts.map((part, column) => cell(withoutMarkup(textAt(part.trim(), { line: number })), column));
}

function tableOf(lines: Line[]): Block {
  const rows = lines.filter(({ text }) => !isRule(text)).map(cellsOf);
  return table(rows.filter((row) => row.some(({ text }) => text !== "")));
}

const WIDEST_WRAP = 200;

/** The column at which the file was hard-wrapped, or infinity where each paragraph is one line. */
function wrapWidth(lines: Line[]): number {
  const prose = lines
    .filter(({ text }) => text.trim() !== "" && !/\t|\S {3,}\S|^ {30}/.test(text) && !isPipeRow(text))
    .map(({ text }) => text.trimEnd());
  const lengths = prose.map(({ length }) => length).sort((a, b) => a - b);
  const width = lengths[Math.floor(lengths.length * 0.9)] ?? 0;
  const nearlyFull = prose.filter(({ length }) => length > width * 0.8);
  // In a document of short entries few lines are full, but those break off in the middle of a sentence.
  const brokenOff = nearlyFull.filter((text) => !/[.:;“]\**$/.test(text)).length;
  const hasMargin =
    nearlyFull.length > lengths.length * 0.3 ||
    (brokenOff > 3 && brokenOff * 2 > nearlyFull.length && (lengths.at(-1) ?? 0) < width * 1.25);
  return width <= WIDEST_WRAP && hasMargin ? width : Number.POSITIVE_INFINITY;
}

function paragraphOf(lines: Text[]): Paragraph {
  const text = joinLines(lines);
  const hashes = /^#{1,6} /.exec(text.text)?.[0].length ?? 0;
  const quoteMark = text.text.startsWith("> ") ? 2 : 0;
  return paragraph(withoutMarkup(slice(text, hashes + quoteMark)), hashes > 0 ? "heading" : "body");
}

const boldMarks = (text: string): number => text.split("**").length - 1;

function paragraphsOf(lines: Line[], width: number): Paragraph[] {
  const groups: Text[][] = [];
  let [above, isBoldOpen] = ["", false];
  for (const { text, number } of lines) {
    const line = text.trim();
    const wasFull = above.length + 1 + (line.split(" ", 1)[0]?.length ?? 0) > width * 0.85;
    const goesOn: boolean = !line.startsWith("#") && (isBoldOpen || isWrapped(above.trim(), line, wasFull));
    if (!goesOn || groups.length === 0) groups.push([]);
    groups.at(-1)?.push(textAt(line.replaceAll("\t", " "), { line: number }));
    isBoldOpen = isBoldOpen ? boldMarks(line) % 2 === 0 : boldMarks(line) === 1 && /^\*\*\p{Lu}{2}/u.test(line);
    above = text.trimEnd();
  }
  return groups.map(paragraphOf);
}

/** Splits lines with no blank one between them into runs of table rows and runs of prose. */
function blocksOfStanza(lines: Line[], width: number): Block[] {
  const sureRow = lines.map(({ text }) => isPipeRow(text) || isTabRow(text));
  const runs: { isTable: boolean; lines: Line[] }[] = [];
  lines.forEach((line, index) => {
    const inTable = runs.at(-1)?.isTable ?? false;
    const looksLikeRow = isRule(line.text) || /\t\s*$|^\t/.test(line.text);
    const isTable = sureRow[index] === true || (looksLikeRow && (inTable || sureRow[index + 1] === true));
    if (!isTable && isRule(line.text)) return;
    if (runs.at(-1)?.isTable !== isTable) runs.push({ isTable, lines: [] });
    runs.at(-1)?.lines.push(line);
  });
  return runs.flatMap<Block>((run) => (run.isTable ? tableOf(run.lines) : paragraphsOf(run.lines, width)));
}

function blocksOfLines(lines: Line[], width: number): Block[] {
  const stanzas: Line[][] = [[]];
  for (const line of lines) {
    if (line.text.trim() === "") stanzas.push([]);
    else stanzas.at(-1)?.push(line);
  }
  return flatMapped(stanzas, (stanza) => blocksOfStanza(stanza, width));
}

/** Reads plain text and Markdown. */
export function readText(text: string): Block[] {
  const all = text.split(/\r\n|[\n\r\u0085\u2028\u2029]/).map((line, index) => ({ text: line, number: index + 1 }));
  // A number alone in the middle of a line, between blank ones, is a page's.
  const isPageNumber = ({ text: line }: Line, index: number): boolean =>
    /^ {20,}\d{1,3} *$/.test(line) && !all[index - 1]?.text.trim() && !all[index + 1]?.text.trim();
  const lines = withLostCells(
    text.includes("\f") ? withoutFurniture(all) : all.filter((line, index) => !isPageNumber(line, index)),
  );
  const width = wrapWidth(lines);
  return spacedRuns(lines, (line) => line.includes("\t") || isPipeRow(line)).flatMap((run) =>
    Array.isArray(run) ? blocksOfLines(run, width) : run,
  );
}
