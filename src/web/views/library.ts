import { html } from "hono/html";
import { ACTIVITIES, EXPORT_FORMATS, REVIEW_STATES } from "../../../base/kinds.ts";
import { openCounts } from "../../library/desk.ts";
import type { Listing } from "../../library/queries.ts";
import { count, list, listingOf } from "../../library/queries.ts";
import type { Session } from "../../library/session.ts";
import { words } from "../language.ts";
import { checkField, folded, hidden, selectField, textField } from "./fields.ts";
import { frame } from "./frame.ts";
import { approvalBadge, type Content, daysCell, type Html, link, pager } from "./parts.ts";

const PAGE_SIZE = 100;

type Query = Partial<Record<"q" | "activity" | "on" | "review", string>>;

function rowOf(
  { id, kind, activity, site, figuresRead, figuresTotal, from, fromBasis, to, approval }: Listing,
  open = 0,
): Html {
  return html`<tr>
    <td><a href="${link("/decision", { id })}">${id}</a></td>
    <td>${words().ACTIVITY_NAMES[activity]}${kind === "price-list" && `, ${words().labels.kinds[kind]}`}${site && html` <span class="muted">${site}</span>`}</td>
    <td>${daysCell({ from: fromBasis === "delivery" ? words().page.delivery : from, to })}</td>
    <td class="num ${figuresRead < figuresTotal ? "attention" : ""}">${figuresRead} / ${figuresTotal}</td>
    <td class="num">${open > 0 && html`<span class="badge warning">${open}</span>`}</td>
    <td>${approval && approvalBadge(approval)}</td>
  </tr>`;
}

function listings(rows: Listing[], open: Map<string, number>): Html {
  const { page, labels } = words();
  const body = rows.map((row, index) => {
    const isNewEntity = index === 0 || row.ico !== rows[index - 1]?.ico || row.name !== rows[index - 1]?.name;
    return html`${isNewEntity && html`<tr class="group"><th colspan="6" scope="rowgroup">${row.name ?? page.unnamed} <span class="muted">${row.ico && `IČO ${row.ico}`}</span></th></tr>`}${rowOf(row, open.get(row.id))}`;
  });
  return html`<div class="scroll"><table>
    <thead><tr><th>${page.decision}</th><th>${labels.activity}</th><th>${page.validity}</th><th class="num">${page.figuresRead}</th><th class="num">${page.openItems}</th><th>${labels.approval}</th></tr></thead>
    <tbody>${body}</tbody>
  </table></div>`;
}

function wordsOfUploads(): Record<string, string> {
  const { labels, page } = words();
  return {
    ...labels.statuses,
    waiting: page.waiting,
    reading: page.reading,
    compare: page.compareBoth,
    figures: page.figuresRead,
    sentences: page.sentencesRead,
  };
}

function filters({ q, activity, on, review }: Query): Html {
  const { page, labels, terms, ACTIVITY_NAMES } = words();
  return html`<form action="/" role="search" id="filters" class="fields">
    <label class="grow"><span>${page.searchLibrary}</span><input type="search" name="q" id="search" value="${q}" placeholder="${page.searchHint}  /" autocomplete="off"></label>
    ${selectField("activity", labels.activity, [["", labels.all], ...ACTIVITIES.map((each): [string, string] => [each, ACTIVITY_NAMES[each]])], activity)}
    ${textField("on", page.inForceOn, on, { type: "date" })}
    ${selectField("review", page.controls.review, [["", labels.all], ...REVIEW_STATES.map((each): [string, string] => [each, terms.reviewStates[each]])], review)}
    <button>${page.filter}</button>
  </form>`;
}

function exportForm(query: Query): Html {
  const { page } = words();
  const format = selectField(
    "format",
    page.format,
    EXPORT_FORMATS.map((each) => [each, each.toUpperCase()]),
    "xlsx",
  );
  return folded(
    page.exportThese,
    html`<form action="/export" id="export" class="card fields">${hidden(query)}${format}${checkField("approved", page.onlyApproved, false)}${checkField("consolidated", page.byChain, false)}<button class="primary">${page.download}</button></form>`,
  );
}

function results(session: Session, query: Query, page: number): Content {
  const [{ q: search, ...rest }, say] = [query, words().page];
  const [filter, isFiltered] = [{ search, ...rest }, Object.values(rest).some(Boolean)];
  const [total, rows] = [
    count(session, filter),
    list(session, filter, { limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE }),
  ];
  if (rows.length === 0 && (search || isFiltered))
    return html`<p class="empty">${isFiltered ? say.noneFiltered : say.noMatch(search ?? "")}</p>`;
  if (rows.length === 0)
    return html`<div class="empty"><h2>${say.emptyStore}</h2><p>${say.dropHere}</p><p>${say.forFolder} <code>urso ingest ${say.folder}</code>.</p></div>`;
  // A regional operator's number is cited by hundreds of others.
  const exact = search && total > 1 && listingOf(session, search);
  return html`<p class="muted" role="status">${words().labels.documents(total)}. ${exact ? html`<a href="${link("/decision", { id: exact.id })}">${say.goTo(exact.id)}</a>` : say.dropAnywhere}</p>
    ${exportForm(query)}${listings(rows, openCounts(session))}${pager("/", query, page, Math.ceil(total / PAGE_SIZE))}`;
}

export function libraryView(session: Session, { q, activity, on, review }: Query, page: number): Html {
  const [query, { page: say, labels }] = [{ q, activity, on, review }, words()];
  return frame(
    "library",
    say.library,
    undefined,
    html`<div class="heading"><h1 class="grow">${say.library}</h1><a href="/missing">${say.missingDecisions}</a><a href="/log">${labels.log}</a>
      <label class="button">${say.addFiles}<input type="file" id="files" multiple class="unseen"></label>
    </div>
    ${filters(query)}
    <div id="uploads" data-words="${JSON.stringify(wordsOfUploads())}" hidden><progress aria-label="${say.filesRead}"></progress><ul aria-live="polite"></ul></div>
    <div id="results">${results(session, query, page)}</div>`,
  );
}
