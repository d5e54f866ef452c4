import type { Fault } from "../../base/fault.ts";

declare module "../../base/message.ts" {
  interface Messages extends ReviewMessages {}
}

/** Why a correction is refused. */
export interface ReviewMessages {
  "header-only-corrected": { part: "validity" | "entity" };
  "unread-only-added": { at: string; id: string };
  "nothing-at-place": { id: string; at: string; isAdding: boolean };
  "takes-no-fields": { isDismissal: boolean };
  "needs-fields": undefined;
  "not-a-field": { field: string; list: string };
  "needs-reason": undefined;
  "invalid-fact": { faults: Fault[] };
  "stated-rule-unread": { text: string };
  "stated-rule-unratable": undefined;
  "not-json": { detail: string };
  "not-settlements": { faults: Fault[] };
  "no-sentence-at-place": { id: string; at: string };
}
