import { type Block, type Cell, type Paragraph, type Table, type Text, widthOf } from "../../base/document.ts";
import { checkLimit } from "./limits.ts";

/** Ids are given last, by `numbered`, when the blocks have stopped moving. */
export const paragraph = ({ text, anchors }: Text, role: Paragraph["role"] = "body"): Paragraph => ({
  kind: "paragraph",
  id: "",
  role,
  text,
  anchors,
});

export const cell = ({ text, anchors }: Text, column: number, rowSpan = 1, columnSpan = 1): Cell => ({
  id: "",
  text,
  anchors,
  column,
  rowSpan,
  columnSpan,
});

export function table(rows: Cell[][]): Table {
  const width = widthOf(rows);
  checkLimit("tableColumns", width);
  checkLimit("tableCells", width * rows.length);
  return { kind: "table", id: "", rows };
}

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
