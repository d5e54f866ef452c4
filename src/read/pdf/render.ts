import { type Canvas, createCanvas } from "@napi-rs/canvas";
import type { PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";

/** An A4 page at 300 dpi, and a little over. */
const MOST_PIXELS = 12_000_000;

/** The page as a picture, at `scale` pixels a point or as near as memory allows. */
export async function renderPage(page: PDFPageProxy, wantedScale: number): Promise<{ canvas: Canvas; scale: number }> {
  const { width, height } = page.getViewport({ scale: 1 });
  const scale = Math.min(wantedScale, Math.sqrt(MOST_PIXELS / (width * height)));
  const viewport = page.getViewport({ scale });
  const canvas = createCanvas(Math.max(1, Math.round(viewport.width)), Math.max(1, Math.round(viewport.height)));
  await page.render({ canvas: canvas as never, viewport }).promise;
  return { canvas, scale };
}
