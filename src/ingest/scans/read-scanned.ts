import type { Document } from "../../../base/document.ts";
import type { Decision } from "../../../schemas/decision.ts";
import { withReadingsChosen, withRepeatsUpheld } from "./choose-readings.ts";
import { markDoubts } from "./doubts.ts";
import { withCodesMended } from "./mend-codes.ts";
import { withLabelsMended } from "./mend-labels.ts";
import { usualSpellingOf } from "./mend-name.ts";
import { withNumeralsMended } from "./mend-numerals.ts";
import { withOddFiguresMarked } from "./odd-figures.ts";

const MENDINGS = [withNumeralsMended, withLabelsMended, withCodesMended, withRepeatsUpheld, withOddFiguresMarked];

/** Settles what OCR left open from what the document says elsewhere, and doubts whatever rests on the remainder. */
export function factsOfScan(
  read: Document,
  factsOf: (document: Document) => Decision,
): { document: Document; decision: Decision } {
  const mended = MENDINGS.reduce((document, mend) => mend(document), read);
  const first = factsOf(mended);
  const chosen = withReadingsChosen(mended, first, factsOf);
  const [document, decision] = chosen ? [chosen, factsOf(chosen)] : [mended, first];
  decision.entity.name &&= usualSpellingOf(decision.entity.name, document);
  markDoubts(document, decision);
  return { document, decision };
}
