import { type Cell, type Document, mapText, type Remark, type Table, type Text } from "../../../base/document.ts";
import { groupedBy } from "../../../base/grouped.ts";
import { pattern } from "../../../base/pattern.ts";
import { isScanned, isUnsure } from "../../../base/scanned.ts";
import { replace } from "../../../base/text-edit.ts";
import { lacksDecimals, sizeOf } from "./decimals.ts";
import { choice, withRemarks } from "./remarks.ts";
import { outOfScale } from "./scales.ts";

// The figures of a column are printed alike. One that is not has lost its comma or its bracket, or met a speck.

const FORMS = {
  decimal: pattern(/^-?\d[\d ]*[,.]\d+ ?(?:%|€\S*)?$/, { finds: ["6,27 €"], skips: ["627"] }),
  whole: pattern(/^-?\d[\d ]*[,.]? ?(?:%|€\S*)?$/, { finds: ["46 022", "65,"], skips: ["46,022"] }),
  bracketed: pattern(/^\d+ ?\(\d+\)$/, { finds: ["8 (10)"], skips: ["810"] }),
};
type Form = keyof typeof FORMS;

const SPECKED_THOUSANDS = pattern(/(?<=^[1-9]\d{0,2})[,.] ?(?=\d{3}$)/g, { finds: ["46,022"], skips: ["0,022"] });
const LOST_COMMA = pattern(/^-?\d{1,3} (\d{4,6}|\d\d)$/, { finds: ["52 3589"], skips: ["52 358"] });
const YEAR = pattern(/^(?:19|20)\d\d$/, { finds: ["2021"] });
const LEAST_PEERS = 2;

const formOf = ({ text }: Cell): Form | undefined =>
  (Object.keys(FORMS) as Form[]).find((form) => FORMS[form].test(text));

/** The form that at least three quarters of some figures have. */
function usualFormOf(cells: Cell[]): Form | undefined {
  const forms = cells.flatMap((cell) => formOf(cell) ?? []);
  return forms.find(
    (form) => forms.filter((each) => each === form).length >= Math.max(LEAST_PEERS, 0.75 * forms.length),
  );
}

/** Stands for a figure's text where nothing says what it was. */
const IN_DOUBT = null;

/** `52 3589`, in a row whose other figures have four decimals. */
function withLostComma(cell: Cell, row: Cell[]): Text | undefined {
  const [, decimals] = LOST_COMMA.exec(cell.text) ?? [];
  const hasAsMany = ({ text }: Cell): boolean => /,(\d+)$/.exec(text)?.[1]?.length === decimals?.length;
  return decimals && row.some(hasAsMany) ? replace(cell, / /g, ",") : undefined;
}

/** What a figure that is unlike its column must have been; undefined where it is like the others. */
function mendingOf(cell: Cell, row: Cell[], column: Cell[]): Text | typeof IN_DOUBT | undefined {
  const peers = column.filter((other) => other !== cell && !YEAR.test(other.text));
  const usual = usualFormOf(peers);
  // Commas that stand under each other can pass for a rule, which cuts the figure in two.
  const isCut = peers.length > LEAST_PEERS && peers.every(({ columnSpan }) => columnSpan > cell.columnSpan);
  const isHeader = YEAR.test(cell.text) && !row.some((other) => formOf(other) === "decimal");
  // A row of its own kind, such as break-even points among prices, is alike within itself.
  const isLikeItsRow =
    usualFormOf(row.filter((other) => other !== cell)) === formOf(cell) && !row.some((each) => formOf(each) === usual);
  if (isCut && !isHeader) return IN_DOUBT;
  if (
    lacksDecimals(
      cell.text,
      peers.map(({ text }) => text),
    )
  )
    return IN_DOUBT;
  if (!usual || usual === formOf(cell) || isHeader || isLikeItsRow) return undefined;
  const followsOn = ({ text }: Text): boolean => {
    const growth = sizeOf(text) / sizeOf(column[column.indexOf(cell) - 1]?.text);
    return growth >= 1 && growth < 3;
  };
  // A scale may end on a round number.
  if (cell === column.at(-1) && /^\d+00$/.test(cell.text) && followsOn(cell)) return undefined;
  const unspecked = replace(cell, SPECKED_THOUSANDS, " ");
  return usual === "whole" && unspecked !== cell && followsOn(unspecked) ? unspecked : IN_DOUBT;
}

function mendingsOf({ rows }: Table): Map<string, Text | typeof IN_DOUBT | undefined> {
  const isFigure = (cell: Cell): boolean => isScanned(cell) && formOf(cell) !== undefined;
  const columns = groupedBy(rows.flat().filter(isFigure), ({ column }) => column);
  const leaping = outOfScale(rows.flat().filter(isScanned));
  return new Map(
    rows.flatMap((row) =>
      row.map((cell) => {
        if (leaping.includes(cell)) return [cell.id, IN_DOUBT];
        // An unsure dash between two figures may be a digit of either.
        if (!/\p{L}/u.test(cell.text) && cell.anchors.length > 1 && cell.anchors.some(isUnsure))
          return [cell.id, IN_DOUBT];
        const column = columns.get(cell.column) ?? [];
        return [cell.id, isFigure(cell) ? (withLostComma(cell, row) ?? mendingOf(cell, row, column)) : undefined];
      }),
    ),
  );
}

export function withOddFiguresMarked(document: Document): Document {
  const remarks: Remark[] = [];
  const blocks = document.blocks.map((block) => {
    if (block.kind !== "table") return block;
    const mendings = mendingsOf(block);
    return mapText(block, (cell) => {
      const mended = mendings.get(cell.id);
      if (mended === IN_DOUBT)
        return { ...cell, anchors: cell.anchors.map((anchor) => ({ ...anchor, confidence: 0 })) };
      if (mended) remarks.push(choice(cell.anchors[0]?.page, mended.text, [cell.text]));
      return mended ?? cell;
    });
  });
  return withRemarks({ ...document, blocks }, remarks);
}
