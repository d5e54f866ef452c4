import type { Box } from "../../../base/document.ts";
import { medianOf } from "../../../base/median.ts";
import { pattern } from "../../../base/pattern.ts";
import type { Rule } from "../layout/page.ts";

// Where a table has lost whole level rules, a column's figures stand stacked in one cell. They show where the rows were.

/** In points, as all places here are. */
export interface FilledCell {
  area: Box;
  /** Its lines of writing from the top, dashes included. */
  lines: { top: number; bottom: number; text: string }[];
}

const FIGURE = pattern(/^\W?\d[\d ,.()%€-]*$|^[Xx]$/, { finds: ["4 140", "X", "0,31-0,34"], skips: ["3 kV"] });
const NEAR = 3;
/** One cell may list two prices, and so may the cell beside it. */
const LEAST_WITNESSES = 3;

interface Gap {
  top: number;
  bottom: number;
  /** Whether it has a figure above it too. Else it may part a label from its figure in one cell. */
  isInStack: boolean;
}

function gapsOf({ lines }: FilledCell): Gap[] {
  return lines.slice(1).flatMap(({ top, text }, at) => {
    const above = lines[at];
    return above?.text && FIGURE.test(text)
      ? { top: above.bottom, bottom: top, isInStack: FIGURE.test(above.text) }
      : [];
  });
}

/** The heights at which rows part: each gap over a figure that a line of the grid, or other such gaps, bear out. */
function cutsOf(cells: FilledCell[], ys: number[]): number[] {
  const gaps = cells.flatMap(gapsOf);
  const isDeep = cells.some((cell) => gapsOf(cell).filter(({ isInStack }) => isInStack).length >= LEAST_WITNESSES);
  const cuts = gaps.flatMap(({ top, bottom, isInStack }) => {
    const level = gaps.filter((other) => other.top < bottom && top < other.bottom);
    const known = ys.find((y) => y > top - 1 && y < bottom + 1);
    const isBorneOut = level.length >= LEAST_WITNESSES || (isInStack && (isDeep || known !== undefined));
    return isBorneOut ? (known ?? medianOf(level.map((gap) => (gap.top + gap.bottom) / 2)) ?? []) : [];
  });
  return cuts.filter((at, index) => cuts.findIndex((other) => Math.abs(other - at) <= NEAR) === index);
}

/** The level rules that were lost. A cell with one line in its middle is merged, and is not cut. */
export function rulesBetweenStacks(cells: FilledCell[], ys: number[]): Rule[] {
  const cuts = cutsOf(cells, ys);
  return cells.flatMap(({ area: [from, top, to, bottom], lines }) => {
    const [first, last] = [lines[0], lines.at(-1)];
    const isCentred = first && last && Math.abs(first.top + last.bottom - top - bottom) < 2 * NEAR;
    const within = cuts.filter((at) => at > top + NEAR && at < bottom - NEAR);
    const isClear = (at: number): boolean => lines.every((line) => at <= line.top + 1 || at >= line.bottom - 1);
    const hasOwnRows = lines.length > within.length || lines.filter(({ text }) => FIGURE.test(text)).length > 1;
    return isCentred && !hasOwnRows ? [] : within.filter(isClear).map((at) => ({ isLevel: true, at, from, to }));
  });
}
