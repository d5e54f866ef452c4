import { fold } from "../../../base/fold.ts";
import { groupedBy } from "../../../base/grouped.ts";

// A decision says the same few hundred words again and again, so it is its own dictionary.

export const WORD = /\p{L}{4,}/gu;
const SHORTEST = 6;
/** A word is put right only by one that is printed this many times as often. */
const COMMONER = 3;
/** Slovak inflects in these last letters, and negates in the first, so they are never changed. */
const [OPENING, ENDING] = [1, 2];

/** The same for two words whose inner letters look alike in poor print. */
function shapeOf(word: string): string {
  const folded = fold(word);
  const inner = folded
    .slice(OPENING, -ENDING)
    .replaceAll("rn", "m")
    .replaceAll("ri", "n")
    .replace(/[ltfr]/g, "i")
    .replace(/[bkh]/g, "n")
    .replaceAll("c", "e")
    .replaceAll("u", "a")
    .replace(/(.)\1+/g, "$1");
  return folded.slice(0, OPENING) + inner + folded.slice(-ENDING);
}

const commonest = <Each>(groups: Iterable<Each[]>): Each[] => [...groups].sort((a, b) => b.length - a.length)[0] ?? [];

/** For each rare word that is a common one misread, or two words run together, what it was. */
export function respellingsOf(texts: string[]): Map<string, string> {
  const words = texts.flatMap((text) => text.match(WORD) ?? []);
  const printings = groupedBy(words, fold);
  const alike = groupedBy(
    words.filter(({ length }) => length >= SHORTEST),
    shapeOf,
  );
  const pairs = groupedBy(
    texts.flatMap((text) => [...text.matchAll(/(?<!\p{L})(?=(\p{L}+) (\p{L}{2,}))/gu)]),
    ([, first = "", second = ""]) => fold(first + second),
  );
  return new Map(
    [...new Set(words)].flatMap((word): [string, string][] => {
      const times = printings.get(fold(word))?.length ?? 0;
      const usual = commonest(groupedBy(alike.get(shapeOf(word)) ?? [], fold).values());
      if (usual.length >= COMMONER * times && /\p{Ll}$/u.test(word))
        return [[word, word.charAt(0) + (usual[0] ?? "").slice(1).toLowerCase()]];
      const apart = pairs.get(fold(word)) ?? [];
      const cut = apart[0]?.[1]?.length ?? 0;
      return apart.length > times ? [[word, `${word.slice(0, cut)} ${word.slice(cut)}`]] : [];
    }),
  );
}
