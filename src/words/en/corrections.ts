import type { CorrectionsMessages } from "../../corrections/messages.ts";
import type { Catalogue } from "../catalogue.ts";

export const corrections: Catalogue<CorrectionsMessages> = {
  dismissed: ({ reason }) => `An analyst set this figure aside: ${reason}`,
  "correction-not-applied": ({ on, reason, quote }) =>
    `The correction of ${on} („${reason}“) was not applied: „${quote}“ is no longer there`,
  "sentence-settled": ({ reason, hasRule, inheritedFrom }) =>
    `An analyst ${hasRule ? "stated this sentence's rule" : "found that this sentence has no effect on a bill"}${inheritedFrom ? `, inherited from the same wording in ${inheritedFrom}` : ""}: ${reason}`,
};
