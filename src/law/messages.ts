declare module "../../base/message.ts" {
  interface Messages extends LawMessages {}
}

/** The sources and caveats of statutory rates. */
export interface LawMessages {
  "vat-act": undefined;
  regulation: { number: string };
  act: { number: string };
  "users-table": undefined;
  "levy-reduced-for-some": undefined;
  "excise-of-current-wording": undefined;
  "vat-on-distribution-unconfirmed": undefined;
}
