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
import { CITATION, citedIn, contestedIn, runsIn, spanOf } from "./cited.ts";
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

export function extractRelations(
  reading: Reading,
  { kind, number: ownNumber }: Identity,
  ico: string | null,
): Relation[] {
  const relations = new Map<string, Relation>();
  const add = (citation: Found, type: Relation["type"], effectiveOn: string | null = null): void => {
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
  };
  const { header, enacting } = openingOf(reading);
  if (kind === "price-list") {
    const [run = []] = [...enacting, ...reading.paragraphsOf("operative")]
      .map((passage) => runsIn(passage).flat())
      .filter((each) => each.length > 0);
    for (const citation of run) add(citation, "implements");
    return [...relations.values()];
  }
  const cited = [...reading.paragraphsOf("operative"), ...header].map(citedIn);
  let listOfRepeals: Passage | null = null;
  for (const { passage, citations } of cited) {
    const [first] = citations;
    if (!first || !opensItem(spanOf(first.run))) listOfRepeals = repealsAList(passage) ? passage : null;
    else if (listOfRepeals)
      for (const citation of first.run) add(citation, "repeals", repealDayIn(foldedOf(listOfRepeals)));
    for (const { run, verb } of citations) {
      const hasBase = [...relations.values()].some(({ type }) => type === "amends");
      // Where the enacting words are damaged, the closing ones still name the base.
      const isBase = (verb && [...enacting, ...header].includes(passage)) || (!hasBase && closesAmendment(spanOf(run)));
      // The header says what the proceedings were about, which need not be what was decided.
      const onlyRepeals = relations.size > 0 && [...relations.values()].every(({ type }) => type === "repeals");
      if (onlyRepeals && header.includes(passage)) continue;
      const isPartial =
        verb !== null && ENACTS_CHANGE.exec(foldedOf(passage).slice(verb.at, (run.at(-1)?.end ?? 0) + 30))?.index === 0;

      if (verb?.type === "repeals" && !isPartial) {
        const effectiveOn = repealDayIn(
          foldedOf(passage).slice(Math.max(0, Math.min(verb.at, run[0]?.start ?? 0) - 60)),
        );
        for (const citation of run) add(citation, "repeals", effectiveOn);
      } else if (isBase) {
        // A run whose first number is damaged opens with an earlier amendment, which is no second base.
        const lostItsBase = AS_WORDED_BY.test(foldedOf(passage).slice(0, run[0]?.start).slice(-80));
        run.forEach((citation, index) => void add(citation, index === 0 && !lostItsBase ? "amends" : "follows"));
      } else if (isPartial && !hasBase)
        reading.report("unknown-instruction", "error", message("unknown-instruction"), run[0] ?? null);
    }
  }
  for (const number of contestedIn(cited.flatMap(({ citations }) => citations))) {
    const relation = relations.get(number);
    if (!relation) continue;
    relation.needsReview = true;
    reading.findings.push(
      finding("doubtful-relation", "warning", message("verb-contested", { number }), relation.source),
    );
  }
  for (const { passage, start, end, folded } of reading.sentencesOf("reasoning")) {
    const isOwn = ico !== null && folded.replaceAll(" ", "").includes(ico);
    // `Tej ich úrad schválil rozhodnutím …` speaks of whom the sentence before it named.
    const words = /^(?:tej|tomu|tejto|tomuto|jej|jeho|tieto)\b/.test(folded)
      ? foldedOf(passage).slice(Math.max(0, start - 400), end)
      : folded;
    if (isOwn || !OTHER_OPERATOR.test(words) || !/\d{4} ?\//.test(folded)) continue;
    for (const run of runsIn(passage).filter(([first]) => first && first.start >= start && first.start < end)) {
      const isKnown = run.some(
        ({ groups }) => (relations.get(tidyNumber(groups[0] ?? ""))?.type ?? "upstream") !== "upstream",
      );
      if (!isKnown) for (const citation of run) add(citation, "upstream");
    }
  }
  const order = ["amends", "follows", "repeals", "upstream"];
  return [...relations.values()].sort((a, b) => order.indexOf(a.type) - order.indexOf(b.type));
}

export function repealDayIn(folded: string): Day | null {
  const asOf = dateOf(new RegExp(`(?:ku? dnu|dnom|\\bk) (${DATE})`).exec(folded)?.[1] ?? "");
  // What is repealed as of a month's last day still holds on that day.
  if (asOf && asOf === endOfMonth(asOf)) return addDays(asOf, 1);
  return dateRangesIn(folded).findLast(({ from }) => from)?.from ?? asOf;
}

export const dayCitedWith = (number: string, text: string): Day | null =>
  dateOf([...fold(text).matchAll(CITATION)].find((match) => tidyNumber(match[1] ?? "") === number)?.[2] ?? "");
