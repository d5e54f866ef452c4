import { compile, selectAll } from "css-select";
import { parse as parseSelector, type Selector, stringify } from "css-what";
import { type AnyNode, type Document, type Element, isText } from "domhandler";
import type { ChildNode } from "postcss";
import parseCss from "postcss-safe-parser";
import { checkLimit } from "../limits.ts";

// The cascade of a page's own style sheets, as a desktop browser shows it. Linked sheets are not fetched.

export type Style = Record<string, string | undefined>;

interface Declaration {
  property: string;
  value: string;
  /** Importance, then specificity. Of two equal ones the later wins. */
  weight: number;
}

const [SCREEN_PIXELS, PIXELS_AN_EM] = [1280, 16];
const [INLINE, IMPORTANT] = [1e7, 1e8];
/** Those that can hide, strike or raise text, or number it. */
const TELLING =
  /^(?:display|visibility|opacity|color|background|text-decoration|text-indent|vertical-align|font-size|position|top|bottom|left|clip|overflow|(?:max-)?(?:height|width)|list-style)/;
const SHORTHANDS: Record<string, string> = {
  "text-decoration-line": "text-decoration",
  "list-style-type": "list-style",
  "background-color": "background",
};

/** With a source map, the parser would open a file that the page names. */
const nodesOf = (css: string): ChildNode[] => parseCss(css, { map: false }).nodes as ChildNode[];

function holdsOnScreen(queries: string): boolean {
  return queries
    .toLowerCase()
    .split(",")
    .some((query) => {
      const fits = query
        .replace(/^\s*(?:only|not)\b/, "")
        .split(" and ")
        .every((part) => {
          const [, bound, size, unit] = /\(\s*(min|max)-width\s*:\s*([\d.]+)(px|r?em)/.exec(part) ?? [];
          const pixels = Number(size) * (unit === "px" ? 1 : PIXELS_AN_EM);
          if (bound) return bound === "min" ? pixels <= SCREEN_PIXELS : pixels >= SCREEN_PIXELS;
          return /^(?:screen|all|)$/.test(part.trim());
        });
      return fits !== /^\s*not\b/.test(query);
    });
}

function specificityOf(selector: Selector[]): number {
  return selector.reduce((total, part) => {
    if (part.type === "tag") return total + 1;
    if (part.type === "attribute") return total + (part.name === "id" && part.ignoreCase === "quirks" ? 1e4 : 100);
    if (part.type !== "pseudo" || part.name === "where") return total;
    return total + (Array.isArray(part.data) ? Math.max(0, ...part.data.map(specificityOf)) : 100);
  }, 0);
}

const declarationsOf = (nodes: ChildNode[], weight: number): Declaration[] =>
  nodes.flatMap((node) => {
    const name = node.type === "decl" ? node.prop.toLowerCase() : "";
    if (node.type !== "decl" || !TELLING.test(name)) return [];
    const value = node.value.trim().toLowerCase();
    return { property: SHORTHANDS[name] ?? name, value, weight: weight + (node.important ? IMPORTANT : 0) };
  });

/** A browser passes over a selector that it does not know, and so does this. */
function orNone<Item>(find: () => Item[]): Item[] {
  try {
    return find();
  } catch {
    return [];
  }
}

export class StyleSheets {
  private readonly declared = new Map<AnyNode, Declaration[]>();
  private readonly root: Document;
  private ruleCount = 0;

  constructor(root: Document) {
    this.root = root;
    for (const sheet of selectAll<AnyNode, Element>("style", root)) {
      const css = sheet.children.map((child) => (isText(child) ? child.data : "")).join("");
      if (holdsOnScreen(sheet.attribs.media ?? "")) this.add(nodesOf(css.replace(/<!--|-->/g, "")));
    }
  }

  private add(nodes: ChildNode[], depth = 0): void {
    checkLimit("nesting", depth);
    for (const node of nodes) {
      if (node.type === "atrule" && (node.name === "layer" || (node.name === "media" && holdsOnScreen(node.params))))
        this.add(node.nodes ?? [], depth + 1);
      if (node.type !== "rule" || declarationsOf(node.nodes, 0).length === 0) continue;
      checkLimit("styleRules", ++this.ruleCount);
      for (const selector of orNone(() => parseSelector(node.selector))) {
        const declarations = declarationsOf(node.nodes, specificityOf(selector));
        for (const element of orNone(() => selectAll<AnyNode, Element>(compile(stringify([selector])), this.root)))
          this.declared.set(element, [...(this.declared.get(element) ?? []), ...declarations]);
      }
    }
  }

  styleOf(element: Element): Style {
    const { style } = element.attribs;
    const own = style ? declarationsOf(nodesOf(style), INLINE) : [];
    const all = [...(this.declared.get(element) ?? []), ...own].sort((a, b) => a.weight - b.weight);
    return Object.fromEntries(all.map(({ property, value }) => [property, value]));
  }
}
