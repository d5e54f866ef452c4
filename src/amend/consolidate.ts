import { type Block, type Document, passagesOf, type Table } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import { markerOf } from "../../base/marker.ts";
import { message } from "../../base/message.ts";
import { restates } from "../../extractors/amendments/restates.ts";
import { opensWithTariff } from "../../extractors/outline.ts";
import type { Amendment } from "../../schemas/amendment.ts";
import { mapText, numbered } from "../read/blocks.ts";
import { replace, slice, trim } from "../read/text-edit.ts";
import { DoesNotApply, type Place, placesOf, type Range, rowsLabelled } from "./places.ts";
import { renumbered } from "./renumber.ts";
import { replaceWords } from "./replace-words.ts";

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

/** The row that an instruction means: its tariff's only one, or else the one with the label of the new row. */
function rowIn(blocks: Block[], place: Place, [first]: Block[]): Place {
  const rows = first?.kind === "table" ? first.rows : [];
  if (place.rows && (rows.length === 0 || rows.length >= place.rows[1] - place.rows[0])) return place;
  const keyOf = (label = ""): string => fold(label).replaceAll(" ", "");
  const isSame = (label: string): boolean =>
    rows.length === 1 && label !== "" && keyOf(label) === keyOf(rows[0]?.[0]?.text);
  const [row, second] = place.rows ? [] : rowsLabelled(blocks, place.blocks, isSame);
  if (!row || second) throw new DoesNotApply(message("row-ambiguous"));
  return row;
}

function applied(blocks: Block[], amendment: Amendment, own: Block[]): Block[] {
  const { action } = amendment;
  if (action === "unknown") throw new DoesNotApply(message("not-understood"));
  if (action === "renumber") return renumbered(blocks, amendment.clauses[0] ?? "");
  if (action === "replace-words") return replaceWords(blocks, amendment, own);
  const text = amendment.blocks ? withoutQuotes(own.slice(amendment.blocks[0], amendment.blocks[1] + 1)) : [];
  const places = placesOf(blocks, amendment)
    .map((place) => (amendment.narrowedTo ? rowIn(blocks, place, text) : place))
    .sort((a, b) => b.blocks[0] - a.blocks[0] || (b.rows?.[0] ?? 0) - (a.rows?.[0] ?? 0));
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
      throw new DoesNotApply(message("instruction-failed", { instruction: amendment, reason: error.reason }), {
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
