import type { Text } from "../../base/document.ts";
import { endsInAbbreviation, markerOf } from "../../base/marker.ts";
import { join, slice } from "../../base/text-edit.ts";

const BULLET = /^[-–•▪●◦*+\uf0a7\uf0b7] /;
const CITES = /(?: (?:bod\w{0,2}|ods\w{0,4}|[Čč]l[aá]n\w{2,3}|čast\w|častí)|(?:časti|bodu) [A-Z]\.| a| až)$/;

/** Whether a clause number after these words would be a citation. */
export const citesNext = (words: string): boolean => CITES.test(words.slice(-12)) || endsInAbbreviation(words);

/**
 * Whether a line goes on with the paragraph of the line above it. `wasFull` says that the next word would not have
 * fitted above, so the break may be only a wrap, and `2.2.` or `a)` only a citation that the wrap put first.
 */
export function isWrapped(above: string, line: string, wasFull: boolean): boolean {
  if (!wasFull) return false;
  const bullet = BULLET.test(line);
  const marker = markerOf(bullet ? line.slice(2) : line);
  if (bullet && marker) return false;
  const isTitle = /[.:]$/.test(above) && /^(?:Sadzba )?[A-Z]{1,4}\d\S* [-–] /.test(line);
  if (!bullet && !marker) return !isTitle && !/^Sadzba [^.]{0,40}:$/.test(line);
  const isCited = CITES.test(above.slice(-12)) && !(marker?.style === "letter" && /(?:, | )a$/.test(above));
  if (isCited || (marker !== null && endsInAbbreviation(above) && !/^\p{Lu}/u.test(line.slice(marker.end))))
    return true;
  const isOpen = !/[.:;,“]$/.test(above);
  if (marker)
    return (
      isOpen &&
      marker.style !== "letter" &&
      /^(?:\p{Ll}|$)/u.test(line.slice(marker.end)) &&
      !/€|\d,\d/.test(above.slice(-20))
    );
  return isOpen && /^[-–]/.test(line) && !BULLET.test(above);
}

/** Joins wrapped lines. `X2-` over `S` is one code, and `elek-` over `triny` one word. */
export function joinLines(lines: Text[]): Text {
  const parts: Text[] = [];
  const filled = lines.filter(({ text }) => text !== "");
  filled.forEach((line, index) => {
    const next = filled[index + 1]?.text;
    const isHyphenated =
      next !== undefined && /\p{Ll}{2}[-\u00ad]$/u.test(line.text.slice(-3)) && /^\p{Ll}/u.test(next);
    parts.push(isHyphenated ? slice(line, 0, line.text.length - 1) : line);
    if (next !== undefined && !isHyphenated && !/[^ ][-/]$/.test(line.text.slice(-2)))
      parts.push({ text: " ", anchors: [] });
  });
  return join(parts, "");
}
