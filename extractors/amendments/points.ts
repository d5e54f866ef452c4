import type { Block, Paragraph, Passage } from "../../base/document.ts";
import { passagesOf } from "../../base/document.ts";
import { markerOf } from "../../base/marker.ts";
import { pattern } from "../../base/pattern.ts";
import type { Operation, Path, Point } from "../../schemas/instruction.ts";
import { foldedOf } from "../figures.ts";
import { dateRangesIn } from "../slovak/dates.ts";
import { pathsOf, within } from "./addresses.ts";
import { clausesOf } from "./clauses.ts";
import type { Days } from "./days.ts";
import { daysOfPoints } from "./days.ts";
import { operationsOf, type Setting, withEndingsJoined, withListsShared } from "./operations.ts";
import type { Phrase } from "./phrases.ts";
import { closingBlockOf, opensWithMark, unquoted } from "./quotations.ts";
import type { Sentence, Wording } from "./wording.ts";
import { addText, wordingOf } from "./wording.ts";

// The body of an amendment becomes its points.

/** Decrees number their points beyond 99. */
const POINT_NUMBER = pattern(/^(\d{1,3})\. (?=[\p{Lu}§])/u, { finds: ["104. V § 3"], skips: ["1. januára"] });
const GOES_WITH_LAST = pattern(/^(?:doterajs|poznamk[ay] pod ciarou|nasledujuce|sucasne sa|a )/, {
  finds: ["doterajsie odseky"],
  skips: ["v bode"],
});
const CLOSES = pattern(/^ostatne casti|^toto rozhodnutie tvori|^zvysok rozhodnutia/, {
  finds: ["ostatne casti rozhodnutia"],
});
const OPENS_INSTRUCTION = pattern(
  /^(?:v|vo|za|pred|na konci|do|bod|cast|clanok|tabulk|slov|cisl|sadzb|doterajs|dopl|vyp|pism|ods|§|pril|nadpis|pozn|s ucinn|platnost)/,
  { finds: ["v bode 2"], skips: ["tarifa sa meni"] },
);
/** A provision may have an instruction's verb too, but seldom its reflexive form, a figure or a quotation. */
const SOUNDS_LIKE_INSTRUCTION = pattern(/\bsa\b|[\d„":]/, {
  finds: ["v poslednej vete sa vypusta"],
  skips: ["dobu platnosti nt urcuje prevadzkovatel"],
});
const SIGNATURE = pattern(/^(?:(?:prof|ing|mgr|judr|dr)\. |\S+ \S+ (?:pod)?predsed|(?:pod)?predsed|\S+ \S+$)/, {
  finds: ["predseda"],
  skips: ["bod 3 sa prisposobi"],
});

/** `Časť II.` opens an instruction on that part, and is not its number. */
function numberOf({ text }: Paragraph): { label: string; end: number; isLetter: boolean } | null {
  const [numbered, label = ""] = POINT_NUMBER.exec(text) ?? [];
  const marker =
    numbered || /^(?:[„"]|\p{L}{2,}\.? [\p{Lu}\d])/u.test(text.replace(/^[IVX]+\./, "")) ? null : markerOf(text);
  return numbered
    ? { label, end: numbered.length, isLetter: false }
    : marker && { ...marker, isLetter: marker.style === "letter" };
}

const NO_DAYS: Days = { from: null, to: null };

class PointReader {
  readonly points: Point[] = [];
  private readonly blocks: Block[];
  private readonly days: Days;
  /** What a lead-in says for the items under it. */
  private lead: { number: string | null; paths: Path[]; days: Days; opening?: Phrase[] } | null = null;
  private readonly setting: Setting = { context: [], around: [], last: [] };
  private lastNumber = 0;

  constructor(blocks: Block[], days: Days) {
    this.blocks = blocks;
    this.days = days;
  }

  private isInstruction(block: Block | undefined, mustBeNext: boolean): boolean {
    if (block?.kind !== "paragraph") return false;
    const number = numberOf(block);
    const words = foldedOf(block).slice(number?.end);
    const isNext = number
      ? Number(number.label) === this.lastNumber + 1 && this.lastNumber > 0
      : GOES_WITH_LAST.test(words);
    if ((mustBeNext && !isNext) || !OPENS_INSTRUCTION.test(words)) return false;
    const [first] = wordingOf(block, number?.end ?? 0).sentences;
    const mayHaveOtherWords = mustBeNext || SOUNDS_LIKE_INSTRUCTION.test(words);
    return (
      first?.is === "instruction" &&
      first.phrases.every(
        (phrase, at) => phrase.is !== "other" || (mayHaveOtherWords && at > 0 && phrase.text.length < 60),
      )
    );
  }

  /** How many of some blocks are the new wording: up to its closing quotation mark, or else to the next instruction. */
  private lengthOfText(blocks: Block[]): number {
    const endOf = (test: (block: Block) => boolean, within = blocks.length): number => {
      const at = blocks.findIndex((block, index) => index >= within || test(block));
      return at < 0 ? blocks.length : at;
    };
    const closes = (block: Block): boolean => block.kind === "paragraph" && CLOSES.test(foldedOf(block));
    const closing = opensWithMark(blocks[0]) ? closingBlockOf(blocks) : -1;
    const bound = endOf(
      (block) => closes(block) || this.isInstruction(block, true),
      closing < 0 ? blocks.length : closing + 1,
    );
    if (closing >= 0 && closing < bound) return closing + 1;
    const isEffect = (block: Block): boolean =>
      block.kind === "paragraph" &&
      /ucinn|uplatn|plati/.test(foldedOf(block)) &&
      /^(?:\S+ )?(?:t[a-z]+to )?(?:zmen|rozhodnutie|nove )/.test(foldedOf(block));
    return endOf((block) => isEffect(block) || this.isInstruction(block, false), bound);
  }

  private open(passage: Passage, label: string | undefined): Point {
    const number = label ?? String(this.points.length + 1);
    this.setting.context = this.lead?.paths ?? [];
    const point: Point = {
      number,
      passage,
      operations: [],
      leftOver: "",
      named: null,
      ...(this.lead?.days ?? NO_DAYS),
    };
    this.points.push(point);
    return point;
  }

  private fail(point: Point, leftOver: string, named: Path[] | null = null): void {
    const isFirst = point.operations?.length === 0;
    Object.assign(point, { operations: null, leftOver: point.leftOver || leftOver, named: isFirst ? named : null });
  }

  private setDays(point: Point, { from, to }: Days): void {
    point.from = from === this.days.from ? null : (from ?? point.from);
    point.to = to === this.days.to ? null : (to ?? point.to);
  }

  private remember(operation: Operation): void {
    if (operation.paths[0]?.at(-1)?.unit === "footnote") return;
    const isWithin =
      (operation.does === "insert" && (operation.side === "end" || operation.side === "start")) ||
      operation.does === "edit";
    const parents = operation.paths.map((path) =>
      isWithin || (operation.does === "relabel" && operation.isBareText) ? path : path.slice(0, -1),
    );
    const around = operation.does === "move" ? [operation.to.slice(0, -1)] : parents;
    const last =
      operation.does === "move"
        ? operation.paths.map((path) => [...(around[0] ?? []), ...path.slice(-1)])
        : operation.paths;
    Object.assign(this.setting, {
      context: parents,
      around,
      last,
      isBeforeLast: operation.does === "insert" && operation.side === "before",
    });
  }

  private addInstruction(point: Point, { phrases, folded }: Sentence, passage: Passage): void {
    const clauses = clausesOf(phrases);
    const days = phrases.filter((phrase) => phrase.is === "days");
    const named = pathsOf(phrases, () => true).map((path) => within(this.setting.context[0] ?? [], path));
    const other = phrases.findLast((phrase): phrase is Phrase & { is: "other" } => phrase.is === "other");
    const found = (clauses ?? []).map((clause) => {
      const operations = operationsOf(clause, this.setting);
      for (const operation of operations ?? []) this.remember(operation);
      return operations;
    });
    const operations = found.flat();
    const extendsValidity = operations.some((operation) => operation?.does === "extend");
    // Days said in the middle of several instructions may be those of only one.
    const hasClearDays =
      days.length === 0 ||
      extendsValidity ||
      (days.length === 1 && (point.operations?.length ?? 0) === 0 && (found.length === 1 || phrases[0] === days[0]));
    if (!clauses || operations.includes(null) || !hasClearDays)
      this.fail(point, other?.text ?? folded.replaceAll("¤", "„…“"), named);
    else
      point.operations?.push(
        ...withListsShared(withEndingsJoined(operations as Operation[])).map((operation) => ({
          ...operation,
          passage,
        })),
      );
    if (days[0] && !extendsValidity) this.setDays(point, days[0]);
  }

  /** Whether the sentence on days has been taken in. */
  private addEffect(point: Point | null, { folded }: Sentence): boolean {
    const [ofPoints, ranges] = [daysOfPoints(folded), dateRangesIn(folded)];
    const named = [...(ofPoints ?? [])].map(([number, days]) => ({
      days,
      own: this.points.filter((each) => `${each.number}.`.startsWith(`${number}.`)),
    }));
    if (!ofPoints || named.some(({ own }) => own.length === 0)) return false;
    for (const { own, days } of named) for (const each of own) this.setDays(each, days);
    if (named.length > 0) return true;
    if (point && ranges.length === 1 && ranges[0]) this.setDays(point, ranges[0]);
    return point
      ? ranges.length === 1
      : ranges.every(
          ({ from, to }) => (from ?? this.days.from) === this.days.from && (to ?? this.days.to) === this.days.to,
        );
  }

  addDaysOfOpening(folded: string): void {
    const isRead = !/\bbod/.test(folded) || this.addEffect(null, { is: "effect", folded, phrases: [] });
    for (const point of isRead ? [] : this.points) this.fail(point, folded.slice(folded.search(/\bbod/)));
  }

  /** `V bode 2.2 sa vykonávajú tieto zmeny:` */
  private isLeadIn({ sentences: [only, second], awaitsText }: Wording, next: Block | undefined): boolean {
    const isPlain = only?.phrases.every(
      (phrase) => phrase.is !== "words" && phrase.is !== "other" && (phrase.is !== "verb" || phrase.verb === "replace"),
    );
    const isItem =
      next?.kind === "paragraph" &&
      !opensWithMark(next) &&
      wordingOf(next, numberOf(next)?.end ?? 0).sentences[0]?.is === "instruction";
    return Boolean(
      (awaitsText || (only?.is === "other" && only.phrases.some(({ is }) => is === "step"))) &&
        !second &&
        isPlain &&
        isItem &&
        (only?.is !== "instruction" || this.isInstruction(next, false) || numberOf(next as Paragraph)?.isLetter),
    );
  }

  /** `V bode 1 sa v stĺpci „NT“`, which each lettered item under it finishes. */
  private isBrokenOff({ sentences: [only, second] }: Wording, block: Paragraph, next: Block | undefined): boolean {
    const isOpen = !second && !block.text.endsWith(".") && only?.phrases.every(({ is }) => is !== "verb");
    const isItem = next?.kind === "paragraph" && numberOf(next)?.isLetter;
    return Boolean(isOpen && isItem && only?.phrases.some(({ is }) => is === "step"));
  }

  /** Reads a paragraph from a place on, and gives the number of further blocks that it took as new wording. */
  read(index: number, start?: number): number {
    const block = this.blocks[index] as Block;
    if (block.kind === "table") {
      this.fail(this.open(passagesOf(block)[0] as Passage, undefined), "");
      return 0;
    }
    const number = start === undefined ? numberOf(block) : null;
    const wording = wordingOf(block, start ?? number?.end ?? 0);
    const { sentences, unclosed } = wording;
    if (number && !number.isLetter && !number.label.includes(".")) {
      this.lastNumber = Number(number.label);
      if (this.lead?.number) this.lead = null;
    }
    if (this.isLeadIn(wording, this.blocks[index + 1])) {
      const phrases = sentences[0]?.phrases ?? [];
      this.lead = { number: number?.label ?? null, paths: pathsOf(phrases, () => true), days: NO_DAYS };
      const days = phrases.find((phrase) => phrase.is === "days");
      if (days) this.lead.days = { from: days.from, to: days.to };
      return 0;
    }
    if (this.isBrokenOff(wording, block, this.blocks[index + 1])) {
      this.lead = { number: number?.label ?? null, paths: [], days: NO_DAYS, opening: sentences[0]?.phrases };
      return 0;
    }
    if (number?.isLetter) sentences[0]?.phrases.unshift(...structuredClone(this.lead?.opening ?? []));
    const following: Block[] = [...(unclosed ? [{ ...block, ...unclosed }] : []), ...this.blocks.slice(index + 1)];
    const length = wording.awaitsText ? Math.max(Number(unclosed !== null), this.lengthOfText(following)) : 0;
    if (length > 0) addText(wording, unquoted(following.slice(0, length)));
    const instructs = sentences.some(({ is }) => is === "instruction");
    const label = number?.isLetter && this.lead?.number ? `${this.lead.number}.${number.label}` : number?.label;
    const last = !number && GOES_WITH_LAST.test(foldedOf(block)) ? this.points.at(-1) : undefined;
    const isOfLast = (phrase: Phrase): boolean =>
      phrase.is === "verb" ? phrase.verb === "relabel" : phrase.is === "step" && phrase.step.unit === "footnote";
    const goesOn =
      last && (sentences[0]?.phrases[0]?.is === "and" || sentences.every(({ phrases }) => phrases.some(isOfLast)));
    let point = instructs ? (goesOn ? last : this.open(block, label)) : null;
    for (const sentence of sentences) {
      if (point && sentence.is === "instruction") this.addInstruction(point, sentence, block);
      else if (
        sentence.is === "other"
          ? instructs || (start === undefined && !SIGNATURE.test(foldedOf(block)))
          : sentence.is === "effect" && !this.addEffect(point, sentence)
      ) {
        point ??= this.open(block, label);
        this.fail(point, block.text.slice(-80));
        point.named = null;
      }
    }
    return length - Number(unclosed !== null);
  }
}

/** `start` is where the instructions begin within the first block, which enacts them. `days` are the whole amendment's, and its `opening` words may except some points from them. */
export function pointsOf(blocks: Block[], start: number | undefined, days: Days, opening = ""): Point[] {
  const reader = new PointReader(blocks, days);
  for (let index = 0; index < blocks.length; index += 1) index += reader.read(index, index === 0 ? start : undefined);
  reader.addDaysOfOpening(opening);
  return reader.points;
}
