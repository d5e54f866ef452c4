import type { Amendment } from "../../schemas/amendment.ts";
import { fold } from "../../schemas/fold.ts";
import { NUMBER } from "../slovak/numbers.ts";
import { UNIT } from "../slovak/units.ts";
import { type Target, targetOf } from "./targets.ts";

export type Instruction = Omit<Amendment, "source" | "needsReview">;

const QUOTED = '[„"]([^„“"]{1,400})[“"]';
const WORD_CHANGE = new RegExp(
  `(?<after>\\bza (?:slov[a-z]+|text) )?${QUOTED}[^„"]{0,60}?(?:(?<verb>nahradza|vklada|doplna|meni)[a-z]*[^„"]{0,30}${QUOTED}|(?:vypusta|zrusuj)[a-z]*)`,
  "dg",
);
const REPLACES =
  /nahradza|\bznie\b|\bzneju\b|meni(?:a)? (?:takto|nasledovne)|(?:ma|maju) (?:toto|nove|nasledovne) znenie|^namiesto .{0,120} plati|dostava(?:ju)? (?:tuto|toto|nov[eu]) /;
const ADDS = /doplna|vklada|pridava|pripaja/;
const REMOVES = /vypusta|zrusuj/;
export const RENUMBERS = /doterajs[^;]{0,80}(?:oznacuj|precisl)/;
export const UNCHANGED =
  /sa nemeni|plat(?:i|ia) (?:aj )?(?:na)?dalej(?: [a-z ]{0,40})?|nezmenen|v platnosti|bez zm[ie]+n/;

export const none = { oldWords: null, newWords: null, blocks: null };
export const withoutQuotes = (text: string): string => text.replace(new RegExp(QUOTED, "g"), " ");
export const namesPlace = ({ clauses, tariffs, table }: Target): boolean =>
  clauses.length + tariffs.length > 0 || table !== null;

export const UNKNOWN: Instruction = { action: "unknown", ...targetOf(""), ...none };

const AMOUNT = `(?:(?:hodnot|sum|vysk)[a-z]+ )?(${NUMBER}(?: ?${UNIT})?)`;
const AMOUNT_CHANGE = new RegExp(`(?:meni|zvysuje|znizuje) zo? ${AMOUNT} na ${AMOUNT}\\.?$`, "d");

/** `tarifa za straty sa mení z 10,9150 €/MWh na 12,0000 €/MWh` is about the one place that prints the old amount. */
function amountChangeIn(words: string): Instruction[] {
  const match = AMOUNT_CHANGE.exec(fold(words));
  const [oldWords, newWords] = (match?.indices ?? []).slice(1).map((range) => words.slice(...(range ?? [])));
  if (!match || !oldWords || !newWords) return [];
  return [
    {
      action: "replace-words",
      ...targetOf(words.slice(0, match.index)),
      narrowedTo: "other",
      ...none,
      oldWords,
      newWords,
    },
  ];
}

function wordChangesIn(words: string): Instruction[] {
  let [read, target] = [0, targetOf(withoutQuotes(words))];
  return [...fold(words).matchAll(WORD_CHANGE)].map((match, index, all) => {
    const [oldWords = "", inserted = ""] = [2, 4].map(
      (group) => match.indices?.[group] && words.slice(...match.indices[group]),
    );
    const own = targetOf(withoutQuotes(words.slice(read, match.index + match[0].length)));
    if (all.length > 1 && (index === 0 || namesPlace(own))) target = own;
    read = match.index + match[0].length;
    const newWords = match.groups?.after ? `${oldWords} ${inserted}` : inserted;
    return { action: "replace-words", ...target, ...none, oldWords, newWords };
  });
}

/** Null for a paragraph that gives no instruction. */
export function instructionsIn(printed: string): Instruction[] | null {
  const found = plainInstructionsIn(printed);
  // The place that an exception names is the one that the instruction is not about.
  return found &&
    /\b(?:okrem|s vynimkou|mimo) (?:sadz|produkt|bod|cast|pism|riad|[a-z]+\d)/.test(fold(withoutQuotes(printed)))
    ? [UNKNOWN]
    : found;
}

function plainInstructionsIn(printed: string): Instruction[] | null {
  const changes = [...wordChangesIn(printed), ...amountChangeIn(printed)];
  if (changes.length > 0) return changes;
  const words = printed
    .split(/(?<=;) |(?<=\.) (?=Doteraj)/)
    .filter((part) => ![UNCHANGED, RENUMBERS, /rozhodnutie c\./].some((aside) => aside.test(fold(part))))
    .join(" ");
  const folded = fold(words);
  const target = targetOf(withoutQuotes(words));
  if (ADDS.test(folded) && /\bsa\b/.test(folded)) {
    // The new clause's own number is in its text; the target is what it follows or ends.
    const [before = ""] = words.split(
      /\bnov[áaéeýy]\p{L}*|(?:dop[ĺl][ňn]|vklad|prid[aá]v|prip[aá]j)\p{L}+ (?![Zz]a |[Dd]o |[Nn]a |sa [zdn][ao] |sa v )/u,
    );
    const isInline =
      /slov[aom]/.test(folded) ||
      (/\briad[ok]/.test(folded) && targetOf(before).table === null && targetOf(before).tariffs.length === 0);
    return [{ action: isInline ? "unknown" : "add", ...targetOf(before), narrowedTo: null, ...none }];
  }
  const isWhole = /vyrok/.test(folded) && !target.narrowedTo && !/priloh/.test(folded);
  const isClear = namesPlace(target) ? target.narrowedTo !== "other" : isWhole;
  if (REPLACES.test(folded)) return [{ action: isClear ? "replace" : "unknown", ...target, ...none }];
  // A row is found by its tariff, or by the label of the row that replaces it, and not by counting.
  const countsRows = /(?:[yi]|\d\.) riad|riad[a-z]+ (?:c\. )?[\d„"]/.test(folded);
  return REMOVES.test(folded)
    ? [{ action: isClear && namesPlace(target) && !countsRows ? "remove" : "unknown", ...target, ...none }]
    : null;
}
