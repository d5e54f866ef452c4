import type { Component } from "../../base/kinds.ts";
import type { Message } from "../../base/message.ts";
import type { Period } from "../../base/period.ts";
import type { Relation } from "../../schemas/amendment.ts";
import type { DatedSubject } from "../../schemas/price.ts";

declare module "../../base/message.ts" {
  interface Messages extends AuditMessages {}
}

/** Where the members of a chain disagree. */
export interface AuditMessages {
  "adopted-price-differs": { price: DatedSubject; own: Message; id: string; model: Message; number: string };
  "cited-dates-disagree": { id: string; number: string; cited: string; other: string; known: string };
  "validity-gap": { days: Period };
  "validity-overlap": { earlier: string; later: string; days: Period };
  "instruction-does-not-apply": { reason: Message };
  "missing-member": { citedBy: string; type: Relation["type"]; number: string; issuedOn: string | null };
  "predecessor-disagrees": { id: string; price: DatedSubject; quoted: Message; predecessor: string; set: Message };
  retroactive: { id: string; from: string; implemented: string | null; issuedOn: string };
  "reasoning-disagrees": { id: string; quote: Message; done: Message[] };
  "change-unexplained": { id: string; tariff: string | null; component: Component; price: Message };
  "days-between": { from: string; to: string; days: number };
}
