import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import type { Decision } from "../../schemas/decision.ts";
import { checked, countOpen } from "../checks/check-document.ts";
import { type Extract, withCorrections } from "../corrections/apply.ts";
import { PrintedText } from "../corrections/printed-text.ts";
import type { Archive, Entry, Listing } from "../store/archive.ts";

// Writes a stored document's facts as they stand after a change of the log.

export type { Extract };

export const printedTextOf = (archive: Archive, decision: Decision): PrintedText =>
  new PrintedText(() => archive.document(decision.id).blocks, decision);

export const fileOf = ({ fileName, format, sha256 }: Listing): Entry["file"] => ({ fileName, format, sha256 });

/** To be called before the log changes: until then, the facts of an untouched document are its extraction. */
export function keepExtraction(archive: Archive, decision: Decision): void {
  const isUntouched = !archive.extraction(decision.id) && archive.log.corrections(decision.id).length === 0;
  if (isUntouched) archive.setExtraction(decision.id, decision);
}

export function putFacts(
  archive: Archive,
  decision: Decision,
  file = fileOf(archive.listing(decision.id) as Listing),
): void {
  archive.put({ decision, file, openFindings: countOpen(checked(decision).findings) });
}

/** Applies the whole log anew. Where format 1 kept no extraction, the text is read again. */
export function restate(archive: Archive, id: string, extract: Extract): Decision {
  const extracted = { ...(archive.extraction(id) ?? extract(archive.document(id))), id };
  const facts = withCorrections(extracted, archive.correctionsFor(id), () => archive.document(id), extract);
  archive.setExtraction(id, extracted);
  putFacts(archive, facts);
  return facts;
}

/** A decision is stored under its number, so it moves when that is corrected. Gives its id. */
export function followNumber(archive: Archive, facts: Decision): string {
  const { id: old, number: id } = facts;
  if (id === null || id === old) return old;
  if (archive.listing(id)) throw new UrsoError("conflict", message("number-taken", { id }));
  const [file, extracted] = [fileOf(archive.listing(old) as Listing), archive.extraction(old)];
  archive.remove(old);
  archive.log.move(old, id);
  archive.setExtraction(id, extracted);
  putFacts(archive, { ...facts, id }, file);
  return id;
}
