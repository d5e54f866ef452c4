import { html } from "hono/html";
import type { DocumentEvent } from "../../../schemas/correction.ts";
import type { OpenItem } from "../../../schemas/queue.ts";
import type { LogEntry, MissingDecision, Queue } from "../../library/desk.ts";
import { detailOf } from "../../library/log-words.ts";
import { words } from "../language.ts";
import { changeForm, nameField, row } from "./fields.ts";
import { frame } from "./frame.ts";
import { type Content, decisionLink, downloads, type Html, link, moment, pager, section, table } from "./parts.ts";

// The analyst's lists: the queue, the missing decisions and the log.

export const QUEUED_A_PAGE = 100;
const LOGGED_A_PAGE = 200;
const MOST_CITATIONS = 5;

export const impactOf = ({ impact, documents }: OpenItem): string =>
  [words().labels.impact(impact), documents > 1 && words().labels.inDocuments(documents)].filter(Boolean).join(" · ");

export function queueView({ total, items }: Queue, page: number): Html {
  const { page: say, labels, terms } = words();
  const rows = items.map((item) => [
    html`<a class="item" href="${link("/decision", { id: item.decision })}#${item.place}">${words().say(item.message)}</a><div class="working"><span class="badge warning">${terms.openKinds[item.kind]}</span> ${impactOf(item)}</div>`,
    html`${item.decision}<div class="working">${item.entity}</div>`,
  ]);
  return frame("queue", say.queue, undefined, [
    downloads("/queue", {}, ["json"]),
    html`<h1>${say.queue}</h1>`,
    total === 0
      ? html`<p class="empty">${labels.nothingOpen}</p>`
      : html`<p class="subtitle">${labels.openItems(total)}. ${say.queueAbout}</p>`,
    table([say.item, say.decision], rows),
    pager("/queue", {}, page, Math.ceil(total / QUEUED_A_PAGE)),
  ]);
}

export function missingView(missing: MissingDecision[]): Html {
  const { page, labels, cli } = words();
  const rows = missing.map(({ number, issuedOn, entity, neededFor, citedBy }) => [
    html`<strong class="nowrap">${number}</strong>`,
    html`<span class="nowrap">${issuedOn && words().day(issuedOn)}</span>`,
    entity,
    html`<span class="badge ${neededFor === "bills" && "warning"}">${labels.needs[neededFor]}</span>`,
    [
      citedBy
        .slice(0, MOST_CITATIONS)
        .map(
          ({ decision, type }) =>
            html`<div>${decisionLink(decision)} <span class="muted">${words().RELATION_NAMES[type]}</span></div>`,
        ),
      citedBy.length > MOST_CITATIONS && cli.andMore(citedBy.length - MOST_CITATIONS),
    ],
  ]);
  return frame("library", page.missingDecisions, undefined, [
    html`<h1>${page.missingDecisions}</h1><p class="subtitle">${rows.length > 0 ? page.missingAbout : labels.nothingMissing}</p>`,
    table([page.decision, labels.issued, labels.entity, labels.neededFor, labels.citedBy], rows),
  ]);
}

export function logTable(entries: LogEntry[], isOfStore: boolean): Content {
  const { page, labels } = words();
  const rows = entries.map((entry) => {
    const href = `${isOfStore ? link("/decision", { id: entry.document }) : ""}#${"place" in entry ? entry.place : ""}`;
    const action = labels.actions[entry.action];
    return [
      html`<span class="nowrap">${moment(entry.at)}</span>`,
      ...(isOfStore ? [decisionLink(entry.document)] : []),
      html`${"place" in entry ? html`<a href="${href}">${action}</a>` : action}<div class="working">${detailOf(entry, words())}</div>`,
      entry.reason,
      entry.by,
    ];
  });
  return table([page.when, ...(isOfStore ? [page.decision] : []), page.what, page.reason, page.by], rows);
}

export function logView(entries: LogEntry[], removed: DocumentEvent[], page: number): Html {
  const { page: say, labels, cli } = words();
  const forms = removed.map(({ document, by, at, reason }) =>
    changeForm(
      "/removal",
      { decision: document, undo: "1" },
      row(
        html`<p class="grow"><strong>${document}</strong> <span class="muted">${[by, moment(at), reason].filter(Boolean).join(" · ")}</span></p>`,
        nameField(),
        html`<button>${say.bringBack}</button>`,
      ),
    ),
  );
  const shown = entries.toReversed().slice((page - 1) * LOGGED_A_PAGE, page * LOGGED_A_PAGE);
  return frame("library", labels.log, undefined, [
    html`<h1>${labels.log}</h1>`,
    section(say.removedDocuments, forms),
    logTable(shown, true) || html`<p class="empty">${cli.emptyLog}</p>`,
    pager("/log", {}, page, Math.ceil(entries.length / LOGGED_A_PAGE)),
  ]);
}
