import { Zip, ZipDeflate } from "fflate";

/** A decimal is marked, so that it becomes a number and all other text stays text. */
export type Value = string | null | { decimal: string | null };
export type Rows = AsyncIterable<Value[]> | Iterable<Value[]>;

function csvCell(value: Value): string {
  if (value === null) return "";
  if (typeof value !== "string") return value.decimal?.replace(".", ",") ?? "";
  // A spreadsheet would run such text as a formula, quoted or not.
  const text = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[;,"\r\n\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** As Slovak Excel expects it: a byte-order mark, semicolons and decimal commas. */
export async function* csvOf(header: string[], rows: Rows): AsyncGenerator<string> {
  yield `\ufeff${header.map(csvCell).join(";")}\r\n`;
  for await (const row of rows) yield `${row.map(csvCell).join(";")}\r\n`;
}

const XML_ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
const LONGEST_CELL = 32_767;
const MOST_ROWS = 1_048_576;

function xmlCell(value: Value, style = ""): string {
  if (value === null || (typeof value !== "string" && value.decimal === null)) return "<c/>";
  if (typeof value !== "string") return `<c><v>${value.decimal}</v></c>`;
  const text = value
    .slice(0, LONGEST_CELL)
    .replace(/[&<>]|[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => XML_ESCAPES[character] ?? " ");
  return `<c t="inlineStr"${style}><is><t xml:space="preserve">${text}</t></is></c>`;
}

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
const OFFICE = "http://schemas.openxmlformats.org";
const SPREADSHEET = `xmlns="${OFFICE}/spreadsheetml/2006/main"`;

function partsFor(sheets: number): Record<string, string> {
  const each = (part: (number: number) => string): string =>
    Array.from({ length: sheets }, (_, index) => part(index + 1)).join("");
  const type = (part: string, name: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${name}+xml"/>`;
  const link = (id: string, name: string, target: string): string =>
    `<Relationship Id="${id}" Type="${OFFICE}/officeDocument/2006/relationships/${name}" Target="${target}"/>`;
  const links = (content: string): string =>
    `<Relationships xmlns="${OFFICE}/package/2006/relationships">${content}</Relationships>`;
  return {
    "[Content_Types].xml": `<Types xmlns="${OFFICE}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${type("workbook", "sheet.main")}${type("styles", "styles")}${each((n) => type(`worksheets/sheet${n}`, "worksheet"))}</Types>`,
    "_rels/.rels": links(link("rId1", "officeDocument", "xl/workbook.xml")),
    "xl/_rels/workbook.xml.rels": links(
      link("rId0", "styles", "styles.xml") + each((n) => link(`rId${n}`, "worksheet", `worksheets/sheet${n}.xml`)),
    ),
    "xl/workbook.xml": `<workbook ${SPREADSHEET} xmlns:r="${OFFICE}/officeDocument/2006/relationships"><sheets>${each((n) => `<sheet name="Sheet${n}" sheetId="${n}" r:id="rId${n}"/>`)}</sheets></workbook>`,
    "xl/styles.xml": `<styleSheet ${SPREADSHEET}><fonts><font/><font><b/></font></fonts><fills><fill><patternFill patternType="none"/></fill></fills><borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/><xf fontId="1" applyFont="1"/></cellXfs></styleSheet>`,
  };
}

const FLUSH_AT = 262_144;

/** Written by hand because SheetJS holds a whole workbook in memory. Rows past a sheet's limit go on in the next. */
export async function* xlsxOf(header: string[], rows: Rows): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((_, chunk) => ready.push(chunk));
  const open = (name: string): ZipDeflate => {
    const file = new ZipDeflate(name, { level: 3 });
    // A fixed date makes the same rows give the same bytes.
    zip.add(Object.assign(file, { mtime: "2000-01-01T12:00:00" }));
    return file;
  };
  const frozen =
    '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>';
  const top = `${XML}<worksheet ${SPREADSHEET}>${frozen}<cols><col min="1" max="${header.length}" width="16" customWidth="1"/></cols><sheetData><row r="1">${header.map((name) => xmlCell(name, ' s="1"')).join("")}</row>`;
  const bottom = "</sheetData></worksheet>";
  let [sheets, count, pending, sheet] = [1, 1, top, open("xl/worksheets/sheet1.xml")];
  for await (const row of rows) {
    if (count === MOST_ROWS) {
      sheet.push(Buffer.from(pending + bottom), true);
      [sheets, count, pending, sheet] = [sheets + 1, 1, top, open(`xl/worksheets/sheet${sheets + 1}.xml`)];
    }
    count += 1;
    pending += `<row r="${count}">${row.map((value) => xmlCell(value)).join("")}</row>`;
    if (pending.length < FLUSH_AT) continue;
    sheet.push(Buffer.from(pending));
    pending = "";
    yield* ready.splice(0);
  }
  sheet.push(Buffer.from(pending + bottom), true);
  for (const [name, content] of Object.entries(partsFor(sheets))) open(name).push(Buffer.from(XML + content), true);
  zip.end();
  yield* ready;
}
