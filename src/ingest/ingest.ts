import type { Document } from "../../base/document.ts";
import { type ErrorCode, UrsoError } from "../../base/errors.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Input } from "../../schemas/inputs.ts";
import { checked, countOpen } from "../checks/check-document.ts";
import { withCorrections } from "../corrections/apply.ts";
import { bytesOf, filesIn, nameOf, naming } from "../read/files.ts";
import type { Archive, Entry, Listing } from "../store/archive.ts";
import { unpacked } from "../store/packed.ts";
import { differencesBetween, doubtsBetween } from "./differences.ts";
import { extractUnder } from "./parse.ts";
import { hashOf, type PagesRead, type Prepared } from "./prepare.ts";
import { Workers } from "./workers.ts";

export interface IngestResult {
  file: string;
  /** `unchanged`: this file, or one with the same facts, is stored. `conflict`: one with other facts is. */
  status: "stored" | "replaced" | "unchanged" | "conflict" | "refused";
  id: string | null;
  figures: Decision["figures"] | null;
  sentences: Decision["sentences"];
  openFindings: number;
  /** From the stored document to this file. */
  differences: Message[];
  /** Whether the document was approved, and no longer is because its facts changed. */
  approvalLapsed: boolean;
  error: { code: ErrorCode; message: Message } | null;
}

export interface IngestOptions {
  /** Lets a file take the place of another that is stored for the same decision. */
  replace?: boolean;
  /** Who replaces and why, for the log. */
  by?: string;
  reason?: string;
  /** Is handed what was read of a file in conflict, so that it can be shown and stored without reading it again. */
  onConflict?: (entry: Entry) => void;
  /** The time that one file may take. */
  seconds?: number;
  onResult?: (result: IngestResult, done: number, total: number) => void;
  /** Hears of each scanned page that has been read. */
  onPage?: (progress: PagesRead) => void;
}

const sentenceCountOf = ({ sentencesRead: read, sentencesTotal: total }: Listing): Decision["sentences"] =>
  read === null || total === null ? null : { read, total };

const NOTHING = {
  id: null,
  figures: null,
  sentences: null,
  openFindings: 0,
  differences: [],
  approvalLapsed: false,
  error: null,
};

/** What to do where the store has the document: leave it, replace it with another file, or take a new reading of the same. */
type Mode = "leave" | "replace" | "reextract";

export function keep(
  archive: Archive,
  file: string,
  extracted: Entry,
  mode: Mode,
  { by, reason: why, onConflict }: IngestOptions,
): IngestResult {
  return archive.writing(() => {
    const { id } = extracted.decision;
    const corrections = archive.correctionsFor(id);
    const decision = withCorrections(
      extracted.decision,
      corrections,
      () => unpacked<Document>(extracted.original.blocks),
      extractUnder,
    );
    const isCorrected = decision !== extracted.decision;
    const openFindings = isCorrected ? countOpen(checked(decision).findings) : extracted.openFindings;
    const [stored, listing] = [archive.decision(id), archive.listing(id)];
    const differences = stored ? differencesBetween(stored, decision) : [];
    const result = {
      ...NOTHING,
      file,
      id,
      figures: decision.figures,
      sentences: decision.sentences,
      openFindings,
      differences,
    };
    if (stored && mode === "leave") {
      if (differences.length === 0) return { ...result, status: "unchanged" };
      onConflict?.(extracted);
      const said = message("conflict", { file, id, stored: listing?.fileName ?? "" });
      return { ...result, status: "conflict", error: { code: "conflict", message: said } };
    }
    if (stored) differences.push(...doubtsBetween(stored, decision));
    const isSame = mode === "reextract" && differences.length === 0;
    if (stored && !isSame) {
      const files = mode === "replace" ? `${listing?.fileName} → ${extracted.file.fileName}` : null;
      const reason = why ? `${why} (${files})` : files;
      archive.log.addEvent({ document: id, action: mode === "replace" ? mode : "reextract", reason, by });
    }
    archive.put({ ...extracted, decision, openFindings });
    archive.withdrawals.drop(id, extracted.file.sha256);
    const isTouched = isCorrected || corrections.some(({ document }) => document === id);
    if (stored || isTouched) archive.setExtraction(id, isTouched ? extracted.decision : undefined);
    const approvalLapsed = Boolean(listing?.approval && !archive.listing(id)?.approval);
    return { ...result, approvalLapsed, status: isSame ? "unchanged" : stored ? "replaced" : "stored" };
  });
}

/** Reads several files at once and stores them in the order given, so that a batch's outcome does not depend on timing. */
async function inOrder<Item>(
  items: Item[],
  options: IngestOptions,
  shared: Workers | undefined,
  read: (item: Item, workers: Workers) => Promise<() => IngestResult>,
): Promise<IngestResult[]> {
  const workers = shared ?? new Workers(options.seconds, options.onPage);
  const results: IngestResult[] = [];
  const running: Promise<() => IngestResult>[] = [];
  const finishOldest = async (): Promise<void> => {
    const result = (await running.shift())?.();
    if (!result) return;
    results.push(result);
    options.onResult?.(result, results.length, items.length);
  };
  try {
    for (const item of items) {
      const step = read(item, workers);
      // A failure is met when the step's turn comes; until then it must not count as unhandled.
      step.catch(() => {});
      if (running.push(step) > workers.size) await finishOldest();
    }
    while (running.length > 0) await finishOldest();
  } finally {
    if (!shared) await workers.close();
  }
  return results;
}

const refused = (file: string, error: IngestResult["error"]): IngestResult => ({
  file,
  status: "refused",
  ...NOTHING,
  error,
});

/** Stores files and folders, one transaction each. A file that is refused does not stop the others. */
export function ingest(
  archive: Archive,
  inputs: Input[],
  options: IngestOptions = {},
  shared?: Workers,
): Promise<IngestResult[]> {
  const files = inputs.flatMap<Input>((input) => (typeof input === "string" ? filesIn([input]) : input));
  return inOrder(files, options, shared, async (input, workers) => {
    const file = nameOf(input);
    const bytes = await naming(file, () => bytesOf(input)).catch((error: UrsoError) => error);
    if (bytes instanceof UrsoError) return () => refused(file, { code: bytes.code, message: bytes.reason });
    const known = archive.listingByHash(hashOf(bytes));
    if (known) {
      const { id, figuresRead: read, figuresTotal: total, openFindings } = known;
      return () => ({
        file,
        status: "unchanged",
        ...NOTHING,
        id,
        figures: { read, total },
        sentences: sentenceCountOf(known),
        openFindings,
      });
    }
    const prepared: Prepared = await workers.prepare({ name: file, bytes });
    return () =>
      "entry" in prepared
        ? keep(archive, file, prepared.entry, options.replace ? "replace" : "leave", options)
        : refused(file, prepared.refusal);
  });
}

/** Extracts stored documents again from their originals. Corrections are applied anew. */
export function reextract(archive: Archive, ids: string[], options: IngestOptions = {}): Promise<IngestResult[]> {
  return inOrder(ids, options, undefined, async (id, workers) => {
    const name = archive.listing(id)?.fileName;
    if (name === undefined)
      return () => refused(id, { code: "conflict", message: message("changed-while-read", { id }) });
    const prepared = await workers.prepare({ name, bytes: archive.originalBytes(id) });
    return () => {
      if (!("entry" in prepared)) return refused(name, prepared.refusal);
      // Chains and corrections know the document by its id, so it keeps the one that it has.
      const entry = { ...prepared.entry, decision: { ...prepared.entry.decision, id } };
      return archive.writing(() =>
        // Somebody may have removed or replaced it while it was being read.
        archive.listing(id)?.sha256 === entry.file.sha256
          ? keep(archive, name, entry, "reextract", options)
          : refused(name, { code: "conflict", message: message("changed-while-read", { id }) }),
      );
    };
  });
}
