import type { Anchor, Remark, Text } from "../../base/document.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";

// What a file holds and a person does not see is left out, but never in silence.

export type Unseen = "hidden" | "struck" | "covered" | "blank" | "clipped" | "layer";

const FIGURE = pattern(/\d[,.]\d|\d ?(?:€|%|Eur|EUR|Sk)|^[\d ]*\d$/, {
  finds: ["51,92", "12 €", "400"],
  skips: ["bod 2 znie"],
});
const [LONGEST_QUOTE, MOST_REMARKS] = [120, 50];

export const holdsFigure = (text: string): boolean => FIGURE.test(text);

/** Gathers the stretches that were left out. Those that follow each other for one cause are one. */
export class UnseenText {
  private readonly stretches: { why: Unseen; text: string; anchor: Anchor | undefined }[] = [];
  private isOpen = false;

  add(why: Unseen, { text, anchors }: Text): void {
    const last = this.stretches.at(-1);
    if (this.isOpen && last?.why === why) last.text += text;
    else if (text.trim() === "") return;
    else this.stretches.push({ why, text, anchor: anchors[0] });
    this.isOpen = true;
  }

  close(): void {
    this.isOpen = false;
  }

  remarks(): Remark[] {
    const found = this.stretches
      .map((stretch) => ({ ...stretch, text: stretch.text.replace(/\s+/g, " ").trim() }))
      .filter(({ text }) => holdsFigure(text));
    const said = found.slice(0, MOST_REMARKS).map(({ why, text, anchor }) => {
      const start = Math.max(0, text.search(FIGURE) - LONGEST_QUOTE / 2);
      const quote = text.slice(start, start + LONGEST_QUOTE);
      return message("unseen-figure", { why, quote, page: anchor?.page ?? null, line: anchor?.line ?? null });
    });
    if (found.length > said.length) said.push(message("more-unseen-figures", { count: found.length - said.length }));
    return said.map((each) => ({ code: "unseen-figure", message: each }));
  }
}
