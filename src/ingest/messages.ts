import type { Activity, Component } from "../../base/kinds.ts";
import type { Message } from "../../base/message.ts";
import type { HeaderField } from "./differences.ts";

declare module "../../base/message.ts" {
  interface Messages extends IngestMessages {}
}

/** Why a file is not stored, and how it differs from one that is. */
export interface IngestMessages {
  "took-too-long": { seconds: number };
  "reading-failed": { detail: string };
  conflict: { file: string; id: string; stored: string };
  difference: { what: Message; before: Message | null; after: Message | null };
  "header-field": { field: HeaderField };
  activity: { activity: Activity };
  "changed-price": { tariff: string | null; component: Component; detail: Message };
  "list-differs": { list: "amendments" | "capacitors" | "breakEvens" | "comparisons" | "prices" };
  "changed-while-read": { id: string };
  "sentence-differs": { quote: string; isRead: boolean };
  "doubts-differ": { before: number; after: number };
  "details-differ": undefined;
}
