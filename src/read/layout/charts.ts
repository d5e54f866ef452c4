import { groupedBy } from "../../../base/grouped.ts";
import { pattern } from "../../../base/pattern.ts";
import type { Line, Segment } from "./lines.ts";

// A chart's scale lines up as a table's column does. It is known by falling in equal steps, with little beside it.

const TICK = pattern(/^[-−$]?\d[\d,]*(?:\.\d+)?%?$/, { finds: ["450", "0.5", "20%"], skips: ["3x25"] });
const LEAST_TICKS = 4;
/** In sizes of the font: the labels under the scale, and the title over it. */
const [BELOW, ABOVE] = [5, 2];

interface Tick {
  line: Line;
  segment: Segment;
  value: number;
}

function scalesIn(ticks: Tick[]): Tick[][] {
  const scales: Tick[][] = [];
  ticks.forEach((tick, at) => {
    const [scale = [], above, second] = [scales.at(-1), ticks[at - 1], ticks[at - 2]];
    const isEven = (of: (each: Tick) => number, slack: number): boolean =>
      !above || !second || Math.abs(of(tick) - 2 * of(above) + of(second)) <= slack;
    const falls = above !== undefined && tick.value < above.value;
    if (falls && (scale.length < 2 || (isEven(({ value }) => value, 1e-6) && isEven(({ line }) => line.baseline, 1.5))))
      scale.push(tick);
    else scales.push(falls ? [above, tick] : [tick]);
  });
  return scales.filter(({ length }) => length >= LEAST_TICKS);
}

export function chartedLines(lines: Line[]): Set<Line> {
  const ticks = lines.flatMap((line) =>
    line.segments
      .filter(({ text }) => TICK.test(text))
      .map((segment) => ({ line, segment, value: Number(segment.text.replace("−", "-").replace(/[$,%]/g, "")) })),
  );
  const scales = [0, 0.5].flatMap((shift) =>
    [...groupedBy(ticks, ({ segment }) => Math.floor(segment.right / 4 + shift)).values()].flatMap(scalesIn),
  );
  const ofScales = new Set(scales.flat().map(({ segment }) => segment));
  const isBare = ({ line }: Tick): boolean =>
    line.segments.every((segment) => ofScales.has(segment) || !/\d[,.]?\d*%?$/.test(segment.text));
  return new Set(
    scales
      .filter((scale) => scale.filter(isBare).length > scale.length / 2)
      .flatMap((scale) => {
        const [{ line: top }, { line: bottom }] = [scale[0], scale.at(-1)] as [Tick, Tick];
        // The lowest ticks may have run into the labels under them.
        const step = (bottom.baseline - top.baseline) / (scale.length - 1);
        return lines.filter(
          ({ baseline }) =>
            baseline > top.baseline - ABOVE * top.size &&
            baseline < bottom.baseline + Math.min(2 * step, BELOW * top.size) + BELOW * top.size,
        );
      }),
  );
}
