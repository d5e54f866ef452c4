import { DECIDES, headingsOf, opensWithTariff, outlineOf } from "../../extractors/outline.ts";
import { codesIn } from "../../extractors/slovak/tariff-codes.ts";
import { type Amendment, describeAmendment, restates } from "../../schemas/amendment.ts";
import { type Block, type Document, indexAt, passagesOf, type Table, type Text } from "../../schemas/document.ts";
import { fold } from "../../schemas/fold.ts";
import { markerOf } from "../../schemas/marker.ts";
import { mapText, numbered } from "../read/blocks.ts";
import { EMPTY_TEXT, join, replace, slice, trim } from "../read/text-edit.ts";
import { renumbered } from "./renumber.ts";

/** The instruction was understood, but does not fit the text that it amends. */
export class DoesNotApply extends Error {}

type Range = [start: number, end: number];

/** The blocks, with every stretch of text marked as printed in this document. */
export function withOrigin({ blocks }: Document, document: string): Block[] {
  return blocks.map((block) =>
    mapText(block, ({ id, text, anchors }) => ({
      text,
      anchors: (anchors.length > 0 ? anchors : [{ at: 0 }]).map((anchor) => ({
        ...anchor,
        origin: { document, passage: id, offset: anchor.at },
      })),
    })),
  );
}

function rangeWhere(flags: boolean[]): Range | null {
  const start = flags.indexOf(true);
  return start < 0 ? null : [start, [...flags, false].indexOf(false, start)];
}

/** What closes an operative part belongs to no clause, though it follows the last. */
const CLOSING_WORDS =
  /^(?:zaroven|ostatne casti|toto rozhodnutie tvori|(?:vsetky uvedene |uvedene )?(?:tarify|ceny)[a-z ]* su bez)/;

class Outline {
  private readonly blocks: Block[];
  private readonly places: ReturnType<typeof outlineOf>;
  /** The operative part after its enacting sentence. */
  readonly body: Range;

  constructor(blocks: Block[]) {
    this.blocks = blocks;
    this.places = outlineOf(blocks);
    const [start, end] = rangeWhere(this.places.map(({ part }) => part === "operative")) ?? [0, 0];
    const isEnacting = (block: Block | undefined): boolean =>
      block?.kind === "paragraph" &&
      (DECIDES.test(fold(block.text)) || /regulovan[a-z]+ subjekt/.test(fold(block.text)));
    let first = start;
    while (first < end && isEnacting(blocks[first]) && !this.places[first]?.clause) first += 1;
    let last = end;
    while (last > first && CLOSING_WORDS.test(fold(passagesOf(blocks[last - 1] as Block)[0]?.text ?? ""))) last -= 1;
    this.body = [first, last];
  }

  private within([start, end]: Range, test: (index: number) => boolean): Range | null {
    return rangeWhere(this.blocks.map((_, index) => index >= start && index < end && test(index)));
  }

  clause(path: string): Range | null {
    const clauses = [...new Set(this.places.slice(...this.body).flatMap(({ clause }) => clause ?? []))];
    // `bod 2.3` may leave out the part that it is in, and `časť 2 bod 2.3` may repeat it.
    const ending = clauses.filter(
      (clause) => clause.endsWith(`.${path}`) && !/\d$/.test(clause.slice(0, -path.length - 1)),
    );
    const exact = clauses.some((clause) => clause === path || clause.startsWith(`${path}.`));
    const found = exact ? path : ending.length === 1 ? ending[0] : undefined;
    return found ? this.within(this.body, (index) => `${this.places[index]?.clause}.`.startsWith(`${found}.`)) : null;
  }

  /** The heading that names the tariff, with what stands under it; one with figures if several do. */
  tariff(code: string, scope: Range): Range | null {
    const ranges = this.places.flatMap(({ heading }, index) => {
      const defines =
        heading?.paragraph === this.blocks[index] &&
        heading &&
        opensWithTariff(heading.label) &&
        codesIn(heading.label)[0] === code;
      const range =
        defines && this.within(scope, (at) => [...headingsOf(this.places[at]?.heading ?? null)].includes(heading));
      return range ? [range] : [];
    });
    const hasPrices = (range: Range): boolean =>
      this.blocks.slice(...range).some((block) => block.kind === "table" || /\d ?(?:€|Eur|EUR|Sk)/.test(block.text));
    return ranges.find(hasPrices) ?? null;
  }
}

/** The rows of a table that a tariff's code opens, with the rows under it that name none. */
function rowsOf(table: Table, code: string): Range | null {
  let current: string[] = [];
  return rangeWhere(
    table.rows.map((cells) => {
      const first = cells[0]?.column === 0 ? cells[0].text : "";
      if (first !== "") current = codesIn(first);
      return current.length === 1 && current[0] === code;
    }),
  );
}

interface Place {
  blocks: Range;
  /** Set where the place is some rows of one table. */
  rows?: Range;
}

function placesOf(blocks: Block[], { clauses, tariffs, table }: Amendment): Place[] {
  const outline = new Outline(blocks);
  const absent = (what: string): never => {
    throw new DoesNotApply(`${what} is not in the amended text`);
  };
  const tablesIn = ([start, end]: Range): number[] =>
    blocks.flatMap((block, index) => (block.kind === "table" && index >= start && index < end ? index : []));
  const scopes =
    clauses.length > 0 ? clauses.map((path) => outline.clause(path) ?? absent(`clause ${path}`)) : [outline.body];
  const places = scopes.flatMap((scope): Place[] =>
    tariffs.length === 0
      ? [{ blocks: scope }]
      : tariffs.flatMap((code) => {
          const section = outline.tariff(code, scope);
          if (section) return { blocks: section };
          const inTables = tablesIn(scope).flatMap((index): Place[] => {
            const rows = rowsOf(blocks[index] as Table, code);
            return rows ? [{ blocks: [index, index + 1], rows }] : [];
          });
          return inTables.length > 0 ? inTables : absent(`tariff ${code}`);
        }),
  );
  if (table === null) return places;
  return places.map((place) => {
    // A table that a page end cut is several blocks in a row.
    const all = tablesIn(place.blocks);
    const start = all.filter((index) => !all.includes(index - 1))[table - 1] ?? absent(`table ${table}`);
    return place.rows
      ? place
      : { blocks: [start, (all.find((index) => index >= start && !all.includes(index + 1)) ?? start) + 1] };
  });
}

function withoutQuotes(blocks: Block[]): Block[] {
  const passages = blocks.flatMap(passagesOf).filter(({ text }) => text !== "");
  const unquoted = blocks.map((block) =>
    mapText(block, (passage) => {
      const opened = passage.id === passages[0]?.id && /^[„"]/.test(passage.text) ? trim(slice(passage, 1)) : passage;
      return passage.id === passages.at(-1)?.id ? replace(opened, /[“"][.,; ]*$/g, "") : opened;
    }),
  );
  return unquoted.filter((block) => block.kind === "table" || block.text !== "");
}

function replaceWords(blocks: Block[], amendment: Amendment, own: Block[]): Block[] {
  const { oldWords, newWords, clauses, tariffs, table, source } = amendment;
  const printed = own.flatMap(passagesOf).find(({ id }) => id === source.passage) ?? EMPTY_TEXT;
  const at = newWords
    ? Math.max(printed.text.lastIndexOf(newWords), printed.text.lastIndexOf(newWords.slice(oldWords?.length)))
    : 0;
  const inserted: Text = printed.text.startsWith(newWords ?? "", at)
    ? slice(printed, at, at + (newWords?.length ?? 0))
    : { text: newWords ?? "", anchors: [{ ...printed.anchors[indexAt(printed.anchors, at)], at: 0 }] };
  const words = fold(oldWords ?? "")
    .replace(/[.*+?^${}()|[\]\\]/g, "\\$&")
    .replace(/ |(?<=\\\.)/g, " ?");
  const pattern = new RegExp(`(?<![a-z\\d]|\\d,)${words}(?<! )(?![a-z\\d]|,\\d)`, "g");
  const everywhere = outlineOf(blocks).map(({ part }) => part === "operative");
  const places =
    clauses.length + tariffs.length > 0 || table
      ? placesOf(blocks, amendment)
      : [{ blocks: rangeWhere(everywhere) ?? [0, 0] } as Place];
  let changes = 0;
  const changed = blocks.map((block, index) => {
    const around = places.filter(({ blocks: [start, end] }) => index >= start && index < end);
    if (around.length === 0) return block;
    return mapText(block, (passage) => {
      const row = Number(passage.id.split(".")[1]);
      if (!around.some(({ rows }) => !rows || (row >= rows[0] && row < rows[1]))) return passage;
      const parts: Text[] = [];
      let read = 0;
      for (const match of fold(passage.text).matchAll(pattern)) {
        parts.push(slice(passage, read, match.index), inserted);
        read = match.index + match[0].length;
        changes += 1;
      }
      return read === 0 ? passage : join([...parts, slice(passage, read)], "");
    });
  });
  if (changes === 0) throw new DoesNotApply(`„${oldWords}“ is not in the amended text`);
  return changed;
}

const markerIn = (block: Block | undefined) => (block?.kind === "paragraph" ? markerOf(block.text) : null);

/** New wording often leaves out the number or the title of what it replaces, which must then stay. */
function keptHeading(old: Block | undefined, [first]: Block[], { table, clauses, tariffs }: Amendment): Block[] {
  if (old?.kind !== "paragraph" || table !== null || clauses.length + tariffs.length === 0 || markerIn(first))
    return [];
  const marker = markerIn(old);
  const namesTariff = first?.kind === "paragraph" && opensWithTariff(first.text);
  const isTitle =
    !/\d,\d/.test(old.text) &&
    old.text.length < 260 &&
    !namesTariff &&
    (first?.kind === "table" || opensWithTariff(old.text.slice(marker?.end)));
  return isTitle ? [old] : marker ? [{ ...old, ...trim(slice(old, 0, marker.end)) }] : [];
}

function spliceRows(table: Table, [start, end]: Range, text: Block[]): Block[] {
  const rows = text.flatMap((block) => (block.kind === "table" ? block.rows : []));
  const header = new Set(table.rows.slice(0, start).map((cells) => cells.map((cell) => cell.text).join()));
  const added = rows.filter((cells) => !header.has(cells.map((cell) => cell.text).join()));
  const isSameShape =
    text.every(({ kind }) => kind === "table") &&
    (added.length < rows.length || rows.every((cells) => cells.some((cell) => /\d,\d/.test(cell.text))));
  const inserted = isSameShape ? added : [];
  const growth = inserted.length - (end - start);
  const above = table.rows
    .slice(0, start)
    .map((cells, row) =>
      cells.map((cell) =>
        row + cell.rowSpan > start ? { ...cell, rowSpan: Math.max(start - row, cell.rowSpan + growth) } : cell,
      ),
    );
  // A cell that the dropped rows share with those below them moves down.
  const below = table.rows.slice(end).map((cells) => [...cells]);
  const last = table.rows[start] ?? [];
  for (const cell of end > start ? last : []) {
    const [next] = below;
    const under = next?.findIndex(({ column }) => column === cell.column) ?? -1;
    if (cell.rowSpan > end - start) next?.push({ ...cell, rowSpan: cell.rowSpan - (end - start) });
    else if (next && cell === last.at(-1) && next[under]?.text === "" && inserted.length === 0) next[under] = cell;
    next?.sort((a, b) => a.column - b.column);
  }
  return [{ ...table, rows: [...above, ...inserted, ...below] }, ...(isSameShape ? [] : text)];
}

function applied(blocks: Block[], amendment: Amendment, own: Block[]): Block[] {
  const { action } = amendment;
  if (action === "unknown") throw new DoesNotApply("it was not understood");
  if (action === "renumber") return renumbered(blocks, amendment.clauses[0] ?? "");
  if (action === "replace-words") return replaceWords(blocks, amendment, own);
  const text = amendment.blocks ? withoutQuotes(own.slice(amendment.blocks[0], amendment.blocks[1] + 1)) : [];
  const places = placesOf(blocks, amendment).sort(
    (a, b) => b.blocks[0] - a.blocks[0] || (b.rows?.[0] ?? 0) - (a.rows?.[0] ?? 0),
  );
  // From the last place to the first, so that the earlier ones keep their positions.
  return (action === "add" ? places.slice(0, 1) : places).reduce(
    (result, { blocks: [start, end], rows }, index, all) => {
      const inserted = index === all.length - 1 ? text : [];
      if (rows)
        return result.toSpliced(
          start,
          1,
          ...spliceRows(result[start] as Table, action === "add" ? [rows[1], rows[1]] : rows, inserted),
        );
      if (action === "add") return result.toSpliced(end, 0, ...inserted);
      return result.toSpliced(
        start,
        end - start,
        ...(inserted.length > 0 ? keptHeading(result[start], inserted, amendment) : []),
        ...inserted,
      );
    },
    blocks,
  );
}

/** The text after one amending decision, whose own blocks are `own`. */
export function amend(blocks: Block[], amendments: Amendment[], own: Block[]): Block[] {
  return amendments.reduce((result, amendment) => {
    try {
      return numbered(applied(result, amendment, own));
    } catch (error) {
      if (!(error instanceof DoesNotApply)) throw error;
      const instruction =
        amendment.action === "unknown"
          ? `„${amendment.source.quote.slice(0, 120)}“`
          : `"${describeAmendment(amendment)}"`;
      throw new DoesNotApply(`the instruction ${instruction} cannot be applied: ${error.message}`, {
        cause: amendment,
      });
    }
  }, blocks);
}

/** The new text of an amendment that rewrites a decision from its first part on, and so can stand without it. */
export function restatement(amendments: Amendment[], own: Block[]): { blocks: Block[]; rest: Amendment[] } | null {
  const index = amendments.findIndex(restates);
  const range = amendments[index]?.blocks;
  return range
    ? { blocks: numbered(withoutQuotes(own.slice(range[0], range[1] + 1))), rest: amendments.slice(index + 1) }
    : null;
}
