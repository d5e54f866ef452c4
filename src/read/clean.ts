import type { Block, Cell, Format, Paragraph, Table, Text } from "../../base/document.ts";
import { mapText, numbered } from "../../base/document.ts";
import { endsInAbbreviation, markerOf } from "../../base/marker.ts";
import { pattern } from "../../base/pattern.ts";
import { isStatute, statuteMarkerOf } from "../../base/statute.ts";
import { join, replace, slice, trim } from "../../base/text-edit.ts";
import { paragraph } from "./blocks.ts";
import { splitRunOn } from "./run-on.ts";

const APOSTROPHE_CARONS: Record<string, string> = { t: "ť", d: "ď", l: "ľ", T: "Ť", D: "Ď", L: "Ľ" };
const NEEDS_CLEANING = /[^ -&(-~À-ž„“§€–]| {2}| \S \S \S /;

function cleanText(original: Text): Text {
  if (!NEEDS_CLEANING.test(original.text)) return trim(original);
  let text = replace(original, /[\u00ad\u200b-\u200d\u2060\ufeff]/g, "");
  text = replace(text, /\p{L}\p{M}+|[\ufb00-\ufb04]/gu, ([letter]) => letter.normalize("NFKC"));
  text = replace(text, /(?<![\p{L}\d.,/])\p{L}(?:[ \u00a0]\p{L}){3,}(?![\p{L}\d])/gu, ([spaced]) => closeUp(spaced));
  text = replace(text, /[\s\p{Cc}]{2,}|[^\S ]|\p{Cc}/gu, " ");
  text = replace(text, /([tdlTDL])['’]/g, ([, letter = ""]) => APOSTROPHE_CARONS[letter] ?? letter);
  return trim(text);
}

/** The verbs that decisions space out; a one-letter word beside one is no part of it. */
const VERB = /rozhodol(?=.)|(?<=^.?)(?:men[ií]|ur[cč]uje|zru[sš]uje|schva[lľ]uje|opravuje|pred[lĺ][zž]uje)(?=.?$)/;

/** `r o z h o d o l` is a word, but `x x x x` and `A a B a C` are not. */
function closeUp(spaced: string): string {
  const word = spaced.replace(/\s/g, "");
  return /^(?:\p{Lu}+|\p{Lu}?\p{Ll}+)$/u.test(word) && new Set(word).size > 2
    ? word.replace(VERB, " $& ").trim()
    : spaced;
}

const BULLET = /^[-–•▪●◦·*+\uf0a7\uf0b7] /;

function withoutBullet(block: Paragraph): Paragraph {
  return BULLET.test(block.text) ? paragraph(slice(block, 2), "item") : block;
}

const LONGEST_HEADING = 260;
/** A sentence cannot end on a preposition or a conjunction, nor on `vo výške`. */
const DANGLING_WORD = / (?:=|a|aj|z|zo|v|vo|na|za|do|od|pre|pri|podľa|je|výške|IČO:?(?: \d\d(?: \d{3})?)?)$/;

const LONGEST_LETTERHEAD = 100;
const ENDS_IN_LEGAL_FORM = pattern(/(?:a\. ?s|r\. ?o)\.$/, { finds: ["Volt a.s."], skips: ["č."] });
const PRICE_WITH_NOTE = pattern(/\d ?(?:€|Eur|EUR|Sk)\S* (?:\([^()]*\)|(?:bez|s) DPH)$/, {
  finds: ["58,41 €/MWh (DD1)"],
  skips: ["58,41 €/MWh a"],
});

/** A former page end leaves a sentence in two paragraphs. */
function continues(previous: Paragraph, next: Paragraph): boolean {
  if (previous.role === "heading" || next.role !== "body" || markerOf(next.text)) return false;
  const ending = previous.text.slice(-12);
  if (ending.endsWith(",") && next.text.startsWith("IČO")) return true;
  if (previous.text.length < LONGEST_LETTERHEAD && ENDS_IN_LEGAL_FORM.test(ending) && /^(?!IČO)\p{Lu}/u.test(next.text))
    return false;
  if (endsInAbbreviation(ending) || DANGLING_WORD.test(ending)) return true;
  if (/[.:;!?“"]$/.test(ending) || /^\*|^rozhodol ?:?$/.test(next.text)) return false;
  // A line that ends in a price is an entry of a list, whatever follows it.
  if (
    /(?:€|Eur|EUR|Sk)\S*$/.test(ending) ||
    (!/^\d/.test(next.text) && [previous, next].every(({ text }) => PRICE_WITH_NOTE.test(text)))
  )
    return false;
  return /^(?:\p{Ll}|\d[\d ]*,\d+ (?:€|Eur|EUR|Sk))/u.test(next.text) || previous.text.length > LONGEST_HEADING;
}

function mendSentences(blocks: Block[]): Block[] {
  const runs: Block[][] = [];
  for (const block of blocks) {
    const run = runs.at(-1);
    const previous = run?.at(-1);
    if (previous?.kind === "paragraph" && block.kind === "paragraph" && continues(previous, block)) run?.push(block);
    else runs.push([block]);
  }
  return runs.flatMap((run) => {
    const [first] = run;
    return first?.kind === "paragraph" && run.length > 1 ? paragraph(join(run as Paragraph[]), first.role) : run;
  });
}

/** What a converter leaves of a page's footer. */
const PAGE_NUMBER =
  /^(?:-? ?\d{1,3} ?-?|\d{1,3} ?\/ ?\d{1,3}|(?:[Ss]trana|[Ss]tr\.):? ?\d{1,3}[^,€]{0,60}|[^€]{0,80}[-–|A-Z] [Ss]trana \d{1,3}(?: ?[/z] ?\d{1,3})?)$/;

/** A footer whose parts stand at tab stops looks like a row. */
function withoutFooters(block: Table): Table {
  const isCounter = (text: string): boolean =>
    /^(?:[-–] \d{1,3} [-–]|[Ss]tr(?:ana|\.):? ?\d{1,3}(?: ?[/z] ?\d{1,3})?)$/.test(text) ||
    (block.rows.length === 1 && /^\d{1,3} ?\/ ?\d{1,3}$/.test(text));
  const isFooter = (cells: Cell[]): boolean =>
    isCounter(cells.at(-1)?.text ?? "") && cells.every(({ text, rowSpan }) => rowSpan === 1 && !/\d,\d/.test(text));
  return { ...block, rows: block.rows.filter((cells) => !isFooter(cells)) };
}

/** The Collection of Laws keeps its paragraphs whole, and sets the number of each on a line of its own. */
function withNumbersJoined(blocks: Block[]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const last = joined.at(-1);
    const number = last?.kind === "paragraph" && last.role !== "heading" ? statuteMarkerOf(last.text) : null;
    const isAlone =
      last?.kind === "paragraph" &&
      number?.end === last.text.length &&
      number.style !== "section" &&
      number.style !== "annex";
    const isNumbered = block.kind === "paragraph" && statuteMarkerOf(block.text)?.end === block.text.length;
    if (isAlone && block.kind === "paragraph" && !isNumbered)
      joined[joined.length - 1] = paragraph(join([last, block]));
    else if (block.kind === "table" || block.text !== "") joined.push(block);
  }
  return joined;
}

/** The one place where every format's blocks are tidied. */
export function clean(blocks: Block[], format: Format): Block[] {
  if (format === "text" && isStatute(blocks))
    return numbered(withNumbersJoined(blocks.map((block) => mapText(block, cleanText))));
  const tidy = blocks
    .map((block) => mapText(block, cleanText))
    .map((block) => (block.kind === "paragraph" ? withoutBullet(block) : withoutFooters(block)))
    .filter((block) =>
      block.kind === "table" ? block.rows.length > 0 : block.text !== "" && !PAGE_NUMBER.test(block.text),
    );
  return numbered(mendSentences(tidy).flatMap<Block>((block) => (block.kind === "table" ? block : splitRunOn(block))));
}
