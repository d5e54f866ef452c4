import { fold } from "../../base/fold.ts";
import { type Instruction, none, UNKNOWN, withoutQuotes } from "./instruction.ts";
import { namesPlace, targetOf } from "./targets.ts";
import { wordChangesIn } from "./word-changes.ts";

const REPLACES =
  /nahradza|\bznie\b|\bzneju\b|meni(?:a)? (?:takto|nasledovne)|(?:ma|maju) (?:toto|nove|nasledovne) znenie|^namiesto .{0,120} plati|dostava(?:ju)? (?:tuto|toto|nov[eu]) /;
const ADDS = /doplna|vklada|pridava|pripaja/;
const REMOVES = /vypusta|zrusuj/;
export const RENUMBERS = /doterajs[^;]{0,80}(?:oznacuj|precisl)/;
export const UNCHANGED =
  /sa nemeni|plat(?:i|ia) (?:aj )?(?:na)?dalej(?: [a-z ]{0,40})?|nezmenen|v platnosti|bez zm[ie]+n/;

/** Null for a sentence that gives no instruction. */
export function instructionsOfSentence(printed: string): Instruction[] | null {
  const found = plainInstructionsIn(printed);
  // The place that an exception names is the one that the instruction is not about.
  return found &&
    /\b(?:okrem|s vynimkou|mimo) (?:sadz|produkt|bod|cast|pism|riad|[a-z]+\d)/.test(fold(withoutQuotes(printed)))
    ? [UNKNOWN]
    : found;
}

function plainInstructionsIn(printed: string): Instruction[] | null {
  const changes = wordChangesIn(printed);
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
    const doesMore = REMOVES.test(folded) || folded.includes("nahradza");
    const isInline =
      /slov[aom]/.test(folded) ||
      (/\briad[ok]/.test(folded) && targetOf(before).table === null && targetOf(before).tariffs.length === 0);
    return [{ action: isInline || doesMore ? "unknown" : "add", ...targetOf(before), narrowedTo: null, ...none }];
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
