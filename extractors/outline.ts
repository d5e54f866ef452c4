import { type Block, type Paragraph, passagesOf } from "../base/document.ts";
import { fold } from "../base/fold.ts";
import { flatMapped } from "../base/mapped.ts";
import { type Marker, markerOf, ordinalOf } from "../base/marker.ts";
import { pattern } from "../base/pattern.ts";
import { figuresInProse, foldedOf } from "./figures.ts";
import { meaningOf } from "./slovak/meaning.ts";
import { sentencesOf } from "./slovak/sentences.ts";
import { codeMatchesIn } from "./slovak/tariff-codes.ts";

export type Part = "header" | "operative" | "reasoning" | "closing";

/** A paragraph that others stand under: a numbered clause, an unnumbered title, or a lead-in that ends in a colon. */
export interface Heading {
  paragraph: Paragraph;
  kind: "clause" | "title" | "lead-in";
  marker: Marker | null;
  /** The words of it that speak for what follows. */
  label: string;
  parent: Heading | null;
}

export interface Place {
  part: Part;
  /** As it is cited: `2.1.7`, `A.II.a`. */
  clause: string | null;
  /** The nearest heading above the block; for a heading, itself. */
  heading: Heading | null;
}

export function* headingsOf(heading: Heading | null): Generator<Heading> {
  for (let each = heading; each; each = each.parent) yield each;
}

export const DECIDES = /(?<![a-z])rozhodol(?![a-z])/;
const PART_OPENINGS: [Part, RegExp][] = [
  ["reasoning", /^(?:[ivx]+\. )?odovodnenie ?(?::|$)/],
  ["closing", /^(?:poucenie(?: o [a-z ]+)?|rozhodnutie sa doruci) ?(?::|$)/],
];
/** The sentence that names the entity and says what is decided is no heading, though it ends in a colon. */
export const ENACTS =
  /regulovan[a-z]+ subjekt|(?:schvaluj|urcuj)[a-z]+ (?:sa )?(?:na obdobie|na rok|s ucinnostou)|podla § ?1[247]\b/;

const depthOf = ({ label }: Marker): number => label.split(".").length;
const isMajor = (marker: Marker | null): boolean => marker?.style === "roman" || marker?.style === "capital";
const DEEPEST = 24;

const UNIT_WORD = pattern(/^(?:clanok|cl\.|cast|oddiel|kapitola|§) /, { finds: ["clanok 2"], skips: ["(2) clanok"] });
const PART_IN_WORDS = pattern(/^(?:prva|druha|tretia|stvrta|piata|siesta|siedma) cast(?:$| ?[-:])/, {
  finds: ["druha cast"],
  skips: ["druha cast platby"],
});
const unitWordOf = (paragraph: Paragraph): string | undefined => UNIT_WORD.exec(foldedOf(paragraph))?.[0];

function parentOfClause(top: Heading | null, marker: Marker, word: string | undefined): Heading | null {
  const open = [...headingsOf(top)];
  // `Článok 4` follows `Článok 3`, and not the `(3)` within it.
  const namesake =
    word &&
    open.find(({ paragraph, marker: other }) => other?.style === marker.style && unitWordOf(paragraph) === word);
  if (namesake) return namesake.parent;
  const find = (test: (other: Marker) => boolean): Heading | undefined =>
    open.find((heading) => heading.marker !== null && test(heading.marker));
  if (depthOf(marker) > 1) {
    const prefix = find(({ label }) => marker.label.startsWith(`${label}.`));
    if (prefix) return prefix;
    const outermost = open.findLast((heading) => heading.marker?.style === "number");
    return outermost ? outermost.parent : top;
  }
  const isSibling = (other: Marker): boolean => other.style === marker.style && depthOf(other) === 1;
  const ordinal = ordinalOf(marker);
  const sibling =
    find((other) => isSibling(other) && ordinalOf(other) === ordinal - 1) ??
    (ordinal === 1 && !isMajor(marker) && open.length < DEEPEST ? undefined : find(isSibling));
  if (sibling) return sibling.parent;
  // The number of the part before may have been lost, though those of its clauses were not.
  const cousin =
    marker.style === "number"
      ? open.findLast((heading) => heading.marker?.label.startsWith(`${ordinal - 1}.`))
      : undefined;
  if (cousin) return cousin.parent;
  if (!isMajor(marker)) return top;
  // A part stands above numbers and letters, but below another kind of part and the title of the whole.
  return open.find((heading) => isMajor(heading.marker) || (heading.kind === "title" && !heading.parent)) ?? null;
}

const LONGEST_TITLE = 260;
const TARIFF_WORD = pattern(
  /^(?:(?:(?:distribucn|(?:jedno|dvoj|viac)pasmov|dynamick|zvyhodnen|osobitn)[ae] )?(?:sadzb[ay]|produkt[y]?|tarif[ay]?):? „?)?$/,
  { finds: ["dvojpasmova sadzba "], skips: ["v sadzbe "] },
);

/** Whether a text opens by naming a tariff, as `C1 - Jednopásmová sadzba` and `Sadzba D2` do. */
export function opensWithTariff(label: string): boolean {
  const [first] = codeMatchesIn(label.slice(0, 40));
  return first !== undefined && TARIFF_WORD.test(fold(label.slice(0, first.start)));
}

function kindOf(paragraph: Paragraph, part: Part): "title" | "lead-in" | null {
  const { text, role } = paragraph;
  const folded = foldedOf(paragraph);
  if (role === "heading") return "title";
  if (/^[*^]|^pozn/.test(folded) || (part !== "reasoning" && ENACTS.test(folded))) return null;
  const definesTariff =
    opensWithTariff(text) && !/^sadzba \S+ (?:je|sa) (?!(?:jedno|dvoj)pasm|sadzba|urcen)/.test(folded);
  if (definesTariff) return "title";
  if (text.endsWith(":")) return "lead-in";
  const looksLikeTitle =
    role === "body" && text.length <= LONGEST_TITLE && /^[„"]?\p{Lu}/u.test(text) && !/[.,;“]$/.test(text);
  return looksLikeTitle && !text.includes("=") && figuresInProse(paragraph).length === 0 ? "title" : null;
}

function labelOf({ text }: Paragraph, kind: Heading["kind"]): string {
  const sentences = sentencesOf(text);
  const [first, last] = [sentences[0], sentences.at(-1)].map((range) => text.slice(range?.start, range?.end));
  if (kind === "lead-in") return last ?? "";
  return text.endsWith(":") && sentences.length > 1 ? `${first} ${last}` : (first ?? "");
}

function clauseOf(heading: Heading | null): string | null {
  const labels = flatMapped([...headingsOf(heading)], ({ marker }) => marker?.label ?? []).reverse();
  return labels.filter((label, index) => !labels[index + 1]?.startsWith(`${label}.`)).join(".") || null;
}

function openedQuotesOf(block: Block): number {
  let opened = 0;
  for (const { text } of passagesOf(block))
    if (/[„“”]/.test(text)) opened += text.split("„").length - text.split(/[“”]/).length;
  return opened;
}

/** `S energopomocou` over a tariff's second list of prices does not end the tariff. */
function namesOnlyAid({ text }: Paragraph): boolean {
  if (text.length > 40) return false;
  const { terms, unknownWords } = meaningOf(text);
  return unknownWords === 0 && terms.length === 1 && ["variant:aid", "variant:standard"].includes(terms[0] ?? "");
}

/** Follows the numbering and the titles, because most formats mark no headings. */
class Nesting {
  top: Heading | null = null;
  /** Headings under which a figure has been printed. */
  private readonly filled = new Set<Heading>();

  /** While a clause is being quoted: where the numbering was before it, and how many quotation marks are open. */
  private quotation: { outside: Heading | null; open: number } | null = null;

  add(block: Block, part: Part): void {
    if (this.quotation && this.quotation.open <= 0) [this.top, this.quotation] = [this.quotation.outside, null];
    if (block.kind === "paragraph") this.addParagraph(block, part);
    if (block.kind === "table" || figuresInProse(block).length > 0) {
      for (const heading of headingsOf(this.top)) this.filled.add(heading);
    }
    if (this.quotation) this.quotation.open += openedQuotesOf(block);
  }

  private addParagraph(paragraph: Paragraph, part: Part): void {
    const marker = markerOf(paragraph.text);
    const kind = marker ? "clause" : kindOf(paragraph, part);
    if (kind) {
      // A quoted clause is numbered as in the decision that it goes into.
      const isQuoted = paragraph.text.startsWith("„");
      if (isQuoted) this.quotation ??= { outside: this.top, open: 0 };
      if (PART_IN_WORDS.test(foldedOf(paragraph))) this.top = null;
      const top = isQuoted ? null : this.top;
      const parent = marker
        ? parentOfClause(top, marker, unitWordOf(paragraph))
        : this.parentOfUnnumbered(paragraph, kind);
      this.top = { paragraph, kind, marker, label: labelOf(paragraph, kind), parent };
    } else if (paragraph.role !== "item" && figuresInProse(paragraph).length === 0) this.top = this.outsideLeadIn();
  }

  /** Closes the lead-in that is open, with its list, unless a tariff's heading stands in between. */
  private outsideLeadIn(): Heading | null {
    for (const heading of headingsOf(this.top)) {
      if (heading.kind === "lead-in") return heading.parent;
      if (heading.kind === "title" || isMajor(heading.marker) || opensWithTariff(heading.label)) break;
      if (heading.marker && depthOf(heading.marker) > 1) break;
    }
    return this.top;
  }

  private parentOfUnnumbered(paragraph: Paragraph, kind: Heading["kind"]): Heading | null {
    const top = this.outsideLeadIn();
    if (kind === "lead-in") return top;
    const open = [...headingsOf(top)];
    const tariff = open.find(({ label }) => opensWithTariff(label));
    if (opensWithTariff(paragraph.text)) {
      if (!tariff) return top;
      return tariff.kind === "clause" && !this.filled.has(tariff) ? tariff : tariff.parent;
    }
    if (tariff && (!this.filled.has(tariff) || namesOnlyAid(paragraph))) return tariff;
    const inner = open.slice(
      0,
      Math.max(
        0,
        open.findIndex(({ marker }) => isMajor(marker)),
      ) || open.length,
    );
    const sibling = inner.findLast(
      (heading) => heading.kind === "title" && (heading.parent || open.length === 1 || tariff),
    );
    return sibling ? sibling.parent : tariff ? tariff.parent : top;
  }
}

/** The place of each block. A price list, which has no `rozhodol`, is operative throughout. */
export function outlineOf(blocks: Block[]): Place[] {
  const folded = blocks.map((block) => (block.kind === "paragraph" ? foldedOf(block) : ""));
  const firstOpening = folded.findIndex((text) => PART_OPENINGS.some(([, opening]) => opening.test(text)));
  const decides = folded.findIndex((text) => DECIDES.test(text));
  let part: Part = decides >= 0 && (firstOpening < 0 || decides < firstOpening) ? "header" : "operative";
  let nesting = new Nesting();
  let place: Place | undefined;
  return blocks.map((block, index) => {
    const opened = PART_OPENINGS.find(([, opening]) => opening.test(folded[index] ?? ""))?.[0];
    const next = opened ?? (part === "header" && index === decides ? "operative" : part);
    if (next !== part) [part, nesting] = [next, new Nesting()];
    else nesting.add(block, part);
    if (place?.heading !== nesting.top || place.part !== part)
      place = { part, clause: clauseOf(nesting.top), heading: nesting.top };
    return place;
  });
}
