import type { AuditMessages } from "../../audit/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { capitalised } from "../catalogue.ts";
import { COMPONENT_TERMS, count, day, period, RELATION_NAMES, subject } from "./format.ts";

export const audit: Catalogue<AuditMessages> = {
  "adopted-price-differs": ({ price, own, id, model, number }) =>
    `${subject(price)}: ${id} uvádza ${own}, ale ${number} ${model}`,
  "cited-dates-disagree": ({ id, number, cited, other, known }) =>
    `${id} uvádza ${number} s dátumom ${day(cited)}, ale ${other} uvádza ${day(known)}`,
  "validity-gap": ({ days }) => `Na obdobie ${period(days)} neplatí žiadny uložený dokument`,
  "validity-overlap": ({ earlier, later, days }) =>
    `Na obdobie ${period(days)} platí ${earlier} aj ${later} a ani jedno nebolo zrušené; použije sa ${later}`,
  "instruction-does-not-apply": ({ reason }) => capitalised(reason),
  "missing-member": ({ citedBy, type, number, issuedOn }) =>
    `${citedBy} ${RELATION_NAMES[type]} ${number}${issuedOn ? ` z ${day(issuedOn)}` : ""}, ktoré nie je uložené`,
  "predecessor-disagrees": ({ id, price, quoted, predecessor, set }) =>
    `${subject(price)}: podľa ${id} bola cena ${quoted}, ale ${predecessor} určilo ${set}`,
  retroactive: ({ id, from, implemented, issuedOn }) =>
    `${id} platí od ${day(from)}, hoci ${implemented ? `jeho rozhodnutie ${implemented} ` : ""}bolo vydané až ${day(issuedOn)}`,
  "reasoning-disagrees": ({ id, quote, done }) =>
    `Odôvodnenie ${id} uvádza „${quote}“, ale jeho body ${done.length > 0 ? `určujú ${done.join("; ")}` : "takú cenu nemenia"}`,
  "change-unexplained": ({ id, tariff, component, price }) =>
    `${id} mení položku ${[tariff, COMPONENT_TERMS[component]].join(" ").trim()} na ${price}, ale tabuľka v odôvodnení to neuvádza`,
  "days-between": ({ from, to, days }) => `${day(to)} − ${day(from)} = ${count(days, "deň", "dni", "dní")}`,
};
