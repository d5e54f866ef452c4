import { type AnyNode, type Element, isTag, isText } from "domhandler";
import type { Block, Document } from "../../../base/document.ts";
import { distinct, type Message, message } from "../../../base/message.ts";
import { checkLimit } from "../limits.ts";
import { Flow, type FlowCell } from "../markup/flow.ts";
import { counterOf } from "../numbering.ts";
import { readText } from "../text.ts";
import { UnseenText } from "../unseen.ts";
import { type Appearance, appearanceOf, PAGE } from "./appearance.ts";
import { type Content, contentOf } from "./content.ts";
import { parseHtml } from "./parse-html.ts";
import { StyleSheets } from "./style-sheets.ts";

const LIST_STYLES = new Map([
  ...["a", "lower-alpha", "lower-latin"].map((name) => [name, "lowerLetter"] as const),
  ...["A", "upper-alpha", "upper-latin"].map((name) => [name, "upperLetter"] as const),
  ...["i", "lower-roman"].map((name) => [name, "lowerRoman"] as const),
  ...["I", "upper-roman"].map((name) => [name, "upperRoman"] as const),
]);
const GROUP_ORDER = ["table-header-group", "table-row-group", "table-footer-group"];
/** In square pixels. A logo is smaller. */
const LARGE_PICTURE = 200_000;

const lineOf = (node: AnyNode): number => node.sourceCodeLocation?.startLine ?? 1;
const spanOf = (span: string | undefined): number => Math.max(1, Number.parseInt(span ?? "", 10) || 1);

class HtmlReader {
  readonly unseen = new UnseenText();
  readonly notices: Message[] = [];
  private readonly appearances = new Map<AnyNode, Appearance>();
  private readonly sheets: StyleSheets;
  private readonly content: Content;

  constructor(sheets: StyleSheets, content: Content) {
    this.sheets = sheets;
    this.content = content;
  }

  private appearance(node: AnyNode | null): Appearance {
    if (!node || !isTag(node)) return PAGE;
    const found =
      this.appearances.get(node) ?? appearanceOf(node, this.sheets.styleOf(node), this.appearance(node.parent));
    this.appearances.set(node, found);
    return found;
  }

  blocksOf(node: AnyNode): Block[] {
    const flow = new Flow(this.unseen);
    for (const child of "children" in node ? node.children : []) this.visit(child, flow);
    return flow.finish();
  }

  private visit(node: AnyNode, flow: Flow): void {
    if (isTag(node)) this.element(node, flow);
    else if (isText(node))
      for (const [index, line] of node.data.split("\n").entries())
        flow.write(index > 0 ? ` ${line}` : line, this.appearance(node.parent), { line: lineOf(node) + index });
  }

  private element(element: Element, flow: Flow): void {
    const { name, children, attribs } = element;
    if (this.content.isFurniture(element)) return;
    const own = this.appearance(element);
    if (own.isGone) {
      for (const child of children) this.visit(child, flow);
      flow.write(" ", own);
      return;
    }
    const isBlock = !/^(?:inline(?!-table)|contents)/.test(own.display);
    if (isBlock) flow.endParagraph();
    if (/^h\d$/.test(name)) flow.role = "heading";
    if (name === "img" && Number(attribs.width) * Number(attribs.height) > LARGE_PICTURE)
      this.notices.push(message("large-picture"));
    if (name === "input" && /^(?:text|number)$/.test(attribs.type ?? "text"))
      flow.write(attribs.value ?? "", own, { line: lineOf(element) });
    if (name === "pre") flow.add(readText("\n".repeat(lineOf(children[0] ?? element) - 1) + this.asTyped(element)));
    else if (name === "ol" || name === "ul") this.list(element, flow);
    else if (!/table$/.test(own.display) || !this.table(element, flow))
      for (const child of children) this.visit(child, flow);
    if (isBlock) flow.endParagraph();
  }

  /** Preformatted text, with blanks in place of what is not seen, so that its columns stay. */
  private asTyped(node: AnyNode): string {
    if (isTag(node)) return node.name === "br" ? "\n" : node.children.map((child) => this.asTyped(child)).join("");
    if (!isText(node)) return "";
    const { unseen, isRaised, isGone } = this.appearance(node.parent);
    if (!unseen) return isRaised ? ` ^${node.data}` : node.data;
    this.unseen.add(unseen, { text: node.data, anchors: [{ at: 0, line: lineOf(node) }] });
    this.unseen.close();
    return node.data.replace(/[^\n]/g, isGone ? "" : " ");
  }

  private list(list: Element, flow: Flow): void {
    const items = list.children.filter(
      (child) => isTag(child) && child.name === "li" && !this.appearance(child).isGone,
    );
    const step = "reversed" in list.attribs ? -1 : 1;
    let count = Number(list.attribs.start ?? (step > 0 ? 1 : items.length)) - step;
    for (const child of list.children) {
      if (isTag(child) && child.name === "li" && !this.appearance(child).isGone) {
        const [given = ""] = [child, list].flatMap(
          (each) => this.appearance(each).style["list-style"] ?? each.attribs.type ?? [],
        );
        const format = given
          .split(" ")
          .map((word) => LIST_STYLES.get(word))
          .find(Boolean);
        flow.endParagraph();
        count = Number(child.attribs.value ?? count + step);
        const counter = counterOf(count, format ?? "decimal");
        const isCounted =
          format !== undefined || given.includes("decimal") || (list.name === "ol" && !/none|disc/.test(given));
        if (isCounted) flow.marker = `${counter}${/^[a-z]/.test(counter) ? ")" : "."}`;
        else flow.role = "item";
      }
      this.visit(child, flow);
      // An item that is all struck out leaves its number unused.
      flow.marker = "";
    }
  }

  /** The children that show as one of some displays. */
  private partsOf(parent: Element, ...displays: string[]): Element[] {
    return parent.children.filter(
      (child): child is Element => isTag(child) && displays.includes(this.appearance(child).display),
    );
  }

  private noteGone(parent: Element): void {
    for (const child of parent.children) if (this.appearance(child).isGone) this.blocksOf(child);
  }

  /** False where it has no rows. A merged cell ends with its group of rows. */
  private table(element: Element, flow: Flow): boolean {
    const groups = [element, ...GROUP_ORDER.flatMap((display) => this.partsOf(element, display))];
    const rows = groups.flatMap((group) =>
      this.partsOf(group, "table-row").map((row, at, { length }) => ({ row, left: length - at })),
    );
    if (!rows.some(({ row }) => this.partsOf(row, "table-cell").length > 0)) return false;
    for (const caption of this.partsOf(element, "table-caption"))
      flow.add(
        this.blocksOf(caption).map((block) => (block.kind === "paragraph" ? { ...block, role: "heading" } : block)),
      );
    for (const parent of [...groups, ...rows.map(({ row }) => row)]) this.noteGone(parent);
    const takenUntil: number[] = [];
    const grid = rows.map(({ row, left }, index) => {
      let column = 0;
      return this.partsOf(row, "table-cell").map((each): FlowCell => {
        const [down, columnSpan] = [spanOf(each.attribs.rowspan), spanOf(each.attribs.colspan)];
        checkLimit("span", Math.max(down, columnSpan));
        while ((takenUntil[column] ?? 0) > index) column += 1;
        checkLimit("tableColumns", column + columnSpan);
        const rowSpan = Number.parseInt(each.attribs.rowspan ?? "", 10) === 0 ? left : Math.min(down, left);
        const placed = { blocks: this.blocksOf(each), column, rowSpan, columnSpan };
        for (; column < placed.column + columnSpan; column += 1) takenUntil[column] = index + rowSpan;
        return placed;
      });
    });
    flow.addTable(grid);
    return true;
  }
}

/** Reads a page as a browser shows it, without the site's menus around it. */
export function readHtml(html: string): Document {
  const root = parseHtml(html);
  const content = contentOf(root);
  const reader = new HtmlReader(new StyleSheets(root), content);
  const blocks = reader.blocksOf(content.article);
  return { format: "html", blocks, notices: distinct(reader.notices), remarks: reader.unseen.remarks() };
}
