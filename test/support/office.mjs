import { strToU8, zipSync } from "fflate";
import sharp from "sharp";
import { openPdf } from "../../src/read/pdf/open.ts";
import { renderPage } from "../../src/read/pdf/render.ts";

/** An ASiC-E container with a signature that signs nothing. */
export const containerOf = (files) =>
  zipSync(
    { mimetype: strToU8("application/vnd.etsi.asic-e+zip"), ...files, "META-INF/signatures001.xml": strToU8("<x/>") },
    { level: 0 },
  );

const STYLES = `<styleSheet>
  <numFmts><numFmt numFmtId="164" formatCode="0.0000"/><numFmt numFmtId="165" formatCode="#,##0.00"/><numFmt numFmtId="166" formatCode="0.0%"/></numFmts>
  <fonts><font/><font><strike/></font><font><color theme="0"/></font></fonts>
  <fills><fill><patternFill/></fill><fill><patternFill patternType="solid"><fgColor rgb="FF003366"/></patternFill></fill></fills>
  <cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/><xf numFmtId="165" fontId="1"/><xf fontId="2"/><xf fontId="2" fillId="1"/><xf numFmtId="14"/></cellXfs>
</styleSheet>`;
const STYLE_NAMES = ["plain", "four", "money", "percent", "struck", "white", "banner", "date"];

function cellOf(cell) {
  const {
    value,
    style = typeof value === "number" ? "money" : "plain",
    xml,
  } = typeof cell === "object" ? cell : { value: cell };
  const content = typeof value === "number" ? `><v>${value}</v>` : ` t="inlineStr"><is><t>${value}</t></is>`;
  return xml ?? `<c s="${STYLE_NAMES.indexOf(style)}"${content}</c>`;
}

/** A sheet is `{ rows, state, before, after }`; a row is its cells, or `{ cells, hidden }`. */
export function workbookOf(...sheets) {
  const rowOf = (row) => `<row${row.hidden ? ' hidden="1"' : ""}>${(row.cells ?? row).map(cellOf).join("")}</row>`;
  const parts = {
    "xl/workbook.xml": `<workbook><sheets>${sheets.map(({ state = "visible" }, at) => `<sheet name="List${at + 1}" r:id="r${at}" state="${state}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${sheets.map((_, at) => `<Relationship Id="r${at}" Type="worksheet" Target="sheet${at}.xml"/>`).join("")}</Relationships>`,
    "xl/styles.xml": STYLES,
  };
  sheets.forEach(({ rows, before = "", after = "" }, at) => {
    parts[`xl/sheet${at}.xml`] =
      `<worksheet>${before}<sheetData>${rows.map(rowOf).join("")}</sheetData>${after}</worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level: 0 });
}

/** A PDF's first page as a picture, at so many dots an inch across and down. */
export async function pictureOf(bytes, across, down = across) {
  const pdf = await openPdf(bytes);
  const { canvas } = await renderPage(await pdf.getPage(1), across / 72, down / 72);
  await pdf.destroy();
  return sharp(canvas.toBuffer("image/png")).flatten({ background: "white" }).greyscale();
}

/** A PDF of one page, written by hand for what pdfkit cannot do. `/F` is Helvetica, and extra objects count from 6. */
export function rawPdf(content, { page = "", catalog = "", resources = "", objects = [] } = {}) {
  const all = [
    `<< /Type /Catalog /Pages 2 0 R ${catalog} >>`,
    "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
    `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R /Resources << /Font << /F 5 0 R >> ${resources} >> ${page} >>`,
    `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
    "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>",
    ...objects,
  ];
  return Buffer.from(
    `%PDF-1.7\n${all.map((each, at) => `${at + 1} 0 obj\n${each}\nendobj\n`).join("")}trailer\n<< /Root 1 0 R >>\n%%EOF`,
    "latin1",
  );
}
