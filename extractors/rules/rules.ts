import { fold } from "../../base/fold.ts";
import type { Rule } from "../../schemas/rule.ts";
import type { Reading, Sentence } from "../reading.ts";
import { nearest } from "../slovak/meaning.ts";
import { codesIn } from "../slovak/tariff-codes.ts";
import { CAPACITY_RULES } from "./capacity.ts";
import { EXCEEDANCE_RULES } from "./exceedance.ts";
import { POWER_FACTOR_RULES } from "./power-factor.ts";
import { PRORATION_RULES } from "./proration.ts";

const READERS = [...PRORATION_RULES, ...CAPACITY_RULES, ...EXCEEDANCE_RULES, ...POWER_FACTOR_RULES];
const ANY_CUE = new RegExp(READERS.map(({ cue }) => cue.source).join("|"));
const SENTENCES_AHEAD = 3;

/** A sentence that states a rule several times, once for each tariff, in its parts. */
function statementsOf(sentence: Sentence, cue: RegExp): Sentence[] {
  const { passage, start, folded } = sentence;
  const parts = folded.split(/(?<=[,;] )/);
  if (parts.filter((part) => cue.test(part)).length < 2) return [sentence];
  const statements: Sentence[] = [];
  let at = start;
  for (const part of parts) {
    const last = statements.at(-1);
    if (last && !(cue.test(part) && cue.test(last.folded)))
      Object.assign(last, { end: at + part.length, folded: last.folded + part });
    else statements.push({ passage, start: at, end: at + part.length, folded: part });
    at += part.length;
  }
  return statements;
}

/** How the document bills: every rule that its operative part states, once. */
export function extractRules(reading: Reading): Rule[] {
  const sentences = reading.sentencesOf("operative");
  const rules = new Map<string, Rule>();
  sentences.forEach((sentence, index) => {
    if (!ANY_CUE.test(sentence.folded)) return;
    const above = reading.headingsAbove(sentence.passage);
    const lead = fold(above.map(({ text }) => text).join(" | "));
    const following = sentences
      .slice(index + 1, index + 1 + SENTENCES_AHEAD)
      .map(({ folded }) => folded)
      .join(" ");
    for (const { cue, read, namesTariffs } of READERS) {
      const statements = namesTariffs ? statementsOf(sentence, cue) : [sentence];
      const found = statements.flatMap((part) =>
        (cue.test(part.folded) ? read(part.folded, lead, following) : []).map((content) => ({ content, part })),
      );
      for (const { content, part } of found) {
        const tariffs = namesTariffs ? codesIn(part.passage.text.slice(part.start, part.end)) : [];
        const scope = { customer: nearest(above, "customer"), tariffs };
        const key = JSON.stringify([content, scope]);
        if (content.kind === "exceedance-waiver" && tariffs.length === 0) continue;
        const stated = { source: reading.source(part), needsReview: false };
        if (content.kind !== "exceedance-waiver") claimPercentages(reading, part);
        if (!rules.has(key)) rules.set(key, { ...content, ...scope, ...stated });
      }
    }
  });
  return [...rules.values()];
}

function claimPercentages(reading: Reading, { passage, start, folded }: Sentence): void {
  for (const { index, 0: printed } of folded.matchAll(/[\d,]{1,12} ?%/g)) {
    reading.ledger.claim({ passage, start: start + index, end: start + index + printed.length });
  }
}
