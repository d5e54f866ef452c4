import { html } from "hono/html";
import { placeOf } from "../../../base/identity.ts";
import type { Worded } from "../../../base/message.ts";
import type { Currency } from "../../../base/unit.ts";
import type { Approval } from "../../../schemas/correction.ts";
import type { Finding } from "../../../schemas/finding.ts";
import type { Source } from "../../../schemas/source.ts";
import { words } from "../language.ts";

/** Everything put into an `html` template is escaped, unless it is itself such a template. */
export type Html = ReturnType<typeof html>;
export type Content = Html | string | number | null | undefined | false | Content[];

export function link(path: string, query: Record<string, string | number | null | undefined> = {}): string {
  const given = Object.entries(query).flatMap(([name, value]): [string, string][] =>
    value === null || value === undefined || value === "" ? [] : [[name, String(value)]],
  );
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

export const sourceLink = (source: Source, id = source.document): string =>
  `${link("/decision", { id })}#${placeOf(source)}`;

/** With the decimal comma that the documents print. */
export const figure = (decimal: string | null | undefined): string => decimal?.replace(".", ",") ?? "";
export const unitName = (unit: string): string => words().unit(unit).replace("EUR", "€").replace("SKK", "Sk");
export const days = ({ from, to }: { from: string | null; to: string | null }): string =>
  `${words().day(from ?? "?")} – ${to ? words().day(to) : words().page.open}`;

/** For a table's cell: it may wrap between the two days, but not inside one. */
export const daysCell = ({ from, to }: { from: string | null; to: string | null }): Html =>
  html`<span class="nowrap">${words().day(from ?? "?")} –</span> <span class="nowrap">${to ? words().day(to) : words().page.open}</span>`;

/** `numeric` are the columns to align right. Nothing is drawn for no rows. */
export function table(
  head: Content[],
  rows: Content[][],
  numeric: number[] | ((column: number) => boolean) = [],
): Content {
  const classOf = (column: number): string =>
    (Array.isArray(numeric) ? numeric.includes(column) : numeric(column)) ? "num" : "";
  return (
    rows.length > 0 &&
    html`<div class="scroll"><table>
      <thead><tr>${head.map((cell, column) => (cell === "" ? html`<td></td>` : html`<th scope="col" class="${classOf(column)}">${cell}</th>`))}</tr></thead>
      <tbody>${rows.map((row) => html`<tr>${row.map((cell, column) => html`<td class="${classOf(column)}">${cell}</td>`)}</tr>`)}</tbody>
    </table></div>`
  );
}

export const section = (title: Content, content: Content): Content =>
  (Array.isArray(content) ? content.some(Boolean) : content) && html`<section><h2>${title}</h2>${content}</section>`;

export const list = (items: string[], className = ""): Content =>
  items.length > 0 && html`<ul class="${className}">${items.map((item) => html`<li>${item}</li>`)}</ul>`;

export const options = (choices: (string | [value: string, label: string])[], selected?: string): Html[] =>
  choices.map((choice) => {
    const [value, label] = typeof choice === "string" ? [choice, choice] : choice;
    return html`<option value="${value}" ${value === selected ? "selected" : ""}>${label}</option>`;
  });

/** Links that download a view's content. */
export const downloads = (
  path: string,
  query: Record<string, string | undefined>,
  formats: string[],
  label = words().page.download,
): Html =>
  html`<p class="downloads">${label}: ${formats.map((format) => html` <a href="${link(path, { ...query, download: format })}" download>${format.toUpperCase()}</a>`)}</p>`;

export const decisionLink = (id: string): Html => html`<a class="nowrap" href="${link("/decision", { id })}">${id}</a>`;

export const moment = (at: string): string => `${words().day(at.slice(0, 10))} ${at.slice(11, 16)}`;

export const approvalBadge = (approval: Approval | null): Html =>
  approval
    ? html`<span class="badge fine">${words().labels.approvedBy(approval.by, approval.at.slice(0, 10))}</span>`
    : html`<span class="badge">${words().labels.notApproved}</span>`;

export function pager(path: string, query: Record<string, string | undefined>, page: number, pages: number): Content {
  const step = (to: number, label: string): Content =>
    to >= 1 && to <= pages && html`<a href="${link(path, { ...query, page: to })}">${label}</a>`;
  return (
    pages > 1 &&
    html`<nav class="pager" aria-label="${words().page.pages}">${step(page - 1, `← ${words().page.previous}`)}<span>${words().page.pageOf(page, pages)}</span>${step(page + 1, `${words().page.next} →`)}</nav>`
  );
}

/** A place in a document: a link on the page, and plain words in a report. */
export function cited(source: Source, hrefOf: ((source: Source) => string) | null): Html {
  const position = [source.document, words().place(source)].filter(Boolean).join(", ");
  return hrefOf ? html`<a href="${hrefOf(source)}">${position}</a>` : html`${position}`;
}

export function findingList(findings: Worded<Finding>[], hrefOf: ((source: Source) => string) | null): Content {
  const items = findings.map(({ severity, code, message, arithmetic, source, related }) => {
    const evidence = [...(source ? [source] : []), ...related].map(
      (each) => html`<div class="evidence">${cited(each, hrefOf)} <q lang="sk">${each.quote.slice(0, 240)}</q></div>`,
    );
    return html`<li class="${severity}"><div><span class="badge ${severity}" data-code="${code}">${words().terms.findings[code] ?? code}</span> ${message}</div>${arithmetic && html`<div class="working">${arithmetic}</div>`}${evidence}</li>`;
  });
  return items.length > 0 && html`<ul class="findings">${items}</ul>`;
}

export const amountIn = (amount: string, currency: Currency): string =>
  words().language === "en" ? figure(amount) : words().money(amount, currency);
