import type { RuleContent } from "../../schemas/rule.ts";
import { decimalOf, NUMBER } from "../slovak/numbers.ts";

export interface RuleReader {
  /** Cheap to test, and true of every sentence that can state the rule. */
  cue: RegExp;
  /** All three are folded: the sentence, the headings above it (nearest first), and the next few sentences. */
  read(sentence: string, lead: string, following: string): RuleContent[];
  /** Whether tariff codes in the sentence limit the rule to those tariffs. */
  namesTariffs?: boolean;
}

export const PERCENT = `(${NUMBER}) ?%`;

/** The decimal that a pattern's first matching group holds. */
export function decimalBy(pattern: string, text: string): string | null {
  return decimalOf(new RegExp(pattern).exec(text)?.slice(1).find(Boolean) ?? "");
}
