import type { MarketMessages } from "../../market/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { CHARGE_NAMES, qualifiers } from "./format.ts";

export const market: Catalogue<MarketMessages> = {
  "of-operator": ({ entity, said }) => `${entity}: ${said}`,
  "kind-of-price": ({ subject }) => [CHARGE_NAMES[subject.component], qualifiers(subject)].filter(Boolean).join(", "),
  "yearly-cost": ({ year }) => `The load's cost for ${year}, at the day's prices`,
  "no-such-price": "its tariff has no such price",
  "several-such-prices": "it has several such prices that differ",
  "price-in-doubt": "the price was read with doubt",
  "nobody-has-tariff": ({ tariff, on, known }) =>
    `no stored operator has the tariff ${tariff} on ${on}${known.length > 0 ? `. The commonest are ${known.join(", ")}.` : ", or any other"}`,
  "nobody-has-price": ({ price, known }, name) =>
    `that tariff has no price "${price}". ${name("price")} takes: ${known.join("; ")}`,
};
