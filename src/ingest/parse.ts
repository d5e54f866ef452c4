import { type Document, passagesOf } from "../../base/document.ts";
import { extract, type Premises } from "../../extractors/extract.ts";
import type { Decision } from "../../schemas/decision.ts";
import { VAT_PERCENTS } from "../law/rates.ts";
import type { Progress } from "../read/formats.ts";
import { readDocument } from "../read/read.ts";
import { withCodesMended } from "./scanned-codes.ts";
import { doubtFailedChecks } from "./scanned-doubts.ts";
import { withReadingsChosen } from "./scanned-figures.ts";
import { withLabelsMended } from "./scanned-labels.ts";
import { withNumeralsMended } from "./scanned-numerals.ts";

export interface Parsed {
  document: Document;
  /** With extraction's findings only; `checked` adds the others. */
  decision: Decision;
}

export function factsOfDocument(read: Document, stated?: Premises): Parsed {
  const factsOf = (each: Document): Decision => extract(each, VAT_PERCENTS, stated);
  const isScanned = read.blocks.some((block) =>
    passagesOf(block).some(({ anchors }) => anchors[0]?.confidence !== undefined),
  );
  const document = isScanned ? withCodesMended(withLabelsMended(withNumeralsMended(read))) : read;
  const decision = factsOf(document);
  if (!isScanned) return { document, decision };
  const chosen = withReadingsChosen(document, decision, factsOf);
  const parsed = chosen ? { document: chosen, decision: factsOf(chosen) } : { document, decision };
  doubtFailedChecks(parsed.document, parsed.decision);
  return parsed;
}

export const parseBytes = async (bytes: Uint8Array, onPage?: Progress): Promise<Parsed> =>
  factsOfDocument(await readDocument(bytes, onPage));

export const extractUnder = (document: Document, stated?: Premises): Decision =>
  factsOfDocument(document, stated).decision;
