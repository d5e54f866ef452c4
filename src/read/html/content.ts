import { selectAll, selectOne } from "css-select";
import { type AnyNode, type Document, type Element, isTag, isText } from "domhandler";
import { pattern } from "../../../base/pattern.ts";
import { checkLimit } from "../limits.ts";

// Which part of a page is the document, and which the site around it.

const NO_TEXT = /^(?:head|title|script|style|template|noscript|nav|select|button|svg|iframe|object)$/;
const FURNITURE = pattern(/(?:^|[\s_-])(?:menu|navbar|nav|navigation|breadcrumbs?|sidebar|cookies?)(?:$|[\s_-])/i, {
  finds: ["main-menu"],
  skips: ["navyse"],
});

type Size = [all: number, linked: number];

const holdsNoText = ({ name, attribs }: Element): boolean => NO_TEXT.test(name) || attribs.role === "navigation";

/** Counts the text under each element, and how much of it is in links. */
function measure(node: AnyNode, sizes: Map<AnyNode, Size>, depth = 0): Size {
  checkLimit("nesting", depth);
  if (isText(node)) return [node.data.trim().length, 0];
  if (!("children" in node) || (isTag(node) && holdsNoText(node))) return [0, 0];
  const size: Size = [0, 0];
  for (const child of node.children) {
    const [all, linked] = measure(child, sizes, depth + 1);
    size[0] += all;
    size[1] += isTag(node) && node.name === "a" && node.attribs.href ? all : linked;
  }
  sizes.set(node, size);
  return size;
}

export interface Content {
  /** The article, or the whole page where none holds most of its text. */
  article: AnyNode;
  isFurniture(element: Element): boolean;
}

export function contentOf(root: Document): Content {
  const sizes = new Map<AnyNode, Size>();
  const [total] = measure(root, sizes);
  const article = selectAll<AnyNode, Element>("main, article, [role=main]", root).find(
    (element) => (sizes.get(element)?.[0] ?? 0) * 2 > total,
  );
  const isFurniture = (element: Element): boolean => {
    const [all = 0, linked = 0] = sizes.get(element) ?? [];
    const isNamedSo = FURNITURE.test(`${element.attribs.class ?? ""} ${element.attribs.id ?? ""}`);
    // An aside within the article is a part of it.
    const isBeside = element.name === "aside" ? !article && linked > 0 : isNamedSo && !selectOne("table", element);
    const isLinks = /^(?:ul|header|footer|aside)$/.test(element.name) && linked * 2 > all;
    return holdsNoText(element) || (all * 4 < total && (isBeside || isLinks));
  };
  return { article: article ?? root, isFurniture };
}
