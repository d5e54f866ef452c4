import { ImageKind, type PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { Box } from "../../../base/document.ts";
import { groupedBy } from "../../../base/grouped.ts";
import { textAt } from "../../../base/text-edit.ts";
import { looksAlike, PAPER } from "../colours.ts";
import type { UnseenText } from "../unseen.ts";
import type { Fill, Mark, Marks, Picture } from "./marks.ts";
import { apply, invert } from "./matrix.ts";
import { encloses, holds } from "./paths.ts";

// Which of a page's glyphs a person sees.

interface Pixels {
  width: number;
  height: number;
  kind?: number;
  data?: Uint8ClampedArray;
}

/** The height, in points, of the bands by which paint is looked up. */
const BAND = 24;
const OPAQUE = 240;

const bandOf = (y: number): number => Math.floor(y / BAND);
const isAt = ({ box, figures }: Fill, { middleX, middleY }: Mark): boolean =>
  holds(box, middleX, middleY) && (!figures || encloses(figures, middleX, middleY));

function pixelsOf(page: PDFPageProxy, name: string): Promise<Pixels | null> {
  return new Promise((resolve) => void (name.startsWith("g_") ? page.commonObjs : page.objs).get(name, resolve));
}

/** A stamp or a signature lets the text under it show. */
function isOpaqueAt({ matrix }: Picture, pixels: Pixels | null | undefined, { middleX, middleY }: Mark): boolean {
  const [across, up] = apply(invert(matrix), middleX, middleY);
  if (!pixels?.data || !holds([0, 0, 1, 1], across, up)) return false;
  const { width, height, kind, data } = pixels;
  if (kind !== ImageKind.RGBA_32BPP) return true;
  // One stroke of a stamp may cross a letter, so the pixels around count too.
  return [-3, 0, 3].every((shift) => {
    const [u, v] = apply(invert(matrix), middleX + shift, middleY + shift / 2);
    const [x, y] = [u * width, (1 - v) * height].map(Math.floor) as [number, number];
    return (data[4 * (y * width + x) + 3] ?? 0) > OPAQUE;
  });
}

/** A line through the middle of some letters, which starts and ends with them. */
function strikeOut(glyphs: Mark[], strokes: Box[]): Box[] {
  if (strokes.length === 0) return strokes;
  const byBand = groupedBy(
    glyphs.filter(({ quarters, unseen }) => quarters === 0 && !unseen),
    ({ middleY }) => bandOf(middleY),
  );
  const crossed = strokes.map(([left, top, right, bottom]) => {
    const [y, band] = [(top + bottom) / 2, bandOf(top)];
    if (right - left < 2 * (bottom - top)) return [];
    const under = [band - 1, band, band + 1].flatMap(
      (each) =>
        byBand
          .get(each)
          ?.filter(
            (mark) => Math.abs(mark.middleY - y) < 0.14 * mark.size && mark.middleX > left && mark.middleX < right,
          ) ?? [],
    );
    const inked = under.reduce((total, { width }) => total + width, 0);
    return inked > 0.75 * (right - left) && bottom - top < 0.25 * (under[0]?.size ?? 0) ? under : [];
  });
  for (const mark of crossed.flat()) mark.unseen = "struck";
  return strokes.filter((_, at) => crossed[at]?.length === 0);
}

/** Marks the glyphs that are painted over, have the colour of their background, or are struck out. */
export async function markUnseen(page: PDFPageProxy, marks: Marks): Promise<void> {
  const { glyphs, fills, pictures } = marks;
  const byBand = new Map<number, (Fill | Picture)[]>();
  for (const fill of [...fills, ...pictures].sort((a, b) => a.after - b.after))
    for (let band = bandOf(fill.box[1]); band <= bandOf(fill.box[3]); band += 1)
      byBand.get(band)?.push(fill) ?? byBand.set(band, [fill]);
  const pixels = new Map<Fill, Pixels | null>();
  for (const picture of pictures)
    if (
      picture.isOpaque &&
      picture.name &&
      glyphs.some((mark, at) => at < picture.after && !mark.unseen && isAt(picture, mark))
    )
      pixels.set(picture, await pixelsOf(page, picture.name));
  glyphs.forEach((mark, index) => {
    if (mark.unseen) return;
    let behind: Fill["colour"] = PAPER;
    for (const fill of byBand.get(bandOf(mark.middleY)) ?? []) {
      if (!isAt(fill, mark)) continue;
      if (fill.after <= index) behind = fill.colour;
      else if (fill.isOpaque && (!("matrix" in fill) || isOpaqueAt(fill, pixels.get(fill), mark)))
        mark.unseen = "covered";
    }
    if (!mark.unseen && looksAlike(mark.colour, behind)) mark.unseen = "blank";
  });
  marks.strokes = strikeOut(glyphs, marks.strokes);
}

/** The unseen glyphs as stretches, each of one cause and with no seen glyph or wide gap in it. */
function unseenRuns(glyphs: Mark[]): Mark[][] {
  const runs: Mark[][] = [];
  glyphs.forEach((mark, index) => {
    const last = glyphs[index - 1];
    if (!mark.unseen) return;
    if (last?.unseen === mark.unseen && Math.hypot(mark.x - last.x, mark.y - last.y) < last.width + mark.size)
      runs.at(-1)?.push(mark);
    else runs.push([mark]);
  });
  return runs;
}

export function noteUnseen(glyphs: Mark[], page: number, unseen: UnseenText): void {
  for (const run of unseenRuns(glyphs)) {
    unseen.add(run[0]?.unseen ?? "hidden", textAt(run.map(({ text }) => text).join(""), { page }));
    unseen.close();
  }
}
