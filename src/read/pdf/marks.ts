import { OPS, type PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { Box } from "../../../base/document.ts";
import { apply, applyToBox, IDENTITY, type Matrix, multiply } from "./matrix.ts";

/** A glyph where the displayed page has it. `quarters` is its direction, clockwise; -1 where it is slanted. */
export interface Mark {
  text: string;
  x: number;
  y: number;
  width: number;
  size: number;
  quarters: number;
  isBold: boolean;
}

export interface Marks {
  glyphs: Mark[];
  /** Thin strokes and thin filled rectangles. */
  strokes: Box[];
  pictures: Box[];
  /** How many filled shapes have curves, as letters drawn without a font do. */
  outlines: number;
}

interface State {
  ctm: Matrix;
  font: { scale: number; isBold: boolean };
  size: number;
  charSpacing: number;
  wordSpacing: number;
  stretch: number;
  leading: number;
  rise: number;
  isHidden: boolean;
  fillShows: boolean;
  strokeShows: boolean;
  fillAlpha: number;
  strokeAlpha: number;
}

type Shown = number | { unicode: string; width: number; isSpace: boolean };

const THICKEST_RULE = 3.2;
const STROKES = [
  OPS.stroke,
  OPS.closeStroke,
  OPS.fillStroke,
  OPS.eoFillStroke,
  OPS.closeFillStroke,
  OPS.closeEOFillStroke,
];
const FILLS = [OPS.fill, OPS.eoFill];
/** The operands that follow each of pdf.js's path commands: move, line, two curves, close. */
const PATH_OPERANDS = [2, 2, 6, 4, 0];

const showsOnPaper = (colour: unknown): boolean =>
  typeof colour !== "string" || !/^#(?:f.){3}$|^transparent$/i.test(colour);

/** Follows a page's operators. pdf.js's own text layer joins neighbours and loses each glyph's place. */
class Painter {
  readonly marks: Marks = { glyphs: [], strokes: [], pictures: [], outlines: 0 };
  private state: State;
  private readonly stack: State[] = [];
  private textMatrix = IDENTITY;
  private lineMatrix = IDENTITY;
  private readonly page: PDFPageProxy;

  constructor(page: PDFPageProxy) {
    this.page = page;
    const ctm = page.getViewport({ scale: 1 }).transform as Matrix;
    const text = {
      font: { scale: 0.001, isBold: false },
      size: 0,
      charSpacing: 0,
      wordSpacing: 0,
      stretch: 1,
      leading: 0,
      rise: 0,
      isHidden: false,
    };
    this.state = { ctm, ...text, fillShows: true, strokeShows: true, fillAlpha: 1, strokeAlpha: 1 };
  }

  private setFont([name, size]: [string, number]): void {
    const font = this.page.commonObjs.has(name)
      ? (this.page.commonObjs.get(name) as { name?: string; fontMatrix?: number[] })
      : {};
    this.state.font = { scale: font.fontMatrix?.[0] ?? 0.001, isBold: /bold|black/i.test(font.name ?? "") };
    this.state.size = size;
  }

  private moveText(x: number, y: number): void {
    this.lineMatrix = multiply(this.lineMatrix, [1, 0, 0, 1, x, y]);
    this.textMatrix = this.lineMatrix;
  }

  private showText(shown: Shown[]): void {
    const { ctm, font, size: fontSize, charSpacing, wordSpacing, stretch, rise, isHidden, fillAlpha } = this.state;
    const [a, b, c, d, e, f] = multiply(ctm, this.textMatrix);
    const [along, size] = [Math.hypot(a, b), Math.hypot(c, d) * Math.abs(fontSize)];
    const turn = (Math.atan2(b, a) / Math.PI) * 2;
    const quarters = Math.abs(turn - Math.round(turn)) < 0.06 ? (Math.round(turn) + 4) % 4 : -1;
    let advance = 0;
    for (const glyph of shown) {
      if (typeof glyph === "number") advance -= glyph * 0.001 * fontSize * stretch;
      else {
        const width = glyph.width * font.scale * fontSize;
        // Spacing that spreads a word's letters is part of them; Word also uses it to jump to the next cell.
        const spread = Math.abs(charSpacing) < 0.4 * fontSize ? charSpacing : 0;
        const [x, y] = [e + a * advance + c * rise, f + b * advance + d * rise];
        if (!isHidden && fillAlpha > 0 && size > 0)
          this.marks.glyphs.push({
            text: glyph.unicode,
            x,
            y,
            width: (width + spread) * stretch * along,
            size,
            quarters,
            isBold: font.isBold,
          });
        advance += (width + charSpacing + (glyph.isSpace ? wordSpacing : 0)) * stretch;
      }
    }
    this.textMatrix = multiply(this.textMatrix, [1, 0, 0, 1, advance, 0]);
  }

  private drawPath(paint: number, path: ArrayLike<number> | null | undefined): void {
    const { ctm, fillShows, strokeShows, fillAlpha, strokeAlpha } = this.state;
    const isStroked = STROKES.includes(paint) && strokeShows && strokeAlpha > 0.1;
    if (!path || !(isStroked || (FILLS.includes(paint) && fillShows && fillAlpha > 0.1))) return;
    const figures: [number, number][][] = [];
    let isCurved = false;
    for (let index = 0; index < path.length; index += 1 + (PATH_OPERANDS[path[index] ?? 0] ?? 0)) {
      const [command = 0, points] = [path[index], figures.at(-1)];
      const end = index + (PATH_OPERANDS[command] ?? 0);
      const point = command === 4 ? points?.[0] : apply(ctm, path[end - 1] ?? 0, path[end] ?? 0);
      isCurved ||= command === 2 || command === 3;
      if (point && (command === 1 || command === 4)) points?.push(point);
      else if (point) figures.push([point]);
    }
    if (isCurved && !isStroked) this.marks.outlines += 1;
    const boxOf = (points: [number, number][]): Box =>
      points.reduce<Box>(
        ([l, t, r, b], [x, y]) => [Math.min(l, x), Math.min(t, y), Math.max(r, x), Math.max(b, y)],
        [1e9, 1e9, -1e9, -1e9],
      );
    for (const points of isCurved && !isStroked ? [] : figures) {
      for (const box of isStroked
        ? points.slice(1).map((point, index) => boxOf([point, points[index] ?? point]))
        : [boxOf(points)]) {
        if (Math.min(box[2] - box[0], box[3] - box[1]) <= THICKEST_RULE) this.marks.strokes.push(box);
      }
    }
  }

  private setParameter([name, value]: [string, unknown]): void {
    if (name === "ca") this.state.fillAlpha = Number(value);
    if (name === "CA") this.state.strokeAlpha = Number(value);
    if (name === "Font") this.setFont(value as [string, number]);
  }

  run(operator: number, args: unknown[]): void {
    const { state } = this;
    const [first, second] = args as [number, number];
    switch (operator) {
      case OPS.save:
      case OPS.paintFormXObjectBegin:
        this.stack.push({ ...state });
        if (operator !== OPS.save && args[0]) state.ctm = multiply(state.ctm, args[0] as Matrix);
        break;
      case OPS.restore:
      case OPS.paintFormXObjectEnd:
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
      case OPS.constructPath:
        this.drawPath(first, (args[1] as ArrayLike<number>[])[0]);
        break;
      case OPS.setGState:
        for (const parameter of args[0] as [string, unknown][]) this.setParameter(parameter);
        break;
      case OPS.paintImageXObject:
      case OPS.paintImageMaskXObject:
      case OPS.paintInlineImageXObject:
        this.marks.pictures.push(applyToBox(state.ctm, [0, 0, 1, 1]));
        break;
      default:
        if (SETTINGS[operator]) Object.assign(state, SETTINGS[operator](first));
    }
  }
}

const SETTINGS: Record<number, (value: number) => Partial<State>> = {
  [OPS.setCharSpacing]: (charSpacing) => ({ charSpacing }),
  [OPS.setWordSpacing]: (wordSpacing) => ({ wordSpacing }),
  [OPS.setHScale]: (percent) => ({ stretch: percent / 100 }),
  [OPS.setLeading]: (leading) => ({ leading }),
  [OPS.setTextRise]: (rise) => ({ rise }),
  [OPS.setTextRenderingMode]: (mode) => ({ isHidden: (mode & 3) === 3 }),
  [OPS.setFillRGBColor]: (colour) => ({ fillShows: showsOnPaper(colour) }),
  [OPS.setStrokeRGBColor]: (colour) => ({ strokeShows: showsOnPaper(colour) }),
};

export async function marksOf(page: PDFPageProxy): Promise<Marks> {
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: 0 });
  const painter = new Painter(page);
  fnArray.forEach((operator, index) => void painter.run(operator, argsArray[index] ?? []));
  return painter.marks;
}
