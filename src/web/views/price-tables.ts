import { html } from "hono/html";
import { groupedBy } from "../../../base/grouped.ts";
import { placeOf } from "../../../base/identity.ts";
import { currencyOf } from "../../../base/unit.ts";
import type { Price } from "../../../schemas/price.ts";
import type { Fact } from "../../../schemas/source.ts";
import type { Tariff } from "../../../schemas/tariff.ts";
import { capitalised } from "../../words/catalogue.ts";
import { words } from "../language.ts";
import { type Content, figure, type Html, sourceLink, table, unitName } from "./parts.ts";

/** A fact that can be chosen. Away from its document, it is a link. */
export function choice(fact: Fact, shown: Content): Html {
  const { source, needsReview, review } = fact;
  const className = `fact${needsReview ? " doubtful" : ""}${review ? " reviewed" : ""}`;
  const history =
    review &&
    `${capitalised(review.action === "correct" ? words().labels.correctedFrom(Object.values(review.printed).join(", ")) : words().labels.actions[review.action])}: ${review.reason}`;
  if (source.document)
    return html`<a class="${className}" href="${sourceLink(source)}" title="${source.document}, ${words().place(source)}">${shown}</a>`;
  return html`<button type="button" class="${className}" data-place="${placeOf(source)}" title="${history}">${shown}</button>`;
}

function priceCell(price: Price): Html {
  const shown = choice(price, figure(price.value));
  return html`${shown}${price.withVat && html`<div class="muted">${words().labels.withVat(figure(price.withVat))}</div>`}`;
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
  words().qualifiers({ ...price, band: null, breakers: [], reservationMonths: null });
const columnQualifiers = (price: Price): string => words().qualifiers({ ...price, ...NO_ROW_QUALIFIERS });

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
    words().labels.tariff,
    items.filter(({ price }) => price.breakers.length === 0),
    named,
    ({ price }) => price.component + price.unit + columnQualifiers(price),
    {
      row: ({ tariff, price }) =>
        isSecondFeeder(price)
          ? html`${words().page.secondFeeder} <span class="muted">${price.tariffs.join(", ")}</span>`
          : html`<strong>${choice(tariff, tariff.code)}</strong> <span class="muted">${rowQualifiers(price)}</span>`,
      column: ({ price }) =>
        html`${words().CHARGE_NAMES[price.component]} ${columnQualifiers(price)}<div class="muted">${unitName(price.unit)}</div>`,
    },
  );
  const orderOf = ({ breakers: [band] }: Price): number =>
    (band?.phases === 1 ? 1e7 : 0) + (band?.upTo ?? 1e5) * 10 + (band?.above ?? 0) / 1000;
  const banded = items
    .filter(({ price }) => price.breakers.length > 0)
    .sort((a, b) => orderOf(a.price) - orderOf(b.price));
  const bandOf = ({ price }: (typeof items)[number]): string => words().breakerBands(price.breakers);
  const byBreaker = matrix(words().page.breaker, banded, (item) => bandOf(item) + item.price.unit, named, {
    row: (item) => html`${bandOf(item)} <span class="muted">${unitName(item.price.unit)}</span>`,
    column: named,
  });
  return [plain, byBreaker];
}

/** Prices as the decisions lay them out: tariffs against charges, breakers against tariffs, then what all share. */
export function priceTables(tariffs: Tariff[], prices: Price[]): Content {
  const isOwn = (price: Price): boolean =>
    TARIFF_OWN.includes(price.component) && tariffs.some(({ code }) => price.tariffs.includes(code));
  const groups = [
    ...groupedBy(tariffs, ({ customer, voltage }) =>
      [customer && words().page.customers[customer], voltage].filter(Boolean).join(", "),
    ),
  ];
  const own = [...groupedBy(prices.filter(isOwn), ({ unit }) => currencyOf(unit))].flatMap(
    ([currency, priced], _, currencies) =>
      groups.map(
        ([title, members]) =>
          html`<h3>${title}${currencies.length > 1 && ` (${unitName(currency)})`}</h3>${tablesOfGroup(members, priced)}`,
      ),
  );
  const shared = prices
    .filter((price) => !isOwn(price))
    .map((price) => {
      const scope =
        price.tariffs.length === 0 || price.tariffs.length === tariffs.length
          ? words().labels.all
          : price.tariffs.join(", ");
      return [
        html`${words().CHARGE_NAMES[price.component]} ${words().qualifiers(price)}`,
        scope,
        priceCell(price),
        unitName(price.unit),
      ];
    });
  return (
    prices.length > 0 && [
      own,
      shared.length > 0 && html`<h3>${words().page.sharedCharges}</h3>`,
      table([words().page.charge, words().labels.tariffs, words().page.price, words().page.unit], shared, [2]),
    ]
  );
}

export function tariffTable(tariffs: Tariff[]): Content {
  const rows = tariffs.map((tariff) => [
    tariff.code,
    html`<span lang="sk">${tariff.name}</span>`,
    tariff.conditions.map(
      (condition) =>
        html`<div>${choice({ source: condition.source, needsReview: false }, words().condition(condition))}</div>`,
    ),
  ]);
  return table([words().labels.tariff, words().page.name, words().labels.conditions], rows);
}
