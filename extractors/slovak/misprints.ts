import { distance } from "fastest-levenshtein";

const lettersOf = (folded: string): string => folded.replace(/[ .,:;-]/g, "").replaceAll("rn", "m");

/** Where a phrase starts in a folded text, however it is spaced, with at most one letter lost, added or changed. */
export function misprintsOf(phrase: string, folded: string): number[] {
  const wanted = lettersOf(phrase);
  return [...folded.matchAll(/\S+/g)]
    .map(({ index }) => index)
    .filter((at) => {
      const letters = lettersOf(folded.slice(at, at + 3 * wanted.length));
      return [-1, 0, 1].some((more) => distance(wanted, letters.slice(0, wanted.length + more)) <= 1);
    });
}
