import { utils } from "@e965/xlsx";
import type { Block, Document, Paragraph } from "../../../base/document.ts";
import { UrsoError } from "../../../base/errors.ts";
import { distinct, type Message, message } from "../../../base/message.ts";
import { join } from "../../../base/text-edit.ts";
import { checkLimit } from "../limits.ts";
import { Flow, type FlowCell } from "../markup/flow.ts";
import { childOf, childrenOf, isTrue, type Node, OfficeFile } from "../markup/office.ts";
import { UnseenText } from "../unseen.ts";
import { blocksOfSheet, type SheetCell } from "./sheet-layout.ts";
import { CellStyles } from "./shown.ts";

const WORKBOOK = "xl/workbook.xml";

const MOST_NOTICES = 20;

const isHidden = ({ attributes: { hidden, width, ht } }: Node): boolean => isTrue(hidden) || Number(width ?? ht) === 0;

class WorkbookReader {
  readonly unseen = new UnseenText();
  readonly notices: Message[] = [];
  private readonly styles: CellStyles;
  private readonly strings: Node[];
  private cellCount = 0;

  constructor(styles: CellStyles, strings: Node[]) {
    this.styles = styles;
    this.strings = strings;
  }

  private contentOf(cell: Node, line: number, isShown: boolean, place: string): FlowCell["blocks"] {
    const { t: type = "n", s: style } = cell.attributes;
    const value = childOf(cell, "v")?.text ?? "";
    const flow = new Flow(this.unseen);
    const write = (text: string, font?: Node): void => {
      const look = this.styles.lookOf(style, font);
      flow.write(text.replaceAll("_x000D_", ""), isShown ? look : { ...look, unseen: "hidden" }, { line });
    };
    const rich = type === "s" ? this.strings[Number(value)] : childOf(cell, "is");
    if (rich)
      for (const part of rich.children)
        write(
          (part.name === "t" ? part : part.name === "r" ? childOf(part, "t") : undefined)?.text ?? "",
          childOf(part, "rPr"),
        );
    else if (type === "e" || (value === "" && type === "n" && childOf(cell, "f"))) {
      if (isShown) this.notices.push(message("formula-without-result", { place }));
    } else if (type === "n" && value !== "") {
      const shown = this.styles.shown(Number(value), style);
      if (shown.trim() === "") this.unseen.add("hidden", { text: value, anchors: [{ at: 0, line }] });
      write(shown);
    } else write(value);
    return flow.finish();
  }

  blocksOf(sheet: Node, name: string, isSheetShown: boolean): Block[] {
    const hiddenColumns = childrenOf(childOf(sheet, "cols"), "col").filter(isHidden);
    const merges = new Map(
      childrenOf(childOf(sheet, "mergeCells"), "mergeCell").map(({ attributes: { ref = "" } }) => [
        ref.split(":")[0],
        utils.decode_range(ref),
      ]),
    );
    const cells: SheetCell[] = [];
    const hiddenRows = new Set<number>();
    let row = -1;
    for (const node of childrenOf(childOf(sheet, "sheetData"), "row")) {
      row = Number(node.attributes.r ?? row + 2) - 1;
      if (isHidden(node)) hiddenRows.add(row);
      let column = -1;
      for (const cell of childrenOf(node, "c")) {
        column = cell.attributes.r ? utils.decode_cell(cell.attributes.r).c : column + 1;
        if (cell.children.length === 0) continue;
        checkLimit("workbookCells", ++this.cellCount);
        const address = utils.encode_cell({ r: row, c: column });
        const { r: lastRow, c: lastColumn } = merges.get(address)?.e ?? { r: row, c: column };
        checkLimit("span", Math.max(lastRow - row, lastColumn - column) + 1);
        const isColumnHidden = hiddenColumns.some(
          ({ attributes: { min, max } }) => Number(min) <= column + 1 && lastColumn + 1 <= Number(max),
        );
        const isShown = isSheetShown && !isColumnHidden && !(isHidden(node) && lastRow === row);
        const text = join(this.contentOf(cell, row + 1, isShown, `${name}!${address}`) as Paragraph[]);
        if (text.text !== "") cells.push({ text, row, column, lastRow, lastColumn });
      }
    }
    return blocksOfSheet(cells, hiddenRows);
  }
}

/** Reads a price list that is kept as a workbook: its sheets in order, as they show. */
export function readPriceSheets(files: Record<string, Uint8Array>): Document {
  const file = new OfficeFile(
    files,
    (detail) => new UrsoError("unreadable-file", message("damaged-workbook", { detail })),
  );
  const workbook = file.part(WORKBOOK);
  const styles = new CellStyles(
    file.companion(WORKBOOK, "styles"),
    isTrue(childOf(workbook, "workbookPr")?.attributes.date1904),
  );
  const reader = new WorkbookReader(styles, childrenOf(file.companion(WORKBOOK, "sharedStrings"), "si"));
  const [sheets, parts] = [childrenOf(childOf(workbook, "sheets"), "sheet"), file.related(WORKBOOK)];
  checkLimit("sheets", sheets.length);
  const blocks = sheets.flatMap(({ attributes: { id, name = "", state = "visible" } }) => {
    const sheet = file.part(parts.find((part) => part.id === id)?.path) ?? file.fail(name);
    return reader.blocksOf(sheet, name, state === "visible");
  });
  return {
    format: "xlsx",
    blocks,
    notices: distinct(reader.notices).slice(0, MOST_NOTICES),
    remarks: reader.unseen.remarks(),
  };
}
