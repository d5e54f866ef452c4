import type { Passage } from "../../base/document.ts";
import type { Range } from "../slovak/sentences.ts";
import { IDIOMS } from "./idioms.ts";
import { PHRASES } from "./phrases.ts";
import type { Rewrite } from "./rewrite.ts";
import { rewriter } from "./rewrite.ts";
import type { Token } from "./token.ts";
import { tokenize } from "./tokenize.ts";

const [withIdioms, withPhrases] = [rewriter(IDIOMS), rewriter(PHRASES)];

/** A stretch of a passage as phrases. No word is lost but those that the lexicon calls fillers. */
export function phrasesOf(passage: Passage, range: Range, onUse?: (used: Rewrite) => void): Token[] {
  const words = withIdioms(tokenize(passage, range), onUse).filter(({ is }) => is !== "FILLER");
  return withPhrases(words, onUse);
}

const joining = rewriter(PHRASES.filter(({ pattern }) => pattern.startsWith("FACTOR PART")));

/** Joins what a lead-in and its item each have half of: `20 % z:` and `MRK`. */
export const withPhrasesJoined = (tokens: Token[]): Token[] => joining(tokens);
