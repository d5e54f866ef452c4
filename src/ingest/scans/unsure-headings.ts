import { type Document, passagesOf } from "../../../base/document.ts";
import { groupedBy } from "../../../base/grouped.ts";
import { ordinalOf } from "../../../base/marker.ts";
import { pattern } from "../../../base/pattern.ts";
import { isScanned, isUnsure, isUnsureAt, type Stretch, stretchesOf } from "../../../base/scanned.ts";
import { type Heading, headingsOf, opensWithTariff, outlineOf } from "../../../extractors/outline.ts";
import { codeMatchesIn } from "../../../extractors/slovak/tariff-codes.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { Source } from "../../../schemas/source.ts";
import { garbledHeadings } from "./mend-codes.ts";

// Where a tariff's heading is lost, its prices fall under the tariff before it.

const PART_OF_DATE = pattern(/^\W*(?:\d\d?[.,] ?\d\d?[.,]|(?:19|20)\d\d\W*$)/, {
  finds: ["30.6.2025", "2025"],
  skips: ["250/2012"],
});

const labelTextOf = ({ label, marker, paragraph }: Heading): string =>
  label.startsWith(paragraph.text.slice(0, marker?.end)) ? label.slice(marker?.end ?? 0) : label;
const isOfTariff = (heading: Heading): boolean =>
  opensWithTariff(heading.label) || opensWithTariff(labelTextOf(heading));

/** The code that it opens with, or the day from which what follows holds. */
function hasUnsureWord(heading: Heading): boolean {
  const { paragraph, label, marker, kind } = heading;
  const [code] = isOfTariff(heading) ? codeMatchesIn(paragraph.text) : [];
  const isUnsureDate = (word: Stretch): boolean =>
    word.at >= (marker?.end ?? 0) && isUnsure(word) && PART_OF_DATE.test(word.text) && label.includes(word.text);
  return (
    (code !== undefined && isUnsureAt(paragraph, code.start)) ||
    (kind === "lead-in" && stretchesOf(paragraph).some(isUnsureDate))
  );
}

/** Those after which the numbering of tariffs skips. */
function beforeGaps(headings: Heading[]): Heading[] {
  const numbered = headings.filter(({ marker }) => marker);
  return [...groupedBy(numbered, ({ marker }) => marker?.style ?? "").values()].flatMap((series) =>
    series.filter(({ marker }, at) => {
      const next = series[at + 1]?.marker;
      return marker && next && ordinalOf(next) > ordinalOf(marker) + 1;
    }),
  );
}

/** An `a)` right under a `b)`: the heading that parted the two lists is lost. */
function restartsItsList({ marker, parent }: Heading): boolean {
  const outer = [...headingsOf(parent)].find((heading) => heading.marker)?.marker;
  return marker?.style === "letter" && outer?.style === "letter" && ordinalOf(marker) <= ordinalOf(outer);
}

/** The ids of the passages under a heading that is misread, or that has taken in what stood under a lost one. */
export function underUnsureHeadings(document: Document, { prices, findings }: Decision): string[] {
  const places = outlineOf(document.blocks);
  const above = (block: number): Heading[] => [...headingsOf(places[block]?.heading ?? null)];
  const tariffOver = ({ passage }: Source): Heading | undefined => above(Number.parseInt(passage, 10)).find(isOfTariff);
  const all = [...new Set(places.flatMap(({ heading, part }) => (part === "operative" && heading) || []))].filter(
    ({ paragraph }) => isScanned(paragraph),
  );
  const pairs = [
    ...prices.flatMap(({ source, repeats }) => repeats.map((again) => [source, again])),
    ...findings.flatMap(({ code, source, related }) =>
      code === "conflicting-prices" && source ? [[source, ...related]] : [],
    ),
  ];
  // One tariff does not list a charge twice.
  const listingTwice = pairs.flatMap(([first, second]) => {
    const heading = first && tariffOver(first);
    const isInOneBlock = Number.parseInt(first?.passage ?? "", 10) === Number.parseInt(second?.passage ?? "", 10);
    return heading && second && !isInOneBlock && heading === tariffOver(second) ? heading : [];
  });
  const garbled = garbledHeadings(document);
  const unsure = new Set([
    ...all.filter(
      (heading) => garbled.includes(heading.paragraph) || hasUnsureWord(heading) || listingTwice.includes(heading),
    ),
    ...all.filter(restartsItsList),
    ...beforeGaps(all.filter(isOfTariff)),
  ]);
  return document.blocks
    .filter((_, at) => above(at).some((heading) => unsure.has(heading)))
    .flatMap(passagesOf)
    .map(({ id }) => id);
}
