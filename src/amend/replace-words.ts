import { type Block, indexAt, passagesOf, type Text } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import { message } from "../../base/message.ts";
import { outlineOf } from "../../extractors/outline.ts";
import type { Amendment } from "../../schemas/amendment.ts";
import { mapText } from "../read/blocks.ts";
import { EMPTY_TEXT, join, slice } from "../read/text-edit.ts";
import { DoesNotApply, type Place, placesOf, rangeWhere } from "./places.ts";

const FIGURE = /^\d[\d ]*(?:,\d+)?(?= \D)/;

/** The new words, with the anchors of the place where the amendment prints them. */
function newTextOf({ oldWords, newWords }: Amendment, printed: Text): Text {
  if (!newWords) return EMPTY_TEXT;
  const at = Math.max(printed.text.lastIndexOf(newWords), printed.text.lastIndexOf(newWords.slice(oldWords?.length)));
  return printed.text.startsWith(newWords, at)
    ? slice(printed, at, at + newWords.length)
    : { text: newWords, anchors: [{ ...printed.anchors[indexAt(printed.anchors, at)], at: 0 }] };
}

function patternOf(words: string): RegExp {
  const escaped = fold(words)
    .replace(/[.*+?^${}()|[\]\\]/g, "\\$&")
    .replace(/ |(?<=\\\.)/g, " ?");
  return new RegExp(`(?<![a-z\\d]|\\d,)${escaped}(?<! )(?![a-z\\d]|,\\d)`, "g");
}

/** Replaces the old words wherever they stand in the places that the instruction names. */
export function replaceWords(blocks: Block[], amendment: Amendment, own: Block[]): Block[] {
  const { clauses, tariffs, table, narrowedTo, source } = amendment;
  const oldWords = amendment.oldWords ?? "";
  const printed = own.flatMap(passagesOf).find(({ id }) => id === source.passage) ?? EMPTY_TEXT;
  const [inserted, pattern] = [newTextOf(amendment, printed), patternOf(oldWords)];
  const [oldFigure, newFigure = ""] = [oldWords, inserted.text].map((words) => FIGURE.exec(words)?.[0]);
  const instruction = printed.anchors[0]?.origin;
  let changes = 0;

  const replaced = (passage: Text): Text => {
    // A table may print the figure alone in its cell, and the unit elsewhere.
    if (passage.text === oldFigure) {
      if (oldWords.slice(oldFigure.length) !== inserted.text.slice(newFigure.length))
        throw new DoesNotApply(message("figure-apart-from-unit", { figure: passage.text }));
      changes += 1;
      return slice(inserted, 0, newFigure.length);
    }
    const parts: Text[] = [];
    let read = 0;
    for (const { index, 0: words } of fold(passage.text).matchAll(pattern)) {
      // The replacements of one sentence are made at once, so none changes what another has put in.
      const { origin } = passage.anchors[indexAt(passage.anchors, index)] ?? {};
      if (origin && origin.document === instruction?.document && origin.passage === instruction.passage) continue;
      parts.push(slice(passage, read, index), inserted);
      [read, changes] = [index + words.length, changes + 1];
    }
    return read === 0 ? passage : join([...parts, slice(passage, read)], "");
  };

  const operative = rangeWhere(outlineOf(blocks).map(({ part }) => part === "operative")) ?? [0, 0];
  const places: Place[] =
    clauses.length + tariffs.length > 0 || table ? placesOf(blocks, amendment) : [{ blocks: operative }];
  const changed = blocks.map((block, index) => {
    const around = places.filter(({ blocks: [start, end] }) => index >= start && index < end);
    if (around.length === 0) return block;
    return mapText(block, (passage) => {
      const row = Number(passage.id.split(".")[1]);
      return around.some(({ rows }) => !rows || (row >= rows[0] && row < rows[1])) ? replaced(passage) : passage;
    });
  });
  if (changes === 0) throw new DoesNotApply(message("words-absent", { words: oldWords }));
  const isVague = narrowedTo === "other" || (narrowedTo === "row" && places.some(({ rows }) => !rows));
  if (isVague && changes > 1) throw new DoesNotApply(message("words-ambiguous", { words: oldWords, places: changes }));
  return changed;
}
