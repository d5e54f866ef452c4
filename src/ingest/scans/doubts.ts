import { type Document, isCell } from "../../../base/document.ts";
import { placeOf } from "../../../base/identity.ts";
import { FACT_LISTS } from "../../../base/kinds.ts";
import { isScanned } from "../../../base/scanned.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { Source } from "../../../schemas/source.ts";
import { failedPlaces, passagesById } from "./choose-readings.ts";
import { implausibleIn } from "./implausible.ts";
import { underLostNumerals } from "./mend-numerals.ts";
import { unsureRelations } from "./unsure-citations.ts";
import { unsureCodes } from "./unsure-codes.ts";
import { underUnsureHeadings } from "./unsure-headings.ts";
import { hasUnsureLabel, underUnsureLabels } from "./unsure-labels.ts";

type Fact = Pick<Decision["entity"], "source" | "needsReview">;

/** In a scan, a failed cross-check more likely shows a misread digit than the document's own slip. */
function failingChecks(decision: Decision, facts: Fact[]): Fact[] {
  const places = new Set(failedPlaces(decision).map(placeOf));
  const fails = ({ source }: Fact): boolean => source !== null && places.has(placeOf(source));
  // A digit that one font makes hard to read is misread alike wherever its figure stands.
  const { comparisons } = decision;
  const failed = comparisons
    .filter(({ after }) => comparisons.every((row) => row.after !== after || fails(row)))
    .map(({ after }) => after);
  return [...facts.filter(fails), ...decision.prices.filter(({ value }) => failed.includes(value))];
}

/** Sets `needsReview` on the facts of a scan that may rest on something misread beside their own figure. */
export function markDoubts(document: Document, decision: Decision): void {
  const { prices, comparisons, tariffs, entity } = decision;
  const passages = passagesById(document);
  const facts = [entity, ...FACT_LISTS.flatMap((list) => decision[list] as Fact[])];
  const codes = unsureCodes(document, decision);
  const mislabelled = new Set([
    ...underUnsureLabels(document),
    ...underUnsureHeadings(document, decision),
    ...underLostNumerals(document),
  ]);
  const isMislabelled = ({ source }: Fact): boolean => source !== null && mislabelled.has(source.passage);
  const isInUnsureLine = ({ passage: id, quote }: Source): boolean => {
    const passage = passages.get(id);
    return passage !== undefined && !isCell(passage) && hasUnsureLabel(passage, quote);
  };
  const isNamedSurely = (code: string): boolean => {
    const own = prices.filter((price) => price.tariffs.includes(code));
    return !code.includes(" ") || own.length === 0 || !own.every(isMislabelled);
  };
  const doubtful: Fact[] = [
    ...failingChecks(decision, facts),
    ...facts.filter(isMislabelled),
    ...prices.filter(({ source }) => isInUnsureLine(source)),
    ...tariffs.filter(({ code }) => codes.has(code) || !isNamedSurely(code)),
    ...[...prices, ...comparisons].filter((fact) => fact.tariffs.some((code) => codes.has(code))),
    ...implausibleIn(decision),
    ...unsureRelations(document, decision),
  ];
  for (const fact of doubtful) if (fact.source && isScanned(passages.get(fact.source.passage))) fact.needsReview = true;
}
