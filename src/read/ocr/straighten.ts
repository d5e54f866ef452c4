import { type Canvas, createCanvas } from "@napi-rs/canvas";
import { type Matrix, multiply, uprighting } from "../pdf/matrix.ts";
import { type Bitmap, bitmapOf, INK } from "./bitmap.ts";

const MOST_SKEW = (5 * Math.PI) / 180;
const SAMPLE_STEP = 3;

function inkPoints({ width, height, pixels }: Bitmap): [xs: number[], ys: number[]] {
  const points: [number[], number[]] = [[], []];
  for (let y = 0; y < height; y += 1) {
    for (let x = y % SAMPLE_STEP; x < width; x += SAMPLE_STEP * 2) {
      if ((pixels[y * width + x] as number) >= INK) continue;
      points[0].push(x);
      points[1].push(y);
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
  for (let [reach, steps] = [MOST_SKEW, 20]; reach > MOST_SKEW / 200; [reach, steps] = [reach / steps, 5]) {
    const centre = best.angle;
    for (let step = -steps; step <= steps; step += 1) {
      const angle = centre + (reach * step) / steps;
      const sharpness = sharpnessAt(angle);
      if (sharpness > best.sharpness) best = { angle, sharpness };
    }
  }
  return best;
}

/** The page with its lines level, and the matrix that took it there. `isUpsideDown` adds half a turn. */
export function straighten(canvas: Canvas, isUpsideDown: boolean): { bitmap: Bitmap; matrix: Matrix } {
  const { width, height } = canvas;
  const [xs, ys] = inkPoints(bitmapOf(canvas));
  const [level, upright] = [skewOf(xs, ys, Math.max(width, height)), skewOf(ys, xs, Math.max(width, height))];
  const isSideways = upright.sharpness > 1.5 * level.sharpness;
  const angle = isSideways ? upright.angle : -level.angle;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const rotation: Matrix = [
    cos,
    sin,
    -sin,
    cos,
    (width - cos * width + sin * height) / 2,
    (height - sin * width - cos * height) / 2,
  ];
  const matrix = multiply(uprighting(Number(isSideways) + 2 * Number(isUpsideDown), width, height), rotation);
  const turned = isSideways ? createCanvas(height, width) : createCanvas(width, height);
  const context = turned.getContext("2d");
  context.fillStyle = "white";
  context.fillRect(0, 0, turned.width, turned.height);
  context.setTransform(...matrix);
  context.drawImage(canvas, 0, 0);
  return { bitmap: bitmapOf(turned), matrix };
}
