import type { Box } from "../../../base/document.ts";
import { medianOf } from "../../../base/median.ts";
import type { Rule } from "../layout/page.ts";
import { distinct, framesOfRules, ruledGridsOf } from "../layout/ruled-grid.ts";
import { holds } from "../pdf/paths.ts";
import type { Bitmap } from "./bitmap.ts";
import { type Blob, blobsOf, eraseBlob, heightOf, widthOf } from "./blobs.ts";
import { FAINT } from "./find-rules.ts";
import { lostRulesIn } from "./lost-rules.ts";
import { PIXELS_A_POINT as POINT } from "./scan.ts";

// A fax leaves only dots of a hairline, and in places nothing. All lengths here are in points.

export interface Spot {
  blob: Blob;
  box: Box;
}

/** Between a letter's core and its grey edge, which would join it to its neighbours. */
const LETTER_INK = 200;
const THICKEST_DOT = 1.3;
const [ON_LINE, NEAR] = [1.1, 3.5];
/** So many dots within this length are a rule's, not dashes in cells. */
const [LEAST_DOTS, DOTTED_LENGTH] = [3, 25];

const spanOf = ({ box }: Spot, isLevel: boolean): [number, number] => (isLevel ? [box[0], box[2]] : [box[1], box[3]]);
const placeOf = (spot: Spot, isLevel: boolean): number => (spanOf(spot, !isLevel)[0] + spanOf(spot, !isLevel)[1]) / 2;
const isDot = ({ blob }: Spot, isLevel: boolean): boolean =>
  (isLevel ? heightOf(blob) : widthOf(blob)) <= THICKEST_DOT * POINT;
const isLetter = ({ blob }: Spot): boolean => heightOf(blob) > 2.2 * POINT && widthOf(blob) > THICKEST_DOT * POINT;

/** In points. Beside a 1, a comma stands this far from its digits. */
const COMMA_GAP = 3.2;

/** Commas stand under each other as a rule's dots do, but at the feet of two digits. */
function withoutCommas(spots: Spot[]): Spot[] {
  const letters = spots.filter(({ blob }) => heightOf(blob) > 3.5 * POINT);
  return spots.filter((spot) => {
    if (!isDot(spot, false) || heightOf(spot.blob) > 3.5 * POINT) return true;
    const [left, , right] = spot.box;
    const beside = letters.filter(({ box }) => Math.abs(box[3] - placeOf(spot, true)) < 1.2);
    const isNear = (gap: number): boolean => gap > -0.5 && gap < COMMA_GAP;
    return !(beside.some(({ box }) => isNear(left - box[2])) && beside.some(({ box }) => isNear(box[0] - right)));
  });
}

function boxOfRules(rules: Rule[]): Box {
  const edges = (isLevel: boolean): number[] =>
    rules.flatMap((rule) => (rule.isLevel === isLevel ? [rule.from, rule.to] : rule.at));
  return [Math.min(...edges(true)), Math.min(...edges(false)), Math.max(...edges(true)), Math.max(...edges(false))];
}

/** Where dots stand in a line that few letters cross. */
function dottedLines(spots: Spot[], isLevel: boolean): number[] {
  const dots = spots.filter((spot) => isDot(spot, isLevel));
  const letters = spots.filter(isLetter);
  const found = dots.flatMap((dot) => {
    const at = placeOf(dot, isLevel);
    const inLine = dots.filter((other) => Math.abs(placeOf(other, isLevel) - at) < ON_LINE / 2);
    const near = inLine.filter(
      (other) => Math.abs(placeOf(other, !isLevel) - placeOf(dot, !isLevel)) < DOTTED_LENGTH / 2,
    );
    const [from, to] = [placeOf(dot, !isLevel) - DOTTED_LENGTH / 2, placeOf(dot, !isLevel) + DOTTED_LENGTH / 2];
    const touches = (letter: Spot): boolean => {
      const [[start, end], along] = [spanOf(letter, !isLevel), placeOf(letter, !isLevel)];
      // Commas stand under each other too, but between digits.
      const [before, after] = isLevel ? [0.8, 0.3] : [1.6, 1.6];
      return start - before < at && at < end + after && along > from && along < to;
    };
    return near.length >= LEAST_DOTS && inLine.length >= 2 * LEAST_DOTS && !letters.some(touches) ? at : [];
  });
  return distinct(found).map((start) => medianOf(found.filter((at) => at >= start && at < start + NEAR)) ?? start);
}

/** The share of a stretch of a line that has ink, in the page as it was before its rules were erased. */
function inkedShare({ width, pixels }: Bitmap, { isLevel, at, from, to }: Rule): number {
  const [first, last] = [Math.round((from + 1) * POINT), Math.round((to - 1) * POINT)];
  let inked = 0;
  for (let along = first; along < last; along += 1)
    for (let across = Math.round((at - 0.7) * POINT); across <= (at + 0.7) * POINT; across += 1)
      if ((pixels[isLevel ? across * width + along : along * width + across] ?? 255) < FAINT) {
        inked += 1;
        break;
      }
  return inked / Math.max(1, last - first);
}

/** Where upright rules end at one height. They ended on a level rule, though nothing may be left of it. */
function jointsOf(found: Rule[], letters: Spot[]): { x: number; y: number }[] {
  const ends = found.flatMap(({ isLevel, at, from, to }) => (isLevel ? [] : [from, to].map((y) => ({ x: at, y }))));
  return ends.filter(
    ({ x, y }) =>
      ends.some((other) => Math.abs(other.x - x) > NEAR && Math.abs(other.y - y) < ON_LINE) &&
      !letters.some(({ box }) => box[1] + 1 < y && y < box[3] - 1 && Math.abs(box[0] - x) < DOTTED_LENGTH),
  );
}

function mendFrame(found: Rule[], spots: Spot[], whole: Bitmap, bitmap: Bitmap): Rule[] {
  const area = boxOfRules(found);
  const letters = spots.filter(isLetter);
  const linesOf = (isLevel: boolean, dots: Spot[], implied: number[]): number[] => {
    const lines = distinct(found.filter((rule) => rule.isLevel === isLevel).map(({ at }) => at));
    const edges = isLevel ? [area[1], area[3]] : [area[0], area[2]];
    for (const at of [...dottedLines(dots, isLevel), ...edges, ...implied])
      if (lines.every((other) => Math.abs(other - at) > NEAR)) lines.push(at);
    return lines.sort((a, b) => a - b);
  };
  const joints = jointsOf(found, letters);
  const ys = linesOf(
    true,
    spots,
    joints.map(({ y }) => y),
  );
  // The dots of level rules stand under each other by chance.
  const isOnLevel = (spot: Spot): boolean =>
    !isLetter(spot) && ys.some((y) => Math.abs(placeOf(spot, true) - y) < ON_LINE);
  const offLevel = spots.filter((spot) => !isOnLevel(spot));
  const xs = linesOf(false, offLevel, []);
  const sides = [true, false].flatMap((isLevel) => {
    const [lines, stops] = isLevel ? [ys, xs] : [xs, ys];
    return lines.flatMap((at, line) =>
      stops.slice(1).map((to, index) => {
        const rule = { isLevel, at, from: stops[index] ?? 0, to };
        const isOn = (spot: Spot): boolean => placeOf(spot, !isLevel) > rule.from && placeOf(spot, !isLevel) < to;
        const dots = (isLevel ? spots : offLevel).filter(
          (spot) => isOn(spot) && isDot(spot, isLevel) && Math.abs(placeOf(spot, isLevel) - at) < ON_LINE,
        );
        // A stem within a word is no rule, so beside an upright line a letter counts as crossing it.
        const clear = isLevel ? -0.5 : 1.4;
        const isCrossed = letters.some(
          (spot) => isOn(spot) && spanOf(spot, !isLevel)[0] < at + clear && spanOf(spot, !isLevel)[1] > at - clear,
        );
        const isAtJoint =
          isLevel && joints.some(({ x, y }) => Math.abs(y - at) <= NEAR && x > rule.from - NEAR && x < to + NEAR);
        const share = inkedShare(whole, rule);
        const isDrawn = share > 0.9 || (!isCrossed && (share > 0.5 || dots.length > 1 || isAtJoint));
        if (!isCrossed && (isDrawn || dots.length > 0)) for (const { blob } of dots) eraseBlob(bitmap, blob);
        return { rule, isDrawn: isDrawn || line === 0 || line === lines.length - 1, isFaded: isDrawn && share < 0.8 };
      }),
    );
  });
  const rules = sides.filter(({ isDrawn }) => isDrawn).map(({ rule }) => rule);
  for (const isLevel of [false, true]) {
    const own = sides.filter(({ rule, isDrawn }) => rule.isLevel === isLevel && isDrawn);
    if (own.filter(({ isFaded }) => isFaded).length > 0.1 * own.length)
      rules.push(
        ...ruledGridsOf(rules).flatMap((grid) =>
          lostRulesIn(
            grid,
            letters.map(({ box }) => box),
            isLevel,
          ),
        ),
      );
  }
  return rules;
}

/** Completes the rules of each table. `whole` is the page with its rules, and `bitmap` loses what is left of them. */
export function withFadedRules(rules: Rule[], whole: Bitmap, bitmap: Bitmap): Rule[] {
  const all = framesOfRules(rules);
  const frames = all.filter((frame) => frame.some(({ isLevel }) => isLevel) && frame.some(({ isLevel }) => !isLevel));
  if (frames.length === 0) return rules;
  const spots = blobsOf(bitmap, LETTER_INK).map((blob) => ({ blob, box: blob.box.map((edge) => edge / POINT) as Box }));
  const grown = (frame: Rule[]): Box => boxOfRules(frame).map((edge, side) => edge + (side < 2 ? -NEAR : NEAR)) as Box;
  const isIn = (box: Box, { isLevel, at, from, to }: Rule): boolean =>
    [from, to].every((end) => (isLevel ? holds(box, end, at) : holds(box, at, end)));
  // Rules that a faded line no longer joins to their frame still stand within it.
  const outer = frames.filter(
    (frame) => !frames.some((other) => other.length > frame.length && frame.every((rule) => isIn(grown(other), rule))),
  );
  const loose = all
    .filter((frame) => !frames.includes(frame))
    .flat()
    .filter(({ isLevel }) => !isLevel);
  return outer.flatMap((frame) => {
    const [, top, , bottom] = boxOfRules(frame);
    // An outer rule stands as high as its table, though nothing may be left to join it to the rest.
    const sides = loose.filter(({ from, to }) => Math.abs(from - top) < NEAR && Math.abs(to - bottom) < NEAR);
    const area = grown([...frame, ...sides]);
    const within = spots.filter((spot) => holds(area, placeOf(spot, false), placeOf(spot, true)));
    return mendFrame(
      [...frame, ...sides, ...rules.filter((rule) => isIn(area, rule))],
      withoutCommas(within),
      whole,
      bitmap,
    );
  });
}
