import type { Block, Paragraph, Text } from "../../base/document.ts";

// A consolidated wording for people: as plain text, or with the author of each stretch.

export interface Stretch {
  text: string;
  document: string;
  /** The point that put it there; null in the base's own words. */
  point: string | null;
}

export type MarkedBlock =
  | { kind: "paragraph"; role: Paragraph["role"]; stretches: Stretch[] }
  | { kind: "table"; rows: { stretches: Stretch[]; rowSpan: number; columnSpan: number }[][] };

function stretchesOf({ text, anchors }: Text): Stretch[] {
  const stretches: Stretch[] = [];
  anchors.forEach(({ at, origin, by }, index) => {
    const own = {
      text: text.slice(index === 0 ? 0 : at, anchors[index + 1]?.at),
      document: by?.document ?? origin?.document ?? "",
      point: by?.point ?? null,
    };
    const last = stretches.at(-1);
    if (last?.document === own.document && last.point === own.point) last.text += own.text;
    else if (own.text !== "") stretches.push(own);
  });
  return stretches;
}

export const marked = (blocks: Block[]): MarkedBlock[] =>
  blocks.map((block) =>
    block.kind === "paragraph"
      ? { kind: "paragraph", role: block.role, stretches: stretchesOf(block) }
      : {
          kind: "table",
          rows: block.rows.map((row) =>
            row.map((cell) => ({ stretches: stretchesOf(cell), rowSpan: cell.rowSpan, columnSpan: cell.columnSpan })),
          ),
        },
  );

function rowText(cells: (Text & { column: number })[]): string {
  const columns: string[] = [];
  for (const { column, text } of cells) columns[column] = text;
  return Array.from(columns, (text) => text ?? "").join("\t");
}

/** In the form that the text reader takes: a blank line between paragraphs, `#` before a heading, tabs between cells. */
export const plainText = (blocks: Block[]): string =>
  `${blocks.map((block) => (block.kind === "table" ? block.rows.map(rowText).join("\n") : { heading: "# ", item: "- ", body: "" }[block.role] + block.text)).join("\n\n")}\n`;
