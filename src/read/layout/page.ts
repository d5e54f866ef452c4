import type { Box } from "../../../base/document.ts";

/** A letter of a PDF or a word of a scan. Coordinates are points from the top left, with the text upright. */
export interface Glyph {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
  isBold: boolean;
  confidence?: number;
  otherReadings?: string[];
}

/** A drawn line, either level or upright: at one coordinate, from and to along the other. */
export interface Rule {
  isLevel: boolean;
  at: number;
  from: number;
  to: number;
}

export interface Page {
  number: number;
  height: number;
  glyphs: Glyph[];
  rules: Rule[];
  /** Coloured rectangles, which may stand in place of rules. */
  shades?: Box[];
  /** Slanted lines and curves. */
  drawings?: Box[];
  /** Whether spaces are glyphs, so that a gap without one lies between two cells. */
  printsSpaces: boolean;
  /** From upright coordinates back to the page as it is displayed. */
  displayed(box: Box): Box;
}
