import { type Block, passagesOf, textOf } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import { placeOf } from "../../base/identity.ts";
import { once } from "../../base/once.ts";
import { pattern } from "../../base/pattern.ts";
import { extractProvisions } from "../../extractors/extract.ts";
import { sentenceRangesOf } from "../../extractors/figures.ts";
import { Reading, type SentenceFate } from "../../extractors/reading.ts";
import type { Correction } from "../../schemas/correction.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Source } from "../../schemas/source.ts";
import { VAT_PERCENTS } from "../law/rates.ts";

type Header = Pick<Decision, "activity" | "validity" | "entity" | "amendments"> & Partial<Pick<Decision, "kind">>;

const PLACE = pattern(/^([\d.]+):(\d+)(?:-(\d+))?$/, { finds: ["16.3.4:0", "7:12-40"], skips: ["validity"] });
const FIGURE = pattern(/^\d+(?: \d{3}(?!\d))*(?:[,./]\d+)*(?:\/[A-Z]+)?/, {
  finds: ["1 200,50 €", "9003/2022/E"],
  skips: ["C2"],
});

/** A place without the end that it may have been typed with. */
export const startOf = (place: string): string => place.replace(/(?<=:\d+)-\d+$/, "");

/** The words by which a text that may hold a wording is known at a glance. */
export const keywordsOf = (wording: string): string[] => wording.match(/[a-z]{4,}/g) ?? [];

/** The text that some facts were read from. It is loaded and read only if a correction needs it. */
export class PrintedText {
  private readonly reading: () => Reading;
  private folded: string | undefined;
  readonly sentences: () => SentenceFate[];

  constructor(blocks: () => Block[], header: Header) {
    this.reading = once(() => new Reading({ format: "text", blocks: blocks(), notices: [] }));
    this.sentences = once(() => {
      const reading = this.reading();
      reading.isPriceList = header.kind === "price-list";
      extractProvisions(reading, header.activity, header, VAT_PERCENTS);
      return reading.fates();
    });
  }

  /** The sentences of a wording, each as the finding that it would be if it were unread. */
  worded(wording: string): Finding[] {
    const folded = this.folded ?? fold(textOf(this.reading()));
    this.folded = folded;
    if (!keywordsOf(wording).every((word) => folded.includes(word))) return [];
    return this.sentences()
      .map(({ asUnread }) => asUnread())
      .filter(({ sentence }) => sentence?.wording === wording);
  }

  /** What is printed at `passage:start-end`. With no end, the figure there, or else the rest of the sentence. */
  at(place: string): Source | null {
    const [, id, first = "", last] = PLACE.exec(place) ?? [];
    const [passage, start] = [
      this.reading()
        .blocks.flatMap(passagesOf)
        .find((each) => each.id === id),
      Number(first),
    ];
    if (!passage) return null;
    const figure = FIGURE.exec(passage.text.slice(start))?.[0];
    const natural = figure ? start + figure.length : sentenceRangesOf(passage).find(({ end }) => end > start)?.end;
    const span = { passage, start, end: Math.min(passage.text.length, last ? Number(last) : (natural ?? 0)) };
    const text = passage.text.slice(start, span.end);
    return text === "" || text !== text.trimStart() ? null : this.reading().source(span, span);
  }

  /** Where a correction's words stand. If a new reader moved them, the only place that has them. */
  find({ document, place, quote }: Correction): Source | null {
    const sources = this.reading()
      .blocks.flatMap(passagesOf)
      .flatMap((passage) => {
        const spans = [];
        for (
          let start = passage.text.indexOf(quote);
          quote && start >= 0;
          start = passage.text.indexOf(quote, start + 1)
        )
          spans.push({ passage, start, end: start + quote.length });
        return spans.map((span) => this.reading().source(span, span));
      });
    const placed = sources.find((source) => placeOf(source) === place && (source.document ?? document) === document);
    const [only, second] = sources;
    return placed ?? (only && !second && !only.document ? only : null);
  }
}
