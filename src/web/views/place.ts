import { html } from "hono/html";
import { CORRECTABLE, type Correctable, isSingleFact } from "../../../base/kinds.ts";
import type { Rule } from "../../../schemas/rule.ts";
import { detailOf } from "../../library/log-words.ts";
import type { AtPlace, Placed } from "../../library/places.ts";
import { capitalised } from "../../words/catalogue.ts";
import { words } from "../language.ts";
import { factFields } from "./fact-form.ts";
import { changeForm, folded, noteFields, row, selectField } from "./fields.ts";
import { type Content, findingList, type Html, moment } from "./parts.ts";
import { ruleFields } from "./rule-form.ts";

// The panel of one place: a form for each thing that can be done there, the likeliest first and open.

type Part = [title: string, content: Content];
type Form = (content: Content, buttons: Content, values?: Record<string, string>) => Html;

const act = (action: string, label: string, isPrimary = false): Html =>
  html`<button name="action" value="${action}" class="${isPrimary && "primary"}">${label}</button>`;

const tryOut = (action: string): Html =>
  html`<button name="action" value="${action}" formaction="/preview" formnovalidate>${words().desk.preview}</button>`;

function settlingPart({ settling, sentence }: AtPlace, form: Form): Part[] {
  const { desk, page, labels } = words();
  if (!settling) return [];
  const fields = [
    ruleFields(settling.tariffs),
    html`<p class="muted" id="inherited">${labels.settledToo(settling.others.length)}</p>`,
  ];
  return [
    [
      sentence?.isSettled ? desk.settleAgain : desk.settle,
      form(fields, [act("state", page.stateRule, true), tryOut("state"), act("dismiss", page.noEffect)]),
    ],
  ];
}

function factPart({ list, fact }: Placed, form: Form): Part {
  const { desk, page, terms } = words();
  const title = list === "rules" ? `${terms.lists.rules}: ${words().rule(fact as unknown as Rule)}` : terms.lists[list];
  const buttons = [
    act("correct", page.correct, true),
    act("confirm", page.confirm),
    !isSingleFact(list) && act("dismiss", desk.setAside),
    list === "prices" && tryOut("correct"),
  ];
  return [title, form(factFields(list, fact, false), buttons, { list })];
}

function addingPart({ decision, source, unread }: AtPlace, wanted: string | undefined, form: Form): Part {
  const { desk, page, terms } = words();
  const kinds = CORRECTABLE.filter((each) => each !== "rules");
  const list: Correctable = kinds.find((each) => each === wanted) ?? "prices";
  const figure = unread?.value ?? (/^[\d ,.]+$/.test(source?.quote ?? "") ? source?.quote : "");
  const known = list === "header" ? decision : isSingleFact(list) ? decision[list] : null;
  const values = known ?? { value: figure, unit: list === "prices" ? "EUR/MWh" : "", tariffs: unread?.tariffs ?? [] };
  const fields = [
    row(
      selectField(
        "list",
        desk.kindOfFact,
        kinds.map((each) => [each, terms.lists[each]]),
        list,
        "redraws",
      ),
    ),
    factFields(list, { ...values }, true),
  ];
  const buttons = [
    known ? act("correct", page.correct, true) : act("add", desk.add, true),
    unread && act("dismiss", page.notAPrice),
  ];
  return [
    unread ? (terms.findings["unread-value"] ?? "") : desk.addHere,
    form(fields, buttons, known ? { everyField: "1" } : {}),
  ];
}

function sentencePart({ place, sentence, settling }: AtPlace, form: Form): Part[] {
  const { desk, terms } = words();
  if (!sentence || settling) return [];
  const title = desk.readAs(
    `${terms.fates[sentence.fate]}${sentence.evidence ? ` (${terms.evidence[sentence.evidence]})` : ""}`,
  );
  // An older release may have stored no finding for a sentence that is unread. Reopening gives it one.
  if (place !== sentence.place && (sentence.fate === "unread" || sentence.isSettled))
    return [[title, html`<p><a href="#${sentence.place}">${desk.openSentence}</a></p>`]];
  return [
    [
      title,
      form(html`<p class="muted">${desk.reopenAbout}</p>`, act("reopen", desk.reopen), { place: sentence.place }),
    ],
  ];
}

function undoPart({ last }: AtPlace, form: Form): Part[] {
  const { desk, labels } = words();
  if (!last) return [];
  const said = html`<p>${capitalised(labels.actions[last.action])}: ${detailOf(last, words())}</p><p class="muted">${[last.by, moment(last.at), last.document, last.reason].filter(Boolean).join(" · ")}</p>`;
  return [[desk.lastChange, form(said, act("undo", desk.undo))]];
}

/** `adding` is the kind of fact that the person has chosen to add. */
export function placePanel(at: AtPlace, revision: string, adding: string | undefined): Html {
  const { decision, place, source, facts, unread, findings, sentence } = at;
  const { desk, page } = words();
  const form: Form = (content, buttons, values) =>
    changeForm("/corrections", { decision: decision.id, place, revision, next: "", ...values }, [
      content,
      html`<div class="tried" role="status"></div><div class="commit">${row(noteFields())}${row(buttons)}</div>`,
    ]);
  const ofFacts = facts
    .filter(({ list }, index) => facts.findIndex((each) => each.list === list) === index)
    .map((each) => factPart(each, form));
  const add = source && !isSingleFact(place) ? [addingPart(at, adding, form)] : [];
  const [settling, undoing, read] = [settlingPart(at, form), undoPart(at, form), sentencePart(at, form)];
  const isChosenByHand = place.includes("-");
  const first = adding || unread || isChosenByHand ? add : sentence?.isSettled && at.settling ? undoing : settling;
  const parts = [...new Set([...first, ...ofFacts, ...undoing, ...settling, ...read, ...add])];
  return html`<button type="button" class="close" data-close aria-label="${page.close}">×</button>
    ${source ? html`<p class="muted">${words().place(source)} [${place}]</p><p class="quote"><q lang="sk">${source.quote}</q></p>` : html`<p class="muted">${desk.printedNowhere}</p>`}
    ${findingList(words().worded(findings.map((each) => ({ ...each, source: null }))), (other) => `#${other.passage}:${other.start}`)}
    ${parts.map(([title, content], index) => folded(title, content, index === 0))}`;
}
