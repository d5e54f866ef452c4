import type { Document, Remark } from "../../../base/document.ts";
import { message } from "../../../base/message.ts";

/** Says that what stands on a page was settled from elsewhere in the document. */
export const choice = (page: number | undefined, chosen: string, others: string[]): Remark => ({
  code: "reading-chosen",
  message: message("reading-chosen", { page: page ?? 0, chosen, others }),
});

export const withRemarks = (document: Document, remarks: Remark[]): Document =>
  remarks.length > 0 ? { ...document, remarks: [...(document.remarks ?? []), ...remarks] } : document;
