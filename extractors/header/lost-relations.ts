import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import type { Relation } from "../../schemas/amendment.ts";
import { foldedOf } from "../figures.ts";
import type { Reading } from "../reading.ts";
import { DECISION_NUMBER, type Identity, openingOf, tidyNumber } from "./identity.ts";
import { actsOnAnother, PART_OF_ANOTHER, verbNear } from "./relations.ts";
import { type Found, findAll } from "./search.ts";

// One damaged verb or number would let an amendment pass for a decision that stands alone.

/** A citation, whatever became of its number. */
const LOOSE_CITATION = pattern(
  new RegExp(
    String.raw`(doterajs[a-z]+ (?:cenov[a-z]+ )?)?(rozhodnuti[a-z]*)\W? (?:[a-y]\W ?|cislo:? )?(?:(${DECISION_NUMBER})|\S*\d\S*\d\S*\d\S*(?<![,.]))`,
    "dg",
  ),
  {
    finds: ["rozhodnutie c. 9001/2018e", "doterajsie rozhodnutie 9001/2018/e", "rozhodnutia e. 9o01-2018-e"],
    skips: ["rozhodnutie z 21.12.2017", "rozhodnutia do 15 dni"],
  },
);

/** Only as the object of a verb is a decision `rozhodnutie`. One that is merely referred to is in another case. */
const isObject = ({ groups: [, noun] }: Found): boolean => noun?.toLowerCase() === "rozhodnutie";

export function reportLostRelation(reading: Reading, { kind, number: own }: Identity, relations: Relation[]): void {
  if (kind === "price-list" || relations.some(actsOnAnother)) return;
  const { header, enacting } = openingOf(reading);
  const known = [own, ...relations.map(({ number }) => number)];
  const isActedOn = (citation: Found): boolean => {
    const { passage, start, end, groups } = citation;
    const [former, , number] = groups;
    if (number && known.includes(tidyNumber(number))) return false;
    const isEnacting = enacting.includes(passage);
    const verb = verbNear([citation]);
    return (
      PART_OF_ANOTHER.test(foldedOf(passage).slice(0, start)) ||
      (isObject(citation) && (isEnacting || former !== undefined)) ||
      (verb?.type === "repeals" && isObject(citation)) ||
      (verb !== null && verb.at < end && (isEnacting || header.includes(passage)))
    );
  };
  const lost = [...findAll([...header, ...reading.paragraphsOf("operative")], LOOSE_CITATION)].find(isActedOn);
  if (!lost) return;
  const said = message("relation-unread", { cited: lost.passage.text.slice(lost.start, lost.end) });
  reading.report("doubtful-header", "error", said, lost);
}
