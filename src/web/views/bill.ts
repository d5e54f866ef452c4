import { html } from "hono/html";
import { UrsoError } from "../../../base/errors.ts";
import type { Worded } from "../../../base/message.ts";
import type { Bill } from "../../../schemas/bill.ts";
import type { TariffComparison } from "../../library/bills.ts";
import { descriptionOf, isBillInput, labelOf } from "../../library/inputs.ts";
import { list as listDocuments, listingOf } from "../../library/queries.ts";
import type { Session } from "../../library/session.ts";
import { isDay } from "../../library/typed.ts";
import { suppliersOn } from "../../library/views.ts";
import { words } from "../language.ts";
import { billFields, choiceName, FILE_INPUTS, type Filled, inputField, SELECTORS } from "./bill-form.ts";
import { comparisonContent } from "./comparison.ts";
import { fileField, row, selectField } from "./fields.ts";
import { frame, refusal } from "./frame.ts";
import {
  amountIn,
  approvalBadge,
  type Content,
  cited,
  days,
  daysCell,
  decisionLink,
  downloads,
  type Html,
  list,
  sourceLink,
  table,
  unitName,
} from "./parts.ts";

export interface Outcome {
  bill: Bill;
  comparison: TariffComparison | UrsoError | null;
}

const MOST_OFFERED = 300;

function billTable({ lines, total, currency, warnings, assumptions, notIncluded }: Worded<Bill>): Content {
  const rows = lines.map(
    ({ description, arithmetic, amount, price: { decision, source, review, needsReview }, ...period }) => [
      html`${description} ${review && html`<span class="badge changed">${words().page.reviewed}</span>`} ${needsReview && html`<span class="badge warning">${words().page.needsReview}</span>`}<div class="working">${arithmetic.replace(/(?<=\d)\.(?=\d)/g, ",").replaceAll("EUR", "€")}</div><div class="evidence">${source ? cited(source, sourceLink) : decision}</div>`,
      daysCell(period),
      amountIn(amount, currency),
    ],
  );
  return [
    list(warnings, "warnings"),
    table(
      [words().page.item, words().page.days, unitName(currency)],
      [
        ...rows,
        [
          html`<strong>${words().labels.total}</strong>`,
          "",
          html`<strong id="total">${amountIn(total, currency)}</strong>`,
        ],
      ],
      [2],
    ),
    list(
      [
        ...assumptions.filter((each) => !warnings.includes(each)),
        ...notIncluded.map((each) => `${words().labels.notIncluded}: ${each}`),
      ],
      "muted",
    ),
  ];
}

/** What was billed, for the paper, where the form is not shown. */
function inputsSaid({ query, files }: Filled): string {
  const typed = Object.entries(query).flatMap(([name, value]) => {
    if (!isBillInput(name) || ["decision", "tariff", "from", "to"].includes(name)) return [];
    const { takes } = descriptionOf(name).kind;
    return takes === "file" ? [] : labelOf(name, words()) + (takes === null ? "" : `: ${choiceName(name, value)}`);
  });
  return [...typed, ...FILE_INPUTS.flatMap((name) => files[name]?.map((file) => file.name) ?? [])].join(" · ");
}

function results(session: Session, filled: Filled, { bill, comparison }: Outcome): Content {
  const { page, worded, say } = words();
  const documents = bill.decisions.map((id) => {
    const listing = listingOf(session, id);
    return html`<span>${listing ? html`${decisionLink(id)} ${approvalBadge(listing.approval)}` : id} </span>`;
  });
  return [
    html`<section id="rated"><h2>${[bill.tariff, days(bill)].filter(Boolean).join(", ")}</h2>
      <div class="actions"><button type="button" data-print>${page.print}</button>${downloads("/bill", { ...filled.query, rate: "1" }, ["json"])}</div>
      <p>${documents}</p><p class="on-paper">${inputsSaid(filled)}</p>${billTable(worded(bill))}</section>`,
    html`<div class="on-screen">${comparison instanceof UrsoError ? html`<p class="muted">${page.comparing}: ${say(comparison.reason)}</p>` : comparison && comparisonContent(worded(comparison), filled.query)}</div>`,
  ];
}

export function chooserView(session: Session): Html {
  const { page } = words();
  const choices = listDocuments(session, {}, { limit: MOST_OFFERED, offset: 0 })
    .filter(({ activity }) => activity !== "other")
    .map(({ id, name }): [string, string] => [id, [name, id].filter(Boolean).join(" – ")]);
  const proceed = html`<button class="primary">${page.continue}</button>`;
  const forms = html`<form action="/bill" class="card">${row(selectField("decision", page.decision, choices), proceed, fileField("point", page.loadPoint), html`<span class="upload-status" role="status"></span>`)}</form>
    <h2>${page.orByEntity}</h2><form action="/bill" class="card">${row(
      SELECTORS.map((input) => inputField(input, "")),
      proceed,
    )}</form>
    <p class="muted"><a href="/">${page.orFindInLibrary}</a></p>`;
  return frame(
    "bill",
    page.bill,
    undefined,
    html`<h1>${page.bill}</h1>${choices.length > 0 ? forms : html`<p class="empty"><a href="/">${page.addFirst}</a></p>`}`,
  );
}

export function billView(session: Session, filled: Filled, outcome: Outcome | UrsoError | null): Html {
  const [{ form, query }, { page, say }] = [filled, words()];
  const day =
    query.from && isDay(query.from) ? query.from : outcome && "bill" in outcome ? outcome.bill.from : form.firstDay;
  return frame("bill", page.billBy(form.member), form.member, [
    html`<h1>${page.bill}</h1><p class="subtitle">${say(form.title)}</p>`,
    billFields(filled, form.needs.isDistribution ? suppliersOn(session, day) : []),
    outcome instanceof UrsoError ? refusal(say(outcome.reason)) : outcome && results(session, filled, outcome),
  ]);
}
