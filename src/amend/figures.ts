import type { Block, Passage } from "../../base/document.ts";
import { numbered, passagesOf } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import type { Activity } from "../../base/kinds.ts";
import { figuresInCell, figuresInProse, sentenceRangesOf } from "../../extractors/figures.ts";
import { labelledAsRead } from "../../extractors/prices/from-tables.ts";
import { Reading } from "../../extractors/reading.ts";
import { meaningOf } from "../../extractors/slovak/meaning.ts";
import { gridsOf } from "../../extractors/tables/grid.ts";
import { sectionsOf } from "../../extractors/tables/sections.ts";
import type { Place, Span } from "./places.ts";
import { spansOf } from "./places.ts";
import type { Tree } from "./units.ts";

// The figures of a place, with the words that say what each is. A table's are those that reading it finds, so a header
// that stands one column off misleads no instruction.

export interface PlacedFigure extends Span {
  /** Where the unit printed after it ends. */
  unitEnd: number;
  columnLabels: string[];
  /** Its own words, its row's and its column's; then those of the headings above it. */
  near: string[];
  far: string[];
}

export function figuresIn(tree: Tree, place: Place, activity: Activity): PlacedFigure[] {
  const reading = new Reading({ format: "text", blocks: numbered(tree.blocks), notices: [] });
  const spans = spansOf(tree, place);
  const touched = new Set(spans.map(({ block }) => block));
  const slots = gridsOf(reading.blocks)
    .filter(({ table, lastTable }) =>
      [...touched].some((index) => index >= Number(table.id) && index <= Number(lastTable.id)),
    )
    .flatMap(sectionsOf)
    .flatMap((section) => labelledAsRead(reading, section, activity));
  const texts = (labels: { text: string }[]): string[] => labels.map(({ text }) => text);
  return spans.flatMap((span) => {
    const twin = passagesOf(reading.blocks[span.block] as Block)[
      passagesOf(tree.blocks[span.block] as Block).indexOf(span.passage)
    ] as Passage;
    const isInTable = tree.blocks[span.block]?.kind === "table";
    const figures = (isInTable ? figuresInCell(twin) : figuresInProse(twin)).filter(
      ({ start, end }) => start >= span.start && end <= span.end,
    );
    return figures.map(({ start, end, unitEnd }): PlacedFigure => {
      const own = slots.filter(({ figure }) => figure.passage === twin && figure.start === start);
      const columnLabels = own.flatMap((slot) => texts(slot.columnLabels));
      const sentence = sentenceRangesOf(twin).find((each) => each.end >= end);
      const near = isInTable
        ? [...own.flatMap((slot) => texts([...slot.own, ...slot.rowLabels])), ...columnLabels]
        : [twin.text.slice(sentence?.start, sentence?.end)];
      const far = [...own.flatMap((slot) => texts(slot.outer)), ...texts(reading.headingsAbove(twin))];
      return { ...span, start, end, unitEnd, columnLabels, near, far };
    });
  });
}

const STEM = 4;
const stemsOf = (text: string): string[] =>
  (
    fold(text)
      .replace(/\b(?:pre|pri|podla|vyske|vratane)\b/g, "")
      .match(/[a-z]{3,}|\d[\dx]*|\b[nvj]t\b/g) ?? []
  ).map((word) => (/\d/.test(word) ? word : word.slice(0, STEM)));

/** Whether some texts bear every word of a name, in any form. */
export function bears(texts: string[], name: string): boolean {
  const known = new Set(texts.flatMap(stemsOf));
  return stemsOf(name).every((stem) => known.has(stem) || known.has(stem.slice(0, -1)));
}

/** The figures that a name such as `cena za elektrinu vo VT` may mean: by its words, or else by what they stand for. */
export function named<Figure extends PlacedFigure>(figures: Figure[], name: string): Figure[] {
  const { terms, breakers, unknownWords } = meaningOf(name);
  const means = (labels: string[]): boolean => {
    const own = labels.map(meaningOf);
    const hasBand = breakers.every((band) =>
      own.some((label) => label.breakers.some((each) => JSON.stringify(each) === JSON.stringify(band))),
    );
    return (
      terms.length + breakers.length > 0 &&
      unknownWords === 0 &&
      hasBand &&
      terms.every((term) => own.some((label) => label.terms.includes(term)))
    );
  };
  const tests: ((figure: Figure) => boolean)[] = [
    ({ near }) => means(near) && bears(near, name),
    ({ near }) => bears(near, name),
    ({ near }) => means(near),
    ({ near, far }) => bears([...near, ...far], name),
    ({ near, far }) => means([...near, ...far]),
  ];
  return tests.map((test) => figures.filter(test)).find(({ length }) => length > 0) ?? [];
}

const CHARGES = [
  "losses",
  "distribution",
  "supply",
  "capacity",
  "exceedance",
  "reactive",
  "system-services",
  "system-operation",
  "band:VT",
  "band:NT",
];

/** Whether a figure's labels name another charge or band than a name does. */
export function belies({ near }: PlacedFigure, name: string): boolean {
  const [said, own] = [[name], near].map((texts) =>
    texts.flatMap((text) => meaningOf(text).terms).filter((term) => CHARGES.includes(term)),
  ) as [string[], string[]];
  const isBand = (term: string): boolean => term.startsWith("band:");
  return said.some((term) => !own.includes(term) && own.some((other) => isBand(other) === isBand(term)));
}
