import { createWriteStream } from "node:fs";
import { mkdir, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { UrsoError } from "../../base/errors.ts";
import type { PlainCode, Worded } from "../../base/message.ts";
import { message } from "../../base/message.ts";

export type Chunks = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

/** Gives an export its language. */
export interface Writer<Column extends string> {
  heading(column: Column): string;
  worded<Result>(result: Result): Worded<Result>;
}

const CAUSES: Record<string, PlainCode> = {
  ENOSPC: "disk-full",
  EFBIG: "file-too-large",
  EACCES: "permission-denied",
  EPERM: "permission-denied",
  EROFS: "disk-read-only",
  EISDIR: "is-folder",
  ENOTDIR: "path-not-folder",
  EEXIST: "path-not-folder",
  ENOENT: "folder-not-made",
};

/** Writes to standard output, or to a file that appears whole or not at all. */
export async function writeOutput(chunks: Chunks, path?: string): Promise<void> {
  if (path === undefined) return pipeline(chunks, process.stdout, { end: false });
  const partial = join(dirname(path), `.${basename(path)}.${process.pid}.partial`);
  try {
    // Renaming would put a file in the place of a device or a pipe.
    const existing = await stat(path).catch(() => null);
    if (existing && !existing.isFile()) return await pipeline(chunks, createWriteStream(path));
    await mkdir(dirname(path), { recursive: true });
    await pipeline(chunks, createWriteStream(partial, { flush: true }));
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => {});
    const cause = error instanceof UrsoError ? undefined : CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
    throw cause
      ? new UrsoError("cannot-write", message("not-written", { path, reason: message(cause) }), { cause: error })
      : error;
  }
}
