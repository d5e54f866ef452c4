import { checkLimit } from "../limits.ts";
import type { Rule } from "./page.ts";

/** A cell between drawn rules, by the indices of the grid's lines. */
export interface Frame {
  row: number;
  column: number;
  rowSpan: number;
  columnSpan: number;
}

export interface RuledGrid {
  xs: number[];
  ys: number[];
  frames: Frame[];
}

/** Rules this near, in points, are one: a double border, or a line drawn in pieces. */
const NEAR = 3;
const SHORTEST = 5;

export function merged(rules: Rule[]): Rule[] {
  const tracks: Rule[][] = [];
  for (const rule of rules.toSorted((a, b) => a.at - b.at)) {
    const track = tracks.at(-1);
    if (track && rule.at - (track[0]?.at ?? 0) <= NEAR / 2) track.push(rule);
    else tracks.push([rule]);
  }
  return tracks.flatMap((track) => {
    const pieces: Rule[] = [];
    for (const rule of track.sort((a, b) => a.from - b.from)) {
      const last = pieces.at(-1);
      if (last && rule.from <= last.to + NEAR) last.to = Math.max(last.to, rule.to);
      else pieces.push({ ...rule });
    }
    return pieces.filter(({ from, to }) => to - from >= SHORTEST);
  });
}

const reaches = (rule: Rule, at: number): boolean => at >= rule.from - NEAR && at <= rule.to + NEAR;

function connected(levels: Rule[], uprights: Rule[]): Rule[][] {
  const groupOf = new Map<Rule, Rule[]>([...levels, ...uprights].map((rule) => [rule, [rule]]));
  for (const level of levels) {
    for (const upright of uprights) {
      if (!reaches(level, upright.at) || !reaches(upright, level.at)) continue;
      const [small = [], large = []] = [groupOf.get(level), groupOf.get(upright)].sort(
        (a = [], b = []) => a.length - b.length,
      );
      for (const rule of small === large ? [] : small) {
        large.push(rule);
        groupOf.set(rule, large);
      }
    }
  }
  return [...new Set(groupOf.values())];
}

/** The positions, with those that are near taken as one. */
export function distinct(positions: number[]): number[] {
  const kept: number[] = [];
  let last = Number.NEGATIVE_INFINITY;
  for (const position of positions.toSorted((a, b) => a - b)) {
    if (position - last > NEAR) kept.push(position);
    last = position;
  }
  return kept;
}

/** For each grid line, the rules on it. */
const byLine = (rules: Rule[], lines: number[]): Rule[][] =>
  lines.map((line, index) =>
    rules.filter(({ at }) => at >= line && at < (lines[index + 1] ?? Number.POSITIVE_INFINITY)),
  );

function gridOf(rules: Rule[]): RuledGrid[] {
  const [levels, uprights] = [rules.filter(({ isLevel }) => isLevel), rules.filter(({ isLevel }) => !isLevel)];
  if (levels.length === 0 || uprights.length === 0) return [];
  // A table may lack its outer rules, or be cut by a page end; the ends of the crossing rules then bound it.
  const linesOf = (along: Rule[], across: Rule[]): number[] =>
    distinct([
      ...along.map(({ at }) => at),
      Math.min(...across.map(({ from }) => from)),
      Math.max(...across.map(({ to }) => to)),
    ]);
  const [xs, ys] = [linesOf(uprights, levels), linesOf(levels, uprights)];
  if (xs.length < 3 || ys.length < 2) return [];
  checkLimit("tableColumns", xs.length - 1);
  checkLimit("tableCells", xs.length * ys.length);
  const [onX, onY] = [byLine(uprights, xs), byLine(levels, ys)];
  const isDrawn = (drawn: Rule[] = [], lines: number[], index: number): boolean => {
    const middle = ((lines[index] ?? 0) + (lines[index + 1] ?? 0)) / 2;
    return drawn.some(({ from, to }) => from <= middle && middle <= to);
  };
  const takenUntil = xs.map(() => 0);
  const frames: Frame[] = [];
  for (let row = 0; row < ys.length - 1; row += 1) {
    for (let column = 0; column < xs.length - 1; column += 1) {
      if ((takenUntil[column] ?? 0) > row) continue;
      let [right, bottom] = [column + 1, row + 1];
      while (right < xs.length - 1 && (takenUntil[right] ?? 0) <= row && !isDrawn(onX[right], ys, row)) right += 1;
      const isOpenBelow = (): boolean =>
        xs
          .slice(column, right)
          .every(
            (_, step) =>
              !isDrawn(onY[bottom], xs, column + step) && (step === 0 || !isDrawn(onX[column + step], ys, bottom)),
          );
      while (bottom < ys.length - 1 && isOpenBelow()) bottom += 1;
      takenUntil.fill(bottom, column, right);
      frames.push({ row, column, rowSpan: bottom - row, columnSpan: right - column });
    }
  }
  return frames.length > 1 ? [{ xs, ys, frames }] : [];
}

/** The sets of rules that touch each other. */
export function framesOfRules(rules: Rule[]): Rule[][] {
  const [levels, uprights] = [true, false].map((isLevel) =>
    merged(rules.filter((rule) => rule.isLevel === isLevel)),
  ) as [Rule[], Rule[]];
  checkLimit("rules", levels.length + uprights.length);
  return connected(levels, uprights);
}

/** The tables that a page's rules draw, with their merged cells, from the top down. */
export function ruledGridsOf(rules: Rule[]): RuledGrid[] {
  return framesOfRules(rules)
    .flatMap(gridOf)
    .sort((a, b) => (a.ys[0] ?? 0) - (b.ys[0] ?? 0));
}

function sidesOf({ xs, ys }: RuledGrid, { row, column, rowSpan, columnSpan }: Frame): Rule[] {
  const [left = 0, right = 0, top = 0, bottom = 0] = [xs[column], xs[column + columnSpan], ys[row], ys[row + rowSpan]];
  return [
    ...[top, bottom].map((at) => ({ isLevel: true, at, from: left, to: right })),
    ...[left, right].map((at) => ({ isLevel: false, at, from: top, to: bottom })),
  ];
}

/** The grid with further rules drawn in it; null where there are none. */
export const withCuts = (grid: RuledGrid, cuts: Rule[]): RuledGrid | null =>
  cuts.length > 0
    ? (ruledGridsOf([...grid.frames.flatMap((frame) => sidesOf(grid, frame)), ...cuts])[0] ?? null)
    : null;
