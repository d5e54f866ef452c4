import { load } from "cheerio/slim";
import { type AnyNode, type Element, isTag, isText } from "domhandler";
import { type Block, type Cell, type Document, indexAt, type Paragraph, type Text } from "../../base/document.ts";
import { join, textAt } from "../../base/text-edit.ts";
import { cell, paragraph, table } from "./blocks.ts";
import { checkLimit } from "./limits.ts";
import { counterOf } from "./numbering.ts";
import { readText } from "./text.ts";

const UNSEEN =
  /^(?:head|title|script|style|template|noscript|nav|aside|select|button|svg|iframe|object|del|s|strike|dialog)$/;
const BLOCK =
  /^(?:p|div|h[1-6]|li|ul|ol|dl|dt|dd|section|article|main|header|footer|blockquote|address|figure|figcaption|caption|tr|td|th|hr|br|center|form|details|summary)$/;
const FURNITURE = /(?:^|[\s_-])(?:menu|navbar|nav|navigation|breadcrumbs?|sidebar|cookies?)(?:$|[\s_-])/i;
const LIST_STYLES: Record<string, string> = {
  a: "lowerLetter",
  A: "upperLetter",
  i: "lowerRoman",
  I: "upperRoman",
  "lower-alpha": "lowerLetter",
  "lower-latin": "lowerLetter",
  "upper-alpha": "upperLetter",
  "upper-latin": "upperLetter",
  "lower-roman": "lowerRoman",
  "upper-roman": "upperRoman",
};

function isUnseen({ name, attribs }: Element): boolean {
  const isHidden = "hidden" in attribs || /display ?: ?none|visibility ?: ?hidden/.test(attribs.style ?? "");
  return UNSEEN.test(name) || isHidden || attribs.role === "navigation";
}

/** Counts the text under each element, and how much of it is in links. */
function measure(node: AnyNode, sizes: Map<AnyNode, [all: number, linked: number]>, depth = 0): [number, number] {
  checkLimit("nesting", depth);
  if (isText(node)) return [node.data.trim().length, 0];
  if (!("children" in node) || (isTag(node) && isUnseen(node))) return [0, 0];
  const size: [number, number] = [0, 0];
  for (const child of node.children) {
    const [all, linked] = measure(child, sizes, depth + 1);
    size[0] += all;
    size[1] += isTag(node) && node.name === "a" && node.attribs.href ? all : linked;
  }
  sizes.set(node, size);
  return size;
}

const childrenOf = (element: Element, names: RegExp): Element[] =>
  element.children.filter((child): child is Element => isTag(child) && names.test(child.name) && !isUnseen(child));
const holds = (node: AnyNode, name: string): boolean =>
  "children" in node && node.children.some((child) => isTag(child) && (child.name === name || holds(child, name)));

function rowsOf(element: Element): Element[] {
  return childrenOf(element, /^(?:tr|thead|tbody|tfoot)$/)
    .sort((a, b) => Number(a.name === "tfoot") - Number(b.name === "tfoot"))
    .flatMap((child) => (child.name === "tr" ? child : childrenOf(child, /^tr$/)));
}

class HtmlReader {
  readonly blocks: Block[] = [];
  private parts: Text[] = [];
  private role: Paragraph["role"] = "body";
  /** A list item's number waits for its first words, which may stand in a paragraph of their own. */
  private marker = "";
  private readonly lineAt: (node: AnyNode) => number | undefined;
  private readonly isFurniture: (element: Element) => boolean;

  constructor(lineAt: HtmlReader["lineAt"], isFurniture: HtmlReader["isFurniture"]) {
    this.lineAt = lineAt;
    this.isFurniture = isFurniture;
  }

  flush(): void {
    const text = join(this.parts, "");
    this.parts = [];
    if (text.text.trim() === "") return;
    this.blocks.push(
      paragraph(this.marker ? join([{ text: this.marker, anchors: text.anchors.slice(0, 1) }, text]) : text, this.role),
    );
    [this.marker, this.role] = ["", "body"];
  }

  visit(node: AnyNode): void {
    if (isText(node)) {
      const first = this.lineAt(node);
      for (const [index, line] of node.data.split("\n").entries())
        this.parts.push(textAt(index > 0 ? ` ${line}` : line, first ? { line: first + index } : {}));
    } else if (isTag(node)) this.visitElement(node);
    else if ("children" in node) for (const child of node.children) this.visit(child);
  }

  private visitElement(element: Element): void {
    const { name, children } = element;
    if (isUnseen(element) || this.isFurniture(element)) return;
    const isBlock = BLOCK.test(name) || name === "table" || name === "pre";
    if (isBlock) this.flush();
    if (/^h\d$/.test(name)) this.role = "heading";
    // The space keeps a footnote mark from joining the figure before it.
    if (name === "sup") this.parts.push({ text: " ^", anchors: [] });
    if (name === "pre")
      this.blocks.push(...readText("\n".repeat((this.lineAt(element) ?? 1) - 1) + load(element).text()));
    else if (name === "ol" || name === "ul") this.visitList(element);
    else if (name !== "table" || !this.visitTable(element)) for (const child of children) this.visit(child);
    if (isBlock) this.flush();
  }

  private visitList(list: Element): void {
    const style = /list-style(?:-type)? ?: ?([a-z-]+)/.exec(list.attribs.style ?? "")?.[1] ?? list.attribs.type ?? "";
    let count = Number(list.attribs.start ?? 1) - 1;
    for (const child of list.children) {
      if (isTag(child) && child.name === "li") {
        this.flush();
        count = Number(child.attribs.value ?? count + 1);
        const counter = counterOf(count, LIST_STYLES[style] ?? "decimal");
        if (list.name === "ol" && style !== "none") this.marker = `${counter}${/^[a-z]/.test(counter) ? ")" : "."}`;
        else this.role = "item";
      }
      this.visit(child);
    }
  }

  private textOf(element: Element): Text {
    const inner = new HtmlReader(this.lineAt, () => false);
    inner.visit(element);
    inner.flush();
    return join(inner.blocks.filter((block) => block.kind === "paragraph"));
  }

  /** False for a table that only lays out the page. */
  private visitTable(element: Element): boolean {
    const rows = rowsOf(element).map((row) => childrenOf(row, /^t[dh]$/));
    const laysOut = (each: Element): boolean =>
      childrenOf(each, /^(?:p|div|h\d|ol)$/).length > 8 || holds(each, "table");
    if (rows.every(({ length }) => length < 2) || rows.some((cells) => cells.some(laysOut))) return false;
    for (const caption of childrenOf(element, /^caption$/))
      this.blocks.push(paragraph(this.textOf(caption), "heading"));
    const takenUntil: number[] = [];
    const grid = rows.map((cells, row) => {
      let column = 0;
      return cells.map((each): Cell => {
        const [down = 1, columnSpan = 1] = [each.attribs.rowspan, each.attribs.colspan].map((span) =>
          Math.max(1, Number.parseInt(span ?? "", 10) || 1),
        );
        checkLimit("span", Math.max(down, columnSpan));
        while ((takenUntil[column] ?? 0) > row) column += 1;
        checkLimit("tableColumns", column + columnSpan);
        const rowSpan = each.attribs.rowspan === "0" ? rows.length - row : Math.min(down, rows.length - row);
        const placed = cell(this.textOf(each), column, rowSpan, columnSpan);
        for (; column < placed.column + columnSpan; column += 1) takenUntil[column] = row + rowSpan;
        return placed;
      });
    });
    this.blocks.push(table(grid));
    return true;
  }
}

/** Reads a page without the site's menus around it. */
export function readHtml(html: string, { hasLines = true } = {}): Document {
  const $ = load(html, { xml: { xmlMode: false, decodeEntities: true, withStartIndices: true } });
  const [root] = $.root();
  const sizes = new Map<AnyNode, [number, number]>();
  const [total] = root ? measure(root, sizes) : [0];
  const sizeOf = (node: AnyNode): number => sizes.get(node)?.[0] ?? 0;
  const content =
    $("main, article, [role=main]")
      .toArray()
      .find((element) => sizeOf(element) * 2 > total) ?? root;
  const isFurniture = (element: Element): boolean => {
    const [all = 0, linked = 0] = sizes.get(element) ?? [];
    const isNamedSo =
      FURNITURE.test(`${element.attribs.class ?? ""} ${element.attribs.id ?? ""}`) && !holds(element, "table");
    return all * 4 < total && (isNamedSo || (/^(?:ul|header|footer)$/.test(element.name) && linked * 2 > all));
  };
  const lines = [{ at: 0 }, ...[...html.matchAll(/\n/g)].map(({ index }) => ({ at: index + 1 }))];
  const reader = new HtmlReader(
    ({ startIndex }) => (hasLines && startIndex !== null ? indexAt(lines, startIndex) + 1 : undefined),
    isFurniture,
  );
  if (content) reader.visit(content);
  reader.flush();
  return { format: "html", blocks: reader.blocks, notices: [] };
}
