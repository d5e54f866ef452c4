import type { Input } from "../../schemas/inputs.ts";
import * as batch from "../ingest/ingest.ts";
import { Workers } from "../ingest/workers.ts";
import { LIMITS } from "../read/limits.ts";
import { findDecision, keepConsolidations } from "../timeline/find.ts";
import type { Session } from "./session.ts";
import { typedDecimal, typedNumber } from "./typed.ts";

export type IngestResult = batch.IngestResult;
export { hashOf } from "../ingest/prepare.ts";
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
  { archive }: Session,
  numbers: string[] = [],
  options: IngestOptions = {},
): Promise<IngestResult[]> {
  const ids =
    numbers.length > 0 ? numbers.map((number) => findDecision(archive, typedNumber(number)).id) : archive.ids();
  return consolidated(archive, await batch.reextract(archive, ids, typedOptions(options)), ["replaced", "unchanged"]);
}
