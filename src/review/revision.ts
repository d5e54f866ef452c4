import { createHash } from "node:crypto";
import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import type { Correction } from "../../schemas/correction.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Archive } from "../store/archive.ts";

// A revision names the state of a document that a person has seen, so that nobody overwrites what they have not.

const digestOf = (value: unknown): string =>
  createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 10);

function partsOf(archive: Archive, decision: Decision): [reading: string, facts: string, entries: number] {
  const readings = archive.log
    .events(decision.id)
    .filter(({ action }) => action === "replace" || action === "reextract");
  return [
    digestOf([archive.listing(decision.id)?.sha256, readings]),
    digestOf([decision, archive.log.corrections(decision.id).length]),
    archive.correctionsFor(decision.id).length,
  ];
}

export const revisionOf = (archive: Archive, decision: Decision): string => partsOf(archive, decision).join("-");

/** Refuses if the document has changed since `seen`. With `matters`, other people's corrections count only where it says so. */
export function checkRevision(
  archive: Archive,
  decision: Decision,
  seen: string | undefined,
  matters?: (entry: Correction) => boolean,
): void {
  if (seen === undefined) return;
  const [[reading, facts], [seenReading, seenFacts, entries]] = [partsOf(archive, decision), seen.split("-")];
  if (reading === seenReading && facts === seenFacts) return;
  const since = archive.correctionsFor(decision.id).slice(Number(entries));
  const last = since.findLast(matters ?? (() => true));
  if (matters && !last && reading === seenReading) return;
  const entry = reading === seenReading ? last : undefined;
  throw new UrsoError(
    "conflict",
    entry
      ? message("changed-by-another", { id: decision.id, by: entry.by, reason: entry.reason, time: entry.at })
      : message("read-again-since", { id: decision.id }),
  );
}
