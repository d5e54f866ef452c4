import type { Limit } from "../../read/limits.ts";
import type { ReadingMessages } from "../../read/messages.ts";
import type { Unseen } from "../../read/unseen.ts";
import type { Catalogue } from "../catalogue.ts";

const LIMIT_NAMES: Record<Limit, string> = {
  fileBytes: "bytes in a file",
  textBytes: "bytes of text",
  markupBytes: "bytes of Word or Excel markup",
  rules: "ruled lines on a page",
  unpackedBytes: "bytes once unpacked",
  pages: "pages",
  scannedPages: "scanned pages",
  tableCells: "cells in a table",
  tableColumns: "columns in a table",
  span: "rows or columns in one merged cell",
  nesting: "levels of nested elements",
  styleRules: "style rules",
  enclosedFiles: "enclosed files",
  enclosures: "files within each other",
  sheets: "sheets",
  workbookCells: "filled cells in a workbook",
  pixels: "pixels in a picture",
};

const UNSEEN: Record<Unseen, string> = {
  hidden: "is hidden",
  struck: "is struck out",
  covered: "is covered",
  blank: "cannot be seen against its background",
  clipped: "lies outside what is shown",
  layer: "is on a layer that is switched off",
};

export const reading: Catalogue<ReadingMessages> = {
  "limit-exceeded": ({ limit, most }) =>
    `it has more than the limit of ${most.toLocaleString("en")} ${LIMIT_NAMES[limit]}`,
  "old-office-file": "it is an old Office file, or one with a password. Save it as DOCX or PDF, without a password",
  "rtf-file": "it is RTF, which is not supported. Save it as DOCX or PDF",
  "picture-file": "it is a picture of a kind that is not read. Save it as PDF, TIFF, PNG or JPEG",
  "unknown-format": "it is none of PDF, DOCX, XLSX, HTML, text, a scan and a signed container",
  "empty-file": "the file is empty",
  "no-text": ({ notice }) => `it holds no text${notice ? `. ${notice}` : ""}`,

  "open-document-file": "it is an OpenDocument file. Save it as DOCX or PDF",
  "zip-file": "it is a ZIP archive, not an Office file or a signed container. Unpack it first",
  "damaged-word-file": ({ detail }) => `it is a damaged Word file (${detail})`,
  "damaged-zip": "it is a damaged or incomplete ZIP archive, such as a Word or Excel file",
  "illegible-page": ({ page }) => `Page ${page} is a scan that is hardly legible; figures on it may be missing`,
  "encrypted-pdf": "the PDF is encrypted, and needs a password",
  "damaged-pdf": ({ detail }) => `the PDF is damaged or incomplete (${detail})`,
  "picture-on-page": ({ page }) =>
    `Page ${page} has a large picture beside its text; any figures in the picture were not read`,
  "blank-page": ({ page }) => `Page ${page} is blank, or its content is damaged`,
  "on-page": ({ page, reason }) => `page ${page}: ${reason}`,
  "damaged-page": ({ page, detail }) => `page ${page} is damaged (${detail})`,
  "device-file": "it is a device, not a file",
  "in-file": ({ file, reason }) => `${file}: ${reason}`,
  "no-such-file": "no such file",
  "permission-denied": "permission denied",
  "is-folder": "it is a folder",
  "not-readable": ({ detail }) => `it could not be read (${detail})`,
  "not-a-sheet": "it is neither CSV nor a workbook",
  "pdf-for-sheet": "it is a PDF, not CSV or a workbook",
  "invalid-csv": ({ row, detail }) => `it is not valid CSV after row ${row} (${detail})`,
  "encrypted-workbook": "the workbook is protected by a password",
  "field-twice": ({ field, line }) => `line ${line} gives ${field} a second time`,
  "damaged-workbook": ({ detail }) => `it is not a readable workbook (${detail})`,
  "unseen-figure": ({ why, quote, page, line }) =>
    `„${quote}“${page ? ` on page ${page}` : line ? ` in line ${line}` : ""} ${UNSEEN[why]}, and was left out`,
  "more-unseen-figures": ({ count }) => `More figures cannot be seen, and were left out: ${count}`,
  "large-picture": "The document has a large picture; any figures in it were not read",
  "embedded-object": "The document has another program's object in it; any figures there were not read",
  "formula-without-result": ({ place }) => `The formula in ${place} has an error or no saved result`,
  "signature-not-verified": "The file bears an electronic signature or seal, which was not verified",
  "read-from-enclosed": ({ name }) => `The document was read from the enclosed file ${name}`,
  "enclosed-passed-over": ({ name }) => `The enclosed file ${name} has no amounts of its own, and was passed over`,
  "enclosed-not-read": ({ name, reason }) =>
    `The file ${name}, which came with the document, was not read${reason ? `: ${reason}` : ", though it holds amounts"}`,
  "several-enclosed": ({ names }) =>
    `it holds several documents (${names.join(", ")}). Unpack it, and give them one by one`,
  "empty-container": "it is a signed container with no document in it",
  "damaged-picture": ({ detail }) => `the picture is damaged or incomplete (${detail})`,

  "reading-chosen": ({ page, chosen, others }) =>
    `An unsure figure on page ${page} was taken as ${[chosen, ...others].join(", not ")}, which agrees with what the document says elsewhere`,
};
