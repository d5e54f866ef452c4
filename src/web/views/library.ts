import { html } from "hono/html";
import type { Listing } from "../../library/queries.ts";
import { count, list } from "../../library/queries.ts";
import type { Session } from "../../library/session.ts";
import { words } from "../language.ts";
import { frame } from "./frame.ts";
import { daysCell, type Html, link, pager } from "./parts.ts";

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
    <td>${words().ACTIVITY_NAMES[activity]}${kind === "price-list" && `, ${words().labels.kinds[kind]}`}${site && html` <span class="muted">${site}</span>`}</td>
    <td>${daysCell({ from: fromBasis === "delivery" ? words().page.delivery : from, to })}</td>
    <td class="num ${figuresRead < figuresTotal ? "attention" : ""}">${figuresRead} / ${figuresTotal}</td>
    <td class="num">${openFindings > 0 && html`<a class="badge warning" href="${link("/audit", { id })}">${openFindings}</a>`}</td>
  </tr>`;
}

function listings(rows: Listing[]): Html {
  const body = rows.map((row, index) => {
    const isNewEntity = index === 0 || row.ico !== rows[index - 1]?.ico || row.name !== rows[index - 1]?.name;
    return html`${isNewEntity && html`<tr class="group"><th colspan="5" scope="rowgroup">${row.name ?? words().page.unnamed} <span class="muted">${row.ico && `IČO ${row.ico}`}</span></th></tr>`}${rowOf(row)}`;
  });
  return html`<div class="scroll"><table>
    <thead><tr><th>${words().page.decision}</th><th>${words().labels.activity}</th><th>${words().page.validity}</th><th class="num">${words().page.figuresRead}</th><th class="num">${words().page.openFindings}</th></tr></thead>
    <tbody>${body}</tbody>
  </table></div>`;
}

function wordsOfUploads(): Record<string, string> {
  const { labels, page } = words();
  return {
    ...labels.statuses,
    waiting: page.waiting,
    reading: page.reading,
    replace: page.controls.replace,
    figures: page.figuresRead,
  };
}

export function libraryView(session: Session, search: string | undefined, page: number): Html {
  const total = count(session, { search });
  const rows = list(session, { search }, { limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE });
  const nothing = search
    ? html`<p class="empty">${words().page.noMatch(search)}</p>`
    : html`<div class="empty"><h2>${words().page.emptyStore}</h2><p>${words().page.dropHere}</p><p>${words().page.forFolder} <code>urso ingest ${words().page.folder}</code>.</p></div>`;
  return frame(
    "library",
    words().page.library,
    undefined,
    html`<div class="heading"><h1>${words().page.library}</h1>
      <form action="/" role="search" class="grow"><input type="search" name="q" id="search" value="${search}" placeholder="${words().page.searchHint}  /" aria-label="${words().page.searchLibrary}" autocomplete="off"></form>
      <label class="button">${words().page.addFiles}<input type="file" id="files" multiple class="unseen"></label>
    </div>
    <div id="uploads" data-words="${JSON.stringify(wordsOfUploads())}" hidden><progress aria-label="${words().page.filesRead}"></progress><ul aria-live="polite"></ul></div>
    <div id="results">${
      rows.length === 0
        ? nothing
        : html`<p class="muted">${words().labels.documents(total)}. ${words().page.dropAnywhere}</p>${listings(rows)}${pager("/", { q: search }, page, Math.ceil(total / PAGE_SIZE))}`
    }</div>`,
  );
}
