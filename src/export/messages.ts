import type { Message } from "../../base/message.ts";
import type { BreakerBand } from "../../schemas/price.ts";
import type { Source } from "../../schemas/source.ts";

declare module "../../base/message.ts" {
  interface Messages extends ExportingMessages {}
}

/** Caveats of exported prices, and why a file was not written. */
export interface ExportingMessages {
  "disk-full": undefined;
  "file-too-large": undefined;
  "disk-read-only": undefined;
  "path-not-folder": undefined;
  "folder-not-made": undefined;
  "not-written": { path: string; reason: Message };
  "may-have-changed": { numbers: string[] };
  breakers: { bands: BreakerBand[] };
  yes: undefined;
  place: { source: Source };
  "figures-unread": { unread: number };
}
