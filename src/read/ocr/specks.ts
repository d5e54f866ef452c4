import type { Box } from "../../../base/document.ts";
import { groupedBy } from "../../../base/grouped.ts";
import { type Bitmap, INK } from "./bitmap.ts";
import { type Blob, blobsOf, eraseBlob, heightOf, widthOf } from "./blobs.ts";
import { PIXELS_A_POINT as POINT } from "./scan.ts";

// What is on the paper and is no writing.

/** No letter is this thick. */
const THICKEST_STROKE = 5 * POINT;
const LARGEST_SPECK = 2.2 * POINT;
const BAND = 64;

function invert({ width, pixels }: Bitmap, [left, top, right, bottom]: Box): void {
  for (let y = top; y < bottom; y += 1)
    for (let x = left; x < right; x += 1) {
      const isEdge = Math.min(x - left, right - 1 - x, y - top, bottom - 1 - y) < 3;
      pixels[y * width + x] = isEdge
        ? 0
        : Math.min(255, (255 - (pixels[y * width + x] as number)) * (255 / (255 - INK / 2)));
    }
}

/** Punched holes and the shadow of a page's edge are erased. White writing on a dark band is turned dark on white. */
export function removeBlots(bitmap: Bitmap): void {
  for (const blob of blobsOf(bitmap)) {
    const [wide, high, [left, top, right, bottom]] = [widthOf(blob), heightOf(blob), blob.box];
    const isSolid = Math.min(wide, high) > THICKEST_STROKE && blob.area > 0.68 * wide * high;
    const margin = 8 * POINT;
    const isAtEdge = left < margin || top < margin || right > bitmap.width - margin || bottom > bitmap.height - margin;
    // Writing breaks each row of a band into many runs.
    const holdsWriting = blob.runs.length > 6 * high && wide > 2 * high;
    // A bold M is as solid as a hole, but its rows have gaps. A blot that is far larger than a letter may have some too.
    const isUnbroken = blob.runs.length < 2.8 * high || Math.min(wide, high) > 3 * THICKEST_STROKE;
    if (isSolid && holdsWriting && !isAtEdge) invert(bitmap, blob.box);
    else if (
      (isSolid && isUnbroken && Math.min(wide, high) > 1.6 * THICKEST_STROKE) ||
      (isAtEdge && Math.max(wide, high) > 40 * POINT && Math.min(wide, high) < 40 * POINT)
    )
      eraseBlob(bitmap, blob);
  }
}

/** An accent stands over a letter, and a stop, a comma or a dash beside one. */
function belongsTo(speck: Blob, letter: Blob): boolean {
  const [[left, top, right, bottom], own, size] = [letter.box, speck.box, heightOf(letter)];
  const gap = Math.max(left - own[2], own[0] - right);
  const isDash = widthOf(speck) > 1.5 * heightOf(speck) && widthOf(speck) > 0.2 * size;
  if (speck.area < 0.004 * size ** 2 && gap > 1) return false;
  if (gap < 0.15 * size && own[3] > top - 0.6 * size && own[1] < bottom) return true;
  return gap < (isDash ? 1.5 : 0.7) * size && own[1] >= top - 0.2 * size && own[1] < bottom + 0.1 * size;
}

const isRound = (speck: Blob): boolean =>
  Math.max(widthOf(speck), heightOf(speck)) <= 1.45 * Math.min(widthOf(speck), heightOf(speck));

/** A dot that stands free before a word, or above the feet of its letters, unless it is half of a colon or of quotes. */
function isStrayDot(speck: Blob, letters: Blob[], specks: Blob[]): boolean {
  const [left, top, right, bottom] = speck.box;
  const owners = letters.filter((letter) => belongsTo(speck, letter));
  const size = Math.max(...owners.map(heightOf));
  const gapTo = ({ box }: Blob): number => Math.max(box[0] - right, left - box[2]);
  const isTouched = owners.some((letter) => gapTo(letter) < 0.15 * size);
  const isStop = owners.some(({ box }) => box[2] <= left + 1 && bottom > (box[1] + 2 * box[3]) / 3 - 0.05 * size);
  const isPaired = specks.some(
    (other) =>
      other !== speck &&
      (gapTo(other) < 0 || (gapTo(other) < 0.4 * size && other.box[1] < bottom && top < other.box[3])) &&
      Math.abs(other.box[1] - top) < size,
  );
  return isRound(speck) && !isTouched && !isStop && !isPaired;
}

export function removeSpecks(bitmap: Bitmap): void {
  const blobs = blobsOf(bitmap);
  const isSpeck = (blob: Blob): boolean => Math.max(widthOf(blob), heightOf(blob)) <= LARGEST_SPECK;
  const bandOf = ({ box }: Blob): number => Math.floor(box[3] / BAND);
  const [letters, specks] = [false, true].map((isSmall) =>
    groupedBy(
      blobs.filter((blob) => isSpeck(blob) === isSmall),
      bandOf,
    ),
  );
  for (const speck of blobs.filter(isSpeck)) {
    const around = (bands: typeof letters): Blob[] =>
      [-1, 0, 1].flatMap((step) => bands?.get(bandOf(speck) + step) ?? []);
    const near = around(letters);
    const [left, top, right, bottom] = speck.box;
    const isClear = ({ box }: Blob): boolean =>
      Math.max(box[0] - right, left - box[2]) > 6 * POINT || Math.max(box[1] - bottom, top - box[3]) > 3 * POINT;
    // A dash may be all that a cell holds.
    const isDash = widthOf(speck) >= 1.2 * POINT && widthOf(speck) >= 1.7 * heightOf(speck) && near.every(isClear);
    const isWriting = near.some((letter) => belongsTo(speck, letter)) && !isStrayDot(speck, near, around(specks));
    if (!isDash && !isWriting) eraseBlob(bitmap, speck);
  }
}
