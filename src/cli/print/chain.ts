import type { Diff } from "../../diff/diff.ts";
import type { FactChange, Printed } from "../../diff/facts.ts";
import type { ChainHistory } from "../../timeline/history.ts";
import { columns, describeDays, section } from "./layout.ts";

const BARS = { "in-force": "████", uncertain: "▒▒▒▒", unratable: "╳╳╳╳", gap: "····" };

export function historyLines({ title, ico, members, periods }: ChainHistory): string[] {
  const rows = members.flatMap((member) => [
    [
      `${member.isStored ? "●" : "○"} ${member.id}`,
      member.issuedOn && `issued ${member.issuedOn}`,
      member.isStored ? describeDays(member) : "not stored",
      member.relations.join(", "),
    ],
    ...member.changes.map((change) => ["│", "", "", change]),
  ]);
  const days = periods.map((period) => [
    BARS[period.status],
    describeDays(period),
    period.documents.join(" + "),
    period.note,
  ]);
  return [
    `${title}${ico ? ` (IČO ${ico})` : ""}`,
    ...section("Members", columns(rows)),
    ...section("In force", columns(days)),
  ];
}

const SIGNS = { added: "+", removed: "-", changed: "~" };
const KEPT_AROUND = 40;

export function diffLines(diff: Diff): string[] {
  const amount = (price: Printed | null): string => (price ? `${price.value} ${price.unit}` : "");
  const signed = (decimal: string): string => (decimal.startsWith("-") ? decimal : `+${decimal}`);
  const prices = diff.prices.map(({ change, tariff, component, qualifiers, before, after, difference, percent }) => [
    ...[SIGNS[change], tariff, component, qualifiers, amount(before), before && after && "→", amount(after)],
    ...[difference && signed(difference), percent && `${signed(percent)} %`],
  ]);
  const facts = (changes: FactChange[]): string[] =>
    columns(
      changes.map(({ change, what, before, after }) => [
        SIGNS[change],
        what,
        [before?.text, after?.text].filter(Boolean).join(" → "),
      ]),
    );
  const clauses = diff.clauses.map(({ change, clause, words }) => {
    const parts = words.map(({ text, change: kind }) => {
      if (kind !== "kept") return kind === "added" ? `{+${text.trim()}+} ` : `[-${text.trim()}-] `;
      return text.length > 3 * KEPT_AROUND ? `${text.slice(0, KEPT_AROUND)} … ${text.slice(-KEPT_AROUND)}` : text;
    });
    return `${SIGNS[change]} ${clause}: ${parts.join("").replaceAll("\n", " ¶ ")}`;
  });
  const sections = [
    ...section("Prices", columns(prices, [4, 6, 7, 8])),
    ...section("Tariffs", facts(diff.tariffs)),
    ...section("Rules", facts(diff.rules)),
    ...section("cos φ bands", facts(diff.powerFactorBands)),
    ...section("Transformer losses", facts(diff.transformerLosses)),
    ...section("Wording", clauses),
  ];
  return [`${diff.before} → ${diff.after}`, ...diff.notes, ...(sections.length > 0 ? sections : ["No differences."])];
}
