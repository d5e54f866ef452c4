import { html } from "hono/html";
import { SEVERITIES } from "../../../base/kinds.ts";
import type { Worded } from "../../../base/message.ts";
import type { Source } from "../../../schemas/source.ts";
import type { AuditFinding, Diff, FactChange, Printed } from "../../library/history.ts";
import { words } from "../language.ts";
import { type Content, cited, figure, findingList, list, section, sourceLink, table, unitName } from "./parts.ts";

const badge = (change: FactChange["change"]): Content =>
  html`<span class="badge ${change}">${words().page.changeKinds[change]}</span>`;
const signed = (decimal: string | null): string =>
  decimal ? `${decimal.startsWith("-") ? "" : "+"}${figure(decimal)}` : "";

/** The body of the diff view, and of its report, which has no page to link to. */
export function diffContent(diff: Worded<Diff>, isLinked: boolean): Content {
  const sourced = (shown: string, source: Source): Content =>
    isLinked
      ? html`<a href="${sourceLink(source)}">${shown}</a>`
      : html`${shown}<div class="muted">${cited(source, null)}</div>`;
  const amount = (price: Printed | null): Content =>
    price && sourced(`${figure(price.value)} ${unitName(price.unit)}`, price.source);
  const prices = diff.prices.map(({ change, tariff, component, qualifiers, before, after, difference, percent }) => [
    ...[
      badge(change),
      tariff,
      html`${words().CHARGE_NAMES[component]} ${qualifiers}`,
      amount(before),
      amount(after),
      signed(difference),
      signed(percent),
    ],
  ]);
  const facts = (changes: Worded<FactChange>[]): Content =>
    table(
      ["", words().page.what, words().page.before, words().page.after],
      changes.map(({ change, what, before, after }) => [
        badge(change),
        what,
        ...[before, after].map((side) => side && sourced(side.text || what, side.source)),
      ]),
    );
  const clauses = diff.clauses.map(({ change, clause, words: parts }) => {
    const text = parts.map((word) =>
      word.change === "kept"
        ? word.text
        : word.change === "added"
          ? html`<ins>${word.text}</ins>`
          : html`<del>${word.text}</del>`,
    );
    return html`<h3>${clause} ${badge(change)}</h3><p class="wording" lang="sk">${text}</p>`;
  });
  const sections = [
    section(
      words().labels.prices,
      table(
        [
          "",
          words().labels.tariff,
          words().page.charge,
          diff.basis === "stored" ? words().page.before : words().page.beforeAsQuoted,
          words().page.after,
          words().page.change,
          "%",
        ],
        prices,
        [3, 4, 5, 6],
      ),
    ),
    section(words().labels.tariffs, facts(diff.tariffs)),
    section(words().labels.rules, facts(diff.rules)),
    section(words().labels.powerFactorBands, facts(diff.powerFactorBands)),
    section(words().labels.transformerLosses, facts(diff.transformerLosses)),
    section(words().labels.wording, clauses),
  ];
  return [
    html`<h1>${diff.before} → ${diff.after}</h1>`,
    list(diff.notes, "warnings"),
    sections.some(Boolean) ? sections : html`<p class="empty">${words().labels.noDifferences}</p>`,
  ];
}

export function auditContent(findings: Worded<AuditFinding>[], heading: string, isLinked: boolean): Content {
  const groups = SEVERITIES.map((severity) => ({
    title: words().page.severities[severity],
    own: findings.filter((each) => each.severity === severity),
  }));
  const named = (each: Worded<AuditFinding>): Worded<AuditFinding> =>
    each.source ? each : { ...each, message: `${each.decision}: ${each.message}` };
  return [
    html`<h1>${heading}</h1><p class="subtitle">${groups.map(({ title, own }) => `${title}: ${own.length}`).join(" · ")}</p>`,
    findings.length === 0 && html`<p class="empty">${words().page.nothingFound}</p>`,
    groups.map(({ title, own }) =>
      section(title, findingList(own.map(named), isLinked ? (source) => sourceLink(source) : null)),
    ),
  ];
}
