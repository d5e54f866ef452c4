import type { MarketMessages } from "../../market/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { CHARGE_NAMES, day, qualifiers } from "./format.ts";

export const market: Catalogue<MarketMessages> = {
  "of-operator": ({ entity, said }) => `${entity}: ${said}`,
  "kind-of-price": ({ subject }) => [CHARGE_NAMES[subject.component], qualifiers(subject)].filter(Boolean).join(", "),
  "yearly-cost": ({ year }) => `Platba za tento odber za rok ${year} pri cenách zvoleného dňa`,
  "no-such-price": "jeho sadzba takú cenu nemá",
  "several-such-prices": "má viac takých cien a líšia sa",
  "price-in-doubt": "cena sa prečítala s pochybnosťou",
  "nobody-has-tariff": ({ tariff, on, known }) =>
    `sadzbu ${tariff} nemá k ${day(on)} žiadny uložený subjekt${known.length > 0 ? `. Najčastejšie sú ${known.join(", ")}.` : " a neplatí ani žiadna iná"}`,
  "nobody-has-price": ({ price, known }, name) =>
    `táto sadzba nemá cenu „${price}“. ${name("price")} môže byť: ${known.join("; ")}`,
};
