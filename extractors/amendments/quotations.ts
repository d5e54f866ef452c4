import type { Block, Paragraph, Text } from "../../base/document.ts";
import { passagesOf } from "../../base/document.ts";
import { pattern } from "../../base/pattern.ts";
import { slice, trim } from "../../base/text-edit.ts";

/** Stands for a quotation in an instruction's words. */
export const QUOTE = "¤";

/** An instruction's own words, with each quotation taken out. */
export interface Masked {
  words: string;
  /** For each character of `words`, its place in the paragraph. */
  offsets: number[];
  quotations: Text[];
  /** A quotation that the paragraph opens and does not close, from its mark on. */
  unclosed: Text | null;
}

const OPENS_AFTER = pattern(/^[\s(:]?$/, { finds: ["", " "], skips: ["a"] });

/** 1 for a mark that opens a quotation, −1 for one that closes it. Typewriters have one mark for both. */
function depthChangeAt(text: string, at: number): number {
  const mark = text[at];
  if (mark === "„") return 1;
  if (mark !== "“" && mark !== "”" && mark !== '"') return 0;
  return mark !== "”" && OPENS_AFTER.test(text[at - 1] ?? "") && /[^\s.,;]/.test(text[at + 1] ?? "") ? 1 : -1;
}

export function masked(paragraph: Paragraph, start: number, end = paragraph.text.length): Masked {
  const { text } = paragraph;
  const result: Masked = { words: "", offsets: [], quotations: [], unclosed: null };
  let [depth, opened] = [0, 0];
  for (let at = start; at < end; at += 1) {
    const change = depthChangeAt(text, at);
    if (depth === 0 && change > 0) opened = at;
    if (depth === 0 && change === 0) result.words += text[at] === QUOTE ? "?" : text[at];
    if (depth === 1 && change < 0) {
      result.words += QUOTE;
      result.quotations.push(trim(slice(paragraph, opened + 1, at)));
    }
    if (result.offsets.length < result.words.length) result.offsets.push(at);
    depth = Math.max(0, depth + change);
  }
  return depth > 0 ? { ...result, unclosed: slice(paragraph, opened) } : result;
}

export const wordsOfBlock = (block: Block): string =>
  passagesOf(block)
    .map(({ text }) => text)
    .join(" ")
    .trim();

const ENDS_IN_MARK = pattern(/[“”"][.,; ]*$/g, { finds: ["ceny.“."], skips: ["„RK“ je"] });
export const opensWithMark = (block: Block | undefined): boolean => /^[„"“]/.test(block ? wordsOfBlock(block) : "");

/** The index of the block that closes the quotation that the first one opens, or −1. */
export function closingBlockOf(blocks: Block[]): number {
  let depth = 0;
  return blocks.findIndex((block) => {
    const text = wordsOfBlock(block);
    for (let at = 0; at < text.length; at += 1) depth += depthChangeAt(text, at);
    return depth <= 0 && text.search(ENDS_IN_MARK) >= 0;
  });
}

/** The new wording without the marks around it. */
export function unquoted(blocks: Block[]): Block[] {
  const filled = blocks.flatMap(passagesOf).filter(({ text }) => text !== "");
  const bare = <Each extends Text>(passage: Each): Each => {
    const opened = passage === (filled[0] as Text) && /^[„"“]/.test(passage.text) ? trim(slice(passage, 1)) : passage;
    const end = passage === (filled.at(-1) as Text) ? opened.text.search(ENDS_IN_MARK) : -1;
    const { text, anchors } = end < 0 ? opened : trim(slice(opened, 0, end));
    return { ...passage, text, anchors };
  };
  return blocks
    .map((block) => (block.kind === "table" ? { ...block, rows: block.rows.map((row) => row.map(bare)) } : bare(block)))
    .filter((block) => block.kind === "table" || block.text !== "");
}
