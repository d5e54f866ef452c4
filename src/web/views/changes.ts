import { html } from "hono/html";
import { SEVERITIES } from "../../../schemas/finding.ts";
import type { Source } from "../../../schemas/source.ts";
import type { AuditFinding } from "../../audit/audit.ts";
import type { Diff } from "../../diff/diff.ts";
import type { FactChange, Printed } from "../../diff/facts.ts";
import {
  COMPONENT_NAMES,
  type Content,
  cited,
  figure,
  findingList,
  list,
  section,
  sourceLink,
  table,
  term,
  unitName,
} from "./parts.ts";

const badge = (change: string): Content => html`<span class="badge ${change}">${change}</span>`;
const signed = (decimal: string | null): string =>
  decimal ? `${decimal.startsWith("-") ? "" : "+"}${figure(decimal)}` : "";

/** The body of the diff view, and of its report, which has no page to link to. */
export function diffContent(diff: Diff, isLinked: boolean): Content {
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
      html`${term(...COMPONENT_NAMES[component])} ${qualifiers}`,
      amount(before),
      amount(after),
      signed(difference),
      signed(percent),
    ],
  ]);
  const facts = (changes: FactChange[]): Content =>
    table(
      ["", "What", "Before", "After"],
      changes.map(({ change, what, before, after }) => [
        badge(change),
        what,
        ...[before, after].map((side) => side && sourced(side.text || what, side.source)),
      ]),
    );
  const clauses = diff.clauses.map(({ change, clause, words }) => {
    const text = words.map((word) =>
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
      "Prices",
      table(
        ["", "Tariff", "Charge", diff.basis === "stored" ? "Before" : "Before, as quoted", "After", "Change", "%"],
        prices,
        [3, 4, 5, 6],
      ),
    ),
    section("Tariffs", facts(diff.tariffs)),
    section("Billing rules", facts(diff.rules)),
    section("cos φ bands", facts(diff.powerFactorBands)),
    section("Transformer losses", facts(diff.transformerLosses)),
    section("Wording", clauses),
  ];
  return [
    html`<h1>${diff.before} → ${diff.after}</h1>`,
    list(diff.notes, "warnings"),
    sections.some(Boolean) ? sections : html`<p class="empty">No differences.</p>`,
  ];
}

const TITLES = { error: "Errors", warning: "Warnings", info: "Notes" };

export function auditContent(findings: AuditFinding[], scope: string, isLinked: boolean): Content {
  const groups = SEVERITIES.map((severity) => ({
    title: TITLES[severity],
    own: findings.filter((each) => each.severity === severity),
  }));
  const named = (each: AuditFinding): AuditFinding =>
    each.source ? each : { ...each, message: `${each.decision}: ${each.message}` };
  return [
    html`<h1>Audit of ${scope}</h1><p class="subtitle">${groups.map(({ title, own }) => `${title}: ${own.length}`).join(" · ")}</p>`,
    findings.length === 0 && html`<p class="empty">Nothing was found.</p>`,
    groups.map(({ title, own }) =>
      section(title, findingList(own.map(named), isLinked ? (source) => sourceLink(source) : null)),
    ),
  ];
}
