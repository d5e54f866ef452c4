import type { Message } from "../../base/message.ts";
import type { Period } from "../../base/period.ts";
import type { InputName } from "../../schemas/inputs.ts";
import type { Condition, Customer } from "../../schemas/tariff.ts";

declare module "../../base/message.ts" {
  interface Messages extends BillingMessages {}
}

/** What is said of invoices, comparisons and the quantities given. */
export interface BillingMessages {
  "first-day": undefined;
  "last-day": undefined;
  "other-nt-hours": { tariff: string; unmet: Condition; windows: string; hours: number };
  "total-with-meter": { input: InputName };
  "nt-as-printed": { windows: string };
  "not-a-supplier": { decision: string };
  "other-distribution-tariff": { tariff: string; needs: string[]; has: string };
  "distribution-not-included": undefined;
  "supply-not-included": undefined;
  "system-tariff-unknown": undefined;
  "for-other-customer": { customer: Customer };
  "at-other-voltage": { voltage: string };
  condition: { stated: Condition };
  "no-current-tariff": { tariff: string; known: string[] };
  "no-energy-price": undefined;
  "no-tariff-fits": { tariffs: Message[] };
  "not-a-member": { number: string | undefined };
  "total-with-readings": { input: InputName };
  "no-reading-for": { days: Period };
  "joint-peak-needed": { days: Period };
  "linked-need-mrk": { point: string };
  "no-rule-for-linked": undefined;
  "linked-without-invoice": undefined;
  "feeders-draw-together": { feeder: string; time: string };
  "main-connection-compared": undefined;
  "linked-not-compared": undefined;
  "fails-year-test": undefined;
  "no-spot-price": { name: string; time: string };
  "spot-mean": { name: string; mean: string; markup: Message | null; cap: Message | null };
  "no-markup-read": { tariff: string };
  "suppliers-need-grid": undefined;
  "no-supplier-fits": { days: Period; reasons: Message[] };
  "needs-two-bands": { tariff: string };
}
