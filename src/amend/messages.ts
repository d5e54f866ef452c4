import type { Message } from "../../base/message.ts";
import type { Path, UnitKind } from "../../schemas/instruction.ts";

declare module "../../base/message.ts" {
  interface Messages extends AmendMessages {}
}

/** Why an instruction does not fit the text that it amends. A label that starts with `#` is a rank. */
export interface AmendMessages {
  address: { paths: Path[] };
  "unit-absent": { unit: UnitKind; label: string };
  "unit-ambiguous": { unit: UnitKind; label: string; places: number };
  "title-differs": { title: string };
  "figure-apart-from-unit": { figure: string };
  "figure-not-so-named": { about: string };
  "words-absent": { words: string };
  "words-ambiguous": { words: string; places: number };
  "form-unclear": { words: string; printed: string };
  "row-ambiguous": undefined;
  "wording-absent": undefined;
  "exception-within": undefined;
  "column-not-removed": undefined;
  "not-movable": undefined;
  "label-taken": { label: string };
  "labels-do-not-pair": { units: number; labels: number };
  "not-understood": { words: string };
  "point-failed": { point: string; quote: string; reason: Message };
}
