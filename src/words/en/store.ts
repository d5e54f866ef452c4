import type { StoreMessages } from "../../store/messages.ts";
import type { Catalogue } from "../catalogue.ts";

export const store: Catalogue<StoreMessages> = {
  "store-full": "could not be written: the disk is full, or the file may not grow",
  "store-read-only": "is read-only",
  "not-a-store": "is not a store",
  "store-damaged": "is damaged",
  "store-locked": "is locked by another program",
  "store-closed": "cannot be opened: check the path and its permissions",
  "store-failed": "could not be read or written",
  "store-fault": ({ path, fault, detail }) => `${path} ${fault}${detail ? ` (${detail})` : ""}`,
  "store-empty": ({ path }) => `${path} is empty. Fill it with \`urso ingest\`.`,
  "store-too-new": ({ path, format, newest }) =>
    `${path} has format ${format}, from a newer version; this one reads up to ${newest}. Upgrade urso-tariffs.`,
  "no-store": ({ path }) => `there is no store at ${path}. Make one with \`urso ingest\`.`,
  "not-in-store": ({ id, path }) => `${id} is not in ${path}`,
};
