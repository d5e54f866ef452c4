import { type Document, passagesOf } from "../../../base/document.ts";
import { fold } from "../../../base/fold.ts";
import { groupedBy } from "../../../base/grouped.ts";
import { companiesIn } from "../../../extractors/header/companies.ts";
import { withOneLess } from "./lost-letter.ts";

const lettersOf = (name: string): string => fold(name).replace(/[^a-z\d]/g, "");

/** A changed letter is not taken for a slip, as one letter parts ZSD from VSD. */
function isSlipOf(read: string, name: string): boolean {
  const [own, its] = [lettersOf(read), lettersOf(name)];
  return own === its || withOneLess(its).includes(own);
}

/** Where a name opens is not always clear in a sentence, so it may be any of these. */
const endingsOf = (name: string): string[] => name.split(" ").map((_, at, words) => words.slice(at).join(" "));

/** A company's name as the document prints it most, where one reading differs in its stops, accents or a lost letter. */
export function usualSpellingOf(read: string, { blocks }: Document): string {
  const printings = blocks
    .flatMap(passagesOf)
    .flatMap(companiesIn)
    .flatMap(({ name }) => endingsOf(name).find((ending) => isSlipOf(read, ending)) ?? []);
  const spellings = groupedBy(printings, (name) => name);
  const [[usual, { length }] = [read, []]] = [...spellings].sort((a, b) => b[1].length - a[1].length);
  return length > Math.max(1, spellings.get(read)?.length ?? 0) ? usual : read;
}
