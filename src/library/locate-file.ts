import { basename, dirname, resolve } from "node:path";
import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import type { Input } from "../../schemas/inputs.ts";

/** Finds the file that another file names. `from` is that one's own name. */
export type LocateFile = (path: string, from: string) => Input;

export const onDisk: LocateFile = (path, from) => resolve(dirname(from), path);

/** For files that came over the network: they may name each other, and nothing on this machine. */
export const among =
  (files: Exclude<Input, string>[]): LocateFile =>
  (path) => {
    const file = files.find(({ name }) => name === basename(path.replaceAll("\\", "/")));
    if (!file) throw new UrsoError("unreadable-file", message("file-not-given", { file: path }));
    return file;
  };
