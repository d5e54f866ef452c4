import { UrsoError } from "../../base/errors.ts";
import { fold } from "../../base/fold.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import type { SheetRow } from "../read/sheets/read-sheets.ts";
import { isSummary } from "./intervals.ts";
import type { Layout } from "./layout.ts";

const POINT = pattern(
  /^(?:(?:kod|cislo|id) )?(?:eic|om|pod|odberne(?:ho)? miest[oa]|metering point)(?:[ -](?:kod|om|id|eic|odberneho miesta))*$/,
  {
    finds: ["eic", "cislo odberneho miesta", "eic kod om"],
    skips: ["odber"],
  },
);
const EIC = pattern(/\b\d\dZ[A-Z\d-]{13}\b/, { finds: ["EIC: 24ZVZOR000000019"], skips: ["24Z"] });

export const namesPoint = (header: string): boolean => POINT.test(fold(header).replace(/[():]/g, "").trim());

const isSame = (point: string, wanted: string): boolean =>
  fold(point).replace(/\s/g, "") === fold(wanted).replace(/\s/g, "");

/** The rows of one offtake point, and its name if the file gives it. A file of several needs one to be chosen. */
export function ofOnePoint(layout: Layout, wanted: string | undefined): { layout: Layout; point: string | null } {
  const { rows, headers, heading } = layout;
  const named = headers.findIndex(namesPoint);
  const column = named >= 0 ? named : (rows[0]?.cells.findIndex((cell) => EIC.test(cell)) ?? -1);
  const firsts = new Map<string, SheetRow>();
  for (const row of column < 0 ? [] : rows) {
    const point = row.cells[column];
    if (point && !firsts.has(point) && !isSummary(row)) firsts.set(point, row);
  }
  const points = [...firsts.keys()];
  if (wanted === undefined || points.length === 0) {
    const [first, second] = [...firsts].map(([point, row]) => message("point-at-row", { point, row: row.number }));
    if (first && second) throw new UrsoError("unreadable-file", message("several-points", { first, second }));
    if (wanted !== undefined && !heading.includes(fold(wanted)) && !fold(layout.sheet).includes(fold(wanted)))
      throw new UrsoError("invalid-input", message("no-such-point", { wanted, points }));
    return { layout, point: wanted ?? points[0] ?? EIC.exec(heading.toUpperCase())?.[0] ?? null };
  }
  const point = points.find((each) => isSame(each, wanted));
  if (!point) throw new UrsoError("invalid-input", message("no-such-point", { wanted, points: points.slice(0, 10) }));
  // A point's name may stand only on its first row.
  let current = "";
  const own = rows.filter(({ cells }) => {
    current = cells[column] || current;
    return current === point;
  });
  return { layout: { ...layout, rows: own }, point };
}
