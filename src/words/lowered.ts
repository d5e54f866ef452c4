/** A sentence as it reads in the middle of another. An abbreviation keeps its capitals. */
export const lowered = (sentence: string): string =>
  sentence[1] === sentence[1]?.toUpperCase() && sentence[1] !== " "
    ? sentence
    : sentence.charAt(0).toLowerCase() + sentence.slice(1);
