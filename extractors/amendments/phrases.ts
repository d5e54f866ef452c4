import type { Block, Text } from "../../base/document.ts";
import type { Day } from "../../base/period.ts";
import type { Step } from "../../schemas/instruction.ts";

// What an instruction is made of. Every word ends in a phrase, or is a filler, or is `other`.

export type Verb = "replace" | "insert" | "append" | "delete" | "restate" | "relabel" | "move" | "swap" | "extend";
export type Preposition = "in" | "after" | "before" | "from" | "to" | "as" | "except" | "instead" | "between";
export type Flag = "at-end" | "at-start" | "all-forms" | "whole" | "validity" | "wording" | "following";

export interface Governed {
  by: Preposition | null;
  /** What an instruction puts in: `slovami`, `nový odsek`. */
  isNew: boolean;
}
/** `isSame`: the unit that the instruction before named. `isNext`: the one after what it put in. */
export type StepPhrase = { is: "step"; step: Step; isSame?: boolean; isNext?: boolean } & Governed;
export type WordsPhrase = {
  is: "words";
  /** Several in a list, or none where only their noun is said. */
  texts: Text[];
  /** New wording in paragraphs of its own. */
  blocks?: Block[];
  /** `wording` is all of a unit's text, and `label` its number. */
  kind: "words" | "figure" | "mark" | "wording" | "label";
  isEvery: boolean;
} & Governed;

export type Phrase =
  | StepPhrase
  | WordsPhrase
  | { is: "verb"; verb: Verb }
  | { is: "flag"; flag: Flag }
  | { is: "days"; from: Day | null; to: Day | null }
  | { is: "and"; isComma: boolean }
  | { is: "other"; text: string };
