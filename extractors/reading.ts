import {
  type Anchor,
  type Block,
  type Box,
  type Document,
  indexAt,
  isCell,
  type Paragraph,
  type Passage,
  unionOf,
} from "../base/document.ts";
import type { Evidence, FATES, Severity } from "../base/kinds.ts";
import type { Message } from "../base/message.ts";
import { LEAST_CONFIDENCE } from "../base/scanned.ts";
import type { Finding } from "../schemas/finding.ts";
import type { Fact, Source } from "../schemas/source.ts";
import { foldedOf, type Span, sentenceRangesOf } from "./figures.ts";
import { finding } from "./finding.ts";
import { Ledger } from "./ledger.ts";
import { type Heading, outlineOf, type Part, type Place } from "./outline.ts";
import { type Meaning, meaningOf } from "./slovak/meaning.ts";
import type { Range } from "./slovak/sentences.ts";

export interface Sentence extends Span {
  passage: Paragraph;
  folded: string;
}

/** What became of one sentence of the operative part. */
export interface SentenceFate {
  source: Source;
  fate: (typeof FATES)[number];
  evidence: Evidence | null;
  /** The finding that it has, or would have, as an unread sentence. */
  asUnread(): Finding;
}

/** A meaning, and the cell or paragraph that printed it. */
export interface Label extends Meaning {
  passage: Passage;
}

export function labelOf(passage: Passage, words: string = passage.text): Label {
  // Spelled out, because a spread is several times slower and every cell passes here many times.
  const { text, terms, tariffs, needs, units, breakers, consumption, dates, year, unknownWords } = meaningOf(words);
  return { text, terms, tariffs, needs, units, breakers, consumption, dates, year, unknownWords, passage };
}

const LONGEST_QUOTE = 400;

function anchorsOf({ passage, start, end }: Span): Anchor[] {
  return passage.anchors.slice(indexAt(passage.anchors, start), indexAt(passage.anchors, Math.max(start, end - 1)) + 1);
}

/** One document while it is being read: its outline, its figures so far, and what has been found wrong. */
export class Reading {
  readonly blocks: Block[];
  readonly places: Place[];
  readonly ledger = new Ledger();
  readonly findings: Finding[] = [];
  /** Known once the header has been read. */
  isPriceList = false;
  /** The rates that the law has had, by which a figure with VAT is known. */
  vatPercents: string[] = [];
  /** Known once the provisions have been read, and worked out only on request. */
  fates: () => SentenceFate[] = () => [];
  private readonly labelsOfHeadings = new Map<Heading, Label>();
  private readonly sentencesByPart = new Map<Part, Sentence[]>();

  constructor(document: Document) {
    this.blocks = document.blocks;
    this.places = outlineOf(document.blocks);
  }

  placeOf({ id }: { id: string }): Place {
    return this.places[Number.parseInt(id, 10)] ?? { part: "operative", clause: null, heading: null };
  }

  blocksOf(...parts: Part[]): Block[] {
    return this.blocks.filter((block) => parts.includes(this.placeOf(block).part));
  }

  paragraphsOf(...parts: Part[]): Paragraph[] {
    return this.blocksOf(...parts).filter((block) => block.kind === "paragraph");
  }

  sentencesOf(part: Part): Sentence[] {
    const sentences =
      this.sentencesByPart.get(part) ??
      this.paragraphsOf(part).flatMap((passage) =>
        sentenceRangesOf(passage).map(({ start, end }) => ({
          passage,
          start,
          end,
          folded: foldedOf(passage).slice(start, end),
        })),
      );
    this.sentencesByPart.set(part, sentences);
    return sentences;
  }

  /** What the headings above a passage say, nearest first. */
  headingsAbove(passage: Passage | Block): Label[] {
    const labels: Label[] = [];
    for (let heading = this.placeOf(passage).heading; heading; heading = heading.parent) {
      if (heading.paragraph.id === passage.id) continue;
      const label = this.labelsOfHeadings.get(heading) ?? labelOf(heading.paragraph, heading.label);
      this.labelsOfHeadings.set(heading, label);
      labels.push(label);
    }
    return labels;
  }

  /** `phrase` is what to quote around the span; a short passage is quoted whole. */
  source(span: Span, phrase?: Range): Source {
    const { passage, start, end } = span;
    const wanted = phrase ?? (isCell(passage) ? { start: 0, end: passage.text.length } : span);
    const anchors = anchorsOf(span);
    const [first] = anchors;
    const boxes = anchors.filter(({ box, page }) => box && page === first?.page).map(({ box }) => box as Box);
    const source: Source = {
      quote: passage.text
        .slice(Math.max(wanted.start, start - LONGEST_QUOTE), Math.min(wanted.end, end + LONGEST_QUOTE))
        .trim(),
      clause: this.placeOf(passage).clause,
      line: first?.line ?? null,
      page: first?.page ?? null,
      box: boxes.length > 0 ? boxes.reduce(unionOf) : null,
      passage: passage.id,
      start,
      end,
    };
    if (!first?.origin) return source;
    const { document, passage: printedIn, offset } = first.origin;
    const printedAt = offset + start - first.at;
    return { ...source, document, passage: printedIn, start: printedAt, end: printedAt + end - start };
  }

  /** Whether OCR was unsure of a figure in the span. */
  isBlurred(span: Span): boolean {
    const { text, anchors } = span.passage;
    const offset = indexAt(anchors, span.start);
    return anchorsOf(span).some(
      ({ at, confidence = 100 }, index) =>
        confidence < LEAST_CONFIDENCE && /\d/.test(text.slice(at, anchors[offset + index + 1]?.at)),
    );
  }

  /** The fields that every fact has. The figures in the span count as read. */
  fact(span: Span, phrase?: Range): Fact {
    this.ledger.claim(span);
    return { source: this.source(span, phrase), needsReview: this.isBlurred(span) };
  }

  report(code: string, severity: Severity, message: Message, span: Span | null): void {
    this.findings.push(finding(code, severity, message, span && this.source(span)));
  }
}
