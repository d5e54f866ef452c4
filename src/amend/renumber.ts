import type { Block } from "../../base/document.ts";
import { outlineOf } from "../../extractors/outline.ts";
import { counterOf } from "../read/numbering.ts";
import { edit } from "../read/text-edit.ts";

const FORMATS = { number: "decimal", letter: "lowerLetter", capital: "upperLetter", roman: "upperRoman" };

/** Numbers the clauses directly under `parent` (empty for the top level) from 1 again, and their own clauses to match. */
export function renumbered(blocks: Block[], parent: string): Block[] {
  const places = outlineOf(blocks);
  const prefix = parent && `${parent}.`;
  let [count, oldLabel, newLabel] = [0, "", ""];
  return blocks.map((block, index) => {
    const { part, clause, heading } = places[index] ?? {};
    const marker = heading?.paragraph === block ? heading.marker : null;
    if (part !== "operative" || block.kind !== "paragraph" || !marker || !clause?.startsWith(prefix)) return block;
    if (!clause.slice(prefix.length).includes(".")) {
      count += 1;
      [oldLabel, newLabel] = [marker.label, marker.label.replace(/[^.]+$/, counterOf(count, FORMATS[marker.style]))];
    } else if (!marker.label.startsWith(`${oldLabel}.`)) return block;
    const start = block.text.slice(0, marker.end).lastIndexOf(marker.label);
    return { ...block, ...edit(block, [{ start, end: start + oldLabel.length, insert: newLabel }]) };
  });
}
