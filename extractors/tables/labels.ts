import type { Cell } from "../../base/document.ts";
import { flatMapped } from "../../base/mapped.ts";
import { pattern } from "../../base/pattern.ts";
import { vatByBrackets } from "../bracketed-vat.ts";
import { type Figure, foldedOf } from "../figures.ts";
import { type Label, labelOf, type Reading } from "../reading.ts";
import { meaningOf } from "../slovak/meaning.ts";
import { type Entry, isFilled, isYear } from "./grid.ts";
import { legendFor } from "./legend.ts";
import { type Alignment, AS_PRINTED, type BodyRow, columnHeaders, rowStubs, type Section } from "./sections.ts";

/** A figure in one slot of a table, with everything that labels it there. Each list is nearest first. */
export interface LabelledFigure {
  figure: Figure;
  entry: Entry;
  row: BodyRow;
  column: number;
  /** The words in its own cell, and a unit in the cell after it. */
  own: Label[];
  rowLabels: Label[];
  columnLabels: Label[];
  /** The titles inside the table, the headers of the label columns, the caption and the headings above. */
  outer: Label[];
}

const NAMES_TARIFFS =
  /^(?:(?:nazov|kod|oznacenie|druh|typ|distribucn[ay]|tarifny) )?(?:sadzb[ay]|produktu?)(?: ?\/ ?(?:sadzba|produkt))?:?$/;
const NAMES_NEEDS = /distribucn[a-z]+ sadzb/;
const BOUND = /^(?:[a-z]+ ){0,3}(od|do|nad)(?: hodnoty| vratane| \(vratane\))?:?$/;
const LONGEST_NAME = 40;
/** Words in the place of a figure label nothing. */
export const CITES_CLAUSE = pattern(
  /^(?:podla|pozri|vid|(?:rovnako )?ako) (?:bod|cl|cast|ods|pism|sadzb|v |pri |[a-z]{1,3}\d)/,
  {
    finds: ["podla bodu 1.2"],
    skips: ["podla istica"],
  },
);

/** `Dvojtarif 8 NN` of `Dvojtarif 8 NN (NT 8h/deň)`; null for a description or the name of a charge. */
function productNameOf(label: Label): string | null {
  const name = label.text.replace(/\s*(?:\(.*|\*+| [-–] .*)$/, "").replace(/^(?:Sadzba|Produkt) (?=\p{Lu})/u, "");
  const namesMore = label.terms.some((term) => !/^(?:voltage|customer|bands?|variant):|^tariff-name$/.test(term));
  const isName =
    name.length <= LONGEST_NAME && /^\p{Lu}/u.test(name) && !/^(?:Sadzb|Tarifa |Počet |V?[VN]N$|[VNJ]T$)/.test(name);
  const hasOwnWords =
    !isYear(label.passage as Cell) &&
    (label.unknownWords > 0 ||
      label.terms.includes("tariff-name") ||
      /\d|^\p{Lu}+$|^\S+ \p{Lu}\p{Ll}|^\p{Lu}\p{Ll}{2}$/u.test(name));
  return isName && hasOwnWords && !namesMore && label.breakers.length === 0 && label.units.length === 0 ? name : null;
}

/** Reads a cell in the light of the cells that title its row or column: `Do hodnoty`, `Produkt`. */
function labelUnder({ cell }: Entry, titles: Entry[]): Label {
  const folded = titles.map((title) => foldedOf(title.cell));
  const bound = flatMapped(folded, (title) => BOUND.exec(title)?.[1] ?? [])[0];
  return labelOf(cell, bound && /^\d/.test(cell.text) ? `${bound} ${cell.text}` : cell.text);
}

/** Decides which of the labels along a row, or down a column, names the tariff. */
function withTariffs(line: { entry: Entry; titles: Entry[] }[]): Label[] {
  const titled = (titles: Entry[], pattern: RegExp): boolean => titles.some(({ cell }) => pattern.test(foldedOf(cell)));
  const labels = line.map(({ entry, titles }) => labelUnder(entry, titles));
  const isNeeds = line.map(({ titles }) => titled(titles, NAMES_NEEDS));
  const hasOwnCode = labels.some((label, index) => label.tariffs.length > 0 && !isNeeds[index]);
  const named = hasOwnCode
    ? -1
    : labels.findIndex(
        (label, index) => !isNeeds[index] && titled(line[index]?.titles ?? [], NAMES_TARIFFS) && productNameOf(label),
      );
  return labels.map((label, index) => {
    if (index === named) return { ...label, tariffs: [productNameOf(label) ?? ""] };
    return isNeeds[index] && (hasOwnCode || named >= 0) ? { ...label, tariffs: [], needs: label.tariffs } : label;
  });
}

const isWords = (entry: Entry | undefined): entry is Entry => entry?.content === "label" || entry?.content === "unit";

/** The words of a cell that belong to one of its figures. */
function ownLabel({ cell, figures }: Entry, index: number): Label[] {
  const [figure, previous, next] = [figures[index], figures[index - 1], figures[index + 1]];
  if (!figure) return [];
  const opensWithWords = /\p{L}/u.test(cell.text.slice(0, figures[0]?.start));
  const before = opensWithWords ? cell.text.slice(previous?.unitEnd ?? 0, figure.start) : "";
  const after = opensWithWords && next ? "" : cell.text.slice(figure.end, next?.start);
  return /\p{L}|€/u.test(before + after) ? [labelOf(cell, `${before} ${after}`.trim())] : [];
}

/** A note under the table can give its unit, or say that it includes VAT, but it names no charge. */
function noteUnder(reading: Reading, { grid }: Section): Label[] {
  const next = reading.blocks[Number(grid.lastTable.id) + 1];
  if (
    next?.kind !== "paragraph" ||
    !/^(?:\W*pozn[a-z.: ]+|\W*)(?:vsetky )?(?:uvedene )?(?:ceny|tarify|hodnoty|udaje)\b/.test(foldedOf(next))
  )
    return [];
  // A title of the next table is no note of this one.
  if (reading.blocks[Number(next.id) + 1]?.kind === "table" && !next.text.endsWith(".")) return [];
  const label = labelOf(next);
  return [{ ...label, tariffs: [], dates: null, terms: label.terms.filter((term) => term.startsWith("vat:")) }];
}

/** Where the header names one currency, it holds for the columns that it does not stand over too. */
function currencyOf(columns: Label[][]): Label[] {
  const priced = columns.flat().filter(({ units }) => units.some(({ currency }) => currency));
  const [currency, other] = new Set(
    flatMapped(priced, ({ units }) => flatMapped(units, (unit) => unit.currency ?? [])),
  );
  return priced[0] && currency && !other ? [labelOf(priced[0].passage, currency)] : [];
}

function captionOf(reading: Reading, { grid }: Section, headings: Label[]): Label[] {
  const previous = reading.blocks[Number(grid.table.id) - 1];
  const isCaption = previous?.kind === "paragraph" && /tabulk|uveden[a-z]+ v (?:€|eur|sk)/.test(foldedOf(previous));
  return isCaption && headings[0]?.passage !== previous ? [labelOf(previous)] : [];
}

/** In a row of tariffs' codes, a header in words is a tariff too. */
function besideCodes(label: Label, entry: Entry, { grid, firstValueColumn }: Section, namesCharges: boolean): Label {
  const { row, cell } = entry;
  if (cell.column < firstValueColumn || label.tariffs.length > 0 || label.terms.includes("foreign")) return label;
  const isCode = (peer: Entry): boolean => meaningOf(peer.cell.text).tariffs.length === 1;
  const nameIn = ({ cell: other }: Entry): string | null =>
    productNameOf(labelOf(other, other.text.replace(/\s*[[(].*/, "")));
  const peers = [...new Set(grid.rows[row]?.slots.slice(firstValueColumn).filter(isWords))];
  // Names of several words, side by side over rows of charges.
  const areNames =
    grid.isOfTariffs && namesCharges && peers.filter((peer) => /^\S+ \p{Lu}/u.test(nameIn(peer) ?? "")).length > 1;
  const name = peers.some(isCode) || areNames ? nameIn(entry) : null;
  return name ? { ...label, tariffs: [name] } : label;
}

function readColumnLabels(section: Section, alignment: Alignment): Label[][] {
  // A corner that says `Sadzba` titles its row only where the rows below name charges, and not tariffs.
  const stubs = section.body
    .flatMap(({ slots }) => slots.slice(0, 1).filter(isWords))
    .map(({ cell }) => meaningOf(cell.text));
  const namesCharges =
    stubs.some(({ terms, breakers }) => breakers.length > 0 || terms.some((term) => !/:|tariff-name/.test(term))) &&
    stubs.every(({ tariffs }) => tariffs.length === 0);
  const titlesOf = ({ row }: Entry): Entry[] =>
    (section.grid.rows[row]?.slots.slice(0, section.firstValueColumn) ?? [])
      .filter(isWords)
      .filter((title) => title.row === row && (namesCharges || !NAMES_TARIFFS.test(foldedOf(title.cell))));
  return columnHeaders(section, alignment).map((entries) => {
    const words = entries.filter(isWords);
    const line = words.map((entry, index) => {
      const titles = [...titlesOf(entry), ...words.slice(Math.max(0, index - 1), index)];
      return { entry, titles: titles.filter((title) => title !== entry) };
    });
    return withTariffs(line)
      .map((label, index) => besideCodes(label, line[index]?.entry as Entry, section, namesCharges))
      .reverse();
  });
}

const printedLabels = new WeakMap<Section["body"], Label[][]>();

/** The labels above each column, nearest first. They are shared between callers, so they must not be changed. */
export function labelsOfColumns(section: Section, alignment: Alignment = AS_PRINTED): Label[][] {
  if (alignment !== AS_PRINTED) return readColumnLabels(section, alignment);
  const labels = printedLabels.get(section.body) ?? readColumnLabels(section, alignment);
  printedLabels.set(section.body, labels);
  return labels;
}

/** Gives each figure of a section its labels, once for every slot that its cell covers. */
export function labelledFigures(
  reading: Reading,
  section: Section,
  alignment: Alignment = AS_PRINTED,
): LabelledFigure[] {
  const { body, firstValueColumn, grid } = section;
  const headers = columnHeaders(section, alignment);
  const columns = labelsOfColumns(section, alignment);
  const corner = [...new Set(headers.slice(0, firstValueColumn).flat())].filter(({ content }) => content === "label");
  const headings = reading.headingsAbove(grid.table);
  const around = [
    ...corner.map(({ cell }) => labelOf(cell)),
    ...captionOf(reading, section, headings),
    ...noteUnder(reading, section),
    ...headings,
    ...currencyOf(columns),
  ];
  const stubs = rowStubs(section);
  return flatMapped(body, (row, rowIndex) => {
    const slots = [...(stubs[rowIndex] ?? []), ...row.slots.slice(firstValueColumn)];
    const outer = [...row.titles.map(({ cell }) => labelOf(cell)), ...around];
    const isOnlyValue = new Set(slots.filter((entry) => entry?.content === "value")).size === 1;
    let line: { entry: Entry; titles: Entry[] }[] = [];
    let rowLabels: Label[] = [];
    return flatMapped(slots, (entry, column) => {
      const left = slots[column - 1];
      if (
        isWords(entry) &&
        entry !== left &&
        !(column >= firstValueColumn && CITES_CLAUSE.test(foldedOf(entry.cell))) &&
        !(entry.content === "unit" && left?.content === "value")
      ) {
        // A second run of labels in one row belongs to a second table, printed beside the first.
        const startsAnew = column > firstValueColumn && !isWords(left) && labelOf(entry.cell).tariffs.length > 0;
        line = [...(startsAnew ? [] : line), { entry, titles: headers[column] ?? [] }];
        rowLabels = withTariffs(line).reverse();
      }
      if (entry?.content !== "value") return [];
      const next = slots.slice(column + 1).find((other) => other !== entry);
      // A column of units may close the rows.
      const closing = slots.findLast(isFilled);
      const rowUnit =
        closing?.content === "unit" && closing !== next && slots.filter((each) => each?.content === "unit").length === 1
          ? [labelOf(closing.cell)]
          : [];
      const trails =
        isFilled(next) &&
        (next.content === "unit" ||
          (isOnlyValue &&
            next.content === "label" &&
            next.cell.text.length < 25 &&
            !CITES_CLAUSE.test(foldedOf(next.cell))));
      return entry.figures.map((figure, index) => {
        const own = [...ownLabel(entry, index), ...(trails ? [labelOf(next.cell)] : [])];
        // A cell that says in full what it holds, with blanks after it, spans those columns.
        const spans = slots[column + 1]?.content === "blank" && own[0]?.units[0]?.currency && own[0].terms.length > 0;
        const columnLabels = (columns[column] ?? []).filter(
          ({ passage }) => !spans || columns[column + 1]?.some((label) => label.passage === passage),
        );
        return {
          figure,
          entry,
          row,
          column,
          own,
          rowLabels: [...rowLabels, ...rowUnit],
          columnLabels,
          outer: [
            ...vatByBrackets(reading, entry.figures, figure),
            ...outer,
            ...legendFor(reading, [...rowLabels, ...columnLabels]),
          ],
        };
      });
    });
  });
}
