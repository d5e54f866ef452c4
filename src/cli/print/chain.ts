import type { Worded } from "../../../base/message.ts";
import type { Cost } from "../../library/costs.ts";
import type { Diff, FactChange, Printed } from "../../library/history.ts";
import type { ChainHistory } from "../../library/queries.ts";
import { words } from "../language.ts";
import { columns, section } from "./layout.ts";

const { cli, labels, num, unit, openPeriod } = words;

const BARS = { "in-force": "████", uncertain: "▒▒▒▒", unratable: "╳╳╳╳", gap: "····" };

export function historyLines({ title, ico, members, periods }: Worded<ChainHistory>): string[] {
  const rows = members.flatMap((member) => [
    [
      `${member.isStored ? "●" : "○"} ${member.id}`,
      member.issuedOn && cli.issuedOn(member.issuedOn),
      member.isStored ? openPeriod(member) : cli.notStored,
      member.relations.join(", "),
    ],
    ...member.changes.map((change) => ["│", "", "", change]),
  ]);
  const days = periods.map((period) => [
    BARS[period.status],
    openPeriod(period),
    period.documents.join(" + "),
    period.note,
  ]);
  return [
    `${title}${ico ? ` (IČO ${ico})` : ""}`,
    ...section(cli.members, columns(rows)),
    ...section(labels.inForce, columns(days)),
  ];
}

const SIGNS = { added: "+", removed: "-", changed: "~" };
const KEPT_AROUND = 40;

const signed = (decimal: string): string => num(decimal.startsWith("-") ? decimal : `+${decimal}`);

function costLines(cost: Worded<Cost>): string[] {
  const { points, currency, warnings } = cost;
  const amounts = ({ before, after, difference, percent }: Partial<Worded<Cost>>): (string | null)[] =>
    before && after && difference
      ? [
          words.money(before, currency),
          "→",
          words.money(after, currency),
          signed(difference),
          percent ? `${signed(percent)} %` : null,
        ]
      : [];
  const rows = points.map((each) => [each.id, each.tariff, each.from && openPeriod(each), ...amounts(each)]);
  return [
    ...columns(
      [...rows, ...(points.length > 1 ? [[labels.total, "", cli.totalIn(currency), ...amounts(cost)]] : [])],
      [3, 5, 6, 7],
    ),
    ...points.flatMap(({ id, error }) => (error ? `${id}: ${error}` : [])),
    ...warnings.map(cli.warning),
  ];
}

export function diffLines(diff: Worded<Diff & { cost?: Cost }>): string[] {
  const amount = (price: Printed | null): string =>
    price
      ? `${num(price.value)} ${unit(price.unit)}${price.printedValue ? ` (${labels.correctedFrom(price.printedValue)})` : ""}`
      : "";
  const priceRows = (changes: Worded<Diff>["prices"]): (string | null)[][] =>
    changes.map(({ change, tariff, component, qualifiers, before, after, difference, percent }) => [
      ...[
        SIGNS[change],
        tariff,
        words.COMPONENT_TERMS[component],
        qualifiers,
        amount(before),
        before && after && "→",
        amount(after),
      ],
      ...[difference && signed(difference), percent && `${signed(percent)} %`],
    ]);
  const facts = (changes: Worded<FactChange>[]): string[] =>
    columns(
      changes.map(({ change, what, before, after }) => [
        SIGNS[change],
        what,
        [before?.text, after?.text].filter(Boolean).join(" → "),
      ]),
    );
  const redline = (changes: Diff["clauses"]): string[] =>
    changes.map(({ change, clause, words }) => {
      const parts = words.map(({ text, change: kind }) => {
        if (kind !== "kept") return kind === "added" ? `{+${text.trim()}+} ` : `[-${text.trim()}-] `;
        return text.length > 3 * KEPT_AROUND ? `${text.slice(0, KEPT_AROUND)} … ${text.slice(-KEPT_AROUND)}` : text;
      });
      return `${SIGNS[change]} ${clause}: ${parts.join("").replaceAll("\n", " ¶ ")}`;
    });
  const points = diff.points.flatMap(({ decision, point, from, effect, reason, ...own }) => [
    `${labels.byPoint(decision, point)}${from ? ` (${openPeriod({ from, to: null })})` : ""} ${labels.pointEffects[effect]}${reason ? `: ${reason}` : ""}`,
    ...[...redline(own.clauses), ...columns(priceRows(own.prices), [4, 6, 7, 8]), ...facts(own.facts)].map(
      (line) => `    ${line}`,
    ),
  ]);
  const sections = [
    ...section(labels.prices, columns(priceRows(diff.prices), [4, 6, 7, 8])),
    ...section(labels.tariffs, facts(diff.tariffs)),
    ...section(labels.rules, facts(diff.rules)),
    ...section(labels.powerFactorBands, facts(diff.powerFactorBands)),
    ...section(labels.transformerLosses, facts(diff.transformerLosses)),
    ...(points.length > 0 ? section(labels.points, points) : section(labels.wording, redline(diff.clauses))),
    ...section(labels.cost, diff.cost ? costLines(diff.cost) : []),
  ];
  return [
    `${diff.before} → ${diff.after}`,
    ...diff.notes,
    ...(sections.length > 0 ? sections : [labels.noDifferences]),
  ];
}
