import type { Fault } from "../../base/fault.ts";
import type { Component, SingleFact } from "../../base/kinds.ts";

declare module "../../base/message.ts" {
  interface Messages extends ReviewMessages {}
}

/** Why a correction is refused. */
export interface ReviewMessages {
  "header-only-corrected": { part: SingleFact };
  "unread-only-added": { at: string; id: string };
  "nothing-at-place": { id: string; at: string };
  "takes-no-fields": { isDismissal: boolean };
  "needs-fields": undefined;
  "not-a-field": { field: string; list: string; known: string[] };
  "needs-reason": undefined;
  "invalid-fact": { faults: Fault[] };
  "stated-rule-unread": { text: string };
  "stated-rule-unratable": undefined;
  "not-json": { detail: string };
  "not-settlements": { faults: Fault[] };
  "no-sentence-at-place": { id: string; at: string };
  "nothing-printed": { id: string; at: string };
  "place-taken": { id: string; at: string };
  "changes-nothing": { id: string; at: string };
  "nothing-to-undo": { id: string; at: string };
  "no-operative-sentence": { id: string; at: string };
  "open-already": { id: string; at: string };
  "number-taken": { id: string };
  "changed-by-another": { id: string; by: string | null; reason: string; time: string };
  "read-again-since": { id: string };
  "needs-name": undefined;
  "removal-needs-reason": undefined;
  "not-approved": { id: string };
  "not-removed": { id: string };
  "stored-again": { id: string; file: string };
  "fact-in-doubt": { quote: string };
  "unknown-tariffs": { codes: string[]; known: string[] };
  "negative-price": { value: string };
  "cites-itself": { id: string };
  "unit-misfits": { component: Component; unit: string; bases: string[] };
}
