import type { Box } from "../../../schemas/document.ts";
import type { Rule } from "../layout/page.ts";
import { type Bitmap, erase } from "./bitmap.ts";

/** Rules are often thin and grey, so more counts as ink here than in text. */
const FAINT = 200;
/** In points. No letter has a straight stroke this long, but for the stem of a large capital. */
const [SHORTEST_LEVEL, SHORTEST_UPRIGHT, THICKEST] = [20, 11, 3.5];
const LONGEST_BREAK = 2;

interface Stroke {
  first: number;
  last: number;
  from: number;
  to: number;
}

function strokesIn({ width, height, pixels }: Bitmap, isLevel: boolean, shortest: number): Stroke[] {
  const [lines, length, lineStep, step] = isLevel ? [height, width, width, 1] : [width, height, 1, width];
  const strokes: Stroke[] = [];
  let open: Stroke[] = [];
  for (let line = 0; line < lines; line += 1) {
    open = open.filter(({ last }) => last >= line - 1);
    let [from, lastInk, inked] = [0, -1e9, 0];
    for (let at = 0, index = line * lineStep; at <= length + LONGEST_BREAK + 1; at += 1, index += step) {
      if (at < length && (pixels[index] as number) < FAINT) {
        if (inked === 0) from = at;
        [lastInk, inked] = [at, inked + 1];
      } else if (inked > 0 && at - lastInk > LONGEST_BREAK) {
        if (lastInk - from >= shortest && inked > 0.95 * (lastInk - from)) {
          const stroke = open.find((other) => other.from <= lastInk && from <= other.to);
          if (stroke)
            Object.assign(stroke, { last: line, from: Math.min(stroke.from, from), to: Math.max(stroke.to, lastInk) });
          else open.push(strokes[strokes.push({ first: line, last: line, from, to: lastInk }) - 1] as Stroke);
        }
        inked = 0;
      }
    }
  }
  return strokes;
}

/** Finds a page's rules, in points, and erases them: tesseract reads next to nothing inside a ruled table. */
export function takeRules(bitmap: Bitmap, scale: number): Rule[] {
  const isThin = ({ first, last }: Stroke): boolean => last - first < THICKEST * scale;
  const long = strokesIn(bitmap, true, SHORTEST_LEVEL * scale).filter(isThin);
  const meets = (a: Stroke, at: number, b: Stroke): boolean =>
    Math.abs((b.first + b.last) / 2 - at) < 1.5 * scale && a.first > b.from - 2 * scale && a.last < b.to + 2 * scale;
  // A short stroke is a rule only if it runs from one rule to another; else it is a part of some letters.
  const isHeld = (stroke: Stroke, others: Stroke[], surely: number): boolean =>
    stroke.to - stroke.from > surely * scale ||
    [stroke.from, stroke.to].every((end) => others.some((other) => meets(stroke, end, other)));
  const uprights = strokesIn(bitmap, false, SHORTEST_UPRIGHT * scale).filter(
    (stroke) => isThin(stroke) && isHeld(stroke, long, 30),
  );
  const levels = long.filter((stroke) => isHeld(stroke, uprights, 60));
  return [true, false].flatMap((isLevel) =>
    (isLevel ? levels : uprights).map(({ first, last, from, to }) => {
      const box: Box = isLevel ? [from - 2, first - 1, to + 3, last + 2] : [first - 1, from - 2, last + 2, to + 3];
      erase(bitmap, box);
      return { isLevel, at: (first + last) / 2 / scale, from: from / scale, to: to / scale };
    }),
  );
}
