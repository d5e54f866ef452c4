import { html } from "hono/html";
import { type BillInput, labelOf } from "../../library/inputs.ts";
import { valueName } from "../../library/log-words.ts";
import type { Preview } from "../../library/preview.ts";
import { words } from "../language.ts";
import { figure, type Html, list, table, unitName } from "./parts.ts";

export function previewContent(unworded: Preview): Html {
  const { labels, page, worded, rule } = words();
  const { rules, sample, refusal } = worded(unworded);
  const stated = rules.map((each) => html`<p><strong>${rule(each)}</strong></p>`);
  if (!sample) return html`${stated}<p class="warnings">${refusal}</p>`;
  const { load, before, after, changes } = sample;
  const amounts = (old: string | null | undefined, now: string | null): (Html | string)[] => [
    figure(old ?? "–"),
    old === now ? figure(now) : html`<ins>${figure(now ?? "–")}</ins>`,
  ];
  const rows = [
    ...changes.map((each) => [words().CHARGE_NAMES[each.component], ...amounts(each.before, each.after)]),
    [html`<strong>${labels.total}</strong>`, ...amounts(before?.total, after.total)],
    [labels.warningCount, String(before?.warnings.length ?? "–"), String(after.warnings.length)],
  ];
  const given = Object.entries(load).map(
    ([input, value]) => `${labelOf(input as BillInput, words())}: ${valueName(input, value, words())}`,
  );
  return html`${stated}<p>${labels.sample(after.tariff ?? "", after)} <span class="muted">(${given.join("; ")})</span></p>
    ${table([`${page.item}, ${unitName(after.currency)}`, labels.before, labels.after], rows, [1, 2])}
    ${list(before?.total === after.total ? [labels.sampleUnchanged] : [], "warnings")}`;
}
