import type { Box } from "../../../base/document.ts";
import { apply, type Matrix } from "./matrix.ts";

type Point = [number, number];

/** A run of joined lines and curves, by the points that it passes. */
export interface Figure {
  points: Point[];
  /** For each point, whether a curve leads to it. */
  curves: boolean[];
}

const [MOVE, LINE, CLOSE] = [0, 1, 4];
/** The operands that follow each of pdf.js's path commands: move, line, two curves, close. */
const OPERANDS = [2, 2, 6, 4, 0];

export function figuresOf(path: ArrayLike<number>, ctm: Matrix): Figure[] {
  const figures: Figure[] = [];
  for (let index = 0; index < path.length; index += 1 + (OPERANDS[path[index] ?? 0] ?? 0)) {
    const [command = MOVE, figure] = [path[index], figures.at(-1)];
    const end = index + (OPERANDS[command] ?? 0);
    const point = command === CLOSE ? figure?.points[0] : apply(ctm, path[end - 1] ?? 0, path[end] ?? 0);
    if (!point) continue;
    if (command === MOVE || !figure) figures.push({ points: [point], curves: [false] });
    else {
      figure.points.push(point);
      figure.curves.push(command !== LINE && command !== CLOSE);
    }
  }
  return figures;
}

export function boxOf(points: Point[]): Box {
  const box: Box = [1e9, 1e9, -1e9, -1e9];
  for (const [x, y] of points) {
    box[0] = Math.min(box[0], x);
    box[1] = Math.min(box[1], y);
    box[2] = Math.max(box[2], x);
    box[3] = Math.max(box[3], y);
  }
  return box;
}

/** The boxes of a figure's straight sides. */
export const sidesOf = ({ points, curves }: Figure): Box[] =>
  points.slice(1).flatMap((point, index) => (curves[index + 1] ? [] : [boxOf([point, points[index] ?? point])]));

export const isRectangle = (figure: Figure): boolean =>
  figure.points.length <= 6 &&
  !figure.curves.includes(true) &&
  sidesOf(figure).every(([left, top, right, bottom]) => Math.min(right - left, bottom - top) < 0.5);

/** Whether a point is within some figures, by the even-odd rule. A curve counts as its chord. */
export function encloses(figures: Figure[], x: number, y: number): boolean {
  let isInside = false;
  for (const { points } of figures)
    points.forEach(([x1, y1], index) => {
      const [x2, y2] = points[(index + 1) % points.length] as Point;
      if (y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)) isInside = !isInside;
    });
  return isInside;
}

export const overlapOf = (a: Box, b: Box): Box => [
  Math.max(a[0], b[0]),
  Math.max(a[1], b[1]),
  Math.min(a[2], b[2]),
  Math.min(a[3], b[3]),
];

export const areaOf = ([left, top, right, bottom]: Box): number =>
  Math.max(0, right - left) * Math.max(0, bottom - top);

export const holds = ([left, top, right, bottom]: Box, x: number, y: number): boolean =>
  x >= left && x <= right && y >= top && y <= bottom;
