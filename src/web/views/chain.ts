import { html } from "hono/html";
import { UrsoError } from "../../../schemas/errors.ts";
import type { ExportedChain } from "../../../schemas/export.ts";
import { groupedBy } from "../../../schemas/grouped.ts";
import { addDays, type Day, yearOf } from "../../../schemas/period.ts";
import { describeSubject, subjectKey } from "../../../schemas/price.ts";
import { currencyOf } from "../../../schemas/unit.ts";
import { typedDay } from "../../billing/typed.ts";
import { consolidated } from "../../export/records.ts";
import { firstDayOf } from "../../timeline/chain.ts";
import { type ChainHistory, historyOf, pricesOn } from "../../timeline/history.ts";
import type { Timeline } from "../../timeline/timeline.ts";
import { stepChart } from "./charts.ts";
import { frame, refusal } from "./frame.ts";
import {
  type Content,
  days,
  daysCell,
  figure,
  type Html,
  link,
  list,
  options,
  section,
  table,
  unitName,
} from "./parts.ts";
import { priceTables } from "./price-tables.ts";

/** Where an open end is drawn to. */
const lastShown = ({ from, to }: { from: Day | null; to: Day | null }): Day => to ?? `${yearOf(from ?? "2000")}-12-31`;

function yearTicks(first: Day, last: Day): [number, string][] {
  const years = Array.from(
    { length: Math.min(60, yearOf(last) - yearOf(first) + 2) },
    (_, index) => yearOf(first) + index,
  );
  return years
    .filter((_, index) => index % Math.ceil(years.length / 12) === 0)
    .map((year) => [Date.parse(`${year}-01-01`), String(year)]);
}

const [WIDTH, LABELS, ROW] = [1000, 190, 24];

function timelineChart({ members, periods }: ChainHistory, id: string): Html {
  const dates = [...members.flatMap(({ issuedOn, from }) => [issuedOn, from]), ...periods.map(lastShown)]
    .filter((day) => day !== null)
    .sort();
  const [first, last] = [`${yearOf(dates[0] ?? "2000")}-01-01`, `${yearOf(dates.at(-1) ?? "2000") + 1}-01-01`];
  const x = (day: Day | number): number =>
    Math.round(
      LABELS +
        ((new Date(day).getTime() - Date.parse(first)) / (Date.parse(last) - Date.parse(first))) *
          (WIDTH - LABELS - 20),
    );
  const bar = (period: { from: Day | null; to: Day | null }, y: number, className: string, title: string): Html =>
    html`<rect class="bar ${className}" x="${x(period.from ?? first)}" width="${Math.max(2, Math.min(x(last), x(addDays(lastShown(period), 1))) - x(period.from ?? first) - 1)}" y="${y}" height="14" rx="2"><title>${title}</title></rect>`;
  const lastDayOf = (document: string): Day | null =>
    periods.findLast(({ documents }) => documents.includes(document))?.to ?? null;
  const height = (members.length + 2) * ROW + 8;
  const rows = members.map((member, index) => {
    const y = (index + 1) * ROW;
    const name = html`<text x="0" y="${y + 11}" class="${member.isStored ? "stored" : ""}">${member.id}${member.isStored ? "" : " (missing)"}</text>`;
    const issue =
      member.issuedOn &&
      html`<circle class="${member.isStored ? "issue" : "issue missing"}" cx="${x(member.issuedOn)}" cy="${y + 7}" r="4"><title>Issued ${member.issuedOn}</title></circle>`;
    return member.isStored
      ? html`<a href="${link("/decision", { id: member.id })}">${name}${bar({ from: member.from ?? member.issuedOn, to: member.to ?? lastDayOf(member.id) }, y, "member", days(member))}${issue}</a>`
      : html`${name}${issue}`;
  });
  return html`<div class="scroll"><svg class="chart timeline" viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="The chain over time">
    ${yearTicks(first, last)
      .filter(([at]) => at <= Date.parse(last))
      .map(
        ([at, label]) =>
          html`<line class="grid" x1="${x(at)}" x2="${x(at)}" y1="16" y2="${height}"/><text x="${x(at)}" y="10" text-anchor="middle">${label}</text>`,
      )}
    ${rows}<text class="stored" x="0" y="${height - 17}">In force</text>
    ${periods.map((period) => html`<a href="${link("/chain", { id, on: period.from })}">${bar(period, height - 28, period.status, `${days(period)}: ${period.note ?? period.documents.join(" + ")}`)}</a>`)}
  </svg></div>`;
}

function priceHistory(
  { prices }: ExportedChain,
  wanted: string | undefined,
): { choices: [string, string][]; chosen: string; chart: Content } {
  const items = prices.flatMap((price) =>
    price.tariffs.length > 0 ? price.tariffs.map((code) => ({ ...price, tariffs: [code] })) : price,
  );
  const series = groupedBy(items, (price) => `${price.tariffs}|${subjectKey(price)}|${currencyOf(price.unit)}`);
  const variety = (key: string): number => new Set(series.get(key)?.map(({ normalised }) => normalised.value)).size;
  const chosen =
    wanted && series.has(wanted) ? wanted : ([...series.keys()].sort((a, b) => variety(b) - variety(a))[0] ?? "");
  const runs = series.get(chosen) ?? [];
  const [unit = "", scale = 1] = [
    runs.at(-1)?.unit,
    Number(runs.at(-1)?.value) / Number(runs.at(-1)?.normalised.value) || 1,
  ];
  const steps = runs.map((run) => ({
    ...{
      from: Date.parse(run.from ?? lastShown(run)),
      to: Date.parse(addDays(lastShown(run), 1)),
      value: Number(run.normalised.value) * scale,
    },
    label: `${days(run)}: ${figure(run.value)} ${unitName(run.unit)} (${run.decision})`,
    className: run.caveat ? "uncertain" : "",
  }));
  const ticks = runs[0] ? yearTicks(runs[0].from ?? lastShown(runs[0]), lastShown(runs.at(-1) ?? runs[0])) : [];
  const rows = runs.map((run) => [
    daysCell(run),
    figure(run.value),
    unitName(run.unit),
    html`<a href="${link("/decision", { id: run.decision })}">${run.decision}</a>`,
    run.caveat,
  ]);
  return {
    chosen,
    choices: [...series]
      .map(([key, [first]]): [string, string] => [
        key,
        first ? `${describeSubject({ ...first, ...{ from: null, to: null } })}, ${unitName(first.unit)}` : key,
      ])
      .sort((a, b) => a[1].localeCompare(b[1], "en", { numeric: true })),
    chart: [
      stepChart({ title: unitName(unit), steps, ticks }),
      table(["Days", "Price", "Unit", "Set by", ""], rows, [1]),
    ],
  };
}

/** Shows a refusal in the place of what could not be worked out. */
function orRefusal(render: () => Content): Content {
  try {
    return render();
  } catch (error) {
    if (error instanceof UrsoError) return refusal(error.message);
    throw error;
  }
}

export function chainView(timeline: Timeline, id: string, query: { on?: string; price?: string }): Html {
  const history = historyOf(timeline);
  const member = timeline.chain.members.find((each) => each.id === id);
  const on = query.on || (member && firstDayOf(member)) || (timeline.versions.at(-1)?.period.from ?? "");
  const { choices, chosen, chart } = priceHistory(consolidated(timeline), query.price);
  const inForce = orRefusal(() => {
    const { tariffs, prices, warnings } = pricesOn(timeline, typedDay("The day", on));
    return [list(warnings, "warnings"), priceTables(tariffs, prices)];
  });
  const ids = history.members.map((each) => each.id);
  const hidden = (name: string, value: string): Html => html`<input type="hidden" name="${name}" value="${value}">`;
  const periods = history.periods.map((period) => [
    daysCell(period),
    html`<span class="badge ${period.status === "in-force" ? "fine" : "warning"}">${period.status}</span>`,
    period.documents.length > 2
      ? `${period.documents[0]} as amended up to ${period.documents.at(-1)}`
      : period.documents.join(" + "),
    period.note,
  ]);
  return frame("chain", `Chain of ${id}`, id, [
    html`<h1>${history.title}</h1><p class="subtitle">${history.ico && `IČO ${history.ico} · `}${timeline.chain.members.length} stored, ${timeline.chain.missing.length} cited but missing</p>`,
    section("Timeline", [timelineChart(history, id), table(["Days", "Status", "Documents", ""], periods)]),
    section(
      "What changed",
      html`<form class="fields" action="/diff"><label>From<select name="a">${options(ids, ids[ids.indexOf(id) - 1])}</select></label><label>To<select name="b">${options(
        timeline.chain.members.map((each) => each.id),
        ids.indexOf(id) === 0 ? ids.at(-1) : id,
      )}</select></label><button>Show the diff</button></form>`,
    ),
    section("Prices on a day", [
      html`<form class="fields" action="/chain">${hidden("id", id)}${hidden("price", chosen)}<label>Day<input type="date" name="on" value="${on}"></label><button>Show</button></form>`,
      inForce,
    ]),
    section(
      "A price over time",
      choices.length > 0 && [
        html`<form class="fields" id="history" action="/chain#history">${hidden("id", id)}${hidden("on", on)}<label>Price<select name="price">${options(choices, chosen)}</select></label><button>Show</button></form>`,
        chart,
      ],
    ),
  ]);
}
