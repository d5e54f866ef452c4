import type { DiffMessages } from "../../diff/messages.ts";
import type { Catalogue } from "../catalogue.ts";

export const diff: Catalogue<DiffMessages> = {
  "shown-in-part": ({ side, reason }) => `${side} is shown as far as it could be read: ${reason}.`,
  "leaves-out-missing": ({ side, missing }) =>
    `${side} leaves out what ${missing.join(", ")} changed, which is not stored.`,
  "no-comparison-table": ({ side, id }) => `${side} is not stored, and ${id} has no comparison table that quotes it`,
  "also-compared": ({ label, before, after }) => `The table also has „${label}“: ${before} → ${after}.`,
  "from-comparison-table": ({ side, id }) =>
    `${side} is not stored. The old figures come from the comparison table in the reasoning of ${id}, and only the prices in it are compared.`,
  "its-predecessor": "Its predecessor",
  "other-predecessor": ({ before, id, cited }) =>
    `${before} is not stored. The comparison table of ${id} quotes ${cited}: try \`urso diff ${id}\`.`,
  "cost-needs-predecessor": ({ side }) => `What the change costs is not known, as ${side} is not stored.`,
  "other-currency": ({ currency }) => `it is not billed in ${currency}, as the others are`,
  "version-of-day": ({ on }) => `The version of ${on}`,
};
