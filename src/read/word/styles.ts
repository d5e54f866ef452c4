import { type Colour, colourOfHex, looksAlike } from "../colours.ts";
import type { Look } from "../markup/flow.ts";
import { childOf, childrenOf, isTrue, type Node, switchOf, valueAt } from "../markup/office.ts";

// What a run of Word's text looks like, once its styles and theirs are applied (ECMA-376, part 1, 17.7).

const LONGEST_CHAIN = 20;
/** In half-points. */
const [LEAST_SIZE, LEAST_RISE] = [4, 4];

/** The colour of a shading, or that behind it where there is none. */
export function shadeOf(properties: Node | undefined, behind: Colour | null): Colour | null {
  const { val = "clear", fill, color } = childOf(properties, "shd")?.attributes ?? {};
  if (val === "solid") return colourOfHex(color);
  return val === "clear" ? (colourOfHex(fill) ?? behind) : val === "nil" ? behind : null;
}

export class Styles {
  private readonly byId: Map<string | undefined, Node>;
  private readonly defaults: Node | undefined;
  private readonly normal: string | undefined;

  constructor(styles: Node | undefined) {
    const all = childrenOf(styles, "style");
    this.byId = new Map(all.map((style) => [style.attributes.styleId, style]));
    this.defaults = childOf(styles, "docDefaults", "rPrDefault", "rPr");
    const normal = all.find(({ attributes }) => attributes.type === "paragraph" && isTrue(attributes.default));
    this.normal = normal?.attributes.styleId;
  }

  /** A style and those that it is based on, the nearest first. */
  chainOf(id: string | undefined): Node[] {
    const chain: Node[] = [];
    let style = id === undefined ? undefined : this.byId.get(id);
    while (style && chain.push(style) < LONGEST_CHAIN) style = this.byId.get(valueAt(style, "basedOn") ?? "");
    return chain;
  }

  ofParagraph(properties: Node | undefined): Node[] {
    return this.chainOf(valueAt(properties, "pStyle") ?? this.normal);
  }

  lookOf(own: Node | undefined, paragraphStyles: Node[], behind: Colour | null): Look {
    const levels = [this.chainOf(valueAt(own, "rStyle")), paragraphStyles];
    const inStyles = (name: string): (Node | undefined)[] =>
      levels.map((chain) => chain.map((style) => childOf(style, "rPr", name)).find(Boolean));
    const nearest = (name: string): Node | undefined =>
      childOf(own, name) ?? inStyles(name).find(Boolean) ?? childOf(this.defaults, name);
    // Set in both a paragraph's style and a character's, a toggle is off again.
    const toggled = (name: string): boolean =>
      switchOf(childOf(own, name)) ??
      (switchOf(childOf(this.defaults, name)) || inStyles(name).filter(switchOf).length === 1);
    const [size, colour, highlight, align, rise] = ["sz", "color", "highlight", "vertAlign", "position"].map(
      (name) => nearest(name)?.attributes.val,
    );
    const shading = nearest("shd");
    const ground =
      (highlight ?? "none") === "none" ? shadeOf(shading && { ...shading, children: [shading] }, behind) : null;
    const isBlank = Number(size) < LEAST_SIZE || looksAlike(colourOfHex(colour), ground);
    const isStruck = toggled("strike") || switchOf(nearest("dstrike"));
    return {
      unseen: toggled("vanish") ? "hidden" : isStruck ? "struck" : isBlank ? "blank" : null,
      isRaised: align === "superscript" || Number(rise) >= LEAST_RISE,
    };
  }
}
