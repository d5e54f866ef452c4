import type { Fields, Kind, Token } from "./token.ts";
import { tokenOf } from "./token.ts";

/**
 * A run of tokens, and what it makes. In a pattern, `KIND` is a token of that kind and `word` or `stem-` one with those
 * letters; `|` gives a choice; `?` makes a step optional and `*` repeats it. `make` may refuse a match by giving null.
 */
export interface Rewrite {
  pattern: string;
  make: Fields | Fields[] | ((found: Token[]) => Fields | Fields[] | null);
  /** Words in which the pattern must be found. The tests run them. */
  example: string;
}

export const rewrite = (pattern: string, example: string, make: Rewrite["make"]): Rewrite => ({
  pattern,
  example,
  make,
});

interface Step {
  kinds: string[];
  words: string[];
  stems: string[];
  /** A bit for the first letter of each word and stem, which rules most tokens out at once. */
  initials: number;
  isOptional: boolean;
  repeats: boolean;
}

interface Compiled {
  rewrite: Rewrite;
  steps: Step[];
  /** For each step that must be there, the keys of which a sentence must have one. */
  needs: Key[][];
}

/** A word's first three letters, as a number, which is quicker to look up. */
function keyOf(word: string): number {
  let key = 0;
  for (let at = 0; at < 3 && at < word.length; at += 1) key = (key << 8) | (word.charCodeAt(at) & 0xff);
  return key;
}
type Key = string | number;

const initialOf = (word: string): number => (word === "" ? 0 : 1 << (word.charCodeAt(0) & 31));

function compile(each: Rewrite): Compiled {
  const steps = each.pattern.split(" ").map((step): Step => {
    const choices = step.replace(/[?*]$/, "").split("|");
    const literal = choices.filter((choice) => choice !== choice.toUpperCase());
    return {
      // As keys of an object, the kinds become the very strings that tokens hold, and compare at once.
      kinds: Object.keys(
        Object.fromEntries(choices.filter((choice) => !literal.includes(choice)).map((kind) => [kind, true])),
      ),
      words: literal.filter((word) => !word.endsWith("-")),
      stems: literal.filter((word) => word.endsWith("-")).map((stem) => stem.slice(0, -1)),
      initials: literal.reduce((bits, word) => bits | initialOf(word), 0),
      isOptional: /[?*]$/.test(step),
      repeats: step.endsWith("*"),
    };
  });
  const needs = steps
    .filter(({ isOptional }) => !isOptional)
    .map(({ kinds, words, stems }) => [...kinds, ...words.map(keyOf), ...stems.map(keyOf)]);
  return { rewrite: each, steps, needs };
}

function fits({ kinds, words, stems, initials }: Step, { is, word }: Token): boolean {
  for (let at = 0; at < kinds.length; at += 1) if (kinds[at] === is) return true;
  if (initials === 0 || (initials & initialOf(word)) === 0) return false;
  for (const each of words) if (each === word) return true;
  for (const stem of stems) if (word.startsWith(stem)) return true;
  return false;
}

/** Where the longest match of the steps from `index` on ends, or -1. */
function endOf(steps: Step[], index: number, tokens: Token[], at: number): number {
  if (index === steps.length) return at;
  const step = steps[index] as Step;
  const token = at < tokens.length ? tokens[at] : undefined;
  const end = token && fits(step, token) ? endOf(steps, step.repeats ? index : index + 1, tokens, at + 1) : -1;
  return end >= 0 || !step.isOptional ? end : endOf(steps, index + 1, tokens, at);
}

function applied({ rewrite: { make }, steps }: Compiled, tokens: Token[], needs: Needs): Token[] {
  const opening = steps[0] as Step;
  let result = tokens;
  for (let at = 0; at < result.length; at += 1) {
    if (!opening.isOptional && !fits(opening, result[at] as Token)) continue;
    const end = endOf(steps, 0, result, at);
    if (end <= at) continue;
    const found = result.slice(at, end);
    const made = typeof make === "function" ? make(found) : make;
    if (!made) continue;
    const { word, start } = found[0] as Token;
    const phrases = (Array.isArray(made) ? made : [made]).map((fields) =>
      tokenOf(fields, word, start, last(found).end),
    );
    for (const { is } of phrases) needs.meet(is);
    result = result.toSpliced(at, found.length, ...phrases);
    // What a match has shrunk to may open the next one, as in a list.
    at -= phrases.length < found.length ? 1 : 1 - phrases.length;
  }
  return result;
}

/** Tells which rewrites can match a sentence at all, from the keys that it holds. */
class Needs {
  /** For each key, the needs that it meets: a rewrite's index, then a bit for the need. */
  private readonly byKey = new Map<Key, { pairs: number[]; lastMet: number }>();
  private readonly all: Uint32Array;
  private readonly unmet: Uint32Array;
  private sentence = 0;

  constructor(compiled: Compiled[]) {
    this.all = Uint32Array.from(compiled, ({ needs }) => (1 << needs.length) - 1);
    this.unmet = this.all.slice();
    for (const [index, { needs }] of compiled.entries())
      for (const [nth, keys] of needs.entries())
        for (const key of keys) {
          const entry = this.byKey.get(key) ?? { pairs: [], lastMet: 0 };
          entry.pairs.push(index, 1 << nth);
          this.byKey.set(key, entry);
        }
  }

  startWith(tokens: Token[]): void {
    this.sentence += 1;
    this.unmet.set(this.all);
    for (const { is, word } of tokens) {
      this.meet(is);
      this.meet(keyOf(word));
    }
  }

  meet(key: Key): void {
    const entry = this.byKey.get(key);
    if (!entry || entry.lastMet === this.sentence) return;
    entry.lastMet = this.sentence;
    const { pairs } = entry;
    for (let at = 0; at < pairs.length; at += 2)
      (this.unmet[pairs[at] as number] as number) &= ~(pairs[at + 1] as number);
  }

  /** The first rewrite from `index` on whose needs are all met, or -1. */
  next(index: number): number {
    return this.unmet.indexOf(0, index);
  }
}

/** Applies the rewrites in order, each from left to right. `onUse` hears of each that changed something. */
export function rewriter(rewrites: Rewrite[]): (tokens: Token[], onUse?: (used: Rewrite) => void) => Token[] {
  let compiled: Compiled[] | undefined;
  let needs: Needs | undefined;
  return (tokens, onUse) => {
    compiled ??= rewrites.map(compile);
    needs ??= new Needs(compiled);
    needs.startWith(tokens);
    let result = tokens;
    for (let index = needs.next(0); index >= 0; index = needs.next(index + 1)) {
      const each = compiled[index] as Compiled;
      const next = applied(each, result, needs);
      if (next !== result) onUse?.(each.rewrite);
      result = next;
    }
    return result;
  };
}

export const first = (found: Token[], is: Kind): Token | undefined => found.find((token) => token.is === is);
export const last = (found: Token[]): Token => found.at(-1) as Token;
