import { fold } from "../../base/fold.ts";
import { pattern } from "../../base/pattern.ts";
import type { Address, Path, Side } from "../../schemas/instruction.ts";
import { pathsOf, upTo, within } from "./addresses.ts";
import type { Clause } from "./clauses.ts";
import type { Flag, Phrase, StepPhrase, WordsPhrase } from "./phrases.ts";

/** Words that make an instruction say more than its operation does. */
const QUALIFIES = pattern(
  /\b(?:len|iba|ak|pokial|pricom|nie|ne[a-z]+(?:uje|uju|ia|i)|okrem|ked|ktor[a-z]+|o)\b|\d,\d/,
  {
    finds: ["len pre nove", "o 5 %"],
    skips: ["tarifa za straty", "nemerane odbery"],
  },
);

/** `pri rozsahu „0,499-0,526“ sa číslo „7,10“…`: a quotation that says where, before the one that says what, names a row. */
function withRowsNamed(phrases: Phrase[]): Phrase[] {
  const isQuoted = (phrase: Phrase | undefined): phrase is WordsPhrase =>
    phrase?.is === "words" && phrase.texts.length > 0;
  const at = phrases.findIndex((phrase, index) => {
    const previous = phrases[index - 1];
    const saysWhere =
      isQuoted(phrase) &&
      (phrase.by === "in" || (previous?.is === "other" && /^(?:pri|vo?|pre) /i.test(previous.text)));
    return saysWhere && phrases[index + 1]?.is !== "and" && phrases.slice(index + 1).some(isQuoted);
  });
  const label = phrases[at];
  if (!isQuoted(label) || (label.kind === "words" && label.by === "in")) return phrases;
  const row: Phrase = {
    is: "step",
    step: { unit: "row", picks: label.texts.map(({ text }) => ({ label: text })) },
    by: "in",
    isNew: false,
  };
  return phrases[at - 1]?.is === "other" ? phrases.toSpliced(at - 1, 2, row) : phrases.toSpliced(at, 1, row);
}

/** The phrases of a clause by their roles. */
export class Roles {
  readonly clause: Clause;
  readonly all: Phrase[];
  readonly words: WordsPhrase[];
  private readonly verbAt: number;
  /** The units that are not there yet, and those that others are to be called or moved to. */
  readonly targets: StepPhrase[] = [];
  private readonly excepted: StepPhrase[] = [];
  private readonly addressed: StepPhrase[] = [];

  constructor(clause: Clause) {
    const { verb, before, after } = clause;
    this.clause = clause;
    this.all = [...withRowsNamed(before), { is: "verb", verb }, ...after];
    this.verbAt = this.all.length - after.length - 1;
    this.words = this.all.filter((phrase) => phrase.is === "words");
    let role = this.addressed;
    this.all.forEach((phrase, at) => {
      if (phrase.is !== "step") return;
      const isAfterVerb = at > this.verbAt;
      const previous = this.all[at - 1];
      const goesOn =
        !phrase.by && (previous?.is === "step" || (previous?.is === "and" && this.all[at - 2]?.is === "step"));
      const isAdded = (verb === "insert" || verb === "append") && isAfterVerb && !phrase.by && previous?.is !== "flag";
      const isGoal =
        isAfterVerb &&
        (verb === "relabel"
          ? phrase.by === "as" || phrase.by === "to"
          : verb === "move" && phrase.by !== "from" && (phrase.by !== null || previous?.is === "flag"));
      if (phrase.isNew && verb !== "relabel") role = this.targets;
      else if (!goesOn)
        role =
          phrase.by === "except"
            ? this.excepted
            : isAdded || isGoal || (verb === "move" && role === this.targets)
              ? this.targets
              : this.addressed;
      role.push(phrase);
    });
  }

  has = (flag: Flag): boolean => this.all.some((phrase) => phrase.is === "flag" && phrase.flag === flag);

  /** `context` is where the instruction before it, or its lead-in, was. */
  address(given: Path[], earlier: Path[]): Address {
    const same = this.addressed[0]?.isSame ? this.addressed[0] : undefined;
    for (const phrase of this.addressed)
      if (phrase.isSame && phrase !== same)
        phrase.step = earlier[0]?.findLast(({ unit }) => unit === phrase.step.unit) ?? phrase.step;
    const context = same ? earlier.map((path) => upTo(path, same.step)) : given;
    const own = pathsOf(this.all, (phrase) => this.addressed.includes(phrase) && phrase !== same);
    const [outer = []] = this.has("whole") && own.length > 0 && !same ? [] : context.slice(-1);
    const paths = own.length > 0 ? own.map((path) => within(outer, path)) : context.length > 0 ? context : [[]];
    const except = pathsOf(this.all, (phrase) => this.excepted.includes(phrase));
    return { paths, except: except.map((path) => within(paths[0] ?? [], path)) };
  }

  get namesUnit(): boolean {
    return this.addressed.length > 0;
  }

  sideOf(steps: StepPhrase[] = this.addressed): Side {
    const by = steps.find((phrase) => phrase.by === "after" || phrase.by === "before")?.by as Side | undefined;
    return by ?? (this.has("at-start") ? "start" : "end");
  }

  /** The words that no phrase took, once titles have gone to their steps. Null if they cannot be a figure's name. */
  get about(): string | null {
    const names: string[] = [];
    const lastOperand = this.all.findLastIndex(({ is }) => is === "words");
    for (const [at, phrase] of this.all.entries()) {
      if (phrase.is !== "other") continue;
      const previous = this.all[at - 1];
      if (QUALIFIES.test(fold(phrase.text))) return null;
      if (previous?.is === "step" && previous.step.picks.length > 0 && /^[\p{Lu}–-]/u.test(phrase.text))
        previous.step.title = phrase.text;
      else if (at > this.verbAt && at > lastOperand) return null;
      else names.push(phrase.text);
    }
    return names.join(" ");
  }
}
