import type { Box } from "../../../base/document.ts";
import type { Glyph } from "../layout/page.ts";
import type { Bitmap } from "./bitmap.ts";

/** Every scan is read at 300 dpi. */
export const PIXELS_A_POINT = 300 / 72;

/** A page as it was scanned. Its pixels need not be square. */
export interface Scan {
  number: number;
  bitmap: Bitmap;
  /** In points, as all places here are. */
  width: number;
  height: number;
  /** Real text on top of the picture, such as a seal's notice. */
  typed: Glyph[];
  /** The words of a scanner's hidden text layer. */
  hints: { text: string; box: Box }[];
}
