import type { Activity } from "../../base/kinds.ts";
import type { Message } from "../../base/message.ts";
import type { Day, Period } from "../../base/period.ts";
import type { Amendment, Relation } from "../../schemas/amendment.ts";

declare module "../../base/message.ts" {
  interface Messages extends TimelineMessages {}
}

/** What is said of chains, and of the days that they do not cover. */
export interface TimelineMessages {
  "chain-title": { entity: string | null; activity: Activity; site: string | null };
  "not-stored": { what: Message; path: string };
  "no-chain-named": undefined;
  "decision-of-entity": { ico: string; activity: Activity | null; site: string | null };
  "chain-choice": { id: string; title: Message };
  "several-chains": { ico: string; choices: Message[] };
  relation: { type: Relation["type"]; number: string };
  instruction: { instruction: Amendment };
  "cited-by": { id: string };
  "nothing-holds": undefined;
  "may-govern": { numbers: string[] };
  "prices-unknown": { on: string; reason: Message };
  "no-tariff-on-day": { tariff: string; on: string; known: string[] };
  "may-have-changed-prices": { numbers: string[]; superseded: string[] };
  "unread-in-force": { unread: number };
  "may-already-hold": { number: string; days: Period };
  "holds-from-delivery": { id: string; issuedOn: string | null };
  "relation-in-doubt": { id: string };
  "validity-in-doubt": { id: string };
  "validity-not-found": { id: string };
  "not-in-force": {
    chain: Message;
    on: string;
    covered: Period[];
    missing: string[];
    repeal: { id: string; by: string; from: string } | null;
  };
  "in-decision": { id: string; reason: Message };
  "base-not-stored": { id: string; base: string };
  "read-by-older-release": { id: string };
  "wording-unknown": { on: string; reason: Message };
  "no-instruction": { id: string };
  "entity-named": { name: string };
  "several-named": { name: string; choices: Message[] };
  "adopted-not-stored": { id: string; number: string };
  "list-may-be-stale": { id: string; from: Day };
  "was-removed": { id: string; by: string | null; reason: string | null; on: string };
  "wording-as-printed": { id: string; quotes: string[] };
}
