/** What a word becomes when OCR loses one letter of it, in the order of the letters. */
export const withOneLess = (letters: string): string[] =>
  [...letters].map((_, at) => letters.slice(0, at) + letters.slice(at + 1));
