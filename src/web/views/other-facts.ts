import { html } from "hono/html";
import type { Decision } from "../../../schemas/decision.ts";
import { groupedBy } from "../../../schemas/grouped.ts";
import { describeBreakerBand } from "../../../schemas/price.ts";
import { describeRule } from "../../../schemas/rule.ts";
import { placeOf } from "../../../schemas/source.ts";
import type { PowerFactorBand, TransformerLoss } from "../../../schemas/tables.ts";
import { stepChart } from "./charts.ts";
import { type Content, figure, section, table, term } from "./parts.ts";
import { choice } from "./price-tables.ts";

const folded = (count: number, content: Content): Content =>
  count > 0 && html`<details><summary>${count} rows</summary>${content}</details>`;

function powerFactor(bands: PowerFactorBand[]): Content {
  const rangeOf = ({ tgFrom, tgTo }: PowerFactorBand): string =>
    tgTo ? `${figure(tgFrom)} – ${figure(tgTo)}` : `above ${figure(tgFrom)}`;
  const steps = bands.map((band) => {
    const { tgFrom, tgTo, surchargePercent, source } = band;
    const label = `tg φ ${rangeOf(band)}: ${figure(surchargePercent)} %`;
    return {
      from: Number(tgFrom),
      to: Number(tgTo ?? Number(tgFrom) * 1.05),
      value: Number(surchargePercent),
      label,
      place: placeOf(source),
    };
  });
  const every = Math.ceil(bands.length / 9);
  const ticks = steps.flatMap(({ from, to }, index): [number, string][] =>
    index % every === 0 ? [[(from + to) / 2, figure(bands[index]?.cosPhi)]] : [],
  );
  const rows = bands.map((band) => [
    rangeOf(band),
    figure(band.cosPhi),
    choice(band, figure(band.surchargePercent), `Surcharge for tg φ ${rangeOf(band)}, %`, [
      "surchargePercent",
      figure(band.surchargePercent),
    ]),
  ]);
  return [
    stepChart({ title: "Surcharge in % by cos φ", steps, ticks }),
    folded(rows.length, table(["tg φ", "cos φ", "Surcharge %"], rows, [1, 2])),
  ];
}

function transformerTable(cells: TransformerLoss[]): Content {
  const columnOf = ({ core, voltagesKv }: TransformerLoss): string => `${core} ${voltagesKv.join("/")} kV`;
  const columns = [
    ...new Set(
      cells
        .toSorted((a, b) => b.core.localeCompare(a.core) || (a.voltagesKv[0] ?? 0) - (b.voltagesKv[0] ?? 0))
        .map(columnOf),
    ),
  ];
  const rows = [...groupedBy(cells, ({ ratingKva }) => String(ratingKva))].map(([kva, own]) => [
    kva,
    ...columns.map((column) =>
      own
        .filter((cell) => columnOf(cell) === column)
        .map((cell) =>
          choice(cell, figure(cell.kvarh), `Losses of ${kva} kVA, ${column}, kVArh`, ["kvarh", figure(cell.kvarh)]),
        ),
    ),
  ]);
  return folded(rows.length, [
    html`<p class="muted">kVArh a month, for ${cells[0]?.hoursPerDay} h of each day</p>`,
    table(["kVA", ...columns], rows, () => true),
  ]);
}

/** All but the prices. */
export function otherFacts({
  rules,
  powerFactorBands,
  transformerLosses,
  capacitors,
  breakEvens,
  comparisons,
}: Decision): Content {
  const sizes = capacitors.map((each) => [
    each.core,
    `${each.minKva}${each.maxKva > each.minKva ? ` – ${each.maxKva}` : ""}`,
    choice(each, figure(each.kvar), "Capacitor, kVAr", ["kvar", figure(each.kvar)]),
    `${each.minAmps} – ${each.maxAmps}`,
  ]);
  const points = breakEvens.map((each) => [
    each.tariffs.join(", "),
    each.breakers.map(describeBreakerBand).join(" or "),
    each.currency,
    choice(each, figure(each.kwh), "Break-even point, kWh", ["kwh", figure(each.kwh)]),
  ]);
  const compared = comparisons.map((each) => [
    each.tariffs.join(", "),
    html`<span lang="sk">${each.label}</span>`,
    figure(each.before),
    choice(each, figure(each.after), `Comparison: ${each.label}`, ["after", figure(each.after)]),
    figure(each.percent),
  ]);
  return [
    section(
      "Billing rules",
      table(
        ["Rule", "Clause"],
        rules.map((rule) => [choice(rule, describeRule(rule), "Billing rule"), rule.source.clause]),
      ),
    ),
    section(term("Power factor", "účinník"), powerFactor(powerFactorBands)),
    section(term("Transformer losses", "transformačné straty"), transformerTable(transformerLosses)),
    section(
      term("Capacitors", "kondenzátory"),
      folded(sizes.length, table(["Core", "kVA", "kVAr", "A"], sizes, [1, 2, 3])),
    ),
    section(
      term("Break-even points", "body zlomu"),
      folded(points.length, table(["Tariff", "Breaker", "From prices in", "kWh a year"], points, [3])),
    ),
    section(
      term("Comparisons", "odôvodnenie"),
      folded(compared.length, table(["Tariff", "What", "Before", "After", "%"], compared, [2, 3, 4])),
    ),
  ];
}
