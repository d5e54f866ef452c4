/** Red, green and blue, each to 255. */
export type Colour = [number, number, number];

export const PAPER: Colour = [255, 255, 255];
/** Colours nearer than this in every channel look the same. */
const LEAST_CONTRAST = 20;

export function colourOfHex(hex: string | undefined): Colour | null {
  const digits = /^#?(?:[\da-f]{2})?([\da-f]{6})$|^#([\da-f]{3})$/i.exec(hex ?? "");
  const full = digits?.[1] ?? digits?.[2]?.replace(/./g, "$&$&");
  return full ? ([0, 2, 4].map((at) => Number.parseInt(full.slice(at, at + 2), 16)) as Colour) : null;
}

/** Null is a colour that is not known, such as a picture's, which is taken to differ from any. */
export const looksAlike = (one: Colour | null, other: Colour | null): boolean =>
  one !== null && other !== null && one.every((channel, at) => Math.abs(channel - (other[at] ?? 0)) < LEAST_CONTRAST);
