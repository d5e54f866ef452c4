import type { ExportingMessages } from "../../export/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { breakerBands, place } from "./format.ts";

export const exporting: Catalogue<ExportingMessages> = {
  "disk-full": "disk je plný",
  "file-too-large": "súbor nesmie rásť",
  "disk-read-only": "disk je len na čítanie",
  "path-not-folder": "časť jeho cesty nie je priečinok",
  "folder-not-made": "jeho priečinok nemožno vytvoriť",
  "not-written": ({ path, reason }) => `${path} sa nezapísal: ${reason}`,
  "may-have-changed": ({ numbers }) => `mohlo ju zmeniť ${numbers.join(", ")}, ktoré nie je uložené`,
  breakers: ({ bands }) => breakerBands(bands),
  yes: "áno",
  place: ({ source }) => place(source),
  "figures-unread": ({ unread }) => `počet neprečítaných údajov dokumentu: ${unread}`,
};
