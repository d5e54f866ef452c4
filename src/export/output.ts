import { createWriteStream } from "node:fs";
import { mkdir, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { UrsoError } from "../../schemas/errors.ts";

export type Chunks = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

const CAUSES: Record<string, string> = {
  ENOSPC: "the disk is full",
  EFBIG: "the file may not grow",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the disk is read-only",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  EEXIST: "a part of its path is not a folder",
  ENOENT: "its folder cannot be made",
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
    throw cause ? new UrsoError("cannot-write", `${path} was not written: ${cause}`, { cause: error }) : error;
  }
}
