import { strToU8, zipSync } from "fflate";
import { placed } from "./samples.mjs";

const NAMESPACE = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';
const LEVELS = [
  ["decimal", "%1."],
  ["decimal", "%1.%2."],
  ["lowerLetter", "%3)"],
];

const paragraph = (text, level) =>
  `<w:p>${level === undefined ? "" : `<w:pPr><w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="1"/></w:numPr></w:pPr>`}<w:r><w:t>${text}</w:t></w:r></w:p>`;

function table(rows) {
  const cells = placed(rows).flat();
  const cellIn = (row) => (cell) =>
    `<w:tc><w:tcPr><w:gridSpan w:val="${cell.columns}"/>${cell.rows > 1 ? `<w:vMerge w:val="${cell.row === row ? "restart" : "continue"}"/>` : ""}</w:tcPr>${paragraph(cell.row === row ? cell.text : "")}</w:tc>`;
  const covering = (row) =>
    cells.filter((cell) => cell.row <= row && row < cell.row + cell.rows).sort((a, b) => a.column - b.column);
  return `<w:tbl>${rows.map((_, row) => `<w:tr>${covering(row).map(cellIn(row)).join("")}</w:tr>`).join("")}</w:tbl>`;
}

/** A Word file of paragraphs, tables, `{ xml }`, and `{ text, level }` for clauses that Word numbers itself. */
export function docxOf(blocks, parts = {}) {
  const body = blocks.map((block) =>
    Array.isArray(block) ? table(block) : (block.xml ?? paragraph(block.text ?? block, block.level)),
  );
  const levels = LEVELS.map(
    ([format, pattern], level) =>
      `<w:lvl w:ilvl="${level}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${pattern}"/></w:lvl>`,
  );
  return zipSync({
    ...Object.fromEntries(
      Object.entries(parts).map(([name, xml]) => [
        `word/${name}.xml`,
        strToU8(`<w:${name} ${NAMESPACE}>${xml}</w:${name}>`),
      ]),
    ),
    "word/document.xml": strToU8(`<w:document ${NAMESPACE}><w:body>${body.join("")}</w:body></w:document>`),
    "word/numbering.xml": strToU8(
      `<w:numbering ${NAMESPACE}><w:abstractNum w:abstractNumId="0">${levels.join("")}</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num></w:numbering>`,
    ),
  });
}
