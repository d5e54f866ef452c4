import { joined } from "../../base/message.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Source } from "../../schemas/source.ts";
import type { Terms } from "../../schemas/terms.ts";
import type { Originals, Wording } from "./wording.ts";
import { provisionsOf } from "./wording.ts";

const MOST_FAILURES_NAMED = 3;

/** What some documents lay down together. It is plain JSON. */
export interface InForce extends Pick<Terms, "refusal" | "refusedTariffs" | "documents"> {
  facts: Pick<Decision, keyof Terms & keyof Decision>;
}

/** The facts, with every source saying which document printed it. */
export function attributed<Facts>(facts: Facts, document: string): Facts {
  if (Array.isArray(facts)) return facts.map((each) => attributed(each, document)) as Facts;
  if (facts === null || typeof facts !== "object") return facts;
  if ("quote" in facts && "passage" in facts)
    return { ...facts, document: (facts as unknown as Source).document ?? document };
  return Object.fromEntries(Object.entries(facts).map(([key, value]) => [key, attributed(value, document)])) as Facts;
}

export const inForceBy = (decision: Decision): InForce => ({
  facts: attributed(decision, decision.id),
  documents: [decision.id],
  refusal: null,
});

/** Where a failure may touch any tariff, the facts are those of the last amendment alone. */
export function inForceAfter(wording: Wording, last: Decision, originals: Originals): InForce {
  const { failures } = wording;
  const documents = wording.documents.map(({ id }) => id);
  const reasons = failures.slice(0, MOST_FAILURES_NAMED).map(({ reason }) => reason);
  const refusal = failures.length > 0 ? joined(reasons, "; ") : null;
  if (failures.some(({ tariffs }) => !tariffs)) return { ...inForceBy(last), documents, refusal };
  return {
    facts: { ...provisionsOf(wording, originals), activity: wording.documents[0]?.activity ?? last.activity },
    documents,
    refusal,
    ...(refusal && { refusedTariffs: [...new Set(failures.flatMap(({ tariffs }) => tariffs ?? []))] }),
  };
}
