import type { Message } from "../base/message.ts";
import type { Source } from "./source.ts";

/** How many bills something may change. */
export interface Impact {
  tariffs: number;
  months: number;
  /** Of those tariffs and months: every bill, those that meet some condition, or only rare cases. */
  bills: "all" | "some" | "rare";
}

/** Something that waits for a person. */
export interface OpenItem {
  kind: "figure" | "doubt" | "sentence" | "instruction" | "header" | "content" | "audit";
  decision: string;
  entity: string | null;
  /** As `correct` takes it. Null where the item has no place. */
  place: string | null;
  source: Source | null;
  code: string;
  message: Message;
  impact: Impact;
  /** In how many documents this sentence waits. The store's queue lists it once. */
  documents: number;
}
