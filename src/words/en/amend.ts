import type { AmendMessages } from "../../amend/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { amendment } from "./format.ts";

export const amend: Catalogue<AmendMessages> = {
  "unit-absent": ({ unit, label }) => `${unit} ${label} is not in the amended text`,
  "figure-apart-from-unit": ({ figure }) => `${figure} stands in a table apart from its unit, which is to change too`,
  "words-absent": ({ words }) => `„${words}“ is not in the amended text`,
  "words-ambiguous": ({ words, places }) =>
    `„${words}“ stands in ${places} places, and which is meant could not be told`,
  "row-ambiguous": "the row that it means could not be told",
  "not-understood": "it was not understood",
  "instruction-failed": ({ instruction, reason }) =>
    `the instruction ${instruction.action === "unknown" ? `„${instruction.source.quote.slice(0, 120)}“` : `"${amendment(instruction)}"`} cannot be applied: ${reason}`,
};
