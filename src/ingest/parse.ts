import { type Document, passagesOf } from "../../base/document.ts";
import { placeOf } from "../../base/identity.ts";
import { FACT_LISTS } from "../../base/kinds.ts";
import { extract } from "../../extractors/extract.ts";
import type { Decision } from "../../schemas/decision.ts";
import { checkDocument } from "../checks/check-document.ts";
import { VAT_PERCENTS } from "../law/rates.ts";
import { readDocument } from "../read/read.ts";

export interface Parsed {
  document: Document;
  /** With extraction's findings only; `checked` adds the others. */
  decision: Decision;
}

/** In a scan, a failed cross-check more likely shows a misread digit than the document's own slip. */
function doubtFailedChecks({ decision, document }: Parsed): void {
  const scanned = new Set(
    document.blocks
      .flatMap(passagesOf)
      .filter(({ anchors }) => anchors[0]?.confidence !== undefined)
      .map(({ id }) => id),
  );
  if (scanned.size === 0) return;
  const failed = checkDocument(decision).filter(({ arithmetic }) => arithmetic !== null);
  const places = new Set(
    failed
      .flatMap(({ source, related }) => [...(source ? [source] : []), ...related])
      .filter(({ passage }) => scanned.has(passage))
      .map(placeOf),
  );
  for (const fact of [
    decision.entity,
    ...FACT_LISTS.flatMap((list) => decision[list] as Pick<Decision["entity"], "source" | "needsReview">[]),
  ]) {
    if (fact.source && places.has(placeOf(fact.source))) fact.needsReview = true;
  }
}

export async function parseBytes(bytes: Uint8Array): Promise<Parsed> {
  const document = await readDocument(bytes);
  const parsed = { document, decision: extract(document, VAT_PERCENTS) };
  doubtFailedChecks(parsed);
  return parsed;
}
