import { type Box, unionOf } from "../../../base/document.ts";
import type { Word } from "./recognise.ts";

// Tesseract skips a short word now and then, such as a part's numeral or the `15` of `15 kV`, and says nothing.

/** Stands for ink that no model has read yet. */
export const UNREAD = "\ufffd";

/** All in sizes of the type. */
const [LOWEST_LETTER, HIGHEST_LETTER] = [0.38, 1.1];
const [LETTER_GAP, WORD_GAP, OFF_BASELINE, FARTHEST] = [0.2, 0.45, 0.25, 3];

function runsOf(letters: Box[], size: number): Box[][] {
  const runs: Box[][] = [];
  for (const letter of letters.toSorted((a, b) => a[0] - b[0])) {
    const run = runs.at(-1);
    if (run && letter[0] - Math.max(...run.map((box) => box[2])) < LETTER_GAP * size) run.push(letter);
    else runs.push([letter]);
  }
  return runs;
}

function skippedIn(line: Word[], marks: Box[]): Word[] {
  const [first] = line;
  if (!first) return [];
  const { size, baseline } = first;
  const letters = marks.filter(
    ([, top, , bottom]) =>
      bottom - top > LOWEST_LETTER * size &&
      bottom - top < HIGHEST_LETTER * size &&
      Math.abs(bottom - baseline) < OFF_BASELINE * size,
  );
  return runsOf(letters, size).flatMap((run) => {
    const box = run.reduce(unionOf);
    const gap = Math.min(...line.map(({ left, right }) => Math.max(left - box[2], box[0] - right)));
    // What is far from the line is a stamp or a note in the margin, and a lone hairline is left of a rule.
    const isWord = gap > 0.1 * size && gap < FARTHEST * size && box[2] - box[0] > 0.2 * size;
    return isWord ? { ...first, text: UNREAD, left: box[0], right: box[2], box, confidence: 0 } : [];
  });
}

/** A word's box may only have fallen short of its last letters, so ink close to a word is read anew with it. */
function withInk(line: Word[], ink: Word): Word[] {
  const gapTo = ({ left, right }: Word): number => Math.max(left - ink.right, ink.left - right);
  const [nearest] = line.toSorted((a, b) => gapTo(a) - gapTo(b));
  const own = nearest && gapTo(nearest) < WORD_GAP * ink.size ? nearest : ink;
  const box = unionOf(own.box, ink.box);
  return [...line.filter((word) => word !== own), { ...ink, box, left: box[0], right: box[2] }].sort(
    (a, b) => a.left - b.left,
  );
}

/** The words, with `UNREAD` for each run of letters on their lines that none of them covers. */
export function withSkippedInk(words: Word[], marks: Box[]): Word[] {
  return [...new Set(words.map(({ baseline }) => baseline))].flatMap((baseline) => {
    const line = words.filter((word) => word.baseline === baseline);
    // A crooked line is read as two, and each covers its own part.
    const beside = words.filter(
      (word) => word.baseline !== baseline && Math.abs(word.baseline - baseline) < word.size / 2,
    );
    return skippedIn([...line, ...beside], marks).reduce(withInk, line);
  });
}
