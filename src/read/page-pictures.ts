import { isZip } from "./container.ts";
import { isPdf, signedFilesOf } from "./formats.ts";

/** The pages of a PDF or a scan, to be looked at. */
export interface Pages {
  /** In points, as a source's box is. */
  sizes: { width: number; height: number }[];
  png(number: number, isEnlarged: boolean): Promise<Buffer>;
  close(): Promise<void>;
}

const pixelsAPoint = (isEnlarged: boolean): number => (isEnlarged ? 4 : 2);
const WIDEST = 3000;

async function pagesOfPdf(bytes: Uint8Array): Promise<Pages> {
  const pdf = await (await import("./pdf/open.ts")).openPdf(bytes);
  const pages = await Promise.all(Array.from({ length: pdf.numPages }, (_, index) => pdf.getPage(index + 1)));
  return {
    sizes: pages.map((page) => page.getViewport({ scale: 1 })),
    async png(number, isEnlarged) {
      const page = await pdf.getPage(number);
      const { canvas } = await (await import("./pdf/render.ts")).renderPage(page, pixelsAPoint(isEnlarged));
      page.cleanup();
      return canvas.encode("png");
    },
    close: () => pdf.destroy(),
  };
}

async function pagesOfScan(bytes: Uint8Array): Promise<Pages> {
  const sizes = await (await import("./pictures/picture-file.ts")).pagesOfPicture(bytes);
  return {
    sizes,
    png(number, isEnlarged) {
      const { image, width, height } = sizes[number - 1] as (typeof sizes)[number];
      const scale = Math.min(pixelsAPoint(isEnlarged), WIDEST / Math.max(width, height));
      return image
        .clone()
        .resize(Math.ceil(width * scale), Math.ceil(height * scale), { fit: "fill" })
        .png()
        .toBuffer();
    },
    close: async () => {},
  };
}

/** `enclosedAs` leads from the file to the one within it that was read. */
export async function pagesOf(bytes: Uint8Array, [name, ...inner]: string[] = []): Promise<Pages> {
  if (name === undefined) return isPdf(bytes) ? pagesOfPdf(bytes) : pagesOfScan(bytes);
  const files = isZip(bytes)
    ? signedFilesOf(bytes)
    : await (await import("./pdf/attachments.ts")).allAttachmentsOf(bytes);
  return pagesOf(files.find((file) => file.name === name)?.bytes ?? bytes, inner);
}
