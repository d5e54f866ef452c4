import type { Block, Paragraph } from "../../base/document.ts";
import { markerOf } from "../../base/marker.ts";
import { pattern } from "../../base/pattern.ts";
import type { StatuteMarker } from "../../base/statute.ts";
import { isStatute, STATUTE_STYLES, statuteMarkerOf } from "../../base/statute.ts";
import { foldedOf } from "../../extractors/figures.ts";
import type { Heading } from "../../extractors/outline.ts";
import { DECIDES, headingsOf, opensWithTariff, outlineOf } from "../../extractors/outline.ts";
import { codesIn } from "../../extractors/slovak/tariff-codes.ts";

// A wording as a tree of units, each a run of blocks. Tables, rows and sentences are found within them on request.

export interface Unit {
  /** `title` is a tariff's heading with no number. */
  style: StatuteMarker["style"] | "whole" | "roman" | "capital" | "indent" | "title";
  label: string;
  /** Where its first paragraph's own words start. */
  wordsAt: number;
  /** The tariff that its heading names. */
  tariff?: string;
  start: number;
  end: number;
  children: Unit[];
  parent: Unit | null;
}

export interface Tree {
  blocks: Block[];
  isStatute: boolean;
  /** The numbered body. */
  root: Unit;
  /** What "the whole text" is: the body with the words that enact it. */
  whole: { start: number; end: number };
}

function addUnit(parent: Unit, start: number, fields: Pick<Unit, "style" | "label" | "wordsAt" | "tariff">): Unit {
  const unit = { ...fields, start, end: start + 1, children: [], parent };
  parent.children.push(unit);
  return unit;
}

function extend(unit: Unit, index: number): void {
  for (let each: Unit | null = unit; each?.parent; each = each.parent) each.end = index + 1;
}

const rootOf = (start: number, end: number): Unit => ({
  style: "whole",
  label: "",
  wordsAt: 0,
  start,
  end,
  children: [],
  parent: null,
});

export const ancestorsOf = (unit: Unit): Unit[] => [unit, ...(unit.parent ? ancestorsOf(unit.parent) : [])];

const markers = new WeakMap<Block, StatuteMarker | null>();

function markerIn(block: Block): StatuteMarker | null {
  if (!markers.has(block)) markers.set(block, block.kind === "paragraph" ? statuteMarkerOf(block.text) : null);
  return markers.get(block) ?? null;
}

function statuteTree(blocks: Block[]): Tree {
  const root = rootOf(0, blocks.length);
  const depthOf = ({ style }: Pick<Unit, "style">): number => STATUTE_STYLES.indexOf(style as StatuteMarker["style"]);
  let open = root;
  blocks.forEach((block, index) => {
    const marker = markerIn(block);
    if (marker) {
      // A list that starts anew under a numbered item stands within it.
      const startsWithin = marker.label === "a" && depthOf(open) > depthOf(marker);
      const siblings = ancestorsOf(open).filter(({ style }) => style === marker.style);
      const sibling =
        siblings.find(
          ({ label }) =>
            siblings.length === 1 ||
            (label < marker.label &&
              label.length === marker.label.length &&
              label.charCodeAt(label.length - 1) + 1 === marker.label.charCodeAt(label.length - 1)),
        ) ?? siblings.at(-1);
      const parent = startsWithin
        ? open
        : (sibling?.parent ?? ancestorsOf(open).find((unit) => depthOf(unit) < depthOf(marker)) ?? root);
      open = addUnit(parent, index, { ...marker, wordsAt: marker.end });
    } else if (
      block.kind === "paragraph" &&
      block.role === "heading" &&
      !(open.start === index - 1 && depthOf(open) < 2)
    ) {
      // The title of a group of sections belongs to none of them.
      open = ancestorsOf(open).find(({ style }) => style === "annex") ?? root;
    }
    extend(open, index);
  });
  return { blocks, isStatute: true, root, whole: root };
}

/** What closes an operative part belongs to no clause, though it follows the last. */
const CLOSING_WORDS = pattern(
  /^(?:zaroven|ostatne casti|toto rozhodnutie tvori|pre prepocet cien|(?:vsetky uvedene |uvedene )?(?:tarify|ceny)[a-z ]* su bez)/,
  { finds: ["tarify uvedene v tomto rozhodnuti su bez dane"], skips: ["tarify sa platia mesacne"] },
);

function decisionTree(blocks: Block[]): Tree {
  const places = outlineOf(blocks);
  const textOf = (index: number): string =>
    blocks[index]?.kind === "paragraph" ? foldedOf(blocks[index] as Paragraph) : "";
  const start = Math.max(
    0,
    places.findIndex(({ part }) => part === "operative"),
  );
  const whole = { start, end: places.findLastIndex(({ part }) => part === "operative") + 1 };
  const root = rootOf(whole.start, whole.end);
  const enacts = (index: number): boolean =>
    DECIDES.test(textOf(index)) || /regulovan[a-z]+ subjekt/.test(textOf(index));
  while (root.start < root.end && enacts(root.start) && !places[root.start]?.clause) root.start += 1;
  while (root.end > root.start && CLOSING_WORDS.test(textOf(root.end - 1))) root.end -= 1;
  const units = new Map<Heading, Unit>();
  for (let index = root.start; index < root.end; index += 1) {
    const [block, heading] = [blocks[index] as Block, places[index]?.heading ?? null];
    const above = [...headingsOf(heading)].flatMap((each) => units.get(each) ?? [])[0] ?? root;
    const own = heading?.paragraph === block ? heading : null;
    const tariff = own && opensWithTariff(own.label) ? codesIn(own.label)[0] : undefined;
    const marker = own?.marker ?? null;
    if (own && (marker || tariff)) {
      const style = marker
        ? marker.style === "number" && (block as Paragraph).text.startsWith("(")
          ? "paragraph"
          : marker.style
        : "title";
      units.set(own, addUnit(above, index, { style, label: marker?.label ?? "", wordsAt: marker?.end ?? 0, tariff }));
    } else if (block.kind === "paragraph" && block.role === "item")
      addUnit(above, index, { style: "indent", label: "", wordsAt: 0 });
    extend((own && units.get(own)) ?? above, index);
  }
  return { blocks, isStatute: false, root, whole };
}

export const treeOf = (blocks: Block[]): Tree => (isStatute(blocks) ? statuteTree(blocks) : decisionTree(blocks));

/** Where a paragraph's own words start, after its number. */
export const wordsStartIn = ({ isStatute }: Pick<Tree, "isStatute">, { text }: Paragraph): number =>
  (isStatute ? statuteMarkerOf(text) : markerOf(text))?.end ?? 0;
