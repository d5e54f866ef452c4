import type { Message } from "../../base/message.ts";
import type { Amendment } from "../../schemas/amendment.ts";

declare module "../../base/message.ts" {
  interface Messages extends AmendMessages {}
}

/** Why an instruction does not fit the text that it amends. */
export interface AmendMessages {
  "unit-absent": { unit: "clause" | "tariff" | "table"; label: string };
  "figure-apart-from-unit": { figure: string };
  "words-absent": { words: string };
  "words-ambiguous": { words: string; places: number };
  "row-ambiguous": undefined;
  "not-understood": undefined;
  "instruction-failed": { instruction: Amendment; reason: Message };
}
