import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import type { Correction } from "../../schemas/correction.ts";
import type { Decision } from "../../schemas/decision.ts";
import { standing } from "../corrections/standing.ts";
import type { Archive } from "../store/archive.ts";
import { factsAt, sentenceAt } from "./locate.ts";
import { type Extract, followNumber, restate } from "./restate.ts";

/** Tells the entries of the log that are about a place, wherever a sentence that stands there was settled. */
export function concerning(archive: Archive, decision: Decision, place: string): (entry: Correction) => boolean {
  const wording = sentenceAt(archive, decision, place)?.sentence?.wording;
  const facts = factsAt(decision, place);
  // A new extraction may have moved a corrected fact, which still bears the time of its correction.
  const isOfFact = ({ list, at }: Correction): boolean =>
    facts.some((each) => each.list === list && each.fact.review?.at === at);
  return (entry) =>
    (entry.list === "sentences" && entry.fields.wording === wording) ||
    (entry.document === decision.id && (entry.place === place || entry.list === place || isOfFact(entry)));
}

/** Takes back the last correction at a place. The entry stands in the log beside the one that it undoes. */
export function undo(
  archive: Archive,
  decision: Decision,
  place: string,
  note: Pick<Correction, "reason" | "by" | "at">,
  extract: Extract,
): Correction {
  const last = standing(archive.correctionsFor(decision.id)).findLast(concerning(archive, decision, place));
  if (!last) throw new UrsoError("not-found", message("nothing-to-undo", { id: decision.id, at: place }));
  const wording = last.list === "sentences" ? String(last.fields.wording) : null;
  const entry: Correction = { ...last, ...note, action: "undo", fields: wording ? { wording, rules: [] } : {} };
  archive.log.addCorrection(entry);
  if (wording) {
    archive.summaries.forget([wording]);
    for (const id of archive.withWording(wording)) restate(archive, id, extract);
    return entry;
  }
  if (last.inAmendedText && last.action !== "confirm") archive.lapse(decision.id);
  const facts = restate(archive, decision.id, extract);
  return last.list === "header" && "number" in last.fields
    ? { ...entry, document: followNumber(archive, facts) }
    : entry;
}
