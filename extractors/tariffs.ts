import { isCell, type Paragraph, type Passage } from "../base/document.ts";
import { groupedBy } from "../base/grouped.ts";
import type { Tariff } from "../schemas/tariff.ts";
import { conditionsIn, limitOfSmallBusiness } from "./conditions.ts";
import { type Span, whole } from "./figures.ts";
import { headingsOf, opensWithTariff } from "./outline.ts";
import type { Draft } from "./prices/draft.ts";
import { type Label, labelOf, type Reading } from "./reading.ts";
import { type Meaning, meaningOf, nearest, says } from "./slovak/meaning.ts";
import { codeMatchesIn, familyOf, isSupplyCode } from "./slovak/tariff-codes.ts";
import type { TabledCondition } from "./tables/nt-hours.ts";

/** A heading or a cell that names tariffs, with the labels beside and above it. */
interface Mention {
  label: Label;
  /** Cells of the same row or column that describe the tariff. */
  beside: Label[];
  above: Label[];
}

function mentionsInHeadings(reading: Reading): Mention[] {
  return reading.paragraphsOf("operative").flatMap((paragraph) => {
    const { heading } = reading.placeOf(paragraph);
    if (heading?.paragraph !== paragraph || !opensWithTariff(heading.label)) return [];
    const label = labelOf(paragraph, heading.label);
    // The codes that open it are defined; any later ones are only cited.
    const opening = /^[^,]*?\d\S*(?:(?:,| a| až) \S*\d\S*)*/.exec(heading.label)?.[0] ?? heading.label;
    return {
      label: { ...label, tariffs: labelOf(paragraph, opening).tariffs },
      beside: [],
      above: reading.headingsAbove(paragraph),
    };
  });
}

function mentionsInPrices(drafts: Draft[]): Mention[] {
  return drafts
    .flatMap(({ tariffLabels }) => tariffLabels)
    .map(({ label, context }) => {
      const isBeside = (other: Label): boolean =>
        other !== label &&
        isCell(label.passage) &&
        (says([other], "tariff-name") ||
          other.needs.length > 0 ||
          (other.terms.every((term) => term.startsWith("voltage:")) && other.unknownWords > 0));
      return { label, beside: context.near.filter(isBeside), above: [...context.near, ...context.outer] };
    });
}

function nameOf({ label, beside }: Mention, code: string): string | null {
  const last = codeMatchesIn(label.text).find(({ codes }) => codes.includes(code));
  if (!last) return label.text;
  const rest = label.text.slice(last.end).replace(/^[\s:–-]*(?:je )?|[\s.:*]+$/g, "");
  const isName =
    label.tariffs.length === 1 && opensWithTariff(label.text) && /^[\p{L}(]/u.test(rest) && !/€|Eur|EUR/.test(rest);
  const words = isName
    ? rest.replace(/^\(([^()]*)\)$/, "$1")
    : label.text.slice(0, last.start).replace(/[\s(–-]+$/, "");
  const fromCell =
    isName || (isCell(label.passage) && label.tariffs.length === 1 && !/^(?:sadzba|produkt|tarifa)?$/i.test(words));
  return fromCell ? words : (beside.find(({ needs }) => needs.length === 0)?.text.replace(/\*+$/, "") ?? null);
}

/** The codes of the nearest heading above a sentence that names tariffs. */
function tariffsAbove(reading: Reading, paragraph: Paragraph): string[] {
  const heading = [...headingsOf(reading.placeOf(paragraph).heading)].find(({ label }) => opensWithTariff(label));
  return heading ? labelOf(heading.paragraph, heading.label).tariffs : [];
}

/** The note that a cell's asterisk points to. */
function footnoteOf(reading: Reading, { passage }: Label): Span[] {
  const stars = /\*+$/.exec(passage.text)?.[0];
  const table = Number.parseInt(passage.id, 10);
  const note = reading.blocks
    .slice(table + 1, table + 4)
    .find((block) => block.kind === "paragraph" && /^\*+/.exec(block.text)?.[0] === stars);
  return stars && note?.kind === "paragraph" ? [whole(note)] : [];
}

/** Where no heading says whom the tariffs are for, the opening sentences may. */
function openingWords(reading: Reading): Meaning[] {
  const opening = reading.sentencesOf("operative").slice(0, 8);
  return opening
    .filter(({ folded }) => /odberat|uzivat|odbery/.test(folded) && !/transform/.test(folded))
    .map(({ folded }) => meaningOf(folded));
}

/** Every tariff that a heading defines, a price names, or a sentence lends prices to. */
export function extractTariffs(
  reading: Reading,
  drafts: Draft[],
  tabled: TabledCondition[],
  borrowers: Label[],
): Tariff[] {
  const byCode = new Map<string, Map<Passage, Mention>>();
  const fromPrices = mentionsInPrices(drafts);
  const borrowing = borrowers.map(
    (label): Mention => ({ label, beside: [], above: reading.headingsAbove(label.passage) }),
  );
  for (const mention of [...mentionsInHeadings(reading), ...fromPrices, ...borrowing]) {
    for (const code of mention.label.tariffs) {
      if (borrowing.includes(mention) && byCode.has(code)) continue;
      const mentions = byCode.get(code) ?? new Map<Passage, Mention>();
      if (!mentions.has(mention.label.passage)) mentions.set(mention.label.passage, mention);
      byCode.set(code, mentions);
    }
  }
  const sentences = reading.sentencesOf("operative");
  const under = groupedBy(sentences, ({ passage }) => tariffsAbove(reading, passage));
  const byPassage = groupedBy(sentences, ({ passage }): Passage => passage);
  const tabledFor = groupedBy(tabled, ({ tariffs }) => tariffs);
  // Only a point with no meter pays by its installed watts.
  const unmetered = groupedBy(drafts, ({ tariffs, unit }) => (unit.includes("10W") ? tariffs : []));
  const smallBusiness = limitOfSmallBusiness(reading);
  const pricedOrder = [...new Set(fromPrices.flatMap(({ label }) => label.tariffs))];
  const priced = new Set(fromPrices.map(({ label }) => label.passage));
  return [...new Set([...pricedOrder, ...byCode.keys()])].flatMap((code) => {
    const all = [...(byCode.get(code)?.values() ?? [])];
    const mentions = [
      ...all.filter(({ label }) => priced.has(label.passage)),
      ...all.filter(({ label }) => !priced.has(label.passage)),
    ];
    const [first] = mentions;
    if (!first) return [];
    const own = mentions.flatMap(({ label, beside }) => [label, ...beside]);
    const labels = [...own, ...mentions.flatMap(({ above }) => above)];
    const cells = own.filter(({ passage }) => isCell(passage));
    const inProse = (under.has(code) ? [] : own)
      .filter(({ passage, tariffs }) => priced.has(passage) && tariffs.length === 1)
      .flatMap(({ passage }) => byPassage.get(passage) ?? []);
    const spans = [
      ...inProse,
      ...cells.flatMap((label) => [whole(label.passage), ...footnoteOf(reading, label)]),
      ...(under.get(code) ?? []),
    ];
    const inTables = (tabledFor.get(code) ?? []).map(({ condition }) => condition);
    const conditions = [
      ...inTables,
      ...conditionsIn(reading, spans, cells).filter(({ kind }) => !inTables.some((each) => each.kind === kind)),
    ];
    const customer =
      (isSupplyCode(code) ? familyOf(code).customer : null) ??
      nearest(labels, "customer") ??
      familyOf(code).customer ??
      nearest(openingWords(reading), "customer");
    if (smallBusiness && customer === "business" && !conditions.some(({ kind }) => kind === smallBusiness.kind))
      conditions.push(smallBusiness);
    const perWatts = unmetered.get(code)?.[0];
    const { passage, text } = first.label;
    const start = Math.max(0, passage.text.indexOf(text));
    return {
      code,
      name: mentions.map((mention) => nameOf(mention, code)).find(Boolean) ?? null,
      customer,
      voltage:
        nearest(own, "voltage") ??
        familyOf(code).voltage ??
        nearest(labels, "voltage") ??
        (familyOf(code).customer ? null : nearest(openingWords(reading), "voltage")),
      conditions: [
        ...conditions,
        ...(perWatts && !conditions.some(({ kind }) => kind === "use")
          ? [{ kind: "use", use: "unmetered", source: reading.source(perWatts.figure, perWatts.phrase) } as const]
          : []),
      ],
      source: reading.source({ passage, start, end: Math.min(passage.text.length, start + text.length) }),
      needsReview: false,
    };
  });
}
