import { html } from "hono/html";
import type { Archive, Listing } from "../../store/archive.ts";
import { frame } from "./frame.ts";
import { daysCell, type Html, link, pager, term } from "./parts.ts";

const PAGE_SIZE = 100;

function rowOf({
  id,
  kind,
  activity,
  site,
  figuresRead,
  figuresTotal,
  openFindings,
  from,
  fromBasis,
  to,
}: Listing): Html {
  return html`<tr>
    <td><a href="${link("/decision", { id })}">${id}</a></td>
    <td>${activity}${kind === "price-list" ? ", price list" : ""}${site && html` <span class="muted">${site}</span>`}</td>
    <td>${daysCell({ from: fromBasis === "delivery" ? "delivery" : from, to })}</td>
    <td class="num ${figuresRead < figuresTotal ? "attention" : ""}">${figuresRead} / ${figuresTotal}</td>
    <td class="num">${openFindings > 0 && html`<a class="badge warning" href="${link("/audit", { id })}">${openFindings}</a>`}</td>
  </tr>`;
}

function listings(rows: Listing[]): Html {
  const body = rows.map((row, index) => {
    const isNewEntity = index === 0 || row.ico !== rows[index - 1]?.ico || row.name !== rows[index - 1]?.name;
    return html`${isNewEntity && html`<tr class="group"><th colspan="5" scope="rowgroup">${row.name ?? "Unnamed entity"} <span class="muted">${row.ico && `IČO ${row.ico}`}</span></th></tr>`}${rowOf(row)}`;
  });
  return html`<div class="scroll"><table>
    <thead><tr><th>${term("Decision", "rozhodnutie")}</th><th>Activity</th><th>${term("Validity", "platnosť")}</th><th class="num">Figures read</th><th class="num">Open findings</th></tr></thead>
    <tbody>${body}</tbody>
  </table></div>`;
}

export function libraryView(archive: Archive, search: string | undefined, page: number): Html {
  const total = archive.count({ search });
  const rows = archive.list({ search }, { limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE });
  const nothing = search
    ? html`<p class="empty">Nothing matches „${search}“.</p>`
    : html`<div class="empty"><h2>The store is empty</h2><p>Drop ÚRSO decisions or price lists on this page: PDF, scans, Word, HTML or text.</p><p>For a whole folder, run <code>urso ingest FOLDER</code>.</p></div>`;
  return frame(
    "library",
    "Library",
    undefined,
    html`<div class="heading"><h1>Library</h1>
      <form action="/" role="search" class="grow"><input type="search" name="q" id="search" value="${search}" placeholder="Name, IČO, number or any words  /" aria-label="Search the library" autocomplete="off"></form>
      <label class="button">Add files…<input type="file" id="files" multiple class="unseen"></label>
    </div>
    <div id="uploads" hidden><progress aria-label="Files read"></progress><ul aria-live="polite"></ul></div>
    <div id="results">${
      rows.length === 0
        ? nothing
        : html`<p class="muted">${total} document${total === 1 ? "" : "s"}. Drop files anywhere to add them.</p>${listings(rows)}${pager("/", { q: search }, page, Math.ceil(total / PAGE_SIZE))}`
    }</div>`,
  );
}
