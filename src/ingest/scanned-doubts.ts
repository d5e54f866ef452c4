import { type Document, type Passage, passagesOf, textOf, widthOf } from "../../base/document.ts";
import { placeOf } from "../../base/identity.ts";
import { FACT_LISTS } from "../../base/kinds.ts";
import { pattern } from "../../base/pattern.ts";
import { headingsOf, outlineOf } from "../../extractors/outline.ts";
import { LEAST_CONFIDENCE } from "../../extractors/reading.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Price } from "../../schemas/price.ts";
import type { Source } from "../../schemas/source.ts";
import type { Comparison } from "../../schemas/tables.ts";
import { garbledHeadings } from "./scanned-codes.ts";
import { failedPlaces, passagesById } from "./scanned-figures.ts";
import { underLostNumerals } from "./scanned-numerals.ts";

/** The words, such as a tariff's code, that OCR was nowhere sure of. */
function unsureWords({ blocks }: Document): Set<string> {
  const words = blocks.flatMap(passagesOf).flatMap(({ text, anchors }) =>
    anchors.map(({ at, confidence = 100 }, index) => ({
      word: text.slice(at, anchors[index + 1]?.at).replace(/^\W+|\W+$/g, ""),
      confidence,
    })),
  );
  const sure = new Set(words.filter(({ confidence }) => confidence >= LEAST_CONFIDENCE).map(({ word }) => word));
  return new Set(words.map(({ word }) => word).filter((word) => /\d/.test(word) && !sure.has(word)));
}

const GARBLED_VOLTAGES = pattern(/\dk?\s?kV\p{L}|\p{L}kV\d/u, {
  finds: ["3kVékVioky"],
  skips: ["3 kV 6 kV", "400 kV"],
});

/** The cells to the right of a label whose digits are unsure, and those under it if it is a header. */
function underUnsureLabels({ blocks }: Document, unsure: Set<string>): Set<string> {
  const isFigure = ({ text }: Passage): boolean => /^[\d ]*\d,\d/.test(text);
  const isUnsure = ({ text, anchors }: Passage): boolean =>
    (anchors[0]?.confidence !== undefined && /^[\d ]+kV(?!A)/.test(text) && GARBLED_VOLTAGES.test(text)) ||
    anchors.some(
      ({ at, confidence = 100 }, index) =>
        confidence < LEAST_CONFIDENCE && /^(?!\d\. ).*\d/.test(text.slice(at, anchors[index + 1]?.at)),
    );
  const isCodeSeenSurely = (text: string): boolean => /^[A-Z]+\d+$/.test(text) && !unsure.has(text);
  const ids = blocks.flatMap((block, at) => {
    const rows = block.kind === "table" ? block.rows : [];
    // A table that runs on to the next page keeps its header.
    const next = blocks[at + 1];
    const continued = next?.kind === "table" && widthOf(next.rows) === widthOf(rows) ? next.rows : [];
    return rows.flatMap((cells, row) =>
      cells
        .filter((cell) => isUnsure(cell) && !isFigure(cell))
        .flatMap(({ column, columnSpan, rowSpan, text }) => {
          const isLabel = column === 0 || /\p{L}/u.test(text);
          const beside = rows
            .slice(row, row + rowSpan)
            .flat()
            .filter((other) => other.column > column);
          const under = [...rows.slice(row), ...continued]
            .flat()
            .filter((other) => other.column >= column && other.column < column + columnSpan);
          const labelled =
            column === 0 && row === 0 ? rows.flat() : column === 0 || beside.some(isFigure) ? beside : under;
          return isLabel && !isCodeSeenSurely(text) ? labelled.map(({ id }) => id) : [];
        }),
    );
  });
  return new Set(ids);
}

function underGarbledHeadings(document: Document): string[] {
  const [garbled, places] = [garbledHeadings(document), outlineOf(document.blocks)];
  return document.blocks
    .filter((_, at) =>
      [...headingsOf(places[at]?.heading ?? null)].some(({ paragraph }) => garbled.includes(paragraph)),
    )
    .flatMap(passagesOf)
    .map(({ id }) => id);
}

const LETTERS_FOR_DIGITS = pattern(/^([A-Z]{1,3}?)[^\d\s-]{1,2}(?=-|$)/, {
  finds: ["DDS", "CII", "XO-S"],
  skips: ["C11", "X2-S"],
});

/** `DDS` beside DD3, or `CII` beside C9: no digit where its family has one. */
function isGarbledCode(code: string, { tariffs }: Decision): boolean {
  const [opening = ""] = code.split("-");
  const families = tariffs.flatMap((other) => /^[A-Z]+(?=\d)/.exec(other.code)?.[0] ?? []);
  return (
    LETTERS_FOR_DIGITS.test(code) &&
    families.some((family) => opening.startsWith(family) && opening.length - family.length <= 2)
  );
}

/** `S`, where `X2-S` was broken over two lines and a rule was seen between them. */
const isEndOfCode = (code: string, document: Document): boolean =>
  code.length === 1 && textOf(document).includes(`-${code}`);

/** Facts that a document would not print so, and that one lost letter or digit explains. */
function implausibleIn({ prices, comparisons, tariffs }: Decision): (Price | Comparison)[] {
  const decimalsOf = (figure: string | null): number | undefined => figure?.split(".")[1]?.length;
  const lostItsBand = (price: Price): boolean =>
    price.band === null &&
    prices.some(
      ({ band, component, tariffs }) =>
        band !== null && component === price.component && tariffs.some((code) => price.tariffs.includes(code)),
    );
  const isNearlyKnown = (code: string): boolean =>
    !tariffs.some((known) => known.code === code) && tariffs.some((known) => known.code === code.slice(0, -1));
  // A row whose own code is not among its tariffs has taken those of its heading.
  const lostItsCode = (row: Comparison): boolean => {
    const [opening = ""] = row.label.split(/[ ,]/);
    const isOfFamily = tariffs.some(({ code }) => opening.startsWith(/^[A-Z]{2,}(?=\d)/.exec(code)?.[0] ?? code));
    return isOfFamily && opening.length <= 5 && !row.tariffs.some((code) => code.startsWith(opening));
  };
  // OCR reads a run of narrow ones as one too few.
  const lostADigit = ({ before, after }: Comparison): boolean =>
    [
      [before, after],
      [after, before],
    ].some(([one = null, other = null]) => one?.endsWith("1") && decimalsOf(one) === (decimalsOf(other) ?? 0) - 1);
  return [
    ...prices.filter(lostItsBand),
    ...comparisons.filter((row) => row.tariffs.some(isNearlyKnown) || lostADigit(row) || lostItsCode(row)),
  ];
}

/** In a scan, a failed cross-check more likely shows a misread digit than the document's own slip. */
export function doubtFailedChecks(document: Document, decision: Decision): void {
  const passages = passagesById(document);
  const isScanned = ({ passage }: Source): boolean => passages.get(passage)?.anchors[0]?.confidence !== undefined;
  const places = new Set(failedPlaces(decision).filter(isScanned).map(placeOf));
  const unsure = unsureWords(document);
  for (const { code } of decision.tariffs)
    if (isGarbledCode(code, decision) || isEndOfCode(code, document)) unsure.add(code);
  const mislabelled = new Set([
    ...underUnsureLabels(document, unsure),
    ...underGarbledHeadings(document),
    ...underLostNumerals(document),
  ]);
  const sureCodes = new Set(
    decision.prices.flatMap(({ source, tariffs }) => (mislabelled.has(source.passage) ? [] : tariffs)),
  );
  const pricedCodes = new Set(decision.prices.flatMap(({ tariffs }) => tariffs));
  for (const tariff of decision.tariffs)
    if (
      unsure.has(tariff.code) ||
      (pricedCodes.has(tariff.code) && !sureCodes.has(tariff.code) && tariff.code.includes(" "))
    )
      tariff.needsReview = true;
  for (const fact of [...decision.prices, ...decision.comparisons])
    if (fact.tariffs.length > 0 && fact.tariffs.every((code) => unsure.has(code))) fact.needsReview = true;
  for (const fact of implausibleIn(decision)) if (isScanned(fact.source)) fact.needsReview = true;
  const facts = FACT_LISTS.flatMap((list) => decision[list] as Pick<Decision["entity"], "source" | "needsReview">[]);
  for (const fact of [decision.entity, ...facts])
    if (fact.source && (places.has(placeOf(fact.source)) || mislabelled.has(fact.source.passage)))
      fact.needsReview = true;
}
