import { type Matrix, multiply, uprighting } from "../pdf/matrix.ts";
import { evenedOut, isBilevel } from "./background.ts";
import { type Bitmap, INK } from "./bitmap.ts";
import { resampled } from "./resample.ts";
import { PIXELS_A_POINT, type Scan } from "./scan.ts";

const MOST_SKEW = (10 * Math.PI) / 180;
/** An A3 page at 300 dpi. A larger one is read as if it were that. */
const MOST_PIXELS = 18_000_000;
const SAMPLE_STEP = 3;

function inkPoints({ width, height, pixels }: Bitmap, across: number, down: number): [xs: number[], ys: number[]] {
  const points: [number[], number[]] = [[], []];
  for (let y = 0; y < height; y += 1) {
    for (let x = y % SAMPLE_STEP; x < width; x += SAMPLE_STEP * 2) {
      if ((pixels[y * width + x] as number) >= INK) continue;
      // Points in whole rows or columns would favour no skew at all, so each is put somewhere within its sample.
      const count = points[0].length;
      points[0].push((x + ((count * 0.618) % 1) * SAMPLE_STEP * 2) * across);
      points[1].push((y + ((count * 0.414) % 1)) * down);
    }
  }
  return points;
}

/** The angle at which the ink falls into the sharpest lines, and how sharp they are. */
function skewOf(along: number[], across: number[], extent: number): { angle: number; sharpness: number } {
  const sharpnessAt = (angle: number): number => {
    const rows = new Float64Array(3 * extent);
    const slope = Math.tan(angle);
    for (let index = 0; index < along.length; index += 1)
      (rows[((across[index] as number) - (along[index] as number) * slope + extent) | 0] as number)++;
    let total = 0;
    for (let row = 6; row < rows.length; row += 1) total += ((rows[row] as number) - (rows[row - 6] as number)) ** 2;
    return total;
  };
  let best = { angle: 0, sharpness: sharpnessAt(0) };
  for (let [reach, steps] = [MOST_SKEW, 30]; reach > MOST_SKEW / 1000; [reach, steps] = [reach / steps, 5]) {
    const centre = best.angle;
    for (let step = -steps; step <= steps; step += 1) {
      const angle = centre + (reach * step) / steps;
      const sharpness = sharpnessAt(angle);
      if (sharpness > best.sharpness) best = { angle, sharpness };
    }
  }
  return best;
}

export interface Straightened {
  bitmap: Bitmap;
  /** From the page's points to these pixels. */
  matrix: Matrix;
}

/** The page at 300 dpi on white, with its lines level. */
export function straighten(scan: Scan): Straightened {
  const scale = Math.min(PIXELS_A_POINT, Math.sqrt(MOST_PIXELS / (scan.width * scan.height)));
  const [width, height] = [Math.ceil(scan.width * scale), Math.ceil(scan.height * scale)];
  const [across, down] = [width / scan.bitmap.width, height / scan.bitmap.height];
  const isFax = isBilevel(scan.bitmap);
  const even = isFax ? scan.bitmap : evenedOut(scan.bitmap, scale / across);
  const [xs, ys] = inkPoints(even, across, down);
  const [level, upright] = [skewOf(xs, ys, Math.max(width, height)), skewOf(ys, xs, Math.max(width, height))];
  const isSideways = upright.sharpness > 1.5 * level.sharpness;
  const angle = isSideways ? upright.angle : -level.angle;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const shift = [(width - cos * width + sin * height) / 2, (height - sin * width - cos * height) / 2] as const;
  const turn = multiply(uprighting(Number(isSideways), width, height), [cos, sin, -sin, cos, ...shift]);
  const [wide, high] = isSideways ? [height, width] : [width, height];
  return {
    // A fax's steps are smoothed; a grey scan is blurred enough.
    bitmap: resampled(even, multiply(turn, [across, 0, 0, down, 0, 0]), wide, high, isFax ? 0.6 : 0),
    matrix: multiply(turn, [scale, 0, 0, scale, 0, 0]),
  };
}

export const turnedOver = ({ bitmap, matrix }: Straightened): Straightened => ({
  bitmap: { ...bitmap, pixels: bitmap.pixels.toReversed() },
  matrix: multiply(uprighting(2, bitmap.width, bitmap.height), matrix),
});
