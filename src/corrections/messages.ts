declare module "../../base/message.ts" {
  interface Messages extends CorrectionsMessages {}
}

/** What becomes of an analyst's word. */
export interface CorrectionsMessages {
  dismissed: { reason: string };
  "correction-not-applied": { on: string; reason: string; quote: string; place?: string };
  "sentence-settled": { reason: string; hasRule: boolean; inheritedFrom: string | null };
}
