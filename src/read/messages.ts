import type { Message } from "../../base/message.ts";
import type { Limit } from "./limits.ts";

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
  "workbook-file": undefined;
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
}
