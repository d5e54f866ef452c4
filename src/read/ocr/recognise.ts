import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { createWorker, OEM, PSM, type Worker } from "tesseract.js";
import type { Box } from "../../../schemas/document.ts";
import type { Glyph } from "../layout/page.ts";
import { type Bitmap, crop, encoded } from "./bitmap.ts";

/** A word in pixels. */
export interface Word extends Glyph {
  confidence: number;
  box: Box;
}

const BORDER = 12;

/** With no `langPath`, tesseract.js would fetch its data from the network. */
export async function startEngine(): Promise<Worker> {
  const langPath = join(
    dirname(createRequire(import.meta.url).resolve("@tesseract.js-data/slk/package.json")),
    "4.0.0_best_int",
  );
  const engine = await createWorker("slk", OEM.LSTM_ONLY, { langPath, cacheMethod: "none", errorHandler: () => {} });
  await engine.setParameters({
    tessedit_pageseg_mode: PSM.SINGLE_BLOCK,
    user_defined_dpi: "300",
    tessedit_do_invert: "0",
    debug_file: "/dev/null",
  });
  return engine;
}

/** What tesseract's Slovak model is known to confuse. None of these changes one digit into another. */
function mended(word: string): string {
  return word
    .replace(/£|(?<=^[([]?)[ČCE6é&](?=\/(?:[kM]W|A\b|mes|[kM]VA))/g, "€")
    .replace(
      /^(C|D|DD|DMP|X)([Il!|][Il0O]?|1[IlO])(?=[,.:)]?$)/,
      (_, family: string, digits: string) => family + digits.replace(/[Il!|]/g, "1").replace("O", "0"),
    )
    .replace(/^(DD|DMP)[Il]?1[Il](?=[,.:)]?$)/, "$11")
    .replace(/^(DD|DMP)(?:S(?=[58])|[Il](?=1)|Z(?=[27])|[A-Z](?=\d))/, "$1")
    .replace(/^[—–−]+$/, "-");
}

/** The words in an area of the page. */
export async function recognise(engine: Worker, bitmap: Bitmap, area: Box): Promise<Word[]> {
  const { data } = await engine.recognize(encoded(crop(bitmap, area, BORDER)), {}, { text: false, blocks: true });
  const [dx, dy] = [Math.max(0, Math.round(area[0])) - BORDER, Math.max(0, Math.round(area[1])) - BORDER];
  const lines = (data.blocks ?? []).flatMap(({ paragraphs }) => paragraphs.flatMap((paragraph) => paragraph.lines));
  return lines.flatMap(({ words, baseline, rowAttributes }) =>
    words.map(
      ({ text, confidence, bbox: { x0, y0, x1, y1 } }): Word => ({
        ...{ text: mended(text), left: x0 + dx, right: x1 + dx, baseline: (baseline.y0 + baseline.y1) / 2 + dy },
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
