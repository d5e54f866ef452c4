import { type Block, type Document, type Paragraph, passagesOf } from "../../../base/document.ts";
import { type Marker, markerOf, ordinalOf } from "../../../base/marker.ts";
import { pattern } from "../../../base/pattern.ts";
import { isScanned } from "../../../base/scanned.ts";
import { replace } from "../../../base/text-edit.ts";

// A part whose Roman numeral OCR has garbled would fall under the part before it, and take that part's meaning.

const LIKE_A_NUMERAL = pattern(/^(?!\d\d?\. )[1IlLitfHTMNU|!\][VvYXx]{1,5}[.,]?(?= \p{Lu})/gu, {
  finds: ["111I. Sadzba", "Vl, Tarify", "tl. Sadzba"],
  skips: ["1. Sadzba", "Vo Zvolene"],
});
const UNITS = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];
const numeralOf = (ordinal: number): string => "X".repeat(Math.floor(ordinal / 10)) + UNITS[ordinal % 10];

const markerOfBlock = (block: Block): Marker | null => (block.kind === "paragraph" ? markerOf(block.text) : null);

interface Gap {
  missing: number[];
  between: Block[];
}
/** A longer leap is more likely a letter, such as `L.` or `X.`, than so many lost numerals. */
const MOST_LOST = 3;

/** Where the numerals skip. One that repeats its predecessor may be the first of the missing ones, less a stroke. */
function gapsIn(blocks: Block[]): Gap[] {
  const numerals = blocks.flatMap((block, at) => {
    const marker = markerOfBlock(block);
    return marker?.style === "roman" ? { at, ordinal: ordinalOf(marker) } : [];
  });
  return numerals.flatMap((numeral, index) => {
    const [previous, next] = [numerals[index - 1], numerals[index + 1]];
    const lost = (next?.ordinal ?? 0) - numeral.ordinal - 1;
    if (!next || lost < 1 || lost > MOST_LOST) return [];
    const missing = Array.from({ length: lost }, (_, step) => numeral.ordinal + 1 + step);
    return (previous?.ordinal === numeral.ordinal ? [numeral, previous] : [numeral]).map(({ at }) => ({
      missing,
      between: blocks.slice(at + 1, next.at).filter((each) => isScanned(passagesOf(each)[0])),
    }));
  });
}

const SMUDGED_STOP = pattern(/(?<=^\d\d?)[:;,](?= \p{Lu})/gu, { finds: ["9: DD9 je"], skips: ["9,5 kW", "9. DD9"] });

/** The paragraphs that open with `9:` or `9,`, where the last numbered one before was the eighth. */
function smudgedNumbers(blocks: Block[]): Paragraph[] {
  let last = 0;
  const scanned = blocks.filter((block) => block.kind === "paragraph").filter(isScanned);
  return scanned.filter((block) => {
    const number = Number.parseInt(block.text, 10);
    const isSmudged = number === last + 1 && block.text.search(SMUDGED_STOP) > 0;
    if (isSmudged || block.text.startsWith(`${number}. `)) last = number;
    return isSmudged;
  });
}

/** Gives the missing numerals to as many paragraphs in their gap that open with something like one, and a number its stop. */
export function withNumeralsMended(document: Document): Document {
  const mended = new Map<Block, Block>();
  for (const { missing, between } of gapsIn(document.blocks)) {
    const alike = between
      .filter((block) => block.kind === "paragraph")
      .filter(({ text }) => text.search(LIKE_A_NUMERAL) === 0);
    if (alike.length !== missing.length) continue;
    for (const [at, block] of alike.entries())
      mended.set(block, { ...block, ...replace(block, LIKE_A_NUMERAL, `${numeralOf(missing[at] ?? 0)}.`) });
  }
  for (const block of smudgedNumbers(document.blocks))
    mended.set(block, { ...block, ...replace(block, SMUDGED_STOP, ".") });
  return { ...document, blocks: document.blocks.map((block) => mended.get(block) ?? block) };
}

/** The passages that may belong to a lost part: those from where the clauses in its gap start to count again. */
export function underLostNumerals({ blocks }: Document): string[] {
  return gapsIn(blocks).flatMap(({ between }) => {
    const markers = between.map(markerOfBlock);
    const first = markers.findIndex(Boolean);
    const again = markers.findIndex((marker, at) => at > first && marker?.label === markers[first]?.label);
    return first < 0 || again < 0
      ? []
      : between
          .slice(again)
          .flatMap(passagesOf)
          .map(({ id }) => id);
  });
}
