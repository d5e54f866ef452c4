import { html } from "hono/html";
import { groupedBy } from "../../../base/grouped.ts";
import { placeOf } from "../../../base/identity.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { PowerFactorBand, TransformerLoss } from "../../../schemas/tables.ts";
import { words } from "../language.ts";
import { stepChart } from "./charts.ts";
import { folded } from "./fields.ts";
import { type Content, figure, section, table, unitName } from "./parts.ts";
import { choice } from "./price-tables.ts";

const foldedRows = (count: number, content: Content): Content => count > 0 && folded(words().page.rows(count), content);

function powerFactor(bands: PowerFactorBand[]): Content {
  const rangeOf = (band: PowerFactorBand): string => words().tgRange(band).replaceAll(".", ",");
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
  const rows = bands.map((band) => [rangeOf(band), figure(band.cosPhi), choice(band, figure(band.surchargePercent))]);
  return [
    stepChart({ title: words().page.surchargeChart, steps, ticks }),
    foldedRows(rows.length, table(["tg φ", "cos φ", words().page.surcharge], rows, [1, 2])),
  ];
}

function transformerTable(cells: TransformerLoss[]): Content {
  const columnOf = ({ core, voltagesKv }: TransformerLoss): string =>
    `${words().CORE_NAMES[core]} ${voltagesKv.join("/")} kV`;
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
      own.filter((cell) => columnOf(cell) === column).map((cell) => choice(cell, figure(cell.kvarh))),
    ),
  ]);
  return foldedRows(rows.length, [
    html`<p class="muted">${words().page.monthlyKvarh(cells[0]?.hoursPerDay ?? 24)}</p>`,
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
    words().CORE_NAMES[each.core],
    `${each.minKva}${each.maxKva > each.minKva ? ` – ${each.maxKva}` : ""}`,
    choice(each, figure(each.kvar)),
    `${each.minAmps} – ${each.maxAmps}`,
  ]);
  const points = breakEvens.map((each) => [
    each.tariffs.join(", "),
    words().breakerBands(each.breakers),
    each.currency && unitName(each.currency),
    choice(each, figure(each.kwh)),
  ]);
  const compared = comparisons.map((each) => [
    each.tariffs.join(", "),
    html`<span lang="sk">${each.label}</span>`,
    figure(each.before),
    choice(each, figure(each.after)),
    figure(each.percent),
  ]);
  return [
    section(
      words().labels.rules,
      table(
        [words().page.rule, words().page.sentence, words().page.clause],
        rules.map((rule) => [
          choice(rule, words().rule(rule)),
          html`<q lang="sk" class="muted">${rule.source.quote}</q>`,
          rule.source.clause,
        ]),
      ),
    ),
    section(words().page.powerFactor, powerFactor(powerFactorBands)),
    section(words().labels.transformerLosses, transformerTable(transformerLosses)),
    section(
      words().labels.capacitors,
      foldedRows(sizes.length, table([words().page.core, "kVA", "kVAr", "A"], sizes, [1, 2, 3])),
    ),
    section(
      words().labels.breakEvens,
      foldedRows(
        points.length,
        table(
          [words().labels.tariff, words().page.breaker, words().page.fromPricesIn, words().page.kwhAYear],
          points,
          [3],
        ),
      ),
    ),
    section(
      words().labels.comparisons,
      foldedRows(
        compared.length,
        table(
          [words().labels.tariff, words().page.what, words().page.before, words().page.after, "%"],
          compared,
          [2, 3, 4],
        ),
      ),
    ),
  ];
}
