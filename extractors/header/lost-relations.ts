import type { Passage } from "../../base/document.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import type { Relation } from "../../schemas/amendment.ts";
import { foldedOf, type Span } from "../figures.ts";
import type { Reading } from "../reading.ts";
import { misprintsOf } from "../slovak/misprints.ts";
import { actOn, closesAmendment, isSupposed, leadTo, tailOf } from "./acts.ts";
import { type Identity, openingOf } from "./identity.ts";
import { type Found, findAll } from "./search.ts";

// One damaged verb or number would let an amendment pass for a decision that stands alone.

/** A decision's number, with letters for digits and anything for its slashes. */
const NUMBER_LIKE = pattern(
  /(?<![\d/,])(?=\S?\d)[\dolis](?:[ .,]?[\dolis]){3} ?[/|il1-] ?[12l][\dolis]{3}(?: ?[/|-] ?[^\s,.]|[^\s\d,.]{0,2})(?![a-z\d/-]| z\. ?z)/dg,
  {
    finds: ["9o41/2018/e", "925 1/2014/£", "90.96/2019ie", "9058-2025-e", "9276/2013"],
    skips: ["3426-2017-ba", "9530/2009/su", "250/2012", "43344/2017/e"],
  },
);
/** A decision that stands alone lays something down. An amendment's only verb is the one that may be lost. */
const LAYS_DOWN = pattern(/schvaluj|urcuj|stanovuj|povoluj|prebera|priznava|uklada|zamieta|zastavuj/, {
  finds: ["schvaluje na obdobie"],
  skips: ["ktorym boli schvalene"],
});
const ACTS_ON_A_DECISION = pattern(/\b(?:meni|zrusuje|vo veci zmeny) (?:[a-z]+ )?rozhodnuti[ae]/dg, {
  finds: ["meni svoje rozhodnutie"],
  skips: ["nemeni rozhodnutie"],
});
/** Words that stand with a citation only where the office acts on that decision. */
const TELLING_WORDS = ["zrusuje", "svoje rozhodnutie", "vo veci zmeny roz", "vo veci zmeny cen", "vo veci zrusenia"];
/** From the start of `rozhodnutia číslo` to its number, with room for damage. */
const NOUN_TO_NUMBER = 24;

const digitsOf = (text: string): string => text.replace(/\D/g, "");
const printed = ({ passage, start, end }: Span): string => passage.text.slice(start, end);

const isCitation = (number: Found): boolean =>
  /\/e$/i.test(printed(number)) || misprintsOf("rozhodnut", leadTo(number).slice(-NOUN_TO_NUMBER)).length > 0;

function hasTellingWord(citation: Span): boolean {
  const lead = leadTo(citation);
  const around = lead + printed(citation) + tailOf(citation);
  const isMeant = (at: number): boolean => !isSupposed({ ...citation, start: citation.start - lead.length + at });
  return TELLING_WORDS.some((words) => misprintsOf(words, around).some(isMeant));
}

/** Reports a decision that seems to amend or repeal another, where no such relation was read. */
export function reportLostRelation(reading: Reading, { kind, number: own }: Identity, relations: Relation[]): void {
  if (kind === "price-list" || relations.some(({ type }) => type === "amends" || type === "repeals")) return;
  const { header, enacting } = openingOf(reading);
  const opening: Passage[] = [...header, ...enacting];
  const laysDown = enacting.some((passage) => LAYS_DOWN.test(foldedOf(passage)));
  const isActedOn = (citation: Found): boolean => {
    const act = actOn(citation, []);
    const isInOpening = opening.includes(citation.passage);
    return (
      (isInOpening && (!laysDown || act !== null)) ||
      act?.type === "repeals" ||
      closesAmendment(citation) ||
      hasTellingWord(citation)
    );
  };
  const lost =
    [...findAll([...header, ...reading.paragraphsOf("operative")], NUMBER_LIKE)]
      .filter((number) => digitsOf(printed(number)) !== digitsOf(own ?? "") && isCitation(number))
      .find(isActedOn) ?? [...findAll(opening, ACTS_ON_A_DECISION)].find((words) => !isSupposed(words));
  if (lost) reading.report("doubtful-header", "error", message("relation-unread", { cited: printed(lost) }), lost);
}
