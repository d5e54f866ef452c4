import type { PowerFactorBand } from "../../schemas/tables.ts";
import { foldedOf, whole } from "../figures.ts";
import type { Reading } from "../reading.ts";
import { decimalsIn } from "../slovak/numbers.ts";
import { type Entry, type Grid, holdsValues, isFilled } from "./grid.ts";

type Role = "tg" | "cos" | "percent";

function roleOf(header: string): Role | null {
  if (/%|prirazk|zvysen/.test(header)) return "percent";
  return /\btg|\btan/.test(header) ? "tg" : /cos|ucinnik/.test(header) ? "cos" : null;
}

/** The runs of columns that each make one table; two often stand side by side. */
function groupsOf({ rows, width }: Grid): { role: Role; column: number }[][] {
  const header = rows.slice(0, Math.max(0, rows.findIndex(holdsValues)));
  const groups: { role: Role; column: number }[][] = [[]];
  for (let column = 0; column < width; column += 1) {
    const words = header
      .map(({ slots }) => slots[column])
      .filter(isFilled)
      .map(({ cell }) => foldedOf(cell));
    const group = groups.at(-1) ?? [];
    const role = words.map(roleOf).findLast(Boolean) ?? group.at(-1)?.role;
    if (!role) continue;
    const startsAnew = role !== group.at(-1)?.role && group.some((other) => other.role === role);
    if (startsAnew) groups.push([{ role, column }]);
    else group.push({ role, column });
  }
  return groups.filter((group) => new Set(group.map(({ role }) => role)).size === 3);
}

const IS_OPEN = /[>]|vyssi|vacsi|viac|nad\b/;

/** Reads by the order of the numbers, because the open band's words often spill into the next cell. */
function bandOf(cells: Entry[], order: Role[]): Omit<PowerFactorBand, "source" | "needsReview"> | null {
  const text = cells.map(({ cell, content }) => (content === "none" ? "0" : foldedOf(cell))).join(" | ");
  const numbers = decimalsIn(text);
  const isOpen = IS_OPEN.test(text);
  const taken: Partial<Record<Role, string[]>> = {};
  for (const role of order) taken[role] = numbers.splice(0, role === "tg" && !isOpen ? 2 : 1);
  const [[tgFrom, tgTo = null] = [], [cosPhi] = [], [surchargePercent] = []] = [taken.tg, taken.cos, taken.percent];
  if (!tgFrom || !cosPhi || !surchargePercent || numbers.length > 0 || Number(cosPhi) > 1) return null;
  return { tgFrom, tgTo, cosPhi, surchargePercent };
}

/** Null where the grid is some other table. */
export function powerFactorBandsOf(reading: Reading, grid: Grid): PowerFactorBand[] | null {
  const groups = groupsOf(grid);
  if (groups.length === 0) return null;
  return groups.flatMap((group) => {
    const order = [...new Set(group.map(({ role }) => role))];
    return grid.rows.flatMap(({ slots }) => {
      const cells = [...new Set(group.map(({ column }) => slots[column]).filter(isFilled))];
      const band = cells.some(({ figures }) => figures.some(({ value }) => value === null))
        ? null
        : bandOf(cells, order);
      if (!band) return [];
      const facts = cells.map(({ cell }) => reading.fact(whole(cell)));
      const percent = facts[order.at(-1) === "percent" ? facts.length - 1 : 0];
      if (!percent) return [];
      const quote = cells.map(({ cell }) => cell.text).join(" | ");
      return {
        ...band,
        source: { ...percent.source, quote },
        needsReview: facts.some(({ needsReview }) => needsReview),
      };
    });
  });
}
