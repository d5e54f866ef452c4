import type { LawMessages } from "../../law/messages.ts";
import type { Catalogue } from "../catalogue.ts";

export const law: Catalogue<LawMessages> = {
  "vat-act": "Act 222/2004 on VAT, by secondary sources",
  regulation: ({ number }) => `Regulation ${number}`,
  act: ({ number }) => `Act ${number}`,
  "users-table": "the user's table",
  "levy-reduced-for-some": "Some industry pays a reduced levy.",
  "excise-of-current-wording": "The excise is that of the act's current wording.",
  "vat-on-distribution-unconfirmed":
    "19 % is the VAT on electricity. The rate for distribution billed alone is unconfirmed; the standard rate is 23 %.",
};
