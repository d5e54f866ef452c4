import { html } from "hono/html";
import type { ConsolidatedText, MarkedBlock } from "../../library/wordings.ts";
import { words } from "../language.ts";
import type { Content } from "./parts.ts";
import { list } from "./parts.ts";

type Stretches = Extract<MarkedBlock, { kind: "paragraph" }>["stretches"];

const SHADES = 4;

/** A consolidated wording, each amended stretch shaded by its decision and named in the margin. */
export function wordingContent(
  { blocks, documents }: Pick<ConsolidatedText, "blocks" | "documents">,
  title: string,
  faults: string[],
): Content {
  const { page, labels } = words();
  const shadeOf = (document: string): string => `by-${Math.max(0, documents.indexOf(document) - 1) % SHADES}`;
  const shown = (stretches: Stretches): Content =>
    stretches.map(({ text, document, point }) =>
      point === null || document === documents[0]
        ? text
        : html`<mark class="${shadeOf(document)}" title="${labels.byPoint(document, point)}">${text}</mark>`,
    );
  const rows = blocks.map((block) => {
    const stretches = block.kind === "table" ? block.rows.flat().flatMap((cell) => cell.stretches) : block.stretches;
    const authors = new Set(
      stretches.flatMap(({ document, point }) =>
        point === null || document === documents[0] ? [] : labels.byPoint(document, point),
      ),
    );
    const body =
      block.kind === "table"
        ? html`<table>${block.rows.map((row) => html`<tr>${row.map((cell) => html`<td rowspan="${cell.rowSpan}" colspan="${cell.columnSpan}">${shown(cell.stretches)}</td>`)}</tr>`)}</table>`
        : block.role === "heading"
          ? html`<h3>${shown(stretches)}</h3>`
          : html`<p>${shown(stretches)}</p>`;
    return html`<div lang="sk">${body}</div><div class="authors">${[...authors].map((author) => html`<div>${author}</div>`)}</div>`;
  });
  return [
    html`<h1>${title}</h1><p class="subtitle">${documents.map((id, at) => (at === 0 ? id : html` + <mark class="${shadeOf(id)}">${id}</mark>`))}</p>`,
    list(faults, "warnings"),
    html`<p class="muted">${page.unofficial}</p><div class="consolidated">${rows}</div>`,
  ];
}
