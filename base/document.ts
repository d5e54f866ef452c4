import type { Message } from "./message.ts";

/** Left, top, right, bottom, in points from the top left corner of the page as displayed. */
export type Box = [number, number, number, number];

/** Where the text from offset `at` up to the next anchor was printed. */
export interface Anchor {
  at: number;
  line?: number;
  page?: number;
  box?: Box;
  /** 0 to 100; present only on text that OCR read. */
  confidence?: number;
  /** What else OCR made of this figure. */
  otherReadings?: string[];
  /** In a consolidated text: the document and place that this stretch was taken from. */
  origin?: { document: string; passage: string; offset: number };
  /** In a consolidated text: the amendment's point that put it there. */
  by?: { document: string; point: string };
}

/** Text that knows the way back to the page. */
export interface Text {
  text: string;
  anchors: Anchor[];
}

/** A paragraph or a cell. Its id is `block` or `block.row.column`, counted from 0. */
export interface Passage extends Text {
  id: string;
}

export interface Paragraph extends Passage {
  kind: "paragraph";
  /** What the format says the paragraph is. Clause numbers stay in the text. */
  role: "body" | "heading" | "item";
}

export interface Cell extends Passage {
  column: number;
  rowSpan: number;
  columnSpan: number;
}

/** A merged cell stands once, in its first row. Formats without spans leave blank cells instead. */
export interface Table {
  kind: "table";
  id: string;
  rows: Cell[][];
}

export type Block = Paragraph | Table;

export type Format = "text" | "html" | "docx" | "xlsx" | "pdf" | "picture";

/** Something that a reader did and an analyst may want to know, though no bill is in doubt for it. */
export interface Remark {
  code: "unseen-figure" | "signature-not-verified" | "enclosed-file" | "reading-chosen";
  message: Message;
}

export interface Document {
  format: Format;
  blocks: Block[];
  /** What the reader could not take in, such as a page that holds only a picture. */
  notices: Message[];
  remarks?: Remark[];
  /** The names of the files that it was found in, from the outermost, where it came enclosed in another. */
  enclosedAs?: string[];
}

export function passagesOf(block: Block): Passage[] {
  if (block.kind !== "table") return [block];
  // `flat` is several times slower, and every table passes here many times.
  const cells: Passage[] = [];
  for (const row of block.rows) for (const cell of row) cells.push(cell);
  return cells;
}

export const textOf = ({ blocks }: Pick<Document, "blocks">): string =>
  blocks
    .flatMap(passagesOf)
    .map(({ text }) => text)
    .join("\n");

/** A cell's id is its table's, with its row and column after dots. */
export const isCell = ({ id }: Pick<Passage, "id">): boolean => id.includes(".");

export function widthOf(rows: { column: number; columnSpan: number }[][]): number {
  let width = 0;
  for (const row of rows) for (const cell of row) width = Math.max(width, cell.column + cell.columnSpan);
  return width;
}

/** The index of the last item that starts at or before `offset`; the items are sorted. */
export function indexAt(items: readonly { at: number }[], offset: number): number {
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((items[middle]?.at ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

export const unionOf = (a: Box, b: Box): Box => [
  Math.min(a[0], b[0]),
  Math.min(a[1], b[1]),
  Math.max(a[2], b[2]),
  Math.max(a[3], b[3]),
];

export function mapText(block: Block, change: (text: Text & { id: string }) => Text): Block {
  const changed = <Each extends Text & { id: string }>(passage: Each): Each => {
    const { text, anchors } = change(passage);
    return { ...passage, text, anchors };
  };
  return block.kind === "table" ? { ...block, rows: block.rows.map((row) => row.map(changed)) } : changed(block);
}

export function numbered(blocks: Block[]): Block[] {
  return blocks.map((block, index) => {
    if (block.kind === "paragraph") return { ...block, id: `${index}` };
    const rows = block.rows.map((cells, row) =>
      cells.map((each) => ({ ...each, id: `${index}.${row}.${each.column}` })),
    );
    return { ...block, id: `${index}`, rows };
  });
}
