import type { Paragraph, Text } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import { pattern } from "../../base/pattern.ts";
import { slice } from "../../base/text-edit.ts";
import type { Step } from "../../schemas/instruction.ts";
import { repealDayIn } from "../header/relations.ts";
import type { DateRange } from "../slovak/dates.ts";
import { dateOf, dateRangesIn } from "../slovak/dates.ts";
import type { Governed, Phrase, WordsPhrase } from "./phrases.ts";
import type { Masked } from "./quotations.ts";
import { QUOTE } from "./quotations.ts";
import { labelsAt, stepAt } from "./steps.ts";
import * as known from "./vocabulary.ts";

// An instruction's words become phrases, from left to right.

/** What the words since the last phrase say of the next. */
type Pending = Governed & { isEvery: boolean; isSame: boolean; isNext: boolean; start: number };

const pendingAt = (start: number): Pending => ({
  by: null,
  isNew: false,
  isEvery: false,
  isSame: false,
  isNext: false,
  start,
});

/** A filler that stands between a preposition and its noun, and so does not end their phrase. */
const ATTRIBUTE = pattern(/^(?!sa$|rozhodnut|vyhlask|cennik)[a-z]+(?: [a-z]+)?$/, {
  finds: ["doterajsom"],
  skips: ["sa"],
});
const LINK = pattern(/^(?:[,;]|a\b)/, { finds: ["a slova"], skips: ["ako"] });
const WORD = pattern(/^[^\s¤]+?(?=[,.:;]?(?: |$)|¤)/, { finds: ["straty, ak"] });

class Scanner {
  readonly phrases: Phrase[] = [];
  private readonly paragraph: Paragraph;
  private readonly masked: Masked;
  private readonly words: string;
  private readonly folded: string;
  private readonly ranges: DateRange[];
  private at: number;
  private pending: Pending;
  /** The last phrase, while it may still take a label or more words. */
  private open: Phrase | undefined;
  /** The row or column that has been named with no quotation marks. */
  private labelled: Step | undefined;

  constructor(paragraph: Paragraph, masked: Masked, start: number, end: number) {
    this.paragraph = paragraph;
    this.masked = masked;
    this.words = masked.words.slice(0, end);
    this.folded = fold(this.words);
    this.ranges = dateRangesIn(this.folded);
    this.at = start;
    this.pending = pendingAt(start);
    while (this.at < end) {
      const rest = this.folded.slice(this.at);
      if (rest[0] === " ") this.at += 1;
      else if (rest[0] === QUOTE) this.quotation();
      else if (
        !(
          this.knownByWords(rest) ||
          this.underHeading(rest) ||
          this.pointer(rest) ||
          this.days(rest) ||
          this.setPhrase(rest) ||
          this.step(rest) ||
          this.operand(rest) ||
          this.modifier(rest)
        )
      )
        this.other(rest);
    }
  }

  private add(length: number, ...found: Phrase[]): true {
    this.phrases.push(...found);
    this.at += length;
    [this.pending, this.open] = [pendingAt(this.at), found.at(-1)];
    return true;
  }

  private note(length: number, fields: Partial<Pending> = {}): true {
    this.at += length;
    Object.assign(this.pending, fields);
    return true;
  }

  private printed(length: number): Text {
    const { offsets } = this.masked;
    return slice(this.paragraph, offsets[this.at] ?? 0, (offsets[this.at + length - 1] ?? 0) + 1);
  }

  private addWords(length: number, kind: WordsPhrase["kind"], texts: Text[], noun = ""): true {
    const { by, isNew, isEvery } = this.pending;
    return this.add(length, { is: "words", kind, texts, by, isNew: isNew || known.INSTRUMENTAL.test(noun), isEvery });
  }

  /** Gives the texts to the noun that announced them, if one did. */
  private addTexts(length: number, kind: WordsPhrase["kind"], texts: Text[]): true {
    const last = this.phrases.at(-1);
    if (last?.is !== "words" || last.texts.length > 0 || this.pending.by) return this.addWords(length, kind, texts);
    last.texts = texts;
    return this.add(length);
  }

  private quotedAt(mark: number): Text {
    return this.masked.quotations[this.folded.slice(0, mark).split(QUOTE).length - 1] as Text;
  }

  /** `odsek, ktorý sa začína slovami „…“` */
  private knownByWords(rest: string): boolean {
    const [found, verb] = known.KNOWN_BY_WORDS.exec(rest) ?? [];
    if (!found || this.open?.is !== "step" || this.open.step.picks.length > 0) return false;
    const label = this.quotedAt(this.at + found.indexOf(QUOTE)).text;
    this.open.step.picks = [{ label, stands: verb === "zacina" ? "first" : "within" }];
    return this.add(found.length);
  }

  /** `tabuľka pod nadpisom „…“` stands in the unit that bears that heading. */
  private underHeading(rest: string): boolean {
    const [found] = known.UNDER_HEADING.exec(rest) ?? [];
    if (!found || this.open?.is !== "step") return false;
    const label = this.quotedAt(this.at + found.length - 1).text;
    return this.add(found.length, { is: "step", step: { unit: "point", picks: [{ label }] }, by: "in", isNew: false });
  }

  private quotation(): true {
    const { at, folded, open } = this;
    const texts: Text[] = [];
    let length = 0;
    do {
      const mark = folded.indexOf(QUOTE, at + length);
      texts.push(this.quotedAt(mark));
      length = mark + 1 - at;
    } while (known.LISTED_QUOTE.test(folded.slice(at + length)));
    const [first = "", last = ""] = texts.map(({ text }) => text);
    const isRange = folded.slice(at, at + length).includes(" az ");
    if (isRange && (open?.is !== "step" || texts.length !== 2))
      return this.add(length, { is: "other", text: `${first} až ${last}` });
    if (open?.is !== "step" || this.pending.by || open.isNew) return this.addTexts(length, "words", texts);
    const { step, by } = open;
    if (isRange) step.picks = [{ label: first, through: { label: last } }];
    else if (step.unit === "sentence" || (step.unit === "heading" && !by))
      this.phrases[this.phrases.length - 1] = { is: "words", kind: "words", texts, by, isNew: false, isEvery: false };
    else if ((step.picks.length === 0 || step === this.labelled) && step.unit !== "heading")
      step.picks = texts.map(({ text }) => ({ label: text }));
    else step.title = first;
    return this.add(length);
  }

  private pointer(rest: string): boolean {
    const [same, next] = [
      known.SAME.exec(rest)?.[0],
      this.pending.by === "in" ? known.NEXT.exec(rest)?.[0] : undefined,
    ];
    const words = same ?? next;
    return words !== undefined && this.note(words.length, { isSame: true, isNext: !same });
  }

  private days(rest: string): boolean {
    const [asOf] = known.AS_OF_DAY.exec(rest) ?? [];
    if (asOf) return this.add(asOf.length, { is: "days", from: repealDayIn(asOf), to: null });
    const lead = known.BEFORE_DAYS.exec(rest)?.[0].length ?? 0;
    const range = this.ranges.find(
      ({ start, isImpossible, from, to }) => start === this.at + lead && !isImpossible && (from ?? to),
    );
    return range !== undefined && this.add(range.end - this.at, { is: "days", from: range.from, to: range.to });
  }

  private setPhrase(rest: string): boolean {
    for (const [expression, ...found] of known.SET_PHRASES) {
      const [match] = expression.exec(rest) ?? [];
      if (match)
        return found.length === 0 && ATTRIBUTE.test(match) ? this.note(match.length) : this.add(match.length, ...found);
    }
    return false;
  }

  private step(rest: string): boolean {
    const { at, phrases, pending } = this;
    const found = known.FIGURE_NOUN.test(rest) ? null : stepAt(this.words, this.folded, at);
    if (!found) {
      // `sa označujú ako 4 až 12` leaves the noun out.
      const unit = pending.by === "as" ? phrases.findLast((phrase) => phrase.is === "step")?.step.unit : undefined;
      const bare = unit && labelsAt(unit, this.words, at);
      return unit && bare?.picks.length
        ? this.add(bare.end - at, { is: "step", step: { unit, picks: bare.picks }, by: "as", isNew: false })
        : false;
    }
    const [link, earlier] = [phrases.at(-1), phrases.at(-2)];
    const isBetween = pending.by === "between";
    return this.add(found.end - at, {
      is: "step",
      // `medzi body 2 a 3` is after the first of them.
      step: isBetween ? { ...found.step, picks: found.step.picks.slice(0, 1) } : found.step,
      by: isBetween ? "after" : pending.by,
      isNext: pending.isNext,
      isSame:
        found.step.picks.length === 0 &&
        (pending.isSame || (link?.is === "and" && earlier?.is === "step" && earlier.isSame)),
      isNew: pending.isNew || (found.isInstrumental && !pending.by),
    });
  }

  private operand(rest: string): boolean {
    const [figure, noun, amount, date] = [known.FIGURE_NOUN, known.WORDS_NOUN, known.AMOUNT, known.DATE_ALONE].map(
      (expression) => expression.exec(rest)?.[0],
    );
    const [mark, stem = ""] = known.MARK.exec(rest) ?? [];
    const [reference, number] = (noun?.startsWith("odkaz") && known.REFERENCE_MARK.exec(rest.slice(noun.length))) || [];
    const made = (text: string): Text[] => [{ ...this.printed(1), text }];
    if (noun && reference) return this.addWords(noun.length + reference.length, "mark", made(`${number})`), noun);
    if (figure) return this.addWords(figure.length, "figure", [], figure);
    if (noun)
      return this.addWords(
        noun.length,
        /^(?:text|zneni)/.test(noun) ? "wording" : noun.startsWith("oznaceni") ? "label" : "words",
        [],
        noun,
      );
    if (mark) return this.addWords(mark.length, "mark", made(known.MARKS[stem] ?? ""), mark);
    if (date && dateOf(date)) return this.addTexts(date.length, "words", [this.printed(date.length)]);
    return amount !== undefined && this.addTexts(amount.length, "figure", [this.printed(amount.length)]);
  }

  private modifier(rest: string): boolean {
    const [isNew, every, link] = [known.NEW, known.EVERY, LINK].map((expression) => expression.exec(rest)?.[0]);
    const [expression, by] = known.PREPOSITIONS.findLast(([each]) => each.test(rest)) ?? [];
    if (expression)
      return this.note(expression.exec(rest)?.[0].length ?? 1, this.pending.by === "except" ? {} : { by });
    if (isNew) return this.note(isNew.length, { isNew: true });
    if (every) return this.note(every.length, { isEvery: true });
    if (link === undefined) return false;
    return this.phrases.at(-1)?.is === "and"
      ? this.add(link.length)
      : this.add(link.length, { is: "and", isComma: link !== "a" });
  }

  private other(rest: string): void {
    const { open } = this;
    const length = WORD.exec(rest)?.[0].length ?? 1;
    const text = this.words.slice(this.pending.start, this.at + length).trim();
    const step =
      open?.is === "step" && !open.isSame && ["row", "column"].includes(open.step.unit) ? open.step : undefined;
    const [pick] = step?.picks ?? [];
    if (open?.is === "other") open.text += ` ${text}`;
    else if (step && !pick) this.labelled = Object.assign(step, { picks: [{ label: text }] });
    else if (step === this.labelled && pick && "label" in pick) pick.label += ` ${text}`;
    else return void this.add(length, { is: "other", text });
    this.add(length);
    this.open = open;
  }
}

/** Reads the words between two places of a masked paragraph. */
export const phrasesIn = (paragraph: Paragraph, masked: Masked, start: number, end: number): Phrase[] =>
  new Scanner(paragraph, masked, start, end).phrases;
