import { createHash } from "node:crypto";
import { basename } from "node:path";
import { parentPort } from "node:worker_threads";
import { gzipSync } from "node:zlib";
import { textOf } from "../../base/document.ts";
import { type ErrorCode, UrsoError } from "../../base/errors.ts";
import type { Message } from "../../base/message.ts";
import { checked, countOpen } from "../checks/check-document.ts";
import { naming } from "../read/files.ts";
import type { Progress } from "../read/formats.ts";
import type { Entry } from "../store/archive.ts";
import { parseBytes } from "./parse.ts";

export interface Task {
  name: string;
  bytes: Uint8Array;
}

/** How far OCR has got in a file. */
export interface PagesRead {
  file: string;
  done: number;
  total: number;
}

/** An error's class does not survive the way back from a worker, so a refusal travels as data. */
export type Prepared = { entry: Entry } | { refusal: { code: ErrorCode; message: Message } };

export const hashOf = (bytes: Uint8Array): string => createHash("sha256").update(bytes).digest("hex");

/** All the work on one file that needs no store. Runs in a worker. */
export default async function prepare({ name, bytes }: Task): Promise<Prepared> {
  try {
    const onPage: Progress = (done, total) => parentPort?.postMessage({ file: name, done, total } satisfies PagesRead);
    const { decision, document } = await naming(name, () => parseBytes(bytes, onPage));
    const original = {
      bytes: gzipSync(bytes, { level: 3 }),
      blocks: gzipSync(JSON.stringify(document), { level: 3 }),
      text: textOf(document),
    };
    const file = { fileName: basename(name), format: document.format, sha256: hashOf(bytes) };
    return { entry: { decision, openFindings: countOpen(checked(decision).findings), file, original } };
  } catch (error) {
    if (!(error instanceof UrsoError)) throw error;
    return { refusal: { code: error.code, message: error.reason } };
  }
}
