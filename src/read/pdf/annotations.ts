import { AnnotationType, type PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { Box } from "../../../base/document.ts";
import type { Enclosed } from "../formats.ts";
import type { Mark } from "./marks.ts";
import { applyToBox, type Matrix } from "./matrix.ts";

/** What pdf.js tells of an annotation. */
interface Annotation {
  id: string;
  annotationType: number;
  annotationFlags: number;
  rect: Box;
  contentsObj?: { str: string };
  defaultAppearanceData?: { fontSize?: number };
  fieldType?: string;
  fieldValue?: unknown;
  file?: { filename: string; content: Uint8Array | null };
}

const [HIDDEN, NO_VIEW] = [2, 32];
const USUAL_SIZE = 10;

/** A viewer sets the text of an annotation that brings no appearance of its own, and so does this. */
function typeset(text: string, [left, top, right, bottom]: Box, given: number | undefined): Mark[] {
  const lines = text.split(/\r\n?|\n/);
  const size = Math.min(given || USUAL_SIZE, (bottom - top) / lines.length);
  return lines.flatMap((line, row) => {
    const width = Math.min(size / 2, (right - left) / line.length);
    const y = top + ((bottom - top) * (row + 0.5)) / lines.length + 0.3 * size;
    return [...line].map((letter, at) => ({
      ...{ text: letter, x: left + at * width, y, width, size, quarters: 0, isBold: false },
      ...{ middleX: left + (at + 0.5) * width, middleY: y - 0.3 * size, colour: null, unseen: null },
    }));
  });
}

/** `typed` are the annotations whose text is already among the page's glyphs. */
export async function annotationsOf(
  page: PDFPageProxy,
  typed: Set<string>,
): Promise<{ glyphs: Mark[]; files: Enclosed[] }> {
  const all = (await page.getAnnotations()) as Annotation[];
  const toPage = page.getViewport({ scale: 1 }).transform as Matrix;
  const glyphs = all.flatMap(({ id, annotationType, annotationFlags, rect, ...own }) => {
    const isField = own.fieldType === "Tx" || own.fieldType === "Ch";
    const text = annotationType === AnnotationType.FREETEXT ? own.contentsObj?.str : isField ? own.fieldValue : null;
    return !text || typed.has(id) || annotationFlags & (HIDDEN | NO_VIEW)
      ? []
      : typeset(String(text), applyToBox(toPage, rect), own.defaultAppearanceData?.fontSize);
  });
  return {
    glyphs,
    files: all.flatMap(({ file }) => (file?.content ? { name: file.filename, bytes: file.content } : [])),
  };
}
