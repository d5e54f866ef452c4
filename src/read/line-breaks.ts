import { endsInAbbreviation, markerOf } from "../../schemas/marker.ts";

const BULLET = /^[-–•▪●◦*+\uf0a7\uf0b7] /;

/**
 * Whether a line goes on with the paragraph of the line above it. `wasFull` says that the next word would not have
 * fitted above, so the break may be only a wrap, and `2.2.` or `a)` only a citation that the wrap put first.
 */
export function isWrapped(above: string, line: string, wasFull: boolean): boolean {
  if (!wasFull) return false;
  const bullet = BULLET.test(line);
  const marker = markerOf(bullet ? line.slice(2) : line);
  if (bullet && marker) return false;
  if (!bullet && !marker) return true;
  const cites = /(?:\b(?:bod\w{0,2}|ods\w{0,4}|článk\w{1,2}|čast\w|častí)|\bčasti [A-Z]\.| a| až)$/.test(
    above.slice(-12),
  );
  if (cites || (marker !== null && endsInAbbreviation(above))) return true;
  return bullet && !/[.:;,]$/.test(above) && /^[-–]/.test(line) && !BULLET.test(above);
}
