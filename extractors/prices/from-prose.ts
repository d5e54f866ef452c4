import type { Paragraph } from "../../base/document.ts";
import type { Activity } from "../../base/kinds.ts";
import { isMessage, message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import { vatByBrackets } from "../bracketed-vat.ts";
import { type Figure, figuresInProse, foldedOf, sentenceRangesOf } from "../figures.ts";
import { opensWithTariff } from "../outline.ts";
import { type Label, labelOf, type Reading } from "../reading.ts";
import { withoutLendingClause } from "../slovak/lenders.ts";
import { valuesOf } from "../slovak/meaning.ts";
import type { Range } from "../slovak/sentences.ts";
import { isFormer, setAside, setsAside } from "./asides.ts";
import { hasTopic } from "./component.ts";
import type { Context, Draft } from "./draft.ts";
import { isOpaque, tariffsOf, tryToInterpret } from "./interpret.ts";

/** Between a figure and its twin in another currency or with VAT. */
const TWIN_GAP = /^(?: (?:bez|s|vratane) dph)?,? ?(?:[(/]|t\. ?j\.|resp\.|alebo)? ?$/;
const VAT_WORDS = pattern(/^ (?:bez|s|vratane) dph/, { finds: [" bez dph"] });
const OF_SEVERAL_TARIFFS = pattern(
  /\b(?:vsetk|kazd|oboch|obidv|obe)[a-z]* (?:(?!tarif|cen|zlozk|platb)[a-z]+ )?(?:sadz|produkt)/,
  {
    finds: ["v oboch sadzbach"],
    skips: ["v oboch pasmach"],
  },
);
/** On a page that lost its lines, the next tariff starts with no mark before it. */
const OPENS_CARD = pattern(/\bsadzba (?:dd?|dmp|[cx])\d/, { finds: ["sadzba dd3"], skips: ["v sadzbe dd3"] });
const SEPARATOR = /[,;] | a | alebo /g;

function groupTwins(figures: Figure[], folded: string): Figure[][] {
  const groups: Figure[][] = [];
  for (const figure of figures) {
    const previous = groups.at(-1)?.at(-1);
    const gap = folded.slice(previous?.unitEnd ?? figure.start, figure.start);
    // A bare comma between prices of different things only lists them.
    const isListed = gap === ", " && previous?.unit?.per !== figure.unit?.per;
    const isTwin = previous?.unit && figure.unit && TWIN_GAP.test(gap) && !isListed;
    if (isTwin) groups.at(-1)?.push(figure);
    else groups.push([figure]);
  }
  return groups;
}

/** Where the words about one figure end and those about the next begin. */
function cutBetween(folded: string, { start, end }: Range): number {
  const gap = folded.slice(start, end).replace(/\([^()]*\)/g, (aside) => "_".repeat(aside.length));
  const separators = [...gap.matchAll(SEPARATOR)];
  const last = separators.at(-1);
  const trailsFigure = last && last.index + last[0].length === gap.length && separators[0]?.index !== 0;
  const chosen = trailsFigure ? last : separators[0];
  const card = gap.search(OPENS_CARD);
  return start + Math.min(chosen?.index ?? 0, card < 0 ? gap.length : card);
}

interface Phrase {
  figure: Figure;
  range: Range;
  near: Label[];
}

function phrasesOf(reading: Reading, paragraph: Paragraph, sentence: Range, figures: Figure[]): Phrase[] {
  const folded = foldedOf(paragraph);
  const groups = groupTwins(figures, folded);
  let start = sentence.start;
  return groups.flatMap((twins, index) => {
    const [first = 0, last = 0, next] = [twins[0]?.start, twins.at(-1)?.unitEnd, groups[index + 1]?.[0]?.start];
    const vatEnd = last + (VAT_WORDS.exec(folded.slice(last, last + 20))?.[0].length ?? 0);
    const range = {
      start,
      end:
        next === undefined
          ? last + `${folded.slice(last, sentence.end)};`.indexOf(";")
          : cutBetween(folded, { start: vatEnd, end: next }),
    };
    start = range.end;
    const before = paragraph.text.slice(range.start, first);
    // A figure in brackets belongs to the words just before it.
    const isAside =
      twins.length === 1 && before.endsWith("(") && /^\)|\)$/.test(folded.slice(last - 1, last + 1).trim());
    const words = isAside
      ? before.slice(before.lastIndexOf(", ") + 1)
      : `${before} ${paragraph.text.slice(twins.length === 1 ? twins[0]?.end : last, range.end)}`;
    const shared = labelOf(
      paragraph,
      withoutLendingClause(words)
        .replace(/^[,; ]*(?:a )?/, "")
        .trim(),
    );
    if (twins.length === 1) return twins.map((figure) => ({ figure, range, near: [shared] }));
    const withoutVat = { ...shared, terms: shared.terms.filter((term) => !term.startsWith("vat:")) };
    return twins.map((figure, at) => {
      const vat = VAT_WORDS.exec(folded.slice(figure.unitEnd, twins[at + 1]?.start ?? range.end));
      return {
        figure,
        range,
        near: [labelOf(paragraph, vat?.[0] ?? ""), ...vatByBrackets(reading, twins, figure), withoutVat],
      };
    });
  });
}

/** Later phrases of a sentence take its subject from the first: `za distribúciu vo VT … a v NT …`. */
function contextOf({ figure, near }: Phrase, earlier: Label[], outer: Label[]): Context {
  // A phrase that only names another tariff is about the same thing in all else.
  const isParallel =
    near.some(({ tariffs }) => tariffs.length > 0) && !near.some(({ breakers }) => breakers.length > 0);
  const isOtherBand = !figure.unit?.per && near.some((label) => valuesOf(label, "band").length > 0);
  const inherited = earlier.map((label) => ({
    ...label,
    units: isOtherBand ? label.units.filter(({ currency, per }) => !currency && per?.endsWith("Wh")) : [],
    breakers: isParallel ? label.breakers : [],
    consumption: null,
    terms: label.terms.filter((term) => !/^(?:band|months|limit):/.test(term)),
  }));
  const topic = inherited.find(
    (label) => label.units.length > 0 || (hasTopic(label) && (!near.some(hasTopic) || label.breakers.length > 0)),
  );
  return {
    near: topic ? [...near, topic] : near,
    outer: [...inherited, ...outer],
    ownPassage: figure.passage,
    position: [0, 1],
  };
}

function draftsOf(reading: Reading, paragraph: Paragraph, activity: Activity): Draft[] {
  const open = figuresInProse(paragraph).filter((figure) => !reading.ledger.isClaimed(figure));
  const comparesWithFormer = reading.isPriceList && open.some(isFormer);
  const former = comparesWithFormer ? open.filter((figure) => figure.isPercent || isFormer(figure)) : [];
  for (const figure of former) setAside(reading, figure, "former");
  const figures = open.filter((figure) => !former.includes(figure));
  if (figures.length === 0) return [];
  const headings = reading.headingsAbove(paragraph);
  const drafts: Draft[] = [];
  let [tariffSentence, next]: [Label[], number] = [[], 0];
  for (const sentence of sentenceRangesOf(paragraph)) {
    const first = next;
    while ((figures[next]?.start ?? Number.POSITIVE_INFINITY) < sentence.end) next += 1;
    const words = foldedOf(paragraph).slice(sentence.start, sentence.end);
    if (OF_SEVERAL_TARIFFS.test(words)) {
      const { tariffs } = labelOf(paragraph, paragraph.text.slice(0, sentence.start));
      tariffSentence =
        tariffs.length === 2 && /ob(?:och|idv|e )/.test(words) ? [{ ...labelOf(paragraph, ""), tariffs }] : [];
    }
    let earlier: Label[] = [];
    for (const phrase of phrasesOf(reading, paragraph, sentence, figures.slice(first, next))) {
      const { figure, near, range } = phrase;
      const context = contextOf(phrase, earlier, [...tariffSentence, ...headings]);
      if (setsAside(reading, figure, context, activity)) continue;
      const isInRow =
        !figure.unit &&
        (/^ \d+,\d/.test(paragraph.text.slice(figure.end, figure.end + 12)) ||
          /\d,\d+ $/.test(paragraph.text.slice(Math.max(0, figure.start - 12), figure.start)));
      const obstacle = isInRow
        ? message("cell-of-lost-table")
        : ((near.some(isOpaque) && !figure.unit?.per?.endsWith("VArh")) || figure.isPercent) &&
          message("sentence-names-no-charge");
      const sense = obstacle || tryToInterpret(figure.unit, context, activity);
      if (isMessage(sense)) reading.ledger.leave(figure, sense, tariffsOf(context));
      else if (figure.value)
        drafts.push({ ...sense, figure, value: figure.value, context, phrase: range, doubt: null, ntCell: null });
      const shared = near.at(-1);
      if (shared && !earlier.includes(shared))
        earlier = [
          ...new Set([
            shared,
            earlier.find(hasTopic),
            earlier.find(({ tariffs }) => tariffs.length > 0),
            earlier.at(-1),
          ]),
        ].filter((label) => label !== undefined);
    }
    const text = paragraph.text.slice(sentence.start, sentence.end);
    if (
      opensWithTariff(text) ||
      /(?:^S|(?<!distribu[cč]n\S+) s)adzb(?:[aeuy]|ou) „?\p{Lu}/u.test(withoutLendingClause(text))
    )
      tariffSentence = [{ ...labelOf(paragraph, withoutLendingClause(text)), terms: [], units: [], dates: null }];
  }
  return drafts;
}

/** The prices printed in sentences and lists. */
export function draftsFromProse(reading: Reading, activity: Activity): Draft[] {
  return reading.paragraphsOf("operative").flatMap((paragraph) => draftsOf(reading, paragraph, activity));
}
