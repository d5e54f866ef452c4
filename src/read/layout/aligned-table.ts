import type { Table } from "../../../base/document.ts";
import { cell, table } from "../blocks.ts";
import { checkLimit } from "../limits.ts";
import { bodyRows } from "./aligned-body.ts";
import { columnsOf } from "./aligned-columns.ts";
import { headerRows } from "./aligned-header.ts";
import { firstValueIn, holdsValues } from "./aligned-runs.ts";
import { guttersOf, partedAt } from "./gutters.ts";
import type { Line } from "./lines.ts";
import type { Rule } from "./page.ts";

/** The grid of a table that has no rules, from how its pieces line up. */
export function alignedTable(lines: Line[], ruled?: { headerLines: number; rules: Rule[] }): Table {
  checkLimit(
    "tableCells",
    lines.reduce((count, { segments }) => count + segments.length, 0),
  );
  let start = lines.findIndex(holdsValues);
  const firstValue = firstValueIn(lines.slice(ruled?.headerLines).filter(holdsValues).slice(0, 50));
  // Lines that keep to the left of the figures, just above the first of them, open its label.
  while (start > 0 && (lines[start - 1]?.right ?? 0) < firstValue) start -= 1;
  start = ruled?.headerLines ?? start;
  const body = lines.slice(start);
  const gutters = guttersOf(body.filter((line) => line.segments.length > 1 && holdsValues(line)));
  const header = lines.slice(0, start).map((line) => partedAt(line, gutters));
  const columns = columnsOf(body, header);
  const firstValueColumn = Math.max(
    1,
    columns.findIndex(({ right }) => right > firstValue),
  );
  const rows = [
    ...headerRows(header, columns, firstValueColumn, ruled?.rules),
    ...bodyRows(body, columns, firstValueColumn, header.length === 0),
  ];
  return table(
    rows.map((cells) => {
      const isCovered = (index: number): boolean =>
        cells.some(({ column, columnSpan }) => column <= index && index < column + columnSpan);
      const blanks = columns.flatMap((_, index) => (isCovered(index) ? [] : cell({ text: "", anchors: [] }, index)));
      return [...cells, ...blanks].sort((a, b) => a.column - b.column);
    }),
  );
}
