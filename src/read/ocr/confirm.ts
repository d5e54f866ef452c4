import type { Worker } from "tesseract.js";
import type { Box } from "../../../base/document.ts";
import { type Bitmap, crop, marksIn, widened } from "./bitmap.ts";
import { type Engines, mendCode, recognise, type Word } from "./recognise.ts";

/** A page read with less confidence than this is upside down, or not legible. */
export const LEGIBLE = 55;
export const SURE = 90;

export const grown = ([left, top, right, bottom]: Box, by: number): Box => [
  left - by,
  top - by,
  right + by,
  bottom + by,
];

const digitsIn = (text: string): string => text.replace(/\D/g, "");

async function readAlone(engine: Worker, cut: Bitmap): Promise<{ text: string; confidence: number }> {
  const words = await recognise(engine, cut, [0, 0, cut.width, cut.height]);
  return {
    text: words.map(({ text }) => text).join(""),
    confidence: Math.min(100, ...words.map(({ confidence }) => confidence)),
  };
}

/** A bare figure, with the letters and strokes that the model takes digits for. */
const FIGURE = /^(?=.*\d)(?:[\dTOlIsSbA]{2,}|[\dTOlIsSbA]+[,.][\dTOlIsSbA/$\]]+)$/;
const DECIMAL = /^\d+,\d+$/;
/** The older engine's scale is lower: it is seldom wrong from here on. */
const [SURE_OF_SHAPES, CERTAIN_OF_SHAPES] = [75, 85];

/** Whether the figure can be trusted. Its text is mended where the other readings outweigh the first. */
async function settleFigure({ words, digits }: Engines, cut: Bitmap, word: Word): Promise<boolean> {
  const second = await readAlone(digits, cut);
  const isWellFormed = /^\d+(?:[,.]\d+)?$/.test(word.text);
  if (isWellFormed && digitsIn(second.text) === digitsIn(word.text)) {
    if (/[,.]/.test(word.text)) return true;
    // The model can miss a comma, which still shows as a mark of its own.
    if (DECIMAL.test(second.text)) word.text = second.text;
    return marksIn(cut, [0, 0, cut.width, cut.height]) <= word.text.length;
  }
  const third = await readAlone(words, widened(cut));
  const isSecondSure = second.confidence >= SURE_OF_SHAPES;
  const isUpheld = second.confidence < CERTAIN_OF_SHAPES && digitsIn(third.text) === digitsIn(word.text);
  if (isWellFormed && word.confidence >= SURE && (!isSecondSure || isUpheld)) return true;
  // The box of a range's first number can cover the whole range.
  if (third.text.startsWith(`${word.text}-`) && digitsIn(third.text) === digitsIn(second.text)) return true;
  if (!isSecondSure || !DECIMAL.test(second.text)) return false;
  word.text = second.text;
  return digitsIn(third.text) === digitsIn(second.text);
}

/**
 * The model can be sure of a wrong digit: it reads `6,27` as `6,217`, and a bold `8` as `5`. So each figure is read
 * again by the older engine, a third reading decides where the two differ, and what stays open is left in doubt.
 */
export async function confirm(engines: Engines, bitmap: Bitmap, word: Word): Promise<void> {
  await mendCode(engines.words, bitmap, word);
  const [isFigure, holdsFigure] = [FIGURE.test(word.text), /\d,\d/.test(word.text)];
  if (!isFigure && !holdsFigure && word.confidence >= (/\d/.test(word.text) ? SURE : LEGIBLE)) return;
  const cut = crop(bitmap, grown(word.box, 3), 0);
  if (isFigure) word.confidence = (await settleFigure(engines, cut, word)) ? SURE : LEGIBLE;
  else if (holdsFigure) {
    // The older engine takes a bracket or a unit beside the figure for more digits.
    const [figure = ""] = /[\d,]*\d/.exec(word.text) ?? [];
    const isSeen = digitsIn((await readAlone(engines.digits, cut)).text).includes(digitsIn(figure));
    word.confidence = isSeen && !/\d[$\]]/.test(word.text) ? SURE : Math.min(word.confidence, LEGIBLE);
  } else if (word.confidence < LEGIBLE && !/\d{3}|[x/-]/.test(word.text)) {
    // A figure of which nothing was made out must not pass for a word.
    const second = await readAlone(engines.digits, cut);
    if (second.confidence >= SURE_OF_SHAPES && DECIMAL.test(second.text)) word.text = second.text;
  } else {
    const again = await readAlone(engines.words, cut);
    word.confidence =
      digitsIn(again.text) === digitsIn(word.text) && Math.max(word.confidence, again.confidence) >= LEGIBLE
        ? SURE
        : LEGIBLE;
  }
}
