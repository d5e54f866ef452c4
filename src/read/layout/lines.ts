import type { Anchor, Box, Text } from "../../../base/document.ts";
import { flatMapped } from "../../../base/mapped.ts";
import { medianOf } from "../../../base/median.ts";
import { pattern } from "../../../base/pattern.ts";
import { isUnsure } from "../../../base/scanned.ts";
import type { Glyph, Page } from "./page.ts";

/** Words with no wide gap between them. */
export interface Segment extends Text {
  left: number;
  right: number;
  /** The spaces in it that are wider than a word's, by their offsets. */
  gaps?: { at: number; left: number; right: number }[];
}

export interface Line {
  segments: Segment[];
  left: number;
  right: number;
  baseline: number;
  size: number;
  isBold: boolean;
}

interface Word extends Omit<Glyph, "baseline"> {
  /** Whether the file has a space before it, and not only a gap. */
  isSpaced: boolean;
}

/** Shares of the font's size. */
const [SAME_LINE, WORD_GAP, COLUMN_GAP, FIGURE_GAP] = [0.45, 0.14, 1, 0.4];
const ACCENTS: Record<string, string> = {
  ˇ: "\u030c",
  "´": "\u0301",
  "¨": "\u0308",
  ˆ: "\u0302",
  "\u030c": "\u030c",
  "\u0301": "\u0301",
  "\u0308": "\u0308",
  "\u0302": "\u0302",
};

const isAccent = (text: string): boolean => text.charCodeAt(0) > 0x7f && text in ACCENTS;

function rowsOf(glyphs: Glyph[]): Glyph[][] {
  const rows: { glyphs: Glyph[]; baseline: number; size: number }[] = [];
  for (const glyph of glyphs.toSorted((a, b) => a.baseline - b.baseline)) {
    const row = rows.at(-1);
    const isSmaller = row !== undefined && Math.min(row.size, glyph.size) < 0.85 * Math.max(row.size, glyph.size);
    if (
      row &&
      glyph.baseline - row.baseline <= (isSmaller ? SAME_LINE + 0.1 : SAME_LINE - 0.1) * Math.max(row.size, glyph.size)
    ) {
      row.glyphs.push(glyph);
      if (glyph.size > row.size * 1.1 || isAccent(row.glyphs[0]?.text ?? ""))
        [row.baseline, row.size] = [glyph.baseline, glyph.size];
    } else rows.push({ glyphs: [glyph], baseline: glyph.baseline, size: glyph.size });
  }
  return rows.map((row) => row.glyphs.sort((a, b) => a.left - b.left));
}

/** Drops the second print of a letter that fakes bold, and puts each loose accent on the letter under it. */
function lettersOf(row: Glyph[]): Glyph[] {
  const letters: Glyph[] = [];
  const accents: Glyph[] = [];
  const isTwin = (glyph: Glyph, other: Glyph | undefined): boolean =>
    other?.text === glyph.text && glyph.left - other.left < Math.min(0.12 * glyph.size, (other.right - other.left) / 2);
  let last: Glyph | undefined;
  let beforeLast: Glyph | undefined;
  for (const glyph of row) {
    if (isAccent(glyph.text)) accents.push(glyph);
    else if (!isTwin(glyph, last) && !isTwin(glyph, beforeLast)) {
      letters.push(glyph);
      beforeLast = last;
      last = glyph;
    }
  }
  for (const { text, left, right } of accents) {
    const distance = (letter: Glyph): number =>
      /^\p{L}$/u.test(letter.text) ? Math.abs(letter.left + letter.right - left - right) : Number.POSITIVE_INFINITY;
    const base = letters.reduce<Glyph | undefined>(
      (best, letter) => (distance(letter) < (best ? distance(best) : 2 * letter.size) ? letter : best),
      undefined,
    );
    if (base) base.text = (base.text.replace("ı", "i") + ACCENTS[text]).normalize("NFC");
  }
  return letters;
}

function wordsOf(letters: Glyph[], baseline: number, size: number): Word[] {
  const words: Word[] = [];
  let [isSpaced, wasRaised] = [false, false];
  let word: Word | undefined;
  letters.forEach((letter, index) => {
    const next = index + 1 < letters.length ? letters[index + 1] : undefined;
    // A space that lies under the next letter is a leftover of another run.
    if (letter.text === " ") isSpaced ||= !next || !word || next.left - word.right > 0.05 * size;
    if (letter.text === " ") return;
    const isRaised =
      letter.size < 0.85 * size && baseline - letter.baseline > 0.2 * size && letter.confidence === undefined;
    const opensMark = isRaised && !wasRaised && letter.text !== "*";
    if (
      word &&
      !isSpaced &&
      !opensMark &&
      letter.confidence === undefined &&
      letter.left - word.right < WORD_GAP * size
    ) {
      word.text += letter.text;
      word.right = Math.max(word.right, letter.right);
    } else {
      const { text, left, right, isBold, confidence, otherReadings } = letter;
      word = { text: opensMark ? `^${text}` : text, left, right, size, isBold, confidence, otherReadings, isSpaced };
      words.push(word);
    }
    isSpaced = false;
    wasRaised = isRaised;
  });
  return words;
}

const LEADER = pattern(/(?:[.·]{4,}|…{2,}|[-_=]{6,})[.…]*$/, { finds: ["Tarifa......"], skips: ["atď..."] });
const MAY_LEAD = pattern(/[.·…_=-]{2}/, { finds: ["Tarifa......"], skips: ["atď."] });
const WHOLE_FIGURE = pattern(/^[-−$(]*\d{1,3}(?:,\d{3})*[.,]\d+[%)]*$/, {
  finds: ["12,345", "0.51"],
  skips: ["3.2.8", "1,5,"],
});

/** Dots that lead the eye to a figure are a gap, and so is a rule typed in dashes. */
function withoutLeaders(words: Word[]): Word[] {
  if (!words.some(({ text }) => text === "." || (text.length > 1 && MAY_LEAD.test(text)))) return words;
  const isDot = (at: number): boolean => words[at]?.text === ".";
  return flatMapped(words, (word, at) => {
    if (isDot(at) && (isDot(at - 1) || isDot(at + 1))) return [];
    const length = word.text.length < 2 ? -1 : word.text.search(LEADER);
    if (length < 0) return word;
    // A dot is half as wide as a letter.
    const right = word.left + ((word.right - word.left) * 2 * length) / (word.text.length + length);
    return length === 0 ? [] : { ...word, text: word.text.slice(0, length), right };
  });
}

function segmentsOf(words: Word[], baseline: number, page: Page): Segment[] {
  const gaps = words.slice(1).map(({ left }, index) => left - (words[index]?.right ?? 0));
  // Justified text stretches all its spaces alike.
  const usual =
    gaps.length >= 3 && words.filter(({ text }) => /^\p{L}{2}/u.test(text)).length * 2 > words.length
      ? (medianOf(gaps) ?? 0)
      : 0;
  const segments: Segment[] = [];
  let anchor: (Anchor & { box: Box }) | undefined;
  const anchors: (Anchor & { box: Box })[] = [];
  words.forEach(({ text, left, right, size, confidence, otherReadings, isSpaced }, index) => {
    const gap = index > 0 ? (gaps[index - 1] as number) : Number.POSITIVE_INFINITY;
    const previous = index > 0 ? (words[index - 1] as Word).text : "";
    const partsCells =
      !isSpaced &&
      confidence === undefined &&
      (page.printsSpaces
        ? gap > FIGURE_GAP * size
        : /\d$/.test(previous) && /^\d/.test(text) && gap > Math.max(FIGURE_GAP * size, 1.5 * usual));
    let segment = segments.at(-1);
    const areFigures = WHOLE_FIGURE.test(text) && WHOLE_FIGURE.test(previous);
    if (
      !segment ||
      (previous !== "$" &&
        (partsCells || areFigures || gap > Math.max(COLUMN_GAP * size, usual < 1.5 * size ? 1.8 * usual : 0)))
    ) {
      segment = { text: "", anchors: [], left, right };
      segments.push(segment);
    } else {
      if (gap > FIGURE_GAP * size)
        segment.gaps = [...(segment.gaps ?? []), { at: segment.text.length, left: left - gap, right: left }];
      segment.text += " ";
    }
    // Each figure has a box of its own, and so has each word that OCR doubts; other words share one.
    if (!anchor || segment.text === "" || /\d/.test(text + previous) || isUnsure(anchor) || isUnsure({ confidence })) {
      anchor = {
        at: segment.text.length,
        page: page.number,
        box: [left, baseline - 0.85 * size, right, baseline + 0.25 * size],
      };
      if (confidence !== undefined) anchor.confidence = confidence;
      if (otherReadings?.length) anchor.otherReadings = otherReadings;
      segment.anchors.push(anchor);
      anchors.push(anchor);
    }
    anchor.box[2] = right;
    segment.text += text;
    segment.right = right;
  });
  for (const each of anchors) each.box = page.displayed(each.box).map((point) => Math.round(point * 10) / 10) as Box;
  return segments;
}

/** Gathers glyphs into lines, from the top down. */
export function linesOf(glyphs: Glyph[], page: Page): Line[] {
  return rowsOf(glyphs).flatMap((row) => {
    const letters = lettersOf(row);
    const inked = letters.filter(({ text }) => text !== " ");
    const largest = inked.reduce((most, { size }) => Math.max(most, size), 0);
    const main = inked.filter(({ size }) => size >= 0.85 * largest);
    const { size = 0, baseline = 0 } = main[main.length >> 1] ?? {};
    const segments = segmentsOf(withoutLeaders(wordsOf(letters, baseline, size)), baseline, page);
    const [first, last] = [segments[0], segments.at(-1)];
    return first && last
      ? { segments, left: first.left, right: last.right, baseline, size, isBold: inked.every(({ isBold }) => isBold) }
      : [];
  });
}
