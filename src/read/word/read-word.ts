import type { Block, Document } from "../../../base/document.ts";
import { passagesOf } from "../../../base/document.ts";
import { UrsoError } from "../../../base/errors.ts";
import { distinct, type Message, message } from "../../../base/message.ts";
import { type Colour, colourOfHex, PAPER } from "../colours.ts";
import { namesIssuer } from "../layout/furniture.ts";
import { checkLimit } from "../limits.ts";
import { Flow, type FlowCell, type Look, withTabbedTables } from "../markup/flow.ts";
import { childOf, childrenOf, descendantsOf, type Node, OfficeFile, switchOf, valueAt } from "../markup/office.ts";
import { SYMBOLS } from "../symbols.ts";
import { UnseenText } from "../unseen.ts";
import { Lists } from "./lists.ts";
import { Styles, shadeOf } from "./styles.ts";

/** What the paragraphs and runs around a node pass on to it. */
interface Setting {
  flow: Flow;
  styles: Node[];
  behind: Colour | null;
  isDeleted: boolean;
  isInCell: boolean;
}

const CHARACTERS: Record<string, string> = { tab: "\t", ptab: "\t", noBreakHyphen: "-" };
/** In EMU², of which a point has 12,700. A logo or a signature is smaller. */
const LARGE_PICTURE = 40_000 * 12_700 ** 2;

/** The rows of a table or the cells of a row, which content controls may wrap. */
const partsOf = (node: Node, name: string): Node[] =>
  node.children.flatMap((child) =>
    child.name === name ? child : child.name.endsWith("Pr") ? [] : partsOf(child, name),
  );

class WordReader {
  readonly unseen = new UnseenText();
  readonly notices: Message[] = [];
  private readonly styles: Styles;
  private readonly lists: Lists;
  private readonly notes = new Map<string, Node>();
  /** Notes and text boxes, which follow the paragraph or the table that refers to them. */
  private waiting: Block[] = [];
  private noteCount = 0;
  /** For each open field, whether its instruction is still going on, and not yet its result. */
  private readonly fields: boolean[] = [];

  constructor(file: OfficeFile, main: string) {
    this.styles = new Styles(file.companion(main, "styles"));
    this.lists = new Lists(file.companion(main, "numbering"), this.styles);
    for (const kind of ["footnote", "endnote"])
      for (const note of childrenOf(file.companion(main, `${kind}s`), kind))
        this.notes.set(`${kind}Reference ${note.attributes.id}`, note);
  }

  blocksOf(node: Node | undefined, behind: Colour | null = PAPER, isDeleted = false, marker = ""): Block[] {
    const setting = {
      flow: Object.assign(new Flow(this.unseen), { marker }),
      styles: [],
      behind,
      isDeleted,
      isInCell: node?.name === "tc",
    };
    for (const child of node?.children ?? []) this.visit(child, setting, !setting.isInCell);
    return setting.flow.finish();
  }

  private visit(node: Node, setting: Setting, mayAddNotes = false): void {
    if (node.name === "p") this.paragraph(node, setting);
    else if (node.name === "tbl") this.table(node, setting);
    else if (node.name === "r") this.run(node, setting);
    else if (node.name === "altChunk") this.notices.push(message("embedded-object"));
    else if (!/Pr$|^Fallback$/.test(node.name)) {
      const isDeleted = setting.isDeleted || node.name === "del" || node.name === "moveFrom";
      for (const child of node.children) this.visit(child, { ...setting, isDeleted }, mayAddNotes);
    }
    if (mayAddNotes && this.waiting.length > 0) setting.flow.add(this.waiting.splice(0));
  }

  private paragraph(node: Node, setting: Setting): void {
    const { flow } = setting;
    const properties = childOf(node, "pPr");
    const styles = this.styles.ofParagraph(properties);
    const mark = childOf(properties, "rPr");
    // A paragraph whose end is deleted or hidden runs on into the next, and has no number of its own.
    const runsOn =
      Boolean(childOf(mark, "del") ?? childOf(mark, "moveFrom")) ||
      this.styles.lookOf(mark, styles, null).unseen === "hidden";
    const label = runsOn || setting.isDeleted ? "" : this.lists.next(properties);
    const isHeading = styles.some((style) => /^heading \d/i.test(valueAt(style, "name") ?? ""));
    if (label) flow.marker = label;
    flow.role = isHeading ? "heading" : "body";
    const behind = [...styles.map((style) => childOf(style, "pPr")).reverse(), properties].reduce(
      (under, each) => shadeOf(each, under),
      setting.behind,
    );
    for (const child of node.children) this.visit(child, { ...setting, styles, behind });
    if (runsOn) return;
    flow.endParagraph();
    flow.marker = "";
  }

  private run(node: Node, { flow, styles, behind, isDeleted, isInCell }: Setting): void {
    const own = this.styles.lookOf(childOf(node, "rPr"), styles, behind);
    const look: Look = isDeleted ? { ...own, unseen: "struck" } : own;
    for (const child of node.children) {
      const { name, attributes, text } = child;
      if (name === "fldChar") {
        const list = childOf(child, "ffData", "ddList");
        // A drop-down field keeps its choice in its settings, and has no result.
        if (list)
          flow.write(
            childrenOf(list, "listEntry")[Number(valueAt(list, "result") ?? valueAt(list, "default") ?? 0)]?.attributes
              .val ?? "",
            look,
          );
        if (attributes.fldCharType !== "begin") this.fields.pop();
        if (attributes.fldCharType !== "end") this.fields.push(attributes.fldCharType === "begin");
      } else if (this.fields.includes(true)) continue;
      else if (name === "t" || name === "delText") flow.write(text, look);
      else if (name === "sym")
        flow.write(SYMBOLS[String.fromCharCode(Number(`0x${attributes.char}`))] ?? "\ufffd", look);
      else if (CHARACTERS[name]) flow.write(CHARACTERS[name], look);
      else if (look.unseen) continue;
      else if (name === "br" || name === "cr") flow.endParagraph();
      else if (this.notes.has(`${name} ${attributes.id}`)) this.note(child, flow);
      else this.drawing(childOf(child, "Choice") ?? child, isInCell ? flow : null);
    }
  }

  private note({ name, attributes }: Node, flow: Flow): void {
    const key = `${name} ${attributes.id}`;
    const note = this.notes.get(key);
    this.notes.delete(key);
    const mark = attributes.customMarkFollows ? "" : String(++this.noteCount);
    flow.write(mark, { unseen: null, isRaised: true });
    const earlier = this.waiting.splice(0);
    this.waiting = [...earlier, ...this.blocksOf(note, PAPER, false, mark && `^${mark}`)];
  }

  /** A text box that is anchored in a cell is taken to lie in it. */
  private drawing(node: Node, cell: Flow | null): void {
    const earlier = this.waiting.splice(0);
    // It lies on a fill of its own.
    const boxed = descendantsOf(node, "txbxContent").flatMap((box) => this.blocksOf(box, null));
    if (boxed.length > 0) cell?.add(boxed);
    this.waiting = cell ? earlier : [...earlier, ...boxed];
    const { cx, cy } = descendantsOf(node, "extent")[0]?.attributes ?? {};
    const isLarge = Number(cx) * Number(cy) > LARGE_PICTURE && descendantsOf(node, "blip").length > 0;
    if (isLarge) this.notices.push(message("large-picture"));
    if (descendantsOf(node, "OLEObject").some(({ attributes }) => !attributes.ProgID?.startsWith("Equation")))
      this.notices.push(message("embedded-object"));
  }

  private table(node: Node, { flow, behind, isDeleted }: Setting): void {
    const properties = childOf(node, "tblPr");
    // A table's style may shade some of its cells.
    const isStyled = this.styles
      .chainOf(valueAt(properties, "tblStyle"))
      .some((style) => descendantsOf(style, "shd")[0]);
    const ground = shadeOf(properties, isStyled ? null : behind);
    const rows: FlowCell[][] = [];
    let above: FlowCell[] = [];
    for (const row of partsOf(node, "tr")) {
      const ofRow = childOf(row, "trPr");
      const isGone = isDeleted || Boolean(childOf(ofRow, "del") ?? switchOf(childOf(ofRow, "hidden")));
      const [cells, standing]: [FlowCell[], FlowCell[]] = [[], []];
      let column = Number(valueAt(ofRow, "gridBefore")) || 0;
      for (const each of partsOf(row, "tc")) {
        const own = childOf(each, "tcPr");
        const goesOn = (name: string): boolean => Boolean(childOf(own, name)) && valueAt(own, name) !== "restart";
        const columnSpan = Math.max(1, Math.floor(Number(valueAt(own, "gridSpan"))) || 1);
        checkLimit("span", columnSpan);
        const blocks = this.blocksOf(each, shadeOf(own, ground), isGone || Boolean(childOf(own, "cellDel")));
        const upper = goesOn("vMerge") ? above.find((other) => other.column === column) : undefined;
        const left = goesOn("hMerge") ? cells.at(-1) : undefined;
        if (upper && !isGone) upper.rowSpan += 1;
        else if (left) left.columnSpan += columnSpan;
        else cells.push({ blocks, column: Math.max(0, Math.floor(column)), rowSpan: 1, columnSpan });
        standing.push(upper ?? (cells.at(-1) as FlowCell));
        column += columnSpan;
      }
      if (!isGone) [above] = [standing, rows.push(cells)];
    }
    flow.addTable(rows);
  }
}

/** A letterhead or a footer counts only where it names the issuer or holds an amount. */
const bearsFacts = (block: Block): boolean =>
  passagesOf(block).some(({ text }) => namesIssuer(text) || /\d ?(?:€|Eur|EUR|Sk)|\d{4}\/\d{4}\/E/.test(text));

export function readWord(files: Record<string, Uint8Array>, main: string): Document {
  const file = new OfficeFile(
    files,
    (detail) => new UrsoError("unreadable-file", message("damaged-word-file", { detail })),
  );
  const root = file.part(main);
  const reader = new WordReader(file, main);
  const paper = colourOfHex(childOf(root, "background")?.attributes.color) ?? PAPER;
  const body = withTabbedTables(reader.blocksOf(childOf(root, "body") ?? file.fail(main), paper));
  const running = file
    .related(main)
    .filter(({ type }) => type === "header" || type === "footer")
    .flatMap(({ path }) => reader.blocksOf(file.part(path)).filter(bearsFacts));
  const once = new Map(running.map((block) => [JSON.stringify(block), block]));
  return {
    format: "docx",
    blocks: [...once.values(), ...body],
    notices: distinct(reader.notices),
    remarks: reader.unseen.remarks(),
  };
}
