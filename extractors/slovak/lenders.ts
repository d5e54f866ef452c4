import { fold } from "../../base/fold.ts";
import { pattern } from "../../base/pattern.ts";
import type { Range } from "./sentences.ts";
import { codeMatchesIn } from "./tariff-codes.ts";

// The words by which a sentence takes prices from another tariff.

const COMPARED = String.raw`\b(?:ako|kolko|ake|aka|aku)(?: [a-z]+){0,4}|(?:zhod|totozn)[a-z]*(?: [a-z]+)? so?(?: [a-z]+){0,4}|(?:preber|prevez|prevzat)[a-z]*(?: [a-z]+){0,3}`;
const PRICES_OF = String.raw`\b(?:tarif|cen|cien|platb|zlozk|zloziek|hodnot)[a-z]*(?: za [a-z ]{3,40}?| elektriny)?(?: (?:urcen|platn|schvalen|uveden|stanoven)[a-z]+(?: pre| v)?| zo?)?`;

/** These leave no doubt, also in a sentence that prints a price of its own. */
const BEFORE_SURE_LENDER = pattern(
  new RegExp(
    String.raw`(?:${COMPARED}|\b(?:plat|uplatn|pouzij|pouziv|ocen|uctuj|fakturuj|vztahuj)[a-z]*(?<!platb[a-z]*)(?: [a-z]+){0,2} ${PRICES_OF}) sadzb[a-z]+ $|\bako (?:v|pri|pre|u) $|\bod sadzby $`,
  ),
  { finds: ["rovnako ako pri sadzbe ", "plati cena sadzby "], skips: ["v sadzbe ", "tarifa sadzby "] },
);
const BEFORE_LENDER = pattern(
  new RegExp(
    String.raw`(?:\bpodla|\bzo|\bktor[a-z]+ [^,]{0,30}(?:urcuje|stanovuje|plati) pre|${PRICES_OF}) sadzb[a-z]+ $`,
  ),
  {
    finds: ["ceny urcene pre sadzbu ", "podla sadzby "],
    skips: ["v sadzbe "],
  },
);

export function isLenderAfter(before: string, holdsPrice: boolean): boolean {
  const words = fold(before.slice(-100).replace(/„$/, ""));
  return BEFORE_SURE_LENDER.test(words) || (!holdsPrice && BEFORE_LENDER.test(words));
}

const DIFFERS_ONLY = pattern(/^“? sa (?:od)?l[íi]š\p{L}+ (?:len|iba)/u, { finds: [" sa líši len"] });
const CLAUSE_BREAK = pattern(
  /[,;:] (?!ako|koľko|aké|aká)| a (?=(?:za|v|vo|tá|tú|tie|rovnak\p{L}+|tarif\p{L}+|cen\p{L}+|ostatné) )/gu,
  {
    finds: ["DD5, v nízkom"],
    skips: ["toľko, koľko"],
  },
);

/** The clause that names a lender, in a sentence with a price of its own. */
export function lendingClauseIn(text: string): Range | null {
  const code = codeMatchesIn(text).findLast(({ start }) => isLenderAfter(text.slice(0, start), true));
  if (!code) return null;
  // `Od sadzby D2 sa líši len…` takes all that it does not go on to name.
  if (DIFFERS_ONLY.test(text.slice(code.end))) return { start: 0, end: code.end };
  const breaks = [...text.matchAll(CLAUSE_BREAK)].map(({ index }) => index);
  const clause = {
    start: breaks.findLast((at) => at < code.start) ?? 0,
    end: breaks.find((at) => at >= code.end) ?? text.length,
  };
  return /\d,\d/.test(text.slice(clause.start, clause.end)) ? null : clause;
}

export function withoutLendingClause(text: string): string {
  const clause = lendingClauseIn(text);
  return clause ? text.slice(0, clause.start) + text.slice(clause.end) : text;
}
