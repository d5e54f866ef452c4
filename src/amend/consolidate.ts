import type { Block, Document, Text } from "../../base/document.ts";
import { mapText, numbered } from "../../base/document.ts";
import type { Activity } from "../../base/kinds.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import type { Operation, Point } from "../../schemas/instruction.ts";
import type { Author } from "./context.ts";
import { Context } from "./context.ts";
import { DoesNotApply, fail } from "./failure.ts";
import { Locator } from "./locate.ts";
import { withChanges } from "./places.ts";
import { tariffsReached } from "./reach.ts";
import { relabelled, renumbered } from "./relabel.ts";
import { deleted, inserted, moved, restated } from "./structure.ts";
import type { Unit } from "./units.ts";
import { treeOf } from "./units.ts";
import { changesOf, withFigure } from "./words.ts";

// Wording + points → wording.

/** The blocks, with every stretch of text marked as printed in this document. */
export function withOrigin({ blocks }: Pick<Document, "blocks">, document: string): Block[] {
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

/** What became of a point, or of a part of it that is about something the text does not hold. */
export interface Outcome {
  point: Point;
  operations: Operation[];
  /** Null where it was applied. */
  reason: Message | null;
  /** For one that was not: the only tariffs that it may touch, or null for any. */
  tariffs: string[] | null;
  /** The wording that it left. */
  blocks: Block[];
}

/** Words that a later decision has put into an amendment stay that decision's. */
export const signed = ({ text, anchors }: Text, by: Author): Text => ({
  text,
  anchors: anchors.map((anchor) => ({ ...anchor, by: anchor.by ?? by })),
});

function withSignature(operation: Operation, by: Author): Operation {
  if ("text" in operation)
    return { ...operation, text: operation.text.map((block) => mapText(block, (text) => signed(text, by))) };
  return "put" in operation ? { ...operation, put: signed(operation.put, by) } : operation;
}

function applied(operation: Operation, context: Context, made: (text: string) => Text): Block[] {
  switch (operation.does) {
    case "restate":
      return restated(operation, context);
    case "insert":
      return inserted(operation, context);
    case "delete":
      return deleted(operation, context);
    case "move":
      return moved(operation, context);
    case "relabel":
      return relabelled(operation, context, made);
    case "edit":
      return withChanges(context.tree, changesOf(operation, context));
    case "set-figure":
      return withFigure(operation, context);
    case "extend":
      return context.tree.blocks;
  }
}

/** A unit put between two others under a number that is taken moves the later ones on, whether or not the point says so. */
function withoutTwins(context: Context, isBetween: boolean, made: (text: string) => Text): Block[] {
  const { tree } = context;
  const isNew = ({ start }: Unit): boolean => {
    const block = tree.blocks[start];
    return block?.kind === "paragraph" && context.isOwn(block.anchors[0]);
  };
  const twinIn = (parent: Unit): Unit | undefined =>
    parent.children.find(
      (unit) =>
        unit.label !== "" &&
        isNew(unit) &&
        !isNew(parent) &&
        parent.children.some((other) => !isNew(other) && other.label === unit.label && other.style === unit.style),
    ) ?? parent.children.map(twinIn).find(Boolean);
  const twin = twinIn(tree.root);
  if (!twin) return tree.blocks;
  if (!isBetween) fail(message("label-taken", { label: twin.label }));
  return renumbered(tree, twin.parent?.children.filter(({ style }) => style === twin.style) ?? [], made);
}

/** Footnotes and pictures of formulas may be missing from a text that is otherwise whole. */
const standsApart = (operation: Operation): boolean =>
  operation.paths.every(
    (path) =>
      path.some(({ unit }) => unit === "footnote") || (path.at(-1)?.unit === "formula" && operation.does === "restate"),
  );

const isReplacement = (operation: Operation | undefined): operation is Extract<Operation, { does: "edit" }> =>
  operation?.does === "edit" && operation.find !== null && operation.side === null;

/** Each operation by itself, but replacements of words in a row together. */
function runsOf(operations: Operation[]): Operation[][] {
  const runs: Operation[][] = [];
  for (const operation of operations)
    if (isReplacement(operation) && isReplacement(runs.at(-1)?.[0])) runs.at(-1)?.push(operation);
    else runs.push([operation]);
  return runs;
}

/** Replacements are made at once, so that none moves the address of another. Null for one alone, or where they overlap. */
function editedAtOnce(
  blocks: Block[],
  operations: Operation[],
  contextOf: (blocks: Block[], operation: Operation) => Context,
): Block[] | null {
  const edits = operations.filter(isReplacement);
  if (edits.length < 2) return null;
  const changes = edits.flatMap((edit) => changesOf(edit, contextOf(blocks, edit)));
  const overlap = changes.some((one) =>
    changes.some(
      (other) => other !== one && other.passage === one.passage && other.start < one.end && one.start < other.end,
    ),
  );
  return overlap ? null : withChanges(treeOf(blocks), changes);
}

function outcomeOf(
  blocks: Block[],
  point: Point,
  operations: Operation[] | null,
  author: Author,
  activity: Activity,
): Outcome {
  const made = (text: string): Text => signed({ text, anchors: point.passage.anchors.slice(0, 1) }, author);
  try {
    const contextOf = (wording: Block[], address: Pick<Operation, "except">): Context =>
      new Context(wording, activity, author, address);
    const own =
      operations?.map((operation) => withSignature(operation, author)) ??
      fail(message("not-understood", { words: point.leftOver }));
    let result = blocks;
    for (const run of runsOf(own))
      result =
        editedAtOnce(result, run, contextOf) ??
        run.reduce((wording, operation) => applied(operation, contextOf(wording, operation), made), result);

    const insertion = operations?.find((operation) => operation.does === "insert");
    if (insertion)
      result = withoutTwins(
        contextOf(result, { except: [] }),
        insertion.side === "after" || insertion.side === "before",
        made,
      );
    return { point, operations: operations ?? [], reason: null, tariffs: null, blocks: result };
  } catch (error) {
    if (!(error instanceof DoesNotApply)) throw error;
    return {
      point,
      operations: operations ?? [],
      reason: error.reason,
      tariffs: tariffsReached(point, new Locator(treeOf(blocks), activity)),
      blocks,
    };
  }
}

/** Applies a document's points in order, each whole or not at all. */
export function amend(
  blocks: Block[],
  points: Point[],
  document: string,
  activity: Activity,
): { blocks: Block[]; outcomes: Outcome[] } {
  const outcomes: Outcome[] = [];
  for (const point of points) {
    const groups = point.operations
      ? [point.operations.filter((each) => !standsApart(each)), point.operations.filter(standsApart)].filter(
          ({ length }) => length > 0,
        )
      : [null];
    for (const operations of groups)
      outcomes.push(
        outcomeOf(outcomes.at(-1)?.blocks ?? blocks, point, operations, { document, point: point.number }, activity),
      );
  }
  return { blocks: numbered(outcomes.at(-1)?.blocks ?? blocks), outcomes };
}
