import type { Message } from "../../base/message.ts";

declare module "../../base/message.ts" {
  interface Messages extends StoreMessages {}
}

/** Why a store cannot be used. */
export interface StoreMessages {
  "store-full": undefined;
  "store-read-only": undefined;
  "not-a-store": undefined;
  "store-damaged": undefined;
  "store-locked": undefined;
  "store-closed": undefined;
  "store-failed": undefined;
  "store-fault": { path: string; fault: Message; detail: string | null };
  "store-empty": { path: string };
  "store-too-new": { path: string; format: number; newest: number };
  "no-store": { path: string };
  "not-in-store": { id: string; path: string };
}
