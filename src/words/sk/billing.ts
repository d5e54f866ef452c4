import type { BillingMessages } from "../../billing/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { condition, moment, num, period, weekdays } from "./format.ts";

export const billing: Catalogue<BillingMessages> = {
  "first-day": "prvý deň vyúčtovania",
  "last-day": "posledný deň vyúčtovania",
  "other-nt-hours": ({ tariff, unmet, windows, hours }) =>
    `Sadzba ${tariff} má ${condition(unmet)}, ale účtuje sa s NT ${windows} (${num(hours)} h denne).`,
  "total-with-meter": ({ input }, name) =>
    `${name(input)} nemožno zadať spolu s ${name("meter")}, z ktorého sa množstvá čítajú`,
  "nt-as-printed": ({ windows }) => `NT je ${weekdays(windows)} podľa podmienok sadzby.`,
  "not-a-supplier": ({ decision }, name) => `${name("supply")} ${decision} nie je rozhodnutie o dodávke`,
  "other-distribution-tariff": ({ tariff, needs, has }) =>
    `Sadzba ${tariff} je určená k distribučnej sadzbe ${needs.join(" alebo ")}, nie ${has}.`,
  "distribution-not-included": (_, name) =>
    `Distribúcia: jej rozhodnutie zadajte cez ${name("decision")} a rozhodnutie dodávateľa cez ${name("supply")}.`,
  "supply-not-included": (_, name) => `Dodávka: zadajte ${name("supply")} a ${name("supplyTariff")}.`,
  "system-tariff-unknown": "cenu neurčuje žiadne uložené rozhodnutie alebo nie je zadaná energia",
  "for-other-customer": ({ customer }) => `len pre ${customer === "household" ? "domácnosti" : "podnikateľov"}`,
  "at-other-voltage": ({ voltage }) => `len na ${voltage}`,
  condition: ({ stated }) => condition(stated),
  "no-current-tariff": ({ tariff, known }) => `sadzba ${tariff} neexistuje; platia sadzby ${known.join(", ")}`,
  "no-energy-price": "nemá cenu za energiu",
  "no-tariff-fits": ({ tariffs }) => `tomuto odberu nevyhovuje žiadna sadzba: ${tariffs.join("; ")}`,
  "not-a-member": ({ number }, name) =>
    `${number ?? name("decision")} nie je uloženým členom tohto reťazca, preto ho nemožno porovnať`,
  "total-with-readings": ({ input }, name) =>
    `${name(input)} sa nedá rozdeliť medzi viac odpočtov, ktoré má miesto za tieto dni`,
  "no-reading-for": ({ days }) => `nemá žiadny za ${period(days)}`,
  "joint-peak-needed": ({ days }) =>
    `spoločné maximum za ${period(days)} vyplýva len zo súborov z merania všetkých prepojených miest`,
  "linked-need-mrk": ({ point }) => `„${point}“ ju nemá`,
  "no-rule-for-linked": "Dokument nemá pravidlo pre prepojené trakčné miesta.",
  "linked-without-invoice": (_, name) =>
    `Pre prepojené miesta sa celá faktúra zatiaľ zostaviť nedá. Vynechajte ${name("invoice")} a ${name("supply")}.`,
  "feeders-draw-together": ({ feeder, time }) =>
    `„${feeder}“ odoberá súčasne s prvým vedením, prvýkrát ${moment(time)}. Neúčtuje sa za to nič.`,
  "main-connection-compared": "Porovnáva sa len prvé pripojenie miesta.",
  "linked-not-compared": "Prepojené miesta sa nedajú porovnať; vyúčtujte ich.",
  "fails-year-test": "jeho rok by sa prepočítal v inej sadzbe",
  "no-spot-price": ({ name, time }) => `${name} nemá cenu pre ${moment(time)}`,
  "spot-mean": ({ name, mean, markup, cap }) =>
    `Priemer cien zo súboru ${name} vážený odberom je ${num(mean)} €/MWh${markup ? ` a pripočítava sa ${markup}` : ""}.${cap ? ` To je nad stropom, preto sa účtuje ${cap}.` : ""}`,
  "no-markup-read": ({ tariff }) => `Pre sadzbu ${tariff} sa nenašla prirážka k cene trhu, preto sa neúčtuje.`,
  "suppliers-need-grid": (_, name) =>
    `${name("suppliers")} potrebuje rozhodnutie prevádzkovateľa distribučnej sústavy a ${name("tariff")} odberného miesta`,
  "no-supplier-fits": ({ days, reasons }) =>
    `Žiadny uložený dodávateľ nemá sadzbu pre tento odber v období ${period(days)}${reasons.length > 0 ? `: ${reasons.join("; ")}` : ""}`,
  "needs-two-bands": ({ tariff }) => `má dve pásma a sadzba ${tariff} jedno`,
};
