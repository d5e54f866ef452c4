import { html } from "hono/html";
import type { Worded } from "../../../base/message.ts";
import { MARKET_LOAD } from "../../library/inputs.ts";
import type { Market } from "../../library/market.ts";
import { words } from "../language.ts";
import { inputField } from "./bill-form.ts";
import { barChart, stepChart } from "./charts.ts";
import { type Choices, folded, row, selectField, textField } from "./fields.ts";
import { frame, refusal } from "./frame.ts";
import {
  type Content,
  decisionLink,
  downloads,
  figure,
  type Html,
  list,
  pager,
  section,
  sourceLink,
  table,
  unitName,
} from "./parts.ts";

type Shown = Worded<Market>;
type Row = Shown["rows"][number];
type Query = Record<string, string> & { on: string; tariff: string };

const ROWS_A_PAGE = 100;
const MOST_NAMED_BARS = 25;
const MOST_TARIFFS = 300;

const nameOf = ({ name, site, decision }: Pick<Row, "name" | "site" | "decision">): string =>
  [name ?? decision, site].filter(Boolean).join(", ");
const change = ({ changePercent }: Row): string => (Number(changePercent) > 0 ? "+" : "") + figure(changePercent);

function headOf({ unit }: Shown): string[] {
  const { labels, page } = words();
  return [labels.entity, page.decision, labels.tariff, unitName(unit), labels.lastYear, labels.change, page.notes];
}

/** The whole table as text, for a sheet. */
export function marketCells(market: Shown): string[][] {
  const { labels, terms } = words();
  return [
    headOf(market),
    ...market.rows.map((each) => [
      ...[
        nameOf(each),
        each.decision,
        each.tariff,
        figure(each.value),
        figure(each.lastYear),
        figure(each.changePercent),
      ],
      [
        each.outlier && labels.outliers[each.outlier],
        each.isCorrected && labels.corrected,
        each.isApproved && terms.reviewStates.approved,
        ...each.warnings,
      ]
        .filter(Boolean)
        .join("; "),
    ]),
    ...market.leftOut.map((each) => [nameOf(each), each.decision, "", "", "", "", each.reason]),
  ];
}

function chartOf({ rows, unit, what, median }: Shown): Content {
  const title = `${what}, ${unitName(unit)}`;
  const mark: [number, string] = [Number(median), `${words().labels.median} ${figure(median)}`];
  const bars = rows.map((each) => ({
    name: nameOf(each),
    value: Number(each.value),
    label: figure(each.value),
    className: each.outlier ? "over" : "",
  }));
  if (rows.length <= MOST_NAMED_BARS) return rows.length > 0 && barChart(title, bars, mark);
  const steps = bars.map((bar, index) => ({ ...bar, from: index, to: index + 1, label: `${bar.name}: ${bar.label}` }));
  return stepChart({ title, steps, ticks: [], limits: [mark] });
}

function content(market: Shown, query: Query, page: number): Content {
  const { labels, terms } = words();
  const rows = market.rows
    .slice((page - 1) * ROWS_A_PAGE, page * ROWS_A_PAGE)
    .map((each) => [
      nameOf(each),
      decisionLink(each.decision),
      html`<span class="nowrap">${each.tariff}</span>`,
      each.source ? html`<a href="${sourceLink(each.source)}">${figure(each.value)}</a>` : figure(each.value),
      figure(each.lastYear),
      change(each),
      [
        each.outlier && html`<span class="badge error">${labels.outliers[each.outlier]}</span> `,
        each.isCorrected && html`<span class="badge changed">${labels.corrected}</span> `,
        each.isApproved && html`<span class="badge fine">${terms.reviewStates.approved}</span>`,
        each.warnings.map((warning) => html`<div class="working">${warning}</div>`),
      ],
    ]);
  return [
    section(`${market.tariff}, ${words().day(market.on)} · ${labels.operators(market.rows.length)}`, [
      chartOf(market),
      downloads("/market", query, ["csv", "xlsx", "json"]),
      html`<div data-downloaded>${table(headOf(market), rows, [3, 4, 5])}</div>`,
      pager("/market", query, page, Math.ceil(market.rows.length / ROWS_A_PAGE)),
    ]),
    section(
      `${labels.leftOut} (${market.leftOut.length})`,
      list(market.leftOut.slice(0, ROWS_A_PAGE).map((each) => `${nameOf(each)} (${each.decision}): ${each.reason}`)),
    ),
  ];
}

/** `outcome` is the market, or why there is none. */
export function marketView(query: Query, tariffs: string[], outcome: Shown | string, page: number): Html {
  const { page: say, labels, ACTIVITY_NAMES } = words();
  const prices: Choices =
    typeof outcome === "string" ? [] : outcome.prices.map(({ key, what, unit }) => [key, `${what}, ${unitName(unit)}`]);
  const hasLoad = MARKET_LOAD.some((name) => query[name]);
  const activities: Choices = [
    ["", say.any],
    ...(["distribution", "supply"] as const).map((each): [string, string] => [each, ACTIVITY_NAMES[each]]),
  ];
  const form = html`<form action="/market" id="market" class="card">
    ${row(
      textField("on", say.controls.on, query.on, { type: "date" }),
      selectField(
        "tariff",
        labels.tariff,
        [...new Set([query.tariff, ...tariffs.slice(0, MOST_TARIFFS)])].sort((a, b) =>
          a.localeCompare(b, "en", { numeric: true }),
        ),
        query.tariff,
      ),
      selectField("activity", labels.activity, activities, query.activity),
      prices.length > 0 &&
        !hasLoad &&
        selectField("price", say.price, prices, typeof outcome === "string" ? "" : (outcome.price ?? "")),
    )}
    ${folded(say.yearsLoad, row(MARKET_LOAD.map((name) => inputField(name, query[name]))), hasLoad)}
    ${row(html`<button class="primary">${say.show}</button>`)}
  </form>`;
  return frame("market", say.market, undefined, [
    downloads("/prices", { on: query.on }, ["csv", "xlsx", "json"], say.allPricesOnDay),
    html`<h1>${say.market}</h1><p class="subtitle">${say.marketAbout}</p>`,
    form,
    typeof outcome === "string" ? refusal(outcome) : content(outcome, query, page),
  ]);
}
