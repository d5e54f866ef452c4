import { html } from "hono/html";
import { UrsoError } from "../../../base/errors.ts";
import type { PortfolioResult } from "../../../schemas/export.ts";
import { labelOf } from "../../library/inputs.ts";
import type { Portfolio } from "../../library/portfolio.ts";
import { words } from "../language.ts";
import { checkField, fileField, hidden } from "./fields.ts";
import { frame, refusal } from "./frame.ts";
import { type Content, daysCell, downloads, figure, type Html, list, section, table, unitName } from "./parts.ts";

const MOST_ROWS = 500;
const BADGES = { error: "error", differs: "warning", ok: "fine" };

type Query = Record<"files" | "invoice", string | undefined>;

function cellsOf({ row, id, status, total, invoiced, difference, error, bill }: PortfolioResult): Content[] {
  const { page, say } = words();
  return [
    row,
    id,
    html`<span class="badge ${BADGES[status]}">${page.portfolioStatuses[status]}</span>`,
    bill?.tariff,
    bill && daysCell(bill),
    bill && `${figure(total)} ${unitName(bill.currency)}`,
    figure(invoiced),
    figure(difference),
    [error ?? [], bill?.warnings ?? []].flat().map((each) => html`<div class="working">${say(each)}</div>`),
  ];
}

async function results(query: Query, name: string, { results: rated, ignoredColumns }: Portfolio): Promise<Content> {
  const { page, labels, cli } = words();
  const counts = { error: 0, differs: 0, ok: 0 };
  const rows: Record<keyof typeof counts, Content[][]> = { error: [], differs: [], ok: [] };
  for await (const result of rated) if (++counts[result.status] <= MOST_ROWS) rows[result.status].push(cellsOf(result));
  const head = [
    page.row,
    page.point,
    page.status,
    labels.tariff,
    page.days,
    labels.total,
    page.invoiced,
    page.difference,
    page.notes,
  ];
  return section(name, [
    downloads("/portfolio", query, ["csv", "xlsx", "jsonl"]),
    html`<p role="status">${cli.portfolioSummary(counts.ok + counts.differs, counts.differs, counts.error)}. ${counts.ok + counts.differs + counts.error > MOST_ROWS && page.firstRows(MOST_ROWS)}</p>`,
    list(ignoredColumns.length > 0 ? [cli.unusedColumns(ignoredColumns.join(", "))] : [], "warnings"),
    html`<div data-downloaded>${table(head, Object.values(rows).flat().slice(0, MOST_ROWS), [0, 5, 6, 7])}</div>`,
  ]);
}

export async function portfolioView(
  query: Query,
  found: { name: string; sheet: Portfolio } | UrsoError | null,
): Promise<Html> {
  const { page, say } = words();
  return frame("portfolio", page.portfolio, undefined, [
    html`<h1>${page.portfolio}</h1><p class="subtitle">${page.portfolioAbout}</p>`,
    html`<form action="/portfolio" class="card fields" data-takes-drops>${hidden({ files: query.files })}${fileField("files", page.chooseFiles)}${checkField("invoice", labelOf("invoice", words()), Boolean(query.invoice))}${query.files && html`<button>${page.rate}</button>`}<span class="upload-status" role="status"></span></form>`,
    found instanceof UrsoError ? refusal(say(found.reason)) : found && (await results(query, found.name, found.sheet)),
  ]);
}
