import type { Line } from "./lines.ts";

const PAGE_NUMBER = /^(?:[-–] ?\d{1,4} ?[-–]|(?:strana|str\.|page)?:? ?\d{1,4}(?: ?(?:\/|z|of) ?\d{1,4})?)$/i;
const MOST_LINES = 4;

export const wordsOf = ({ segments }: Line): string => segments.map(({ text }) => text).join(" ");
const patternOf = (line: Line): string => wordsOf(line).replace(/\d+/g, "#").replace(/\s/g, "");

/**
 * Running headers, footers and page numbers. `edges` holds, for each page, the lines of its margins from the top
 * edge inwards, and from the bottom edge inwards.
 */
export function furnitureOf(edges: Line[][][]): Set<Line> {
  const furniture = new Set<Line>();
  for (const side of [0, 1]) {
    const margins = edges.map((page) => page[side]?.slice(0, MOST_LINES) ?? []);
    const counts = new Map<string, number>();
    for (const pattern of margins.flatMap((lines) => [...new Set(lines.map(patternOf))]))
      counts.set(pattern, (counts.get(pattern) ?? 0) + 1);
    for (const lines of margins) {
      for (const line of lines) {
        const repeats = (counts.get(patternOf(line)) ?? 0) >= Math.max(2, edges.length * 0.45);
        const mayBeContent = /\d,\d|€|:$/.test(wordsOf(line));
        if (!PAGE_NUMBER.test(wordsOf(line)) && (!repeats || mayBeContent)) break;
        furniture.add(line);
      }
    }
  }
  return furniture;
}

export const namesIssuer = (words: string): boolean => /\bI[ČC]O\b|s\. ?r\. ?o\.|a\. ?s\./.test(words);

/** A letterhead or footer may be the only place that names the issuer, so its first printing is kept. */
export function identifying(furniture: Set<Line>): Line[] {
  const lines = [...furniture].filter((line) => namesIssuer(wordsOf(line)));
  return lines.filter((line, index) => lines.findIndex((other) => patternOf(other) === patternOf(line)) === index);
}
