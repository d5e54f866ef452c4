import { html } from "hono/html";
import { placeOf } from "../../../base/identity.ts";
import { COMPONENTS, FACT_LISTS } from "../../../base/kinds.ts";
import { BASES, CURRENCIES } from "../../../base/unit.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { ExportedDecision } from "../../../schemas/export.ts";
import type { Fact, Source } from "../../../schemas/source.ts";
import { digitsIn } from "../../library/corrections.ts";
import { capitalised } from "../../words/catalogue.ts";
import { words } from "../language.ts";
import { frame, refusal } from "./frame.ts";
import { type Mark, markOf } from "./original.ts";
import { otherFacts } from "./other-facts.ts";
import { type Content, days, findingList, type Html, link, options, section, table, unitName } from "./parts.ts";
import { choice, priceTables, tariffTable } from "./price-tables.ts";

const factsOf = (decision: Decision): Fact[] => FACT_LISTS.flatMap((list) => decision[list] as Fact[]);

export function marksOf(decision: Decision): Mark[] {
  const { entity, validity, exchangeRate, headerSources, prices, tariffs, comparisons, findings } = decision;
  const present = (sources: (Source | null | undefined)[]): Source[] =>
    sources.filter((source) => source !== null && source !== undefined);
  const others = [
    entity.source,
    validity.source,
    exchangeRate?.source,
    ...Object.values(headerSources),
    ...tariffs.flatMap(({ conditions }) => conditions.map(({ source }) => source)),
  ];
  return [
    ...factsOf(decision).map(({ source, needsReview }) => markOf(source, needsReview)),
    ...present(others).map((source) => markOf(source)),
    ...prices.flatMap((price) =>
      present([...price.repeats, price.withVatSource]).flatMap((source) => [
        markOf(source, false, price.source),
        markOf(source),
      ]),
    ),
    ...comparisons.map(({ beforeSource }) => markOf(beforeSource)),
    ...findings.flatMap(({ code, source, related }) =>
      present([source, ...related]).map((each) => markOf(each, code.startsWith("unread"))),
    ),
  ];
}

function headerOf({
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
}: ExportedDecision): Html {
  const sourced = (fact: Decision["entity" | "validity"], shown: string, about: string): Content =>
    fact.source ? choice({ ...fact, source: fact.source }, shown, about) : shown;
  const facts: [Content, Content][] = [
    [
      words().labels.entity,
      sourced(
        entity,
        [entity.ico && `IČO ${entity.ico}`, entity.address, entity.site].filter(Boolean).join(" · "),
        words().page.regulatedEntity,
      ),
    ],
    [words().page.validity, sourced(validity, days(validity), words().page.validity)],
    [words().labels.issued, [issuedOn && words().day(issuedOn), fileNumber].filter(Boolean).join(" · ")],
    ...[...new Set(relations.map(({ type }) => type))].map((type): [Content, Content] => [
      capitalised(words().RELATION_NAMES[type]),
      relations
        .filter((each) => each.type === type)
        .map((each) => choice(each, each.number, `${words().RELATION_NAMES[type]} ${each.number}`)),
    ]),
    [
      words().page.changes,
      amendments.length > 0 &&
        amendments.map((each) => html`<div>${choice(each, words().amendment(each), words().page.instruction)}</div>`),
    ],
    [words().page.file, html`<a href="${link("/original", { id })}">${file.name}</a>`],
  ];
  return html`<h1>${entity.name ?? id}</h1>
    <p class="subtitle">${id} · ${words().labels.kinds[kind]} · ${words().ACTIVITY_NAMES[activity]} · <span class="badge ${figures.read < figures.total ? "warning" : "fine"}">${words().labels.figuresRead(figures.read, figures.total)}</span> ${sentences && html`<span class="badge ${sentences.read < sentences.total ? "warning" : "fine"}">${words().labels.sentencesRead(sentences.read, sentences.total)}</span>`}</p>
    <dl>${facts.filter(([, value]) => value).map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
}

/** The unread sentences and the unread and doubtful figures, in the order in which they are printed. */
function reviewQueue(decision: Decision): Content {
  const unread = decision.findings.flatMap((finding) => {
    const { code, source, tariffs } = finding;
    const message = words().say(finding.message);
    return code === "unread-value" && source
      ? {
          source,
          item: html`<button type="button" class="fact doubtful" data-place="${placeOf(source)}" data-unread="${tariffs.join(", ")}" data-about="${message}" data-where="${words().place(source)}" data-quote="${source.quote}" data-field="value" data-value="${digitsIn(finding)}">${message}</button>`,
        }
      : [];
  });
  const doubtful = factsOf(decision)
    .filter(({ needsReview }) => needsReview)
    .map(({ source }) => {
      const reason = decision.findings.find((each) => each.source && placeOf(each.source) === placeOf(source))?.message;
      return {
        source,
        item: html`<a class="fact doubtful" href="#${placeOf(source)}">${reason ? words().say(reason) : words().page.readWithDoubt(source.quote.slice(0, 80))}</a>`,
      };
    });
  const sentences = decision.findings.flatMap(({ code, source, sentence, message }) =>
    code === "unread-rule" && source && sentence
      ? {
          source,
          item: html`<button type="button" class="fact doubtful" data-place="${placeOf(source)}" data-sentence data-about="${words().page.sentence}" data-where="${words().place(source)}" data-quote="${source.quote}">${words().say(message)}</button>`,
        }
      : [],
  );
  const queue = [...unread, ...sentences, ...doubtful].sort((a, b) =>
    placeOf(a.source).localeCompare(placeOf(b.source), "en", { numeric: true }),
  );
  const steps = html`<span class="steps"><button type="button" data-step="-1">${words().page.previous} <kbd>p</kbd></button><button type="button" data-step="1">${words().page.next} <kbd>n</kbd></button></span>`;
  return section(
    html`${words().page.toReview} (${queue.length}) ${steps}`,
    queue.length > 0 &&
      html`<ol id="queue">${queue.map(({ source, item }) => html`<li data-queued="${placeOf(source)}">${item}</li>`)}</ol>`,
  );
}

function reviewForm(id: string): Html {
  const units = CURRENCIES.flatMap((currency) =>
    BASES.map((basis): [string, string] => [`${currency}/${basis}`, unitName(`${currency}/${basis}`)]),
  );
  return html`<form id="review" method="post" action="/corrections" hidden>
    <input type="hidden" name="decision" value="${id}"><input type="hidden" name="place"><input type="hidden" name="field"><input type="hidden" name="next">
    <p><strong data-shows="about"></strong> <span class="muted" data-shows="where"></span><button type="button" class="close" data-close aria-label="${words().page.close}">×</button></p>
    <p class="quote"><q lang="sk" data-shows="quote"></q></p><p class="muted" data-shows="history"></p>
    <div class="fields" data-for="figure">
      <label data-for="sentence" class="grow">${words().page.itsRule}<input name="rule" lang="sk" autocomplete="off"></label>
      <label data-for="value">${words().page.controls.value}<input name="value" inputmode="decimal" size="9" autocomplete="off"></label>
      <label data-for="unread">${words().page.charge}<select name="component">${options([["", words().page.choose], ...COMPONENTS.map((each): [string, string] => [each, words().CHARGE_NAMES[each]])])}</select></label>
      <label data-for="unread">${words().page.unit}<select name="unit">${options(units, "EUR/MWh")}</select></label>
      <label data-for="unread">${words().page.band}<select name="band">${options([["", words().labels.all], "VT", "NT"])}</select></label>
      <label data-for="unread">${words().labels.tariffs}<input name="tariffs" size="8" placeholder="${words().labels.all}"></label>
      <label class="grow">${words().page.reason}<input name="reason" required autocomplete="off"></label>
      <button name="action" value="correct" class="primary" data-for="fact">${words().page.correct}</button><button name="action" value="confirm" data-for="fact">${words().page.confirm}</button>
      <button name="action" value="add" class="primary" data-for="unread">${words().page.addPrice}</button><button name="action" value="dismiss" data-for="unread">${words().page.notAPrice}</button>
      <button name="action" value="state" class="primary" data-for="sentence">${words().page.stateRule}</button><button name="action" value="dismiss" data-for="sentence">${words().page.noEffect}</button>
    </div>
  </form>`;
}

export function decisionView(decision: ExportedDecision, original: Content, error?: string): Html {
  const { id, tariffs, prices, findings, corrections } = decision;
  const history = corrections.map(({ at, by, action, place, fields, reason }) => [
    `${words().day(at.slice(0, 10))} ${at.slice(11, 16)}`,
    html`<a href="#${place}">${words().labels.actions[action]}</a>`,
    Object.values(fields)
      .filter((value) => typeof value === "string")
      .join(" "),
    reason,
    by,
  ]);
  const others = findings.filter(
    ({ code, sentence }) =>
      code !== "unread-value" && code !== "doubtful-value" && !(code === "unread-rule" && sentence),
  );
  return frame(
    "decision",
    id,
    id,
    html`<div id="original" tabindex="0" role="region" aria-label="${words().page.original}">${original}</div>
    <div id="side">
      <div id="facts">
        ${error && refusal(error)}${headerOf(decision)}${reviewQueue(decision)}
        ${section(words().labels.prices, priceTables(tariffs, prices))}
        ${section(
          words().labels.findings,
          findingList(words().worded(others), (source) => `#${placeOf(source)}`),
        )}
        ${section(words().labels.tariffs, tariffTable(tariffs))}${otherFacts(decision)}
        ${section(words().labels.corrections, table([words().page.when, words().page.what, words().page.newValue, words().page.reason, words().page.by], history))}
      </div>
      ${reviewForm(id)}
    </div>`,
  );
}
