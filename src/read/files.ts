import { readdirSync, realpathSync, statSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { messageOf, UrsoError } from "../../base/errors.ts";
import type { PlainCode } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import type { Input } from "../../schemas/inputs.ts";
import { checkLimit } from "./limits.ts";

export const nameOf = (input: Input): string => (typeof input === "string" ? input : input.name);

export async function bytesOf(input: Input): Promise<Uint8Array> {
  if (typeof input !== "string") return input.bytes;
  const details = await stat(input);
  if (details.isCharacterDevice() || details.isBlockDevice())
    throw new UrsoError("unreadable-file", message("device-file"));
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

const CAUSES: Record<string, PlainCode> = { ENOENT: "no-such-file", EACCES: "permission-denied", EISDIR: "is-folder" };

/** Runs a step on a file, so that any failure names the file and comes without a stack. */
export async function naming<Result>(file: string, step: () => Promise<Result> | Result): Promise<Result> {
  try {
    return await step();
  } catch (error) {
    if (error instanceof UrsoError)
      throw new UrsoError(error.code, message("in-file", { file, reason: error.reason }), { cause: error.cause });
    const known = CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
    const reason = known ? message(known) : message("not-readable", { detail: messageOf(error) });
    throw new UrsoError("unreadable-file", message("in-file", { file, reason }), { cause: error });
  }
}
