import type { Block } from "../../base/document.ts";
import { isCell } from "../../base/document.ts";
import { endsInAbbreviation } from "../../base/marker.ts";
import { matchesOf } from "../../base/matches.ts";
import { pattern } from "../../base/pattern.ts";
import type { Place, Span } from "./places.ts";
import { spansOf, textOf } from "./places.ts";
import type { Tree } from "./units.ts";

/** A reference to a footnote may follow the full stop. */
const SENTENCE_END = pattern(/[.!?](?:\d+[a-z]*\))?“?(?= [„]?\p{Lu})/gu, {
  finds: ["predpisu.12) Ak"],
  skips: ["ods. 2"],
});
const ENDS_SENTENCE = pattern(/[.!?] ?(?:\d+[a-z]*\))?“?$/, { finds: ["predpisu.12)"], skips: ["roku,"] });
const NAME_GOES_ON = pattern(/(?:čast[iť]|člán[a-z]+) [A-ZIVX]+\.$/, { finds: ["časti B."], skips: ["ods. 2."] });

/** The unit's title: what follows its number, if that is no sentence and something stands under it. */
export function headingOf(tree: Tree, place: Place): Span | null {
  const [own, next] = spansOf(tree, place);
  if (place.is !== "blocks" || !own) return null;
  const isHeading = (span: Span | undefined): boolean =>
    (tree.blocks[span?.block ?? -1] as Block & { role?: string })?.role === "heading";
  if (textOf(own) === "") return next && isHeading(next) ? next : null;
  const isTitle =
    isHeading(own) ||
    place.unit.tariff !== undefined ||
    (!tree.isStatute &&
      !/[.:,;]$/.test(own.passage.text) &&
      own.passage.text.length < 260 &&
      !/^\p{Ll}/u.test(textOf(own)) &&
      !/^\p{Ll}/u.test(next?.passage.text ?? ""));
  return isTitle && next && !isCell(own.passage) && !/\d,\d/.test(own.passage.text) ? own : null;
}

/** A sentence may run on through a list, and so over several paragraphs. */
export function sentencesIn(tree: Tree, place: Place): Span[][] {
  const heading = place.is === "blocks" && place.of === "unit" ? headingOf(tree, place) : null;
  const sentences: Span[][] = [];
  let isOpen = false;
  for (const span of spansOf(tree, place)) {
    const text = textOf(span);
    const isInTable = tree.blocks[span.block]?.kind === "table";
    if (isInTable && place.is === "blocks") isOpen = false;
    if (text === "" || span.passage === heading?.passage || (isInTable && place.is === "blocks")) continue;
    const ends = matchesOf(text, SENTENCE_END)
      .filter(
        ({ index }) =>
          /Z\. ?z\.$/.test(text.slice(0, index + 1)) ||
          !(endsInAbbreviation(text.slice(0, index + 1)) || NAME_GOES_ON.test(text.slice(0, index + 1))),
      )
      .map(({ index, 0: ending }) => index + ending.length);
    [0, ...ends.map((end) => end + 1)].forEach((start, at) => {
      const own = { ...span, start: span.start + start, end: span.start + (ends[at] ?? text.length) };
      if (at === 0 && isOpen) sentences.at(-1)?.push(own);
      else sentences.push([own]);
    });
    isOpen = !ENDS_SENTENCE.test(text);
  }
  return sentences;
}
