import { UrsoError } from "../../base/errors.ts";
import { faultOf } from "../../base/fault.ts";
import { placeOf } from "../../base/identity.ts";
import type { Correctable } from "../../base/kinds.ts";
import { message } from "../../base/message.ts";
import type { Correction } from "../../schemas/correction.ts";
import { type Decision, decisionSchema } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import { applyCorrections } from "../corrections/apply.ts";
import { startOf } from "../corrections/printed-text.ts";
import type { Archive } from "../store/archive.ts";
import { findDecision } from "../timeline/find.ts";
import { fieldsOf } from "./fields.ts";
import { locate, sentenceAt } from "./locate.ts";
import { type Extract, followNumber, keepExtraction, printedTextOf, putFacts } from "./restate.ts";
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

function correctFact(
  archive: Archive,
  decision: Decision,
  { place, action, list, fields = {} }: CorrectionRequest,
  note: Note,
): Correction {
  const target = locate(archive, decision, place, action, list);
  const correction: Correction = {
    document: decision.id,
    action,
    list: target.list,
    place: startOf(place),
    quote: target.source?.quote ?? "",
    fields: fieldsOf(fields, action, target),
    ...note,
  };
  const { facts, unplaced } = applyCorrections(decision, [correction], printedTextOf(archive, decision));
  if (unplaced.length > 0)
    throw new UrsoError("invalid-input", message("changes-nothing", { id: decision.id, at: place }));
  const { error } = decisionSchema.safeParse({ ...facts, findings: [] });
  if (error) throw new UrsoError("invalid-input", message("invalid-fact", { faults: error.issues.map(faultOf) }));
  const { from, to } =
    target.list === "validity" ? facts.validity : ({ ...target.fact, ...fields } as Decision["validity"]);
  if (from && to && to < from) throw new UrsoError("invalid-input", message("period-reversed", { from, to }));
  keepExtraction(archive, decision);
  archive.log.addCorrection(correction);
  putFacts(archive, facts);
  return target.list === "header" && "number" in fields
    ? { ...correction, document: followNumber(archive, facts) }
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
    const note = { reason: request.reason.trim(), by: request.by ?? null, at: new Date().toISOString() };
    if (request.revision) checkRevision(archive, decision, request.revision, concerning(archive, decision, place));
    if (action === "undo") return undo(archive, decision, place, note, extract);
    if (action === "reopen") return settle(archive, decision, readSentenceAt(archive, decision, place), "reopen", note);
    const sentence =
      (action === "dismiss" && !list) || rules.length > 0 ? sentenceAt(archive, decision, place) : undefined;
    if (sentence) return settle(archive, decision, sentence, rules, note);
    if (rules.length > 0)
      throw new UrsoError("not-found", message("no-sentence-at-place", { id: decision.id, at: place }));
    return correctFact(archive, decision, request, note);
  });
}
