import type { Amendment } from "../../schemas/amendment.ts";
import { type Block, type Paragraph, passagesOf } from "../../schemas/document.ts";
import { fold } from "../../schemas/fold.ts";
import { markerOf } from "../../schemas/marker.ts";
import { foldedOf, whole } from "../figures.ts";
import { openingOf } from "../header/identity.ts";
import { TAKES_EFFECT } from "../header/validity.ts";
import type { Reading } from "../reading.ts";
import { type Target, targetOf } from "./targets.ts";

type Instruction = Omit<Amendment, "source" | "needsReview">;

const QUOTED = '[„"]([^„“"]{1,400})[“"]';
const WORD_CHANGE = new RegExp(
  `(?<after>\\bza (?:slov[a-z]+|text) )?${QUOTED}[^„"]{0,60}?(?:(?<verb>nahradza|vklada|doplna|meni)[a-z]*[^„"]{0,30}${QUOTED}|(?:vypusta|zrusuj)[a-z]*)`,
  "dg",
);
const REPLACES =
  /nahradza|\bznie\b|\bzneju\b|meni(?:a)? (?:takto|nasledovne)|(?:ma|maju) (?:toto|nove|nasledovne) znenie|^namiesto .{0,120} plati|dostava(?:ju)? (?:tuto|toto|nov[eu]) /;
const ADDS = /doplna|vklada|pridava|pripaja/;
const REMOVES = /vypusta|zrusuj/;
const RENUMBERS = /doterajs[^;]{0,80}(?:oznacuj|precisl)/;
const UNCHANGED = /sa nemeni|plat(?:i|ia) (?:aj )?(?:na)?dalej(?: [a-z ]{0,40})?|nezmenen|v platnosti|bez zm[ie]+n/;
/** What an amendment says beside its instructions. */
const FORMULA = new RegExp(
  [
    "^(?:ostatne (?:casti|ustanovenia|body|podmienky)|v ostatn|toto rozhodnutie|zaroven|vyuctovanie)",
    "^[^:]{0,100} (?:bez|neobsahuju|nezahrnaju) (?:dan|dph)",
    `^[^:]{0,300}(?:${UNCHANGED.source})[a-z]*\\.$`,
    TAKES_EFFECT.source,
  ].join("|"),
);

const none = { oldWords: null, newWords: null, blocks: null };
const withoutQuotes = (text: string): string => text.replace(new RegExp(QUOTED, "g"), " ");
const namesPlace = ({ clauses, tariffs, table }: Target): boolean =>
  clauses.length + tariffs.length > 0 || table !== null;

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
function instructionsIn(printed: string): Instruction[] | null {
  const changes = wordChangesIn(printed);
  if (changes.length > 0) return changes;
  const words = printed
    .split(/(?<=;) |(?<=\.) (?=Doteraj)/)
    .filter((part) => ![UNCHANGED, RENUMBERS, /rozhodnutie c\./].some((aside) => aside.test(fold(part))))
    .join(" ");
  const folded = fold(words);
  const target = targetOf(words);
  if (ADDS.test(folded) && /\bsa\b/.test(folded)) {
    // The new clause's own number is in its text; the target is what it follows or ends.
    const [before = ""] = words.split(
      /\bnov[áaéeýy]\p{L}*|(?:dop[ĺl][ňn]|vklad|prid[aá]v|prip[aá]j)\p{L}+ (?![Zz]a |[Dd]o |[Nn]a |sa [zdn][ao] |sa v )/u,
    );
    const isInline =
      /slov[aom]/.test(folded) ||
      (/\briad[ok]/.test(folded) && targetOf(before).table === null && targetOf(before).tariffs.length === 0);
    return [{ action: isInline ? "unknown" : "add", ...targetOf(before), ...none }];
  }
  const isWhole = /vyrok/.test(folded) && !/\bvet[aeu]|riad[ok]|stlp|priloh/.test(folded);
  const isClear =
    (namesPlace(target) &&
      !/\bvet[aeu]\b|stlp|nadpis|odrazk|poznamk/.test(folded) &&
      (target.tariffs.length > 0 || !/\briad[ok]/.test(folded))) ||
    (isWhole && !namesPlace(target));
  if (REPLACES.test(folded)) return [{ action: isClear ? "replace" : "unknown", ...target, ...none }];
  return REMOVES.test(folded)
    ? [{ action: isClear && namesPlace(target) ? "remove" : "unknown", ...target, ...none }]
    : null;
}

const wordsOf = ({ text }: Paragraph): string => text.slice(markerOf(text)?.end ?? 0);
const isFormula = (block: Block): boolean => block.kind === "paragraph" && FORMULA.test(fold(wordsOf(block)));
const isInstruction = (block: Block): boolean =>
  block.kind === "paragraph" &&
  /^(?:v|vo|za|na konci|do|bod|cast|clanok|tabulk|slov|sadzb|doterajs|dopl|vyp|pism|ods)/.test(fold(wordsOf(block))) &&
  block.text.length < 400 &&
  (instructionsIn(wordsOf(block))?.some((each) => namesPlace(each) || each.oldWords) ?? false);

/** How many of the blocks are the new text: up to its closing quotation mark, or else to the next instruction. */
function lengthOfNewText(blocks: Block[]): number {
  const textOf = (block: Block): string =>
    passagesOf(block)
      .map(({ text }) => text)
      .join(" ")
      .trim();
  let depth = 0;
  const closing = blocks.findIndex((block) => {
    const text = textOf(block);
    depth += text.split("„").length - text.split("“").length;
    return depth <= 0 && /“[.,; ]*$/.test(text);
  });
  const last = blocks.findIndex(
    (block) => block.kind === "paragraph" && /^ostatne casti|^toto rozhodnutie tvori/.test(foldedOf(block)),
  );
  if (blocks[0] && textOf(blocks[0]).startsWith("„") && closing >= 0 && (last < 0 || closing < last))
    return closing + 1;
  const next = blocks.findIndex(
    (block, index) =>
      index === last || isInstruction(block) || (block.kind === "paragraph" && TAKES_EFFECT.test(foldedOf(block))),
  );
  return next < 0 ? blocks.length : next;
}

/** `Doterajší bod 4 sa označuje ako bod 5` is about the list that the instruction before it changed. */
function renumbering(previous: Amendment | undefined): Instruction {
  const [path = ""] = previous?.clauses ?? [];
  const parent = previous?.tariffs.length ? path : path.replace(/\.?[^.]+$/, "");
  return { action: "renumber", clauses: parent ? [parent] : [], tariffs: [], table: null, ...none };
}

/** What an amending decision does to the one it amends. Anything else in its operative part is reported. */
export function extractAmendments(reading: Reading): Amendment[] {
  const enacting = openingOf(reading).enacting.at(-1);
  const blocks = reading.blocksOf("operative").filter(({ id }) => Number(id) >= Number(enacting?.id ?? 0));
  const amendments: Amendment[] = [];
  let within: Target | null = null;
  for (let index = 0; index < blocks.length; index += 1) {
    const block = blocks[index];
    const [passage] = block ? passagesOf(block) : [];
    if (!block || !passage) continue;
    const isEnacting = block.id === enacting?.id;
    const words =
      block.kind === "table"
        ? ""
        : isEnacting
          ? (block.text.split(/takto: |nasledovne: |tak, [zž]e (?=vo? |sa )/)[1] ?? "")
          : wordsOf(block);
    const found = instructionsIn(words);
    const renumbers = RENUMBERS.test(fold(words));
    if (!found && renumbers) amendments.push({ ...renumbering(amendments.at(-1)), ...reading.fact(whole(passage)) });
    if (!found && (renumbers || isFormula(block))) continue;
    if (
      !found &&
      (isEnacting ||
        /^(?:(?:prof|ing|mgr|judr|dr)\. |\S+ \S+ (?:pod)?predsed|(?:pod)?predsed|\S+ \S+$)/.test(foldedOf(passage)))
    )
      continue;
    if (!found && words.endsWith(":") && namesPlace(targetOf(words))) {
      within = targetOf(words);
      continue;
    }
    for (const instruction of found ?? [{ action: "unknown" as const, ...targetOf(""), ...none }]) {
      const takesText =
        instruction.action === "replace" ||
        instruction.action === "add" ||
        (instruction.action === "unknown" && (!found || words.endsWith(":")));
      const length = takesText ? lengthOfNewText(blocks.slice(index + 1)) : 0;
      const range: Amendment["blocks"] = length > 0 && found ? [Number(block.id) + 1, Number(block.id) + length] : null;
      const action = takesText && !range ? "unknown" : instruction.action;
      const target = namesPlace(instruction) || !within ? {} : within;
      const fact =
        action === "unknown"
          ? { source: reading.source(whole(passage)), needsReview: true }
          : reading.fact(whole(passage));
      amendments.push({ ...instruction, ...target, action, blocks: range, ...fact });
      if (action === "unknown")
        reading.report(
          "unknown-instruction",
          "error",
          "This instruction was not understood, so the days that it governs cannot be rated",
          whole(passage),
        );
      index += length;
    }
    if (found && renumbers) amendments.push({ ...renumbering(amendments.at(-1)), ...reading.fact(whole(passage)) });
  }
  return amendments;
}
