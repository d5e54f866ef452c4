import { all } from "./dom.ts";

// Places in the original's text. A passage is one element, or on a page's picture one for each piece of it.

export interface Stretch {
  passage: string;
  start: number;
  end: number;
}

const holderOf = (node: Node): HTMLElement | null =>
  (node instanceof Element ? node : node.parentElement)?.closest<HTMLElement>("#original [data-passage]") ?? null;
const startOf = (holder: HTMLElement): number => Number(holder.dataset.start ?? 0);

/** Lower case with no accents, and of the same length. */
const folded = (text: string): string =>
  text.replace(/[\s\S]/g, (letter) =>
    /\s/.test(letter) ? " " : letter.normalize("NFD").charAt(0).toLowerCase().charAt(0),
  );

function passages(): Map<string, string> {
  const texts = new Map<string, string>();
  for (const holder of all("#original [data-passage]")) {
    const { passage = "" } = holder.dataset;
    texts.set(passage, (texts.get(passage) ?? "").padEnd(startOf(holder)) + holder.textContent);
  }
  return texts;
}

let index: [passage: string, text: string][] | undefined;

export function occurrences(typed: string): Stretch[] {
  index ??= [...passages()].map(([passage, text]) => [passage, folded(text)]);
  const wanted = folded(typed.trim());
  return index.flatMap(([passage, text]) => {
    const found: Stretch[] = [];
    for (
      let start = wanted ? text.indexOf(wanted) : -1;
      start >= 0;
      start = text.indexOf(wanted, start + wanted.length)
    )
      found.push({ passage, start, end: start + wanted.length });
    return found;
  });
}

/** One range for each text node that the stretch runs through. */
export function rangesOf({ passage, start, end }: Stretch): Range[] {
  const ranges: Range[] = [];
  for (const holder of all(`#original [data-passage="${CSS.escape(passage)}"]`)) {
    const walker = document.createTreeWalker(holder, NodeFilter.SHOW_TEXT);
    for (let at = startOf(holder); walker.nextNode(); at += (walker.currentNode as Text).length) {
      const [node, range] = [walker.currentNode as Text, new Range()];
      if (at >= end || at + node.length <= start) continue;
      range.setStart(node, Math.max(0, start - at));
      range.setEnd(node, Math.min(node.length, end - at));
      ranges.push(range);
    }
  }
  return ranges;
}

function offsetOf(holder: HTMLElement, node: Node, offset: number): number {
  const before = new Range();
  before.setStart(holder, 0);
  before.setEnd(node, offset);
  return startOf(holder) + before.toString().length;
}

/** What is selected, as far as it lies in one passage. */
export function selected(): Stretch | null {
  const selection = getSelection();
  const range = selection && !selection.isCollapsed ? selection.getRangeAt(0) : null;
  const [first, last] = range ? [holderOf(range.startContainer), holderOf(range.endContainer)] : [];
  if (!range || !first) return null;
  const { passage = "" } = first.dataset;
  const text = passages().get(passage) ?? "";
  const start = offsetOf(first, range.startContainer, range.startOffset);
  const words = text.slice(
    start,
    last?.dataset.passage === passage ? offsetOf(last, range.endContainer, range.endOffset) : undefined,
  );
  return words.trim()
    ? { passage, start: start + words.length - words.trimStart().length, end: start + words.trimEnd().length }
    : null;
}

export const placeOf = ({ passage, start, end }: Stretch): string => `${passage}:${start}-${end}`;
