import type { Message } from "../../base/message.ts";
import type { DatedSubject } from "../../schemas/price.ts";

declare module "../../base/message.ts" {
  interface Messages extends MarketMessages {}
}

/** What is compared across operators, and why one is left out. */
export interface MarketMessages {
  "of-operator": { entity: string; said: Message };
  "kind-of-price": { subject: DatedSubject };
  "yearly-cost": { year: number };
  "no-such-price": undefined;
  "several-such-prices": undefined;
  "price-in-doubt": undefined;
  "nobody-has-tariff": { tariff: string; on: string; known: string[] };
  "nobody-has-price": { price: string; known: string[] };
}
