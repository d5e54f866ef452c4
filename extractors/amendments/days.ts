import { fold } from "../../base/fold.ts";
import { matchesOf } from "../../base/matches.ts";
import { pattern } from "../../base/pattern.ts";
import type { Point } from "../../schemas/instruction.ts";
import { dateRangesIn } from "../slovak/dates.ts";
import { stepAt } from "./steps.ts";

export type Days = Pick<Point, "from" | "to">;

const POINT_WORD = pattern(/\b(?:prv|druh|tret|stvrt|piat)[a-z]+ bod|\bbod/g, {
  finds: ["okrem bodu 2"],
  skips: ["podbod"],
});

/** `…, okrem bodov 2 a 3, ktoré nadobúdajú účinnosť 1. októbra 2022`: the days of the points that a sentence names. */
export function daysOfPoints(sentence: string): Map<string, Days> | null {
  const folded = sentence.replace(/(?<=ucinnost) (?:az|uz|dna)\b/g, "");
  const ranges = dateRangesIn(folded);
  const days = new Map<string, Days>();
  for (const { index } of matchesOf(folded, POINT_WORD)) {
    const [found, range] = [stepAt(folded, fold(folded), index), ranges.find(({ start }) => start > index)];
    if (!found || !range || range.isImpossible) return null;
    for (const pick of found.step.picks) {
      const [first = "", last = first] = [pick, pick.through ?? pick].map((name) =>
        "label" in name ? name.label : String(name.rank),
      );
      const numbers =
        first === last
          ? [first]
          : Array.from({ length: Number(last) - Number(first) + 1 }, (_, step) => String(Number(first) + step));
      for (const number of numbers) days.set(number, { from: range.from, to: range.to });
    }
  }
  return days;
}
