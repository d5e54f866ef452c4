import type { ExportingMessages } from "../../export/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { breakerBands, place } from "./format.ts";

export const exporting: Catalogue<ExportingMessages> = {
  "disk-full": "the disk is full",
  "file-too-large": "the file may not grow",
  "disk-read-only": "the disk is read-only",
  "path-not-folder": "a part of its path is not a folder",
  "folder-not-made": "its folder cannot be made",
  "not-written": ({ path, reason }) => `${path} was not written: ${reason}`,
  "may-have-changed": ({ numbers }) => `${numbers.join(", ")} may have changed it, and is not stored`,
  breakers: ({ bands }) => breakerBands(bands),
  yes: "yes",
  place: ({ source }) => place(source),
  "figures-unread": ({ unread }) => `${unread} of the document's figures are unread`,
};
