import type { Message } from "../../base/message.ts";

declare module "../../base/message.ts" {
  interface Messages extends DiffMessages {}
}

/** What a diff says beside its changes. */
export interface DiffMessages {
  "shown-in-part": { side: Message; reason: Message };
  "leaves-out-missing": { side: Message; missing: string[] };
  "no-comparison-table": { side: Message; id: string };
  "also-compared": { label: string; before: string; after: string };
  "from-comparison-table": { side: Message; id: string };
  "its-predecessor": undefined;
  "other-predecessor": { before: string; id: string; cited: string };
  "cost-needs-predecessor": { side: Message };
  "other-currency": { currency: string };
  "version-of-day": { on: string };
}
