import { AnnotationMode, type PDFDocumentProxy, type PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { messageOf, UrsoError } from "../../../base/errors.ts";
import type { Message } from "../../../base/message.ts";
import { message } from "../../../base/message.ts";
import type { Enclosed, Opened, Progress } from "../formats.ts";
import { blocksOfPages } from "../layout/blocks-of-pages.ts";
import { type LaidOutPage, layOut } from "../layout/lay-out.ts";
import { checkLimit } from "../limits.ts";
import type { Scan } from "../ocr/scan.ts";
import { UnseenText } from "../unseen.ts";
import { annotationsOf } from "./annotations.ts";
import { attachmentsOf } from "./attachments.ts";
import type { Marks, Picture } from "./marks.ts";
import { openPdf } from "./open.ts";
import { isGarbled, pageOfMarks } from "./page-of-marks.ts";
import { Painter } from "./painter.ts";
import { areaOf, holds } from "./paths.ts";
import { markUnseen, noteUnseen } from "./visible.ts";

/** Fewer glyphs than this on a pictured page are a stamp or a scanner's footer. */
const LEAST_GLYPHS = 200;
/** A seal's notice has fewer; a page of text on a pictured letterhead has more. */
const MOST_GLYPHS_ON_SCAN = 1000;
const LEAST_OUTLINES = 100;
/** A picture over this share of a page can hold a table; logos and signatures are smaller. */
const [LARGE_PICTURE, WHOLE_PAGE] = [0.12, 0.5];

type OpenPage = { page: PDFPageProxy } & Pick<
  Awaited<ReturnType<PDFPageProxy["getOperatorList"]>>,
  "fnArray" | "argsArray"
>;

class PdfReader {
  readonly notices: Message[] = [];
  readonly unseen = new UnseenText();
  readonly files: Enclosed[] = [];
  private readonly pdf: PDFDocumentProxy;
  private next: Promise<OpenPage> | undefined;
  private readonly isLayerOn: (layer: unknown) => boolean;

  constructor(pdf: PDFDocumentProxy, isLayerOn: PdfReader["isLayerOn"]) {
    this.pdf = pdf;
    this.isLayerOn = isLayerOn;
  }

  private async open(number: number): Promise<OpenPage> {
    const page = await this.pdf.getPage(number);
    const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.ENABLE });
    return { page, fnArray, argsArray };
  }

  /** The page laid out, or the way to its picture where it needs OCR. Pages are asked for in order. */
  async page(number: number): Promise<LaidOutPage | (() => Promise<Scan>)> {
    const opened = this.next ?? this.open(number);
    // The next page's streams are inflated on another thread meanwhile. Its failure is met when its turn comes.
    this.next = number < this.pdf.numPages ? this.open(number + 1) : undefined;
    this.next?.catch(() => {});
    const { page, fnArray, argsArray } = await opened;
    const { width, height } = page.getViewport({ scale: 1 });
    const painter = new Painter(page, this.isLayerOn);
    fnArray.forEach((operator, index) => void painter.run(operator, argsArray[index] ?? []));
    const all = painter.marks;
    const annotations = await annotationsOf(page, all.typed);
    this.files.push(...annotations.files);
    all.glyphs = all.glyphs.concat(annotations.glyphs);
    await markUnseen(page, all);
    page.cleanup();
    const marks: Marks = { ...all, glyphs: all.glyphs.filter(({ unseen }) => !unseen) };
    const { length } = marks.glyphs;
    const pictured = marks.pictures.reduce((area, { box }) => area + areaOf(box), 0) / (width * height);
    const isScan =
      (length < LEAST_GLYPHS && (pictured > LARGE_PICTURE || marks.outlines > LEAST_OUTLINES)) ||
      (pictured > WHOLE_PAGE && (length < MOST_GLYPHS_ON_SCAN || all.glyphs.length > 2 * length));
    if (isScan || isGarbled(marks)) return async () => (await import("./scanned.ts")).scanOf(page, all);
    if (length < all.glyphs.length) noteUnseen(all.glyphs, number, this.unseen);
    const isUnderText = ({ box }: Picture): boolean => marks.glyphs.some(({ x, y }) => holds(box, x, y));
    if (pictured > LARGE_PICTURE && !marks.pictures.every(isUnderText))
      this.notices.push(message("picture-on-page", { page: number }));
    if (all.glyphs.length === 0 && marks.strokes.length === 0 && pictured === 0 && number < this.pdf.numPages)
      this.notices.push(message("blank-page", { page: number }));
    return layOut(pageOfMarks(marks, number, width, height));
  }
}

export async function readPdf(bytes: Uint8Array, onPage?: Progress): Promise<Opened> {
  const pdf = await openPdf(bytes);
  try {
    checkLimit("pages", pdf.numPages);
    const layers = await pdf.getOptionalContentConfig();
    const reader = new PdfReader(pdf, (layer) => layers.isVisible(layer));
    const pages: Awaited<ReturnType<PdfReader["page"]>>[] = [];
    for (let number = 1; number <= pdf.numPages; number += 1) {
      const page = await reader.page(number).catch((error: unknown) => {
        throw error instanceof UrsoError
          ? new UrsoError(error.code, message("on-page", { page: number, reason: error.reason }))
          : new UrsoError("unreadable-file", message("damaged-page", { page: number, detail: messageOf(error) }));
      });
      pages.push(page);
    }
    const scans = pages.filter((page) => typeof page === "function");
    const read = scans.length > 0 ? await (await import("../ocr/read-scans.ts")).readScans(scans, onPage) : undefined;
    const blocks = blocksOfPages(
      pages.flatMap((page) => (typeof page === "function" ? (read?.pages.shift() ?? []) : page)),
    );
    return {
      document: {
        format: "pdf",
        blocks: read ? (await import("../ocr/proofread.ts")).proofread(blocks) : blocks,
        notices: [...reader.notices, ...(read?.notices ?? [])],
        remarks: reader.unseen.remarks(),
      },
      enclosed: [...(await attachmentsOf(pdf)), ...reader.files],
      // A signature names the bytes that it covers, and stands outside any compressed stream.
      isSigned: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes("/ByteRange"),
    };
  } catch (error) {
    const isOfPdfJs = error instanceof Error && error.name.endsWith("Exception");
    throw isOfPdfJs ? new UrsoError("unreadable-file", message("damaged-pdf", { detail: messageOf(error) })) : error;
  } finally {
    await pdf.destroy();
  }
}
