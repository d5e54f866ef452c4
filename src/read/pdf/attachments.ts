import type { PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { Enclosed } from "../formats.ts";
import { annotationsOf } from "./annotations.ts";
import { openPdf } from "./open.ts";

export async function attachmentsOf(pdf: PDFDocumentProxy): Promise<Enclosed[]> {
  const files: Record<string, { filename: string; content: Uint8Array | null }> = (await pdf.getAttachments()) ?? {};
  return Object.values(files).map(({ filename, content }) => ({ name: filename, bytes: content ?? new Uint8Array() }));
}

/** With those that are pinned to its pages. */
export async function allAttachmentsOf(bytes: Uint8Array): Promise<Enclosed[]> {
  const pdf = await openPdf(bytes);
  try {
    const files = await attachmentsOf(pdf);
    for (let number = 1; number <= pdf.numPages; number += 1)
      files.push(...(await annotationsOf(await pdf.getPage(number), new Set())).files);
    return files;
  } finally {
    await pdf.destroy();
  }
}
