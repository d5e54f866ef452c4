import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import type { DocumentEvent } from "../../schemas/correction.ts";
import type { Archive, Listing } from "../store/archive.ts";
import { findDecision } from "../timeline/find.ts";
import { type Extract, fileOf, restate } from "./restate.ts";
import { checkRevision } from "./revision.ts";

// What a person does to a document as a whole: approving it, and removing it.

export interface DocumentRequest {
  decision: string;
  by?: string;
  reason?: string;
  /** Takes the approval or the removal back. */
  undo?: boolean;
  /** As `show` gave it. The request is refused if the facts have changed since. */
  revision?: string;
}

const noteOf = ({ by, reason }: DocumentRequest): Pick<DocumentEvent, "by" | "reason"> => ({
  by: by?.trim() || null,
  reason: reason?.trim() || null,
});

export function approve(archive: Archive, request: DocumentRequest): DocumentEvent {
  const note = noteOf(request);
  if (!note.by) throw new UrsoError("invalid-input", message("needs-name"));
  return archive.writing(() => {
    const decision = findDecision(archive, request.decision);
    const { id } = decision;
    checkRevision(archive, decision, request.revision);
    if (request.undo && !archive.listing(id)?.approval)
      throw new UrsoError("not-found", message("not-approved", { id }));
    const event = archive.log.addEvent({ document: id, action: request.undo ? "unapprove" : "approve", ...note });
    archive.setApproval(id, request.undo ? null : { by: event.by ?? "", at: event.at });
    return event;
  });
}

export function remove(archive: Archive, request: DocumentRequest): DocumentEvent {
  const note = noteOf(request);
  if (!note.reason) throw new UrsoError("invalid-input", message("removal-needs-reason"));
  return archive.writing(() => {
    const decision = findDecision(archive, request.decision);
    const { id } = decision;
    checkRevision(archive, decision, request.revision);
    const listing = archive.listing(id) as Listing;
    archive.withdrawals.add({
      decision,
      openFindings: listing.openFindings,
      file: fileOf(listing),
      extracted: archive.extraction(id),
      approval: listing.approval,
      corrections: archive.correctionsFor(id).length,
    });
    archive.remove(id);
    return archive.log.addEvent({ document: id, action: "remove", ...note });
  });
}

/** Brings a removed document back as it stood, and then up to date with the sentences settled since. */
export function restore(archive: Archive, request: DocumentRequest, extract: Extract): DocumentEvent {
  return archive.writing(() => {
    const ids = archive.withdrawals.ids();
    const id =
      ids.find((each) => each === request.decision) ??
      ids.findLast((each) => each.includes(request.decision) && request.decision.includes("/"));
    const withdrawn = id && archive.withdrawals.last(id);
    if (!id || !withdrawn) throw new UrsoError("not-found", message("not-removed", { id: request.decision }));
    const holder = archive.listing(id) ?? archive.listingByHash(withdrawn.file.sha256);
    if (holder) throw new UrsoError("conflict", message("stored-again", { id: holder.id, file: holder.fileName }));
    const { decision, extracted, approval, corrections } = withdrawn;
    archive.put(withdrawn);
    archive.setExtraction(id, extracted ?? (archive.log.corrections(id).length === 0 ? decision : undefined));
    archive.setApproval(id, approval);
    archive.withdrawals.drop(id, withdrawn.file.sha256);
    const event = archive.log.addEvent({ document: id, action: "restore", ...noteOf(request) });
    if (archive.correctionsFor(id).length > corrections) restate(archive, id, extract);
    return event;
  });
}
