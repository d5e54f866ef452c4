import { readdirSync, realpathSync, statSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { messageOf, UrsoError } from "../../schemas/errors.ts";
import { checkLimit } from "../read/limits.ts";

/** A file on disk, or one already in memory under a name. */
export type Input = string | { name: string; bytes: Uint8Array };

export const nameOf = (input: Input): string => (typeof input === "string" ? input : input.name);

export async function bytesOf(input: Input): Promise<Uint8Array> {
  if (typeof input !== "string") return input.bytes;
  const details = await stat(input);
  if (details.isCharacterDevice() || details.isBlockDevice())
    throw new UrsoError("unreadable-file", "it is a device, not a file");
  checkLimit("fileBytes", details.size);
  return readFile(input);
}

/** What lies in a folder beside the documents: hidden and lock files, stores, and JSON, which only we write. */
const NOT_A_DOCUMENT = /^[.~]|^(?:thumbs\.db|desktop\.ini)$|\.(?:json|jsonl|db|db-journal|sqlite)$/i;

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Reading it will name the cause.
    return false;
  }
}

/** The files named, and those under the folders named, in a fixed order. */
export function filesIn(paths: string[], visited = new Set<string>()): string[] {
  return paths.flatMap((path) => {
    if (!isFolder(path)) return path;
    try {
      const real = realpathSync(path);
      if (visited.has(real)) return [];
      const names = readdirSync(path).filter((name) => !NOT_A_DOCUMENT.test(name));
      return filesIn(
        names.sort().map((name) => join(path, name)),
        visited.add(real),
      );
    } catch {
      return path;
    }
  });
}

/** Runs a step on a file, so that any failure names the file and comes without a stack. */
export async function naming<Result>(fileName: string, step: () => Promise<Result> | Result): Promise<Result> {
  try {
    return await step();
  } catch (error) {
    if (error instanceof UrsoError)
      throw new UrsoError(error.code, `${fileName}: ${error.message}`, { cause: error.cause });
    const { code } = error as NodeJS.ErrnoException;
    const cause =
      { ENOENT: "no such file", EACCES: "permission denied", EISDIR: "it is a folder" }[code ?? ""] ??
      `it could not be read (${messageOf(error)})`;
    throw new UrsoError("unreadable-file", `${fileName}: ${cause}`, { cause: error });
  }
}
