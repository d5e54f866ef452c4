import type { Input } from "../../schemas/inputs.ts";
import * as batch from "../ingest/ingest.ts";
import { Workers } from "../ingest/workers.ts";
import { LIMITS } from "../read/limits.ts";
import { checkRevision } from "../review/revision.ts";
import type { Entry } from "../store/archive.ts";
import { findDecision, keepConsolidations } from "../timeline/find.ts";
import { numberIn } from "./numbers.ts";
import type { Session } from "./session.ts";
import { keepSummaries } from "./summaries.ts";
import { typedDecimal } from "./typed.ts";

export type IngestResult = batch.IngestResult;
export { hashOf } from "../ingest/prepare.ts";
export type { Entry };
export { Workers };

export const LARGEST_FILE = LIMITS.fileBytes;

export interface IngestOptions extends Omit<batch.IngestOptions, "seconds"> {
  /** The time that one file may take. */
  seconds?: number | string;
}

const typedOptions = ({ seconds, ...options }: IngestOptions): batch.IngestOptions => ({
  ...options,
  seconds: seconds === undefined ? undefined : Math.abs(Number(typedDecimal("timeLimit", seconds))),
});

function consolidated(
  archive: Session["archive"],
  results: IngestResult[],
  statuses: IngestResult["status"][],
): IngestResult[] {
  keepConsolidations(
    archive,
    results.flatMap(({ id, status }) => (id && statuses.includes(status) ? id : [])),
  );
  keepSummaries(archive);
  return results;
}

/** `workers` lets a server keep one pool for many calls. */
export const ingest = async (
  { archive }: Session,
  inputs: Input[],
  options: IngestOptions = {},
  workers?: Workers,
): Promise<IngestResult[]> =>
  consolidated(archive, await batch.ingest(archive, inputs, typedOptions(options), workers), ["stored", "replaced"]);

/** With no number, every stored document. */
export async function reextract(
  session: Session,
  numbers: string[] = [],
  options: IngestOptions = {},
): Promise<IngestResult[]> {
  const { archive } = session;
  const ids =
    numbers.length > 0 ? numbers.map((number) => findDecision(archive, numberIn(session, number)).id) : archive.ids();
  return consolidated(archive, await batch.reextract(archive, ids, typedOptions(options)), ["replaced", "unchanged"]);
}

/** Stores a file that was in conflict, unless the stored document has changed since `revision`. */
export function replaceWith(
  { archive }: Session,
  entry: Entry,
  { revision, ...note }: { by?: string; reason?: string; revision?: string },
): void {
  const result = archive.writing(() => {
    checkRevision(archive, findDecision(archive, entry.decision.id), revision);
    return batch.keep(archive, entry.file.fileName, entry, "replace", note);
  });
  consolidated(archive, [result], ["replaced"]);
}
