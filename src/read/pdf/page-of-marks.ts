import type { Box } from "../../../base/document.ts";
import { looksAlike, PAPER } from "../colours.ts";
import type { Glyph, Page, Rule } from "../layout/page.ts";
import { SYMBOLS } from "../symbols.ts";
import type { Mark, Marks } from "./marks.ts";
import { apply, applyToBox, invert, type Matrix, uprighting } from "./matrix.ts";

/** Text across the page's direction, such as a narrow header's, becomes one glyph for each line of it. */
function turnedLines(marks: Mark[], upright: Matrix): Glyph[] {
  const runs: Mark[][] = [];
  for (const mark of marks) {
    const last = runs.at(-1)?.at(-1);
    if (last && Math.hypot(mark.x - last.x, mark.y - last.y) < last.width + mark.size) runs.at(-1)?.push(mark);
    else runs.push([mark]);
  }
  return runs.map((run, index) => {
    const { x, y, size, isBold } = run[run.length >> 1] as Mark;
    const [left, baseline] = apply(upright, x, y);
    return {
      text: `${run.map(({ text }) => text).join("")} `,
      left: left - 0.1,
      right: left + 0.1,
      baseline: baseline + (index % 4) * 0.01,
      size,
      isBold,
    };
  });
}

function ruleOf([left, top, right, bottom]: Box): Rule {
  const isLevel = right - left >= bottom - top;
  return isLevel
    ? { isLevel, at: (top + bottom) / 2, from: left, to: right }
    : { isLevel, at: (left + right) / 2, from: top, to: bottom };
}

/** The page, turned so that most of its text is level. Slanted text is a watermark or a stamp, and is left out. */
export function pageOfMarks(
  { glyphs: marks, strokes, fills, drawings }: Marks,
  number: number,
  width: number,
  height: number,
): Page {
  const counts = [0, 0, 0, 0];
  for (const { quarters } of marks) if (quarters >= 0) counts[quarters] = (counts[quarters] ?? 0) + 1;
  const main = counts.indexOf(Math.max(...counts));
  const upright = uprighting(main, width, height);
  const back = invert(upright);
  const glyphs: Glyph[] = [];
  for (const { text, x, y, width: advance, size, quarters, isBold } of marks) {
    if (quarters !== main) continue;
    const turnedTo = main === 0 ? null : apply(upright, x, y);
    const left = turnedTo ? turnedTo[0] : x;
    const baseline = turnedTo ? turnedTo[1] : y;
    glyphs.push({ text: SYMBOLS[text] ?? text, left, right: left + advance, baseline, size, isBold });
  }
  const turned = turnedLines(
    marks.filter(({ quarters }) => quarters >= 0 && quarters !== main),
    upright,
  );
  return {
    number,
    height: main % 2 === 0 ? height : width,
    // The number of a page that is turned within its sheet.
    glyphs: glyphs.concat(turned.filter(({ text }) => main === 0 || !/^[-– \d]+$/.test(text))),
    printsSpaces: glyphs.filter(({ text }) => text === " ").length > glyphs.length * 0.07,
    rules: strokes.map((box) => ruleOf(applyToBox(upright, box))),
    shades: fills.flatMap(({ box, colour, figures }) =>
      figures || looksAlike(colour, PAPER) ? [] : [applyToBox(upright, box)],
    ),
    drawings: drawings.map((box) => applyToBox(upright, box)),
    displayed: (box) => (main === 0 ? box : applyToBox(back, box)),
  };
}

const LEAST_LETTERS = 150;
const LATIN_CODES = 0x180;

/** Whether a font's map from glyphs to letters is missing or wrong, so that the text is not what the page shows. */
export function isGarbled({ glyphs }: Marks): boolean {
  // Nearly every glyph is one Latin letter, which is counted by its code: a map would cost as much as finding the lines.
  const [latin, others] = [new Uint32Array(LATIN_CODES), new Map<string, number>()];
  for (const { text } of glyphs) {
    const code = text.length === 1 ? text.charCodeAt(0) : LATIN_CODES;
    if (code < LATIN_CODES) (latin[code] as number) += 1;
    else others.set(text, (others.get(text) ?? 0) + 1);
  }
  const tally = [...others];
  latin.forEach((times, code) => void (times > 0 && tally.push([String.fromCharCode(code), times])));
  const count = (pattern: RegExp): number =>
    tally.reduce((total, [text, times]) => total + times * ((text || "\ufffd").match(pattern)?.length ?? 0), 0);
  const [inked, letters] = [count(/\S/g), count(/\p{L}/gu)];
  if (count(/[\ue000-\uefff\uf100-\uf8ff\ufffd]|[^\P{Cc}\s]/gu) > Math.max(2, inked * 0.005)) return true;
  const vowels = count(/[aeiouyáéíóúýäôěů]/giu);
  const isPunctuation = inked > LEAST_LETTERS && count(/[!#$&'@\\^`{}~;<>?]/g) > inked * 0.1;
  return isPunctuation || (letters > LEAST_LETTERS && vowels < letters * 0.22);
}
