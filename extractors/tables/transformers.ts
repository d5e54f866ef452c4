import type { Passage } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import type { Capacitor, Core, TransformerLoss } from "../../schemas/tables.ts";
import { foldedOf, whole } from "../figures.ts";
import { phrasesOf } from "../grammar/parse.ts";
import type { Reading } from "../reading.ts";
import { decimalsIn } from "../slovak/numbers.ts";
import { type Entry, type Grid, isFilled } from "./grid.ts";
import { columnHeaders, type Section, sectionsOf } from "./sections.ts";

function coreOf(folded: string): Core | null {
  if (/neorientovan|\bstar[eyi]|normaln/.test(folded)) return "old";
  return /orientovan|\bnov[eyi]/.test(folded) ? "new" : null;
}

const headersOf = (section: Section): string[] =>
  columnHeaders(section).map((entries) => entries.map(({ cell }) => foldedOf(cell)).join(" | "));

const numbersOf = (entry: Entry | undefined): string[] => (isFilled(entry) ? decimalsIn(foldedOf(entry.cell)) : []);
const isWhole = (entry: Entry): boolean => entry.figures.every(({ value }) => value !== null);
const IS_RATING = /\bkva\b/;

const namesRating = ({ entries }: Grid): boolean => entries.some(({ cell }) => IS_RATING.test(foldedOf(cell)));

function countsOneHour(paragraph: Passage): boolean {
  const tokens = phrasesOf(paragraph, { start: 0, end: paragraph.text.length });
  const isByHours = tokens.some(({ is }, at) => is === "COUNT" && tokens[at + 1]?.is === "HOUR");
  return isByHours || tokens.some(({ is, unit, value }) => is === "AMOUNT" && unit === "hour" && value === "1");
}

/** The table may count one hour of each day, to be multiplied by the hours metered. */
function hoursPerDayOf(reading: Reading, { table, lastTable }: Grid): 1 | 24 {
  const around = reading.blocks.slice(Math.max(0, Number(table.id) - 2), Number(lastTable.id) + 3);

  return around.some((block) => block.kind === "paragraph" && countsOneHour(block)) ? 1 : 24;
}

/** Null where the grid is some other table. */
export function transformerLossesOf(reading: Reading, grid: Grid): TransformerLoss[] | null {
  const [section] = namesRating(grid) ? sectionsOf(grid) : [];
  const headers = section ? headersOf(section) : [];
  const ratingColumn = headers.findIndex((header) => IS_RATING.test(header));
  const columns = headers.map((header) => ({
    core: coreOf(header),
    voltagesKv: decimalsIn(
      (header.split(" | ").findLast((part) => /\d ?kv(?!a)/.test(part)) ?? "").replace(/[a-z]+|,(?= )/g, " / "),
    ).map(Number),
  }));
  if (!section || ratingColumn < 0 || !columns.some(({ core, voltagesKv }) => core && voltagesKv.length > 0))
    return null;
  const hoursPerDay = hoursPerDayOf(reading, grid);
  return section.body.flatMap(({ slots, printedWidth }) => {
    const rating = slots[ratingColumn];
    const [kva, ...more] = numbersOf(rating);
    if (!rating || !kva || more.length > 0 || !isWhole(rating)) return [];
    const isDoubtful = reading.fact(whole(rating.cell)).needsReview || printedWidth < grid.width - 1;
    return slots.flatMap((entry, column) => {
      const { core, voltagesKv = [] } = columns[column] ?? {};
      const [figure, second] = entry?.figures ?? [];
      if (entry === rating || !core || voltagesKv.length === 0 || !figure?.value || second) return [];
      const { source, needsReview } = reading.fact(figure);
      return {
        ratingKva: Number(kva),
        core,
        voltagesKv,
        kvarh: figure.value,
        hoursPerDay,
        source,
        needsReview: needsReview || isDoubtful,
      };
    });
  });
}

/** Null where the grid is some other table. */
export function capacitorsOf(reading: Reading, grid: Grid): Capacitor[] | null {
  const sections = (namesRating(grid) ? sectionsOf(grid) : []).map((section) => {
    const headers = headersOf(section);
    const columns = [IS_RATING, /\bkvar\b/, /prud/].map((pattern) =>
      headers.findIndex((header) => pattern.test(header)),
    );
    return { section, columns, header: headers.join(" ") };
  });
  if (sections.length === 0 || sections.some(({ columns }) => columns.includes(-1))) return null;
  const headings = reading
    .headingsAbove(grid.table)
    .slice(0, 1)
    .map(({ text }) => fold(text));
  return sections.flatMap(({ section, columns, header }) =>
    section.body.flatMap(({ slots, titles }) => {
      const core = [...titles.map(({ cell }) => foldedOf(cell)), header, ...headings].map(coreOf).find(Boolean);
      const cells = columns.map((column) => slots[column]).filter(isFilled);
      const [[minKva, maxKva = minKva] = [], [kvar, formerKvar = null] = [], [minAmps, maxAmps] = []] =
        cells.map(numbersOf);
      if (!core || !minKva || !kvar || !minAmps || !maxAmps || !cells.every(isWhole)) return [];
      const facts = cells.map(({ cell }) => reading.fact(whole(cell)));
      const [, size] = facts;
      if (!size) return [];
      return {
        core,
        minKva: Number(minKva),
        maxKva: Number(maxKva),
        kvar,
        formerKvar,
        minAmps: Number(minAmps),
        maxAmps: Number(maxAmps),
        source: { ...size.source, quote: cells.map(({ cell }) => cell.text).join(" | ") },
        needsReview:
          facts.some(({ needsReview }) => needsReview) ||
          Number(maxKva) < Number(minKva) ||
          Number(maxAmps) < Number(minAmps),
      };
    }),
  );
}
