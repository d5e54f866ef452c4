import type { Paragraph } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import { sameCode } from "../../base/identity.ts";
import type { Activity } from "../../base/kinds.ts";
import { ordinalOf } from "../../base/marker.ts";
import { codesIn } from "../../extractors/slovak/tariff-codes.ts";
import type { Name, UnitKind } from "../../schemas/instruction.ts";
import type { Place, Span } from "./places.ts";
import { firstBlockOf, placeOfUnit, spansOf, textOf } from "./places.ts";
import { headingOf, sentencesIn } from "./sentences.ts";
import {
  cellsOf,
  columnIn,
  holdsFigure,
  rowsDescribed,
  rowsIn,
  rowsLabelled,
  rowsLettered,
  rowsOfTariff,
  tablesIn,
} from "./tables.ts";
import type { Tree, Unit } from "./units.ts";
import { wordsStartIn } from "./units.ts";

// The units of one kind that stand within a place.

type Styles = Unit["style"][];
const NUMBERED: Styles = ["number", "paragraph", "subnumber", "roman", "capital", "letter"];

/** Decrees call each style by one name. Decisions call any clause a part, an article or a point. */
const STYLES: Partial<Record<UnitKind, { inStatute: Styles; inDecision: Styles }>> = {
  annex: { inStatute: ["annex"], inDecision: [] },
  section: { inStatute: ["section"], inDecision: [] },
  part: { inStatute: [], inDecision: NUMBERED },
  article: { inStatute: [], inDecision: NUMBERED },
  paragraph: { inStatute: ["paragraph"], inDecision: ["paragraph", "number"] },
  point: { inStatute: ["number", "subnumber"], inDecision: NUMBERED },
  letter: { inStatute: ["letter"], inDecision: ["letter"] },
  indent: { inStatute: [], inDecision: ["indent"] },
};

/** The units that pass a test at the least depth at which any does. */
function nearest(unit: Unit, test: (unit: Unit) => boolean): Unit[] {
  for (let level = unit.children; level.length > 0; level = level.flatMap(({ children }) => children)) {
    const found = level.filter(test);
    if (found.length > 0) return found;
  }
  return [];
}

const descendantsOf = (unit: Unit): Unit[] => unit.children.flatMap((child) => [child, ...descendantsOf(child)]);

export class UnitFinder {
  readonly tree: Tree;
  private readonly activity: Activity;
  /** Units that an address cannot mean, such as those just put in beside the "former" ones. */
  protected readonly isHidden: (unit: Unit) => boolean;

  constructor(tree: Tree, activity: Activity, isHidden: (unit: Unit) => boolean = () => false) {
    this.tree = tree;
    this.activity = activity;
    this.isHidden = isHidden;
  }

  private clauses(place: Place, kind: UnitKind, label?: string): Unit[] {
    const styles = STYLES[kind]?.[this.tree.isStatute ? "inStatute" : "inDecision"] ?? [];
    if (place.is !== "blocks" || place.of !== "unit") return [];
    const fits = (unit: Unit): boolean => styles.includes(unit.style) && !this.isHidden(unit);
    if (label === undefined) return nearest(place.unit, fits);
    const found = nearest(
      place.unit,
      (unit) =>
        fits(unit) &&
        (unit.label === label || (place.unit.label !== "" && unit.label === `${place.unit.label}.${label}`)),
    );
    // `bod II.3` is a path in one label.
    const [outer = "", ...inner] = label.split(".");
    return found.length > 0 || inner.length === 0
      ? found
      : this.clauses(place, kind, outer).flatMap((unit) => this.clauses(placeOfUnit(unit), kind, inner.join(".")));
  }

  /** A converter may have made dashes of a list's first letters. The letters that are left tell which they were. */
  private unlettered({ unit }: Place, letter: string): Place[] {
    const item = unit.children[ordinalOf({ style: "letter", label: letter }) - 1];
    const isKnown = unit.children.every(
      (each, at) =>
        each.style === "indent" ||
        (each.style === "letter" && ordinalOf({ style: "letter", label: each.label }) === at + 1),
    );
    return item?.style === "indent" && isKnown ? [placeOfUnit(item)] : [];
  }

  private tariff(place: Place, code: string): Place[] {
    const holdsPrices = (unit: Unit): boolean =>
      spansOf(this.tree, placeOfUnit(unit)).some(({ passage }) => /\d,\d|\d ?(?:€|Eur|EUR|Sk)/.test(passage.text));
    if (place.unit.tariff && sameCode(place.unit.tariff, code)) return [place];
    const units =
      place.is === "blocks" && place.of === "unit"
        ? descendantsOf(place.unit).filter(({ tariff }) => tariff && sameCode(tariff, code))
        : [];
    const [priced] = units.filter(holdsPrices);
    return priced ? [placeOfUnit(priced)] : rowsOfTariff(this.tree, place, code);
  }

  private paragraphs(place: Place, of: UnitKind, test: (words: string, paragraph: Paragraph) => boolean): Place[] {
    return spansOf(this.tree, place).flatMap((span): Place[] => {
      const block = this.tree.blocks[span.block];
      return block?.kind === "paragraph" && textOf(span) !== "" && test(textOf(span), block)
        ? [{ is: "blocks", unit: place.unit, of, start: span.block, end: span.block + 1 }]
        : [];
    });
  }

  /** A paragraph with the items that finish it. */
  private withItsList(place: Place): Place {
    const paragraphAt = (index: number): Paragraph => this.tree.blocks[index] as Paragraph;
    if (place.is !== "blocks" || /[,.;]$/.test(paragraphAt(place.start).text)) return place;
    let { end } = place;
    while (
      end < place.unit.end &&
      paragraphAt(end).kind === "paragraph" &&
      wordsStartIn(this.tree, paragraphAt(end)) > 0
    )
      end += 1;
    return { ...place, end };
  }

  private leadIn(place: Place): Span[] {
    const { tree } = this;
    if (place.unit === tree.root) {
      const end = tree.isStatute ? (tree.root.children[0]?.start ?? 0) : tree.root.start;
      const opening = spansOf(tree, { ...place, is: "blocks", of: "unit", start: tree.whole.start, end });
      return tree.isStatute ? opening.filter(({ passage }) => passage.text.endsWith(":")) : opening;
    }
    const end = place.unit.children[0]?.start ?? place.unit.end;
    const sentences = sentencesIn(tree, { ...placeOfUnit(place.unit), end } as Place);
    // A tariff's heading may be all that stands before its prices.
    const heading = place.unit.tariff ? (headingOf(tree, place) ?? []) : [];
    return [heading, place.unit.children.length > 0 ? sentences.flat() : (sentences[0] ?? [])].flat();
  }

  /** All the units of a kind within a place, in order. */
  all(place: Place, kind: UnitKind): Place[] {
    const { tree } = this;
    const inSpans = (spans: Span[]): Place[] =>
      spans.length > 0 ? [{ is: "spans", unit: place.unit, spans, of: kind }] : [];
    switch (kind) {
      case "tariff": {
        const codes = [
          ...descendantsOf(place.unit).flatMap(({ tariff }) => tariff ?? []),
          ...rowsIn(tree, place).flatMap((row) => codesIn(cellsOf(tree, row)[0]?.text ?? "").slice(0, 1)),
        ];
        const found = [...new Set(codes)].flatMap((code) => this.tariff(place, code));
        return found.length === 0 && place.unit.tariff ? [place] : found;
      }
      case "table":
        return tablesIn(tree, place);
      case "row":
        return rowsIn(tree, place).filter((row) => holdsFigure(cellsOf(tree, row)));
      case "sentence":
        return sentencesIn(tree, place).flatMap(inSpans);
      case "heading": {
        const before = tree.blocks[firstBlockOf(place) - 1];
        const caption =
          place.is === "blocks" && place.of === "table" && before?.kind === "paragraph"
            ? spansOf(tree, { ...place, start: place.start - 1, end: place.start })
            : null;
        return inSpans(caption ?? [headingOf(tree, place) ?? []].flat());
      }
      case "lead-in":
        return inSpans(this.leadIn(place));
      case "prose":
        return this.paragraphs(placeOfUnit(place.unit), kind, () => true);
      case "formula":
        return this.paragraphs(place, kind, (words) => /^[^ ]+(?: [^ ]+)? ?=/.test(words));
      case "note":
        return this.paragraphs(placeOfUnit(place.unit), kind, (words) => /^(?:\*|Pozn)/.test(words));
      default: {
        const units = this.clauses(place, kind).map(placeOfUnit);
        const heading = headingOf(tree, place);
        return units.length === 0 && kind === "paragraph" && !tree.isStatute
          ? this.paragraphs(place, kind, (_, paragraph) => paragraph !== heading?.passage)
          : units;
      }
    }
  }

  private labelled(place: Place, kind: UnitKind, label: string): Place[] {
    const { tree } = this;
    if (kind === "tariff") return this.tariff(place, label);
    if (kind === "row") {
      const rows = rowsLabelled(tree, place, label);
      return rows.length > 0 ? rows : rowsDescribed(tree, place, label, this.activity);
    }
    if (kind === "definition")
      return this.paragraphs(place, kind, (words) => words.startsWith(`${label} `) && !/^\S+ =/.test(words)).map(
        (each) => this.withItsList(each),
      );
    if (kind === "table") {
      const isCaptioned = (table: Place): boolean =>
        [1, 2].some((above) =>
          new RegExp(`^tabulka (?:c\\. ?)?${label.replace(/\W/g, "")}\\b`).test(
            fold((tree.blocks[firstBlockOf(table) - above] as Paragraph | undefined)?.text ?? ""),
          ),
        );
      const tables = tablesIn(tree, place);
      return tables.some(isCaptioned)
        ? tables.filter(isCaptioned).slice(0, 1)
        : tables.slice(Number(label) - 1, Number(label));
    }
    const units = this.clauses(place, kind, label).map(placeOfUnit);
    if (units.length > 0) return units;
    const titled = descendantsOf(place.unit).filter(
      (unit) =>
        label.length > 5 &&
        fold((tree.blocks[unit.start] as Paragraph).text.slice(unit.wordsAt)).startsWith(fold(label)),
    );
    const lettered = /^[a-z]$/.test(label) ? [rowsLettered(tree, place, label), this.unlettered(place, label)] : [];
    return [...lettered, titled.map(placeOfUnit)].find(({ length }) => length > 0) ?? [];
  }

  /** A unit that has no label is known by its words. A clause that opens with them is meant whole. */
  private bearing(place: Place, kind: UnitKind, label: string, isFirst: boolean): Place[] {
    const has = (words: string): boolean => (isFirst ? words.startsWith(label) : words.includes(label));
    const bearsThem = (each: Place): boolean => has(spansOf(this.tree, each).map(textOf).join(" ").trim());
    if (kind === "sentence" || kind === "note") return this.all(place, kind).filter(bearsThem);
    const clauses = descendantsOf(place.unit);
    const found = this.paragraphs(place, kind, has).map((paragraph) => {
      const clause = clauses.find(({ start }) => start === firstBlockOf(paragraph));
      return clause ? placeOfUnit(clause) : paragraph;
    });
    // A list whose prices stand at tab stops is a table.
    return found.length > 0 ? found : rowsLabelled(this.tree, place, label);
  }

  /** A row has no cell of its own where the column's one figure is merged over all the rows. */
  private column(place: Place, name: Name): Place[] {
    const own = columnIn(this.tree, place, name, this.activity);
    if (own.length > 0 || place.is !== "rows") return own;
    const table: Place = { is: "blocks", unit: place.unit, of: "table", start: place.block, end: place.block + 1 };
    return columnIn(this.tree, table, name, this.activity).filter((each) => spansOf(this.tree, each).length === 1);
  }

  protected named(place: Place, kind: UnitKind, name: Name): Place[] {
    if (kind === "column") return this.column(place, name);
    if ("label" in name && name.stands && kind !== "row")
      return this.bearing(place, kind, name.label, name.stands === "first");
    if ("label" in name) return this.labelled(place, kind, name.label);
    const byLabel =
      name.rank > 0 && kind in STYLES ? this.clauses(place, kind, String(name.rank)).map(placeOfUnit) : [];
    // The rows of several tables are each counted from their own first.
    const lists =
      kind === "row" ? tablesIn(this.tree, place).map((table) => this.all(table, kind)) : [this.all(place, kind)];
    return byLabel.length > 0
      ? byLabel
      : lists.flatMap((list) => list.at(name.rank > 0 ? name.rank - 1 : name.rank) ?? []);
  }
}
