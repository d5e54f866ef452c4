import { type Cell, type Paragraph, type Table, type Text, widthOf } from "../../base/document.ts";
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
