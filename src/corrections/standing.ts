import type { Correction } from "../../schemas/correction.ts";

/** Equal for two entries on the same thing. A sentence is the same wherever its wording stands. */
export const targetOf = ({ document, list, place, fields }: Correction): string =>
  list === "sentences" ? String(fields.wording) : `${document} ${list} ${place}`;

/** The entries of a log that have not been taken back. */
export function standing(log: Correction[]): Correction[] {
  const kept: Correction[] = [];
  for (const entry of log) {
    const undone = entry.action === "undo" ? kept.findLastIndex((each) => targetOf(each) === targetOf(entry)) : -1;
    if (undone >= 0) kept.splice(undone, 1);
    else if (entry.action !== "undo") kept.push(entry);
  }
  return kept;
}
