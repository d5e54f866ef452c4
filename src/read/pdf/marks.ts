import type { Box } from "../../../base/document.ts";
import type { Colour } from "../colours.ts";
import type { Unseen } from "../unseen.ts";
import type { Matrix } from "./matrix.ts";
import type { Figure } from "./paths.ts";

/** A glyph where the displayed page has it. `quarters` is its direction, clockwise; -1 where it is slanted. */
export interface Mark {
  text: string;
  x: number;
  y: number;
  width: number;
  size: number;
  quarters: number;
  isBold: boolean;
  /** A point within its body. */
  middleX: number;
  middleY: number;
  colour: Colour | null;
  unseen: Unseen | null;
}

/** An area that was painted. */
export interface Fill {
  box: Box;
  /** Null for a picture, a pattern, or a colour that lets others through. */
  colour: Colour | null;
  isOpaque: boolean;
  /** How many glyphs were printed before it. */
  after: number;
  /** Its outline, unless that is its box. */
  figures?: Figure[];
}

export interface Picture extends Fill {
  matrix: Matrix;
  pixelsWide: number;
  pixelsHigh: number;
  /** pdf.js's name for its pixels. */
  name?: string;
}

export interface Marks {
  glyphs: Mark[];
  /** Thin strokes and thin filled rectangles. */
  strokes: Box[];
  fills: Fill[];
  pictures: Picture[];
  /** How many filled shapes have curves, as letters drawn without a font do. */
  outlines: number;
  /** Slanted lines and curves, which charts have and tables do not. */
  drawings: Box[];
  /** The annotations that printed some text. */
  typed: Set<string>;
}
