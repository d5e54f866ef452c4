import type { ExchangeRate } from "../schemas/tables.ts";
import type { Reading } from "./reading.ts";
import { decimalOf, NUMBER } from "./slovak/numbers.ts";

const RATE = new RegExp(`1 ?(?:€|euro?) ?= ?(${NUMBER}) ?skk?\\b|(${NUMBER}) ?skk? ?(?:/|za) ?(?:1 ?)?(?:€|euro?)`);

export function extractExchangeRate(reading: Reading): ExchangeRate | null {
  for (const sentence of reading.sentencesOf("operative")) {
    const match = sentence.folded.includes("kurz") ? RATE.exec(sentence.folded) : null;
    const korunaPerEuro = decimalOf(match?.[1] ?? match?.[2] ?? "");
    if (!match || !korunaPerEuro) continue;
    const start = sentence.start + match.index;
    return {
      korunaPerEuro,
      ...reading.fact({ passage: sentence.passage, start, end: start + match[0].length }, sentence),
    };
  }
  return null;
}
