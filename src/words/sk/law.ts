import type { LawMessages } from "../../law/messages.ts";
import type { Catalogue } from "../catalogue.ts";

export const law: Catalogue<LawMessages> = {
  "vat-act": "zákon č. 222/2004 Z. z. o DPH, podľa druhotných zdrojov",
  regulation: ({ number }) => `nariadenie vlády č. ${number} Z. z.`,
  act: ({ number }) => `zákon č. ${number} Z. z.`,
  "users-table": "tabuľka používateľa",
  "levy-reduced-for-some": "Časť priemyslu platí znížený odvod.",
  "excise-of-current-wording": "Spotrebná daň je podľa súčasného znenia zákona.",
  "vat-on-distribution-unconfirmed":
    "19 % je DPH z elektriny. Sadzba pre samostatne fakturovanú distribúciu nie je potvrdená; základná sadzba je 23 %.",
};
