import "./built-ins.ts";
import type { Document } from "../../base/document.ts";
import { UrsoError } from "../../base/errors.ts";
import type { PlainCode } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import { isCompoundFile, isZip, startsWith, unpack } from "./container.ts";
import { decodeText } from "./decode.ts";
import { checkLimit } from "./limits.ts";

// A file's format is told by its content, and each reader is loaded only when a file needs it.

export type Progress = (pagesRead: number, pages: number) => void;

export interface Enclosed {
  name: string;
  bytes: Uint8Array;
}

export interface Opened {
  /** Null for a container, which has no text of its own. */
  document: Document | null;
  enclosed?: Enclosed[];
  isSigned?: boolean;
}

const SCANS = [
  [0x89, 0x50, 0x4e, 0x47],
  [0xff, 0xd8, 0xff],
  [0x49, 0x49, 0x2a, 0x00],
  [0x4d, 0x4d, 0x00, 0x2a],
];
const OTHER_PICTURE = pattern(/^(?:GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp(?:hei|mif|avif))/s, {
  finds: ["GIF89a"],
  skips: ["GIFT"],
});
const IS_HTML = pattern(
  /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[\s\S]*?-->\s*)?<(?:!doctype html|html|head|body|meta|title|style|main|article|section)\b/i,
  { finds: ["<!DOCTYPE html>"], skips: ["<5 kW"] },
);
const IS_HTML_FRAGMENT = pattern(/^\s*<(?:p|div|h[1-6]|table|ol|ul|pre)\b/i, {
  finds: ["<p>Cenník"],
  skips: ["<pozn>"],
});
const SIGNATURE_PART = pattern(/^META-INF\/[^/]*(?:signature|timestamp)[^/]*$|^_xmlsignatures\//i, {
  finds: ["META-INF/signatures001.xml"],
  skips: ["META-INF/manifest.xml"],
});

const unsupported = (reason: PlainCode): UrsoError => new UrsoError("unreadable-file", message(reason));
const openingOf = (bytes: Uint8Array): string => Buffer.from(bytes.subarray(0, 1024)).toString("latin1");

/** A container may hold a PDF unpacked, near its own start. */
export const isPdf = (bytes: Uint8Array): boolean => !isZip(bytes) && /%PDF-\d/.test(openingOf(bytes));

/** The signed files of an ASiC container (ETSI EN 319 162-1). */
export const signedFilesOf = (bytes: Uint8Array): Enclosed[] =>
  Object.entries(unpack(bytes, (name) => !/^(?:mimetype$|META-INF\/)|\/$/i.test(name))).map(([name, own]) => ({
    name,
    bytes: own,
  }));

async function openArchive(bytes: Uint8Array): Promise<Opened> {
  const names: string[] = [];
  const { mimetype } = unpack(bytes, (name) => names.push(name) > 0 && name === "mimetype");
  const isSigned = names.some((name) => SIGNATURE_PART.test(name));
  const markup = (): Record<string, Uint8Array> => unpack(bytes, (name) => /\.(?:xml|rels)$/i.test(name));
  const main = names.find((name) => /^word\/document\d*\.xml$/.test(name));
  if (main) return { document: (await import("./word/read-word.ts")).readWord(markup(), main), isSigned };
  if (names.includes("xl/workbook.xml"))
    return { document: (await import("./sheets/read-price-sheets.ts")).readPriceSheets(markup()), isSigned };
  const type = mimetype ? openingOf(mimetype) : "";
  if (type.includes("opendocument") || (names.includes("content.xml") && !type))
    throw unsupported("open-document-file");
  if (!isSigned && !type.includes("vnd.etsi.asic")) throw unsupported("zip-file");
  return { document: null, enclosed: signedFilesOf(bytes), isSigned };
}

export async function open(bytes: Uint8Array, onPage?: Progress): Promise<Opened> {
  if (isZip(bytes)) return openArchive(bytes);
  if (SCANS.some((signature) => startsWith(bytes, signature)))
    return { document: await (await import("./pictures/read-pictures.ts")).readPictures(bytes, onPage) };
  if (isPdf(bytes)) return (await import("./pdf/read-pdf.ts")).readPdf(bytes, onPage);
  if (isCompoundFile(bytes)) throw unsupported("old-office-file");
  if (openingOf(bytes).startsWith("{\\rtf")) throw unsupported("rtf-file");
  if (OTHER_PICTURE.test(openingOf(bytes))) throw unsupported("picture-file");
  checkLimit("textBytes", bytes.length);
  const text = decodeText(bytes);
  if (text === null) throw unsupported("unknown-format");
  if (
    IS_HTML.test(text.slice(0, 4096)) ||
    (IS_HTML_FRAGMENT.test(text) && /<[a-z/][^<]*>[^<]*$/i.test(text.slice(-2000)))
  )
    return { document: (await import("./html/read-html.ts")).readHtml(text) };
  return { document: { format: "text", blocks: (await import("./text.ts")).readText(text), notices: [] } };
}
