import { flatMapped } from "../../base/mapped.ts";
import { pattern } from "../../base/pattern.ts";
import type { TextLine } from "./spaced-text.ts";

// A table copied from a web page loses its cell borders: to single spaces, or to nothing. They are put back as tabs
// where only one way to cut the rows fits the header. Other rows stay as they are, and their figures are reported.

const FIGURE = String.raw`(?:\d+,\d+|[-–])`;
const SPACED_ROW = pattern(new RegExp(String.raw`^([^\t|]*?\S)((?: ${FIGURE}){2,})$`), {
  finds: ["Platba (€/mesiac) 0,90 1,08"],
  skips: ["Platba 0,90"],
});
const GLUED_ROW = pattern(/^([^\t|]*?[^\d,\s–-])(\d+,\d+(?:,\d+|[-–]+(?:\d+,\d+)?)+)$/, {
  finds: ["DD1Svetlo0,05120,60", "Kiosk0,65–"],
  skips: ["DD1 0,05"],
});
const CODE = String.raw`(?:DD|DMP|DSS|[CDX])\d{1,2}`;
const CODE_THEN_NAME = pattern(new RegExp(`^(${CODE}) ?(\\p{L}.*)$`, "u"), { finds: ["DD1Svetlo"] });
const NAME_THEN_CODE = pattern(new RegExp(`^(.*?\\p{L}) ?(\\(?${CODE}\\)?)$`, "u"), { finds: ["SvetloDD1"] });
const WORDS_THEN_UNIT = pattern(/^(.*?\p{L}) ?((?:€|EUR|Eur)\/\S+)$/u, { finds: ["Cena€/kWh"] });
const GLUED_BORDER = pattern(
  /(?<=[\p{Ll})\]]|DPH|[VNJ]T)(?<![ /([][kM]|\/[kM]W)(?=\p{Lu})|(?<=DPH|\p{Ll}{3})(?=bez DPH)|(?<=DPH)(?=s )/u,
  {
    finds: ["SadzbaProdukt", "DPHVT"],
    skips: ["EUR/kWh"],
  },
);
const SPACED_BORDER = pattern(
  /(?<!\b(?:vo?|za|s|bez|a|pre|Cena|Tarifa|Elektrina|Distribúcia|Dodávka)) (?=(?!Eur)\p{Lu}\p{Ll}|[VNJ]T\b)|(?<=^\p{L}+|DPH) (?=(?:bez|s) DPH)/u,
  { finds: ["Položka bez DPH s DPH"], skips: ["Cena vo VT"] },
);
const UNITS_ONLY = pattern(/^(?:[[(]?(?:€|EUR|Eur)\/(?:[kM]Wh|mes(?:iac|\.)?)[\])]? ?)+$/, {
  finds: ["EUR/kWhEUR/mesiac"],
});
const UNIT_START = pattern(/ ?(?=[[(](?:€|EUR|Eur))| ?(?<![[(])(?=€|EUR|Eur)/, { finds: ["kWhEUR"] });
const TWO_FIGURES = pattern(/,\d+ \d+,/, { finds: ["1,35 0,08"] });
const ROWS_IN_A_LINE = pattern(
  new RegExp(String.raw`(?<= )(?:${CODE}(?: (?!${CODE} )[\p{L}\d()–-]+,?){0,8}?(?: ${FIGURE}){2,}(?: |$)){2,}`, "gu"),
  { finds: ["x DD1 1,35 0,08 DD2 1,35 0,09"] },
);

/** The most cuts that are tried for one row. */
const MOST_FIGURES = 8;
const VAT_RATIO = { least: 1.09, most: 1.26 };

/** Every way to cut `0,05120,60` into figures with two decimals or more. */
function cutsOf(digits: string): string[][] {
  const [, whole = "", rest = ""] = /^(\d+),(.*)$/.exec(digits) ?? [];
  if (!/^(?:0|[1-9]\d{0,2})$/.test(whole)) return [];
  const run = rest.indexOf(",");
  if (run < 0) return [[digits]];
  return [1, 2, 3]
    .filter((next) => run - next >= 2)
    .flatMap((next) =>
      cutsOf(rest.slice(run - next)).map((others) => [`${whole},${rest.slice(0, run - next)}`, ...others]),
    );
}

function fits(figures: string[], headers: string[]): boolean {
  const sizes = figures.map((figure) => Number(figure.replace(",", ".")));
  return headers.every((header, at) => {
    const [size = 0, ratio] = [sizes[at], (sizes[at] ?? 0) / (sizes[at - 1] ?? Number.NaN)];
    const isGross = /\bs DPH/i.test(header) && /bez DPH/i.test(headers[at - 1] ?? "");
    const isOfItsUnit = /kWh/.test(header) ? size < 1 : /MWh/.test(header) ? size >= 10 : size < 100;
    return Number.isNaN(size) || (isOfItsUnit && (!isGross || (ratio > VAT_RATIO.least && ratio < VAT_RATIO.most)));
  });
}

const DASH = /^[-–]$/;

/** Every way to cut a row's cells, in which a dash is one. */
const cellCutsOf = (digits: string): string[][] =>
  digits
    .split(/([-–])/)
    .filter(Boolean)
    .reduce<string[][]>(
      (heads, run) =>
        flatMapped(heads, (head) => (DASH.test(run) ? [[run]] : cutsOf(run)).map((tail) => [...head, ...tail])),
      [[]],
    );

const countOf = (digits: string): number => digits.match(/[,–-]/g)?.length ?? 0;

/** Figures in one unit are printed with as many decimals. */
const isEven = (cut: string[], headers: string[]): boolean =>
  new Set(flatMapped(cut, (figure, at) => (/Wh/.test(headers[at] ?? "") ? (figure.split(",")[1]?.length ?? []) : [])))
    .size < 2;

/** A row's cells under the headers of values. A short row is one without NT, if nothing else fits. */
function gluedCells(label: string, digits: string, headers: string[]): { label: string; values: string[] } | null {
  const count = countOf(digits);
  const filled = count === headers.length ? headers : headers.filter((header) => !/\bNT\b|[Nn]ízk/.test(header));
  if (count !== filled.length || count > MOST_FIGURES) return null;
  // A code's own digits may be glued to the first figure.
  const readings = (/(?:^|[\p{Ll} ])(?:DD?|DMP|C)$/u.test(label) ? [1, 2] : [0]).flatMap((own) =>
    cellCutsOf(digits.slice(own))
      .filter((cut) => fits(cut, filled))
      .map((cut) => ({ label: label + digits.slice(0, own), cut })),
  );
  const [only, second] = readings.length > 1 ? readings.filter(({ cut }) => isEven(cut, filled)) : readings;
  if (!only || second) return null;
  let next = 0;
  return {
    label: only.label,
    values: headers.map((header) => (filled.includes(header) ? (only.cut[next++] ?? "") : "")),
  };
}

function labelCells(label: string, count: number): string[] | null {
  const named = (CODE_THEN_NAME.exec(label) ?? NAME_THEN_CODE.exec(label) ?? WORDS_THEN_UNIT.exec(label))?.slice(1);
  return count === 1 ? [label] : count === 2 && named ? named : null;
}

/** The header, its units and its rows as cells, or null unless all of them fit. */
function cellsOfTable(header: string, unitLine: string | undefined, rows: string[]): string[][] | null {
  const isGlued = rows.every((row) => GLUED_ROW.test(row));
  const heads = header.split(isGlued ? GLUED_BORDER : SPACED_BORDER);
  const units = unitLine?.split(UNIT_START).filter(Boolean) ?? [];
  const parts = rows.map((row) => (isGlued ? GLUED_ROW : SPACED_ROW).exec(row)?.slice(1) ?? []);
  const valueCount =
    units.length ||
    Math.max(...parts.map(([, digits = ""]) => (isGlued ? countOf(digits) : digits.split(" ").length - 1)));
  const labelCount = heads.length - valueCount;
  const valueHeads = heads.slice(labelCount).map((head, at) => `${head} ${units[at] ?? ""}`);
  const body = parts.map(([label = "", digits = ""]) => {
    const row = isGlued
      ? gluedCells(
          label,
          digits,
          valueHeads.map((head) => `${head} ${WORDS_THEN_UNIT.exec(label)?.[2] ?? ""}`),
        )
      : { label, values: digits.trim().split(" ") };
    const labels = row && labelCells(row.label, labelCount);
    return labels && row.values.length === valueCount ? [...labels, ...row.values] : null;
  });
  if (!body.every((cells) => cells !== null)) return null;
  return [heads, ...(units.length > 0 ? [[...Array<string>(labelCount).fill(""), ...units]] : []), ...body];
}

/** Sets the header and the rows of a table that stands inside one line on lines of their own. */
function unflattened(line: TextLine): TextLine[] {
  const [table] =
    line.text.length > 80 && TWO_FIGURES.test(line.text) && !line.text.includes("\t")
      ? line.text.matchAll(ROWS_IN_A_LINE)
      : [];
  const header = table
    ? [...line.text.slice(0, table.index).matchAll(/\b(?:Sadzba|Produkt)(?= \p{Lu})/gu)].find(
        ({ index }) => table.index - index < 300 && !/\p{L}{4}\. /u.test(line.text.slice(index, table.index)),
      )
    : undefined;
  if (!table || !header) return [line];
  const rows = table[0].trim().split(new RegExp(` (?=${CODE} )`));
  if (!cellsOfTable(line.text.slice(header.index, table.index).trim(), undefined, rows)) return [line];
  const before = [line.text.slice(0, header.index), "", line.text.slice(header.index, table.index), ...rows, ""];
  return [
    ...before.map((text) => ({ ...line, text: text.trim() })),
    ...unflattened({ ...line, text: line.text.slice(table.index + table[0].length) }),
  ];
}

const GLUED_AMOUNT = pattern(/(?<=[\p{L})€.])(?<!\d\.|\b(?:DD?|DMP|[CX]))(?=\d+,\d+ ?(?:€|EUR|Eur))/gu, {
  finds: ["miesto1,25 €"],
  skips: ["miesto 1,25 €"],
});

/** Amounts with their units show their own borders, and the line above the first of them is their header. */
function withAmountsParted(lines: TextLine[]): TextLine[] {
  const isGlued = (line: TextLine | undefined): boolean =>
    line !== undefined &&
    line.text.length < 200 &&
    /[^ \d,.(]\d+,\d/.test(line.text) &&
    !/[\t|]/.test(line.text) &&
    line.text.search(GLUED_AMOUNT) >= 0;
  return lines.map((line, at) => {
    if (isGlued(line)) return { ...line, text: line.text.replace(GLUED_AMOUNT, "\t") };
    return isGlued(lines[at + 1]) ? { ...line, text: line.text.split(GLUED_BORDER).join("\t") } : line;
  });
}

export function withLostCells(printed: TextLine[]): TextLine[] {
  const lines = withAmountsParted(flatMapped(printed, unflattened));
  const textAt = (index: number): string => lines[index]?.text.trim() ?? "";
  const isRow = (text: string): boolean =>
    text.length < 200 &&
    /[\d–-]$/.test(text) &&
    !text.includes("  ") &&
    (SPACED_ROW.test(text) || GLUED_ROW.test(text));
  for (let first = 1; first < lines.length; first += 1) {
    if (!isRow(textAt(first)) || isRow(textAt(first - 1))) continue;
    const rows: string[] = [];
    while (isRow(textAt(first + rows.length))) rows.push(textAt(first + rows.length));
    const units = UNITS_ONLY.test(textAt(first - 1)) ? textAt(first - 1) : undefined;
    const top = first - (units ? 2 : 1);
    cellsOfTable(textAt(top), units, rows)?.forEach((cells, at) => {
      lines[top + at] = { ...(lines[top + at] as TextLine), text: cells.join("\t") };
    });
  }
  return lines;
}
