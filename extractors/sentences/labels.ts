import { pattern } from "../../base/pattern.ts";
import type { Rule } from "../../schemas/rule.ts";
import { foldedOf, whole } from "../figures.ts";
import { phrasesOf } from "../grammar/parse.ts";
import type { Reading } from "../reading.ts";

const PER_REACTIVE_UNIT = pattern(/jalov.*(?:€|eur|sk) ?\/ ?[km]varh/, {
  finds: ["dodavka jalovej elektriny [€/kvarh]"],
  skips: ["jalove straty [kvarh]"],
});

/** `Dodávka alebo odber jalovej elektriny [€/kVArh]`: where no sentence says what is billed, the price's label does. */
export function directionsInLabels(reading: Reading): Rule[] {
  const cells = reading.blocksOf("operative").flatMap((block) => (block.kind === "table" ? block.rows.flat() : []));
  const labels = cells.filter((cell) => PER_REACTIVE_UNIT.test(foldedOf(cell)));
  const parts = labels
    .flatMap((label) => phrasesOf(label, { start: 0, end: label.text.length }))
    .filter(({ is, charges }) => is === "REACTIVE" || charges?.includes("reactive"))
    .flatMap(({ part }) => (part === undefined ? [] : part === null ? ["drawn", "supplied"] : part));
  const [label] = labels;
  if (!label || parts.length === 0) return [];
  const [supplied, drawn] = [parts.includes("supplied"), parts.includes("drawn")];
  const printed = whole(label);
  return [
    {
      kind: "reactive-directions",
      supplied,
      drawn,
      customer: null,
      tariffs: [],
      source: reading.source(printed),
      needsReview: reading.isBlurred(printed),
    },
  ];
}
