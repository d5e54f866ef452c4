import { headingsOf, outlineOf } from "../../../extractors/outline.ts";
import { type Document, passagesOf, type Table, widthOf } from "../../../schemas/document.ts";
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
export function documentLines({ format, blocks, notices }: Document, isFull: boolean): string[] {
  const places = outlineOf(blocks);
  const lines = blocks.flatMap((block, index) => {
    const { part, clause, heading } = places[index] ?? {};
    const isHeading = heading?.paragraph === block;
    const indent = "  ".repeat([...headingsOf(heading ?? null)].length - Number(isHeading));
    const { line, page } = passagesOf(block).find(({ anchors }) => anchors.length > 0)?.anchors[0] ?? {};
    const margin = `${block.id.padStart(4)} ${(line ? `line ${line}` : page ? `page ${page}` : "").padEnd(9)} ${(clause ?? "").padEnd(11)} ${indent}`;
    const opening = part === places[index - 1]?.part ? [] : ["", `== ${part} ==`];
    if (block.kind === "paragraph")
      return [...opening, `${margin}${isHeading ? "# " : ""}${isFull ? block.text : shortened(block.text, 110)}`];
    const grid = gridLines(block, isFull ? Number.POSITIVE_INFINITY : 28).map((row) => `       ${row}`);
    return [...opening, `${margin}table, ${block.rows.length} × ${widthOf(block.rows)}`, ...grid];
  });
  return [`Read as ${format}: ${blocks.length} blocks`, ...notices, ...lines];
}
