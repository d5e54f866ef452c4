import type { Block } from "../../base/document.ts";
import { pattern } from "../../base/pattern.ts";
import type { Point } from "../../schemas/instruction.ts";
import { foldedOf } from "../figures.ts";
import { ENACTS_CHANGE } from "../header/acts.ts";
import { openingOf } from "../header/identity.ts";
import type { Reading } from "../reading.ts";
import type { Days } from "./days.ts";
import { pointsOf } from "./points.ts";

// Where the instructions of an amending decision or decree stand.

const OPENS_INSTRUCTIONS = pattern(
  /(?:takto|nasledovne): |tak, ze (?=vo? |sa |(?:jeho |doba )?(?:platnost|ucinnost))/g,
  {
    finds: ["meni takto: v bode"],
    skips: ["tak, ze pre subjekt"],
  },
);
const NAMES_DAYS_OF_POINT = pattern(/\bbod[a-z]* \d.*(?:ucinn|uplatn|plati|\bod \d)/, {
  finds: ["okrem bodu 2, ktory nadobuda ucinnost"],
  skips: ["v bode 2.2 takto"],
});

export function pointsOfDecision(reading: Reading, days: Days): Point[] {
  const enacting = openingOf(reading).enacting.at(-1);
  const blocks = reading.blocksOf("operative").filter(({ id }) => Number(id) >= Number(enacting?.id ?? 0));
  const [first] = blocks;
  if (first?.kind !== "paragraph") return pointsOf(blocks, undefined, days);
  const folded = foldedOf(first);
  const opening = [...folded.matchAll(OPENS_INSTRUCTIONS)].at(-1);
  const repeal = ENACTS_CHANGE.exec(folded);
  const onDays = folded
    .slice(0, opening?.index)
    .split(/\bmeni\b/)
    .slice(1)
    .join("");
  if (opening || !repeal)
    return pointsOf(
      blocks,
      opening ? opening.index + opening[0].length : folded.length,
      days,
      NAMES_DAYS_OF_POINT.test(onDays) ? onDays : "",
    );
  // The day of a repeal is the decision's own, however it is worded.

  return pointsOf(blocks, repeal.index, days).map((point, at) =>
    at === 0 ? { ...point, from: null, to: null } : point,
  );
}

const ARTICLE = pattern(/^cl(?:\.|anok) [ivx]+\.?$/, { finds: ["cl. ii"], skips: ["cl. ii znie"] });
const AMENDS_THUS = pattern(/\b(?:meni|doplna) takto:$/, { finds: ["sa meni a doplna takto:"] });

/** The points of the first article that amends something. A bare list of instructions is all points. */
export function pointsOfDecree(blocks: Block[]): Point[] {
  const is =
    (expression: RegExp) =>
    (block: Block): boolean =>
      block.kind === "paragraph" && expression.test(foldedOf(block));
  const body = blocks.slice(blocks.slice(0, 20).findIndex(is(AMENDS_THUS)) + 1);
  const end = body.findIndex(is(ARTICLE));
  return pointsOf(end < 0 ? body : body.slice(0, end), undefined, { from: null, to: null });
}
