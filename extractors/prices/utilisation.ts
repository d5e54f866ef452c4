import { fold } from "../../base/fold.ts";
import type { ChargeName } from "../../base/kinds.ts";
import { pattern } from "../../base/pattern.ts";
import type { MeasureTest } from "../../schemas/composed.ts";
import type { Rule } from "../../schemas/rule.ts";
import type { Label, Reading } from "../reading.ts";
import type { Draft } from "./draft.ts";

// The rate for the lowest utilisation of RK is the tariff's price. Each lower rate is a rule that takes its place.

const OF_UTILISATION = pattern(/vyuziti|vyuzit\b/, { finds: ["pri vyuziti rk"], skips: ["vyuziva"] });
const BOUND = pattern(
  /(?:(?<upper>menej ako|menej nez|nedosiah[a-z]+|mensom ako|nizs[a-z]+ ako|pod|<|do|az|-)|(?<above>nad|viac ako|viac nez|vyss[a-z]+ ako|>)|od|aspon|najmenej|≥)? ?(?<percent>\d+(?:,\d+)?)(?: ?%(?<included> \(?vratane)?|(?= ?(?:%|do|az|-) ))/g,
  { finds: ["od 50 % do menej ako 80 %", "80 % a viac"], skips: ["8 760 hodin"] },
);

/** Null for the base rate, which has no lower bound. */
export function utilisationIn(near: Label[]): MeasureTest[] | null {
  const words = near.map(({ text }) => fold(text));
  if (!words.some((text) => OF_UTILISATION.test(text))) return null;
  const bounds = [...(words.find((text) => text.includes("%")) ?? "").matchAll(BOUND)];
  const tests = bounds.map(
    ({ groups: { upper, above, percent = "", included } = {} }): MeasureTest => ({
      on: "utilisation",
      is: upper ? (included ? "<=" : "<") : above && !included ? ">" : ">=",
      than: { value: percent.replace(",", ".") },
    }),
  );
  return tests.some(({ is, than }) => is.startsWith(">") && than.value !== "0") ? tests : null;
}

export function rulesOfUtilisation(reading: Reading, drafts: Draft[]): Rule[] {
  return drafts.flatMap(({ utilisation, component, band, value, unit, tariffs, figure, phrase, doubt }): Rule[] => {
    if (!utilisation) return [];
    const { source, needsReview } = reading.fact(figure, phrase);
    return [
      {
        kind: "composed",
        charges: [component as ChargeName],
        part: band,
        quantity: null,
        per: "month",
        effect: { does: "take-price", by: "1", price: { value, unit } },
        customer: null,
        tariffs,
        when: utilisation,
        source,
        needsReview: needsReview || doubt !== null,
      },
    ];
  });
}
