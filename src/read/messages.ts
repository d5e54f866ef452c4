import type { Message } from "../../base/message.ts";
import type { Limit } from "./limits.ts";
import type { Unseen } from "./unseen.ts";

declare module "../../base/message.ts" {
  interface Messages extends ReadingMessages {}
}

/** Why a file cannot be read, and what a reader could not take in. */
export interface ReadingMessages {
  "limit-exceeded": { limit: Limit; most: number };
  "old-office-file": undefined;
  "rtf-file": undefined;
  "picture-file": undefined;
  "unknown-format": undefined;
  "empty-file": undefined;
  "no-text": { notice: Message | null };

  "open-document-file": undefined;
  "zip-file": undefined;
  "damaged-word-file": { detail: string };
  "damaged-zip": undefined;
  "illegible-page": { page: number };
  "encrypted-pdf": undefined;
  "damaged-pdf": { detail: string };
  "picture-on-page": { page: number };
  "blank-page": { page: number };
  "on-page": { page: number; reason: Message };
  "damaged-page": { page: number; detail: string };
  "device-file": undefined;
  "in-file": { file: string; reason: Message };
  "no-such-file": undefined;
  "permission-denied": undefined;
  "is-folder": undefined;
  "not-readable": { detail: string };
  "not-a-sheet": undefined;
  "pdf-for-sheet": undefined;
  "invalid-csv": { row: number; detail: string };
  "encrypted-workbook": undefined;
  "field-twice": { field: string; line: number };
  "damaged-workbook": { detail: string };
  "unseen-figure": { why: Unseen; quote: string; page: number | null; line: number | null };
  "more-unseen-figures": { count: number };
  "large-picture": undefined;
  "embedded-object": undefined;
  "formula-without-result": { place: string };
  "signature-not-verified": undefined;
  "read-from-enclosed": { name: string };
  "enclosed-passed-over": { name: string };
  "enclosed-not-read": { name: string; reason: Message | null };
  "several-enclosed": { names: string[] };
  "empty-container": undefined;
  "damaged-picture": { detail: string };

  "reading-chosen": { page: number; chosen: string; others: string[] };
}
