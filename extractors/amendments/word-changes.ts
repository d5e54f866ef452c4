import { fold } from "../../base/fold.ts";
import { NUMBER } from "../slovak/numbers.ts";
import { UNIT } from "../slovak/units.ts";
import { type Instruction, none, QUOTATIONS, QUOTED, UNKNOWN, withoutQuotes } from "./instruction.ts";
import { namesPlace, targetOf } from "./targets.ts";

const LIST = `${QUOTED}(?:(?:,| a) ${QUOTED}){0,30}`;
const VERB = '(?:nahradza|vklada|doplna|meni)[a-z]*[^„"]{0,30}';
/** A later change may leave its verb out: `… a číslo „1“ číslom „2“`. */
const WITH = "(?:cislom|cislami|slovom|slovami|hodnotou|sumou|textom) ";
const WORD_CHANGE = new RegExp(
  `(?<after>\\bza (?:slov[a-z]+|text) )?(${LIST})(?: ${WITH}(${LIST})|[^„"]{0,60}?(?:${VERB}(${LIST})|(?:vypusta|zrusuj)[a-z]*))`,
  "dg",
);

const AMOUNT = `(?:(?:hodnot|sum|vysk)[a-z]+ )?(${NUMBER}(?: ?${UNIT})?)`;
const AMOUNT_CHANGE = new RegExp(`(?:meni|zvysuje|znizuje) zo? ${AMOUNT} na ${AMOUNT}\\.?$`, "d");

const QUOTED_TITLE = new RegExp(
  `(?:cast|bod|clan|riad|stlp|tabul|sadzb|nazv|nadpis|polozk|produkt|kapitol)[^„"]{0,25}${QUOTED}`,
  "g",
);
/** Beside the changes a sentence may say where they are made. These say something more. */
const SAYS_MORE =
  /[„“"]|\d,\d|vypust|zrusuj|dopln|vklad|nahradz|\bzn(?:ie|eju)\b|\bne(?:uplatn|uctuj|plat)|\b(?:pricom|len|iba|ak|pokial)\b/;

/** `tarifa za straty sa mení z 10,9150 €/MWh na 12,0000 €/MWh` is about the one place that prints the old amount. */
function amountChangeIn(words: string): Instruction[] {
  const match = AMOUNT_CHANGE.exec(fold(words));
  const [oldWords, newWords] = (match?.indices ?? []).slice(1).map((range) => words.slice(...(range ?? [])));
  if (!match || !oldWords || !newWords) return [];
  const before = words.slice(0, match.index);
  if (SAYS_MORE.test(fold(before).replace(QUOTED_TITLE, ""))) return [UNKNOWN];
  return [{ action: "replace-words", ...targetOf(before), narrowedTo: "other", ...none, oldWords, newWords }];
}

/** The words that a sentence replaces, inserts or strikes out. Unknown if it does anything more. */
export function wordChangesIn(words: string): Instruction[] {
  const folded = fold(words);
  const matches = [...folded.matchAll(WORD_CHANGE)];
  if (matches.length === 0) return amountChangeIn(words);
  if (SAYS_MORE.test(folded.replace(WORD_CHANGE, " ").replace(QUOTED_TITLE, ""))) return [UNKNOWN];
  const quotedIn = (range: [number, number] | undefined): string[] =>
    range ? (words.slice(...range).match(QUOTATIONS) ?? []).map((quoted) => quoted.slice(1, -1)) : [""];
  let [read, target] = [0, targetOf(withoutQuotes(words))];
  return matches.flatMap(({ index, 0: matched, indices, groups }, at): Instruction[] => {
    const [olds, news] = [quotedIn(indices?.[2]), quotedIn(indices?.[3] ?? indices?.[4])];
    const own = targetOf(withoutQuotes(words.slice(read, index + matched.length)));
    if (matches.length > 1 && (at === 0 || namesPlace(own))) target = own;
    read = index + matched.length;
    if (news.length > 1 && news.length !== olds.length) return [UNKNOWN];
    return olds.map((oldWords, place) => {
      const inserted = news[place] ?? news[0] ?? "";
      return {
        action: "replace-words",
        ...target,
        ...none,
        oldWords,
        newWords: groups?.after ? `${oldWords} ${inserted}` : inserted,
      };
    });
  });
}
