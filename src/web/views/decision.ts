import { html } from "hono/html";
import { describeAmendment } from "../../../schemas/amendment.ts";
import { type Decision, FACT_LISTS } from "../../../schemas/decision.ts";
import type { ExportedDecision } from "../../../schemas/export.ts";
import { COMPONENTS } from "../../../schemas/price.ts";
import { describeSource, type Fact, placeOf, type Source } from "../../../schemas/source.ts";
import { BASES, CURRENCIES } from "../../../schemas/unit.ts";
import { frame, refusal } from "./frame.ts";
import { type Mark, markOf } from "./original.ts";
import { otherFacts } from "./other-facts.ts";
import { type Content, days, findingList, type Html, link, options, section, table, term } from "./parts.ts";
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
      present([source, ...related]).map((each) => markOf(each, code === "unread-value")),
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
  file,
}: ExportedDecision): Html {
  const sourced = (fact: Decision["entity" | "validity"], shown: string, about: string): Content =>
    fact.source ? choice({ ...fact, source: fact.source }, shown, about) : shown;
  const facts: [Content, Content][] = [
    [
      "Entity",
      sourced(
        entity,
        [entity.ico && `IČO ${entity.ico}`, entity.address, entity.site].filter(Boolean).join(" · "),
        "The regulated entity",
      ),
    ],
    [term("Validity", "platnosť"), sourced(validity, days(validity), "Validity")],
    ["Issued", [issuedOn, fileNumber].filter(Boolean).join(" · ")],
    ...[...new Set(relations.map(({ type }) => type))].map((type): [Content, Content] => [
      type.replace(/^./, (letter) => letter.toUpperCase()),
      relations.filter((each) => each.type === type).map((each) => choice(each, each.number, `${type} ${each.number}`)),
    ]),
    [
      "Changes",
      amendments.length > 0 &&
        amendments.map((each) => html`<div>${choice(each, describeAmendment(each), "An instruction")}</div>`),
    ],
    ["File", html`<a href="${link("/original", { id })}">${file.name}</a>`],
  ];
  return html`<h1>${entity.name ?? id}</h1>
    <p class="subtitle">${id} · ${kind === "decision" ? "decision" : "price list"} · ${activity} · <span class="badge ${figures.read < figures.total ? "warning" : "fine"}">${figures.read} of ${figures.total} figures read</span></p>
    <dl>${facts.filter(([, value]) => value).map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
}

/** The unread and the doubtful figures, in the order in which they are printed. */
function reviewQueue(decision: Decision): Content {
  const unread = decision.findings.flatMap(({ code, source, message, tariffs }) =>
    code === "unread-value" && source
      ? {
          source,
          item: html`<button type="button" class="fact doubtful" data-place="${placeOf(source)}" data-unread="${tariffs.join(", ")}" data-about="${message}" data-where="${describeSource(source)}" data-quote="${source.quote}" data-field="value" data-value="${/^[\d ,.]*\d/.exec(message)?.[0]}">${message}</button>`,
        }
      : [],
  );
  const doubtful = factsOf(decision)
    .filter(({ needsReview }) => needsReview)
    .map(({ source }) => {
      const reason = decision.findings.find((each) => each.source && placeOf(each.source) === placeOf(source))?.message;
      return {
        source,
        item: html`<a class="fact doubtful" href="#${placeOf(source)}">${reason ?? `„${source.quote.slice(0, 80)}“ was read with doubt`}</a>`,
      };
    });
  const queue = [...unread, ...doubtful].sort((a, b) =>
    placeOf(a.source).localeCompare(placeOf(b.source), "en", { numeric: true }),
  );
  const steps = html`<span class="steps"><button type="button" data-step="-1">Previous <kbd>p</kbd></button><button type="button" data-step="1">Next <kbd>n</kbd></button></span>`;
  return section(
    html`To review (${queue.length}) ${steps}`,
    queue.length > 0 &&
      html`<ol id="queue">${queue.map(({ source, item }) => html`<li data-queued="${placeOf(source)}">${item}</li>`)}</ol>`,
  );
}

function reviewForm(id: string): Html {
  const units = CURRENCIES.flatMap((currency) => BASES.map((basis) => `${currency}/${basis}`));
  return html`<form id="review" method="post" action="/corrections" hidden>
    <input type="hidden" name="decision" value="${id}"><input type="hidden" name="place"><input type="hidden" name="field"><input type="hidden" name="next">
    <p><strong data-shows="about"></strong> <span class="muted" data-shows="where"></span><button type="button" class="close" data-close aria-label="Close">×</button></p>
    <p class="quote"><q lang="sk" data-shows="quote"></q></p><p class="muted" data-shows="history"></p>
    <div class="fields" data-for="figure">
      <label>Value<input name="value" inputmode="decimal" size="9" autocomplete="off"></label>
      <label data-for="unread">Charge<select name="component">${options([["", "choose…"], ...COMPONENTS])}</select></label>
      <label data-for="unread">Unit<select name="unit">${options(units, "EUR/MWh")}</select></label>
      <label data-for="unread">Band<select name="band">${options([["", "all"], "VT", "NT"])}</select></label>
      <label data-for="unread">Tariffs<input name="tariffs" size="8" placeholder="all"></label>
      <label class="grow">Reason<input name="reason" required autocomplete="off"></label>
      <button name="action" value="correct" class="primary" data-for="fact">Correct</button><button name="action" value="confirm" data-for="fact">Confirm</button>
      <button name="action" value="add" class="primary" data-for="unread">Add as a price</button><button name="action" value="dismiss" data-for="unread">Not a price</button>
    </div>
  </form>`;
}

export function decisionView(decision: ExportedDecision, original: Content, error?: string): Html {
  const { id, tariffs, prices, findings, corrections } = decision;
  const history = corrections.map(({ at, by, action, place, fields, reason }) => [
    at.slice(0, 16).replace("T", " "),
    html`<a href="#${place}">${action}</a>`,
    Object.values(fields)
      .filter((value) => typeof value === "string")
      .join(" "),
    reason,
    by,
  ]);
  const others = findings.filter(({ code }) => code !== "unread-value" && code !== "doubtful-value");
  return frame(
    "decision",
    id,
    id,
    html`<div id="original" tabindex="0" role="region" aria-label="The original">${original}</div>
    <div id="side">
      <div id="facts">
        ${error && refusal(error)}${headerOf(decision)}${reviewQueue(decision)}
        ${section(term("Prices", "tarify"), priceTables(tariffs, prices))}
        ${section(
          "Findings",
          findingList(others, (source) => `#${placeOf(source)}`),
        )}
        ${section(term("Tariffs", "sadzby"), tariffTable(tariffs))}${otherFacts(decision)}
        ${section("Corrections", table(["When (UTC)", "What", "To", "Reason", "By"], history))}
      </div>
      ${reviewForm(id)}
    </div>`,
  );
}
