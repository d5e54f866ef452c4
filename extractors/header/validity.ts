import type { Passage } from "../../base/document.ts";
import { type Message, message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import { type Day, yearOf } from "../../base/period.ts";
import type { Validity } from "../../schemas/decision.ts";
import { foldedOf, type Span, whole } from "../figures.ts";
import type { Reading } from "../reading.ts";
import { type DateRange, dateRangesIn } from "../slovak/dates.ts";
import { ENACTS_CHANGE } from "./acts.ts";
import { openingOf } from "./identity.ts";
import { repealDayIn } from "./relations.ts";

/** The fifth was set to end with 2021 and extended by a year in November 2020. */
const REGULATORY_PERIODS = [
  { ordinal: /^(?:3\.|tretieho)$/, lastYear: 2011 },
  { ordinal: /^(?:4\.|stvrteho)$/, lastYear: 2016 },
  { ordinal: /^(?:5\.|piateho)$/, lastYear: 2022 },
  { ordinal: /^(?:6\.|siesteho)$/, lastYear: 2027 },
];

function endOfPeriod(printed: string, from: Day | null): Day | null {
  const isNumbered = /^\d|^(?:tret|stvrt|piat|siest|siedm|osm)/.test(printed);
  const period = REGULATORY_PERIODS.find(({ ordinal, lastYear }) =>
    isNumbered ? ordinal.test(printed) : from && yearOf(from) <= lastYear,
  );
  return period ? `${period.lastYear}-12-31` : null;
}

/** A sentence of its own on when a change starts. */
export const TAKES_EFFECT =
  /^(?:[ivx\d]{1,3}\. )?(?:t[a-z]+to )?(?:zmen[ay]|rozhodnutie|oprava|(?:nove|opravene|zmenene) (?:znenie|ceny|tarify)|(?:ceny|tarify) podla tohto)[^:„]{0,80}(?:uplatn|ucinn|plati|pouzij)[^:„]{0,80}(?:\d{4}|dorucen)/;

/** A clerical correction has no day of its own, and neither need an extension. */
const HOLDS_FROM_START = pattern(/\b(?:opravuje|predlzuje)\b/, {
  finds: ["opravuje chybu v pisani"],
  skips: ["opravneny"],
});

type Candidate = DateRange & Span & { takesEffect: boolean };

const YEARS = /\b(?:na|pre) (?:rok|roky|obdobie rokov|regulacne obdobie) (\d{4})(?: ?(?:az|-) ?(\d{4}))?/g;
/** Dates that belong to another decision: the one that is amended or repealed, or words that are replaced. */
const ABOUT_ANOTHER = /(?:ktorym [^:]{0,300}|zrusuje[^.:]{0,12}|„[^“]{0,80})$/;

function candidatesIn(passage: Passage): Candidate[] {
  const folded = foldedOf(passage);
  const ranges = dateRangesIn(folded);
  for (const { 0: words, 1: first, 2: last = first, index: start } of folded.matchAll(YEARS)) {
    const end = start + words.length;
    const extension = ranges.find(
      (range) => !range.from && !range.fromDelivery && range.start - end < 40 && range.start > end,
    );
    const year = {
      start,
      end,
      from: `${first}-01-01`,
      to: `${last}-12-31`,
      fromDelivery: false,
      regulatoryPeriod: null,
      isImpossible: false,
    };
    if (extension) Object.assign(extension, { start, from: year.from });
    else if (!ranges.some(({ from, fromDelivery }) => from || fromDelivery)) ranges.push(year);
  }
  return ranges.map((range) => {
    const takesEffect = /(?:ucinnost[a-z]*|platnost[a-z]*|platn[eya]|platia?):? $/.test(
      folded.slice(Math.max(0, range.start - 20), range.start),
    );
    return { ...range, passage, takesEffect };
  });
}

function best(passages: Passage[]): Candidate | undefined {
  const all = passages
    .flatMap(candidatesIn)
    .filter(({ from, fromDelivery, isImpossible }) => from || fromDelivery || isImpossible);
  const own = all.filter(
    ({ passage, start, takesEffect }) =>
      takesEffect || !ABOUT_ANOTHER.test(foldedOf(passage).slice(Math.max(0, start - 310), start)),
  );
  const candidates = own.length > 0 ? own : all.slice(-1);
  return (
    candidates.find(({ takesEffect }) => takesEffect) ??
    candidates.findLast(({ to, regulatoryPeriod }) => to || regulatoryPeriod !== null) ??
    candidates.at(-1)
  );
}

/** A last day that was printed and not understood must not pass for an open end. */
const UNREAD_END = pattern(/^\W{0,3}do (?:\W?\d|konca)/, { finds: [" do 31, decembra"], skips: [" do odvolania"] });

const OPENS_PERIOD = pattern(/(?:na obdobie|s ucinnostou) od \W?\d/g, {
  finds: ["na obdobie od 01. 0.1. 2021"],
  skips: ["na obdobie od dorucenia"],
});

/** An amendment cites its base's period before it gives its own. Where its own is unreadable, the base's is not it. */
function hasUnreadSuccessor({ passage, end }: Candidate): boolean {
  const isRead = (at: number): boolean => candidatesIn(passage).some((each) => each.start <= at && at < each.end);
  return [...foldedOf(passage).matchAll(OPENS_PERIOD)].some(
    ({ index, 0: words }) => index >= end && !isRead(index + words.length - 1),
  );
}

/** No regulatory period has been longer. */
const MOST_YEARS_BACK = 6;

function faultOf(range: Candidate, to: Day | null, issuedOn: Day | null): Message | null {
  const { from, regulatoryPeriod, passage, end } = range;
  if (range.isImpossible) return message("validity-impossible");
  const lostItsEnd = !to && regulatoryPeriod === null && UNREAD_END.test(foldedOf(passage).slice(end));
  if (lostItsEnd || hasUnreadSuccessor(range)) return message("validity-unreadable");
  if (regulatoryPeriod !== null && !to) return message("regulatory-period-unknown");
  // Where the enacting words are damaged, a day that some clause cites may pass for the document's own.
  if (from && issuedOn && yearOf(issuedOn) - yearOf(from) > MOST_YEARS_BACK) return message("validity-long-before");
  return from && to && to < from ? message("validity-reversed") : null;
}

export function extractValidity(reading: Reading, issuedOn: Day | null): Validity {
  const { header, enacting } = openingOf(reading);
  const stating = (part: "operative" | "reasoning"): Passage[] =>
    reading
      .paragraphsOf(part)
      .filter((paragraph) =>
        [
          TAKES_EFFECT,
          /(?:rozhodnutie|cennik) (?:nadobuda|plati|je (?:platn|ucinn))|podla tohto rozhodnutia postupuje|platia od/,
        ].some((pattern) => pattern.test(foldedOf(paragraph))),
      );
  const inTitle =
    header.length === 0 ? enacting.map((passage) => best([passage])).filter((each) => each !== undefined) : [];
  const titled = inTitle.find(({ takesEffect }) => takesEffect) ?? inTitle[0];
  // A title often gives only the start, and the text both ends.
  const completed =
    titled?.to === null && titled.regulatoryPeriod === null
      ? inTitle.find(
          ({ from, to, passage, start, end }) =>
            from === titled.from && to && /\bdo /.test(passage.text.slice(start, end).toLowerCase()),
        )
      : undefined;
  const range =
    completed ?? titled ?? best(enacting) ?? best(stating("operative")) ?? best(stating("reasoning")) ?? best(header);
  const correcting = enacting.find((passage) => HOLDS_FROM_START.test(foldedOf(passage)));
  if (correcting && (!range || !enacting.includes(range.passage)))
    return {
      from: null,
      to: null,
      fromBasis: "amended",
      toBasis: null,
      source: reading.source(whole(correcting)),
      needsReview: false,
    };
  const repealing = range ? undefined : enacting.find((passage) => ENACTS_CHANGE.test(foldedOf(passage)));
  const repealedOn = repealing && repealDayIn(foldedOf(repealing));
  if (repealing && repealedOn)
    return {
      from: repealedOn,
      to: null,
      fromBasis: "printed",
      toBasis: null,
      source: reading.source(whole(repealing)),
      needsReview: false,
    };
  if (!range) {
    reading.report("missing-validity", "warning", message("missing-validity"), null);
    return { from: null, to: null, fromBasis: null, toBasis: null, source: null, needsReview: true };
  }
  const { from, fromDelivery, regulatoryPeriod } = range;
  const to = regulatoryPeriod === null ? range.to : endOfPeriod(regulatoryPeriod, from ?? issuedOn);
  const fact = reading.fact(range);
  const fault = faultOf(range, to, issuedOn);
  if (fault) reading.report("doubtful-validity", "error", fault, range);
  return {
    from,
    to,
    fromBasis: from ? "printed" : fromDelivery ? "delivery" : null,
    toBasis: to === null ? null : regulatoryPeriod === null ? "printed" : "regulatory-period",
    ...fact,
    needsReview: fact.needsReview || Boolean(fault),
  };
}
