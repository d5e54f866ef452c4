import type { Limit } from "../../read/limits.ts";
import type { ReadingMessages } from "../../read/messages.ts";
import type { Catalogue } from "../catalogue.ts";

const LIMIT_NAMES: Record<Limit, string> = {
  fileBytes: "bytes in a file",
  textBytes: "bytes of text",
  markupBytes: "bytes of Word markup",
  rules: "ruled lines on a page",
  unpackedBytes: "bytes once unpacked",
  pages: "pages",
  scannedPages: "scanned pages",
  tableCells: "cells in a table",
  tableColumns: "columns in a table",
  span: "rows or columns in one merged cell",
  nesting: "levels of nested elements",
};

export const reading: Catalogue<ReadingMessages> = {
  "limit-exceeded": ({ limit, most }) =>
    `it has more than the limit of ${most.toLocaleString("en")} ${LIMIT_NAMES[limit]}`,
  "old-office-file": "it is an old Office file, or one with a password. Save it as DOCX or PDF, without a password",
  "rtf-file": "it is RTF, which is not supported. Save it as DOCX or PDF",
  "picture-file": "it is a picture. Save the scan as a PDF",
  "unknown-format": "it is none of PDF, DOCX, HTML and text",
  "empty-file": "the file is empty",
  "no-text": ({ notice }) => `it holds no text${notice ? `. ${notice}` : ""}`,
  "workbook-file": "it is a workbook, not a decision",
  "open-document-file": "it is an OpenDocument file. Save it as DOCX or PDF",
  "zip-file": "it is a ZIP archive, not a Word file. Unpack it first",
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
};
