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
      points[0].push(x * across);
      // A whole number of rows would favour no skew at all.
      points[1].push((y + ((x * 7) % 11) / 11) * down);
    }
  }
  return points;
}

/** The angle at which the ink falls into the sharpest lines, and how sharp they are. */
function skewOf(along: number[], across: number[], extent: number): { angle: number; sharpness: number } {
  const sharpnessAt = (angle: number): number => {
    const rows = new Float64Array(3 * extent);
    const slope = Math.tan(angle);
    along.forEach((x, index) => {
      const row = Math.round((across[index] as number) - x * slope) + extent;
      rows[row] = (rows[row] as number) + 1;
    });
    return rows.reduce((total, count, row) => total + (count - (rows[row - 6] ?? 0)) ** 2, 0);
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

/** The page at 300 dpi on white, with its lines level, and the matrix that took its points there. */
export function straighten(scan: Scan, isUpsideDown: boolean): { bitmap: Bitmap; matrix: Matrix } {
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
  const turn = multiply(uprighting(Number(isSideways) + 2 * Number(isUpsideDown), width, height), [
    cos,
    sin,
    -sin,
    cos,
    ...shift,
  ]);
  const [wide, high] = isSideways ? [height, width] : [width, height];
  return {
    // A fax's steps are smoothed; a grey scan is blurred enough.
    bitmap: resampled(even, multiply(turn, [across, 0, 0, down, 0, 0]), wide, high, isFax ? 0.6 : 0),
    matrix: multiply(turn, [scale, 0, 0, scale, 0, 0]),
  };
}
