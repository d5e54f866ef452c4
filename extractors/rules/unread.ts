import { message } from "../../base/message.ts";
import type { Rule } from "../../schemas/rule.ts";
import { figuresInProse } from "../figures.ts";
import { finding } from "../finding.ts";
import type { Reading } from "../reading.ts";
import { meaningOf, says } from "../slovak/meaning.ts";

const ALTERS = /\bne(?:uplatn|uctuj|fakturuj|plati\b)|(?:dvoj|troj)nasobn[a-z]+ vysk|polovic/;
const CHARGES = ["distribution", "losses", "supply"] as const;

/** Reports sentences that waive or scale a tariff's price of energy with no figure, which no rule of ours can hold. */
export function reportUnreadRules(reading: Reading, rules: Rule[]): void {
  for (const sentence of reading.sentencesOf("operative")) {
    const { passage, start, end, folded } = sentence;
    if (!ALTERS.test(folded) || figuresInProse(passage).some((figure) => figure.start >= start && figure.start < end))
      continue;
    const meaning = meaningOf(passage.text.slice(start, end));
    const source = reading.source(sentence);
    const isRead = rules.some((rule) => rule.source.passage === source.passage && rule.source.start === source.start);
    if (isRead || meaning.tariffs.length === 0 || !CHARGES.some((charge) => says([meaning], charge))) continue;
    const said = message("unread-rule", { quote: source.quote.slice(0, 160) });
    reading.findings.push(finding("unread-rule", "warning", said, source, { tariffs: meaning.tariffs }));
  }
}
