import type { Rule } from "../layout/page.ts";
import { type Bitmap, erase, INK, nextDarker, transposed } from "./bitmap.ts";
import { PIXELS_A_POINT as scale } from "./scan.ts";

/** Rules are often thin and grey, so more counts as ink here than in text. */
export const FAINT = 232;
/** In points. No letter has a straight stroke this long, but for the stem of a large capital. */
const [SHORTEST_LEVEL, SHORTEST_UPRIGHT, THICKEST] = [20, 8, 3.5];
const [SHORTEST_PIECE, LONGEST_GAP] = [4, 16];
const MARGIN = 24;
/** In pixels. */
const LONGEST_BREAK = 2;

interface Stroke {
  first: number;
  last: number;
  from: number;
  to: number;
}

/** The level strokes. Upright ones are the level ones of the transposed page. */
function strokesIn({ width, height, pixels }: Bitmap, shortest: number): Stroke[] {
  const strokes: Stroke[] = [];
  let open: Stroke[] = [];
  for (let line = 0; line < height; line += 1) {
    open = open.filter(({ last }) => last >= line - 1);
    const start = line * width;
    const end = start + width;
    for (let at = nextDarker(pixels, start, end, FAINT); at < end; ) {
      const from = at - start;
      let to = from;
      let inked = 0;
      for (; at < end && at - start - to <= LONGEST_BREAK + 1; at = nextDarker(pixels, at + 1, end, FAINT)) {
        to = at - start;
        inked += 1;
      }
      if (to - from < shortest || inked <= 0.95 * (to - from)) continue;
      const stroke = open.find((other) => other.from <= to && from <= other.to);
      if (stroke) Object.assign(stroke, { last: line, from: Math.min(stroke.from, from), to: Math.max(stroke.to, to) });
      else open.push(strokes[strokes.push({ first: line, last: line, from, to }) - 1] as Stroke);
    }
  }
  return strokes;
}

/** Whether a level stroke has paper above and below it, as a piece of a rule has and the feet of letters do not. */
function standsFree({ width, pixels }: Bitmap, { first, last, from, to }: Stroke, share: number): boolean {
  let free = 0;
  for (let x = from; x <= to; x += 1)
    free += Number(
      (pixels[(first - 3) * width + x] ?? 255) >= FAINT && (pixels[(last + 3) * width + x] ?? 255) >= FAINT,
    );
  return free > share * (to - from);
}

/** Whether an upright stroke has more paper to both sides than a letter has within a word. */
function standsAlone({ width, pixels }: Bitmap, { first, last, from, to }: Stroke): boolean {
  const reach = Math.round(3 * scale);
  let inked = 0;
  for (let y = from + 8; y <= to - 8; y += 1)
    for (let step = 3; step <= reach; step += 1)
      inked +=
        Number((pixels[y * width + first - step] ?? 255) < INK) +
        Number((pixels[y * width + last + step] ?? 255) < INK);
  return inked < 0.02 * reach * (to - from);
}

/** A hairline fades in and out on a scan; its pieces in one line are joined. */
function chained(pieces: Stroke[], gap: number): (Stroke & { pieces: Stroke[] })[] {
  const chains: ReturnType<typeof chained> = [];
  for (const piece of pieces.toSorted((a, b) => a.from - b.from)) {
    const isNext = ({ to, pieces: [latest] }: (typeof chains)[number]): boolean =>
      latest !== undefined &&
      piece.from - to <= gap &&
      piece.first <= latest.last + 2 &&
      piece.last >= latest.first - 2;
    const chain = chains.find(isNext);
    if (chain) Object.assign(chain, { to: Math.max(chain.to, piece.to), pieces: [piece, ...chain.pieces] });
    else chains.push({ ...piece, pieces: [piece] });
  }
  return chains;
}

/** Finds a page's rules, in points, and erases them: tesseract reads next to nothing inside a ruled table. */
export function takeRules(bitmap: Bitmap): Rule[] {
  const isThin = ({ first, last }: Stroke): boolean => last - first < THICKEST * scale;
  const isOver = ({ from, to }: Stroke, points: number): boolean => to - from > points * scale;
  const middleOf = ({ first, last }: Stroke): number => (first + last) / 2;
  const gap = LONGEST_GAP * scale;
  const pieces = strokesIn(bitmap, SHORTEST_PIECE * scale).filter(
    (piece) => isThin(piece) && standsFree(bitmap, piece, isOver(piece, 60) ? 0.3 : isOver(piece, 12) ? 0.75 : 0.95),
  );
  const long = chained(pieces, gap).filter((chain) => isOver(chain, SHORTEST_LEVEL));
  const crossing = (stroke: Stroke, end: number, others: Stroke[], reach: number, slack: number): Stroke | undefined =>
    others.find(
      (other) =>
        Math.abs(middleOf(other) - end) < reach && stroke.first > other.from - slack && stroke.last < other.to + slack,
    );
  const stems = strokesIn(transposed(bitmap), SHORTEST_UPRIGHT * scale).filter(isThin);
  const tall = stems.filter((stroke) => isOver(stroke, 19));
  const goesOn = (stroke: Stroke, rule: Stroke): boolean =>
    Math.abs(middleOf(stroke) - middleOf(rule)) < 0.8 * scale &&
    Math.max(rule.from - stroke.to, stroke.from - rule.to) < 2 * gap;
  const endsOnRules = (stroke: Stroke): number =>
    [stroke.from, stroke.to].filter((end) => crossing(stroke, end, long, 1.5 * scale, gap)).length;
  // A short stroke is a part of some letters, unless it joins two rules, or stands free and meets or continues one.
  const uprights = stems.filter(
    (stroke) =>
      tall.includes(stroke) ||
      endsOnRules(stroke) === 2 ||
      (isOver(stroke, 10) &&
        (endsOnRules(stroke) > 0 || tall.some((rule) => goesOn(stroke, rule))) &&
        standsAlone(bitmap, stroke)),
  );
  const levels = long.flatMap((chain) => {
    const [from, to] = [chain.from, chain.to].map(
      (end) => crossing(chain, end, uprights, 2 * scale, 2 * scale) ?? crossing(chain, end, uprights, gap, 2 * scale),
    );
    return (from && to) || isOver(chain, 60)
      ? { ...chain, from: Math.min(chain.from, from?.first ?? chain.from), to: Math.max(chain.to, to?.last ?? 0) }
      : [];
  });
  for (const { first, last, from, to } of levels.flatMap((level) => level.pieces))
    erase(bitmap, [from - 2, first - 1, to + 3, last + 2]);
  for (const { first, last, from, to } of uprights) erase(bitmap, [first - 1, from - 2, last + 2, to + 3]);
  const ruleOf = (stroke: Stroke, isLevel: boolean): Rule => ({
    isLevel,
    at: middleOf(stroke) / scale,
    from: stroke.from / scale,
    to: stroke.to / scale,
  });
  // The sheet's own edge, or a streak down its margin, would frame the whole page as one table.
  const isInMargin = ({ isLevel, at }: Rule): boolean =>
    Math.min(at, (isLevel ? bitmap.height : bitmap.width) / scale - at) < MARGIN;
  return [
    ...levels.map((stroke) => ruleOf(stroke, true)),
    ...chained(uprights, gap / 4).map((stroke) => ruleOf(stroke, false)),
  ].filter((rule) => !isInMargin(rule));
}
