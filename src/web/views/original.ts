import { html } from "hono/html";
import type { Passage } from "../../../base/document.ts";
import { groupedBy } from "../../../base/grouped.ts";
import { placeOf } from "../../../base/identity.ts";
import type { Source } from "../../../schemas/source.ts";
import type { Inspection } from "../../library/documents.ts";
import { words } from "../language.ts";
import { type Content, type Html, link } from "./parts.ts";

/** A printed stretch, and the place of the fact or finding that it belongs to. */
export interface Mark {
  source: Source;
  place: string;
  isOpen: boolean;
}

export const markOf = (source: Source, isOpen = false, owner = source): Mark => ({
  source,
  place: placeOf(owner),
  isOpen,
});

const lengthOf = ({ source }: Mark): number => source.end - source.start;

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
    const className = over.some(({ isOpen }) => isOpen) ? "open" : over[0] && lengthOf(over[0]) > 40 ? "wide" : "";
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
      return html`<p class="${isTitle ? "title" : block.role}">${marked(block, byPassage.get(block.id))}</p>`;
    }
    const rows = block.rows.map(
      (cells) =>
        html`<tr>${cells.map((cell) => html`<td rowspan="${cell.rowSpan}" colspan="${cell.columnSpan}">${marked(cell, byPassage.get(cell.id))}</td>`)}</tr>`,
    );
    return html`<div class="scroll"><table>${rows}</table></div>`;
  });
  return html`<div class="paper" lang="sk">${shown}</div>`;
}

export function pdfOriginal(id: string, sizes: { width: number; height: number }[], marks: Mark[]): Content {
  const byPage = groupedBy(
    marks.toSorted((a, b) => lengthOf(b) - lengthOf(a)),
    ({ source }) => String(source.page),
  );
  return sizes.map(({ width, height }, index) => {
    const boxes = (byPage.get(String(index + 1)) ?? []).map((mark) => {
      const [left = 0, top = 0, right = 0, bottom = 0] = mark.source.box ?? [];
      const className = mark.isOpen ? "open" : lengthOf(mark) > 40 ? "wide" : "";
      return html`<rect class="${className}" data-places="${mark.place}" x="${left - 1}" y="${top - 0.5}" width="${right - left + 2}" height="${bottom - top + 1}" rx="1.5"/>`;
    });
    return html`<figure class="page">
      <img loading="lazy" src="${link("/page.png", { id, page: index + 1 })}" width="${Math.round(width)}" height="${Math.round(height)}" alt="${words().page.pageNumber(index + 1)}">
      <svg viewBox="0 0 ${width} ${height}" aria-hidden="true">${boxes}</svg>
    </figure>`;
  });
}
