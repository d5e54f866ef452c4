import type { Box } from "../../../base/document.ts";

import { areaOf, holds } from "../pdf/paths.ts";
import { type BandedTable, bandedTables } from "./banded.ts";
import { type Line, linesOf } from "./lines.ts";
import type { Page } from "./page.ts";
import { type RuledGrid, ruledGridsOf } from "./ruled-grid.ts";
import { fillGrid, type RuledTable } from "./ruled-table.ts";

/** A page once its glyphs are no longer needed. */
export interface LaidOutPage {
  height: number;
  lines: Line[];
  tables: (RuledTable | BandedTable)[];
}

const boxOf = ({ xs, ys }: RuledGrid): Box => [xs[0], ys[0], xs.at(-1), ys.at(-1)] as Box;
/** Below this, OCR has been reading a drawing. */
const LEAST_CONFIDENCE = 70;

/** A chart's grid is nearly empty, and a frame around some text has nothing side by side. */
function isTable(parts: RuledTable[], grid: RuledGrid, { drawings = [] }: Page): boolean {
  const rows = parts
    .flatMap((part) => part.rows)
    .map((row) => row.map(({ text }) => text).filter(({ text }) => text !== ""));
  const [filled, box] = [rows.flat(), boxOf(grid)];
  const share = filled.length / parts.flatMap((part) => part.rows).flat().length;
  const drawn = drawings.filter(([left, top, right, bottom]) =>
    holds(box, (left + right) / 2, (top + bottom) / 2),
  ).length;
  const isLegible =
    filled.filter(({ anchors }) => anchors.every(({ confidence = 100 }) => confidence >= LEAST_CONFIDENCE)).length >
    filled.length / 2;
  if (filled.length > 1 && filled.some(({ text }) => /^\d+,\d{2,}/.test(text))) return true;
  return rows.some(({ length }) => length > 1) && share > (drawn > 5 ? 0.6 : 0.15) && isLegible;
}

export function layOut(page: Page): LaidOutPage {
  let glyphs = page.glyphs;
  const taken: Box[] = [];
  // The smallest first, so that a frame around a table does not take its text.
  const ruled = ruledGridsOf(page.rules)
    .sort((a, b) => areaOf(boxOf(a)) - areaOf(boxOf(b)))
    .flatMap((grid) => {
      const { tables: parts, outside } = fillGrid(grid, glyphs, page);
      if (!isTable(parts, grid, page)) return [];
      glyphs = outside;
      taken.push(boxOf(grid));
      return parts;
    });
  const { tables: banded, outside } = bandedTables(glyphs, page, taken);
  return {
    height: page.height,
    lines: linesOf(outside, page),
    tables: [...ruled, ...banded].sort((a, b) => a.top - b.top),
  };
}
