import { type Document, passagesOf } from "../../base/document.ts";
import { isScanned } from "../../base/scanned.ts";
import { extract, type Premises } from "../../extractors/extract.ts";
import type { Decision } from "../../schemas/decision.ts";
import { VAT_PERCENTS } from "../law/rates.ts";
import type { Progress } from "../read/formats.ts";
import { readDocument } from "../read/read.ts";
import { factsOfScan } from "./scans/read-scanned.ts";

export interface Parsed {
  document: Document;
  /** With extraction's findings only; `checked` adds the others. */
  decision: Decision;
}

export function factsOfDocument(read: Document, stated?: Premises): Parsed {
  const factsOf = (each: Document): Decision => extract(each, VAT_PERCENTS, stated);
  return read.blocks.some((block) => passagesOf(block).some(isScanned))
    ? factsOfScan(read, factsOf)
    : { document: read, decision: factsOf(read) };
}

export const parseBytes = async (bytes: Uint8Array, onPage?: Progress): Promise<Parsed> =>
  factsOfDocument(await readDocument(bytes, onPage));

export const extractUnder = (document: Document, stated?: Premises): Decision =>
  factsOfDocument(document, stated).decision;
