import { type Block, type Paragraph, passagesOf } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import { markerOf } from "../../base/marker.ts";
import { message } from "../../base/message.ts";
import type { Amendment } from "../../schemas/amendment.ts";
import type { Validity } from "../../schemas/decision.ts";
import { foldedOf, type Span, whole } from "../figures.ts";
import { openingOf } from "../header/identity.ts";
import { TAKES_EFFECT } from "../header/validity.ts";
import type { Reading } from "../reading.ts";
import { dateRangesIn } from "../slovak/dates.ts";
import { type Instruction, none, UNKNOWN, withoutQuotes } from "./instruction.ts";
import { FORMULA, instructionsIn } from "./paragraph.ts";
import { RENUMBERS } from "./phrasing.ts";
import { namesPlace, type Target, targetOf } from "./targets.ts";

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
  return { action: "renumber", clauses: parent ? [parent] : [], tariffs: [], table: null, narrowedTo: null, ...none };
}

/** Whether the words give days of their own, which an amendment that is applied as a whole cannot keep to. */
const hasOwnDays = (words: string, { from, to }: Validity): boolean =>
  dateRangesIn(fold(withoutQuotes(words))).some((range) => (range.from ?? from) !== from || (range.to ?? to) !== to);

function reportUnknown(reading: Reading, span: Span): Pick<Amendment, "source" | "needsReview"> {
  reading.report("unknown-instruction", "error", message("unknown-instruction"), span);
  return { source: reading.source(span), needsReview: true };
}

/** What an amending decision does to the one it amends. Anything else in its operative part is reported. */
export function extractAmendments(reading: Reading, validity: Validity): Amendment[] {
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
    const given = instructionsIn(words);
    const isDated = hasOwnDays(words, validity) && (given !== null || TAKES_EFFECT.test(fold(words)));
    const found = isDated ? [UNKNOWN] : given;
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
    for (const instruction of found ?? [UNKNOWN]) {
      const takesText =
        instruction.action === "replace" ||
        instruction.action === "add" ||
        (instruction.action === "unknown" && (!found || words.endsWith(":")));
      const length = takesText ? lengthOfNewText(blocks.slice(index + 1)) : 0;
      const range: Amendment["blocks"] = length > 0 && found ? [Number(block.id) + 1, Number(block.id) + length] : null;
      const action = takesText && !range ? "unknown" : instruction.action;
      const target =
        namesPlace(instruction) || !within
          ? {}
          : { ...within, narrowedTo: instruction.narrowedTo ?? within.narrowedTo };
      const fact = action === "unknown" ? reportUnknown(reading, whole(passage)) : reading.fact(whole(passage));
      amendments.push({ ...instruction, ...target, action, blocks: range, ...fact });
      index += length;
    }
    if (found && renumbers) amendments.push({ ...renumbering(amendments.at(-1)), ...reading.fact(whole(passage)) });
  }
  return amendments.length === 0 && enacting
    ? [{ ...UNKNOWN, ...reportUnknown(reading, whole(enacting)) }]
    : amendments;
}
