import { html } from "hono/html";
import type { Bill } from "../../../schemas/bill.ts";
import { flagOf, UrsoError } from "../../../schemas/errors.ts";
import { endOfMonth } from "../../../schemas/period.ts";
import { Biller } from "../../billing/biller.ts";
import { compare, type TariffComparison } from "../../billing/compare.ts";
import { BILL_FLAGS } from "../../billing/flags.ts";
import type { BillOptions } from "../../billing/options.ts";
import { typedDecimal } from "../../billing/typed.ts";
import type { Archive } from "../../store/archive.ts";
import { describeChain, firstDayOf } from "../../timeline/chain.ts";
import { type BillQuery, billForm, FIELD_LABELS } from "./bill-form.ts";
import { stepChart } from "./charts.ts";
import { frame, refusal } from "./frame.ts";
import {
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
  term,
  unitName,
} from "./parts.ts";

export type Upload = { name: string; bytes: Uint8Array };

function billTable({ lines, total, currency, warnings, assumptions, notIncluded }: Bill): Content {
  const rows = lines.map(
    ({ description, arithmetic, amount, price: { decision, source, review, needsReview }, ...period }) => [
      html`${description} ${review && html`<span class="badge changed">reviewed</span>`} ${needsReview && html`<span class="badge warning">needs review</span>`}<div class="working">${arithmetic.replace(/(?<=\d)\.(?=\d)/g, ",").replaceAll("EUR", "€")}</div><div class="evidence">${source ? cited(source, sourceLink) : decision}</div>`,
      daysCell(period),
      figure(amount),
    ],
  );
  return [
    list(warnings, "warnings"),
    table(
      ["Item", "Days", unitName(currency)],
      [...rows, [html`<strong>Total</strong>`, "", html`<strong id="total">${figure(total)}</strong>`]],
      [2],
    ),
    list(
      [
        ...assumptions.filter((each) => !warnings.includes(each)),
        ...notIncluded.map((each) => `Not included: ${each}`),
      ],
      "muted",
    ),
  ];
}

function ranking({ tariffs, excluded, peaks, currency }: TariffComparison, query: BillQuery): Content {
  const rows = tariffs.map(
    ({ tariff, variant, isCurrent, total, yearlySaving, bestRk, powerFactorCost, conditions }) => [
      html`<a href="${link("/bill", { ...query, tariff, variant, rate: 1 })}">${tariff} ${variant}</a> ${isCurrent && html`<span class="badge fine">chosen</span>`}`,
      ...[total, yearlySaving, powerFactorCost].map(figure),
      bestRk && `${bestRk.rk} kW${bestRk.rkMonths ? ` for ${bestRk.rkMonths} months` : ""}: ${figure(bestRk.total)}`,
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
    section("Tariffs for this load", [
      table(
        [
          "Tariff",
          `Total, ${unitName(currency)}`,
          "Saves a year",
          "Of it for power factor",
          "Cheapest RK",
          "Conditions",
        ],
        rows,
        [1, 2, 3],
      ),
      list(
        excluded.map(({ tariff, reason }) => `${tariff}: ${inFormWords(reason)}`),
        "muted",
      ),
    ]),
    section(term("Monthly peaks", "štvrťhodinové maximá"), stepChart({ title: "kW", steps, ticks, limits })),
  ];
}

/** Refusals name flags; the form has labels. */
function inFormWords(message: string): string {
  const labels = new Map(Object.entries(FIELD_LABELS).map(([name, [english]]) => [flagOf(name), `“${english}”`]));
  return message.replace(/--[a-z-]+/g, (flag) => labels.get(flag) ?? (flag === "--meter" ? "a meter file" : flag));
}

async function results(biller: Biller, query: BillQuery, meter: Upload | undefined): Promise<Content> {
  const isSwitch = (name: string): boolean => BILL_FLAGS[name as keyof BillQuery][0] === null;
  // A query's `meter` is the key of an upload, and must never reach the library as a path.
  const given: BillOptions = {
    ...Object.fromEntries(Object.entries(query).map(([name, value]) => [name, isSwitch(name) || value])),
    meter,
  };
  try {
    const bill = await biller.rate(given);
    const comparison = bill.tariff === null ? null : await compare(biller, given);
    return [section(term("Bill", "vyúčtovanie"), billTable(bill)), comparison && ranking(comparison, query)];
  } catch (error) {
    if (error instanceof UrsoError) return refusal(inFormWords(error.message));
    throw error;
  }
}

function chooser(archive: Archive): Html {
  const choices = archive
    .list({}, { limit: 300, offset: 0 })
    .filter(({ activity }) => activity !== "other")
    .map(({ id, name }): [string, string] => [id, `${name} – ${id}`]);
  const form = html`<form action="/bill" class="card fields"><label><span>${term("Decision", "rozhodnutie")}</span><select name="decision">${options(choices)}</select></label><button class="primary">Continue</button></form>
    <p class="muted">Or find a decision in the <a href="/">library</a> and open its Bill tab.</p>`;
  return frame(
    "bill",
    "Bill",
    undefined,
    html`<h1>Bill</h1>${choices.length > 0 ? form : html`<p class="empty">Add a decision in the <a href="/">library</a> first.</p>`}`,
  );
}

export async function billView(
  archive: Archive,
  asked: Record<string, string>,
  uploads: Map<string, Upload>,
): Promise<Html> {
  const given: BillQuery = Object.fromEntries(
    Object.entries(asked).filter(([name, value]) => Object.hasOwn(BILL_FLAGS, name) && value.trim() !== ""),
  );
  if (!given.decision) return chooser(archive);
  const biller = new Biller(archive);
  const timeline = biller.timeline({ decision: given.decision });
  const member = timeline.chain.members.find(({ id }) => id === given.decision) ?? timeline.chain.members.at(-1);
  const terms = timeline.versions.map((version) => timeline.terms(version));
  const meter = uploads.get(given.meter ?? "");
  const start = member ? firstDayOf(member) : "";
  const query: BillQuery = {
    tariff: terms.at(-1)?.tariffs[0]?.code,
    ...(!given.meter && { from: start, to: endOfMonth(start) }),
    ...given,
  };
  const outcome =
    given.meter && !meter
      ? refusal("The meter file is no longer held by the server. Choose it again.")
      : asked.rate && (await results(biller, query, meter));
  return frame("bill", `Bill by ${given.decision}`, member?.id, [
    html`<h1>Bill</h1><p class="subtitle">${describeChain(timeline.chain)}</p>`,
    billForm(query, terms, meter?.name),
    outcome,
  ]);
}
