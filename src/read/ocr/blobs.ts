import type { Box } from "../../../base/document.ts";
import { type Bitmap, INK, nextDarker } from "./bitmap.ts";

/** Ink that hangs together: a letter, an accent, a speck, or a table's frame. */
export interface Blob {
  box: Box;
  area: number;
  /** Its runs of pixels: the start and the end of each, as indices. */
  runs: number[];
}

export const widthOf = ({ box }: Blob): number => box[2] - box[0];
export const heightOf = ({ box }: Blob): number => box[3] - box[1];

export function blobsOf({ width, height, pixels }: Bitmap, darkerThan = INK): Blob[] {
  const [starts, ends, parents]: [number[], number[], number[]] = [[], [], []];
  const rootOf = (run: number): number => {
    let root = run;
    while (parents[root] !== root) root = parents[root] = parents[parents[root] as number] as number;
    return root;
  };
  let above = 0;
  for (let y = 0; y < height; y += 1) {
    const first = starts.length;
    const rowEnd = (y + 1) * width;
    const inkFrom = (at: number): number => nextDarker(pixels, at, rowEnd, darkerThan);
    for (let at = inkFrom(y * width); at < rowEnd; at = inkFrom(at)) {
      const run = starts.push(at) - 1;
      while (at < rowEnd && (pixels[at] as number) < darkerThan) at += 1;
      ends.push(at);
      parents.push(run);
      while (above < first && (ends[above] as number) + width < (starts[run] as number)) above += 1;
      for (let other = above; other < first && (starts[other] as number) + width <= at; other += 1)
        parents[rootOf(other)] = rootOf(run);
    }
    above = first;
  }
  const blobs = new Map<number, Blob>();
  starts.forEach((start, run) => {
    const [length, x, y] = [(ends[run] as number) - start, start % width, Math.floor(start / width)];
    const blob = blobs.get(rootOf(run)) ?? { box: [x, y, x, y], area: 0, runs: [] };
    blobs.set(rootOf(run), blob);
    blob.box = [Math.min(blob.box[0], x), blob.box[1], Math.max(blob.box[2], x + length), y + 1];
    blob.area += length;
    blob.runs.push(start, start + length);
  });
  return [...blobs.values()];
}

/** Erases it with its grey edge. */
export function eraseBlob({ width, pixels }: Bitmap, { runs }: Blob): void {
  for (let at = 0; at < runs.length; at += 2)
    for (const shift of [-width, 0, width])
      pixels.fill(
        255,
        Math.max(0, (runs[at] as number) + shift - 1),
        Math.max(0, (runs[at + 1] as number) + shift + 1),
      );
}
