import type { Document } from "../../base/document.ts";
import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import { clean } from "./clean.ts";
import { documentAmong, type Found } from "./enclosed.ts";
import { type Opened, open, type Progress } from "./formats.ts";
import { checkLimit } from "./limits.ts";

/** What all the files within one file may take together. */
interface Budget {
  files: number;
  bytes: number;
}

function tidied(document: Document): Document {
  const blocks = clean(document.blocks, document.format);
  if (blocks.length === 0)
    throw new UrsoError("unreadable-file", message("no-text", { notice: document.notices[0] ?? null }));
  return { ...document, blocks };
}

const signed = (document: Document, { isSigned }: Opened): Document =>
  isSigned && !document.remarks?.some(({ code }) => code === "signature-not-verified")
    ? {
        ...document,
        remarks: [
          ...(document.remarks ?? []),
          { code: "signature-not-verified", message: message("signature-not-verified") },
        ],
      }
    : document;

async function found(name: string | null, read: () => Promise<Document> | Document): Promise<Found> {
  try {
    return { name, document: await read() };
  } catch (error) {
    if (!(error instanceof UrsoError)) throw error;
    if (error.code !== "limit-exceeded" || name === null) return { name, error };
    throw new UrsoError(error.code, message("in-file", { file: name, reason: error.reason }));
  }
}

async function readWithin(bytes: Uint8Array, depth: number, budget: Budget, onPage?: Progress): Promise<Document> {
  if (bytes.length === 0) throw new UrsoError("unreadable-file", message("empty-file"));
  checkLimit("fileBytes", bytes.length);
  checkLimit("enclosures", depth);
  const opened = await open(bytes, onPage);
  const { document, enclosed = [] } = opened;
  if (document && enclosed.length === 0) return signed(tidied(document), opened);
  budget.files += enclosed.length;
  budget.bytes += enclosed.reduce((total, each) => total + each.bytes.length, 0);
  checkLimit("enclosedFiles", budget.files);
  checkLimit("unpackedBytes", budget.bytes);
  const all = document ? [await found(null, () => tidied(document))] : [];
  for (const each of enclosed)
    all.push(await found(each.name, () => readWithin(each.bytes, depth + 1, budget, onPage)));
  return signed(documentAmong(all), opened);
}

/** Reads a file of any supported format, or the decision that is enclosed in it. `onPage` hears of each scanned page. */
export const readDocument = (bytes: Uint8Array, onPage?: Progress): Promise<Document> =>
  readWithin(bytes, 0, { files: 0, bytes: 0 }, onPage);
