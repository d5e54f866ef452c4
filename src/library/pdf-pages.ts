import type { PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import type { Session } from "./session.ts";

const PIXELS_A_POINT = 2;

/** Pictures of stored PDFs' pages. The browser never gets the PDF to open, so nothing in it can run. */
export class PdfPages {
  private current: { sha256: string; pdf: PDFDocumentProxy } | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  /** One at a time, so that a document is not closed while a page of it is drawn. */
  private use<Result>(session: Session, id: string, step: (pdf: PDFDocumentProxy) => Promise<Result>): Promise<Result> {
    const result = this.queue.then(async () => {
      const { archive } = session;
      const listing = archive.listing(id);
      if (listing?.format !== "pdf") throw new UrsoError("not-found", message("not-a-stored-pdf", { id }));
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

  sizes(session: Session, id: string): Promise<{ width: number; height: number }[]> {
    return this.use(session, id, (pdf) =>
      Promise.all(
        Array.from({ length: pdf.numPages }, async (_, index) =>
          (await pdf.getPage(index + 1)).getViewport({ scale: 1 }),
        ),
      ),
    );
  }

  picture(session: Session, id: string, number: number): Promise<Buffer> {
    return this.use(session, id, async (pdf) => {
      if (number > pdf.numPages) throw new UrsoError("not-found", message("no-such-page", { id, page: number }));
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
