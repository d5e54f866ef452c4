import type { StatedRule } from "../../schemas/rule.ts";
import type { Tariff } from "../../schemas/tariff.ts";
import { phrasesOf } from "../grammar/parse.ts";
import { NO_TOPIC } from "../rules/frame.ts";
import type { Progress } from "../rules/read-sentence.ts";
import { readSentence } from "../rules/read-sentence.ts";
import { scoped } from "./scope.ts";

/** The rules of a sentence that a person has written, or null if the grammar cannot read all of it as rules. */
export function rulesStatedIn(text: string, tariffs: Tariff[]): StatedRule[] | null {
  const start: Progress = { rules: [], tokens: [], tests: [], claimed: [], topic: NO_TOPIC };
  const read = readSentence(
    phrasesOf({ id: "0", text, anchors: [] }, { start: 0, end: text.length }),
    start,
    [],
    () => false,
  );
  const rules = read?.rules.flatMap((draft) => scoped(draft, { customer: null, tests: [], topic: NO_TOPIC }, tariffs));
  return rules?.length ? rules : null;
}
