import type { Block, Paragraph } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import { endsInAbbreviation } from "../../base/marker.ts";
import { matchesOf } from "../../base/matches.ts";
import { pattern } from "../../base/pattern.ts";
import { TAKES_EFFECT } from "../header/validity.ts";
import type { Phrase } from "./phrases.ts";
import type { Masked } from "./quotations.ts";
import { masked } from "./quotations.ts";
import { phrasesIn } from "./scan.ts";

// A paragraph of an amendment as sentences: instructions, words on when they hold, and formulas that change nothing.

export interface Sentence {
  is: "instruction" | "effect" | "aside" | "other";
  folded: string;
  phrases: Phrase[];
}

export interface Wording {
  sentences: Sentence[];
  /** Whether new wording follows in paragraphs of its own. */
  awaitsText: boolean;
  unclosed: Masked["unclosed"];
}

const ASIDE = pattern(
  /^(?:ostatn[a-z]+ (?:cast|ustanoven|bod|podmienk|text|sadzb|tarif|cen)|v ostatn|zvysok|toto rozhodnutie|zaroven|vyuctovanie)|^[^:]{0,100} (?:bez|neobsahuju|nezahrnaju) (?:dan|dph)|^[^:]{0,400}(?:sa nemeni|plat(?:i|ia) (?:aj )?(?:na)?dalej|nezmenen|v platnosti|bez zm[ie]+n|nedotknut)[a-z ]{0,40}[.;]?$/,
  { finds: ["ostatne casti zostavaju nezmenene.", "cast i. sa nemeni;"], skips: ["bod 3 sa prisposobi"] },
);
const OF_POINTS_DAYS = pattern(/(?:\bbod[a-z]* \d|(?:eho|om|y|i) bod).*(?:nadobuda|uplatn|pouzij|plati|ucinn)/, {
  finds: ["bod 2 nadobuda ucinnost"],
  skips: ["bod 2 znie"],
});
const SENTENCE_END = pattern(/\. (?=[\p{Lu}§])|; /gu, {
  finds: ["sa vypúšťa. Bod 3", "nemení; vo"],
  skips: ["ods. 2"],
});
const ENDS_IN_LABEL = pattern(/ (?:[IVX]+|[A-Z]|[\d.]{0,10}(?<!\d)\d\d?[a-z]?)\.$/, {
  finds: ["V časti B."],
  skips: ["sa vypúšťa."],
});

const hasVerb = (phrases: Phrase[]): boolean => phrases.some(({ is }) => is === "verb");

function kindOf(folded: string, phrases: Phrase[]): Sentence["is"] {
  const hasObject = phrases.some((phrase) => phrase.is === "step" || phrase.is === "words" || phrase.is === "flag");
  const isTimed = TAKES_EFFECT.test(folded) || (OF_POINTS_DAYS.test(folded) && /\d{4}/.test(folded));
  const isAside = ASIDE.test(folded) && !/\d,\d/.test(folded);
  const repealsAnother = isAside && !phrases.some(({ is }) => is === "step");
  if (hasVerb(phrases) && hasObject && !repealsAnother) return "instruction";
  return isTimed ? "effect" : isAside ? "aside" : "other";
}

export function wordingOf(paragraph: Paragraph, start: number): Wording {
  const own = masked(paragraph, start);
  const { words, unclosed } = own;
  const sentences: Sentence[] = [];
  let from = 0;
  for (const end of [...matchesOf(words, SENTENCE_END).map(({ index }) => index + 1), words.length]) {
    const text = words.slice(from, end).trim();
    if (text === "" || (end < words.length && endsInAbbreviation(text))) continue;
    const phrases = phrasesIn(paragraph, own, from, end);
    // The dot of a clause's number, as in `V časti B. Tarify pre domácnosti sa…`, ends no sentence.
    const goesOn =
      end < words.length &&
      ENDS_IN_LABEL.test(text) &&
      (!hasVerb(phrases) || !/ sa | zn[ie]|^\S+ sa/.test(words.slice(end)));
    if (goesOn && kindOf(fold(text), phrases) !== "aside") continue;
    sentences.push({ is: kindOf(fold(text), phrases), folded: fold(text), phrases });
    from = end;
  }
  return { sentences, awaitsText: unclosed !== null || /(?::|\bznie|\bznejú)$/.test(words.trim()), unclosed };
}

/** Gives the paragraph's last instruction the new wording that follows it. */
export function addText({ sentences }: Wording, blocks: Block[]): void {
  const phrases = sentences.at(-1)?.phrases ?? [];
  const [only, second] = blocks;
  const texts = only?.kind === "paragraph" && !second ? [only] : [];
  const last = phrases.at(-1);
  if (last?.is === "words" && last.texts.length === 0) Object.assign(last, { texts, blocks });
  else phrases.push({ is: "words", kind: "words", texts, blocks, by: null, isNew: true, isEvery: false });
}
