import { createRequire } from "node:module";
import { dirname } from "node:path";
import { getDocument, type PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { messageOf, UrsoError } from "../../../base/errors.ts";
import { message } from "../../../base/message.ts";
import { restoreBuiltIns } from "../built-ins.ts";
import { LIMITS } from "../limits.ts";
import { workerInThread } from "./port.ts";

const ROOT = dirname(createRequire(import.meta.url).resolve("pdfjs-dist/package.json"));

export const OPTIONS = {
  isEvalSupported: false,
  verbosity: 0,
  maxImageSize: LIMITS.pixels,
  standardFontDataUrl: `${ROOT}/standard_fonts/`,
  cMapUrl: `${ROOT}/cmaps/`,
  wasmUrl: `${ROOT}/wasm/`,
};

export async function openPdf(bytes: Uint8Array): Promise<PDFDocumentProxy> {
  const task = getDocument({
    // pdf.js takes the buffer over, so it gets a copy.
    data: new Uint8Array(bytes),
    ...OPTIONS,
    worker: workerInThread(),
  });
  try {
    return await task.promise;
  } catch (error) {
    await task.destroy();
    const isLocked = error instanceof Error && error.name === "PasswordException";
    throw new UrsoError(
      "unreadable-file",
      isLocked ? message("encrypted-pdf") : message("damaged-pdf", { detail: messageOf(error) }),
    );
  } finally {
    restoreBuiltIns();
  }
}
