import type { Passage } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import { addDays, type Day, endOfMonth } from "../../base/period.ts";
import type { Relation } from "../../schemas/amendment.ts";
import { foldedOf } from "../figures.ts";
import { finding } from "../finding.ts";
import type { Reading } from "../reading.ts";
import { DATE, dateOf, dateRangesIn } from "../slovak/dates.ts";
import { closesAmendment, ENACTS_CHANGE, opensItem, repealsAList } from "./acts.ts";
import { CITATION, type CitingPassage, citedIn, contestedIn, runsIn, spanOf } from "./cited.ts";
import { type Identity, openingOf, tidyNumber } from "./identity.ts";
import type { Found } from "./search.ts";

const DATED_BEFORE = pattern(
  new RegExp(`(?:\\bdna|vydal) (${DATE}) (?:cenov[a-z]+ )?rozhodnuti[a-z]* (?:c\\.|cislo) ?$`),
  { finds: ["dna 24. 11. 2014 rozhodnutim cislo "] },
);

const AS_WORDED_BY = pattern(
  /\d\/\d{4}(?! z\. ?z)[^a-z]*(?:zo?(?: dna)?[^a-z]*)?v zneni (?:rozhodnuti[a-z]* )?(?:c\. ?)?$/,
  {
    finds: ["9031/2018 z 12. 12. 2017, v zneni rozhodnutia c. "],
    skips: ["meni rozhodnutie v zneni rozhodnutia c. "],
  },
);
const DAMAGED_DATE = pattern(/^,? ?zo?(?: dna)? \S?\d/, { finds: [" zo dna 29.012025"], skips: [" zo dna v zneni"] });

const OTHER_OPERATOR =
  /(?:pre |vydan[a-z]+ )?prevadzkovatel[a-z]+ (?:regionalnej |nadradenej )?distribucnej sustavy(?!,? ?\(dalej)|(?:nadraden|regionaln)[a-z]+ (?:distribucn[a-z]+ )?sustav|preber|prevza|napajan|odvodil|zo sustavy spolocnosti/;

const ORDER = ["amends", "follows", "repeals", "upstream"];

/** One relation for each cited decision: the first that the document gives it. */
class Relations {
  readonly byNumber = new Map<string, Relation>();
  private readonly reading: Reading;
  private readonly ownNumber: string | null;

  constructor(reading: Reading, ownNumber: string | null) {
    this.reading = reading;
    this.ownNumber = ownNumber;
  }

  get all(): Relation[] {
    return [...this.byNumber.values()].sort((a, b) => ORDER.indexOf(a.type) - ORDER.indexOf(b.type));
  }

  has(type: Relation["type"]): boolean {
    return [...this.byNumber.values()].some((each) => each.type === type);
  }

  add(citation: Found, type: Relation["type"], effectiveOn: string | null = null): void {
    const { reading, ownNumber, byNumber: relations } = this;
    const [number, issuedOn] = [
      tidyNumber(citation.groups[0] ?? ""),
      dateOf(
        citation.groups[1] ??
          DATED_BEFORE.exec(foldedOf(citation.passage).slice(Math.max(0, citation.start - 70), citation.start))?.[1] ??
          "",
      ),
    ];
    const known = relations.get(number);
    if (known && issuedOn && known.issuedOn && known.issuedOn !== issuedOn) {
      reading.report(
        "cited-dates-disagree",
        "warning",
        message("cited-with-two-days", { number, first: known.issuedOn, second: issuedOn }),
        citation,
      );
    }
    const isDateDamaged = !issuedOn && DAMAGED_DATE.test(foldedOf(citation.passage).slice(citation.end));
    if (known) known.issuedOn ??= issuedOn;
    // A later citation that is sound settles a first one that was damaged.
    const settles = known?.needsReview && issuedOn && known.issuedOn === issuedOn && !reading.isBlurred(citation);
    if (known && settles) Object.assign(known, reading.fact(citation));
    if (!known && number !== ownNumber) {
      const { source, needsReview } = reading.fact(citation);
      relations.set(number, { type, number, issuedOn, effectiveOn, source, needsReview: needsReview || isDateDamaged });
    }
  }
}

const reportUnknown = (reading: Reading, [first]: Found[]): void =>
  reading.report("unknown-instruction", "error", message("unknown-instruction"), first ?? null);

/** The items under a lead-in such as `Zrušujú sa:`. */
function addListedRepeals(reading: Reading, relations: Relations, passages: CitingPassage[]): void {
  let leadIn: Passage | null = null;
  for (const { passage, citations } of passages) {
    const run = citations[0]?.run;
    if (!run || !opensItem(spanOf(run))) leadIn = repealsAList(passage) ? passage : null;
    else if (leadIn && ENACTS_CHANGE.test(`${foldedOf(leadIn).slice(0, -1)} ${foldedOf(passage)}`))
      reportUnknown(reading, run);
    else if (leadIn) for (const citation of run) relations.add(citation, "repeals", repealDayIn(foldedOf(leadIn)));
  }
}

function addActs(
  reading: Reading,
  relations: Relations,
  { passage, citations }: CitingPassage,
  opening: Passage[],
): void {
  const folded = foldedOf(passage);
  for (const { run, verb } of citations) {
    const span = spanOf(run);
    const hasBase = relations.has("amends");
    // Where the enacting words are damaged, the closing ones still name the base.
    const isBase = (verb && opening.includes(passage)) || (!hasBase && closesAmendment(span));
    const isPartial = verb !== null && ENACTS_CHANGE.exec(folded.slice(verb.at, span.end + 30))?.index === 0;
    if (verb?.type === "repeals" && !isPartial) {
      const effectiveOn = repealDayIn(folded.slice(Math.max(0, Math.min(verb.at, span.start) - 60)));
      for (const citation of run) relations.add(citation, "repeals", effectiveOn);
    } else if (isBase) {
      // A run whose first number is damaged opens with an earlier amendment, which is no second base.
      const lostItsBase = AS_WORDED_BY.test(folded.slice(0, span.start).slice(-80));
      for (const [at, citation] of run.entries())
        relations.add(citation, at === 0 && !lostItsBase ? "amends" : "follows");
    } else if (isPartial && !hasBase) reportUnknown(reading, run);
  }
}

function doubtContested(reading: Reading, relations: Relations, passages: CitingPassage[]): void {
  for (const number of contestedIn(passages.flatMap(({ citations }) => citations))) {
    const relation = relations.byNumber.get(number);
    if (!relation) continue;
    relation.needsReview = true;
    const said = message("verb-contested", { number });
    reading.findings.push(finding("doubtful-relation", "warning", said, relation.source));
  }
}

function addUpstream(reading: Reading, relations: Relations, ico: string | null): void {
  for (const { passage, start, end, folded } of reading.sentencesOf("reasoning")) {
    const isOwn = ico !== null && folded.replaceAll(" ", "").includes(ico);
    // `Tej ich úrad schválil rozhodnutím …` speaks of whom the sentence before it named.
    const words = /^(?:tej|tomu|tejto|tomuto|jej|jeho|tieto)\b/.test(folded)
      ? foldedOf(passage).slice(Math.max(0, start - 400), end)
      : folded;
    if (isOwn || !OTHER_OPERATOR.test(words) || !/\d{4} ?\//.test(folded)) continue;
    for (const run of runsIn(passage).filter(([first]) => first && first.start >= start && first.start < end)) {
      const isKnown = run.some(
        ({ groups }) => (relations.byNumber.get(tidyNumber(groups[0] ?? ""))?.type ?? "upstream") !== "upstream",
      );
      if (!isKnown) for (const citation of run) relations.add(citation, "upstream");
    }
  }
}

export function extractRelations(reading: Reading, { kind, number }: Identity, ico: string | null): Relation[] {
  const relations = new Relations(reading, number);
  const { header, enacting } = openingOf(reading);
  if (kind === "price-list") {
    const [run = []] = [...enacting, ...reading.paragraphsOf("operative")]
      .map((passage) => runsIn(passage).flat())
      .filter((each) => each.length > 0);
    for (const citation of run) relations.add(citation, "implements");
    return relations.all;
  }
  const [operative, preamble] = [reading.paragraphsOf("operative").map(citedIn), header.map(citedIn)];
  const opening = [...enacting, ...header];
  addListedRepeals(reading, relations, operative);
  for (const each of operative) addActs(reading, relations, each, opening);
  // The header says what the proceedings were about, which need not be what was decided.
  const onlyRepeals = relations.all.length > 0 && relations.all.every(({ type }) => type === "repeals");
  if (!onlyRepeals) for (const each of preamble) addActs(reading, relations, each, opening);
  doubtContested(reading, relations, [...operative, ...preamble]);
  addUpstream(reading, relations, ico);
  return relations.all;
}

export function repealDayIn(folded: string): Day | null {
  const asOf = dateOf(new RegExp(`(?:ku? dnu|dnom|\\bk) (${DATE})`).exec(folded)?.[1] ?? "");
  // What is repealed as of a month's last day still holds on that day.
  if (asOf && asOf === endOfMonth(asOf)) return addDays(asOf, 1);
  return dateRangesIn(folded).findLast(({ from }) => from)?.from ?? asOf;
}

export const dayCitedWith = (number: string, text: string): Day | null =>
  dateOf([...fold(text).matchAll(CITATION)].find((match) => tidyNumber(match[1] ?? "") === number)?.[2] ?? "");
