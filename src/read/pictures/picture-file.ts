import sharp, { type Sharp } from "sharp";
import { messageOf, UrsoError } from "../../../base/errors.ts";
import { message } from "../../../base/message.ts";
import { checkLimit } from "../limits.ts";
import { pixelShapeOf } from "./tiff.ts";

/** The short side of A4, in points. */
const A4_WIDTH = 595;
/** In dots an inch. Programs that do not know write 72 or 96. */
const [LEAST_TRUE_DENSITY, MOST_TRUE_DENSITY] = [98, 1200];

export interface PicturePage {
  /** In points. */
  width: number;
  height: number;
  pixelsWide: number;
  pixelsHigh: number;
  image: Sharp;
}

export async function decoding<Result>(step: Promise<Result>): Promise<Result> {
  try {
    return await step;
  } catch (error) {
    const detail = messageOf(error).split("\n")[0]?.slice(0, 120) ?? "";
    throw new UrsoError("unreadable-file", message("damaged-picture", { detail }));
  }
}

/** The pages of a TIFF, or the one of a PNG or a JPEG, each the way up that its file says. Nothing is decoded yet. */
export async function pagesOfPicture(bytes: Uint8Array): Promise<PicturePage[]> {
  const at = (page: number): Sharp =>
    sharp(bytes, { page, limitInputPixels: false, autoOrient: true, failOn: "error" });
  const { pages: count = 1, format } = await decoding(at(0).metadata());
  checkLimit("scannedPages", count);
  const pages: PicturePage[] = [];
  for (let page = 0; page < (format === "tiff" ? count : 1); page += 1) {
    const { autoOrient, width: stored, density = 0 } = await decoding(at(page).metadata());
    const { width: pixelsWide, height: pixelsHigh } = autoOrient;
    checkLimit("pixels", pixelsWide * pixelsHigh);
    const shape = format === "tiff" ? pixelShapeOf(bytes, page) : 1;
    const [wide, high] = stored === pixelsWide ? [pixelsWide, pixelsHigh * shape] : [pixelsWide * shape, pixelsHigh];
    const isTrue = density >= LEAST_TRUE_DENSITY && density <= MOST_TRUE_DENSITY;
    const points = isTrue ? 72 / density : A4_WIDTH / Math.max(Math.min(wide, high), Math.max(wide, high) / 3);
    const image = at(page).flatten({ background: "white" });
    pages.push({ width: wide * points, height: high * points, pixelsWide, pixelsHigh, image });
  }
  return pages;
}
