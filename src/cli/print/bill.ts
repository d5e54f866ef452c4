import type { Worded } from "../../../base/message.ts";
import type { Bill } from "../../../schemas/bill.ts";

import type { TariffComparison } from "../../library/bills.ts";
import { words } from "../language.ts";
import { columns, section } from "./layout.ts";

const { cli, labels, money, num, period, place } = words;

const bullets = (lines: string[]): string[] => lines.map((line) => `- ${line}`);

export function billLines(bill: Worded<Bill>): string[] {
  const { tariff, decisions, lines, total, currency, assumptions, warnings, notIncluded } = bill;
  const rows = columns(
    [
      ...lines.map((line) => [line.description, period(line), money(line.amount, currency)]),
      [labels.total, cli.totalIn(currency), money(total, currency)],
    ],
    [2],
  );
  const rule = "─".repeat(Math.max(...rows.map(({ length }) => length)));
  const items = lines.flatMap(({ arithmetic, price: { decision, source, review, needsReview } }, index) => {
    const mark = review
      ? ` (${cli.byAnalyst(review.action === "confirm")})`
      : needsReview
        ? ` (${cli.needsReview})`
        : "";
    const origin = decision ? [`    ${decision}${source ? `, ${place(source)}` : ""}${mark}`] : [];
    return [rows[index] ?? "", `    ${arithmetic}`, ...origin];
  });
  return [
    cli.billTitle(tariff, bill, decisions.join(", ")),
    rule,
    ...items,
    rule,
    rows.at(-1) ?? "",
    ...section(cli.check, bullets(warnings)),
    ...section(cli.assumed, bullets(assumptions.filter((each) => !warnings.includes(each)))),
    ...section(labels.notIncluded, bullets(notIncluded)),
  ];
}

export function comparisonLines(comparison: Worded<TariffComparison>): string[] {
  const { tariffs, excluded, currency, amendment } = comparison;
  const named = ({
    tariff,
    variant,
    supplier,
  }: Pick<TariffComparison["tariffs"][number], "tariff" | "variant" | "supplier">): string =>
    [tariff, variant && words.VARIANT_NAMES[variant], supplier && `(${supplier.name ?? supplier.decision})`]
      .filter(Boolean)
      .join(" ");
  const amount = (decimal: string): string => money(decimal, currency);
  const baseline = tariffs.find(({ isCurrent }) => isCurrent) ?? tariffs.at(-1);
  const ranking = tariffs.map((each, index) => [
    index + 1,
    `${named(each)}${each.isCurrent ? ` (${cli.current})` : ""}`,
    amount(each.total),
    amount(each.yearlySaving),
    each.conditions.join("; "),
  ]);
  const rks = tariffs.flatMap(({ bestRk, ...each }) =>
    bestRk
      ? [
          [
            named(each),
            `${bestRk.rk} kW`,
            bestRk.rkMonths && labels.forMonths(bestRk.rkMonths),
            amount(bestRk.total),
            Number(bestRk.yearlySaving) < 0 ? cli.dearerThanBreaker : cli.saves(amount(bestRk.yearlySaving)),
          ],
        ]
      : [],
  );
  const reactive = tariffs
    .filter(({ powerFactorCost }) => Number(powerFactorCost) !== 0)
    .map((each) => [named(each), amount(each.powerFactorCost)]);
  const changes =
    amendment?.tariffs.map((each) => [
      named(each),
      amount(each.before),
      "→",
      amount(each.after),
      amount(each.difference),
      each.percent && `${num(each.percent)} %`,
    ]) ?? [];
  return [
    cli.comparisonTitle(comparison, currency, baseline ? named(baseline) : ""),
    "",
    ...columns([["", labels.tariff, labels.total, labels.savesAYear, labels.conditions], ...ranking], [2, 3]),
    ...section(labels.cheapestRk, columns(rks, [1, 3])),
    ...section(cli.paidForReactive, columns(reactive, [1])),
    ...section(cli.fromTo(amendment?.before ?? "", amendment?.after ?? ""), columns(changes, [1, 3, 4, 5])),
    ...section(
      labels.notIncluded,
      bullets([...new Set(tariffs.flatMap(({ bill, supplier }) => (supplier ? bill.notIncluded : [])))]),
    ),
    ...section(cli.leftOut, columns(excluded.map(({ tariff, reason }) => [tariff, reason]))),
    ...section(cli.check, bullets([...new Set(tariffs.flatMap(({ bill }) => bill.warnings))])),
  ];
}
