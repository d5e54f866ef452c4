import { html } from "hono/html";
import type { Passage } from "../../../base/document.ts";
import { groupedBy } from "../../../base/grouped.ts";
import type { Inspection } from "../../library/documents.ts";
import { lengthOf, type Mark } from "./marks.ts";
import type { Content, Html } from "./parts.ts";

/** Marks can overlap, as a price does the sentence of a rule; each piece lists its places, the narrowest first. */
function marked({ text }: Passage, marks: Mark[] = []): Content {
  const cuts = [...new Set([0, text.length, ...marks.flatMap(({ source }) => [source.start, source.end])])].sort(
    (a, b) => a - b,
  );
  return cuts.slice(1).map((end, index) => {
    const start = cuts[index] ?? 0;
    const over = marks
      .filter(({ source }) => source.start <= start && end <= source.end)
      .sort((a, b) => lengthOf(a) - lengthOf(b));
    const className = [...new Set(over.map(({ shade }) => shade))].join(" ");
    return over.length === 0
      ? text.slice(start, end)
      : html`<mark class="${className}" data-places="${[...new Set(over.map(({ place }) => place))].join(" ")}">${text.slice(start, end)}</mark>`;
  });
}

export function textOriginal({ blocks, outline }: Inspection, marks: Mark[]): Html {
  const byPassage = groupedBy(marks, ({ source }) => source.passage);

  const shown = blocks.map((block, index) => {
    if (block.kind === "paragraph") {
      const heading = outline[index]?.heading;
      const isTitle = heading && heading !== "lead-in" && block.text.length < 160 && !/[.,;:]$/.test(block.text);
      return html`<p class="${isTitle ? "title" : block.role}" data-passage="${block.id}">${marked(block, byPassage.get(block.id))}</p>`;
    }
    const rows = block.rows.map(
      (cells) =>
        html`<tr>${cells.map((cell) => html`<td rowspan="${cell.rowSpan}" colspan="${cell.columnSpan}" data-passage="${cell.id}">${marked(cell, byPassage.get(cell.id))}</td>`)}</tr>`,
    );
    return html`<div class="scroll"><table>${rows}</table></div>`;
  });
  return html`<div class="paper" lang="sk">${shown}</div>`;
}
