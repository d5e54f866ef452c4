import type { Box } from "../../../base/document.ts";
import { medianOf } from "../../../base/median.ts";
import type { Bitmap } from "./bitmap.ts";
import { blobsOf, heightOf } from "./blobs.ts";
import { type Engines, recognise, type Word } from "./recognise.ts";
import { scaled } from "./resample.ts";
import { withSkippedInk } from "./skipped-ink.ts";
import { withTableWords } from "./spelling.ts";
import { withSplitWordsJoined, withUnitsJoined } from "./split-words.ts";

/** In pixels. The model reads letters of this height as well as larger ones. */
const ENOUGH_HEIGHT = 19;
/** Its time grows with a line's width against its height, and it reads narrowed letters as well. */
const NARROWED = 0.84;
const LEAST_LETTER = 8;

/** The words of a page whose tables have been erased. */
export async function readProse({ words: engine }: Engines, bitmap: Bitmap): Promise<Word[]> {
  const blobs = blobsOf(bitmap);
  const heights = blobs.map(heightOf).filter((height) => height > LEAST_LETTER);
  if (heights.length === 0) return [];
  const down = Math.max(0.6, Math.min(1, ENOUGH_HEIGHT / (medianOf(heights) ?? ENOUGH_HEIGHT)));
  const across = down * NARROWED;
  const small = scaled(bitmap, across, down);
  const words = await recognise(engine, small, [0, 0, small.width, small.height]);
  const read = words
    .filter(({ text, confidence }) => confidence > 30 || /[\p{L}\d]{2}|\d/u.test(text))
    .map((word) => ({
      ...word,
      text: withTableWords(word.text, false),
      ...{
        left: word.left / across,
        right: word.right / across,
        baseline: word.baseline / down,
        size: word.size / down,
      },
      box: word.box.map((edge, side) => edge / (side % 2 ? down : across)) as Box,
    }));
  const marks = blobs.map(({ box }) => box);
  return withSkippedInk(withUnitsJoined(withSplitWordsJoined(read, bitmap)), marks);
}
