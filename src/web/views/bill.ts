import { html } from "hono/html";
import { UrsoError } from "../../../base/errors.ts";
import type { Worded } from "../../../base/message.ts";
import { endOfMonth } from "../../../base/period.ts";
import type { Bill } from "../../../schemas/bill.ts";
import type { TariffComparison } from "../../library/bills.ts";
import { compare, rate } from "../../library/bills.ts";
import type { BillInput } from "../../library/inputs.ts";
import { INPUTS, isBillInput } from "../../library/inputs.ts";
import type { BillOptions } from "../../library/order.ts";
import { list as listDocuments } from "../../library/queries.ts";
import type { Session } from "../../library/session.ts";
import { typedDecimal } from "../../library/typed.ts";
import { billForm } from "../../library/views.ts";
import { words } from "../language.ts";
import { type BillQuery, billFields } from "./bill-form.ts";
import { stepChart } from "./charts.ts";
import { frame, refusal } from "./frame.ts";
import {
  amountIn,
  type Content,
  cited,
  daysCell,
  figure,
  type Html,
  link,
  list,
  options,
  section,
  sourceLink,
  table,
  unitName,
} from "./parts.ts";

export type Upload = { name: string; bytes: Uint8Array };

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

function ranking({ tariffs, excluded, peaks, currency }: Worded<TariffComparison>, query: BillQuery): Content {
  const rows = tariffs.map(
    ({ tariff, variant, isCurrent, total, yearlySaving, bestRk, powerFactorCost, conditions }) => [
      html`<a href="${link("/bill", { ...query, tariff, variant, rate: 1 })}">${tariff} ${variant && words().page.choices[variant]}</a> ${isCurrent && html`<span class="badge fine">${words().page.chosen}</span>`}`,
      ...[total, yearlySaving, powerFactorCost].map((amount) => amountIn(amount, currency)),
      bestRk &&
        `${bestRk.rk} kW${bestRk.rkMonths ? ` ${words().labels.forMonths(bestRk.rkMonths)}` : ""}: ${amountIn(bestRk.total, currency)}`,
      conditions.join("; "),
    ],
  );
  const limits = (["rk", "mrk"] as const).flatMap((name): [number, string][] =>
    query[name] ? [[Number(typedDecimal(name, query[name])), `${name.toUpperCase()} ${query[name]} kW`]] : [],
  );
  const steps = peaks.map(({ month, kw }, index) => ({
    from: index + 0.15,
    to: index + 0.85,
    value: Number(kw),
    label: `${month}: ${figure(kw)} kW`,
    className: limits.some(([limit]) => Number(kw) > limit) ? "over" : "",
  }));
  const ticks = peaks
    .map(({ month }, index): [number, string] => [index + 0.5, month])
    .filter((_, index) => index % Math.ceil(peaks.length / 12) === 0);
  return [
    section(words().page.tariffsForLoad, [
      table(
        [
          words().labels.tariff,
          `${words().labels.total}, ${unitName(currency)}`,
          words().labels.savesAYear,
          words().page.forPowerFactor,
          words().labels.cheapestRk,
          words().labels.conditions,
        ],
        rows,
        [1, 2, 3],
      ),
      list(
        excluded.map(({ tariff, reason }) => `${tariff}: ${reason}`),
        "muted",
      ),
    ]),
    section(words().page.monthlyPeaks, stepChart({ title: "kW", steps, ticks, limits })),
  ];
}

async function results(session: Session, query: BillQuery, meter: Upload | undefined): Promise<Content> {
  const isSwitch = (name: string): boolean => INPUTS[name as BillInput].kind.takes === null;
  // Nothing in a query may reach the library as a path: its `meter` is the key of an upload.
  const given: BillOptions = {
    ...Object.fromEntries(
      Object.entries(query)
        .filter(([name]) => INPUTS[name as BillInput].kind.takes !== "file")
        .map(([name, value]) => [name, isSwitch(name) || value]),
    ),
    meter,
  };
  try {
    const bill = words().worded(await rate(session, given));
    const comparison = bill.tariff === null ? null : words().worded(await compare(session, given));
    return [section(words().page.bill, billTable(bill)), comparison && ranking(comparison, query)];
  } catch (error) {
    if (error instanceof UrsoError) return refusal(words().say(error.reason));
    throw error;
  }
}

function chooser(session: Session): Html {
  const choices = listDocuments(session, {}, { limit: 300, offset: 0 })
    .filter(({ activity }) => activity !== "other")
    .map(({ id, name }): [string, string] => [id, `${name} – ${id}`]);
  const form = html`<form action="/bill" class="card fields"><label><span>${words().page.decision}</span><select name="decision">${options(choices)}</select></label><button class="primary">${words().page.continue}</button></form>
    <p class="muted"><a href="/">${words().page.orFindInLibrary}</a></p>`;
  return frame(
    "bill",
    words().page.bill,
    undefined,
    html`<h1>${words().page.bill}</h1>${choices.length > 0 ? form : html`<p class="empty"><a href="/">${words().page.addFirst}</a></p>`}`,
  );
}

export async function billView(
  session: Session,
  asked: Record<string, string>,
  uploads: Map<string, Upload>,
): Promise<Html> {
  const given: BillQuery = Object.fromEntries(
    Object.entries(asked).filter(([name, value]) => isBillInput(name) && value.trim() !== ""),
  );
  if (!given.decision) return chooser(session);
  const meter = uploads.get(given.meter ?? "");
  const form = billForm(session, given.decision, given.tariff, meter !== undefined);
  const query: BillQuery = {
    tariff: form.tariff,
    ...(!given.meter && { from: form.firstDay, to: endOfMonth(form.firstDay) }),
    ...given,
  };
  const outcome =
    given.meter && !meter ? refusal(words().page.meterGone) : asked.rate && (await results(session, query, meter));
  return frame("bill", words().page.billBy(given.decision), form.member, [
    html`<h1>${words().page.bill}</h1><p class="subtitle">${words().say(form.title)}</p>`,
    billFields(query, form, meter?.name),
    outcome,
  ]);
}
