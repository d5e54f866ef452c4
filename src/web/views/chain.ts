import { html } from "hono/html";
import { UrsoError } from "../../../base/errors.ts";
import { groupedBy } from "../../../base/grouped.ts";
import { subjectKey } from "../../../base/identity.ts";
import type { Worded } from "../../../base/message.ts";
import { addDays, type Day, yearOf } from "../../../base/period.ts";
import { currencyOf } from "../../../base/unit.ts";
import type { ExportedChain } from "../../../schemas/export.ts";
import type { ChainHistory } from "../../library/queries.ts";
import type { ChainOverview } from "../../library/views.ts";
import { words } from "../language.ts";
import { stepChart } from "./charts.ts";
import { frame, refusal } from "./frame.ts";
import {
  approvalBadge,
  type Content,
  days,
  daysCell,
  decisionLink,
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

function timelineChart({ members, periods }: Worded<ChainHistory>, id: string): Html {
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
    const name = html`<text x="0" y="${y + 11}" class="${member.isStored ? "stored" : ""}">${member.id}${member.isStored ? "" : ` (${words().page.missing})`}</text>`;
    const issue =
      member.issuedOn &&
      html`<circle class="${member.isStored ? "issue" : "issue missing"}" cx="${x(member.issuedOn)}" cy="${y + 7}" r="4"><title>${words().labels.issued} ${words().day(member.issuedOn)}</title></circle>`;
    return member.isStored
      ? html`<a href="${link("/decision", { id: member.id })}">${name}${bar({ from: member.from ?? member.issuedOn, to: member.to ?? lastDayOf(member.id) }, y, "member", days(member))}${issue}</a>`
      : html`${name}${issue}`;
  });
  return html`<div class="scroll"><svg class="chart timeline" viewBox="0 0 ${WIDTH} ${height}" role="group" aria-label="${words().page.chainOverTime}">
    ${yearTicks(first, last)
      .filter(([at]) => at <= Date.parse(last))
      .map(
        ([at, label]) =>
          html`<line class="grid" x1="${x(at)}" x2="${x(at)}" y1="16" y2="${height}"/><text x="${x(at)}" y="10" text-anchor="middle">${label}</text>`,
      )}
    ${rows}<text class="stored" x="0" y="${height - 17}">${words().labels.inForce}</text>
    ${periods.map((period) => html`<a href="${link("/chain", { id, on: period.from })}" aria-label="${days(period)}">${bar(period, height - 28, period.status, `${days(period)}: ${period.note ?? period.documents.join(" + ")}`)}</a>`)}
  </svg></div>`;
}

function priceHistory(
  { prices }: Worded<ExportedChain>,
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
        first ? `${words().subject({ ...first, ...{ from: null, to: null } })}, ${unitName(first.unit)}` : key,
      ])
      .sort((a, b) => a[1].localeCompare(b[1], "en", { numeric: true })),
    chart: [
      stepChart({ title: unitName(unit), steps, ticks }),
      table([words().page.days, words().page.price, words().page.unit, words().page.setBy, ""], rows, [1]),
    ],
  };
}

/** Shows a refusal in the place of what could not be worked out. */
function orRefusal(render: () => Content): Content {
  try {
    return render();
  } catch (error) {
    if (error instanceof UrsoError) return refusal(words().say(error.reason));
    throw error;
  }
}

export function chainView(overview: ChainOverview, id: string, query: { on?: string; price?: string }): Html {
  const { history, consolidated } = words().worded({ history: overview.history, consolidated: overview.consolidated });
  const on = query.on || overview.firstDay;
  const { choices, chosen, chart } = priceHistory(consolidated, query.price);
  const inForce = orRefusal(() => {
    const { tariffs, prices, warnings } = words().worded(overview.pricesOn(on));
    return [list(warnings, "warnings"), priceTables(tariffs, prices)];
  });
  const ids = history.members.map((each) => each.id);
  const hidden = (name: string, value: string): Html => html`<input type="hidden" name="${name}" value="${value}">`;
  const periods = history.periods.map((period) => [
    daysCell(period),
    html`<span class="badge ${period.status === "in-force" ? "fine" : "warning"}">${words().page.periodStatuses[period.status]}</span>`,
    period.documents.length > 2
      ? words().page.amendedUpTo(period.documents[0] ?? "", period.documents.at(-1) ?? "")
      : period.documents.join(" + "),
    period.note,
  ]);
  return frame("chain", words().page.chainOf(id), id, [
    html`<h1>${history.title}</h1><p class="subtitle">${history.ico && `IČO ${history.ico} · `}${words().page.storedAndMissing(consolidated.members.length, consolidated.missing.length)}</p>`,
    section(words().page.timeline, [
      timelineChart(history, id),
      table([words().page.days, words().page.status, words().page.documents, ""], periods),
    ]),
    section(
      words().page.documents,
      table(
        [words().page.decision, words().labels.approval],
        Object.entries(consolidated.approvals).map(([member, approval]) => [
          decisionLink(member),
          approvalBadge(approval),
        ]),
      ),
    ),
    section(
      words().page.whatChanged,
      html`<form class="fields" action="/diff"><label>${words().page.from}<select name="a">${options(ids, ids[ids.indexOf(id) - 1])}</select></label><label>${words().page.to}<select name="b">${options(
        consolidated.members,
        ids.indexOf(id) === 0 ? ids.at(-1) : id,
      )}</select></label><button>${words().page.showDiff}</button></form>`,
    ),
    section(words().page.pricesOnADay, [
      html`<form class="fields" action="/chain">${hidden("id", id)}${hidden("price", chosen)}<label>${words().page.controls.on}<input type="date" name="on" value="${on}"></label><button>${words().page.show}</button><button formaction="/wording">${words().page.consolidatedWording(null)}</button></form>`,
      inForce,
    ]),
    section(
      words().page.priceOverTime,
      choices.length > 0 && [
        html`<form class="fields" id="history" action="/chain#history">${hidden("id", id)}${hidden("on", on)}<label>${words().page.price}<select name="price">${options(choices, chosen)}</select></label><button>${words().page.show}</button></form>`,
        chart,
      ],
    ),
  ]);
}
