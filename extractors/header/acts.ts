import type { Passage } from "../../base/document.ts";
import { matchesOf } from "../../base/matches.ts";
import { pattern } from "../../base/pattern.ts";
import { foldedOf, type Span, sentenceRangesOf } from "../figures.ts";
import type { Range } from "../slovak/sentences.ts";

// What a decision does to another that it cites.

export interface Act {
  type: "repeals" | "amends";
  at: number;
}

const VERBS = pattern(
  /(?<!\bne)(?:(?<repeals>zrusuj[eu]|\brusi\b|zruseni[ae]|(?<=\bo )zruseni\b)|(?<!z)meni\b|zmen[ye]\W{1,3}(?:cenoveho )?rozhodnuti|doplna\b|opravuje\b|predlzuje\b)(?!(?: a doplna)? (?:vynos|vyhlask|zakon|nariaden))/g,
  {
    finds: ["sa zrusuje", "vo veci zmeny, rozhodnutia"],
    skips: ["nezrusuje", "nemeni", "zmeni", "ktorym sa meni a doplna vynos"],
  },
);
/** A verb that is itself the instruction: a repeal of a part, or an extension. */
export const ENACTS_CHANGE = pattern(
  /(?:zrusuj[eu]|\brusi|(?<=\bo |^)zruseni)\b(?=[^„]{0,60}? (?:bod|cast|sadzb|pism|ods|clan|tabulk|produkt)[a-z.]* (?:c\. )?\S{1,12}(?: |$)(?<!rozhodnutia )|.*\d{4}\)?,? (?:len |iba )?(?:v casti|v bod|v rozsahu|pokial ide))|predlzuje(?= (?:dobu )?(?:platnost|ucinnost))/,
  {
    finds: [
      "zrusuje od 1. 7. 2020 bod 2. casti iii. rozhodnutia",
      "zrusuje rozhodnutie z 18. 12. 2017 v casti tykajucej sa",
    ],
    skips: ["zrusuje rozhodnutie c. 9002/2018/e"],
  },
);
/** The words before a change that may come, that is only a reason, or that another decision made. */
const SUPPOSES = pattern(
  /\b(?:(?:ak|ked|pokial(?! ide)) [^,;:]*|(?:pripad[a-z]+|dovodu|zaklade|dosledku) (?:[a-z]+ (?:a|alebo|ci) )?)$|\/e\b[^a-y]*, ktorym (?:sa|urad) $/,
  {
    finds: ["ak sa pocas roka ", "v pripade zmeny alebo ", "na rozhodnutie c. 9001/2021/e, ktorym sa "],
    skips: ["tak, ze sa ", "ak to treba, urad "],
  },
);
const REFERS = pattern(
  /\b(?:podla|v zmysle|v sulade s|na zaklade|na) (?:[a-z]+ )?rozhodnuti[a-z]* (?:c\. ?|cislo )?$/,
  {
    finds: ["podla cenoveho rozhodnutia c. "],
    skips: ["zrusuje rozhodnutie c. "],
  },
);
/** Within one clause, in which `#` stands for the citation. */
const SPARES = pattern(
  /\bne(?:meni|zrusuje|rusi|dotyka|dotknut)|stava v platnosti|bez zm[ie]+n|nie je dotknut|\b(?:nie|okrem|s vynimkou) .*#/,
  {
    finds: ["nie vsak rozhodnutie #", "# zostava v platnosti"],
    skips: ["rozhodnutie # okrem casti"],
  },
);
const CLAUSE_END = pattern(/[,;:]| a (?=rozhodnuti)/, {
  finds: ["zrusuje a rozhodnutie"],
  skips: ["meni a doplna"],
});
const TAKES_OBJECT = pattern(/^[a-z]+ (?:a doplna )?(?:[a-z]{2,} ){0,2}rozhodnutie (?:c\. ?|cislo )?$/, {
  finds: ["meni svoje rozhodnutie c. "],
  skips: ["zrusuje a rozhodnutie c. "],
});
/** The words with which an amendment closes, up to the number of its base. */
const CLOSES_AMENDMENT = pattern(
  /toto (?:cenove )?rozhodnutie\W{1,3}(?:tvori|je)\W{1,3}ne(?:od)?delitel[a-z]+\W{1,3}sucast[a-z]*\W{1,3}(?:cenoveho )?rozhodnutia\W{1,3}(?:c\W{1,2}|cislo )?$/,
  {
    finds: ["toto rozhodnutie tvori neoddelitelnu sucast rozhodnutia c. "],
    skips: ["priloha tvori neoddelitelnu sucast rozhodnutia c. "],
  },
);
const REPEALS_A_LIST = pattern(/(?<!\bne)(?:zrusuj[eu]|\brusi)\b[^:„]{0,80}:$/, {
  finds: ["zrusuju sa tieto rozhodnutia:"],
  skips: ["meni takto:"],
});
const OPENS_ITEM = pattern(/^(?:\w{1,2}[.)] )?(?:[a-z]+ ){0,2}(?:c\. ?|cislo )?$/, {
  finds: ["a) cenove rozhodnutie c. ", "c. "],
  skips: ["bod 2 rozhodnutia c. "],
});
const JOINS = pattern(/^(?:,|,? (?:a|aj|ako aj|i)) (?:aj )?(?:[a-z]+ )?(?:rozhodnuti[ae] )?(?:c\. ?|cislo )?$/, {
  finds: [" a rozhodnutie c. ", ", c. "],
  skips: [", pricom sa tyka rozhodnutia c. ", " o cenach ponechava a rozhodnutie c. "],
});
const NAMES_ITS_BASE = pattern(/^,? ktor[a-z]+ (?:[a-z]+ ){0,2}(?:z?meni|zmenen|dopl)[a-z ]{0,40}(?:c\. ?)?$/, {
  finds: [", ktorym zmenil rozhodnutie c. ", ", ktorym bolo zmenene rozhodnutie c. "],
  skips: [", ktore nahradilo rozhodnutie c. "],
});
const FARTHEST_VERB = 160;
/** A verb after a citation counts as this much farther than one before it. */
const LATE_VERB = 20;

type Place = Pick<Span, "passage" | "start">;

const sentenceAt = ({ passage, start }: Place): Range =>
  sentenceRangesOf(passage).find(({ end }) => start < end) ?? { start, end: start };

/** The folded words of its sentence that lead up to a place. */
export const leadTo = (place: Place): string =>
  foldedOf(place.passage).slice(Math.max(sentenceAt(place).start, place.start - FARTHEST_VERB), place.start);

/** The folded words of its sentence that follow a citation. */
export const tailOf = (citation: Span): string =>
  foldedOf(citation.passage).slice(citation.end, Math.min(sentenceAt(citation).end, citation.end + FARTHEST_VERB));

export const isSupposed = (verb: Place): boolean => SUPPOSES.test(leadTo(verb));
export const closesAmendment = (citation: Span): boolean => CLOSES_AMENDMENT.test(leadTo(citation));

/** Whether the citation's own clause says that it is left alone, and nothing else. */
function isSpared(citation: Span): boolean {
  const clause = `${leadTo(citation).split(CLAUSE_END).at(-1)}#${tailOf(citation).split(CLAUSE_END)[0]}`;
  return SPARES.test(clause) && clause.search(VERBS) < 0;
}

/** Whether a verb is meant for both citations: they are enumerated, or an amendment is amended along with its base. */
export function governsBoth({ type }: Act, first: Span, second: Span): boolean {
  const between = foldedOf(first.passage).slice(first.end, second.start);
  return JOINS.test(between) || (type === "amends" && NAMES_ITS_BASE.test(between));
}

export const repealsAList = (leadIn: Passage): boolean => REPEALS_A_LIST.test(foldedOf(leadIn));
export const opensItem = ({ passage, start }: Span): boolean => OPENS_ITEM.test(foldedOf(passage).slice(0, start));

const distanceTo = (at: number, { start, end }: Span): number => (at < start ? start - at : at - end + LATE_VERB);

/** The verb that a citation is the object of. `others` are the citations beside it, which may claim it. */
export function actOn(citation: Span, others: Span[]): Act | null {
  const { passage, start, end } = citation;
  if (isSpared(citation)) return null;
  const from = Math.max(0, start - FARTHEST_VERB);
  const isClaimed = (at: number): boolean => {
    const sentence = sentenceAt({ passage, start: at });
    const objects = others.filter((other) => sentenceAt(other) === sentence && !REFERS.test(leadTo(other)));
    if (at > start && objects.some((other) => TAKES_OBJECT.test(foldedOf(passage).slice(at, other.start)))) return true;
    return objects.length > 0 && (sentenceAt(citation) !== sentence || REFERS.test(leadTo(citation)));
  };
  const acts = matchesOf(foldedOf(passage).slice(from, end + 2 * FARTHEST_VERB), VERBS)
    .map(({ groups, index }): Act => ({ type: groups?.repeals ? "repeals" : "amends", at: from + index }))
    .filter(({ at }) => !isSupposed({ passage, start: at }) && !isClaimed(at));
  return acts.sort((a, b) => distanceTo(a.at, citation) - distanceTo(b.at, citation))[0] ?? null;
}
