import type { Document } from "../../../base/document.ts";
import type { Progress } from "../formats.ts";
import { blocksOfPages } from "../layout/blocks-of-pages.ts";
import { proofread } from "../ocr/proofread.ts";
import { readScans } from "../ocr/read-scans.ts";
import { PIXELS_A_POINT, type Scan } from "../ocr/scan.ts";
import { decoding, type PicturePage, pagesOfPicture } from "./picture-file.ts";

async function scanOf({ image, width, height, pixelsWide, pixelsHigh }: PicturePage, number: number): Promise<Scan> {
  const fitted = (pixels: number, points: number): number =>
    Math.max(1, Math.min(pixels, Math.round(1.05 * PIXELS_A_POINT * points)));
  const grey = image.resize(fitted(pixelsWide, width), fitted(pixelsHigh, height), { fit: "fill" }).greyscale();
  const { data, info } = await decoding(grey.raw({ depth: "uchar" }).toBuffer({ resolveWithObject: true }));
  return {
    number,
    width,
    height,
    bitmap: { width: info.width, height: info.height, pixels: data },
    typed: [],
    hints: [],
  };
}

/** Reads a scan that is kept as TIFF, PNG or JPEG. */
export async function readPictures(bytes: Uint8Array, onPage?: Progress): Promise<Document> {
  const scans = (await pagesOfPicture(bytes)).map((page, index) => () => scanOf(page, index + 1));
  const { pages, notices } = await readScans(scans, onPage);
  return { format: "picture", blocks: proofread(blocksOfPages(pages)), notices };
}
