import type { Document } from "../../base/document.ts";
import { UrsoError } from "../../base/errors.ts";
import type { PlainCode } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { clean } from "./clean.ts";
import { isCompoundFile, isZip, startsWith } from "./container.ts";
import { decodeText } from "./decode.ts";
import { checkLimit } from "./limits.ts";

const PICTURES = [
  [0x89, 0x50, 0x4e, 0x47],
  [0xff, 0xd8, 0xff],
  [0x49, 0x49, 0x2a, 0x00],
  [0x4d, 0x4d, 0x00, 0x2a],
  [0x47, 0x49, 0x46, 0x38],
];
const IS_HTML =
  /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[\s\S]*?-->\s*)?<(?:!doctype html|html|head|body|meta|title|main|article|section)\b/i;
const IS_HTML_FRAGMENT = /^\s*<(?:p|div|h[1-6]|table|ol|ul|pre)\b/i;

const unsupported = (reason: PlainCode): UrsoError => new UrsoError("unreadable-file", message(reason));

/** Each reader is loaded only when a file needs it. */
async function readAsPrinted(bytes: Uint8Array): Promise<Document> {
  const opening = Buffer.from(bytes.subarray(0, 1024)).toString("latin1");
  if (/%PDF-\d/.test(opening)) return (await import("./pdf/read-pdf.ts")).readPdf(bytes);
  if (isZip(bytes)) return (await import("./docx.ts")).readDocx(bytes);
  if (isCompoundFile(bytes)) throw unsupported("old-office-file");
  if (opening.startsWith("{\\rtf")) throw unsupported("rtf-file");
  if (PICTURES.some((signature) => startsWith(bytes, signature))) throw unsupported("picture-file");
  checkLimit("textBytes", bytes.length);
  const text = decodeText(bytes);
  if (text === null) throw unsupported("unknown-format");
  if (IS_HTML.test(text.slice(0, 4096)) || (IS_HTML_FRAGMENT.test(text) && /<\/[a-z\d]+>\s*$/i.test(text.slice(-200))))
    return (await import("./html.ts")).readHtml(text);
  return { format: "text", blocks: (await import("./text.ts")).readText(text), notices: [] };
}

/** Reads a file of any supported format, which is told by its content. */
export async function readDocument(bytes: Uint8Array): Promise<Document> {
  if (bytes.length === 0) throw new UrsoError("unreadable-file", message("empty-file"));
  checkLimit("fileBytes", bytes.length);
  const document = await readAsPrinted(bytes);
  const blocks = clean(document.blocks, document.format);
  if (blocks.length === 0)
    throw new UrsoError("unreadable-file", message("no-text", { notice: document.notices[0] ?? null }));
  return { ...document, blocks };
}
