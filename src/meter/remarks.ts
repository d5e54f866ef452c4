import { UrsoError } from "../../schemas/errors.ts";
import { fold } from "../../schemas/fold.ts";
import { groupedBy } from "../../schemas/grouped.ts";
import type { SheetRow } from "../sheets/read-sheets.ts";
import { bandOf, unitIn } from "./columns.ts";
import { isSummary } from "./intervals.ts";
import type { Layout } from "./layout.ts";

const POINT = /^(?:(?:kod|cislo) )?(?:eic|om|pod|odberne(?:ho)? miest[oa])(?: (?:kod|om))?$/;
const STATUS = /kvalit|status|^stav$|quality/;
const MOST_NAMED = 3;

/** The rows by what they hold in a column, the commonest first. */
function rowsByValue({ rows }: Layout, column: number): [string, SheetRow[]][] {
  if (column < 0) return [];
  const groups = groupedBy(rows, (row) => (isSummary(row) ? [] : row.cells[column] || []));
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

/** A bill is for one offtake point. */
export function checkOnePoint(layout: Layout): void {
  const column = layout.headers.findIndex((header) => POINT.test(fold(header)));
  const [first, second] = rowsByValue(layout, column).map(([point, [row]]) => `„${point}“ (row ${row?.number})`);
  if (second)
    throw new UrsoError(
      "unreadable-file",
      `it holds several offtake points: ${first} and ${second}. Give each its own file.`,
    );
}

function onMultiplier({ heading }: Layout): string[] {
  const [, factor = "1"] = /(?:nasobitel|konstanta|multiplier)[a-z :=]{0,20}(\d+)/.exec(heading) ?? [];
  return factor === "1"
    ? []
    : [`The file names a multiplier of ${factor}. Its values are taken as already multiplied.`];
}

/** Each portal has its own codes, so any status but the usual one is named. */
function onStatus(layout: Layout): string[] {
  const flags = [...layout.headers.entries()].filter(([, header]) => STATUS.test(fold(header)) && !unitIn(header));
  const [column] = flags.find(([index]) => index > (layout.columns.active?.index ?? 0)) ?? flags[0] ?? [-1];
  const [usual, ...others] = rowsByValue(layout, column);
  return others
    .slice(0, MOST_NAMED)
    .map(
      ([status, rows]) =>
        `The status is „${status.slice(0, 20)}“ instead of „${usual?.[0].slice(0, 20)}“ in ${rows.length} of the rows, from row ${rows[0]?.number}. Their values are billed as they stand.`,
    );
}

const onLoneBands = ({ columns: { drawn, supplied, peak } }: Layout): string[] =>
  [drawn, supplied, peak].flatMap((column) =>
    column && !column.low && bandOf(column.header)
      ? `„${column.header}“ is for one band, and the other has no values.`
      : [],
  );

/** What the file says beside its values, and may bear on the bill. */
export const remarksOn = (layout: Layout): string[] => [
  ...onMultiplier(layout),
  ...onStatus(layout),
  ...onLoneBands(layout),
  ...layout.rivals.map(({ header }) => `The column „${header}“ is not billed, since another gives that quantity.`),
];
