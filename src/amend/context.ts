import type { Anchor, Block } from "../../base/document.ts";
import type { Activity } from "../../base/kinds.ts";
import type { Address, Path } from "../../schemas/instruction.ts";
import { Locator } from "./locate.ts";
import type { Place, Span } from "./places.ts";
import { placeOfUnit, spansOf } from "./places.ts";
import type { Tree } from "./units.ts";
import { treeOf } from "./units.ts";

/** The point that is being applied. */
export interface Author {
  document: string;
  point: string;
}

/** A wording as one operation meets it. */
export class Context {
  readonly tree: Tree;
  readonly activity: Activity;
  readonly locator: Locator;
  private readonly author: Author;
  private readonly excepted: Span[];

  constructor(blocks: Block[], activity: Activity, author: Author, { except }: Pick<Address, "except">) {
    this.tree = treeOf(blocks);
    this.activity = activity;
    this.author = author;
    this.locator = new Locator(this.tree, activity);
    this.excepted = except.flatMap((path) => this.locator.places(path)).flatMap((place) => spansOf(this.tree, place));
  }

  /** Whether this point put a stretch of text there. */
  isOwn = (anchor: Anchor | undefined): boolean =>
    anchor?.by?.document === this.author.document && anchor.by.point === this.author.point;

  /** The places of a path. For words, the whole text includes the sentence that enacts it. */
  placesOf(path: Path): Place[] {
    const { root, whole } = this.tree;
    if (path.length === 0) return [{ ...placeOfUnit(root), start: whole.start, end: whole.end } as Place];
    return this.locator.places(path).filter((place) => this.excepted.length === 0 || this.spansOf(place).length > 0);
  }

  /** A place's text, less what the instruction excepts. */
  spansOf(place: Place): Span[] {
    return this.excepted.reduce(
      (spans, cut) =>
        spans.flatMap((span) =>
          span.passage === cut.passage
            ? [
                { ...span, end: Math.min(span.end, cut.start) },
                { ...span, start: Math.max(span.start, cut.end) },
              ].filter(({ start, end }) => start < end)
            : span,
        ),
      spansOf(this.tree, place),
    );
  }
}
