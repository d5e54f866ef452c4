import { unionOf } from "../../../base/document.ts";
import { pattern } from "../../../base/pattern.ts";
import { type Bitmap, INK } from "./bitmap.ts";
import type { Word } from "./recognise.ts";

// Tesseract sees a space before an asterisk or a slash, and in the middle of a number.

/** In sizes of the type. No space is this narrow. */
const NARROWEST_SPACE = 0.13;
const WIDEST_IN_CODE = 0.45;
const CUT_CODE = pattern(/^(?:C|DD|DMP)(?:[1IlT]{1,2} [01]| 1[01]?)$/, {
  finds: ["DMP1 1", "DMP 10"],
  skips: ["C2 1"],
});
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

/** The gap from which two words are surely apart. A 1 has as much room beside it as a space takes. */
function spaceBetween(before: Word, after: Word): number {
  if (/^\p{L}/u.test(after.text) || /\p{Ll}$/u.test(before.text)) return 0;
  return CUT_CODE.test(`${before.text} ${after.text}`) ? WIDEST_IN_CODE : NARROWEST_SPACE;
}

const united = (first: Word, second: Word, text: string): Word => ({
  ...first,
  text,
  right: Math.max(first.right, second.right),
  box: unionOf(first.box, second.box),
  confidence: Math.min(first.confidence, second.confidence),
});

/** Joins neighbours that have no space between them on the paper, unless both are words of letters. */
export function withSplitWordsJoined(words: Word[], bitmap: Bitmap): Word[] {
  const joined: Word[] = [];
  for (const word of words) {
    const last = joined.at(-1);
    const isSplit =
      last?.baseline === word.baseline && widestGap(bitmap, last, word) < spaceBetween(last, word) * word.size;
    if (last && isSplit) joined[joined.length - 1] = united(last, word, last.text + word.text);
    else joined.push(word);
  }
  return joined;
}

/** A slash leaves a gap, and is read as a bracket. That is none, where the unit goes on to a bracket of its own. */
const CUT_UNIT = pattern(/(?<=€|Eur|EUR|Sk)(?:\/ |[)\]|] (?=(?:[kM](?:W|VA)|A\b|mes)[^\s([]*[)\]]))(?=\S+$)/, {
  finds: ["Eur/ MWh", "(€) MWh)"],
  skips: ["(€) MWh", "(€) kW(max)"],
});

/** Mends the slash within a unit, and joins its halves unless the line ends between them. */
export function withUnitsJoined(words: Word[]): Word[] {
  const joined: Word[] = [];
  for (const word of words) {
    const last = joined.at(-1);
    if (!last || !CUT_UNIT.test(`${last.text} ${word.text}`)) {
      joined.push(word);
      continue;
    }
    const text = `${last.text.slice(0, -1)}/`;
    joined.splice(
      -1,
      1,
      ...(last.baseline === word.baseline ? [united(last, word, text + word.text)] : [{ ...last, text }, word]),
    );
  }
  return joined;
}
