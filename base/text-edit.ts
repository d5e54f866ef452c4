import { type Anchor, indexAt, type Text } from "./document.ts";
import { matchesOf } from "./matches.ts";

export const EMPTY_TEXT: Text = { text: "", anchors: [] };

export const textAt = (text: string, position: Omit<Anchor, "at"> = {}): Text => ({
  text,
  anchors: [{ at: 0, ...position }],
});

export function slice({ text, anchors }: Text, start: number, end: number = text.length): Text {
  const kept: Anchor[] = [];
  for (let index = indexAt(anchors, start); index < anchors.length; index += 1) {
    const anchor = anchors[index];
    if (!anchor || (anchor.at >= end && kept.length > 0)) break;
    const moved = { ...anchor, at: Math.max(0, anchor.at - start) };
    const cut = Math.max(0, start - anchor.at);
    if (anchor.origin) moved.origin = { ...anchor.origin, offset: anchor.origin.offset + cut };
    kept.push(moved);
  }
  return { text: text.slice(start, end), anchors: kept };
}

export function join(parts: Text[], separator = " "): Text {
  const joined: Text = { text: "", anchors: [] };
  for (const { text, anchors } of parts) {
    if (text === "") continue;
    if (joined.text !== "") joined.text += separator;
    for (const anchor of anchors) joined.anchors.push({ ...anchor, at: anchor.at + joined.text.length });
    joined.text += text;
  }
  return joined;
}

export interface Edit {
  start: number;
  end: number;
  insert: string;
}

/** Applies edits, given in order and not overlapping, and moves the anchors with their text. */
export function edit(original: Text, edits: Edit[]): Text {
  if (edits.length === 0) return original;
  const anchors: Anchor[] = [];
  let [text, read, next] = ["", 0, 0];
  const last = { start: original.text.length, end: Number.POSITIVE_INFINITY, insert: "" };
  for (const { start, end, insert } of [...edits, last]) {
    for (let anchor = original.anchors[next]; anchor && anchor.at < end; anchor = original.anchors[++next]) {
      const at = text.length + Math.min(anchor.at, start) - read + (anchor.at > start ? insert.length : 0);
      if (anchors.at(-1)?.at === at) anchors.pop();
      anchors.push({ ...anchor, at });
    }
    text += original.text.slice(read, start) + insert;
    read = end;
  }
  return { text, anchors };
}

export function replace(original: Text, pattern: RegExp, by: string | ((match: RegExpExecArray) => string)): Text {
  const edits: Edit[] = [];
  for (const match of matchesOf(original.text, pattern)) {
    const insert = typeof by === "string" ? by : by(match);
    if (insert !== match[0]) edits.push({ start: match.index, end: match.index + match[0].length, insert });
  }
  return edit(original, edits);
}

export function trim(original: Text): Text {
  const trimmed = original.text.trim();
  if (trimmed.length === original.text.length) return original;
  const start = original.text.length - original.text.trimStart().length;
  return slice(original, start, start + trimmed.length);
}

/** Cuts the text before each match. */
export function splitBefore(original: Text, offsets: number[]): Text[] {
  return [0, ...offsets].map((start, index) => trim(slice(original, start, offsets[index])));
}

/** Joins two stretches of one paragraph, with a space where Slovak puts one. */
export function glued(left: Text, right: Text): Text {
  const [before, after] = [
    slice(left, 0, left.text.trimEnd().length),
    slice(right, right.text.length - right.text.trimStart().length),
  ];
  return join([before, after], /[(„/]$/.test(before.text) || /^(?:[,.;:)“/]|\d+[a-z]*\)$)/.test(after.text) ? "" : " ");
}
