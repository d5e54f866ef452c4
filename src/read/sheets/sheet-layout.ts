import type { Block, Text } from "../../../base/document.ts";
import { groupedBy } from "../../../base/grouped.ts";
import { EMPTY_TEXT, join } from "../../../base/text-edit.ts";
import { cell, paragraph, table } from "../blocks.ts";
import { checkLimit } from "../limits.ts";

// A sheet is one grid. Its filled cells are parted here into paragraphs and tables.

export interface SheetCell {
  text: Text;
  row: number;
  column: number;
  lastRow: number;
  lastColumn: number;
}

const LONGEST_TITLE = 80;

const holdsValue = (cells: SheetCell[]): boolean =>
  cells.some(
    ({ text: { text } }, at) =>
      /^\s*-?\d[\d ]*(?:,\d+)?(?: ?[€%ES].{0,20})?(?: \^.+|\**)\s*$/.test(text) && (at > 0 || text.includes(",")),
  );

function tableOf(rows: SheetCell[][]): Block {
  const all = rows.flat();
  const columns = [...new Set(all.map(({ column }) => column))].sort((a, b) => a - b);
  checkLimit("tableColumns", columns.length);
  checkLimit("tableCells", columns.length * rows.length);
  const takenUntil = columns.map(() => -1);
  return table(
    rows.map((own, index) =>
      columns.flatMap((column, at) => {
        const [row, found] = [own[0]?.row ?? 0, own.find((each) => each.column === column)];
        // A merged cell hides whatever the cells under it still hold.
        if ((takenUntil[at] ?? -1) >= row) return [];
        if (!found) return cell(EMPTY_TEXT, at);
        const columnSpan = columns.filter((each) => each >= column && each <= found.lastColumn).length;
        let rowSpan = 1;
        while ((rows[index + rowSpan]?.[0]?.row ?? Number.POSITIVE_INFINITY) <= found.lastRow) rowSpan += 1;
        takenUntil.fill(found.lastRow, at, at + columnSpan);
        return cell(found.text, at, rowSpan, Math.max(1, columnSpan));
      }),
    ),
  );
}

export function blocksOfSheet(cells: SheetCell[], hiddenRows: Set<number>): Block[] {
  const rows = [...groupedBy(cells, ({ row }) => row).values()];
  const touches = (upper: SheetCell[] | undefined, lower: SheetCell[] | undefined): boolean => {
    let next = Math.max(...(upper ?? []).map(({ lastRow }) => lastRow)) + 1;
    while (hiddenRows.has(next)) next += 1;
    return lower?.[0] !== undefined && lower[0].row <= next;
  };
  const runs: { isTable: boolean; rows: SheetCell[][] }[] = [];
  rows.forEach((row, index) => {
    const [run, next, [first]] = [runs.at(-1), rows[index + 1], row as [SheetCell]];
    const [above, isWide] = [run?.isTable && touches(run.rows.slice(-50).flat(), row), row.length > 1];
    const leadsOn = next !== undefined && next.length > 1 && touches(row, next);
    const edge = (above ? run?.rows[0]?.[0] : leadsOn ? next[0] : undefined)?.column ?? first.column;
    // A lone cell is in a table as a header over some of its columns, or as the title of the rows under it.
    const isTitle = above && leadsOn && holdsValue(next) && first.text.text.length < LONGEST_TITLE;
    const isTable = isWide || first.column > edge || Boolean(isTitle);
    if (isTable && above) run?.rows.push(row);
    else runs.push({ isTable, rows: [row] });
  });
  return runs.flatMap<Block>(({ isTable, rows: own }) =>
    isTable && own.some(holdsValue) ? tableOf(own) : own.map((row) => paragraph(join(row.map(({ text }) => text)))),
  );
}
