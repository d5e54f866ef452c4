import type { Anchor, Block, Paragraph, Text } from "../../../base/document.ts";
import { join, splitBefore, textAt } from "../../../base/text-edit.ts";
import { cell, paragraph, table } from "../blocks.ts";
import { checkLimit } from "../limits.ts";
import { isTabRow } from "../text.ts";
import type { Unseen, UnseenText } from "../unseen.ts";

// HTML, Word and workbooks all come down to runs of text within paragraphs and cells.

/** How a run of text shows. */
export interface Look {
  unseen: Unseen | null;
  isRaised: boolean;
}

export interface FlowCell {
  blocks: Block[];
  column: number;
  rowSpan: number;
  columnSpan: number;
}

/** A cell with more is a part of the page's layout. */
const MOST_PARAGRAPHS = 8;

const laysOut = ({ blocks }: FlowCell): boolean =>
  blocks.length > MOST_PARAGRAPHS || blocks.some(({ kind }) => kind === "table");

function tabbed(row: Paragraph): ReturnType<typeof cell>[] {
  const stops = [...row.text.matchAll(/\t/g)].map(({ index }) => index);
  return splitBefore(row, stops).map((text, column) => cell(text, column));
}

export class Flow {
  role: Paragraph["role"] = "body";
  /** A list item's number waits for its first words, which may stand in a paragraph of their own. */
  marker = "";
  private readonly blocks: Block[] = [];
  private parts: Text[] = [];
  private wasRaised = false;
  private readonly unseen: UnseenText;

  constructor(unseen: UnseenText) {
    this.unseen = unseen;
  }

  write(words: string, { unseen, isRaised }: Look, position: Omit<Anchor, "at"> = {}): void {
    if (unseen) this.unseen.add(unseen, textAt(words, position));
    else if (words.trim() === "") this.parts.push(textAt(words, position));
    else {
      this.unseen.close();
      // The sign keeps a footnote's mark from joining the figure before it.
      const opensMark = isRaised && !this.wasRaised && !words.trimStart().startsWith("*");
      const closesMark = this.wasRaised && !isRaised && /^[\p{L}\d]/u.test(words);
      this.parts.push(textAt(opensMark ? ` ^${words.trimStart()}` : closesMark ? ` ${words}` : words, position));
      this.wasRaised = isRaised;
    }
  }

  endParagraph(): void {
    const text = join(this.parts, "");
    [this.parts, this.wasRaised] = [[], false];
    this.unseen.close();
    if (text.text.trim() === "") return;
    const numbered = this.marker ? join([{ text: this.marker, anchors: text.anchors.slice(0, 1) }, text]) : text;
    this.blocks.push(paragraph(numbered, this.role));
    [this.marker, this.role] = ["", "body"];
  }

  add(blocks: Block[]): void {
    this.endParagraph();
    for (const block of blocks) this.blocks.push(block);
  }

  /** A table that only lays out the page gives its cells' contents. */
  addTable(rows: FlowCell[][]): void {
    const all = rows.flat();
    for (const { rowSpan, columnSpan } of all) checkLimit("span", Math.max(rowSpan, columnSpan));
    if (rows.every(({ length }) => length < 2) || all.some(laysOut)) this.add(all.flatMap(({ blocks }) => blocks));
    else {
      const cellOf = ({ blocks, column, rowSpan, columnSpan }: FlowCell): ReturnType<typeof cell> =>
        cell(join(blocks as Paragraph[]), column, rowSpan, columnSpan);
      this.add([table(rows.map((cells) => cells.map(cellOf)))]);
    }
  }

  finish(): Block[] {
    this.endParagraph();
    return this.blocks;
  }
}

/** Paragraphs in a row whose words stand at tab stops are a table. */
export function withTabbedTables(blocks: Block[]): Block[] {
  const isRow = (block: Block | undefined): block is Paragraph => block?.kind === "paragraph" && isTabRow(block.text);
  const result: Block[] = [];
  for (let start = 0, end = 0; start < blocks.length; start = Math.max(start + 1, end)) {
    for (end = start; isRow(blocks[end]); ) end += 1;
    const rows = blocks.slice(start, end) as Paragraph[];
    if (rows.length > 1 && rows.some(({ text }) => /\t *\d[\d ]*,\d/.test(text))) result.push(table(rows.map(tabbed)));
    else for (const block of blocks.slice(start, Math.max(start + 1, end))) result.push(block);
  }
  return result;
}
