import type { Block, Passage, Text } from "../base/document.ts";
import type { Day } from "../base/period.ts";

// What an amending text says, as the engine takes it. It is read anew from the stored text, and is never stored itself.

/** From the outermost to the innermost. Those from `paragraph` to `definition` may stand within each other in any order. */
export const UNIT_KINDS = [
  "annex",
  "footnote",
  "part",
  "article",
  "section",
  "paragraph",
  "point",
  "letter",
  "indent",
  "tariff",
  "definition",
  "table",
  "prose",
  "note",
  "row",
  "column",
  "heading",
  "lead-in",
  "formula",
  "sentence",
  "occurrence",
] as const;
export type UnitKind = (typeof UNIT_KINDS)[number];

/** A unit by its label, by words that stand in it, or by its rank from 1; a negative rank counts from the last. */
export type Name = { label: string; stands?: "first" | "within" } | { rank: number };
export type Pick = Name & { through?: Name };

/** One step of an address. With no picks it means all of its kind, or the only one. */
export interface Step {
  unit: UnitKind;
  picks: Pick[];
  /** Words printed after its label, which the unit must bear. */
  title?: string;
}
export type Path = Step[];

export interface Address {
  /** An empty path is the whole text. */
  paths: Path[];
  except: Path[];
}

export type Side = "before" | "after" | "start" | "end";

export type Operation = Address &
  (
    | { does: "restate"; text: Block[] }
    | { does: "insert"; side: Side; text: Block[]; added: Step | null }
    | { does: "delete" }
    | { does: "move"; side: Side; to: Path; isSwap?: boolean }
    /** With no `as`, the units are counted anew; with one that picks nothing, they lose their numbers. */
    | { does: "relabel"; as: Step | null; isBareText: boolean }
    | {
        does: "edit";
        /** The words to find. Null for the start or the end of the unit. */
        find: string | null;
        /** Words that they stand next to, or the end of the unit that they stand at. */
        beside: { side: Side; words: string } | null;
        /** Where the new words go; null for in place of those found. */
        side: Side | null;
        put: Text;
        isInflected: boolean;
        /** Of several words for several units, each need be in only one. */
        isOneOfList?: boolean;
        /** What the instruction calls the figure, such as `tarifa za straty`. */
        about: string;
      }
    | { does: "set-figure"; put: Text; about: string; isEvery: boolean }
    | { does: "extend"; to: Day }
  );

/** A numbered point of an amendment, or an unnumbered instruction. It is applied whole or not at all. */
export interface Point {
  number: string;
  /** Its first paragraph. */
  passage: Passage;
  /** Each with the paragraph that says it. Null where anything in the point was not understood. */
  operations: (Operation & { passage: Passage })[] | null;
  /** The words at which it was not understood. */
  leftOver: string;
  /** The addresses that it names, where it was not understood and says nothing beside them. */
  named: Path[] | null;
  /** Its own days, where it has any. */
  from: Day | null;
  to: Day | null;
}
