import { pattern } from "../../../base/pattern.ts";
import type { Bitmap } from "./bitmap.ts";
import { blobsOf, heightOf, widthOf } from "./blobs.ts";

// A narrow 1 at a figure's end is read as a bracket, as both, or not at all. The ink says how many digits there are.

/** Against the tallest mark. A comma is lower, and a digit that has broken in two is not counted twice. */
const LEAST_HEIGHT = 0.75;
/** A digit's width with its spacing, against its height. Digits that touch are one mark of several widths. */
const PITCH = 0.8;

const ENDS_LIKE_ONE = pattern(/^(-?\d+[,.]\d+)[\]|!lI]([.,]?)$/, {
  finds: ["52,307]", "52,3071]."],
  skips: ["[52,307]", "46,10)"],
});

export function countDigits(cut: Bitmap): number {
  const blobs = blobsOf(cut);
  const tallest = Math.max(...blobs.map(heightOf));
  const tall = blobs.filter((blob) => heightOf(blob) >= LEAST_HEIGHT * tallest).sort((a, b) => a.box[0] - b.box[0]);
  // The halves of a 0 that has lost its thin arcs stand closer than any two digits.
  const middles = tall.map(({ box }) => (box[0] + box[2]) / 2);
  return tall
    .filter((_, at) => (middles[at] as number) - (middles[at - 1] ?? -tallest) > 0.55 * tallest)
    .reduce((count, blob) => count + Math.max(1, Math.round(widthOf(blob) / (PITCH * tallest))), 0);
}

export const endsLikeOne = (text: string): boolean => ENDS_LIKE_ONE.test(text);

/** The figure with its last mark as a 1 or left out, whichever gives that many digits; as it was if neither does. */
export function withLastOne(text: string, digits: number): string {
  const [, figure, stop] = ENDS_LIKE_ONE.exec(text) ?? [];
  const lacking = digits - (figure?.replace(/\D/g, "").length ?? Number.NaN);
  return lacking === 0 || lacking === 1 ? `${figure}${"1".repeat(lacking)}${stop}` : text;
}
