import { BLANK_PRICE } from "../../base/blank-price.ts";
import { UrsoError } from "../../base/errors.ts";
import { faultOf } from "../../base/fault.ts";
import { placeOf } from "../../base/identity.ts";
import { CORRECTABLE, type Correctable } from "../../base/kinds.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { decimalOf } from "../../extractors/slovak/numbers.ts";
import type { Correction } from "../../schemas/correction.ts";
import { type Decision, decisionSchema } from "../../schemas/decision.ts";
import type { Source } from "../../schemas/source.ts";
import { checked, countOpen } from "../checks/check-document.ts";
import { applyCorrections } from "../corrections/apply.ts";
import { digitsIn } from "../corrections/unread-figure.ts";
import type { Archive } from "../store/archive.ts";
import { findDecision } from "../timeline/find.ts";
import type { RuleAsGiven } from "./settle.ts";
import { settle } from "./settle.ts";

export interface CorrectionRequest {
  decision: string;
  /** `passage:start`, as `urso show` prints it; or `validity`, or `entity`. */
  place: string;
  action: Correction["action"];
  /** The fields to change, or those of the fact to add. */
  fields?: Record<string, unknown>;
  /** Which kind of fact to add; a price by default. */
  list?: Correctable;
  /** What an unread sentence says: Slovak sentences, or rules by their fields. */
  rules?: RuleAsGiven[];
  reason: string;
  by?: string;
}

const EVIDENCE = ["source", "needsReview", "review"];
const invalid = (reason: Message): UrsoError => new UrsoError("invalid-input", reason);

function locate(
  decision: Decision,
  { place, action, list: wanted }: CorrectionRequest,
): { list: Correctable; source: Source | null; known: string[] } {
  if (place === "validity" || place === "entity") {
    if (action === "add" || action === "dismiss") throw invalid(message("header-only-corrected", { part: place }));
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
  if (unread) throw invalid(message("unread-only-added", { at: place, id: decision.id }));
  throw new UrsoError(
    "not-found",
    message("nothing-at-place", { id: decision.id, at: place, isAdding: action === "add" }),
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
      names.length > 0
        ? message("takes-no-fields", { isDismissal: request.action === "dismiss" })
        : message("needs-fields"),
    );
  }
  const allowed =
    request.action === "add"
      ? list === "prices"
        ? [...Object.keys(BLANK_PRICE), "component", "value", "unit"]
        : names
      : known;
  const stray = names.find((name) => EVIDENCE.includes(name) || !allowed.includes(name));
  if (stray) throw invalid(message("not-a-field", { field: stray, list }));
  if (list === "validity" && names.length > 0)
    return {
      ...fields,
      ...("from" in fields && { fromBasis: "printed" }),
      ...("to" in fields && { toBasis: fields.to ? "printed" : null }),
    };
  if (request.action !== "add" || list !== "prices") return fields;
  const unread = decision.findings.find((each) => each.source === source);
  const value = decimalOf(unread ? digitsIn(unread) : "");
  return { ...BLANK_PRICE, value, tariffs: unread?.tariffs ?? [], ...fields };
}

/** Records an analyst's word on one figure, and applies it to the stored facts. */
export function correct(archive: Archive, request: CorrectionRequest): Correction {
  if (!request.reason?.trim()) throw invalid(message("needs-reason"));
  return archive.writing(() => {
    const decision = findDecision(archive, request.decision);
    const sentence = decision.findings.find(
      (each) => each.sentence && each.source && placeOf(each.source) === request.place,
    );
    if (sentence && (request.action === "dismiss" || request.rules?.length))
      return settle(archive, decision, sentence, request);
    if (request.rules?.length)
      throw new UrsoError("not-found", message("no-sentence-at-place", { id: decision.id, at: request.place }));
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
    const { error } = decisionSchema.safeParse({ ...facts, findings: [] });
    if (error) throw invalid(message("invalid-fact", { faults: error.issues.map(faultOf) }));
    archive.putCorrection(correction, facts, countOpen(checked(facts).findings));
    return correction;
  });
}
