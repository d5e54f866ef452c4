import type { Beneficiary, Setting } from "../../law/crisis.ts";
import type { LawMessages } from "../../law/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { COMPONENT_TERMS, day, num } from "./format.ts";
import { rule } from "./rules.ts";

const BENEFICIARIES: Record<Beneficiary, string> = {
  all: "všetkých koncových odberateľov",
  small: "podniky s odberom najviac 30 000 kWh za predchádzajúci rok",
  selected: "zariadenia sociálnych služieb, sociálne bývanie a domové kotolne",
  "means-tested": "domácnosti s nárokom na adresnú energopomoc",
  "very-large": "niektorých najväčších odberateľov",
};

function setting(sets: Setting): string {
  switch (sets.as) {
    case "on-day":
      return `ako k ${day(sets.day)}`;
    case "by-group":
      return `${sets.groups.map(({ value }) => num(value)).join(" / ")} €/MWh${sets.groups.length > 1 ? " podľa ročného odberu" : ""}`;
    case "monthly":
      return `${num(sets.value)} €/mesiac`;
    case "at-most":
      return `najviac ${num(sets.value)} €/MWh`;
    case "less":
      return `o ${num(sets.value)} €/MWh menej než v rozhodnutí`;
    case "small-business-price":
      return `cena pre malé podniky k ${day(sets.day)} × ${num(sets.times)}`;
    case "unknown":
      return "nižšia cena, ktorej podmienky sa nepodarilo overiť";
  }
}

export const law: Catalogue<LawMessages> = {
  act: ({ number, paragraph }) => `zákon č. ${number} Z. z., ${paragraph}`,
  regulation: ({ number, paragraph }) => `nariadenie vlády č. ${number} Z. z., ${paragraph}`,
  decree: ({ number, paragraph }) => `vyhláška č. ${number} Z. z., ${paragraph}`,
  "users-table": "tabuľka používateľa",
  "levy-reduced-for-some": "Časť priemyslu platí znížený odvod a nikto viac než 2 milióny € ročne.",
  "levy-second-hand": "Odvod za tieto dni nie je overený: pochádza z oznámení fondu, z druhej ruky.",
  "reduced-vat-inferred": "Nie je overené, že DPH 19 % platí pre elektrinu a pre všetko, čo sa s ňou fakturuje.",
  "standard-vat-inferred":
    "DPH 23 % zo samostatne fakturovanej distribúcie nie je overená: vyplýva z toho, že ide o službu.",
  "law-checked-until": ({ until }) => `Predpisy boli overené do ${day(until)} a odvtedy sa považujú za nezmenené.`,
  "crisis-price": ({ charges, who, sets, lowerStands }) =>
    `${charges.map((each) => COMPONENT_TERMS[each]).join(", ")} pre ${BENEFICIARIES[who]}: ${setting(sets)}${lowerStands ? ", ak cena ÚRSO nie je nižšia" : ""}`,
  "crisis-not-billed": ({ law, what }, name) =>
    `Vyúčtovanie sa riadi dokumentom, ale ${law} určuje inú cenu (${what}). ${name("invoice")} ju uplatní, kde sa dá.`,
  "crisis-billed": ({ law, what }) => `Uplatňuje sa ${law} (${what}).`,
  "crisis-not-applied": ({ law, what, why }) => `Inú cenu určuje ${law} (${what}). Neuplatňuje sa: ${why}.`,
  "earlier-price-not-stored": ({ on, component }) =>
    `zodpovedajúca cena (${COMPONENT_TERMS[component]}) k ${day(on)} nie je uložená`,
  "not-shown-to-qualify": ({ byConsumption }, name) =>
    `zo zadania nevyplýva, že odberateľ má nárok${byConsumption ? ` (zadajte ${name("yearlyKwh")})` : ""}`,
  "decree-rule": (values) => rule(values.rule),
};
