import type { Document } from "../../schemas/document.ts";
import { UrsoError } from "../../schemas/errors.ts";
import { clean } from "./clean.ts";
import { decodeText } from "./decode.ts";
import { readText } from "./text.ts";

export async function readDocument(bytes: Uint8Array): Promise<Document> {
  if (bytes.length === 0) throw new UrsoError("unreadable-file", "the file is empty");
  const text = decodeText(bytes);
  if (text === null) throw new UrsoError("unreadable-file", "the file is not text");
  return { format: "text", blocks: clean(readText(text)), notices: [] };
}
