import type { Box } from "../../../base/document.ts";
import { pattern } from "../../../base/pattern.ts";
import { type Bitmap, crop, marksIn, widened } from "./bitmap.ts";
import { blobsOf, eraseBlob, heightOf, widthOf } from "./blobs.ts";
import { type Engines, mendCode, readAlone, readWith, type Word } from "./recognise.ts";

/** A page read with less confidence than this is upside down, or not legible. */
export const LEGIBLE = 55;
export const SURE = 90;

export const grown = ([left, top, right, bottom]: Box, by: number): Box => [
  left - by,
  top - by,
  right + by,
  bottom + by,
];

function withoutFirstMark(cut: Bitmap): Bitmap {
  const [first] = blobsOf(cut).sort((a, b) => a.box[0] - b.box[0]);
  const bare = { ...cut, pixels: cut.pixels.slice() };
  if (first && widthOf(first) < heightOf(first) / 2) eraseBlob(bare, first);
  return bare;
}

function isEqualsSign(cut: Bitmap): boolean {
  const bars = blobsOf(cut).filter((blob) => widthOf(blob) > 3 * heightOf(blob));
  return bars.length === 2 && Math.abs((bars[0]?.box[0] ?? 0) - (bars[1]?.box[0] ?? 0)) < 4;
}

const digitsIn = (text: string): string => text.replace(/\D/g, "");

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
  word.otherReadings = [word.text, second.text, third.text, word.hint ?? ""].filter((text) => DECIMAL.test(text));
  // A scanner's text is one more reading: it can uphold what is seen, and never replace it.
  if (isWellFormed && word.hint === word.text && third.text === word.text) return true;
  const isSecondSure = second.confidence >= SURE_OF_SHAPES;
  const isUpheld = second.confidence < CERTAIN_OF_SHAPES && digitsIn(third.text) === digitsIn(word.text);
  if (isWellFormed && word.confidence >= SURE && (!isSecondSure || isUpheld)) return true;
  // The box of a range's first number can cover the whole range.
  if (third.text.startsWith(`${word.text}-`) && digitsIn(third.text) === digitsIn(second.text)) return true;
  if (!isSecondSure || !DECIMAL.test(second.text)) return false;
  word.text = second.text;
  return digitsIn(third.text) === digitsIn(second.text);
}

const BREAKER = pattern(/^([ZI]?[13ZIl][xXK×]{1,2}[\dSOIlGZB]{2,4}[AÁ])([.,:;)]?)$/, {
  finds: ["3x5S0A", "Z3x10A"],
  skips: ["3x"],
});

/** `3x50A` is read again with no letters allowed but its own, and by the older engine. Two of the three must agree. */
async function settleBreaker({ words, digits }: Engines, cut: Bitmap, word: Word): Promise<void> {
  const [, printed = "", ending = ""] = BREAKER.exec(word.text) ?? [];
  const isWellFormed = (text: string): boolean => /^[13]x[1-9]\d{1,3}A/.test(text);
  const again = (await readWith(words, `0123456789xA${ending}`, cut)).text;
  const plain = printed
    .replace(/^[ZI](?=3)/, "")
    .replace(/[xXK×]+/, "x")
    .replace(/5S|S5?/, "5")
    .replace(/0O|O0?/g, "0");
  const amperes = (text: string): string => /x(\d+)/.exec(text)?.[1] ?? "";
  const best = [again, plain].find(isWellFormed);
  const isAgreed =
    best !== undefined &&
    (again.startsWith(plain) ||
      digitsIn((await readAlone(digits, cut)).text)
        .slice(1)
        .includes(amperes(best)));
  if (best) word.text = best.replace(/A.*/, `A${ending}`);
  word.confidence = isAgreed ? SURE : LEGIBLE;
}

/** In a column of figures, what is not one is read again as digits. */
export async function expectFigure(engines: Engines, bitmap: Bitmap, word: Word): Promise<void> {
  const { text, confidence } = await readWith(engines.words, "0123456789,", crop(bitmap, grown(word.box, 3), 0));
  if (DECIMAL.test(text) && text.length >= word.text.length - 1)
    Object.assign(word, { text, confidence: Math.min(confidence, SURE - 1) });
}

/**
 * The model can be sure of a wrong digit: it reads `6,27` as `6,217`, and a bold `8` as `5`. So each figure is read
 * again by the older engine, a third reading decides where the two differ, and what stays open is left in doubt.
 */
export async function confirm(engines: Engines, bitmap: Bitmap, word: Word): Promise<void> {
  // The model has no equals sign.
  if (/^[-:>z]$/.test(word.text) && isEqualsSign(crop(bitmap, grown(word.box, 3), 0)))
    Object.assign(word, { text: "=", confidence: SURE });
  await mendCode(engines.words, bitmap, word);
  if (BREAKER.test(word.text) && (word.confidence < SURE || !/^[13]x\d+A/.test(word.text)))
    return settleBreaker(engines, crop(bitmap, grown(word.box, 3), 0), word);
  const [isFigure, holdsFigure] = [FIGURE.test(word.text), /\d,\d/.test(word.text)];
  if (!isFigure && !holdsFigure && word.confidence >= (/\d/.test(word.text) ? SURE : LEGIBLE)) return;
  const cut = crop(bitmap, grown(word.box, 3), 0);
  if (isFigure) {
    word.confidence = (await settleFigure(engines, cut, word)) ? SURE : LEGIBLE;
    word.otherReadings &&= [...new Set(word.otherReadings)].filter((text) => text !== word.text);
  } else if (holdsFigure) {
    // The older engine takes a bracket or a unit beside the figure for more digits.
    const [figure = ""] = /[\d,]*\d/.exec(word.text) ?? [];
    const opensBracket = /^[([„]\d/.test(word.text);
    const bare = opensBracket ? withoutFirstMark(cut) : cut;
    const isSeen = digitsIn((await readAlone(engines.digits, bare)).text).includes(digitsIn(figure));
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
