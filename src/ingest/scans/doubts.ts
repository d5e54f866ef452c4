import { type Document, isCell, type Passage } from "../../../base/document.ts";
import { placeOf } from "../../../base/identity.ts";
import { FACT_LISTS } from "../../../base/kinds.ts";
import { type Message, message } from "../../../base/message.ts";
import { isScanned, isUnsure, type Stretch, stretchesOf } from "../../../base/scanned.ts";
import { slice } from "../../../base/text-edit.ts";
import { finding } from "../../../extractors/finding.ts";
import { doubtOf } from "../../../extractors/prices/draft.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { Finding } from "../../../schemas/finding.ts";
import type { Price } from "../../../schemas/price.ts";
import { failedPlaces, passagesById } from "./choose-readings.ts";
import { implausibleIn } from "./implausible.ts";
import { underLostNumerals } from "./mend-numerals.ts";
import { unsureRelations } from "./unsure-citations.ts";
import { unsureCodes } from "./unsure-codes.ts";
import { underUnsureHeadings } from "./unsure-headings.ts";
import { besideBlankCodes, hasUnsureLabel, underUnsureLabels } from "./unsure-labels.ts";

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

/** The header's fields have no `needsReview`, so a finding speaks for them. */
function unsureHeader({ headerSources }: Decision, passages: Map<string, Passage>): Finding[] {
  const sure = [...passages.values()].flatMap(stretchesOf).filter((word) => !isUnsure(word));
  return Object.values(headerSources).flatMap((source) => {
    const passage = source && passages.get(source.passage);
    const isOpen = (word: Stretch): boolean =>
      isUnsure(word) &&
      /\d/.test(word.text) &&
      !(word.text.length > 8 && sure.some(({ text }) => text.startsWith(word.text)));
    return passage && stretchesOf(slice(passage, source.start, source.end)).some(isOpen)
      ? finding("missing-header", "warning", message("ocr-header-unsure", { printed: source.quote }), source)
      : [];
  });
}

/** The facts in doubt, by cause. The first cause that a fact has is the one that is told. */
function doubtsIn(document: Document, decision: Decision, passages: Map<string, Passage>): [Message, Fact[]][] {
  const { prices, comparisons, tariffs, entity, powerFactorBands } = decision;
  const facts = [entity, ...FACT_LISTS.flatMap((list) => decision[list] as Fact[])];
  const standingIn = (ids: string[]): Fact[] => {
    const places = new Set(ids);
    // The columns of a cos φ table vouch for each other, whatever became of the φ in its header.
    return facts.filter(
      (fact) => places.has(fact.source?.passage ?? "") && !(powerFactorBands as Fact[]).includes(fact),
    );
  };
  const mislabelled = standingIn([...underUnsureLabels(document), ...besideBlankCodes(document)]);
  const isInUnsureLine = ({ source }: Price): boolean => {
    const passage = passages.get(source.passage);
    return passage !== undefined && !isCell(passage) && hasUnsureLabel(passage, source.quote);
  };
  const codes = unsureCodes(document, decision);
  // A name in words is read only from the labels of its prices.
  const isUnsureName = (code: string): boolean => {
    const own = prices.filter((price) => price.tariffs.includes(code));
    return code.includes(" ") && own.length > 0 && own.every((price) => mislabelled.includes(price));
  };
  return [
    [
      message("ocr-label-unsure"),
      [
        ...mislabelled,
        ...prices.filter(isInUnsureLine),
        ...tariffs.filter(({ code }) => codes.has(code) || isUnsureName(code)),
        ...[...prices, ...comparisons].filter((fact) => fact.tariffs.some((code) => codes.has(code))),
        ...unsureRelations(document, decision),
      ],
    ],
    [
      message("ocr-heading-unsure"),
      standingIn([...underUnsureHeadings(document, decision), ...underLostNumerals(document)]),
    ],
    [message("ocr-check-fails"), failingChecks(decision, facts)],
    [message("ocr-unlike-others"), implausibleIn(decision)],
  ];
}

/** Sets `needsReview` on the facts of a scan that may rest on something misread beside their own figure, and says why. */
export function markDoubts(document: Document, decision: Decision): void {
  const passages = passagesById(document);
  for (const [doubt, facts] of doubtsIn(document, decision, passages))
    for (const fact of facts) {
      if (fact.needsReview || !fact.source || !isScanned(passages.get(fact.source.passage))) continue;
      fact.needsReview = true;
      const price = decision.prices.find((each) => each === fact);
      if (price) decision.findings.push(doubtOf(price, doubt));
    }
  decision.findings.push(...unsureHeader(decision, passages));
}
