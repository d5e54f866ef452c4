import type { AmendMessages } from "../../amend/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { amendment } from "./format.ts";

export const amend: Catalogue<AmendMessages> = {
  "unit-absent": ({ unit, label }) =>
    `${{ clause: "bod", tariff: "sadzba", table: "tabuľka" }[unit]} ${label} sa v menenom texte nenachádza`,
  "figure-apart-from-unit": ({ figure }) => `${figure} stojí v tabuľke oddelene od jednotky, ktorá sa má tiež zmeniť`,
  "words-absent": ({ words }) => `slová „${words}“ sa v menenom texte nenachádzajú`,
  "words-ambiguous": ({ words, places }) => `slová „${words}“ stoja na ${places} miestach a nedá sa určiť, o ktoré ide`,
  "row-ambiguous": "nedá sa určiť, o ktorý riadok ide",
  "not-understood": "nepodarilo sa ho pochopiť",
  "instruction-failed": ({ instruction, reason }) =>
    `pokyn „${instruction.action === "unknown" ? instruction.source.quote.slice(0, 120) : amendment(instruction)}“ nemožno vykonať: ${reason}`,
};
