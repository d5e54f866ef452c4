import { OPS, type PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { Box } from "../../../base/document.ts";
import { type Colour, colourOfHex, looksAlike, PAPER } from "../colours.ts";
import type { Fill, Marks } from "./marks.ts";
import { applyToBox, IDENTITY, type Matrix, multiply } from "./matrix.ts";
import { areaOf, boxOf, type Figure, figuresOf, holds, isRectangle, overlapOf, sidesOf } from "./paths.ts";

interface State {
  ctm: Matrix;
  clip: Box;
  /** Whether the clip is less than its box. */
  isClipShaped: boolean;
  font: { scale: number; isBold: boolean; height: number };
  size: number;
  charSpacing: number;
  wordSpacing: number;
  stretch: number;
  leading: number;
  rise: number;
  textMode: number;
  fill: Colour | null;
  stroke: Colour | null;
  fillAlpha: number;
  strokeAlpha: number;
  /** Of the groups around it. */
  groupAlpha: number;
  isBlended: boolean;
  isMasked: boolean;
  isGroupBlended: boolean;
}

type Shown = number | { unicode: string; width: number; isSpace: boolean };
interface Pixels {
  width: number;
  height: number;
}

const THICKEST_RULE = 3.2;
/** In points. Smaller type is a speck. */
const LEAST_SIZE = 1.2;
const BLACK: Colour = [0, 0, 0];
const BOTH = [OPS.fillStroke, OPS.eoFillStroke, OPS.closeFillStroke, OPS.closeEOFillStroke];
const STROKES = [OPS.stroke, OPS.closeStroke, ...BOTH];
const FILLS = [OPS.fill, OPS.eoFill, ...BOTH];
const [STROKED_TEXT, INVISIBLE_TEXT] = [1, 3];
const UNIT_SQUARE: Box = [0, 0, 1, 1];

const thicknessOf = ([left, top, right, bottom]: Box): number => Math.min(right - left, bottom - top);

const SETTINGS: Record<number, (value: never) => Partial<State>> = {
  [OPS.setCharSpacing]: (charSpacing) => ({ charSpacing }),
  [OPS.setWordSpacing]: (wordSpacing) => ({ wordSpacing }),
  [OPS.setHScale]: (percent: number) => ({ stretch: percent / 100 }),
  [OPS.setLeading]: (leading) => ({ leading }),
  [OPS.setTextRise]: (rise) => ({ rise }),
  [OPS.setTextRenderingMode]: (mode: number) => ({ textMode: mode & 3 }),
  [OPS.setFillRGBColor]: (colour) => ({ fill: colourOfHex(colour) }),
  [OPS.setStrokeRGBColor]: (colour) => ({ stroke: colourOfHex(colour) }),
  [OPS.setFillColorN]: () => ({ fill: null }),
  [OPS.setStrokeColorN]: () => ({ stroke: null }),
  [OPS.setFillTransparent]: () => ({ fill: null }),
};

/** Follows a page's operators. pdf.js's own text layer joins neighbours and loses each glyph's place. */
export class Painter {
  readonly marks: Marks = {
    glyphs: [],
    strokes: [],
    fills: [],
    pictures: [],
    outlines: 0,
    drawings: [],
    typed: new Set(),
  };
  private state: State;
  private readonly initial: State;
  private readonly stack: State[] = [];
  /** For each open stretch of marked content, whether its layer is on. */
  private readonly layers: boolean[] = [];
  private textMatrix = IDENTITY;
  private lineMatrix = IDENTITY;
  private willClip = false;
  private annotation: string | undefined;
  private readonly page: PDFPageProxy;
  private readonly isLayerOn: (layer: unknown) => boolean;

  constructor(page: PDFPageProxy, isLayerOn: Painter["isLayerOn"]) {
    this.page = page;
    this.isLayerOn = isLayerOn;
    const { transform, width, height } = page.getViewport({ scale: 1 });
    this.initial = {
      ...{ ctm: transform as Matrix, clip: [0, 0, width, height], isClipShaped: false },
      ...{ font: { scale: 0.001, isBold: false, height: 1 }, size: 0, textMode: 0 },
      ...{ charSpacing: 0, wordSpacing: 0, stretch: 1, leading: 0, rise: 0 },
      ...{ fill: BLACK, stroke: BLACK, fillAlpha: 1, strokeAlpha: 1, groupAlpha: 1 },
      ...{ isBlended: false, isMasked: false, isGroupBlended: false },
    };
    this.state = { ...this.initial };
  }

  private setFont([name, size]: [string, number]): void {
    const { commonObjs } = this.page;
    const font: { name?: string; fontMatrix?: number[]; isType3Font?: boolean; bbox?: number[] } = commonObjs.has(name)
      ? commonObjs.get(name)
      : {};
    const [scale = 0.001, , , up = scale] = font.fontMatrix ?? [];
    const [, low = 0, , high = 0] = font.bbox ?? [];
    // A font that is drawn has a scale of its own, so its size says little.
    const height = (font.isType3Font && Math.abs((high - low) * up)) || 1;
    this.state.font = { scale, isBold: /bold|black/i.test(font.name ?? ""), height: height > 2 ? height : 1 };
    this.state.size = size;
  }

  private moveText(x: number, y: number): void {
    this.lineMatrix = multiply(this.lineMatrix, [1, 0, 0, 1, x, y]);
    this.textMatrix = this.lineMatrix;
  }

  private showText(shown: Shown[]): void {
    const { state } = this;
    const { font, size: fontSize, charSpacing, wordSpacing, stretch, rise, textMode, clip } = state;
    const [a, b, c, d, e, f] = multiply(state.ctm, this.textMatrix);
    const [along, size] = [Math.hypot(a, b), Math.hypot(c, d) * Math.abs(fontSize) * font.height];
    const turn = (Math.atan2(b, a) / Math.PI) * 2;
    const quarters = Math.abs(turn - Math.round(turn)) < 0.06 ? (Math.round(turn) + 4) % 4 : -1;
    const isOutlined = textMode === STROKED_TEXT || (textMode > 0 && !looksAlike(state.fill, state.stroke));
    const colour = isOutlined ? null : state.fill;
    const alpha = (textMode === STROKED_TEXT ? state.strokeAlpha : state.fillAlpha) * state.groupAlpha;
    const isHidden = textMode === INVISIBLE_TEXT || alpha < 0.03;
    const cause = this.layers.includes(false) ? "layer" : isHidden ? "hidden" : null;
    const lift = 0.3 * fontSize * font.height;
    let advance = 0;
    for (const glyph of shown) {
      if (typeof glyph === "number") advance -= glyph * 0.001 * fontSize * stretch;
      else {
        const width = glyph.width * font.scale * fontSize;
        // Spacing that spreads a word's letters is part of them; Word also uses it to jump to the next cell.
        const spread = Math.abs(charSpacing) < 0.4 * fontSize ? charSpacing : 0;
        const x = e + a * advance + c * rise;
        const y = f + b * advance + d * rise;
        const middleX = x + (a * width * stretch) / 2 + c * lift;
        const middleY = y + (b * width * stretch) / 2 + d * lift;
        const isSpeck = size < LEAST_SIZE && Math.abs(width * along) < LEAST_SIZE;
        const unseen = cause ?? (holds(clip, middleX, middleY) ? (isSpeck ? "blank" : null) : "clipped");
        const { unicode: text } = glyph;
        const { isBold } = font;
        if (size > 0)
          this.marks.glyphs.push({
            text,
            x,
            y,
            width: (width + spread) * stretch * along,
            size,
            quarters,
            isBold,
            middleX,
            middleY,
            colour,
            unseen,
          });
        advance += (width + charSpacing + (glyph.isSpace ? wordSpacing : 0)) * stretch;
      }
    }
    if (this.annotation && shown.length > 0) this.marks.typed.add(this.annotation);
    this.textMatrix = multiply(this.textMatrix, [1, 0, 0, 1, advance, 0]);
  }

  private fillOf(box: Box, colour: Colour | null): Fill {
    const { clip, isClipShaped, fillAlpha, groupAlpha, isBlended, isMasked, isGroupBlended } = this.state;
    const isOpaque = fillAlpha * groupAlpha > 0.95 && !(isBlended || isMasked || isGroupBlended || isClipShaped);
    return { box: overlapOf(box, clip), colour: isOpaque ? colour : null, isOpaque, after: this.marks.glyphs.length };
  }

  /** A white rule shows only on a coloured ground. */
  private showsAt(colour: Colour | null, figure: Figure | undefined): boolean {
    if (!looksAlike(colour, PAPER)) return true;
    const [left, top, right, bottom] = boxOf(figure?.points ?? []);
    const ground = this.marks.fills.findLast(({ box }) => holds(box, (left + right) / 2, (top + bottom) / 2));
    return ground !== undefined && ground.colour !== null && !looksAlike(ground.colour, PAPER);
  }

  private addStroke(box: Box): void {
    const shown = overlapOf(box, this.state.clip.map((edge, side) => edge + (side < 2 ? -1 : 1)) as Box);
    if (thicknessOf(box) > THICKEST_RULE) this.marks.drawings.push(box);
    else if (thicknessOf(shown) >= 0) this.marks.strokes.push(shown);
  }

  private drawPath(paint: number, path: ArrayLike<number> | null | undefined): void {
    const { state, marks } = this;
    const figures = figuresOf(path ?? [], state.ctm);
    const isShown = !this.layers.includes(false);
    if (isShown && STROKES.includes(paint) && state.strokeAlpha > 0.1 && this.showsAt(state.stroke, figures[0]))
      for (const figure of figures) {
        for (const side of sidesOf(figure)) this.addStroke(side);
        if (figure.curves.filter(Boolean).length > 4) marks.drawings.push(boxOf(figure.points));
      }
    if (isShown && FILLS.includes(paint) && state.fillAlpha > 0.1) {
      const isCurved = figures.some(({ curves }) => curves.includes(true));
      const boxes = figures.map(({ points }) => boxOf(points));
      // A frame is drawn as a rectangle with a hole.
      const hasHole = paint !== OPS.fill || boxes.length === 2;
      if (isCurved && !STROKES.includes(paint)) marks.outlines += 1;
      figures.forEach((figure, at) => {
        const box = boxes[at] as Box;
        const isPlain = isRectangle(figure) && (figures.length === 1 || !hasHole);
        if (thicknessOf(box) > THICKEST_RULE)
          marks.fills.push({ ...this.fillOf(box, state.fill), ...(!isPlain && { figures }) });
        else if (!isCurved && this.showsAt(state.fill, figure)) this.addStroke(box);
      });
    }
    if (this.willClip && figures.length > 0) {
      state.clip = overlapOf(state.clip, boxOf(figures.flatMap(({ points }) => points)));
      state.isClipShaped ||= figures.length > 1 || !figures.every(isRectangle);
    }
    this.willClip = false;
  }

  private drawPicture({ width, height }: Pixels, isStencil: boolean, name?: string): void {
    const { ctm } = this.state;
    const fill = this.fillOf(applyToBox(ctm, UNIT_SQUARE), null);
    if (this.layers.includes(false) || areaOf(fill.box) === 0) return;
    // Some programs draw a table's rules as pictures one pixel high.
    if (thicknessOf(fill.box) <= THICKEST_RULE && Math.min(width, height) <= 2) this.addStroke(fill.box);
    else
      this.marks.pictures.push({
        ...fill,
        isOpaque: fill.isOpaque && !isStencil,
        matrix: ctm,
        pixelsWide: width,
        pixelsHigh: height,
        name,
      });
  }

  private setParameter([name, value]: [string, unknown]): void {
    if (name === "ca") this.state.fillAlpha = Number(value);
    if (name === "CA") this.state.strokeAlpha = Number(value);
    if (name === "BM") this.state.isBlended = value !== "source-over";
    if (name === "SMask") this.state.isMasked = Boolean(value);
    if (name === "Font") this.setFont(value as [string, number]);
  }

  private enter(matrix: Matrix | null, box: Box | null): void {
    const { state } = this;
    this.stack.push({ ...state });
    if (matrix) state.ctm = multiply(state.ctm, matrix);
    if (box) state.clip = overlapOf(state.clip, applyToBox(state.ctm, box));
  }

  /** A group is laid on the page as a whole. One that is a mask is not laid on it at all. */
  private enterGroup({ smask }: { smask?: unknown }): void {
    const { state } = this;
    this.enter(null, null);
    state.groupAlpha *= state.fillAlpha;
    state.isGroupBlended ||= state.isBlended || state.isMasked;
    if (smask) state.clip = [0, 0, -1, -1];
  }

  private enterAnnotation([id, box, transform, matrix]: [string, Box, Matrix, Matrix]): void {
    [this.state, this.annotation] = [{ ...this.initial }, id];
    this.enter(null, box);
    this.state.ctm = multiply(multiply(this.state.ctm, transform), matrix);
  }

  run(operator: number, args: unknown[]): void {
    const { state } = this;
    const [first, second] = args as [number, number];
    switch (operator) {
      case OPS.save:
      case OPS.paintFormXObjectBegin:
        this.enter(args[0] as Matrix, args[1] as Box);
        break;
      case OPS.beginGroup:
        this.enterGroup(args[0] as object);
        break;
      case OPS.beginAnnotation:
        this.enterAnnotation(args as never);
        break;
      case OPS.restore:
      case OPS.paintFormXObjectEnd:
      case OPS.endGroup:
        this.state = this.stack.pop() ?? state;
        break;
      case OPS.transform:
        state.ctm = multiply(state.ctm, args as Matrix);
        break;
      case OPS.beginText:
      case OPS.setTextMatrix:
        this.lineMatrix = operator === OPS.beginText ? IDENTITY : (args[0] as Matrix);
        this.textMatrix = this.lineMatrix;
        break;
      case OPS.setLeadingMoveText:
      case OPS.moveText:
        if (operator !== OPS.moveText) state.leading = -second;
        this.moveText(first, second);
        break;
      case OPS.nextLine:
        this.moveText(0, -state.leading);
        break;
      case OPS.setFont:
        this.setFont(args as [string, number]);
        break;
      case OPS.showText:
        this.showText(args[0] as Shown[]);
        break;
      case OPS.clip:
      case OPS.eoClip:
        this.willClip = true;
        break;
      case OPS.constructPath:
        this.drawPath(first, (args[1] as ArrayLike<number>[])[0]);
        break;
      case OPS.shadingFill:
        this.marks.fills.push({ ...this.fillOf(state.clip, null), isOpaque: false });
        break;
      case OPS.setGState:
        for (const parameter of args[0] as [string, unknown][]) this.setParameter(parameter);
        break;
      case OPS.beginMarkedContent:
      case OPS.beginMarkedContentProps:
        this.layers.push(args[0] !== "OC" || this.isLayerOn(args[1]));
        break;
      case OPS.endMarkedContent:
        this.layers.pop();
        break;
      case OPS.paintImageXObject:
        this.drawPicture({ width: second, height: args[2] as number }, false, args[0] as string);
        break;
      case OPS.paintImageMaskXObject:
      case OPS.paintInlineImageXObject:
        this.drawPicture(args[0] as Pixels, operator === OPS.paintImageMaskXObject);
        break;
      case OPS.paintSolidColorImageMask:
        this.drawPicture({ width: 1, height: 1 }, true);
        break;
      default:
        if (SETTINGS[operator]) Object.assign(state, SETTINGS[operator](first as never));
    }
  }
}
