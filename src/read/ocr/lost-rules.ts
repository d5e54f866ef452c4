import type { Box } from "../../../base/document.ts";
import { medianOf } from "../../../base/median.ts";
import type { Rule } from "../layout/page.ts";
import type { RuledGrid } from "../layout/ruled-grid.ts";
import { holds } from "../pdf/paths.ts";

// Where a table's rules have faded away, its writing shows which cells are merged and which only look so.

interface Band {
  from: number;
  to: number;
  /** Where most of its letters end: a line's baseline. */
  foot: number;
}

/** In heights of a letter. Wrapped lines stand closer, and so do the words of one cell. */
const [ROW_PITCH, CELL_GAP] = [2.4, 1];
/** In points. What it costs to leave a row blank, against how far writing is off its cell's middle. */
const BLANK_COST = 0.8;

function bandsOf(letters: Box[], isLevel: boolean, gap: number): Band[] {
  const spans = letters
    .map((box) => (isLevel ? [box[1], box[3]] : [box[0], box[2]]) as [number, number])
    .sort((a, b) => a[0] - b[0]);
  const bands: { from: number; to: number; feet: number[] }[] = [];
  for (const [from, to] of spans) {
    const last = bands.at(-1);
    if (last && from < last.to + gap) Object.assign(last, { to: Math.max(last.to, to), feet: [...last.feet, to] });
    else bands.push({ from, to, feet: [to] });
  }
  return bands.map(({ from, to, feet }) => ({ from, to, foot: medianOf(feet) ?? to }));
}

/** The lines at which to cut, so that each block of writing is in the middle of its cell. */
function cutsFor(blocks: Band[], lines: number[]): number[] {
  const plans = new Map<string, { cost: number; cuts: number[] }>();
  const planFrom = (start: number, index: number): { cost: number; cuts: number[] } => {
    const [block, next, top = 0] = [blocks[index], blocks[index + 1], lines[start]];
    if (start === lines.length - 1) return { cost: block ? Number.POSITIVE_INFINITY : 0, cuts: [] };
    let best = plans.get(`${start} ${index}`);
    if (best) return best;
    best = { cost: Number.POSITIVE_INFINITY, cuts: [] };
    for (let end = start + 1; end < lines.length; end += 1) {
      const bottom = lines[end] as number;
      const isBlank = !block || block.from > bottom - 0.5;
      if (isBlank ? end > start + 1 : block.to > bottom + 1 || (next && next.from < bottom - 0.5)) continue;
      const rest = planFrom(end, index + Number(!isBlank));
      const cost = rest.cost + (isBlank ? BLANK_COST : Math.abs(block.from + block.to - top - bottom) / 2);
      if (cost < best.cost) best = { cost, cuts: [bottom, ...rest.cuts] };
    }
    plans.set(`${start} ${index}`, best);
    return best;
  };
  return planFrom(0, 0).cuts.slice(0, -1);
}

export function lostRulesIn({ xs, ys, frames }: RuledGrid, letters: Box[], isLevel: boolean): Rule[] {
  const size = medianOf(letters.map((box) => box[3] - box[1])) ?? 0;
  return frames.flatMap(({ row, column, rowSpan, columnSpan }) => {
    const [across, down] = [xs.slice(column, column + columnSpan + 1), ys.slice(row, row + rowSpan + 1)];
    const [lines, stops] = isLevel ? [down, across] : [across, down];
    const area = [across[0], down[0], across.at(-1), down.at(-1)] as Box;
    const own = letters.filter(([left, top, right, bottom]) => holds(area, (left + right) / 2, (top + bottom) / 2));
    const slotOf = ({ from, to }: Band): number => lines.findLastIndex((line) => line < (from + to) / 2);
    const middleOf = (slot: number): number => ((lines[slot] ?? 0) + (lines[slot + 1] ?? 0)) / 2;
    const blocks: Band[] = [];
    bandsOf(own, isLevel, isLevel ? -0.5 : CELL_GAP * size).forEach((band, index, all) => {
      const [before, block] = [all[index - 1], blocks.at(-1)];
      const isParted = before && lines.some((line) => line > before.to - 1 && line < band.from + 0.5);
      const isApart =
        isParted &&
        (!isLevel ||
          band.foot - before.foot >
            Math.min(ROW_PITCH * size, 0.88 * (middleOf(slotOf(band)) - middleOf(slotOf(before)))));
      if (block && !isApart) block.to = band.to;
      else blocks.push({ ...band });
    });
    // A label that starts at the left of its cell says nothing by being off the middle.
    if (lines.length < 3 || (!isLevel && blocks.length < 2)) return [];
    return cutsFor(blocks, lines).map((at) => ({ isLevel, at, from: stops[0] ?? 0, to: stops.at(-1) ?? 0 }));
  });
}
