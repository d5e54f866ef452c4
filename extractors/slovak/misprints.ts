import { distance } from "fastest-levenshtein";

const lettersOf = (folded: string): string => folded.replace(/[ .,:;-]/g, "");

/** In poor print an `m` comes apart, and an `r` fuses with the letter after it. */
const readingsOf = (letters: string): Set<string> =>
  new Set([letters, letters.replaceAll("rn", "m"), letters.replaceAll("m", "ru")]);

/** Where a phrase starts in a folded text, however it is spaced, with at most one letter lost, added or changed. */
export function misprintsOf(phrase: string, folded: string): number[] {
  const wanted = lettersOf(phrase);
  return [...folded.matchAll(/\S+/g)]
    .map(({ index }) => index)
    .filter((at) => {
      const readings = readingsOf(lettersOf(folded.slice(at, at + 3 * wanted.length)));
      return [...readings].some((letters) =>
        [-1, 0, 1].some((more) => distance(wanted, letters.slice(0, wanted.length + more)) <= 1),
      );
    });
}
