import type { Block, Paragraph, Text } from "../../base/document.ts";
import { labelsBetween, nextLabel } from "../../base/labels.ts";
import { message } from "../../base/message.ts";
import type { Operation, Step } from "../../schemas/instruction.ts";
import type { Context } from "./context.ts";
import { fail } from "./failure.ts";
import { Locator } from "./locate.ts";
import type { Change, Place } from "./places.ts";
import { spansOf, withChanges } from "./places.ts";
import { sentencesIn } from "./sentences.ts";
import type { Tree, Unit } from "./units.ts";

const FIRST_LABELS: Partial<Record<Unit["style"], string>> = { letter: "a", capital: "A", roman: "I" };

function labelsOf({ picks }: Step): string[] {
  return picks.flatMap((pick) => {
    const [first = "", last = first] = [pick, pick.through ?? pick].map((name) =>
      "label" in name ? name.label : String(name.rank),
    );
    return labelsBetween(first, last) ?? fail(message("unit-absent", { unit: "point", label: last }));
  });
}

/** A unit's number, and those of its own units that repeat it. */
function changesOf(tree: Tree, unit: Unit, label: string, made: (text: string) => Text): Change[] {
  const passage = tree.blocks[unit.start] as Paragraph;
  const start = passage.text.slice(0, unit.wordsAt).lastIndexOf(unit.label);
  const own: Change = {
    block: unit.start,
    passage,
    start,
    end: start + unit.label.length,
    put: made(label),
    isExact: true,
  };
  const under = unit.children.filter((child) => child.label.startsWith(`${unit.label}.`));
  return label === unit.label
    ? []
    : [own, ...under.flatMap((child) => changesOf(tree, child, label + child.label.slice(unit.label.length), made))];
}

/** The lettered rows of a list that is set as a table. */
function changesOfRows(tree: Tree, places: Place[], labels: string[], made: (text: string) => Text): Change[] {
  return places.flatMap((place, at) =>
    spansOf(tree, place)
      .slice(0, 1)
      .map((cell) => ({ ...cell, end: 1, put: made(labels[at] ?? ""), isExact: true })),
  );
}

function countedAnew(units: Unit[]): string[] {
  let label = units[0] ? (FIRST_LABELS[units[0].style] ?? units[0].label.replace(/[^.]+$/, "1")) : "";
  return units.map((_, at) => {
    if (at > 0) label = nextLabel(label);
    return label;
  });
}

/** Gives the units under a parent their numbers in order. */
export function renumbered(tree: Tree, siblings: Unit[], made: (text: string) => Text): Block[] {
  const labels = countedAnew(siblings);
  return withChanges(
    tree,
    siblings.flatMap((unit, at) => changesOf(tree, unit, labels[at] as string, made)),
  );
}

export function relabelled(
  { paths, as, isBareText }: Extract<Operation, { does: "relabel" }>,
  context: Context,
  made: (text: string) => Text,
): Block[] {
  const { tree } = context;
  // "Former" units are not those that this point has just put in under the same numbers.
  const isNew = ({ start }: Unit): boolean => context.isOwn((tree.blocks[start] as Paragraph).anchors[0]);
  const locator = as ? new Locator(tree, context.activity, isNew) : context.locator;
  const places = paths.flatMap((path) => locator.places(path));
  const labels = as ? labelsOf(as) : [];
  if (isBareText) {
    const [first] =
      sentencesIn(tree, places[0] as Place)[0] ?? fail(message("unit-absent", { unit: "sentence", label: "" }));
    const [label = "1"] = labels;
    const mark = as?.unit === "paragraph" ? `(${label})` : as?.unit === "letter" ? `${label})` : `${label}.`;
    return first ? withChanges(tree, [{ ...first, end: first.start, put: made(mark) }]) : tree.blocks;
  }
  const [{ unit }] = places as [Place];
  if (!as) return renumbered(tree, unit.parent?.children.filter(({ style }) => style === unit.style) ?? [], made);
  if (as.picks.length === 0)
    return withChanges(
      tree,
      places
        .flatMap((place) => spansOf(tree, place).slice(0, 1))
        .map((span) => ({ ...span, start: 0, end: span.start, put: made("") })),
    );
  if (labels.length !== places.length)
    fail(message("labels-do-not-pair", { units: places.length, labels: labels.length }));
  if (places.every(({ is }) => is === "rows"))
    return withChanges(
      tree,
      changesOfRows(
        tree,
        places.filter((place) => !context.isOwn(spansOf(tree, place)[0]?.passage.anchors[0])),
        labels,
        made,
      ),
    );
  return withChanges(
    tree,
    places.flatMap((place, at) =>
      place.is === "blocks" && place.unit.label !== "" ? changesOf(tree, place.unit, labels[at] as string, made) : [],
    ),
  );
}
