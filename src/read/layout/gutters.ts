import { slice } from "../../../base/text-edit.ts";
import type { Line, Segment } from "./lines.ts";

export interface Gutter {
  left: number;
  right: number;
}

/** In sizes of the font. */
const NARROWEST = 0.45;

/** The upright strips of paper that run between the pieces of some lines. One line in ten may cross one. */
export function guttersOf(lines: Line[]): Gutter[] {
  const edges = lines
    .flatMap(({ segments }) =>
      segments.flatMap(({ left, right }) => [
        { x: left, step: 1 },
        { x: right, step: -1 },
      ]),
    )
    .sort((a, b) => a.x - b.x);
  const [gutters, most]: [Gutter[], number] = [[], Math.floor(lines.length / 10)];
  let [depth, opened]: [number, number | null] = [0, null];
  for (const { x, step } of edges) {
    depth += step;
    if (step < 0 && depth === most) opened = x;
    if (step < 0 || depth !== most + 1 || opened === null) continue;
    if (x - opened > NARROWEST * (lines[0]?.size ?? 0)) gutters.push({ left: opened, right: x });
  }
  return gutters;
}

/** Parts the pieces that a wide space only just failed to part, where that space lies in a gutter. */
export function partedAt(line: Line, gutters: Gutter[]): Line {
  const segments = line.segments.flatMap((segment): Segment[] => {
    const cuts =
      segment.gaps?.filter((gap) => gutters.some(({ left, right }) => gap.left < right && left < gap.right)) ?? [];
    return cuts.length === 0
      ? [segment]
      : [null, ...cuts].map((cut, at) => ({
          ...slice(segment, cut ? cut.at + 1 : 0, cuts[at]?.at),
          left: cut?.right ?? segment.left,
          right: cuts[at]?.left ?? segment.right,
        }));
  });
  return segments.length === line.segments.length ? line : { ...line, segments };
}
