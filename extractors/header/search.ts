import type { Passage } from "../../base/document.ts";
import { matchesOf } from "../../base/matches.ts";
import { foldedOf, type Span } from "../figures.ts";

export interface Found extends Span {
  /** The pattern's groups, in their original case. */
  groups: (string | undefined)[];
}

/** Every match of a pattern, which needs the flags `dg`, in the folded text of the passages. */
export function* findAll(passages: Passage[], pattern: RegExp): Generator<Found> {
  for (const passage of passages) {
    for (const match of matchesOf(foldedOf(passage), pattern)) {
      const groups = (match.indices ?? []).slice(1).map((range) => range && passage.text.slice(...range));
      yield { passage, start: match.index, end: match.index + match[0].length, groups };
    }
  }
}

export function findFirst(passages: Passage[], pattern: RegExp): Found | null {
  for (const found of findAll(passages, pattern)) return found;
  return null;
}
