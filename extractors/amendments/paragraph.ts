import { fold } from "../../base/fold.ts";
import { TAKES_EFFECT } from "../header/validity.ts";
import { sentencesOf } from "../slovak/sentences.ts";
import { type Instruction, QUOTATIONS, UNKNOWN } from "./instruction.ts";
import { instructionsOfSentence, RENUMBERS, UNCHANGED } from "./phrasing.ts";
import { namesPlace } from "./targets.ts";

/** What an amendment says beside its instructions. */
export const FORMULA = new RegExp(
  [
    "^(?:ostatne (?:casti|ustanovenia|body|podmienky)|v ostatn|toto rozhodnutie|zaroven|vyuctovanie)",
    "^[^:]{0,100} (?:bez|neobsahuju|nezahrnaju) (?:dan|dph)",
    `^[^:]{0,300}(?:${UNCHANGED.source})[a-z]*\\.$`,
    TAKES_EFFECT.source,
  ].join("|"),
);

const isAside = (folded: string): boolean => (FORMULA.test(folded) || RENUMBERS.test(folded)) && !/\d,\d/.test(folded);

const ENDS_IN_LABEL = / (?:[IVX]+|[A-Z]|[\d.]{0,10}(?<!\d)\d\d?)\.$/;
const HAS_VERB = /\b(?:sa|je|su|plati|platia|znie|zneju|zostava(?:ju)?)\b/;

/** The dot of a clause's number, as in `časť B. Tarify pre domácnosti`, ends no sentence; nor does one in a quotation. */
function sentencesIn(words: string): string[] {
  const masked = words.replace(QUOTATIONS, (quoted) => "_".repeat(quoted.length));
  const sentences: string[] = [];
  for (const { start, end } of sentencesOf(masked)) {
    const [last = "", next] = [sentences.at(-1), words.slice(sentences.length > 0 ? start : 0, end)];
    const goesOn = ENDS_IN_LABEL.test(last) && !(instructionsOfSentence(last) && HAS_VERB.test(fold(next)));
    if (goesOn) sentences[sentences.length - 1] = `${last} ${next}`;
    else sentences.push(next);
  }
  return sentences;
}

/** Null for a paragraph that gives no instruction. One that says anything more is not understood as a whole. */
export function instructionsIn(words: string): Instruction[] | null {
  const found: Instruction[] = [];
  let saysMore = false;
  for (const sentence of sentencesIn(words)) {
    const own = instructionsOfSentence(sentence);
    saysMore ||= !own && !isAside(fold(sentence));
    const { clauses, tariffs, table } = found.at(-1) ?? UNKNOWN;
    for (const each of own ?? [])
      found.push(each.action === "replace-words" && !namesPlace(each) ? { ...each, clauses, tariffs, table } : each);
  }
  if (found.length === 0) return null;
  const isUnknown = ({ action }: Instruction): boolean => action === "unknown";
  return saysMore || (found.length > 1 && found.some(isUnknown)) ? [UNKNOWN] : found;
}
