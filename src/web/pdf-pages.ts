import type { PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { UrsoError } from "../../schemas/errors.ts";
import type { Archive } from "../store/archive.ts";

const PIXELS_A_POINT = 2;

/** Pictures of stored PDFs' pages. The browser never gets the PDF to open, so nothing in it can run. */
export class PdfPages {
  private current: { sha256: string; pdf: PDFDocumentProxy } | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  /** One at a time, so that a document is not closed while a page of it is drawn. */
  private use<Result>(archive: Archive, id: string, step: (pdf: PDFDocumentProxy) => Promise<Result>): Promise<Result> {
    const result = this.queue.then(async () => {
      const listing = archive.listing(id);
      if (listing?.format !== "pdf") throw new UrsoError("not-found", `${id} is not a stored PDF`);
      if (this.current?.sha256 !== listing.sha256) {
        await this.close();
        this.current = {
          sha256: listing.sha256,
          pdf: await (await import("../read/pdf/open.ts")).openPdf(archive.originalBytes(id)),
        };
      }
      return step(this.current.pdf);
    });
    this.queue = result.catch(() => {});
    return result;
  }

  sizes(archive: Archive, id: string): Promise<{ width: number; height: number }[]> {
    return this.use(archive, id, (pdf) =>
      Promise.all(
        Array.from({ length: pdf.numPages }, async (_, index) =>
          (await pdf.getPage(index + 1)).getViewport({ scale: 1 }),
        ),
      ),
    );
  }

  picture(archive: Archive, id: string, number: number): Promise<Buffer> {
    return this.use(archive, id, async (pdf) => {
      if (number > pdf.numPages) throw new UrsoError("not-found", `${id} has no page ${number}`);
      const page = await pdf.getPage(number);
      const { canvas } = await (await import("../read/pdf/render.ts")).renderPage(page, PIXELS_A_POINT);
      page.cleanup();
      return canvas.encode("png");
    });
  }

  async close(): Promise<void> {
    const pdf = this.current?.pdf;
    this.current = undefined;
    await pdf?.destroy();
  }
}
