import { type Canvas, createCanvas } from "@napi-rs/canvas";
import type { PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";

/** An A4 page at 300 dpi, and a little over. */
const MOST_PIXELS = 12_000_000;

/** The page as a picture, at so many pixels a point across and down, or as near as memory allows. */
export async function renderPage(page: PDFPageProxy, across: number, down = across): Promise<{ canvas: Canvas }> {
  const viewport = page.getViewport({ scale: 1 });
  const { width, height } = viewport;
  const fitted = Math.min(1, Math.sqrt(MOST_PIXELS / (width * across * height * down)));
  const canvas = createCanvas(
    ...([width * across, height * down].map((side) => Math.max(1, Math.round(side * fitted))) as [number, number]),
  );
  const transform = [canvas.width / width, 0, 0, canvas.height / height, 0, 0];
  await page.render({ canvas: canvas as never, viewport, transform }).promise;
  return { canvas };
}
