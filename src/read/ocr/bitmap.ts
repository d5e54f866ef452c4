import type { Canvas } from "@napi-rs/canvas";
import type { Box } from "../../../base/document.ts";

/** One byte a pixel, from 0 for black to 255 for white. */
export interface Bitmap {
  width: number;
  height: number;
  pixels: Uint8Array;
}

/** Darker than this is ink. */
export const INK = 160;

export function bitmapOf(canvas: Canvas): Bitmap {
  const { width, height } = canvas;
  const data = canvas.data();
  const pixels = new Uint8Array(width * height);
  for (let index = 0; index < pixels.length; index += 1)
    pixels[index] =
      ((data[4 * index] as number) + 2 * (data[4 * index + 1] as number) + (data[4 * index + 2] as number)) >> 2;
  return { width, height, pixels };
}

/** The first pixel from `at` that is darker than a grey, or else `end`. A page is mostly paper, so this loop is hot. */
export function nextDarker(pixels: Uint8Array, at: number, end: number, grey: number): number {
  let next = at;
  while (next < end && (pixels[next] as number) >= grey) next += 1;
  return next;
}

/** Its columns as rows, which are far quicker to walk along. */
export function transposed({ width, height, pixels }: Bitmap): Bitmap {
  const turned = new Uint8Array(pixels.length).fill(255);
  for (let y = 0; y < height; y += 1) {
    const end = (y + 1) * width;
    for (let at = nextDarker(pixels, y * width, end, 255); at < end; at = nextDarker(pixels, at + 1, end, 255))
      turned[(at - y * width) * height + y] = pixels[at] as number;
  }
  return { width: height, height: width, pixels: turned };
}

/** A part of a bitmap, with a white border, which tesseract needs around text. */
export function crop({ width, height, pixels }: Bitmap, box: Box, border: number): Bitmap {
  const [left, top, right, bottom] = box.map((edge, index) =>
    Math.max(0, Math.min(index % 2 === 0 ? width : height, Math.round(edge))),
  ) as Box;
  const part = { width: right - left + 2 * border, height: bottom - top + 2 * border };
  const copy = new Uint8Array(part.width * part.height).fill(255);
  for (let y = top; y < bottom; y += 1)
    copy.set(pixels.subarray(y * width + left, y * width + right), (y - top + border) * part.width + border);
  return { ...part, pixels: copy };
}

export function erase({ width, height, pixels }: Bitmap, [left, top, right, bottom]: Box): void {
  for (let y = Math.max(0, Math.round(top)); y < Math.min(height, bottom); y += 1)
    pixels.fill(255, y * width + Math.max(0, Math.round(left)), y * width + Math.min(width, Math.round(right)));
}

/** The box around the ink in an area; null where there is none but specks. */
export function inkIn({ width, pixels }: Bitmap, area: Box): Box | null {
  const [left, top, right, bottom] = area.map(Math.round) as Box;
  const isInk = (index: number): boolean => (pixels[index] ?? 255) < INK;
  const isStroke = (index: number, step: number): boolean =>
    isInk(index + step) && isInk(index + 2 * step) && isInk(index - step);
  const box: Box = [right, bottom, left, top];
  for (let y = top; y < bottom; y += 1) {
    for (let x = left; x < right; x += 1) {
      const index = y * width + x;
      if (!isInk(index) || !(isStroke(index, 1) || isStroke(index, width))) continue;
      box[0] = Math.min(box[0], x);
      box[1] = Math.min(box[1], y);
      box[2] = Math.max(box[2], x + 1);
      box[3] = y + 1;
    }
  }
  return box[2] > box[0] ? box : null;
}

/** As a portable greymap, which needs no compressing. */
export const encoded = ({ width, height, pixels }: Bitmap): Buffer =>
  Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), pixels]);
