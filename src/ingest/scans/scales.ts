import type { Cell } from "../../../base/document.ts";
import { groupedBy } from "../../../base/grouped.ts";
import { pattern } from "../../../base/pattern.ts";
import { sizeOf } from "./decimals.ts";

// Ranges and pairs go down a column in small steps. A digit that is lost or gained makes one of them leap.

const PAIR = pattern(/^(\d[\d ]*(?:,\d+)?) ?[-–(] ?(\d[\d ]*(?:,\d+)?)\)?$/, {
  finds: ["55 - 75", "44 (45)", "0,311-0,346"],
  skips: ["55"],
});
const LEAST_ROWS = 5;
/** A digit is a factor of about ten, and a step of a scale is seldom two. */
const LEAP = 3;

const sizeIn = ({ text }: Cell, side: number): number => sizeOf(PAIR.exec(text)?.[side]);

/** The one cell that every leap of a scale leads to or from. */
function leaperIn(column: Cell[], side: number): Cell[] {
  const scale = column.filter((cell) => sizeIn(cell, side) > 0);
  const steps = scale.slice(1).map((cell, at) => [scale[at] as Cell, cell]);
  const isLeap = (step: Cell[]): boolean => {
    const sizes = step.map((cell) => sizeIn(cell, side));
    return Math.max(...sizes) > LEAP * Math.min(...sizes);
  };
  return scale.length < LEAST_ROWS
    ? []
    : scale.filter((cell) => steps.every((step) => isLeap(step) === step.includes(cell)));
}

export const outOfScale = (cells: Cell[]): Cell[] =>
  [...groupedBy(cells, ({ column }) => column).values()].flatMap((column) =>
    [1, 2].flatMap((side) => leaperIn(column, side)),
  );
