import { UrsoError } from "../../base/errors.ts";
import { faultOf } from "../../base/fault.ts";
import { placeOf } from "../../base/identity.ts";
import type { Correctable } from "../../base/kinds.ts";
import { message } from "../../base/message.ts";
import type { Correction } from "../../schemas/correction.ts";
import { type Decision, decisionSchema } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import { applyCorrections, readsOtherwise } from "../corrections/apply.ts";
import { startOf } from "../corrections/printed-text.ts";
import type { Archive } from "../store/archive.ts";
import { findDecision } from "../timeline/find.ts";
import { fieldsOf } from "./fields.ts";
import { locate, sentenceAt, type Target } from "./locate.ts";
import { checkPlausible, knownCodes, tariffsInForce } from "./plausible.ts";
import { type Extract, followNumber, keepExtraction, printedTextOf, putFacts, restate } from "./restate.ts";
import { checkRevision } from "./revision.ts";
import { type RuleAsGiven, settle } from "./settle.ts";
import { concerning, undo } from "./undo.ts";

export interface CorrectionRequest {
  decision: string;
  /** `passage:start`, as `urso show` prints it, or `passage:start-end`; or `validity`, `entity`, `header` or `exchangeRate`. */
  place: string;
  action: Correction["action"];
  /** The fields to change, or those of the fact to add. */
  fields?: Record<string, unknown>;
  /** Which kind of fact; a price by default. */
  list?: Correctable;
  /** What an unread sentence says: Slovak sentences, or rules by their fields. */
  rules?: RuleAsGiven[];
  reason: string;
  by?: string;
  /** As `show` gave it. The correction is refused if somebody has changed this place since. */
  revision?: string;
}

type Note = Pick<Correction, "reason" | "by" | "at">;

/** Codes are checked where they decide which bills a fact is for. */
function withKnownCodes(
  archive: Archive,
  decision: Decision,
  { list, fact }: Target,
  fields: Record<string, unknown>,
): Record<string, unknown> {
  const name = list === "conditions" ? "for" : list === "prices" || list === "rules" ? "tariffs" : "";
  const codes = fields[name];
  if (!Array.isArray(codes) || JSON.stringify(codes) === JSON.stringify(fact?.[name])) return fields;
  return { ...fields, [name]: knownCodes(codes.map(String), tariffsInForce(archive, decision)) };
}

function correctFact(
  archive: Archive,
  decision: Decision,
  { place, action, list, fields = {} }: CorrectionRequest,
  note: Note,
  extract: Extract,
): Correction {
  const [{ id }, target] = [decision, locate(archive, decision, place, action, list)];
  const { inAmendedText } = target;
  const correction: Correction = {
    document: id,
    action,
    list: target.list,
    place: startOf(place),
    quote: target.source?.quote ?? "",
    fields: fieldsOf(withKnownCodes(archive, decision, target, fields), action, target),
    ...note,
    ...(inAmendedText && { inAmendedText }),
  };
  const before = inAmendedText ? { ...decision, [target.list]: [target.fact] } : decision;
  const { facts, unplaced } = applyCorrections(before, [correction], printedTextOf(archive, decision));
  if (unplaced.length > 0) throw new UrsoError("invalid-input", message("changes-nothing", { id, at: place }));
  const { error } = decisionSchema.safeParse({ ...facts, findings: [] });
  if (error) throw new UrsoError("invalid-input", message("invalid-fact", { faults: error.issues.map(faultOf) }));
  checkPlausible(decision, target, correction.fields);
  keepExtraction(archive, decision);
  archive.log.addCorrection(correction);
  if (inAmendedText) {
    if (action === "confirm") archive.summaries.forget([id]);
    else archive.lapse(id);
    return correction;
  }
  const isReadAgain = readsOtherwise(decision, facts);
  if (!isReadAgain) putFacts(archive, facts);
  const stored = isReadAgain ? restate(archive, id, extract) : facts;
  return target.list === "header" && "number" in fields
    ? { ...correction, document: followNumber(archive, stored) }
    : correction;
}

/** The sentence that a place lies in, as it would be reported if it were unread. */
function readSentenceAt(archive: Archive, decision: Decision, place: string): Finding {
  const [passage, start] = place.split(":");
  const found = printedTextOf(archive, decision)
    .sentences()
    .find(({ source }) => source.passage === passage && source.start <= Number(start) && Number(start) < source.end);
  if (!found) throw new UrsoError("not-found", message("no-operative-sentence", { id: decision.id, at: place }));
  if (sentenceAt(archive, decision, placeOf(found.source)))
    throw new UrsoError("invalid-input", message("open-already", { id: decision.id, at: placeOf(found.source) }));
  return found.asUnread();
}

/** Records an analyst's word on one place, and applies it to the stored facts. All of it is written, or none. */
export function correct(archive: Archive, request: CorrectionRequest, extract: Extract): Correction {
  if (!request.reason?.trim()) throw new UrsoError("invalid-input", message("needs-reason"));
  const [{ action, rules = [], list }, place] = [request, startOf(request.place)];
  return archive.writing(() => {
    const decision = findDecision(archive, request.decision);
    const note = { reason: request.reason.trim(), by: request.by?.trim() || null, at: new Date().toISOString() };
    if (request.revision !== undefined)
      checkRevision(archive, decision, request.revision, concerning(archive, decision, place));
    if (action === "undo") return undo(archive, decision, place, note, extract);
    if (action === "reopen") return settle(archive, decision, readSentenceAt(archive, decision, place), "reopen", note);
    const sentence =
      (action === "dismiss" && !list) || rules.length > 0 ? sentenceAt(archive, decision, place) : undefined;
    if (sentence) return settle(archive, decision, sentence, rules, note);
    if (rules.length > 0)
      throw new UrsoError("not-found", message("no-sentence-at-place", { id: decision.id, at: place }));
    return correctFact(archive, decision, request, note, extract);
  });
}
