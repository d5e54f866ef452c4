import { html } from "hono/html";
import type { Worded } from "../../../base/message.ts";
import type { TariffComparison } from "../../library/bills.ts";
import { typedDecimal } from "../../library/typed.ts";
import { words } from "../language.ts";
import type { BillQuery } from "./bill-form.ts";
import { stepChart } from "./charts.ts";
import { amountIn, type Content, figure, link, list, section, table, unitName } from "./parts.ts";

export function comparisonContent(
  { tariffs, excluded, peaks, currency, amendment }: Worded<TariffComparison>,
  query: BillQuery,
): Content {
  const rows = tariffs.map(
    ({ tariff, variant, supplier, isCurrent, total, yearlySaving, bestRk, powerFactorCost, conditions }) => [
      html`<a href="${link("/bill", { ...query, ...(supplier ? { supply: supplier.decision, supplyTariff: tariff } : { tariff, variant }), rate: 1 })}">${supplier && `${supplier.name ?? supplier.decision}: `}${tariff} ${variant && words().VARIANT_NAMES[variant]}</a> ${isCurrent && html`<span class="badge fine">${words().page.chosen}</span>`}`,
      ...[total, yearlySaving, powerFactorCost].map((amount) => amountIn(amount, currency)),
      bestRk &&
        `${bestRk.rk} kW${bestRk.rkMonths ? ` ${words().labels.forMonths(bestRk.rkMonths)}` : ""}: ${amountIn(bestRk.total, currency)}`,
      conditions.join("; "),
    ],
  );
  const limits = (["rk", "mrk"] as const).flatMap((name): [number, string][] =>
    query[name] ? [[Number(typedDecimal(name, query[name])), `${name.toUpperCase()} ${query[name]} kW`]] : [],
  );
  const steps = peaks.map(({ month, kw }, index) => ({
    from: index + 0.15,
    to: index + 0.85,
    value: Number(kw),
    label: `${month}: ${figure(kw)} kW`,
    className: limits.some(([limit]) => Number(kw) > limit) ? "over" : "",
  }));
  const ticks = peaks
    .map(({ month }, index): [number, string] => [index + 0.5, month])
    .filter((_, index) => index % Math.ceil(peaks.length / 12) === 0);
  const changes = amendment?.tariffs.map(({ tariff, variant, before, after, difference, percent }) => [
    `${tariff} ${variant ? words().VARIANT_NAMES[variant] : ""}`,
    ...[before, after, difference, percent].map(figure),
  ]);
  return [
    section(
      words().page.whatChanged,
      amendment &&
        table(
          [words().labels.tariff, amendment.before, amendment.after, words().page.difference, "%"],
          changes ?? [],
          [1, 2, 3, 4],
        ),
    ),
    section(query.suppliers ? words().page.suppliersForLoad : words().page.tariffsForLoad, [
      table(
        [
          words().labels.tariff,
          `${words().labels.total}, ${unitName(currency)}`,
          words().labels.savesAYear,
          words().page.forPowerFactor,
          words().labels.cheapestRk,
          words().labels.conditions,
        ],
        rows,
        [1, 2, 3],
      ),
      list(
        excluded.map(({ tariff, reason }) => `${tariff}: ${reason}`),
        "muted",
      ),
    ]),
    section(words().page.monthlyPeaks, stepChart({ title: "kW", steps, ticks, limits })),
  ];
}
