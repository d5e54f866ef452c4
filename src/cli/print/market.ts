import { groupedBy } from "../../../base/grouped.ts";
import type { Worded } from "../../../base/message.ts";
import type { AllPrices, Market } from "../../library/market.ts";
import { words } from "../language.ts";
import { priceLines } from "./decision.ts";
import { columns, section, shortened } from "./layout.ts";

const { cli, labels, num } = words;
const MOST_PRICES_NAMED = 12;

const nameOf = ({ name, site }: { name: string | null; site: string | null }): string =>
  [name, site].filter(Boolean).join(", ");

export const allPriceLines = ({ prices }: Worded<AllPrices>): string[] =>
  prices.length === 0
    ? [cli.noDocuments]
    : [
        ...groupedBy(
          prices,
          ({ entity, activity, decision }) => `${nameOf(entity) || decision} (${words.ACTIVITY_NAMES[activity]})`,
        ),
      ]
        .flatMap(([title, own]) => section(title, priceLines(own)))
        .slice(1);

export function marketLines({
  on,
  tariff,
  what,
  unit,
  price,
  prices,
  median,
  rows,
  leftOut,
}: Worded<Market>): string[] {
  const table = rows.map((row) => [
    shortened(nameOf(row), 44),
    row.decision,
    row.tariff,
    num(row.value),
    num(row.lastYear ?? ""),
    num(row.changePercent ?? ""),
    row.outlier && labels.outliers[row.outlier],
    row.isCorrected && labels.corrected,
  ]);
  const others = price === null ? [] : prices.filter(({ key }) => key !== price).slice(0, MOST_PRICES_NAMED);
  return [
    `${tariff}, ${words.day(on)}: ${what}`,
    ...(median === null
      ? []
      : [
          "",
          ...columns(
            [[labels.entity, cli.document, labels.tariff, words.unit(unit), labels.lastYear, labels.change], ...table],
            [3, 4, 5],
          ),
          `${labels.operators(rows.length)}. ${labels.median}: ${num(median)}`,
        ]),
    ...section(
      cli.check,
      rows.flatMap(({ decision, warnings }) => warnings.map((each) => `${decision}: ${each}`)),
    ),
    ...section(
      labels.leftOut,
      leftOut.map((each) => `${nameOf(each)} (${each.decision}): ${each.reason}`),
    ),
    ...section(
      cli.otherPrices,
      columns(others.map(({ key, what: name, operators }) => [key, name, labels.operators(operators)])),
    ),
  ];
}
