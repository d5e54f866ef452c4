import { agreesWithin, Exact } from "../../base/exact.ts";
import { medianOf } from "../../base/median.ts";
import { message } from "../../base/message.ts";
import { type Figure, whole } from "../figures.ts";
import type { Label, Reading } from "../reading.ts";
import { nearest, says } from "../slovak/meaning.ts";
import { type Entry, isFilled } from "./grid.ts";
import { labelsOfColumns } from "./labels.ts";
import type { BodyRow, Section } from "./sections.ts";

/** The columns of one price, without VAT and with it. */
interface ColumnPair {
  net: number;
  gross: number;
  labels: Label[];
}

const MOST_READINGS = 2000;
/** A figure is at home in a column whose others are within this factor of it. */
const KIN = 3;
/** With no other row to go by, what a price in euro can be. */
const PLAUSIBLE: Record<string, [least: number, most: number]> = {
  kWh: [0.005, 0.5],
  MWh: [5, 1000],
  month: [0.3, 100],
};

function pairsOf(section: Section): ColumnPair[] {
  const columns = labelsOfColumns(section).slice(0, section.grid.width);
  const [nets = [], grosses = []] = ["without", "with"].map((vat) =>
    columns.flatMap((labels, column) =>
      column >= section.firstValueColumn && nearest(labels, "vat") === vat ? column : [],
    ),
  );
  return nets.length === grosses.length
    ? nets.map((net, index) => ({ net, gross: grosses[index] ?? 0, labels: columns[net] ?? [] }))
    : [];
}

/** Every way to cut digits such as `0,0499500,059940` into figures. */
function cuts(figure: Figure, from = figure.start): Figure[][] {
  const rest = figure.passage.text.slice(from, figure.end);
  const [, integer, run, more] = /^(0|[1-9]\d{0,3}),(\d+)(,.*)?$/.exec(rest) ?? [];
  if (!integer || !run) return [];
  const piece = (digits: number): Figure => {
    const end = from + integer.length + 1 + digits;
    return { ...figure, start: from, end, unitEnd: end, unit: null, value: `${integer}.${run.slice(0, digits)}` };
  };
  if (!more) return [[piece(run.length)]];
  return [1, 2, 3, 4]
    .filter((next) => next < run.length)
    .flatMap((next) => cuts(figure, piece(run.length - next).end).map((tail) => [piece(run.length - next), ...tail]));
}

function readingsOf(figures: Figure[]): Figure[][] {
  let readings: Figure[][] = [[]];
  for (const figure of figures) {
    const isShort = figure.end - figure.start < 60;
    const options = figure.value !== null ? [[figure]] : isShort ? cuts(figure) : [];
    if (readings.length * options.length > MOST_READINGS) return [];
    readings = readings.flatMap((head) => options.map((tail) => [...head, ...tail]));
  }
  return readings;
}

const isProven = (net: Figure | undefined, gross: Figure | undefined, vatPercents: string[]): boolean =>
  vatPercents.some(
    (percent) =>
      net?.value && gross?.value && agreesWithin(net.value, new Exact(percent).div(100).plus(1), gross.value),
  );

function choices<Item>(items: Item[], count: number): Item[][] {
  return count === 0
    ? [[]]
    : items.flatMap((item, index) => choices(items.slice(index + 1), count - 1).map((rest) => [item, ...rest]));
}

/** The columns for a row's figures, if exactly one placing passes the VAT check and fits the other rows. */
function placingOf(
  vatPercents: string[],
  figures: Figure[],
  pairs: ColumnPair[],
  fits: (pair: ColumnPair, net: Figure) => boolean,
): Map<number, Figure> | null {
  const placings = readingsOf(figures).flatMap((reading) =>
    (reading.length % 2 === 0 ? choices(pairs, reading.length / 2) : []).flatMap((chosen) => {
      const columns = chosen.flatMap(({ net, gross }) => [net, gross]).sort((a, b) => a - b);
      const placing = new Map(reading.map((figure, index) => [columns[index] ?? 0, figure]));
      const has = (band: "band:VT" | "band:NT"): boolean => chosen.some(({ labels }) => says(labels, band));
      const holds = chosen.every(
        (pair) =>
          isProven(placing.get(pair.net), placing.get(pair.gross), vatPercents) &&
          (chosen.length === pairs.length || fits(pair, placing.get(pair.net) as Figure)),
      );
      return holds && (has("band:VT") || !has("band:NT")) ? [placing] : [];
    }),
  );
  return placings.length === 1 ? (placings[0] ?? null) : null;
}

const MOST_PAIRS = 8;

/** Puts back cells that slid left or ran together, where the figures with VAT prove where each belongs. */
export function recoverByVat(reading: Reading, section: Section, vatPercents: string[]): void {
  const pairs = section.grid.entries.some(({ cell }) => /DPH/i.test(cell.text)) ? pairsOf(section) : [];
  if (pairs.length === 0 || pairs.length > MOST_PAIRS) return;
  const columns = pairs.flatMap(({ net, gross }) => [net, gross]);
  const isSound = (entry: Entry | undefined): boolean =>
    isFilled(entry) && entry.figures.length < 2 && entry.figures.every(({ value }) => value !== null);
  const isIntact = ({ slots }: BodyRow): boolean => columns.every((column) => isSound(slots[column]));
  const intact = section.body.filter(isIntact);
  const fits = ({ net, labels }: ColumnPair, figure: Figure): boolean => {
    const usual = medianOf(intact.flatMap(({ slots }) => slots[net]?.figures.map(({ value }) => Number(value)) ?? []));
    const per = labels.flatMap(({ units }) => units).find((unit) => unit.per)?.per ?? "";
    const [least, most] = usual ? [usual / KIN, usual * KIN] : (PLAUSIBLE[per] ?? [0, Number.POSITIVE_INFINITY]);
    return Number(figure.value) >= least && Number(figure.value) <= most;
  };
  for (const row of section.body.filter((each) => !isIntact(each))) {
    const entries = [...new Set(row.slots)].filter((entry): entry is Entry => entry?.content === "value");
    const [first] = entries;
    const isMerged = entries.some(({ cell }) => cell.rowSpan > 1 || cell.columnSpan > 1);
    const placing =
      first && !isMerged
        ? placingOf(
            vatPercents,
            entries.flatMap(({ figures }) => figures),
            pairs,
            fits,
          )
        : null;
    if (!first || !placing) continue;
    const hasMoved = [...placing].some(([column, figure]) => row.slots[column]?.figures[0] !== figure);
    if (hasMoved) reading.report("row-recovered", "info", message("row-recovered"), whole(first.cell));
    for (const entry of entries) entry.figures = [...placing.values()].filter(({ passage }) => passage === entry.cell);
    row.slots = row.slots.map((entry) => (entry?.content === "value" ? undefined : entry));
    row.printedWidth = section.grid.width;
    for (const column of columns) {
      const figure = placing.get(column);
      const cell = entries.find((entry) => entry.cell === figure?.passage)?.cell ?? first.cell;
      row.slots[column] = { cell, row: row.index, content: figure ? "value" : "none", figures: figure ? [figure] : [] };
    }
  }
}
