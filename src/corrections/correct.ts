import { z } from "zod";
import { decimalOf } from "../../extractors/slovak/numbers.ts";
import { CORRECTABLE, type Correctable, type Correction } from "../../schemas/correction.ts";
import { type Decision, decisionSchema } from "../../schemas/decision.ts";
import { UrsoError } from "../../schemas/errors.ts";
import { placeOf, type Source } from "../../schemas/source.ts";
import { checked, countOpen } from "../audit/check-document.ts";
import type { Archive } from "../store/archive.ts";
import { findDecision } from "../timeline/find.ts";
import { applyCorrections } from "./apply.ts";

export interface CorrectionRequest {
  decision: string;
  /** `passage:start`, as `urso show` prints it; or `validity`, or `entity`. */
  place: string;
  action: Correction["action"];
  /** The fields to change, or those of the fact to add. */
  fields?: Record<string, unknown>;
  /** Which kind of fact to add; a price by default. */
  list?: Correctable;
  reason: string;
  by?: string;
}

const BLANK_PRICE = {
  tariffs: [],
  band: null,
  breakers: [],
  variant: null,
  reservationMonths: null,
  consumption: null,
  reference: null,
  withVat: null,
  withVatSource: null,
  from: null,
  to: null,
  repeats: [],
};
const EVIDENCE = ["source", "needsReview", "review"];
const invalid = (message: string): UrsoError => new UrsoError("invalid-input", message);

function locate(
  decision: Decision,
  { place, action, list: wanted }: CorrectionRequest,
): { list: Correctable; source: Source | null; known: string[] } {
  if (place === "validity" || place === "entity") {
    if (action === "add" || action === "dismiss") throw invalid(`the ${place} can only be confirmed or corrected`);
    return { list: place, source: decision[place].source, known: Object.keys(decision[place]) };
  }
  const isThere = ({ source }: { source: Source | null }): boolean => source !== null && placeOf(source) === place;
  const unread = decision.findings.find((each) => each.code === "unread-value" && isThere(each));
  if (unread && (action === "add" || action === "dismiss"))
    return { list: wanted ?? "prices", source: unread.source, known: [] };
  for (const list of wanted ? [wanted] : CORRECTABLE) {
    const fact = list === "validity" || list === "entity" ? undefined : decision[list].find(isThere);
    if (fact && action !== "add") return { list, source: fact.source, known: Object.keys(fact) };
  }
  if (unread) throw invalid(`the figure at ${place} of ${decision.id} is unread, so it can only be added or dismissed`);
  throw new UrsoError(
    "not-found",
    `${decision.id} has no ${action === "add" ? "unread figure" : "fact"} at ${place}. \`urso show ${decision.id}\` prints the places.`,
  );
}

function fieldsOf(
  decision: Decision,
  request: CorrectionRequest,
  { list, source, known }: ReturnType<typeof locate>,
): Record<string, unknown> {
  const fields = request.fields ?? {};
  const names = Object.keys(fields);
  if (names.length > 0 !== (request.action === "correct" || request.action === "add")) {
    throw invalid(
      names.length > 0 ? `to ${request.action} a figure takes no fields` : "give the fields to set, such as --value",
    );
  }
  const allowed =
    request.action === "add"
      ? list === "prices"
        ? [...Object.keys(BLANK_PRICE), "component", "value", "unit"]
        : names
      : known;
  const stray = names.find((name) => EVIDENCE.includes(name) || !allowed.includes(name));
  if (stray) throw invalid(`${stray} is not a field that can be set on ${list}`);
  if (list === "validity" && names.length > 0)
    return {
      ...fields,
      ...("from" in fields && { fromBasis: "printed" }),
      ...("to" in fields && { toBasis: fields.to ? "printed" : null }),
    };
  if (request.action !== "add" || list !== "prices") return fields;
  const unread = decision.findings.find((each) => each.source === source);
  const value = decimalOf(/^[\d ,.]*\d/.exec(unread?.message ?? "")?.[0] ?? "");
  return { ...BLANK_PRICE, value, tariffs: unread?.tariffs ?? [], ...fields };
}

/** Records an analyst's word on one figure, and applies it to the stored facts. */
export function correct(archive: Archive, request: CorrectionRequest): Correction {
  if (!request.reason?.trim()) throw invalid("a correction needs a reason");
  return archive.writing(() => {
    const decision = findDecision(archive, request.decision);
    const found = locate(decision, request);
    const correction: Correction = {
      document: decision.id,
      action: request.action,
      list: found.list,
      place: request.place,
      quote: found.source?.quote ?? "",
      fields: fieldsOf(decision, request, found),
      reason: request.reason.trim(),
      by: request.by ?? null,
      at: new Date().toISOString(),
    };
    const { facts } = applyCorrections(decision, [correction]);
    const { error } = decisionSchema.safeParse(facts);
    if (error) throw invalid(`the correction does not give a valid fact:\n${z.prettifyError(error)}`);
    archive.putCorrection(correction, facts, countOpen(checked(facts).findings));
    return correction;
  });
}
