import { html } from "hono/html";
import { placeOf } from "../../../base/identity.ts";
import { FATES, type SingleFact } from "../../../base/kinds.ts";
import type { OpenItem } from "../../../schemas/queue.ts";
import { merged } from "../../library/desk.ts";
import { detailOf } from "../../library/log-words.ts";
import type { Sentence } from "../../library/places.ts";
import type { ShownDecision } from "../../library/queries.ts";
import { capitalised } from "../../words/catalogue.ts";
import { words } from "../language.ts";
import { changeForm, folded, nameField, noteFields, row, textField } from "./fields.ts";
import { frame, refusal } from "./frame.ts";
import { impactOf, logTable } from "./lists.ts";
import { otherFacts } from "./other-facts.ts";
import {
  approvalBadge,
  type Content,
  days,
  downloads,
  figure,
  findingList,
  type Html,
  link,
  section,
} from "./parts.ts";
import { choice, priceTables, tariffTable } from "./price-tables.ts";

interface Beside {
  original: Content;
  sentences: Sentence[];
  open: OpenItem[];
  error?: string;
  isSaved?: boolean;
}

function headerOf(decision: ShownDecision): Html {
  const {
    id,
    kind,
    activity,
    entity,
    validity,
    issuedOn,
    fileNumber,
    relations,
    amendments,
    figures,
    sentences,
    file,
    exchangeRate,
  } = decision;
  const { labels, page, terms } = words();
  const single = (name: SingleFact, shown: (string | null)[]): Html => {
    const fact = name === "header" ? null : decision[name];
    const source = name === "header" ? decision.headerSources.number : fact?.source;
    return html`<button type="button" class="fact ${fact?.needsReview && "doubtful"} ${fact?.review && "reviewed"}" data-place="${name}" data-printed="${source && placeOf(source)}">${shown.filter(Boolean).join(" · ") || "–"}</button>`;
  };
  const facts: [Content, Content][] = [
    [labels.entity, single("entity", [entity.ico && `IČO ${entity.ico}`, entity.address, entity.site])],
    [page.validity, single("validity", [days(validity)])],
    [labels.issued, single("header", [issuedOn && words().day(issuedOn), fileNumber])],
    [terms.lists.exchangeRate, exchangeRate && single("exchangeRate", [figure(exchangeRate.korunaPerEuro)])],
    ...[...new Set(relations.map(({ type }) => type))].map((type): [Content, Content] => [
      capitalised(words().RELATION_NAMES[type]),
      relations.filter((each) => each.type === type).map((each) => choice(each, each.number)),
    ]),
    [
      page.changes,
      amendments.length > 0 && amendments.map((each) => html`<div>${choice(each, words().amendment(each))}</div>`),
    ],
    [page.file, html`<a href="${link("/original", { id })}">${file.name}</a>`],
  ];
  const counted = (count: ShownDecision["sentences"], said: (read: number, total: number) => string): Content =>
    count &&
    html`<span class="badge ${count.read < count.total ? "warning" : "fine"}">${said(count.read, count.total)}</span>`;
  return html`<h1>${entity.name ?? id}</h1>
    <p class="subtitle">${id} · ${labels.kinds[kind]} · ${words().ACTIVITY_NAMES[activity]} · ${counted(figures, labels.figuresRead)} ${counted(sentences, labels.sentencesRead)} ${approvalBadge(decision.approval)}</p>
    <dl>${facts.filter(([, value]) => value).map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
}

function reviewQueue(open: OpenItem[]): Content {
  const { page, terms, labels, desk, say } = words();
  const steps = html`<span class="steps"><button type="button" data-step="-1">${page.previous} <kbd>p</kbd></button><button type="button" data-step="1">${page.next} <kbd>n</kbd></button></span>`;
  const items = open.map(
    (item) =>
      html`<li ${item.place && html`data-queued="${item.place}"`}>${item.place ? html`<button type="button" class="fact" data-place="${item.place}">${say(item.message)}</button>` : say(item.message)}<div class="working"><span class="badge warning">${terms.openKinds[item.kind]}</span> ${impactOf(item)}</div></li>`,
  );
  return html`<section><h2>${page.toReview} (${open.length})</h2>${open.length > 0 ? html`${steps}<ol id="queue">${items}</ol>` : html`<p>${labels.nothingOpen}</p>`}<p class="working keys">${desk.keys}</p></section>`;
}

function signOff({ id, revision, approval, events }: ShownDecision, open: number): Content {
  const { desk, labels, page } = words();
  const values = { decision: id, revision };
  const button = approval
    ? html`<button name="undo" value="1">${desk.unapprove}</button>`
    : html`<button class="${open === 0 && "primary"}">${open > 0 ? desk.approveAnyway(open) : desk.approve}</button>`;
  const hasLapsed =
    !approval &&
    events.findLast(({ action }) => ["approve", "unapprove", "lapse"].includes(action))?.action === "lapse";
  return html`<div class="sign-off">${hasLapsed && html`<p class="warnings">${labels.lapsed}</p>`}
    ${changeForm("/approval", values, row(nameField(), textField("reason", desk.note, "", { className: "grow" }), button), "approval")}
    ${folded(desk.removeDocument, changeForm("/removal", values, row(noteFields(), html`<button>${page.remove}</button>`), "removal"))}</div>`;
}

function toolbar(sentences: Sentence[]): Html {
  const { desk, terms } = words();
  const fates = sentences.some(({ fate }) => fate === "instruction") ? [...FATES, "instruction" as const] : FATES;
  const legend = fates.map(
    (fate) =>
      html`<mark class="${fate}">${terms.fates[fate]} ${sentences.filter((each) => each.fate === fate).length}</mark>`,
  );
  return html`<div id="tools">
    <input type="search" id="find" placeholder="${desk.findInText}  f" aria-label="${desk.findInText}" autocomplete="off"><span id="found" role="status"></span>
    <button type="button" id="use-found" hidden>${desk.useFound}</button>
    <button type="button" data-zoom="-1" aria-label="${desk.zoomOut}">−</button><button type="button" data-zoom="1" aria-label="${desk.zoomIn}">+</button>
    <span class="legend"><span class="unseen">${desk.legend}:</span>${legend}</span>
  </div>`;
}

export function decisionView(decision: ShownDecision, { original, sentences, open, error, isSaved }: Beside): Html {
  const { id, tariffs, prices, findings, corrections, events } = decision;
  const { page, labels, desk } = words();
  const others = findings.filter(({ code }) => !["unread-value", "doubtful-value", "unread-rule"].includes(code));
  const amendedPrices = decision.amendedPrices.map((price) => ({
    ...price,
    source: { ...price.source, document: undefined },
  }));
  const log = merged(corrections, events);
  const last = isSaved && log.findLast(({ action }) => action !== "lapse");
  return frame(
    "decision",
    id,
    id,
    html`<div id="source">${toolbar(sentences)}<div id="original" tabindex="0" role="region" aria-label="${page.original}">${original}</div></div>
    <div id="side">
      <div id="facts">
        ${error && refusal(error)}${last && html`<p class="saved" role="status">${desk.saved}: ${labels.actions[last.action]}. ${detailOf(last, words())}</p>`}
        ${downloads("/decision", { id }, ["json"])}${headerOf(decision)}${reviewQueue(open)}${section(labels.approval, signOff(decision, open.length))}
        ${section(labels.prices, priceTables(tariffs, prices))}${section(labels.amendedPrices, priceTables([], amendedPrices))}
        ${section(
          labels.findings,
          findingList(words().worded(others), (source) => `#${placeOf(source)}`),
        )}
        ${section(labels.tariffs, tariffTable(tariffs))}${otherFacts(decision)}
        ${section(labels.log, logTable(log, false))}
      </div>
      <section id="review" data-decision="${id}" tabindex="-1" aria-label="${desk.chosenPlace}" hidden></section>
    </div>`,
  );
}
