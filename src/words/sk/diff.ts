import type { DiffMessages } from "../../diff/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { day, num } from "./format.ts";

export const diff: Catalogue<DiffMessages> = {
  "shown-in-part": ({ side, reason }) => `${side} sa zobrazuje, nakoľko sa dalo prečítať: ${reason}.`,
  "leaves-out-missing": ({ side, missing }) => `${side} nezahŕňa zmeny z ${missing.join(", ")}, ktoré nie je uložené.`,
  "no-comparison-table": ({ side, id }) =>
    `${side} nie je uložené a ${id} nemá porovnávaciu tabuľku, ktorá by ho uvádzala`,
  "also-compared": ({ label, before, after }) => `Tabuľka uvádza aj „${label}“: ${num(before)} → ${num(after)}.`,
  "from-comparison-table": ({ side, id }) =>
    `${side} nie je uložené. Staré údaje pochádzajú z porovnávacej tabuľky v odôvodnení ${id} a porovnávajú sa len ceny z nej.`,
  "its-predecessor": "Predchádzajúce rozhodnutie",
  "other-predecessor": ({ before, id, cited }) =>
    `${before} nie je uložené. Porovnávacia tabuľka v ${id} uvádza ${cited}: skúste \`urso diff ${id}\`.`,
  "cost-needs-predecessor": ({ side }) => `Vplyv zmeny sa nedá vyčísliť, lebo nie je uložené: ${side}.`,
  "other-currency": ({ currency }) => `neúčtuje sa v ${currency} ako ostatné`,
  "version-of-day": ({ on }) => `Znenie k ${day(on)}`,
};
