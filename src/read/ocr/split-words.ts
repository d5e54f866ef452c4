import { unionOf } from "../../../base/document.ts";
import { type Bitmap, INK } from "./bitmap.ts";
import type { Word } from "./recognise.ts";

// Tesseract sees a space before an asterisk or a slash, and in the middle of a number.

/** In sizes of the type. No space is this narrow. */
const NARROWEST_SPACE = 0.13;
/** A word's box may end this far from its ink. */
const SLACK = 0.3;

function widestGap({ width, pixels }: Bitmap, before: Word, after: Word): number {
  const [, top, , bottom] = unionOf(before.box, after.box).map(Math.round) as Word["box"];
  const [from, to] = [Math.min(before.right, after.left), Math.max(before.right, after.left)];
  let [widest, gap] = [0, 0];
  for (let x = Math.round(from - SLACK * before.size); x < to + SLACK * before.size; x += 1) {
    let y = top;
    while (y < bottom && (pixels[y * width + x] ?? 255) >= INK) y += 1;
    gap = y < bottom ? 0 : gap + 1;
    widest = Math.max(widest, gap);
  }
  return widest;
}

/** Joins neighbours that have no space between them on the paper, unless both are words of letters. */
export function withSplitWordsJoined(words: Word[], bitmap: Bitmap): Word[] {
  const joined: Word[] = [];
  for (const word of words) {
    const last = joined.at(-1);
    const isSplit =
      last?.baseline === word.baseline &&
      !/^\p{L}/u.test(word.text) &&
      !/\p{Ll}$/u.test(last.text) &&
      widestGap(bitmap, last, word) < NARROWEST_SPACE * word.size;
    if (last && isSplit)
      joined[joined.length - 1] = {
        ...last,
        text: last.text + word.text,
        right: Math.max(last.right, word.right),
        box: unionOf(last.box, word.box),
        confidence: Math.min(last.confidence, word.confidence),
      };
    else joined.push(word);
  }
  return joined;
}
