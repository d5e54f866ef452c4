import type { Block } from "./document.ts";
import { pattern } from "./pattern.ts";

// How a decree or an act marks its units, which is stricter than a decision's way.

/** From the outermost to the innermost. */
export const STATUTE_STYLES = ["annex", "section", "paragraph", "letter", "number", "subnumber"] as const;

export interface StatuteMarker {
  style: (typeof STATUTE_STYLES)[number];
  label: string;
  /** The offset of the text that follows it. */
  end: number;
}

const MARKER = pattern(
  /^(?:Príloha č\. ?(?<annex>\d+[a-z]*)|§ ?(?<section>\d+[a-z]*)(?=$| [\p{Lu}(])|\((?<paragraph>\d{1,3}[a-z]?)\)|(?<letter>[a-z]{1,2})\)|(?<subnumber>\d{1,2}(?:[a-z]{1,2}|\.\d{1,2}))\.|(?<number>\d{1,3})\.)(?: |$)/u,
  { finds: ["§ 46a", "(12) Cena", "ak) náklady", "2a. výnosy", "104."], skips: ["§ 20 zákona", "1,5"] },
);

export function statuteMarkerOf(text: string): StatuteMarker | null {
  const match = MARKER.exec(text);
  const style = match && STATUTE_STYLES.find((each) => match.groups?.[each]);
  return style ? { style, label: match.groups?.[style] ?? "", end: match[0].length } : null;
}

const TITLE = pattern(/^(?:\d{1,3}\/\d{4} Z\. ?z\.|VYHLÁŠKA|ZÁKON|NARIADENIE VLÁDY.*|§ ?1)$/, {
  finds: ["18/2017 Z. z.", "VYHLÁŠKA", "§ 1"],
  skips: ["ROZHODNUTIE"],
});

export const isStatute = (blocks: Block[]): boolean =>
  blocks.slice(0, 8).some((block) => block.kind === "paragraph" && TITLE.test(block.text));
