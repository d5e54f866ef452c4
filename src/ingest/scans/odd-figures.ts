import { type Cell, type Document, mapText, type Remark, type Table } from "../../../base/document.ts";
import { pattern } from "../../../base/pattern.ts";
import { isScanned } from "../../../base/scanned.ts";
import { replace } from "../../../base/text-edit.ts";
import { choice, withRemarks } from "./remarks.ts";

// The figures of a column are printed alike. One that is not has lost its comma or its bracket, or met a speck.

const FORMS = {
  decimal: pattern(/^-?\d[\d ]*[,.]\d+ ?(?:%|€\S*)?$/, { finds: ["6,27 €"], skips: ["627"] }),
  whole: pattern(/^-?\d[\d ]*[,.]? ?(?:%|€\S*)?$/, { finds: ["46 022", "65,"], skips: ["46,022"] }),
  bracketed: pattern(/^\d+ ?\(\d+\)$/, { finds: ["8 (10)"], skips: ["810"] }),
};
type Form = keyof typeof FORMS;

const SPECKED_THOUSANDS = pattern(/(?<=^[1-9]\d{0,2})[,.] ?(?=\d{3}$)/g, { finds: ["46,022"], skips: ["0,022"] });
const YEAR = pattern(/^(?:19|20)\d\d$/, { finds: ["2021"] });
const LEAST_PEERS = 2;

const formOf = ({ text }: Cell): Form | undefined =>
  (Object.keys(FORMS) as Form[]).find((form) => FORMS[form].test(text));
const sizeOf = (text = ""): number => Number.parseFloat(text.replaceAll(" ", "").replace(",", "."));

/** The form that at least three quarters of some figures have. */
function usualFormOf(cells: Cell[]): Form | undefined {
  const forms = cells.flatMap((cell) => formOf(cell) ?? []);
  return forms.find((form) => forms.filter((each) => each === form).length >= Math.max(LEAST_PEERS, 0.75 * forms.length));
}

/** For each odd cell, whether it is a whole number with a speck for its space. */
function oddCellsOf({ rows }: Table): Map<string, { isSpecked: boolean }> {
  const odd = new Map<string, { isSpecked: boolean }>();
  const figures = rows.flat().filter((cell) => formOf(cell) && isScanned(cell));
  for (const row of rows)
    for (const cell of row.filter((each) => figures.includes(each))) {
      const column = figures.filter((other) => other.column === cell.column);
      const usual = usualFormOf(column.filter((other) => other !== cell && !YEAR.test(other.text)));
      const isHeader = YEAR.test(cell.text) && !row.some((other) => formOf(other) === "decimal");
      // A row of its own kind, such as break-even points among prices, is alike within itself.
      const isLikeItsRow = usualFormOf(row.filter((other) => other !== cell)) === formOf(cell);
      if (!usual || usual === formOf(cell) || isHeader || (isLikeItsRow && !row.some((each) => formOf(each) === usual)))
        continue;
      const growth = (text: string): number => sizeOf(text) / sizeOf(column[column.indexOf(cell) - 1]?.text);
      const followsOn = (text: string): boolean => growth(text) >= 1 && growth(text) < 3;
      // A scale may end on a round number.
      if (cell === column.at(-1) && /^\d+00$/.test(cell.text) && followsOn(cell.text)) continue;
      odd.set(cell.id, { isSpecked: usual === "whole" && followsOn(cell.text.replace(SPECKED_THOUSANDS, "")) });
    }
  return odd;
}

export function withOddFiguresMarked(document: Document): Document {
  const remarks: Remark[] = [];
  const blocks = document.blocks.map((block) => {
    if (block.kind !== "table") return block;
    const odd = oddCellsOf(block);
    return mapText(block, (cell) => {
      const mended = odd.get(cell.id)?.isSpecked ? replace(cell, SPECKED_THOUSANDS, " ") : cell;
      if (mended !== cell) remarks.push(choice(cell.anchors[0]?.page, mended.text, [cell.text]));
      return odd.has(cell.id) && mended === cell
        ? { ...cell, anchors: cell.anchors.map((anchor) => ({ ...anchor, confidence: 0 })) }
        : mended;
    });
  });
  return withRemarks({ ...document, blocks }, remarks);
}
