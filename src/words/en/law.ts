import type { Beneficiary, Setting } from "../../law/crisis.ts";
import type { LawMessages } from "../../law/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { rule } from "./rules.ts";

const BENEFICIARIES: Record<Beneficiary, string> = {
  all: "all end customers",
  small: "businesses with at most 30,000 kWh in the year before",
  selected: "care homes, social housing and boiler rooms of blocks of flats",
  "means-tested": "households that pass a means test",
  "very-large": "some of the largest customers",
};

function setting(sets: Setting): string {
  switch (sets.as) {
    case "on-day":
      return `as on ${sets.day}`;
    case "by-group":
      return `${sets.groups.map(({ value }) => value).join(" / ")} EUR/MWh${sets.groups.length > 1 ? " by yearly consumption" : ""}`;
    case "monthly":
      return `${sets.value} EUR/month`;
    case "at-most":
      return `at most ${sets.value} EUR/MWh`;
    case "less":
      return `${sets.value} EUR/MWh below the decision's`;
    case "small-business-price":
      return `the price for small businesses on ${sets.day} × ${sets.times}`;
    case "unknown":
      return "a lower price, whose terms could not be verified";
  }
}

export const law: Catalogue<LawMessages> = {
  act: ({ number, paragraph }) => `Act ${number}, ${paragraph}`,
  regulation: ({ number, paragraph }) => `Regulation ${number}, ${paragraph}`,
  decree: ({ number, paragraph }) => `Decree ${number}, ${paragraph}`,
  "users-table": "the user's table",
  "levy-reduced-for-some": "Some industry pays a reduced levy, and nobody more than 2 million EUR a year.",
  "levy-second-hand": "The levy of these days is unverified: it is known from the fund's notices, at second hand.",
  "reduced-vat-inferred":
    "It is unverified that the VAT of 19 % holds for electricity and for all that is invoiced with it.",
  "standard-vat-inferred":
    "The VAT of 23 % on distribution invoiced alone is unverified: it is inferred from its being a service.",
  "law-checked-until": ({ until }) => `The law was checked up to ${until}, and is taken as unchanged since.`,
  "crisis-price": ({ charges, who, sets, lowerStands }) =>
    `${charges.join(", ")} for ${BENEFICIARIES[who]}: ${setting(sets)}${lowerStands ? ", unless ÚRSO's price is lower" : ""}`,
  "crisis-not-billed": ({ law, what }, name) =>
    `This bill follows the document, but ${law} sets ${what}. ${name("invoice")} applies it where it can.`,
  "crisis-billed": ({ law, what }) => `${law} is applied, which sets ${what}.`,
  "crisis-not-applied": ({ law, what, why }) => `${law} sets ${what}. It is not applied: ${why}.`,
  "earlier-price-not-stored": ({ on, component }) => `the matching price of ${component} on ${on} is not stored`,
  "not-shown-to-qualify": ({ byConsumption }, name) =>
    `nothing given shows that the customer qualifies${byConsumption ? ` (give ${name("yearlyKwh")})` : ""}`,
  "decree-rule": (values) => rule(values.rule),
};
