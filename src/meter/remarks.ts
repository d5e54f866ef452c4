import { fold } from "../../base/fold.ts";
import { groupedBy } from "../../base/grouped.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import type { SheetRow } from "../read/sheets/read-sheets.ts";
import { bandOf, headerOf, unitIn } from "./columns.ts";
import { isSummary } from "./intervals.ts";
import type { Layout } from "./layout.ts";

const STATUS = /kvalit|status|^stav$|quality/;
const MOST_NAMED = 3;

/** The rows by what they hold in a column, the commonest first. */
function rowsByValue({ rows }: Layout, column: number): [string, SheetRow[]][] {
  if (column < 0) return [];
  const usual = rows[0]?.cells[column];
  if (rows.every(({ cells }) => cells[column] === usual)) return [];
  const groups = groupedBy(rows, (row) => (isSummary(row) ? [] : row.cells[column] || []));
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

/** Each portal has its own codes, so any status but the usual one is named. */
function onStatus(layout: Layout): Message[] {
  const flags = [...layout.headers.entries()].filter(([, header]) => STATUS.test(fold(header)) && !unitIn(header));
  const [column] = flags.find(([index]) => index > (layout.columns.active?.index ?? 0)) ?? flags[0] ?? [-1];
  const [usual, ...others] = rowsByValue(layout, column);
  return others.slice(0, MOST_NAMED).map(([status, rows]) =>
    message("unusual-status", {
      status: status.slice(0, 20),
      usual: usual?.[0].slice(0, 20) ?? "",
      rows: rows.length,
      first: rows[0]?.number ?? 0,
    }),
  );
}

const onLoneBands = ({ columns: { drawn, supplied, peak } }: Layout): Message[] =>
  [drawn, supplied, peak].flatMap((column) =>
    column && !column.low && bandOf(column.header) ? message("lone-band", { column: headerOf(column) }) : [],
  );

/** What the file says beside its values, and may bear on the bill. */
export const remarksOn = (layout: Layout): Message[] => [
  ...onStatus(layout),
  ...onLoneBands(layout),
  ...layout.rivals.map(({ header }) => message("rival-column", { header })),
];
