import { type Bitmap, transposed } from "./bitmap.ts";

// Shadows, grey paper and shaded cells all become white, and faint ink becomes black.

/** In points. Anything darker than its surroundings and narrower than this is ink. */
const WIDEST_INK = 7;
const BLOCK = 4;
/** A background darker than this share of the paper is a blot or a dark cell, and stays dark. */
const DARKEST_PAPER = 0.45;

/** Each pixel becomes the lightest within reach along its row. */
function lightestAlong({ width, height, pixels }: Bitmap, reach: number): Bitmap {
  const lightest = new Uint8Array(pixels.length);
  for (let start = 0; start < pixels.length; start += width)
    for (let x = 0; x < width; x += 1) {
      const last = start + Math.min(width - 1, x + reach);
      let grey = 0;
      for (let at = start + Math.max(0, x - reach); at <= last; at += 1) grey = Math.max(grey, pixels[at] as number);
      lightest[start + x] = grey;
    }
  return { width, height, pixels: lightest };
}

const lightestAround = (bitmap: Bitmap, reach: number): Bitmap =>
  transposed(lightestAlong(transposed(lightestAlong(bitmap, reach)), reach));

const negative = (bitmap: Bitmap): Bitmap => ({ ...bitmap, pixels: bitmap.pixels.map((grey) => 255 - grey) });

const darkestAround = (bitmap: Bitmap, reach: number): Bitmap => negative(lightestAround(negative(bitmap), reach));

/** Each block's mean, which evens out noise. */
function reduced({ width, height, pixels }: Bitmap): Bitmap {
  const small = { width: Math.ceil(width / BLOCK), height: Math.ceil(height / BLOCK) };
  const means = new Uint8Array(small.width * small.height);
  for (let index = 0; index < means.length; index += 1) {
    const [left, top] = [(index % small.width) * BLOCK, Math.floor(index / small.width) * BLOCK];
    let [sum, count] = [0, 0];
    for (let y = top; y < Math.min(height, top + BLOCK); y += 1)
      for (let x = left; x < Math.min(width, left + BLOCK); x += 1) {
        sum += pixels[y * width + x] as number;
        count += 1;
      }
    means[index] = sum / count;
  }
  return { ...small, pixels: means };
}

export function histogramOf(pixels: Uint8Array): Uint32Array {
  const counts = new Uint32Array(256);
  for (let index = 0; index < pixels.length; index += 1) (counts[pixels[index] as number] as number)++;
  return counts;
}

/** The grey that a share of the counted pixels do not exceed. */
export function greyAt(counts: Uint32Array, share: number): number {
  let left = share * counts.reduce((total, count) => total + count, 0);
  return Math.max(
    0,
    counts.findIndex((count) => {
      left -= count;
      return left <= 0;
    }),
  );
}

/** Whether it has only black and white, as a fax does. */
export function isBilevel({ pixels }: Bitmap): boolean {
  const counts = histogramOf(pixels);
  const sum = (from: number, to: number): number =>
    counts.subarray(from, to).reduce((total, count) => total + count, 0);
  return sum(48, 208) < 0.1 * sum(0, 48);
}

export function evenedOut(bitmap: Bitmap, pixelsAPoint: number): Bitmap {
  const { width, height, pixels } = bitmap;
  const reach = Math.ceil((WIDEST_INK * pixelsAPoint) / BLOCK / 2);
  const ground = darkestAround(lightestAround(reduced(bitmap), reach + 1), reach);
  const darkest = DARKEST_PAPER * greyAt(histogramOf(ground.pixels), 0.7);
  const even = new Uint8Array(pixels.length);
  for (let y = 0; y < height; y += 1) {
    const row = Math.floor(y / BLOCK) * ground.width;
    for (let x = 0; x < width; x += 1) {
      const paper = ground.pixels[row + Math.floor(x / BLOCK)] as number;
      even[y * width + x] = Math.min(
        255,
        (255 * (pixels[y * width + x] as number)) / (paper < darkest ? 255 : paper || 1),
      );
    }
  }
  const counts = histogramOf(even);
  // The paper's noise reaches as far below its middle as above.
  const white = Math.min(250, 2.5 * greyAt(counts, 0.35) - 1.5 * greyAt(counts, 0.65) - 4);
  const black = Math.min(white - 80, greyAt(counts.subarray(0, Math.max(1, white - 60)), 0.05));
  const table = Uint8ClampedArray.from({ length: 256 }, (_, grey) => (255 * (grey - black)) / (white - black));
  for (let index = 0; index < even.length; index += 1) even[index] = table[even[index] as number] as number;
  return { width, height, pixels: even };
}
