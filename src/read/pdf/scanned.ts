import type { PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { linesOf } from "../layout/lines.ts";
import { bitmapOf } from "../ocr/bitmap.ts";
import type { Scan } from "../ocr/scan.ts";
import type { Marks } from "./marks.ts";
import { isGarbled, pageOfMarks } from "./page-of-marks.ts";
import { areaOf } from "./paths.ts";
import { renderPage } from "./render.ts";

const FINEST = 300 / 72;

/** At the picture's own pixels, since pdf.js enlarges one without smoothing it. */
function resolutionOf({ pictures }: Marks, area: number): [across: number, down: number] {
  const [largest] = pictures.toSorted((a, b) => areaOf(b.box) - areaOf(a.box));
  const isLayered = pictures.some(
    (each) => each !== largest && each.pixelsWide * each.pixelsHigh > 0.2 * FINEST ** 2 * area,
  );
  if (!largest || isLayered || areaOf(largest.box) < area / 2) return [FINEST, FINEST];
  const [a, b, c, d] = largest.matrix;
  const own = [largest.pixelsWide / Math.hypot(a, b), largest.pixelsHigh / Math.hypot(c, d)].map((scale) =>
    scale < 1 || scale > 1.1 * FINEST ? FINEST : scale,
  ) as [number, number];
  return Math.abs(a) >= Math.abs(b) ? own : [own[1], own[0]];
}

/** A page for OCR, with the text that is typed on it and the text that a scanner hid in it. */
export async function scanOf(page: PDFPageProxy, marks: Marks): Promise<Scan> {
  const { width, height } = page.getViewport({ scale: 1 });
  const { canvas } = await renderPage(page, ...resolutionOf(marks, width * height));
  page.cleanup();
  const [shown, hidden] = [false, true].map((isHidden) => ({
    ...marks,
    glyphs: marks.glyphs.filter(({ unseen, quarters }) => quarters === 0 && Boolean(unseen) === isHidden),
  })) as [Marks, Marks];
  const layer = pageOfMarks(hidden, page.pageNumber, width, height);
  return {
    number: page.pageNumber,
    bitmap: bitmapOf(canvas),
    width,
    height,
    typed: isGarbled(shown) ? [] : pageOfMarks(shown, page.pageNumber, width, height).glyphs,
    hints: linesOf(layer.glyphs, layer)
      .flatMap(({ segments }) => segments)
      .flatMap(({ text, anchors }) =>
        anchors.flatMap(({ at, box }, index) =>
          box ? { text: text.slice(at, anchors[index + 1]?.at).trim(), box } : [],
        ),
      ),
  };
}
