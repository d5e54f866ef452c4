import type { Block, Passage, Table, Text } from "../../base/document.ts";
import { passagesOf } from "../../base/document.ts";
import { groupedBy } from "../../base/grouped.ts";
import { glued, join, slice, trim } from "../../base/text-edit.ts";
import type { UnitKind } from "../../schemas/instruction.ts";
import type { Tree, Unit } from "./units.ts";
import { wordsStartIn } from "./units.ts";

/** A stretch of a paragraph or a cell. */
export interface Span {
  block: number;
  passage: Passage;
  start: number;
  end: number;
}

/** What an address names: whole blocks, rows of one table, or stretches of text. `unit` is the nearest that holds it. */
export type Place = { unit: Unit } & (
  | { is: "blocks"; start: number; end: number; of: "unit" | UnitKind }
  | { is: "rows"; block: number; start: number; end: number }
  | { is: "spans"; spans: Span[]; of: UnitKind }
);

export const placeOfUnit = (unit: Unit): Place => ({
  is: "blocks",
  unit,
  start: unit.start,
  end: unit.end,
  of: "unit",
});

export const indicesOf = ({ start, end }: { start: number; end: number }): number[] =>
  Array.from({ length: Math.max(0, end - start) }, (_, step) => start + step);

/** The text of a place, without the numbers of its clauses. */
export function spansOf(tree: Tree, place: Place): Span[] {
  if (place.is === "spans") return place.spans;
  const whole = (block: number, passage: Passage, start = 0): Span => ({
    block,
    passage,
    start,
    end: passage.text.length,
  });
  if (place.is === "rows")
    return (tree.blocks[place.block] as Table).rows
      .slice(place.start, place.end)
      .flatMap((row) => row.map((cell) => whole(place.block, cell)));
  return indicesOf(place).flatMap((index) => {
    const block = tree.blocks[index] as Block;
    return block.kind === "paragraph"
      ? whole(index, block, wordsStartIn(tree, block))
      : passagesOf(block).map((cell) => whole(index, cell));
  });
}

export const textOf = ({ passage, start, end }: Span): string => passage.text.slice(start, end);

export interface Change extends Span {
  put: Text;
  /** Whether it goes in letter for letter, with no spaces set around it. */
  isExact?: boolean;
}

function changed<Each extends Passage>(passage: Each, changes: Change[] | undefined): Each {
  if (!changes) return passage;
  let result: Text = passage;
  for (const { start, end, put, isExact } of changes.toSorted((a, b) => b.start - a.start)) {
    const parts = [slice(result, 0, start), put, slice(result, end)];
    result = isExact ? join(parts, "") : parts.reduce(glued);
  }
  const { text, anchors } = trim(result);
  return { ...passage, text, anchors };
}

/** The blocks with changes that do not overlap. A paragraph that is left with no words goes. */
export function withChanges(tree: Tree, changes: Change[]): Block[] {
  const byPassage = groupedBy(changes, ({ passage }) => passage);
  const touched = new Set(changes.map(({ block }) => block));
  return tree.blocks.flatMap((block, index): Block | Block[] => {
    if (!touched.has(index)) return block;
    if (block.kind === "table")
      return { ...block, rows: block.rows.map((row) => row.map((cell) => changed(cell, byPassage.get(cell)))) };
    const paragraph = changed(block, byPassage.get(block));
    return paragraph.text === "" ? [] : paragraph;
  });
}

export const firstBlockOf = (place: Place): number =>
  place.is === "blocks" ? place.start : place.is === "rows" ? place.block : (place.spans[0]?.block ?? 0);
