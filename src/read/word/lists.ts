import { childOf, childrenOf, type Node, switchOf, valueAt } from "../markup/office.ts";
import { counterOf } from "../numbering.ts";
import type { Styles } from "./styles.ts";

// Word's automatic clause numbers (ECMA-376, part 1, 17.9).

interface Level {
  format: string;
  /** Such as `%1.%2.` */
  pattern: string;
  start: number;
  /** The paragraph style that stands for this level. */
  style: string | undefined;
  /** Whether it shows every counter in digits. */
  isLegal: boolean;
  goesOn: boolean;
}

interface List {
  levels: (Level | undefined)[];
  /** Lists of one definition go on counting from each other, unless they restart. */
  counts: (number | undefined)[];
  restarts: Map<number, number>;
}

const LEVELS = 9;

function withLevels(levels: List["levels"], nodes: Node[]): List["levels"] {
  const result = [...levels];
  for (const node of nodes)
    result[Number(node.attributes.ilvl) % LEVELS] = {
      format: valueAt(node, "numFmt") ?? "decimal",
      pattern: valueAt(node, "lvlText") ?? "",
      start: Number(valueAt(node, "start") ?? 1),
      style: valueAt(node, "pStyle"),
      isLegal: switchOf(childOf(node, "isLgl")) ?? false,
      goesOn: valueAt(node, "lvlRestart") === "0",
    };
  return result;
}

export class Lists {
  private readonly byId = new Map<string | undefined, List>();
  private readonly styles: Styles;

  constructor(numbering: Node | undefined, styles: Styles) {
    this.styles = styles;
    const definitions = childrenOf(numbering, "abstractNum").map((node) => ({
      node,
      levels: withLevels([], childrenOf(node, "lvl")),
      counts: [],
    }));
    for (const node of childrenOf(numbering, "num")) {
      const own = definitions.find((each) => each.node.attributes.abstractNumId === valueAt(node, "abstractNumId"));
      const link = valueAt(own?.node, "numStyleLink");
      const { levels = [], counts = [] } =
        (link ? definitions.find((each) => valueAt(each.node, "styleLink") === link) : own) ?? {};
      const overrides = childrenOf(node, "lvlOverride");
      const restarts = overrides
        .filter((each) => childOf(each, "startOverride"))
        .map((each): [number, number] => [Number(each.attributes.ilvl), Number(valueAt(each, "startOverride"))]);
      const overridden = overrides.flatMap((each) => childrenOf(each, "lvl"));
      this.byId.set(node.attributes.numId, {
        levels: withLevels(levels, overridden),
        counts,
        restarts: new Map(restarts),
      });
    }
  }

  /** Counts a paragraph, and gives its number: a dash for a bullet, nothing where it is in no list. */
  next(properties: Node | undefined): string {
    const chain = this.styles.ofParagraph(properties);
    const sources = [properties, ...chain.map((style) => childOf(style, "pPr"))];
    const [id, given] = ["numId", "ilvl"].map((name) =>
      sources.map((each) => valueAt(each, "numPr", name)).find(Boolean),
    );
    const list = id === undefined ? undefined : this.byId.get(id);
    if (!list) return "";
    const { levels, counts, restarts } = list;
    const ofStyle = levels.findIndex((level) => level?.style && level.style === chain[0]?.attributes.styleId);
    const depth = Number(valueAt(properties, "numPr", "ilvl") ?? (ofStyle < 0 ? (given ?? 0) : ofStyle)) % LEVELS;
    const level = levels[depth];
    if (!level || level.format === "bullet") return "-";
    counts[depth] = restarts.get(depth) ?? (counts[depth] ?? level.start - 1) + 1;
    for (let deeper = depth + 1; deeper < LEVELS; deeper += 1) if (!levels[deeper]?.goesOn) counts[deeper] = undefined;
    restarts.delete(depth);
    return level.pattern.replace(/%(\d)/g, (_, digit: string) => {
      const each = levels[Number(digit) - 1];
      if (!each || each.format === "none") return "";
      return counterOf(counts[Number(digit) - 1] ?? each.start, level.isLegal ? "decimal" : each.format);
    });
  }
}
