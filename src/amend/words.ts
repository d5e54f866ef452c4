import type { Block, Text } from "../../base/document.ts";
import { indexAt } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import { groupedBy } from "../../base/grouped.ts";
import { matchesOf } from "../../base/matches.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import { slice } from "../../base/text-edit.ts";
import { foldedOf } from "../../extractors/figures.ts";
import type { Operation } from "../../schemas/instruction.ts";
import type { Context } from "./context.ts";
import { fail } from "./failure.ts";
import { belies, figuresIn, named } from "./figures.ts";
import { inflected, patternOfForms } from "./inflect.ts";
import type { Change, Place, Span } from "./places.ts";
import { textOf, withChanges } from "./places.ts";

// Operations on words, figures and punctuation.

type Edit = Extract<Operation, { does: "edit" }>;

const FIGURE_BEFORE_UNIT = pattern(/^\d[\d ]*(?:,\d+)?(?= ?(?:€|[A-Za-z%]))/, {
  finds: ["0,2288 €/kW"],
  skips: ["0,2288"],
});
const LAST_MARK = pattern(/[.,;:](?= ?(?:\d+[a-z]*\))?$)/, { finds: ["roku,", "predpisu.12)"], skips: ["1,5 kW"] });
const isMark = (words: string): boolean => /^[.,;:–]$/.test(words);

/** Spaces and the kind of quotation marks do not count; every letter and digit does. */
function patternOf(words: string): RegExp {
  const tokens = fold(words).match(/[a-z]+|\d+(?:,\d+)*|\S/g) ?? [];
  const body = tokens
    .map((token) => (/[„“”"]/.test(token) ? '[„“”"]' : token.replace(/[.*+?^${}()|[\]\\]/g, "\\$&")))
    .join(" ?");
  const [before, after] = [
    /^\d/.test(words) ? "(?<![a-z\\d]|\\d[,./])" : /^\p{L}/u.test(words) ? "(?<![a-z\\d])" : "",
    /\d$/.test(words)
      ? "(?![a-z\\d]|[,/]\\d|\\.\\d+[^\\d)a-z]| \\d{3}(?!\\d))"
      : /\p{L}$/u.test(words)
        ? "(?![a-z]|\\d+(?![\\d)a-z]*\\)))"
        : "",
  ];
  return new RegExp(before + body + after, "g");
}

function occurrencesIn(spans: Span[], words: string, isInflected: boolean): Span[] {
  const expression = isInflected ? patternOfForms(words) : patternOf(words);
  const found = spans.flatMap((span) =>
    matchesOf(isInflected ? span.passage.text : foldedOf(span.passage), expression)
      .map(({ index, 0: match }) => ({ ...span, start: index, end: index + match.length }))
      .filter(({ start, end }) => start >= span.start && end <= span.end),
  );
  // Accents and capitals count only where they tell two places apart.
  const exact = isInflected
    ? []
    : found.filter((span) => textOf(span).replaceAll(" ", "") === words.replaceAll(" ", ""));
  return exact.length > 0 ? exact : found;
}

const lastOf = (spans: Span[]): Span | undefined => spans.findLast((span) => textOf(span) !== "");

function isBeside(found: Span, { side, words }: NonNullable<Edit["beside"]>, spans: Span[]): boolean {
  const { passage, start, end } = found;
  if (side === "end")
    return (
      passage === lastOf(spans)?.passage &&
      /^[.,; ]*(?:\d+[a-z]*\))?$/.test(passage.text.slice(end, lastOf(spans)?.end)) &&
      (found.end - start > 1 || !/^\d/.test(passage.text.slice(end)) || /\)$/.test(passage.text))
    );
  if (side === "start") return passage === spans[0]?.passage && start === spans[0].start;
  return occurrencesIn(spans, words, false).some(
    (other) =>
      other.passage === passage &&
      /^[ ,]*$/.test(side === "after" ? passage.text.slice(other.end, start) : passage.text.slice(end, other.start)) &&
      (side === "after" ? other.end <= start : end <= other.start),
  );
}

/** A table may print a figure alone in its cell, and its unit elsewhere. */
function figuresApart(spans: Span[], { find, put, side }: Edit): Change[] {
  const [old, fresh = ""] = [find ?? "", put.text].map((words) => FIGURE_BEFORE_UNIT.exec(words)?.[0]);
  const cells = spans.filter(({ passage }) => passage.text === old);
  if (cells.length > 0 && (side || find?.slice(old?.length).trim() !== put.text.slice(fresh.length).trim()))
    fail(message("figure-apart-from-unit", { figure: old ?? "" }));
  return cells.map((cell) => ({ ...cell, put: slice(put, 0, fresh.length), isExact: true }));
}

function changeAt(found: Span, { find, put, side, isInflected }: Edit): Change {
  if (side) return { ...found, [side === "after" ? "start" : "end"]: side === "after" ? found.end : found.start, put };
  const printed = textOf(found);
  if (put.text === "") {
    // A comma that parted the words from the end of their clause goes with them.
    const [before, after] = [found.passage.text.slice(0, found.start), found.passage.text.slice(found.end)];
    return { ...found, start: /, $/.test(before) && /^[.,;]/.test(after) ? found.start - 2 : found.start, put };
  }
  const text = isInflected
    ? (inflected(find ?? "", printed, put.text) ?? fail(message("form-unclear", { words: put.text, printed })))
    : put.text;
  const opensSentence = /^\p{Lu}\p{Ll}/u.test(printed) && /^\p{Ll}/u.test(find ?? "");
  const own = opensSentence ? text.charAt(0).toUpperCase() + text.slice(1) : text;
  return {
    ...found,
    put: own === put.text ? put : { text: own, anchors: put.anchors.slice(0, 1) },
    isExact: ![printed, own].some((words) => /^[.,;:]|[.,;:]$/.test(words)),
  };
}

function atEdge(spans: Span[], { side, put }: Edit, { isOwn }: Context): Change[] {
  const span = side === "start" ? spans.find((each) => textOf(each) !== "") : lastOf(spans);
  if (!span) return [];
  if (side === "start") return [{ ...span, end: span.start, put }];
  const mark = textOf(span).search(LAST_MARK);
  const at = span.start + mark;
  const isKept =
    mark < 0 ||
    at + 1 < span.end ||
    isOwn(span.passage.anchors[indexAt(span.passage.anchors, at)]) ||
    /^\p{Lu}\p{Ll}.*\.$/u.test(put.text);
  if (isKept) return [{ ...span, start: span.end, put }];
  if (!LAST_MARK.test(put.text)) return [{ ...span, start: at, end: at, put }];
  const goesOnAfterComma =
    span.passage.text[at] === "," &&
    !/^(?:a|alebo|[,;])(?![\p{L}])/u.test(put.text) &&
    /^(?:ktor|pričom|ak |keď|aby|že |to |okrem)/.test(put.text);
  return [{ ...span, start: goesOnAfterComma ? span.end : at, put }];
}

/** Where an instruction says what its figure is, that must be so, and may tell one place from another. */
function described(changes: Change[], place: Place, about: string, context: Context): Change[] {
  if (about === "" || changes.length === 0) return changes;
  const figures = figuresIn(context.tree, place, context.activity);
  const holds =
    ({ passage, start, end }: Span) =>
    (figure: Span): boolean =>
      figure.passage === passage && figure.start >= start && figure.start < end;
  const own = figures.filter((figure) => changes.some((change) => holds(change)(figure)));
  const meant = named(own, about);
  if (meant.length > 0) return changes.filter((change) => meant.some(holds(change)));
  if (own.some((figure) => belies(figure, about))) fail(message("figure-not-so-named", { about }));
  return changes.length === 1 ? changes : fail(message("words-ambiguous", { words: about, places: changes.length }));
}

function changesIn(place: Place, edit: Edit, context: Context): Change[] {
  const { find, beside, isInflected } = edit;
  const spans = context.spansOf(place);
  if (find === null) return atEdge(spans, edit, context);
  const isNew = ({ passage, start }: Span): boolean => context.isOwn(passage.anchors[indexAt(passage.anchors, start)]);
  // The replacements of one point are made at once, so none changes what another has put in.
  const all = occurrencesIn(spans, find, isInflected).filter((span) => edit.side !== null || !isNew(span));
  const found = beside ? all.filter((span) => isBeside(span, beside, spans)) : all;
  if (isMark(find) && found.length > 1) fail(message("words-ambiguous", { words: find, places: found.length }));
  const apart = beside
    ? []
    : figuresApart(
        spans.filter((span) => !isNew(span)),
        edit,
      );
  return described([...found.map((span) => changeAt(span, edit)), ...apart], place, edit.about, context);
}

export function changesOf(edit: Edit, context: Context): Change[] {
  const changes = edit.paths.flatMap((path) => {
    const occurrence = path.find(({ unit }) => unit === "occurrence");
    // Words are looked for in a formula's whole unit, as a formula may be set as running text.
    const steps = path.filter(({ unit }) => unit !== "occurrence" && unit !== "formula");
    const places = context.placesOf(steps);
    const found = places.map((place) => changesIn(place, edit, context));
    // Each clause that is named by itself must hold the words; of a range, of all, or of rows and sentences, some must.
    const isListed =
      !edit.isOneOfList &&
      steps.every(({ picks }) => picks.length > 0 && picks.every(({ through }) => !through)) &&
      places.every(({ is }) => is === "blocks");
    if (isListed ? found.some(({ length }) => length === 0) : found.flat().length === 0)
      fail(message("words-absent", { words: edit.find ?? "" }));
    if (!occurrence?.picks.length) return found.flat();
    return occurrence.picks.map(
      (pick) =>
        ("rank" in pick ? found.flat().at(pick.rank > 0 ? pick.rank - 1 : pick.rank) : undefined) ??
        fail(message("unit-absent", { unit: "occurrence", label: "" })),
    );
  });
  const byPassage = groupedBy(changes, ({ passage }) => passage);
  return changes.filter(
    (change) => byPassage.get(change.passage)?.find(({ start }) => start === change.start) === change,
  );
}

const unitKeyOf = (printed: string): string =>
  fold(printed)
    .replace(/eura?o?/g, "€")
    .replace(/mes(?:iac|acne|\.)?/, "mes")
    .replace(/[ .]/g, "");

/** `Tarifa za straty sa mení na 6,8111 €/MWh`: the old figure is found by its place, its name and its unit. */
export function withFigure(operation: Extract<Operation, { does: "set-figure" }>, context: Context): Block[] {
  const { about, isEvery } = operation;
  const put: Text = slice(operation.put, 0, operation.put.text.replace(/\.$/, "").length);
  const figure = FIGURE_BEFORE_UNIT.exec(put.text)?.[0] ?? put.text;
  const unit = unitKeyOf(put.text.slice(figure.length));
  const changes = operation.paths.flatMap((path) => {
    const places = context.placesOf(path);
    const isOfOneTable =
      places.every(({ is }) => is !== "blocks") &&
      new Set(places.map((place) => (place.is === "rows" ? place.start : -1))).size <= 1;
    return places.flatMap((place): Change[] => {
      const spans = context.spansOf(place);
      const all = figuresIn(context.tree, place, context.activity).filter(({ passage }) =>
        spans.some((span) => span.passage === passage),
      );
      const inUnit = all.filter(({ passage, end, unitEnd, near, far }) => {
        const own = unitKeyOf(passage.text.slice(end, unitEnd));
        const labels = unitKeyOf([...near, ...far].join("|"));
        return (
          unit === "" ||
          own === unit ||
          (unit.startsWith(own) &&
            unit
              .slice(own.length)
              .split("/")
              .every((part) => labels.includes(part)))
        );
      });
      const meant =
        about === "" || (inUnit.length === 1 && /^(?:tarif|cen)[a-z]*$/.test(fold(about)))
          ? inUnit
          : named(inUnit, about);
      if (meant.length === 0 && isOfOneTable && places.length > 1) return [];
      if (meant.length === 0) fail(message("figure-not-so-named", { about: about || put.text }));
      const isOneValue = new Set(meant.map(textOf)).size === 1 && about !== "" && place.is !== "blocks";
      if (meant.length > 1 && !isEvery && !isOneValue)
        fail(message("words-ambiguous", { words: about || put.text, places: meant.length }));
      return meant.map((span) => ({ ...span, put: slice(put, 0, figure.length), isExact: true }));
    });
  });
  if (changes.length === 0) fail(message("figure-not-so-named", { about: about || put.text }));
  return withChanges(context.tree, changes);
}
