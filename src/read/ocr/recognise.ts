import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { createWorker, OEM, PSM, type Worker } from "tesseract.js";
import type { Box } from "../../../base/document.ts";
import type { Glyph } from "../layout/page.ts";
import { type Bitmap, crop, encoded } from "./bitmap.ts";
import { type LetterModel, startLetterModel } from "./letter-model.ts";
import { withoutSlips } from "./spelling.ts";

/** A word in pixels. */
export interface Word extends Glyph {
  confidence: number;
  box: Box;
  /** What a scanner's hidden text has in its place. */
  hint?: string;
}

const BORDER = 12;

/** Tesseract's Slovak model reads the page. The letter model checks what matters, and the English one breaks a tie. */
export interface Engines {
  words: Worker;
  letters: LetterModel;
  signs: Worker;
}

async function start(language: string, mode: PSM): Promise<Worker> {
  // With no `langPath`, tesseract.js would fetch its data from the network.
  const data = dirname(createRequire(import.meta.url).resolve(`@tesseract.js-data/${language}/package.json`));
  const engine = await createWorker(language, OEM.LSTM_ONLY, {
    langPath: join(data, "4.0.0_best_int"),
    cacheMethod: "none",
    errorHandler: () => {},
  });
  await engine.setParameters({
    user_defined_dpi: "300",
    tessedit_do_invert: "0",
    debug_file: "/dev/null",
    tessedit_pageseg_mode: mode,
  });
  return engine;
}

export async function startEngines(): Promise<Engines> {
  const [words, letters, signs] = await Promise.all([
    start("slk", PSM.SINGLE_BLOCK),
    startLetterModel(),
    start("eng", PSM.SINGLE_LINE),
  ]);
  return { words, letters, signs };
}

/** The words in an area of the page. */
export async function recognise(engine: Worker, bitmap: Bitmap, area: Box): Promise<Word[]> {
  const { data } = await engine.recognize(encoded(crop(bitmap, area, BORDER)), {}, { text: false, blocks: true });
  const [dx, dy] = [Math.max(0, Math.round(area[0])) - BORDER, Math.max(0, Math.round(area[1])) - BORDER];
  const lines = (data.blocks ?? []).flatMap(({ paragraphs }) => paragraphs.flatMap((paragraph) => paragraph.lines));
  return lines.flatMap(({ words, baseline, rowAttributes }) =>
    words.map(
      ({ text, confidence, bbox: { x0, y0, x1, y1 } }): Word => ({
        ...{ text: withoutSlips(text), left: x0 + dx, right: x1 + dx, baseline: (baseline.y0 + baseline.y1) / 2 + dy },
        ...{
          size: rowAttributes.rowHeight * 1.1,
          isBold: false,
          confidence: Math.round(confidence),
          box: [x0 + dx, y0 + dy, x1 + dx, y1 + dy],
        },
      }),
    ),
  );
}
