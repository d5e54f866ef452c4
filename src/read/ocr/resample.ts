import { invert, type Matrix } from "../pdf/matrix.ts";
import type { Bitmap } from "./bitmap.ts";

const STEPS = 32;

/** The four weights of a cubic filter at each step between two pixels. `blur` is Mitchell's B: 0 is sharpest. */
function weightsOf(blur: number): Float32Array {
  const [b, c] = [blur, (1 - blur) / 2];
  return Float32Array.from({ length: 4 * STEPS }, (_, index) => {
    const x = Math.abs((index % 4) - 1 - Math.floor(index / 4) / STEPS);
    return x < 1
      ? ((12 - 9 * b - 6 * c) * x ** 3 + (12 * b + 6 * c - 18) * x ** 2 + 6 - 2 * b) / 6
      : ((-b - 6 * c) * x ** 3 + (6 * b + 30 * c) * x ** 2 - (12 * b + 48 * c) * x + 8 * b + 24 * c) / 6;
  });
}

/** The four pixels of a row around one, weighted. */
const blended = (pixels: Uint8Array, at: number, weights: Float32Array, step: number): number =>
  (pixels[at - 1] as number) * (weights[step] as number) +
  (pixels[at] as number) * (weights[step + 1] as number) +
  (pixels[at + 1] as number) * (weights[step + 2] as number) +
  (pixels[at + 2] as number) * (weights[step + 3] as number);

/** A bitmap moved by a matrix onto white paper of a given size. */
export function resampled(source: Bitmap, matrix: Matrix, width: number, height: number, blur = 0): Bitmap {
  const [a, b, c, d, e, f] = invert(matrix);
  const [weights, from, stride] = [weightsOf(blur), source.pixels, source.width];
  const pixels = new Uint8ClampedArray(width * height).fill(255);
  for (let y = 0; y < height; y += 1) {
    for (let x = 0; x < width; x += 1) {
      const u = a * (x + 0.5) + c * (y + 0.5) + e - 0.5;
      const v = b * (x + 0.5) + d * (y + 0.5) + f - 0.5;
      if (u < 1 || v < 1 || u >= stride - 2 || v >= source.height - 2) continue;
      const at = (v | 0) * stride + (u | 0);
      const isPaper =
        ((from[at] as number) &
          (from[at + 1] as number) &
          (from[at + stride] as number) &
          (from[at + stride + 1] as number)) ===
        255;
      if (isPaper) continue;
      const across = 4 * (((u * STEPS) | 0) % STEPS);
      const down = 4 * (((v * STEPS) | 0) % STEPS);
      pixels[y * width + x] =
        blended(from, at - stride, weights, across) * (weights[down] as number) +
        blended(from, at, weights, across) * (weights[down + 1] as number) +
        blended(from, at + stride, weights, across) * (weights[down + 2] as number) +
        blended(from, at + 2 * stride, weights, across) * (weights[down + 3] as number);
    }
  }
  return { width, height, pixels: new Uint8Array(pixels.buffer) };
}

export const scaled = (bitmap: Bitmap, across: number, down: number, blur = 0): Bitmap =>
  resampled(
    bitmap,
    [across, 0, 0, down, 0, 0],
    Math.ceil(bitmap.width * across),
    Math.ceil(bitmap.height * down),
    blur,
  );
