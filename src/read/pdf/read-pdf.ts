import type { PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { Box, Document } from "../../../base/document.ts";
import { messageOf, UrsoError } from "../../../base/errors.ts";
import type { Message } from "../../../base/message.ts";
import { message } from "../../../base/message.ts";
import { blocksOfPages, type LaidOutPage, layOut } from "../layout/blocks-of-pages.ts";
import { checkLimit } from "../limits.ts";
import { marksOf } from "./marks.ts";
import { openPdf } from "./open.ts";
import { isGarbled, pageOfMarks } from "./page-of-marks.ts";

/** Fewer glyphs than this on a pictured page are a stamp or a scanner's footer. */
const LEAST_GLYPHS = 200;
const LEAST_OUTLINES = 100;
/** A picture over this share of a page can hold a table; logos and signatures are smaller. */
const LARGE_PICTURE = 0.12;

/** Null for a page that needs OCR. */
async function readPage(pdf: PDFDocumentProxy, number: number, notices: Message[]): Promise<LaidOutPage | null> {
  const page = await pdf.getPage(number);
  const { width, height } = page.getViewport({ scale: 1 });
  const marks = await marksOf(page);
  page.cleanup();
  const pictured =
    marks.pictures.reduce((area, [left, top, right, bottom]) => area + (right - left) * (bottom - top), 0) /
    (width * height);
  const isScan = marks.glyphs.length < LEAST_GLYPHS && (pictured > LARGE_PICTURE || marks.outlines > LEAST_OUTLINES);
  if (isScan || isGarbled(marks)) return null;
  const isUnderText = ([left, top, right, bottom]: Box): boolean =>
    marks.glyphs.some(({ x, y }) => x > left && x < right && y > top && y < bottom);
  if (pictured > LARGE_PICTURE && !marks.pictures.every(isUnderText))
    notices.push(message("picture-on-page", { page: number }));
  if (marks.glyphs.length === 0 && marks.strokes.length === 0 && pictured === 0 && number < pdf.numPages)
    notices.push(message("blank-page", { page: number }));
  return layOut(pageOfMarks(marks, number, width, height));
}

export async function readPdf(bytes: Uint8Array): Promise<Document> {
  const pdf = await openPdf(bytes);
  try {
    checkLimit("pages", pdf.numPages);
    const notices: Message[] = [];
    const pages: (LaidOutPage | null)[] = [];
    for (let number = 1; number <= pdf.numPages; number += 1) {
      const page = await readPage(pdf, number, notices).catch((error: unknown) => {
        throw error instanceof UrsoError
          ? new UrsoError(error.code, message("on-page", { page: number, reason: error.reason }))
          : new UrsoError("unreadable-file", message("damaged-page", { page: number, detail: messageOf(error) }));
      });
      pages.push(page);
    }
    const scanned = pages.flatMap((page, index) => (page ? [] : index + 1));
    checkLimit("scannedPages", scanned.length);
    const read =
      scanned.length > 0 ? await (await import("../ocr/read-scans.ts")).readScans(pdf, scanned, notices) : undefined;
    return {
      format: "pdf",
      blocks: blocksOfPages(pages.flatMap((page, index) => page ?? read?.get(index + 1) ?? [])),
      notices,
    };
  } finally {
    await pdf.destroy();
  }
}
