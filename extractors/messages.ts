import type { Message } from "../base/message.ts";
import type { DatedSubject } from "../schemas/price.ts";
import type { Rule } from "../schemas/rule.ts";

declare module "../base/message.ts" {
  interface Messages extends ExtractionMessages {}
}

/** What extraction reports: findings, and why a figure is unread or in doubt. */
export interface ExtractionMessages {
  "absent-clause": { path: string };
  "row-recovered": undefined;
  "missing-validity": undefined;
  "validity-impossible": undefined;
  "validity-unreadable": undefined;
  "verb-contested": { number: string };
  "relation-unread": { cited: string };
  "regulatory-period-unknown": undefined;
  "validity-reversed": undefined;
  "cited-with-two-days": { number: string; first: string; second: string };
  "no-decision-number": undefined;
  "no-header": undefined;
  "not-urso": { cause: Message };
  "missing-day-of-issue": undefined;
  "entity-varies": { what: "name" | "address" | "postcode"; first: string; second: string };
  "missing-entity": { what: "name" | "IČO" };
  "unknown-instruction": undefined;
  "both-bands": undefined;
  "energy-under-reservation": undefined;
  "tier-of-consumption": undefined;
  "no-currency": undefined;
  "units-differ": undefined;
  "unknown-quantity": undefined;
  "cell-of-lost-table": undefined;
  "sentence-names-no-charge": undefined;
  "unit-misfit": undefined;
  "several-charges": undefined;
  "charge-not-said": undefined;
  "unit-incomplete": undefined;
  "breaker-band-unread": undefined;
  "label-names-no-charge": { label: string };
  "tariff-not-said": undefined;
  "no-tariff-for-it": undefined;
  "table-realigned": { isUnitRow: boolean };
  "headers-misfit": undefined;
  "cells-run-together": undefined;
  "among-labels": undefined;
  "row-too-long": undefined;
  "row-too-short": undefined;
  "row-slid": undefined;
  "negative-figure": undefined;
  "outside-validity": undefined;
  "nt-without-vt": undefined;
  "vt-without-nt": undefined;
  "may-be-per-ampere": undefined;
  "no-band-of-consumption": undefined;
  "prices-include-vat": undefined;
  "ambiguous-dot": undefined;
  "ocr-unsure": undefined;
  "ocr-label-unsure": undefined;
  "ocr-heading-unsure": undefined;
  "ocr-check-fails": undefined;
  "ocr-unlike-others": undefined;
  "ocr-header-unsure": { printed: string };
  "only-with-vat": undefined;
  "doubtful-value": { value: string; price: DatedSubject; doubt: Message };
  "conflicting-prices": { price: DatedSubject; first: Message; second: Message };
  unclaimed: undefined;
  "in-words": undefined;
  redacted: undefined;
  garbled: undefined;
  "unread-value": { printed: string; reason: Message };
  "unread-rule": { quote: string };
  percentage: undefined;
  "contradictory-rules": { rule: Rule; rival: Rule };
  "set-aside": { why: "former" | "informative" | "total" | "purchase" };
  "only-announces": undefined;
  "short-row-recovered": undefined;
  "size-misfits-unit": undefined;
  "damaged-number": { printed: string };
  "validity-long-before": undefined;
}
