import type { Block, Text } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import { markerOf } from "../../base/marker.ts";
import { EMPTY_TEXT, glued } from "../../base/text-edit.ts";
import type { Address, Operation, Path, Side, Step } from "../../schemas/instruction.ts";
import { dateOf } from "../slovak/dates.ts";
import { NUMBER } from "../slovak/numbers.ts";
import { UNIT } from "../slovak/units.ts";
import { pathsOf, within } from "./addresses.ts";
import type { Clause } from "./clauses.ts";
import type { Phrase, WordsPhrase } from "./phrases.ts";
import { Roles } from "./roles.ts";

// A clause becomes operations, if every phrase of it has a role in them.

/** What an instruction may take from those before it. */
export interface Setting {
  /** Where one that names no place is. */
  context: Path[];
  /** The unit that holds those last changed. */
  around: Path[];
  /** The last address, even of an earlier point. */
  last: Path[];
  /** Whether something was just put in before that. */
  isBeforeLast?: boolean;
}

const FIGURE = new RegExp(`^${NUMBER}(?: ?(?:${UNIT}|%))?\\.?$`);

const blocksOf = (phrase: WordsPhrase | undefined): Block[] =>
  phrase?.blocks ?? phrase?.texts.map((text): Block => ({ kind: "paragraph", id: "", role: "body", ...text })) ?? [];

/** `čiarka a slová „…“` are one stretch of text. Other phrases in a row are each a stretch. */
function stretchesOf(phrases: WordsPhrase[]): Text[] {
  const texts = phrases.flatMap((phrase) => phrase.texts);
  return phrases.some(({ kind }) => kind === "mark") && texts.length > 1 ? [texts.reduce(glued)] : texts;
}

type Edit = Extract<Operation, { does: "edit" }>;

function editsOf(roles: Roles, address: Address, about: string): Operation[] | null {
  const { verb } = roles.clause;
  const filled = roles.words.filter(({ texts }) => texts.length > 0);
  const anchors = filled.filter(({ by }) => by === "after" || by === "before" || by === "between");
  const isPut = (phrase: WordsPhrase): boolean =>
    verb === "insert" ||
    verb === "append" ||
    phrase.isNew ||
    phrase.by === "to" ||
    (verb !== "delete" && roles.clause.after.at(-1) === phrase && filled.length > anchors.length + 1);
  const others = filled.filter((phrase) => !anchors.includes(phrase));
  const [olds, news] = [stretchesOf(others.filter((phrase) => !isPut(phrase))), stretchesOf(others.filter(isPut))];
  const places = anchors.flatMap(({ by, texts }) =>
    texts
      .slice(0, by === "between" ? 1 : undefined)
      .map(({ text }) => ({ side: by === "before" ? ("before" as const) : ("after" as const), words: text })),
  );
  const edge: Side | null = roles.has("at-end") ? "end" : roles.has("at-start") ? "start" : null;
  const edit = (fields: Partial<Edit>): Edit => ({
    ...{ does: "edit", ...address, find: null, beside: null, side: null, put: EMPTY_TEXT, about },
    isInflected: roles.has("all-forms"),
    ...fields,
  });
  const isListed = (phrase: WordsPhrase): boolean =>
    roles.all.slice(roles.all.indexOf(others[0] as Phrase), roles.all.indexOf(phrase)).some(({ is }) => is === "and");
  const unlisted = others
    .filter((phrase) => !isPut(phrase))
    .slice(1)
    .some((phrase) => !isListed(phrase));
  if (unlisted || filled.some(({ by }) => by === "except" || by === "as" || by === "in")) return null;
  if (verb === "insert" || verb === "append") {
    const [put, second] = news;
    if (!put || second) return null;
    if (places.length > 0) return places.map(({ side, words }) => edit({ find: words, side, put }));
    return edge || verb === "append" ? [edit({ side: edge ?? "end", put })] : null;
  }
  const isPaired = verb === "delete" ? news.length === 0 : news.length === 1 || news.length === olds.length;
  if (olds.length === 0 || places.length > 1 || !isPaired) return null;
  const beside = places[0] ?? (edge && { side: edge, words: "" });
  return olds.map(({ text }, at) =>
    edit({ find: text, beside, isOneOfList: olds.length > 1, put: news[at] ?? news[0] ?? EMPTY_TEXT }),
  );
}

/** `Hodnoty pre sadzby C1 a C2 sa nahrádzajú hodnotami „…“ a „…“`: one figure for each unit of a list. */
function figuresInTurn(
  { paths: [path = [], second], except }: Address,
  figures: Text[],
  about: string,
): Operation[] | null {
  const [list, other] = path.filter(({ picks }) => picks.length > 1);
  if (second || other || list?.picks.length !== figures.length || !figures.every(({ text }) => FIGURE.test(fold(text))))
    return null;
  return list.picks.map((pick, at) => ({
    does: "set-figure",
    paths: [path.map((step) => (step === list ? { ...step, picks: [pick] } : step))],
    except,
    put: figures[at] as Text,
    about,
    isEvery: false,
  }));
}

function replacementOf(roles: Roles, address: Address, about: string): Operation[] | null {
  const filled = roles.words.filter(({ texts, blocks }) => texts.length > 0 || blocks);
  const [only, second] = filled;
  if (only && !second && only.texts.length > 1 && only.isNew) return figuresInTurn(address, only.texts, about);
  if (second || (only?.texts.length ?? 0) > 1)
    return roles.targets.length > 1 || filled.some(({ blocks }) => blocks && blocks.length > 1)
      ? null
      : editsOf(roles, address, about);
  if (only && roles.clause.before.includes(only)) return null;
  const [put] = only?.texts ?? [];
  const isOfFigure =
    about !== "" ||
    roles.words.some(({ kind }) => kind === "figure") ||
    address.paths.every((path) => path.at(-1)?.unit === "column");
  if (put && FIGURE.test(fold(put.text)) && (isOfFigure || roles.clause.verb === "replace"))
    return [{ does: "set-figure", ...address, put, about, isEvery: roles.words.some(({ isEvery }) => isEvery) }];
  const isNamed = roles.namesUnit || roles.has("whole");
  // `sa slová nahrádzajú slovami „…“` does not say which.
  const namesWords = roles.words.some((phrase) => phrase !== only && phrase.kind !== "wording");
  // Wording that brings its own numbers says what it replaces, whatever the instruction calls it.
  const [opening] = only?.blocks ?? [];
  const isNumbered =
    opening?.kind === "paragraph" && markerOf(opening.text) !== null && (only?.blocks?.length ?? 0) > 1;
  return isNamed && (!isOfFigure || isNumbered) && !namesWords
    ? [{ does: "restate", ...address, text: blocksOf(only) }]
    : null;
}

function insertionOf(roles: Roles, address: Address, about: string): Operation[] | null {
  const [added, ...more] = roles.targets.map(({ step }): Step => step);
  const [text, second] = roles.words.filter(({ texts, blocks }) => texts.length > 0 || blocks);
  const side = added?.unit === "heading" ? "start" : roles.sideOf();
  if (added?.unit === "column") return null;
  const isOfUnits =
    added ??
    (text &&
      !second &&
      (text.blocks?.some(({ kind }) => kind === "table") ||
        (text.blocks?.length ?? 0) > 1 ||
        side === "after" ||
        side === "before"));
  if (!isOfUnits) return editsOf(roles, address, about);
  if (second && added?.unit === "sentence") return editsOf(roles, address, about);
  // `dopĺňa sa riadok sadzby C4` says more of the new unit, and `bod 4 a tabuľka` only what the text holds.
  return second || about !== "" || more.some(({ unit }) => unit === added?.unit)
    ? null
    : [{ does: "insert", ...address, side, text: blocksOf(text), added: added ?? null }];
}

function relabellingOf(roles: Roles, { around, last }: Setting): Operation[] | null {
  const [as = null, second] = roles.targets.map(({ step }) => step);
  const isBareText = roles.words.length === 1 && roles.words[0]?.texts.length === 0;
  if (second || (roles.words.length > 0 && !isBareText) || !(roles.namesUnit || isBareText || (as && last.length > 0)))
    return null;
  // `…sa presúva pred bod 9 a označuje sa ako bod 9` goes on about the same unit.
  return [{ does: "relabel", ...roles.address(roles.namesUnit || isBareText ? around : last, last), as, isBareText }];
}

/** Null for a clause that is not understood as a whole. */
export function operationsOf(clause: Clause, setting: Setting): Operation[] | null {
  const roles = new Roles(clause);
  const { about } = roles;
  if (about === null || (roles.all.some((phrase) => phrase.is === "step" && phrase.isNext) && !setting.isBeforeLast))
    return null;
  const address = roles.address(setting.context, setting.last);
  const to =
    roles.all.findLast((phrase) => phrase.is === "days")?.to ??
    dateOf(roles.words.findLast(({ by }) => by === "to")?.texts[0]?.text ?? "");
  if (roles.has("validity") || clause.verb === "extend")
    return to && !roles.namesUnit && clause.verb !== "delete"
      ? [{ does: "extend", paths: [[]], except: [], to }]
      : null;
  switch (clause.verb) {
    case "replace":
    case "restate":
      return replacementOf(roles, address, about);
    case "insert":
    case "append":
      return insertionOf(roles, address, about);
    case "delete":
      if (roles.targets.length > 0) return null;
      if (roles.words.some(({ texts }) => texts.length > 0)) return editsOf(roles, address, about);
      if (roles.namesUnit && about === "" && roles.words[0]?.kind === "label")
        return [{ does: "relabel", ...address, as: { unit: "letter", picks: [] }, isBareText: false }];
      return roles.namesUnit && about === "" && roles.words.every(({ kind }) => kind === "wording")
        ? [{ does: "delete", ...address }]
        : null;
    case "relabel":
      return about === "" ? relabellingOf(roles, setting) : null;
    case "swap": {
      const [path = [], second] = address.paths;
      const { unit, picks: [one, other, third] = [] } = path.at(-1) ?? {};
      if (!unit || !one || !other || third || second || about !== "" || roles.words.length > 0) return null;
      const [first, last] = [one, other].map((pick) => [...path.slice(0, -1), { unit, picks: [pick] }]) as [Path, Path];
      return [{ does: "move", paths: [last], except: [], side: "before", to: first, isSwap: true }];
    }
    case "move": {
      const [goal, second] = pathsOf(roles.all, (phrase) => roles.targets.includes(phrase));
      const from = address.paths[0]?.slice(0, -1) ?? [];
      const isClear = roles.namesUnit && !second && about === "" && roles.words.length === 0;
      return goal && isClear
        ? [{ does: "move", ...address, side: roles.sideOf(roles.targets), to: within(from, goal) }]
        : null;
    }
  }
}

/** Once a sentence's full stop is replaced, it has no end to add words to. So the two are one edit. */
export function withEndingsJoined(operations: Operation[]): Operation[] {
  const replacesEnd = (first: Operation | undefined, second: Operation | undefined): boolean =>
    first?.does === "edit" &&
    first.beside?.side === "end" &&
    first.paths[0]?.at(-1)?.unit === "sentence" &&
    second?.does === "edit" &&
    second.side === "end" &&
    JSON.stringify(first.paths) === JSON.stringify(second.paths);
  return operations.flatMap((operation, at) => {
    const next = operations[at + 1];
    if (replacesEnd(operations[at - 1], operation)) return [];
    return replacesEnd(operation, next)
      ? { ...(operation as Edit), put: glued((operation as Edit).put, (next as Edit).put) }
      : operation;
  });
}

/** `V bodoch 1 a 2 sa A nahrádza B a C sa nahrádza D`: each of the words need be in only one of the units. */
export function withListsShared(operations: Operation[]): Operation[] {
  const placeOf = (operation: Operation): string => (operation.does === "edit" ? JSON.stringify(operation.paths) : "");
  return operations.map((operation) =>
    operation.does === "edit" && operations.filter((other) => placeOf(other) === placeOf(operation)).length > 1
      ? { ...operation, isOneOfList: true }
      : operation,
  );
}
