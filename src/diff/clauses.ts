import { diffArrays } from "diff";
import type { Block } from "../../base/document.ts";
import { outlineOf } from "../../extractors/outline.ts";

export interface ClauseChange {
  change: "added" | "removed" | "changed";
  clause: string;
  words: { text: string; change: "kept" | "added" | "removed" }[];
}

/** A figure such as `1 200,50` is one word. */
const WORDS = /(?:\d+(?:[,.]\d+| \d{3}(?!\d))*|\p{L}[\p{L}\d]*|\S)\s*/gu;
/** Past this many edits a clause is rewritten, and a word-by-word view helps nobody. */
const MOST_EDITS = 2000;

function clausesOf(blocks: Block[]): Map<string, string> {
  const clauses = new Map<string, string>();
  outlineOf(blocks).forEach(({ part, clause }, index) => {
    const block = blocks[index];
    if (part !== "operative" || !clause || !block) return;
    const text =
      block.kind === "table"
        ? block.rows
            .map((cells) =>
              cells
                .map((cell) => cell.text)
                .filter(Boolean)
                .join(" | "),
            )
            .join("\n")
        : block.text;
    clauses.set(clause, [clauses.get(clause) ?? [], text].flat().join("\n"));
  });
  return clauses;
}

function wordsOf(before: string, after: string): ClauseChange["words"] {
  const [old, current] = [before.match(WORDS) ?? [], after.match(WORDS) ?? []];
  const parts = diffArrays<string>(old, current, {
    comparator: (a, b) => a.trim() === b.trim(),
    maxEditLength: MOST_EDITS,
  });
  const rewritten: ClauseChange["words"] = [
    { text: before, change: "removed" },
    { text: after, change: "added" },
  ];
  const words = parts?.map(({ value, added, removed }): ClauseChange["words"][number] => ({
    text: value.join(""),
    change: added ? "added" : removed ? "removed" : "kept",
  }));
  return (words ?? rewritten).filter(({ text }) => text !== "");
}

/** The numbered clauses whose wording differs, word by word. */
export function clauseChanges(before: Block[], after: Block[]): ClauseChange[] {
  const [olds, currents] = [clausesOf(before), clausesOf(after)];
  return [...new Set([...currents.keys(), ...olds.keys()])].flatMap((clause): ClauseChange[] => {
    const [old, current] = [olds.get(clause), currents.get(clause)];
    const words = old === current ? [] : wordsOf(old ?? "", current ?? "");
    return words.every(({ change }) => change === "kept")
      ? []
      : [{ change: old && current ? "changed" : old ? "removed" : "added", clause, words }];
  });
}
