import { html } from "hono/html";
import { groupedBy } from "../../../schemas/grouped.ts";
import { describeBreakerBand, describeQualifiers, describeSubject, type Price } from "../../../schemas/price.ts";
import { describeSource, type Fact, placeOf } from "../../../schemas/source.ts";
import { describeCondition, type Tariff } from "../../../schemas/tariff.ts";
import { currencyOf } from "../../../schemas/unit.ts";
import { COMPONENT_NAMES, type Content, figure, type Html, sourceLink, table, term, unitName } from "./parts.ts";

/** A fact that can be chosen. `field` is the one that the review form corrects. Away from its document, it is a link. */
export function choice(fact: Fact, shown: Content, about: string, field?: [name: string, value: string]): Html {
  const { source, needsReview, review } = fact;
  const className = `fact${needsReview ? " doubtful" : ""}${review ? " reviewed" : ""}`;
  const history =
    review &&
    `${review.action === "add" ? "Added" : review.action === "confirm" ? "Confirmed" : `Corrected from ${Object.values(review.printed).join(", ")}`}: ${review.reason}`;
  if (source.document)
    return html`<a class="${className}" href="${sourceLink(source)}" title="${source.document}, ${describeSource(source)}">${shown}</a>`;
  return html`<button type="button" class="${className}" data-place="${placeOf(source)}" data-about="${about}" data-where="${describeSource(source)}" data-quote="${source.quote}"
    data-history="${history}" data-field="${field?.[0]}" data-value="${field?.[1]}">${shown}</button>`;
}

function priceCell(price: Price): Html {
  const shown = choice(price, figure(price.value), `${describeSubject(price)}, ${price.unit}`, [
    "value",
    figure(price.value),
  ]);
  return html`${shown}${price.withVat && html`<div class="muted">${figure(price.withVat)} with VAT</div>`}`;
}

const TARIFF_OWN = ["fixed", "capacity", "supply", "distribution", "losses"];

/** Rows against columns, each cell holding the prices of both. */
function matrix<Item extends { price: Price }>(
  corner: Content,
  items: Item[],
  rowOf: (item: Item) => string,
  columnOf: (item: Item) => string,
  heads: { row: (item: Item) => Content; column: (item: Item) => Content },
): Content {
  const columns = [
    ...groupedBy(
      items.toSorted((a, b) => TARIFF_OWN.indexOf(a.price.component) - TARIFF_OWN.indexOf(b.price.component)),
      columnOf,
    ),
  ];
  const rows = [...groupedBy(items, rowOf).values()].map((own) => [
    heads.row(own[0] as Item),
    ...columns.map(([key]) => own.filter((item) => columnOf(item) === key).map(({ price }) => priceCell(price))),
  ]);
  return table([corner, ...columns.map(([, [first]]) => heads.column(first as Item))], rows, (column) => column > 0);
}

const NO_ROW_QUALIFIERS = { variant: null, from: null, to: null };
const rowQualifiers = (price: Price): string =>
  describeQualifiers({ ...price, band: null, breakers: [], reservationMonths: null });
const columnQualifiers = (price: Price): string => describeQualifiers({ ...price, ...NO_ROW_QUALIFIERS });

function tablesOfGroup(tariffs: Tariff[], prices: Price[]): Content {
  const isSecondFeeder = ({ variant }: Price): boolean => variant === "above-standard";
  // A second feeder's prices serve many tariffs alike, so they get one row, at the end.
  const items = tariffs
    .flatMap((tariff) =>
      prices
        .filter((price) => (isSecondFeeder(price) ? price.tariffs.slice(0, 1) : price.tariffs).includes(tariff.code))
        .map((price) => ({ tariff, price })),
    )
    .sort((a, b) => Number(isSecondFeeder(a.price)) - Number(isSecondFeeder(b.price)));
  const named = ({ tariff, price }: (typeof items)[number]): string => `${tariff.code} ${rowQualifiers(price)}`;
  const plain = matrix(
    term("Tariff", "sadzba"),
    items.filter(({ price }) => price.breakers.length === 0),
    named,
    ({ price }) => price.component + price.unit + columnQualifiers(price),
    {
      row: ({ tariff, price }) =>
        isSecondFeeder(price)
          ? html`Second feeder <span class="muted">${price.tariffs.join(", ")}</span>`
          : html`<strong>${choice(tariff, tariff.code, `Tariff ${tariff.code}`)}</strong> <span class="muted">${rowQualifiers(price)}</span>`,
      column: ({ price }) =>
        html`${COMPONENT_NAMES[price.component][0]} ${columnQualifiers(price)}<div class="sk" lang="sk">${COMPONENT_NAMES[price.component][1]}</div><div class="muted">${unitName(price.unit)}</div>`,
    },
  );
  const orderOf = ({ breakers: [band] }: Price): number =>
    (band?.phases === 1 ? 1e7 : 0) + (band?.upTo ?? 1e5) * 10 + (band?.above ?? 0) / 1000;
  const banded = items
    .filter(({ price }) => price.breakers.length > 0)
    .sort((a, b) => orderOf(a.price) - orderOf(b.price));
  const bandOf = ({ price }: (typeof items)[number]): string => price.breakers.map(describeBreakerBand).join(" or ");
  const byBreaker = matrix(
    term("Main breaker", "hlavný istič"),
    banded,
    (item) => bandOf(item) + item.price.unit,
    named,
    {
      row: (item) => html`${bandOf(item)} <span class="muted">${unitName(item.price.unit)}</span>`,
      column: named,
    },
  );
  return [plain, byBreaker];
}

/** Prices as the decisions lay them out: tariffs against charges, breakers against tariffs, then what all share. */
export function priceTables(tariffs: Tariff[], prices: Price[]): Content {
  const isOwn = (price: Price): boolean =>
    TARIFF_OWN.includes(price.component) && tariffs.some(({ code }) => price.tariffs.includes(code));
  const groups = [
    ...groupedBy(tariffs, ({ customer, voltage }) =>
      [customer && `${customer === "household" ? "Households" : "Businesses"}`, voltage].filter(Boolean).join(", "),
    ),
  ];
  const own = [...groupedBy(prices.filter(isOwn), ({ unit }) => currencyOf(unit))].flatMap(
    ([currency, priced], _, currencies) =>
      groups.map(
        ([title, members]) =>
          html`<h3>${title}${currencies.length > 1 && ` in ${currency}`}</h3>${tablesOfGroup(members, priced)}`,
      ),
  );
  const shared = prices
    .filter((price) => !isOwn(price))
    .map((price) => {
      const scope =
        price.tariffs.length === 0 || price.tariffs.length === tariffs.length ? "all" : price.tariffs.join(", ");
      return [
        html`${term(...COMPONENT_NAMES[price.component])} ${describeQualifiers(price)}`,
        scope,
        priceCell(price),
        unitName(price.unit),
      ];
    });
  return (
    prices.length > 0 && [
      own,
      shared.length > 0 && html`<h3>Shared charges</h3>`,
      table(["Charge", "Tariffs", "Price", "Unit"], shared, [2]),
    ]
  );
}

export function tariffTable(tariffs: Tariff[]): Content {
  const rows = tariffs.map((tariff) => [
    tariff.code,
    html`<span lang="sk">${tariff.name}</span>`,
    tariff.conditions.map(
      (condition) =>
        html`<div>${choice({ source: condition.source, needsReview: false }, describeCondition(condition), `A condition of ${tariff.code}`)}</div>`,
    ),
  ]);
  return table(["Tariff", "Name", "Conditions"], rows);
}
