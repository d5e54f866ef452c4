import { html } from "hono/html";
import { SEVERITIES } from "../../../base/kinds.ts";
import type { Worded } from "../../../base/message.ts";
import type { Source } from "../../../schemas/source.ts";
import type { Cost } from "../../library/costs.ts";
import type { AuditFinding, Diff, FactChange, Printed } from "../../library/history.ts";
import { words } from "../language.ts";
import { type Content, cited, figure, findingList, list, section, sourceLink, table, unitName } from "./parts.ts";

const badge = (change: FactChange["change"]): Content =>
  html`<span class="badge ${change}">${words().page.changeKinds[change]}</span>`;
const signed = (decimal: string | null): string =>
  decimal ? `${decimal.startsWith("-") ? "" : "+"}${figure(decimal)}` : "";

/** Of a long stretch that did not change, the lines next to the changes. */
function abridged(text: string): string {
  const lines = text.split("\n");
  return lines.length > 3 ? [lines[0], "…", lines.at(-1)].join("\n") : text;
}

const EFFECT_BADGES = {
  prices: "changed",
  rules: "changed",
  validity: "changed",
  unread: "warning",
  none: "fine",
  "not-applied": "error",
};

function costContent(cost: Worded<Cost>): Content {
  const { labels, page, openPeriod } = words();
  const amounts = ({ before, after, difference, percent }: Partial<Worded<Cost>>): Content[] => [
    before && figure(before),
    after && figure(after),
    signed(difference ?? null),
    signed(percent ?? null),
  ];
  const rows = cost.points.map((each) => [
    [each.id, each.tariff].filter(Boolean).join(" · "),
    each.error ?? openPeriod(each),
    ...amounts(each),
  ]);
  return section(`${labels.cost}, ${unitName(cost.currency)}`, [
    list(cost.warnings, "warnings"),
    table(
      [labels.tariff, page.days, page.before, page.after, page.change, "%"],
      [...rows, ...(rows.length > 1 ? [[labels.total, "", ...amounts(cost)]] : [])],
      [2, 3, 4, 5],
    ),
  ]);
}

/** The body of the diff view, and of its report, which has no page to link to. */
export function diffContent(diff: Worded<Diff & { cost?: Cost }>, isLinked: boolean, form?: Content): Content {
  const sourced = (shown: string, source: Source): Content =>
    isLinked
      ? html`<a href="${sourceLink(source)}">${shown}</a>`
      : html`${shown}<div class="muted">${cited(source, null)}</div>`;
  const amount = (price: Printed | null): Content =>
    price && [
      sourced(`${figure(price.value)} ${unitName(price.unit)}`, price.source),
      price.printedValue &&
        html`<div class="working">${words().labels.correctedFrom(figure(price.printedValue))}</div>`,
    ];
  const priceRows = (changes: Worded<Diff>["prices"]): Content[][] =>
    changes.map(({ change, tariff, component, qualifiers, before, after, difference, percent }) => [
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
  const redline = (changes: Diff["clauses"]): Content =>
    changes.map(({ change, clause, words: parts }) => {
      const text = parts.map((word) =>
        word.change === "kept"
          ? abridged(word.text)
          : word.change === "added"
            ? html`<ins>${word.text}</ins>`
            : html`<del>${word.text}</del>`,
      );
      return html`<h3>${clause} ${badge(change)}</h3><p class="wording" lang="sk">${text}</p>`;
    });
  const { labels } = words();
  const points = diff.points.map(({ decision, point, source, from, effect, reason, ...own }) => {
    const done = [
      ...own.prices.map(
        (each) =>
          html`<li>${[each.tariff, words().COMPONENT_TERMS[each.component], each.qualifiers].filter(Boolean).join(" ")}: ${[each.before, each.after].map((price) => (price ? `${figure(price.value)} ${unitName(price.unit)}` : "–")).join(" → ")}</li>`,
      ),
      ...own.facts.map(
        (each) =>
          html`<li>${each.what}: ${[each.before, each.after].map((side) => (side ? side.text || "✓" : "–")).join(" → ")}</li>`,
      ),
    ];
    const name = labels.byPoint(decision, point);
    return html`<div class="point"><div>${own.clauses.length > 0 ? redline(own.clauses) : html`<p class="wording" lang="sk">${source.quote}</p>`}</div>
      <aside><strong>${isLinked ? html`<a href="${sourceLink(source)}">${name}</a>` : name}</strong> ${from && words().openPeriod({ from, to: null })}
      <p><span class="badge ${EFFECT_BADGES[effect]}">${labels.pointEffects[effect]}</span> ${reason}</p><ul>${done}</ul></aside></div>`;
  });
  const sections = [
    diff.cost && costContent(diff.cost),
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
        priceRows(diff.prices),
        [3, 4, 5, 6],
      ),
    ),
    section(words().labels.tariffs, facts(diff.tariffs)),
    section(words().labels.rules, facts(diff.rules)),
    section(words().labels.powerFactorBands, facts(diff.powerFactorBands)),
    section(words().labels.transformerLosses, facts(diff.transformerLosses)),
    points.length > 0 ? section(labels.points, points) : section(labels.wording, redline(diff.clauses)),
  ];
  return [
    html`<h1>${diff.before} → ${diff.after}</h1>`,
    list(diff.notes, "warnings"),
    form,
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
