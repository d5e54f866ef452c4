import type { Block, Paragraph } from "../../base/document.ts";
import { nextLabel } from "../../base/labels.ts";
import { matchesOf } from "../../base/matches.ts";
import { pattern } from "../../base/pattern.ts";
import type { StatuteMarker } from "../../base/statute.ts";
import { statuteMarkerOf } from "../../base/statute.ts";
import { splitBefore } from "../../base/text-edit.ts";

// The Collection of Laws may print a decree's new wording as one paragraph, whatever units it has.

const MAY_OPEN_UNIT = pattern(/(?<=^| )(?:§ \d+[a-z]* |\(\d+\) |[a-z]{1,2}\) |\d{1,2}\. )/g, {
  finds: ["sú a) údaje"],
  skips: ["(a)"],
});
const CITES_NEXT = pattern(
  /(?:písm\.|písmen\p{L}*|ods\.|odsek\p{L}*|bod\p{L}*|č\.|§|podľa|(?:[a-z]\)|\d\.?),? (?:a|až|alebo)|[a-z]\),|\b(?:do|od|k|v|z)) $/u,
  { finds: ["písm. ", "a) až "], skips: ["strán, "] },
);
const ENDS_UNIT = pattern(/(?:[.,;:]|[.,;] ?\d+[a-z]*\)|, (?:a|alebo)| a| alebo) $/, {
  finds: ["strán, "],
  skips: ["v bode "],
});

function unitStarts({ text }: Paragraph): number[] {
  const found = matchesOf(text, MAY_OPEN_UNIT).flatMap(({ index }) => {
    const marker = statuteMarkerOf(text.slice(index, index + 20));
    const before = text.slice(Math.max(0, index - 24), index);
    return marker && !(CITES_NEXT.test(before) && !/^\(/.test(text.slice(index)))
      ? [{ ...marker, index, isAfterEnd: index === 0 || ENDS_UNIT.test(before) }]
      : [];
  });
  const last = new Map<StatuteMarker["style"], string>();
  return found.flatMap(({ style, label, index, end, isAfterEnd }, at) => {
    const previous = last.get(style);
    const goesOn = previous !== undefined && isAfterEnd && (style === "section" || nextLabel(previous) === label);
    const hasSecond = found
      .slice(at)
      .some((each) => each.style === style && each.label === nextLabel(label) && each.isAfterEnd);
    const opensList = (label === "1" || label === "a") && (hasSecond || (style === "paragraph" && last.has("section")));
    if (!(index === 0 || goesOn || opensList)) return [];
    last.set(style, label);
    return style === "section" ? [index, index + end] : index;
  });
}

/** Each unit in a paragraph of its own, and a section's title as its heading. */
export function inUnits(blocks: Block[]): Block[] {
  return blocks.flatMap((block): Block[] => {
    if (block.kind === "table") return [block];
    const pieces = splitBefore(
      block,
      [...new Set(unitStarts(block))].filter((start) => start > 0),
    ).filter(({ text }) => text !== "");
    const isSection = (at: number): boolean => /^§ \S+$/.test(pieces[at]?.text ?? "");
    return pieces.map((piece, at) => ({
      ...block,
      ...piece,
      role:
        isSection(at) || (isSection(at - 1) && !/^\(|[.:]$/.test(piece.text) && pieces[at + 1]?.text.startsWith("("))
          ? "heading"
          : block.role,
    }));
  });
}
