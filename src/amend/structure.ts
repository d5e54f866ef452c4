import type { Block, Paragraph, Table } from "../../base/document.ts";
import { nextLabel } from "../../base/labels.ts";
import { message } from "../../base/message.ts";
import { EMPTY_TEXT, glued, slice, trim } from "../../base/text-edit.ts";
import { opensWithTariff } from "../../extractors/outline.ts";
import type { Operation, Side } from "../../schemas/instruction.ts";
import type { Context } from "./context.ts";
import { fail } from "./failure.ts";
import { orderOf } from "./locate.ts";
import { inUnits } from "./new-text.ts";
import type { Place, Span } from "./places.ts";
import { placeOfUnit, spansOf, textOf, withChanges } from "./places.ts";
import { rowsLabelled, spliceRows, tablesIn } from "./tables.ts";
import type { Tree } from "./units.ts";
import { wordsStartIn } from "./units.ts";

// Operations on whole units, tables, rows and sentences.

type Of<Does extends Operation["does"]> = Extract<Operation, { does: Does }>;

const labelOf = (tree: Tree, block: Block | undefined): string =>
  block?.kind === "paragraph"
    ? block.text.slice(0, wordsStartIn(tree, block)).replace(/^(?:§|\(|\p{Lu}\p{Ll}+\.? (?:č\. )?) ?|[.):]? ?$/gu, "")
    : "";

function newText({ tree }: Context, text: Block[]): Block[] {
  if (text.length === 0) fail(message("wording-absent"));
  return tree.isStatute ? inUnits(text) : text;
}

/** New wording often leaves out the number or the title of what it replaces, which must then stay. */
function withOldHeading(tree: Tree, place: Place & { is: "blocks" }, text: Block[]): Block[] {
  const [old, [first, ...rest]] = [tree.blocks[place.start], text];
  if (old?.kind !== "paragraph" || place.unit === tree.root || place.of === "table" || labelOf(tree, first) !== "")
    return text;
  const wordsAt = wordsStartIn(tree, old);
  const namesTariff = first?.kind === "paragraph" && opensWithTariff(first.text);
  const isTitle =
    !/\d,\d/.test(old.text) &&
    old.text.length < 260 &&
    !namesTariff &&
    (first?.kind === "table" || place.unit.tariff !== undefined);
  if (isTitle && place.of === "unit") return [old, ...text];
  const number = { ...old, ...trim(slice(old, 0, wordsAt)) };
  if (first?.kind !== "paragraph" || place.unit.style === "section") return wordsAt > 0 ? [number, ...text] : text;
  return [{ ...first, ...(wordsAt > 0 && glued(number, first)), role: old.role }, ...rest];
}

function inPlaceOfSpans(tree: Tree, spans: Span[], text: Block[]): Block[] {
  const [first, ...rest] = text;
  const [put, more] = first?.kind === "paragraph" ? [first, rest] : [EMPTY_TEXT, text];
  const [opening, last] = [spans[0] as Span, spans.at(-1) as Span];
  // The items of a list go with the sentence that they finish, numbers and all.
  const changes = spans.map((span) =>
    span === opening
      ? { ...span, put }
      : {
          ...span,
          start: span.passage !== opening.passage && span.end === span.passage.text.length ? 0 : span.start,
          put: EMPTY_TEXT,
        },
  );
  const changed = withChanges(tree, changes);
  return changed.toSpliced(last.block + 1 + changed.length - tree.blocks.length, 0, ...more);
}

/** Replaces places from the last to the first, so that the earlier ones keep their positions. */
function replaced(tree: Tree, places: Place[], textFor: (place: Place) => Block[]): Block[] {
  const sorted = places.toSorted((a, b) => orderOf(a) - orderOf(b));
  if (sorted.every(({ is }) => is === "spans")) {
    const texts = sorted.map(textFor);
    if (texts.every(({ length }) => length === 1) || texts.flat().length === 0 || texts.slice(1).flat().length === 0) {
      const [first] = texts[0] ?? [];
      const spans = sorted.map((place) => spansOf(tree, place));
      if (texts.slice(1).flat().length === 0) return inPlaceOfSpans(tree, spans.flat(), texts[0] ?? []);
      return withChanges(
        tree,
        spans.flatMap((own) => own.map((span, at) => ({ ...span, put: at === 0 ? (first as Paragraph) : EMPTY_TEXT }))),
      );
    }
  }
  return sorted.reduceRight((blocks, place) => {
    const text = textFor(place);
    if (place.is === "spans") return inPlaceOfSpans({ ...tree, blocks }, place.spans, text);
    if (place.is === "rows")
      return blocks.toSpliced(
        place.block,
        1,
        ...spliceRows(blocks[place.block] as Table, place.start, place.end, text),
      );
    return blocks.toSpliced(
      place.start,
      place.end - place.start,
      ...(text.length > 0 ? withOldHeading(tree, place, text) : []),
    );
  }, tree.blocks);
}

/** With no row named, the one meant is the one with the new row's label. */
function rowsMeant({ tree }: Context, places: Place[], [first]: Block[]): Place[] {
  const rows = first?.kind === "table" ? first.rows : [];
  if (places.length <= Math.max(1, rows.length)) return places;
  const [only, second] = places.flatMap((place) =>
    rowsLabelled(tree, place, rows.length === 1 ? (rows[0]?.[0]?.text ?? "") : ""),
  );
  return only && !second ? [only] : fail(message("row-ambiguous"));
}

function placesFor(operation: Operation, context: Context, text: Block[] = []): Place[] {
  // A formula that is a picture is not in the text, and what is named beside it still is.
  const paths = operation.paths.filter((path, _, all) => all.length === 1 || path.at(-1)?.unit !== "formula");
  return paths.flatMap((path) => {
    const last = path.at(-1);
    if (!last) return placeOfUnit(context.tree.root);
    const places = context.placesOf(path);
    if (last.picks.length > 0 || places.length === 1 || operation.except.length > 0) return places;
    return last.unit === "row"
      ? rowsMeant(context, places, text)
      : fail(message("unit-ambiguous", { unit: last.unit, label: "", places: places.length }));
  });
}

export function restated(operation: Of<"restate">, context: Context): Block[] {
  const { tree } = context;
  const given = newText(context, operation.text);
  const places = placesFor(operation, context, given).toSorted((a, b) => orderOf(a) - orderOf(b));
  // The wording of a list may repeat the word that leads into it.
  const lead = places[0]?.is === "blocks" ? tree.blocks[places[0].start - 1] : undefined;
  const text =
    given.length > 1 && lead?.kind === "paragraph" && (given[0] as Paragraph).text === lead.text
      ? given.slice(1)
      : given;
  if (places.some((place) => spansOf(tree, place).length !== context.spansOf(place).length))
    fail(message("exception-within"));
  // Units that lie apart each take their own part of the wording, or all of it where they are of one name.
  const starts = places.map((place) =>
    place.is === "blocks" && place.of === "unit"
      ? text.findIndex((block) => labelOf(tree, block) === place.unit.label && place.unit.label !== "")
      : -1,
  );
  const isParted = starts.every((start, at) => (at === 0 ? start === 0 : start > (starts[at - 1] as number)));
  const isRepeated =
    new Set(places.map(({ unit }) => unit)).size === places.length &&
    places.every((place) => place.is !== "rows" && place.of !== "unit");
  return replaced(tree, places, (place) => {
    const at = places.indexOf(place);
    return isParted ? text.slice(starts[at], starts[at + 1]) : at === 0 || isRepeated ? text : [];
  });
}

export function deleted(operation: Of<"delete">, context: Context): Block[] {
  const places = placesFor(operation, context);
  if (places.some((place) => spansOf(context.tree, place).length !== context.spansOf(place).length))
    fail(message("exception-within"));
  if (places.some((place) => place.is === "spans" && place.of === "column")) fail(message("column-not-removed"));
  return replaced(context.tree, places, () => []);
}

function asSentence(tree: Tree, place: Place, side: Side, [first, ...more]: Block[]): Block[] {
  const spans = spansOf(tree, place).filter((span) => textOf(span) !== "");
  const span =
    (side === "before" || side === "start" ? spans[0] : spans.at(-1)) ??
    fail(message("unit-absent", { unit: "sentence", label: "" }));
  const at = side === "before" || side === "start" ? span.start : span.end;
  const endsList =
    place.is === "blocks" &&
    at === span.end &&
    (tree.blocks[span.block]?.kind === "table" ||
      (!tree.isStatute && span.block > place.start && place.unit.children.at(-1)?.end === place.end));
  if (endsList || first?.kind !== "paragraph")
    return tree.blocks.toSpliced(span.block + 1, 0, ...(first ? [first] : []), ...more);
  return inPlaceOfSpans(tree, [{ ...span, start: at, end: at }], [first, ...more]);
}

/** Where a new unit goes within a place: after the one that its number follows, or else at the end. */
function endFor(tree: Tree, place: Place & { is: "blocks" }, text: Block[]): number {
  const label = labelOf(tree, text[0]);
  const candidates =
    place.unit === tree.root || label.includes(".")
      ? place.unit.children.flatMap(function all(unit): (typeof unit)[] {
          return [unit, ...unit.children.flatMap(all)];
        })
      : place.unit.children;
  const [only, second] = candidates.filter(
    (unit) =>
      unit.label !== "" && nextLabel(unit.label) === label && (label.includes(".") || unit.parent === place.unit),
  );
  return only && !second ? only.end : place.end;
}

function insertedAt(tree: Tree, place: Place, side: Side, text: Block[]): Block[] {
  const isAfter = side === "after" || side === "end";
  if (place.is === "spans") return asSentence(tree, place, side, text);
  if (place.is === "rows") {
    const row = isAfter ? place.end : place.start;
    return tree.blocks.toSpliced(place.block, 1, ...spliceRows(tree.blocks[place.block] as Table, row, row, text));
  }
  const index =
    side === "end"
      ? endFor(tree, place, text)
      : side === "after"
        ? place.end
        : side === "start" && place.of === "unit"
          ? place.start + 1
          : place.start;
  return tree.blocks.toSpliced(index, 0, ...text);
}

export function inserted(operation: Of<"insert">, context: Context): Block[] {
  const { added, side } = operation;
  const text =
    added?.unit === "sentence" && operation.text.length > 0 ? operation.text : newText(context, operation.text);
  const places = placesFor(operation, context).toSorted((a, b) => orderOf(a) - orderOf(b));
  const isRow = added?.unit === "row" || text.every(({ kind }) => kind === "table");
  const each =
    added?.unit === "sentence" && (side === "end" || side === "start")
      ? places
      : [(side === "before" ? places[0] : places.at(-1)) as Place];
  return each.reduceRight((blocks, place) => {
    const tree = { ...context.tree, blocks };
    if (added?.unit === "heading")
      return insertedAt(
        tree,
        place,
        side,
        text.map((block) => ({ ...block, role: "heading" })),
      );
    if (added?.unit === "sentence") return asSentence(tree, place, side, text);
    // Rows go into the table, and so do the items of a list that is set as one.
    const [table, second] =
      place.is === "blocks" &&
      side === "end" &&
      added?.unit !== "table" &&
      (isRow || (added?.unit === "letter" && place.unit.children.length === 0))
        ? tablesIn(tree, place)
        : [];
    if (second && added?.unit === "row") fail(message("unit-ambiguous", { unit: "table", label: "", places: 2 }));
    if (table?.is !== "blocks" || second) return insertedAt(tree, place, side, text);
    const { length } = (blocks[table.end - 1] as Table).rows;
    return insertedAt(
      tree,
      { is: "rows", unit: place.unit, block: table.end - 1, start: length, end: length },
      side,
      text,
    );
  }, context.tree.blocks);
}

export function moved(operation: Of<"move">, context: Context): Block[] {
  const { tree } = context;
  const places = placesFor(operation, context);
  const [goal, second] = context.placesOf(operation.to);
  if (goal && !second && places.every(({ is }) => is === "spans")) {
    const spans = places.flatMap((place) => spansOf(tree, place));
    const put = spans.map(({ passage, start, end }) => slice(passage, start, end)).reduce(glued);
    const isBefore = operation.side === "before" || operation.side === "start";
    const edge =
      spansOf(tree, goal)
        .filter((span) => textOf(span) !== "")
        .at(isBefore ? 0 : -1) ?? fail(message("not-movable"));
    const at = isBefore ? edge.start : edge.end;
    return withChanges(tree, [
      ...spans.map((span) => ({ ...span, put: EMPTY_TEXT })),
      { ...edge, start: at, end: at, put },
    ]);
  }
  if (
    second ||
    goal?.is !== "blocks" ||
    places.some((place) => place.is !== "blocks" || (place.start <= goal.start && goal.start < place.end))
  )
    fail(message("not-movable"));
  const [other] = places;
  if (operation.isSwap && other?.is === "blocks") {
    const [first, last] = [goal, other].sort((a, b) => a.start - b.start) as [typeof goal, typeof goal];
    const stretches = [
      [0, first.start],
      [last.start, last.end],
      [first.end, last.start],
      [first.start, first.end],
      [last.end, undefined],
    ];
    return stretches.flatMap(([start, end]) => tree.blocks.slice(start, end));
  }
  const moving = new Set(
    places.flatMap((place) => (place.is === "blocks" ? tree.blocks.slice(place.start, place.end) : [])),
  );
  const index = operation.side === "before" ? goal.start : operation.side === "start" ? goal.start + 1 : goal.end;
  const staying = (blocks: Block[]): Block[] => blocks.filter((block) => !moving.has(block));
  return [...staying(tree.blocks.slice(0, index)), ...moving, ...staying(tree.blocks.slice(index))];
}
