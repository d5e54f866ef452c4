import type { BillingMessages } from "../../billing/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { condition, period } from "./format.ts";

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
  "total-with-readings": ({ input }, name) =>
    `${name(input)} cannot be shared among the several readings that the point has for these days`,
  "no-reading-for": ({ days }) => `it has none for ${period(days)}`,
  "joint-peak-needed": ({ days }) =>
    `the joint peak of ${period(days)} follows only from a meter file for each linked point`,
  "linked-need-mrk": ({ point }) => `„${point}“ has none`,
  "no-rule-for-linked": "The document has no rule for linked traction points.",
  "linked-without-invoice": (_, name) =>
    `A whole invoice cannot be made for linked points yet. Leave out ${name("invoice")} and ${name("supply")}.`,
  "feeders-draw-together": ({ feeder, time }) =>
    `„${feeder}“ draws together with the first feeder, first at ${time}. No charge for that is billed.`,
  "main-connection-compared": "Only the point's first connection is compared.",
  "linked-not-compared": "Linked points cannot be compared; rate them.",
  "fails-year-test": "its year would be billed again as another tariff",
  "no-spot-price": ({ name, time }) => `${name} has no price for ${time}`,
  "spot-mean": ({ name, mean, markup, cap }) =>
    `The prices of ${name}, weighted by the energy, come to ${mean} EUR/MWh${markup ? `, and ${markup} is added` : ""}.${cap ? ` That is above the cap, so ${cap} is billed.` : ""}`,
  "no-markup-read": ({ tariff }) => `No mark-up on the market price was read for ${tariff}, so none is billed.`,
  "suppliers-need-grid": (_, name) =>
    `${name("suppliers")} needs the distribution operator's decision and the point's ${name("tariff")}`,
  "no-supplier-fits": ({ days, reasons }) =>
    `No stored supplier has a tariff for this load in ${period(days)}${reasons.length > 0 ? `: ${reasons.join("; ")}` : ""}`,
  "needs-two-bands": ({ tariff }) => `it has two bands, and ${tariff} has one`,
};
