import type { Block, Document } from "../../base/document.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import type { Day } from "../../base/period.ts";
import { restates } from "../../extractors/amendments/restates.ts";
import { extractProvisions, type Provisions } from "../../extractors/extract.ts";
import { extractValidity } from "../../extractors/header/validity.ts";
import { Reading } from "../../extractors/reading.ts";
import type { Amendment } from "../../schemas/amendment.ts";
import type { Correction } from "../../schemas/correction.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import { amend, restatement, withOrigin } from "../amend/consolidate.ts";
import { DoesNotApply } from "../amend/places.ts";
import { applyCorrections } from "../corrections/apply.ts";
import { VAT_PERCENTS } from "../law/rates.ts";
import { activityOfChain } from "./chain.ts";

/** Where a timeline gets what is not in the facts. It asks only when an amendment needs it. */
export interface Originals {
  document(id: string): Document;
  correctionsFor(id: string): Correction[];
}

/** A decision's text after some amendments. */
export interface Wording {
  /** The documents that it draws on, oldest first. */
  documents: Decision[];
  blocks: Block[];
  /** Set where the text could not be put together; `blocks` is then the last amendment's alone. */
  failure: { reason: Message; decision: Decision; amendment: Amendment | null } | null;
}

/** Applies the amendments in order. One that restates the whole makes up for whatever went wrong before it. */
export function wordingOf(
  baseId: string,
  base: Decision | null,
  amendments: Decision[],
  originals: Originals,
): Wording {
  const blocksOf = ({ id }: Decision): Block[] => withOrigin(originals.document(id), id);
  let wording: Wording | null = base && { documents: [base], blocks: blocksOf(base), failure: null };
  for (const decision of amendments) {
    const own = blocksOf(decision);
    const previous: Wording | null = wording;
    const attempt = (blocks: Block[], instructions: Amendment[], documents: Decision[]): Wording => {
      try {
        return { documents, blocks: amend(blocks, instructions, own), failure: null };
      } catch (error) {
        if (!(error instanceof DoesNotApply)) throw error;
        return {
          documents,
          blocks: own,
          failure: {
            reason: message("in-decision", { id: decision.id, reason: error.reason }),
            decision,
            amendment: error.cause as Amendment,
          },
        };
      }
    };
    const documents = [...(previous?.documents ?? []), decision];
    const unknownBase = {
      reason: message("base-not-stored", { id: decision.id, base: baseId }),
      decision,
      amendment: null,
    };
    const failure =
      decision.amendments.length === 0
        ? { ...unknownBase, reason: message("no-instruction", { id: decision.id }) }
        : previous
          ? previous.failure
          : unknownBase;
    wording =
      previous && !failure
        ? attempt(previous.blocks, decision.amendments, documents)
        : { documents, blocks: own, failure };
    const restated =
      wording.failure &&
      !decision.amendments.some(({ action }) => action === "unknown") &&
      restatement(decision.amendments, own);
    if (restated) wording = attempt(restated.blocks, restated.rest, [decision]);
  }
  return wording ?? { documents: [], blocks: [], failure: null };
}

const readingOf = (blocks: Block[]): Reading => new Reading({ format: "text", blocks, notices: [] });

/** The facts of a consolidated text, with the analysts' corrections of its documents. */
export function provisionsOf(
  { blocks, documents }: Wording,
  originals: Originals,
): Provisions & { findings: Finding[] } {
  const [first] = documents as [Decision];
  const reading = readingOf(blocks);
  const activity = activityOfChain({ members: documents });
  const provisions = extractProvisions(
    reading,
    activity,
    { validity: { ...first.validity, from: null, to: null }, entity: first.entity, amendments: [] },
    VAT_PERCENTS,
  );
  const notices = documents.flatMap(({ findings }) => findings.filter(({ code }) => code === "unread-content"));
  return applyCorrections(
    { ...provisions, findings: [...reading.findings, ...notices] },
    documents.flatMap(({ id }) => originals.correctionsFor(id)),
  ).facts;
}

/** An amendment that stands on its own needs no text put together: its stored facts are the terms. */
export const standsAlone = ({ amendments }: Decision): boolean => amendments.length === 1 && amendments.every(restates);

/** The base's last day, where the last of the amendments replaced the words that state it. */
export function movedEndOf(base: Decision, amendments: Decision[], originals: Originals): Day | null {
  if (!amendments.at(-1)?.amendments.some(({ oldWords }) => /\d{4}|obdob/.test(oldWords ?? ""))) return null;
  const [before, after] = [amendments.slice(0, -1), amendments].map((some) => {
    const { blocks, failure } = wordingOf(base.id, base, some, originals);
    return failure ? undefined : extractValidity(readingOf(blocks), base.issuedOn).to;
  });
  return after && after !== before ? after : null;
}
