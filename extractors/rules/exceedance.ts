import { COUNT, countOf } from "../slovak/numbers.ts";
import type { RuleReader } from "./reader.ts";

const MULTIPLE = new RegExp(`\\b(${COUNT}) ?-? ?(?:ti)?nasob`, "g");
const LIMIT = /\bmrk\b|maximaln[a-z]+ rezervovan[a-z]+|\brk\b|rezervovan[a-z]+ kapacit/g;
const NOT_BILLED = /nefakturuj|neuctuj|neuplatn|neplati|nevyhodnocuj/;

const limitsIn = (words: string): ("rk" | "mrk")[] =>
  (words.match(LIMIT) ?? []).map((limit) => (limit.startsWith("m") ? "mrk" : "rk"));

/** Some documents print no price of exceedance, and multiply that of the reserved capacity. */
function baseIn(words: string): "agreed-rk" | "monthly-rk" | null {
  const [, type] = /^[^,;]{0,30}tarify (?:za )?([^,;]{0,40}?)(?:rk\b|rezervovan)/.exec(words) ?? [];
  if (type === undefined || /prekroc|\d,\d/.test(type)) return null;
  return /^mesacn/.test(type) ? "monthly-rk" : "agreed-rk";
}

export const EXCEEDANCE_RULES: RuleReader[] = [
  {
    cue: /nasob/,
    read(sentence, lead) {
      if (!/prekroc|\bnad (?:dohodnut[a-z]+ )?m?rk/.test(sentence + lead.split(" | ")[0])) return [];
      let read = 0;
      const multiples = [...sentence.matchAll(MULTIPLE)];
      const limitLeads = limitsIn(sentence.slice(0, multiples[0]?.index)).length > 0;
      return multiples.flatMap(({ 1: count = "", index }, at) => {
        const limit = limitLeads
          ? limitsIn(sentence.slice(read, index)).at(at === 0 ? 0 : -1)
          : limitsIn(sentence.slice(index))[0];
        read = index;
        const base = baseIn(sentence.slice(index, multiples[at + 1]?.index));
        const feedIn = /odovzdavac/.test(sentence) && !/odbern/.test(sentence);
        return limit
          ? { kind: "exceedance-multiple" as const, limit, multiple: String(countOf(count)), feedIn, base }
          : [];
      });
    },
  },
  {
    cue: /desatinn/,
    read(sentence) {
      const [, count] = new RegExp(`\\b(${COUNT}) desatinn`).exec(sentence) ?? [];
      return count && /prekroc/.test(sentence) ? [{ kind: "exceedance-rounding", decimals: countOf(count) }] : [];
    },
  },
  {
    cue: /prekroc[^.]{0,120}(?:nefakturuj|neuctuj|neuplatn|neplati)|(?:nefakturuj|neuctuj|neuplatn|neplati)[^.]{0,60}prekroc/,
    namesTariffs: true,
    read(sentence) {
      if (/skusobn/.test(sentence)) return [{ kind: "exemption", who: "trial-operation", from: ["rk-exceedance"] }];
      return NOT_BILLED.test(sentence) ? limitsIn(sentence).map((limit) => ({ kind: "exceedance-waiver", limit })) : [];
    },
  },
  {
    cue: /rovn[^.]{0,40}mrk|mrk[^.]{0,20}rovn/,
    read: (sentence) => (/prekrocen[a-z]+ mrk/.test(sentence) ? [{ kind: "only-mrk-when-equal" }] : []),
  },
];
