import type { Bill } from "../../../schemas/bill.ts";
import { describePeriod } from "../../../schemas/period.ts";
import { describeSource } from "../../../schemas/source.ts";
import type { TariffComparison } from "../../billing/compare.ts";
import { columns, section } from "./layout.ts";

const bullets = (lines: string[]): string[] => lines.map((line) => `- ${line}`);

export function billLines(bill: Bill): string[] {
  const { tariff, decisions, lines, total, currency, assumptions, warnings, notIncluded } = bill;
  const rows = columns(
    [...lines.map((line) => [line.description, describePeriod(line), line.amount]), ["Total", currency, total]],
    [2],
  );
  const rule = "─".repeat(Math.max(...rows.map(({ length }) => length)));
  const items = lines.flatMap(({ arithmetic, price: { decision, source, review, needsReview } }, index) => {
    const mark = review
      ? ` (${review.action === "confirm" ? "confirmed" : "corrected"} by an analyst)`
      : needsReview
        ? " (needs review)"
        : "";
    return [
      rows[index] ?? "",
      `    ${arithmetic}`,
      `    ${decision}${source ? `, ${describeSource(source)}` : ""}${mark}`,
    ];
  });
  return [
    `${tariff ? `Tariff ${tariff}, ` : ""}${describePeriod(bill)}, by ${decisions.join(", ")}`,
    rule,
    ...items,
    rule,
    rows.at(-1) ?? "",
    ...section("Check", bullets(warnings)),
    ...section("Assumed", bullets(assumptions.filter((each) => !warnings.includes(each)))),
    ...section("Not included", bullets(notIncluded)),
  ];
}

export function comparisonLines(comparison: TariffComparison): string[] {
  const { tariffs, excluded, currency, amendment } = comparison;
  const named = ({ tariff, variant }: { tariff: string; variant: string | null }): string =>
    [tariff, variant].join(" ").trim();
  const baseline = tariffs.find(({ isCurrent }) => isCurrent) ?? tariffs.at(-1);
  const ranking = tariffs.map((each, index) => [
    index + 1,
    `${named(each)}${each.isCurrent ? " (current)" : ""}`,
    each.total,
    each.yearlySaving,
    each.conditions.join("; "),
  ]);
  const rks = tariffs.flatMap(({ bestRk, ...each }) =>
    bestRk
      ? [
          [
            named(each),
            `${bestRk.rk} kW`,
            bestRk.rkMonths && `for ${bestRk.rkMonths} months`,
            bestRk.total,
            Number(bestRk.yearlySaving) < 0
              ? "dearer than paying by the breaker"
              : `saves ${bestRk.yearlySaving} a year`,
          ],
        ]
      : [],
  );
  const reactive = tariffs
    .filter(({ powerFactorCost }) => Number(powerFactorCost) !== 0)
    .map((each) => [named(each), each.powerFactorCost]);
  const changes =
    amendment?.tariffs.map((each) => [
      named(each),
      each.before,
      "→",
      each.after,
      each.difference,
      each.percent && `${each.percent} %`,
    ]) ?? [];
  return [
    `${describePeriod(comparison)}, in ${currency}; savings are against ${baseline ? named(baseline) : ""}`,
    "",
    ...columns([["", "Tariff", "Total", "Saves a year", "Conditions"], ...ranking], [2, 3]),
    ...section("Cheapest RK", columns(rks, [1, 3])),
    ...section("Paid for poor power factor and reactive energy", columns(reactive, [1])),
    ...section(`From ${amendment?.before} to ${amendment?.after}`, columns(changes, [1, 3, 4, 5])),
    ...section("Left out", columns(excluded.map(({ tariff, reason }) => [tariff, reason]))),
    ...section("Check", bullets([...new Set(tariffs.flatMap(({ bill }) => bill.warnings))])),
  ];
}
