import type { Fields, Kind, Token } from "./token.ts";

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
  isOptional: boolean;
  repeats: boolean;
}

interface Compiled {
  rewrite: Rewrite;
  steps: Step[];
  /** For each step that must be there, the keys of which a sentence must have one. */
  needs: string[][];
}

const keyOf = (word: string): string => word.slice(0, 3);

function compile(each: Rewrite): Compiled {
  const steps = each.pattern.split(" ").map((step): Step => {
    const choices = step.replace(/[?*]$/, "").split("|");
    const literal = choices.filter((choice) => choice !== choice.toUpperCase());
    return {
      kinds: choices.filter((choice) => !literal.includes(choice)),
      words: literal.filter((word) => !word.endsWith("-")),
      stems: literal.filter((word) => word.endsWith("-")).map((stem) => stem.slice(0, -1)),
      isOptional: /[?*]$/.test(step),
      repeats: step.endsWith("*"),
    };
  });
  const needs = steps
    .filter(({ isOptional }) => !isOptional)
    .map(({ kinds, words, stems }) => [...kinds, ...words.map(keyOf), ...stems.map(keyOf)]);
  return { rewrite: each, steps, needs };
}

function fits({ kinds, words, stems }: Step, { is, word }: Token): boolean {
  if (kinds.includes(is) || words.includes(word)) return true;
  for (const stem of stems) if (word.startsWith(stem)) return true;
  return false;
}

/** Where the longest match of the steps from `index` on ends, or -1. */
function endOf(steps: Step[], index: number, tokens: Token[], at: number): number {
  const [step, token] = [steps[index], tokens[at]];
  if (!step) return at;
  const end = token && fits(step, token) ? endOf(steps, step.repeats ? index : index + 1, tokens, at + 1) : -1;
  return end >= 0 || !step.isOptional ? end : endOf(steps, index + 1, tokens, at);
}

function applied({ rewrite: { make }, steps }: Compiled, tokens: Token[], keys: Set<string>): Token[] {
  let result = tokens;
  for (let at = 0; at < result.length; at += 1) {
    const end = endOf(steps, 0, result, at);
    const found = end > at ? result.slice(at, end) : [];
    const [first] = found;
    const made = first && (typeof make === "function" ? make(found) : make);
    if (!first || !made) continue;
    const place = { word: first.word, start: first.start, end: found.at(-1)?.end ?? first.end };
    const phrases = [made].flat().map((fields): Token => ({ ...place, ...fields }));
    for (const { is } of phrases) keys.add(is);
    result = result.toSpliced(at, found.length, ...phrases);
    // What a match has shrunk to may open the next one, as in a list.
    at -= phrases.length < found.length ? 1 : 1 - phrases.length;
  }
  return result;
}

/** Applies the rewrites in order, each from left to right. `onUse` hears of each that changed something. */
export function rewriter(rewrites: Rewrite[]): (tokens: Token[], onUse?: (used: Rewrite) => void) => Token[] {
  let compiled: Compiled[] | undefined;
  return (tokens, onUse) => {
    compiled ??= rewrites.map(compile);
    const keys = new Set<string>();
    for (const { is, word } of tokens) keys.add(is).add(keyOf(word));
    let result = tokens;
    for (const each of compiled) {
      if (!each.needs.every((some) => some.some((key) => keys.has(key)))) continue;
      const next = applied(each, result, keys);
      if (next !== result) onUse?.(each.rewrite);
      result = next;
    }
    return result;
  };
}

export const first = (found: Token[], is: Kind): Token | undefined => found.find((token) => token.is === is);
export const last = (found: Token[]): Token => found.at(-1) as Token;
