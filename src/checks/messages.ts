import type { Component } from "../../base/kinds.ts";
import type { Message } from "../../base/message.ts";
import type { BreakerBand, DatedSubject } from "../../schemas/price.ts";
import type { Rule } from "../../schemas/rule.ts";
import type { Unsourced } from "../../schemas/source.ts";
import type { Core, PowerFactorBand } from "../../schemas/tables.ts";
import type { Condition } from "../../schemas/tariff.ts";

declare module "../../base/message.ts" {
  interface Messages extends ChecksMessages {}
}

/** Where a document disagrees with itself, and how facts are named when two sets are compared. */
export interface ChecksMessages {
  "not-as-printed": { worked: Message; printed: Message };
  "ampere-kilowatt": { tariffs: string[] };
  "break-even": { tariffs: string[]; breakers: BreakerBand[] };
  "break-even-share": { stated: string; share: number };
  "break-even-working": { stated: string; atStated: Message; share: number; atShare: Message; kwh: string };
  "breaker-bands": { tariffs: string[]; first: BreakerBand; second: BreakerBand; fault: "gap" | "overlap" | "fall" };
  "comparison-arithmetic": { tariffs: string[]; label: string };
  "comparison-unmatched": { value: string; tariffs: string[]; component: Component };
  "comparison-disagrees": { price: DatedSubject; operative: Message; reasoning: Message };
  "exchange-rate": { printed: string; legal: string };
  "currencies-disagree": { price: DatedSubject };
  "ico-check-digit": { ico: string };
  "tg-outside-band": { cosPhi: string; tg: string; band: PowerFactorBand };
  "tg-cos-disagree": { band: PowerFactorBand };
  "tg-bands": { previous: PowerFactorBand; band: PowerFactorBand; isGap: boolean };
  "surcharge-falls": { band: PowerFactorBand };
  "losses-shared": undefined;
  "feed-in-shared": undefined;
  "second-feeder-shared": undefined;
  "exceedance-shared": undefined;
  "shared-price-differs": { price: DatedSubject; other: DatedSubject; reason: Message };
  "absent-tariff": { tariff: string; isShare: boolean };
  "unpriced-tariff": { tariff: string };
  "transformer-outlier": { core: Core; kv: number[]; kva: number };
  "vat-disagrees": { price: DatedSubject };
  qualifiers: { price: DatedSubject };
  "tariff-terms": { title: string | null; conditions: Unsourced<Condition>[] };
  "rule-kind": { kind: Rule["kind"] };
  "rule-fields": { stated: Unsourced<Rule> };
  "tg-band": { tgFrom: string; tgTo: string | null };
  "transformer-cell": { kva: number; core: Core; kv: number[] };
  "transformer-loss": { kvarh: string; hours: number };
}
