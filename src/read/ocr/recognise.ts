import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { createWorker, OEM, PSM, type Worker, type WorkerParams } from "tesseract.js";
import type { Box } from "../../../base/document.ts";
import type { Glyph } from "../layout/page.ts";
import { type Bitmap, crop, encoded } from "./bitmap.ts";
import { withoutSlips } from "./spelling.ts";

/** A word in pixels. */
export interface Word extends Glyph {
  confidence: number;
  box: Box;
  /** What a scanner's hidden text has in its place. */
  hint?: string;
}

const BORDER = 12;

/** With no `langPath`, tesseract.js would fetch its data from the network. */
async function start(data: string, model: OEM, parameters: Partial<WorkerParams>): Promise<Worker> {
  const langPath = join(dirname(createRequire(import.meta.url).resolve("@tesseract.js-data/slk/package.json")), data);
  const engine = await createWorker("slk", model, { langPath, cacheMethod: "none", errorHandler: () => {} });
  await engine.setParameters({
    user_defined_dpi: "300",
    tessedit_do_invert: "0",
    debug_file: "/dev/null",
    ...parameters,
  });
  return engine;
}

/** The neural model reads the page. The older one, which matches shapes, errs in other ways, and so checks the digits. */
export interface Engines {
  words: Worker;
  digits: Worker;
}

export async function startEngines(): Promise<Engines> {
  const [words, digits] = await Promise.all([
    start("4.0.0_best_int", OEM.LSTM_ONLY, { tessedit_pageseg_mode: PSM.SINGLE_BLOCK }),
    start("4.0.0", OEM.TESSERACT_ONLY, {
      tessedit_pageseg_mode: PSM.SINGLE_LINE,
      tessedit_char_whitelist: "0123456789,",
      classify_enable_learning: "0",
      classify_enable_adaptive_matcher: "0",
    }),
  ]);
  return { words, digits };
}

/** Capitals and then what should be digits: the model prefers letters there, and reads `C1` as `CI` or `DD5` as `DDS`. */
const MISREAD_CODE =
  /^(?:([A-Z]{2,3}?)(?<=DD|DMP)[?$\dSAZIlOB|!]{1,3}|([CDX])(?:[?\dIl|!]{1,2}[O0]?|(?<=C)[CZSozs]))([,.:)]?)$/;

/** Reads a code again, allowing only digits after its letters. */
export async function mendCode(engine: Worker, bitmap: Bitmap, word: Word): Promise<void> {
  const [, long, short, ending = ""] = MISREAD_CODE.exec(word.text) ?? [];
  const letters = long ?? short;
  if (!letters || (/^[A-Z]+\d+[,.:)]?$/.test(word.text) && /\d/.test(word.text[letters.length] ?? ""))) return;
  const [left, top, right, bottom] = word.box;
  const readAs = async (allowed: string, from: number): Promise<string> => {
    const area: Box = [from, top - 4, right + 4, bottom + 4];
    return (await readWith(engine, `${allowed}0123456789${ending}`, crop(bitmap, area, 0))).text;
  };
  const isCode = (text: string): boolean => new RegExp(`^${letters}\\d{1,2}[,.:)]?$`).test(text);
  const whole = await readAs(letters, left - 4);
  // A capital is a little wider than a digit.
  const again = isCode(whole)
    ? whole
    : letters +
      (await readAs("", left + ((right - left) * 1.3 * letters.length) / (word.text.length + 0.3 * letters.length)));
  word.text = isCode(again)
    ? again
    : letters +
      word.text
        .slice(letters.length)
        .replace(/^[Il|!](?![Il|!1])/, "1")
        .replace(/[?$](?=\d)/, "");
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

export interface Read {
  text: string;
  confidence: number;
}

export async function readAlone(engine: Worker, cut: Bitmap): Promise<Read> {
  const words = await recognise(engine, cut, [0, 0, cut.width, cut.height]);
  return {
    text: words.map(({ text }) => text).join(""),
    confidence: Math.min(100, ...words.map(({ confidence }) => confidence)),
  };
}

/** Reads a word with only some characters allowed. */
export async function readWith(engine: Worker, allowed: string, cut: Bitmap): Promise<Read> {
  await engine.setParameters({ tessedit_char_whitelist: allowed });
  const read = await readAlone(engine, cut);
  await engine.setParameters({ tessedit_char_whitelist: "" });
  return read;
}
