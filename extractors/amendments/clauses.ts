import type { Phrase, Verb } from "./phrases.ts";

// A sentence may hold several instructions, each with its verb.

export interface Clause {
  verb: Verb;
  before: Phrase[];
  after: Phrase[];
}

const isPut = (phrase: Phrase | undefined): boolean => phrase?.is === "words" && (phrase.isNew || phrase.by === "to");

/** `… a číslo „1“ číslom „2“` leaves its verb out. */
function withVerbsRepeated(phrases: Phrase[]): Phrase[] {
  let [last, hasPut, hasOld]: [Phrase | undefined, boolean, boolean] = [undefined, false, false];
  return phrases.flatMap((phrase) => {
    if (phrase.is === "verb") [last, hasPut, hasOld] = [phrase, false, false];
    else if (phrase.is === "step" && phrase.by === "as" && last?.is === "verb" && last.verb === "relabel") {
      if (hasPut) return [last, phrase];
      hasPut = true;
    } else if (isPut(phrase) && last?.is === "verb" && last.verb === "replace") {
      const repeats = hasPut && hasOld;
      [hasPut, hasOld] = [true, false];
      if (repeats) return [last, phrase];
    } else if (phrase.is === "words" || phrase.is === "other") hasOld = true;
    return phrase;
  });
}

/** Where the phrases between two verbs are parted: at the last conjunction that is not within an address. */
function cutIn(between: Phrase[], earlier: Verb): number {
  let cut = between.findLastIndex(({ is }) => is === "and");
  const takesSteps = earlier !== "replace" && !between.some(({ is }) => is === "words");
  while (cut > 0 && between[cut - 1]?.is === "step" && between[cut + 1]?.is === "step" && !takesSteps) {
    const previous = between.findLastIndex(({ is }, at) => is === "and" && at < cut);
    if (previous < 0) break;
    cut = previous;
  }
  return cut;
}

/** Null where two verbs have no conjunction between them. */
export function clausesOf(given: Phrase[]): Clause[] | null {
  const clauses: Clause[] = [];
  let run: Phrase[] = [];
  for (const phrase of withVerbsRepeated(given)) {
    const earlier = clauses.at(-1);
    if (phrase.is !== "verb") run.push(phrase);
    else {
      const cut = earlier ? cutIn(run, earlier.verb) : -1;
      if (earlier && cut < 0) return null;
      if (earlier) earlier.after = run.slice(0, cut);
      clauses.push({ verb: phrase.verb, before: run.slice(cut + 1), after: [] });
      run = [];
    }
  }
  const last = clauses.at(-1);
  if (last) last.after = run.at(-1)?.is === "and" ? run.slice(0, -1) : run;
  return clauses;
}
