import { passagesOf, type Table, widthOf } from "../../../base/document.ts";
import type { Worded } from "../../../base/message.ts";
import type { Inspection, OutlinePlace } from "../../library/documents.ts";
import { words } from "../language.ts";
import { columns, shortened } from "./layout.ts";

function gridLines({ rows }: Table, most: number): string[] {
  const grid = rows.map((_, row) => [String(row), ...Array.from({ length: widthOf(rows) }, () => "|")]);
  rows.forEach((cells, row) => {
    for (const { text, column, rowSpan, columnSpan } of cells) {
      grid.slice(row, row + rowSpan).forEach((line, down) => {
        for (let across = 0; across < columnSpan; across += 1)
          line[1 + column + across] = across > 0 ? "| <" : down > 0 ? "| ^" : `| ${shortened(text, most)}`;
      });
    }
  });
  return columns(grid, [0]);
}

/** The outline and the grids. `<` and `^` mark the slots that a merged cell covers. */
export function documentLines({ format, blocks, notices, outline }: Worded<Inspection>, isFull: boolean): string[] {
  const lines = blocks.flatMap((block, index) => {
    const { part, clause, heading, depth } = outline[index] as OutlinePlace;
    const indent = "  ".repeat(depth);
    const { line, page } = passagesOf(block).find(({ anchors }) => anchors.length > 0)?.anchors[0] ?? {};
    const position =
      line || page ? words.place({ clause: null, line: line ?? null, page: page ?? null, passage: "" }) : "";
    const margin = `${block.id.padStart(4)} ${position.padEnd(11)} ${(clause ?? "").padEnd(11)} ${indent}`;
    const opening = part === outline[index - 1]?.part ? [] : ["", `== ${words.cli.parts[part]} ==`];
    if (block.kind === "paragraph")
      return [...opening, `${margin}${heading ? "# " : ""}${isFull ? block.text : shortened(block.text, 110)}`];
    const grid = gridLines(block, isFull ? Number.POSITIVE_INFINITY : 28).map((row) => `       ${row}`);
    return [...opening, `${margin}${words.cli.table}, ${block.rows.length} × ${widthOf(block.rows)}`, ...grid];
  });
  return [words.cli.readAs(format, blocks.length), ...notices, ...lines];
}
