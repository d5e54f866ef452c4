import { messageOf, UrsoError } from "../../base/errors.ts";
import { matchesOf } from "../../base/matches.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import { decodeText } from "./decode.ts";

const STRING_OR_BRACE = pattern(/("(?:[^"\\]|\\.)*")(\s*:)?|[{}]/g, { finds: ['"rk": 5', "{"], skips: ["12"] });

const lineAt = (text: string, index: number): number => text.slice(0, index).split("\n").length;

/** `JSON.parse` keeps the last of two fields with one name, and drops the other in silence. */
function checkNamesAreDistinct(text: string): void {
  const open: Set<string>[] = [];
  for (const { 0: token, 1: name = "", 2: colon, index } of matchesOf(text, STRING_OR_BRACE))
    if (token === "{") open.push(new Set());
    else if (token === "}") open.pop();
    else if (colon && open.at(-1)?.has(name))
      throw new UrsoError("unreadable-file", message("field-twice", { field: name, line: lineAt(text, index) }));
    else if (colon) open.at(-1)?.add(name);
}

/** A JSON file that a person wrote, in any encoding. */
export function jsonIn(bytes: Uint8Array): unknown {
  const text = decodeText(bytes) ?? "";
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const detail = messageOf(error)
      .replace(/\s+/g, " ")
      .replace(/at position (\d+).*/, (_, at) => `on line ${lineAt(text, Number(at))}`);
    throw new UrsoError("unreadable-file", message("not-json", { detail }));
  }
  checkNamesAreDistinct(text);
  return value;
}
