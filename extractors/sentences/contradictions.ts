import { groupedBy } from "../../base/grouped.ts";
import type { ChargeName } from "../../base/kinds.ts";
import { message } from "../../base/message.ts";
import type { Test } from "../../schemas/composed.ts";
import { covers, slotOf } from "../../schemas/precedence.ts";
import type { Rule, RuleScope } from "../../schemas/rule.ts";
import type { Tariff } from "../../schemas/tariff.ts";
import { finding } from "../finding.ts";
import type { Reading } from "../reading.ts";

// Two rules that answer one question differently for the same bills.

/** The fields that say which question a rule answers. Its other fields are the answer. */
const QUESTION_FIELDS = [
  "limit",
  "feedIn",
  "phases",
  "seasonal",
  "voltage",
  "appliesTo",
  "who",
  "charges",
  "part",
  "quantity",
  "of",
];

function questionOf(rule: Rule): string {
  const fields = Object.entries(rule).filter(([name]) => QUESTION_FIELDS.includes(name));
  if (rule.kind === "surcharge-term") return `${rule.kind} ${rule.base} ${rule.reference}`;
  if (rule.kind === "amperes-times-phases" || (rule.kind === "per-rated-ampere" && !rule.above)) return "phases";
  return `${rule.kind === "composed" ? slotOf(rule) : rule.kind} ${JSON.stringify(fields)}`;
}

function answerOf({
  source: _source,
  needsReview: _doubt,
  customer: _customer,
  tariffs: _tariffs,
  when: _when,
  ...content
}: Rule): string {
  return JSON.stringify(
    Object.entries(content)
      .filter(([name]) => name !== "per" && name !== "proviso")
      .sort(([a], [b]) => a.localeCompare(b)),
  );
}

const chargesOfRule = (rule: Rule): ChargeName[] =>
  rule.kind === "composed"
    ? rule.charges
    : rule.kind === "exceedance-multiple"
      ? [`${rule.limit}-exceedance`]
      : rule.kind === "surcharge-term"
        ? ["power-factor"]
        : [];

export function reportContradictions(reading: Reading, rules: Rule[], tariffs: Tariff[]): void {
  // Where all tariffs are for one kind of customer, naming it narrows nothing.
  const isForOneKind = new Set(tariffs.map(({ customer }) => customer)).size < 2;
  const scopeOf = (rule: Rule): RuleScope => (isForOneKind ? { ...rule, customer: null } : rule);
  for (const rivals of groupedBy(
    rules.filter(({ kind }) => kind !== "exemption"),
    questionOf,
  ).values())
    for (const [index, rule] of rivals.entries()) {
      const rival = rivals
        .slice(0, index)
        .find(
          (other) =>
            covers(scopeOf(rule), scopeOf(other)) &&
            covers(scopeOf(other), scopeOf(rule)) &&
            answerOf(rule) !== answerOf(other),
        );
      if (!rival) continue;
      const said = message("contradictory-rules", { rule, rival });
      const customer: Test[] = rule.customer ? [{ on: "customer", among: [rule.customer] }] : [];
      reading.findings.push({
        ...finding("contradictory-rules", "warning", said, rule.source, {
          tariffs: rule.tariffs,
          related: [rival.source],
        }),
        reach: { charges: chargesOfRule(rule), when: [...customer, ...(rule.when ?? [])] },
      });
    }
}
