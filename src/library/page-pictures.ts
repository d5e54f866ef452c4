import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import { type Pages, pagesOf } from "../read/page-pictures.ts";
import type { Session } from "./session.ts";

export const hasPages = (format: string | undefined): boolean => format === "pdf" || format === "picture";

/** Pictures of the pages of stored PDFs and scans. The browser never gets the file to open, so nothing in it can run. */
export class PagePictures {
  private current: { sha256: string; pages: Pages } | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  /** One at a time, so that a document is not closed while a page of it is drawn. */
  private use<Result>({ archive }: Session, id: string, step: (pages: Pages) => Promise<Result>): Promise<Result> {
    const result = this.queue.then(async () => {
      const listing = archive.listing(id);
      if (!listing || !hasPages(listing.format)) throw new UrsoError("not-found", message("not-a-stored-pdf", { id }));
      if (this.current?.sha256 !== listing.sha256) {
        await this.close();
        this.current = {
          sha256: listing.sha256,
          pages: await pagesOf(archive.originalBytes(id), archive.document(id).enclosedAs),
        };
      }
      return step(this.current.pages);
    });
    this.queue = result.catch(() => {});
    return result;
  }

  sizes(session: Session, id: string): Promise<Pages["sizes"]> {
    return this.use(session, id, async ({ sizes }) => sizes);
  }

  picture(session: Session, id: string, number: number, isEnlarged: boolean): Promise<Buffer> {
    return this.use(session, id, async (pages) => {
      if (number > pages.sizes.length) throw new UrsoError("not-found", message("no-such-page", { id, page: number }));
      return pages.png(number, isEnlarged);
    });
  }

  async close(): Promise<void> {
    const pages = this.current?.pages;
    this.current = undefined;
    await pages?.close();
  }
}
