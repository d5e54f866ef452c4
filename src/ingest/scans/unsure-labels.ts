import { type Cell, type Document, type Passage, widthOf } from "../../../base/document.ts";
import { pattern } from "../../../base/pattern.ts";
import { isScanned, isUnsure, stretchesOf } from "../../../base/scanned.ts";
import { codesIn } from "../../../extractors/slovak/tariff-codes.ts";

// A figure that is read rightly is still wrong under a misread label.

/** The words that tell one row or column from the next: a rating, a code, a band, a unit, or ink that was not read. */
const TELLING = pattern(/[\d\ufffd]|^\W*(?:[JVN]T|V?[VN]N|M?RK)\b|\/[kM][WV]/, {
  finds: ["3x25A", "(NT)", "€/MWh"],
  skips: ["vrátane"],
});
const ORDINAL = pattern(/^\W*\d\d?[.,]$/, { finds: ["1."], skips: ["12"] });
const FIGURE = pattern(/^\W?[\d ]*\d[,.]\d/, { finds: ["1 250,5"], skips: ["250"] });
const NAMES_VOLTAGES = pattern(/(?:^|kVArh\W* )\S{1,3} ?k[vy](?!a\b|ar)/i, {
  finds: ["3kvékviokv", "plechy kVArh 3 kV"],
  skips: ["630 kVA"],
});
const VOLTAGES = pattern(/^(?:(?:0,4|3|6|10|15|22|35|110|220|400) ?kV[ ,]*)+$/, {
  finds: ["3 kV 6 kV"],
  skips: ["3kVékV", "55 kV"],
});
const LONGEST_CODE = 6;

const isFigure = ({ text }: Passage): boolean => FIGURE.test(text);

/** Whether OCR was unsure of a word that tells, other than an amount, which is doubted on its own. */
export const hasUnsureLabel = (passage: Passage, within = passage.text): boolean =>
  stretchesOf(passage).some(
    (word) =>
      isUnsure(word) &&
      within.includes(word.text) &&
      TELLING.test(word.text) &&
      !ORDINAL.test(word.text) &&
      !FIGURE.test(word.text),
  );

function isUnsureLabel(cell: Cell): boolean {
  if (!isScanned(cell) || (cell.column > 0 && !/\p{L}/u.test(cell.text))) return false;
  // A short label that opens its row is a code, whatever it was read as.
  const isCode = cell.column === 0 && cell.text.length <= LONGEST_CODE && !isFigure(cell);
  return (
    hasUnsureLabel(cell) ||
    (isCode && cell.anchors.some(isUnsure)) ||
    (NAMES_VOLTAGES.test(cell.text) && (!VOLTAGES.test(cell.text) || cell.columnSpan > 1))
  );
}

/** The ids of the cells to the right of an unsure label, and of those under it if it is a header. */
export function underUnsureLabels({ blocks }: Document): string[] {
  return blocks.flatMap((block, at) => {
    const rows = block.kind === "table" ? block.rows : [];
    // A table that runs on to the next page keeps its header.
    const next = blocks[at + 1];
    const continued = next?.kind === "table" && widthOf(next.rows) === widthOf(rows) ? next.rows : [];
    return rows.flatMap((cells, row) =>
      cells.filter(isUnsureLabel).flatMap((label) => {
        const { column, columnSpan, rowSpan } = label;
        const beside = rows
          .slice(row, row + rowSpan)
          .flat()
          .filter((other) => other.column >= column);
        const under = [...rows.slice(row), ...continued]
          .flat()
          .filter((other) => other.column >= column && other.column < column + columnSpan);
        const isCorner = column === 0 && row === 0 && !beside.some(isFigure);
        const labelled = isCorner
          ? [...rows, ...continued].flat()
          : column === 0 || beside.some(isFigure)
            ? beside
            : under;
        return (/\d,\d/.test(label.text) && column > 0 ? [label] : labelled).map(({ id }) => id);
      }),
    );
  });
}

/**
 * A blank cell under a code repeats it. But a code in the middle of its rows, whose rules were lost, has blank cells
 * above it too. The ids of the rows that open blank, unless every code heads as many of them.
 */
export function besideBlankCodes({ blocks }: Document): string[] {
  return blocks.flatMap((block) => {
    const rows = (block.kind === "table" ? block.rows : []).filter((row) => row[0]?.column === 0 && row.some(isFigure));
    const opensBlank = ([first]: Cell[]): boolean => first?.text === "";
    const heads = rows.flatMap((row, at) => (opensBlank(row) ? [] : at));
    const lengths = heads.map((at, index) => (heads[index + 1] ?? rows.length) - at).filter((length) => length > 1);
    const isRegular = heads[0] === 0 && new Set(lengths).size === 1 && lengths.length > 1;
    const hasCodes = rows.some(([first]) => first && codesIn(first.text).length > 0);
    return hasCodes && !isRegular ? rows.filter(opensBlank).flatMap((row) => row.map(({ id }) => id)) : [];
  });
}
