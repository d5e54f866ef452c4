import type { BillingMessages } from "../../billing/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { condition } from "./format.ts";

export const billing: Catalogue<BillingMessages> = {
  "first-day": "the first day to bill",
  "last-day": "the last day to bill",
  "other-nt-hours": ({ tariff, unmet, windows, hours }) =>
    `${tariff} has ${condition(unmet)}, but is rated with NT at ${windows} (${hours} h a day).`,
  "total-with-meter": ({ input }, name) =>
    `${name(input)} cannot be given with ${name("meter")}, which supplies the quantities`,
  "nt-as-printed": ({ windows }) => `NT is ${windows}, as the tariff's conditions say.`,
  "not-a-supplier": ({ decision }, name) => `${name("supply")} ${decision} is not a decision on supply`,
  "other-distribution-tariff": ({ tariff, needs, has }) =>
    `${tariff} is meant for the distribution tariff ${needs.join(" or ")}, not ${has}.`,
  "distribution-not-included": (_, name) =>
    `Distribution: name its decision with ${name("decision")}, and the supplier's with ${name("supply")}.`,
  "supply-not-included": (_, name) => `Supply: give ${name("supply")} and ${name("supplyTariff")}.`,
  "system-tariff-unknown": "no stored decision sets it, or no energy is given",
  "for-other-customer": ({ customer }) => `for a ${customer} only`,
  "at-other-voltage": ({ voltage }) => `at ${voltage} only`,
  condition: ({ stated }) => condition(stated),
  "no-current-tariff": ({ tariff, known }) => `there is no tariff ${tariff}; the tariffs are ${known.join(", ")}`,
  "no-energy-price": "it has no price for energy",
  "no-tariff-fits": ({ tariffs }) => `no tariff fits this load: ${tariffs.join("; ")}`,
  "not-a-member": ({ number }, name) =>
    `${number ?? name("decision")} is not a stored member of this chain, so it cannot be compared`,
};
