import { matchesOf } from "../../base/matches.ts";
import { pattern } from "../../base/pattern.ts";
import { isWeightless } from "../grammar/bag.ts";
import { first } from "../grammar/rewrite.ts";
import type { Token } from "../grammar/token.ts";
import { decimalOf } from "../slovak/numbers.ts";
import type { Range } from "../slovak/sentences.ts";
import type { Found } from "./frame.ts";

// Formulas: those that every bill uses, their constants, and the surcharge written as a sum of products.

const NOISE = pattern(/\[[a-z]+\]|[ _]/g, { finds: ["p [kw]"], skips: ["p=u*i"] });
const POWER_OF_CURRENT = pattern(
  /^(?:p=(?:√3[*×])?u[a-z]*[*×]i[*×]cosφ(?:\/?1000|\/\(1000\))?|i=p\/\((?:√3[*×])?u[a-z]*[*×]cosφ\))/,
  { finds: ["p=√3*uzdr*i*cosφ", "i=p/(uf*cosφ)", "p=u*i*cosφ/(1000)"], skips: ["p=2*u*i*cosφ"] },
);
const TANGENT = pattern(/tg ?φ ?= ?(?:kvarh|\(kvarh\)) ?\/? ?(?:kwh|\(kwh\))/, {
  finds: ["tg φ = kvarh/kwh", "tg φ = kvarh / (kwh)"],
  skips: ["tg φ = kwh/kvarh"],
});
const CONSTANT = pattern(/(u(?:zdr|[a-z])?|cosφ)[=-](0,\d+)(?:kv)?/g, {
  finds: ["uzdr=0,4kv", "cosφ=0,95"],
  skips: ["u=400v"],
});
const LEGEND = pattern(/kde|ijeprudva(?:mperoch)?|pricom|[(),;:.]|(?<=kv|\d)a(?=cos|u)/g, {
  finds: ["kde:ijeprudva"],
  skips: ["nie"],
});

/** In kV. One phase is taken against neutral, and three against each other. */
const PHASE_VOLTAGE_UP_TO = 0.3;

const isOfConversion = ({ is, measure, unit, value, test }: Token): boolean =>
  ["CONVERT", "STEP", "NAME", "SYMBOL", "EQUALS", "POWER_FACTOR", "PHASE", "EACH_PHASE", "NUMBER"].includes(is) ||
  measure === "amperes" ||
  unit === "kV" ||
  value === "3" ||
  test?.on === "phases";

/** The rules of a sentence that is only the formula of power, its constants, or both. */
export function conversionIn(folded: string, tokens: Token[]): Found[] | null {
  if (!folded.includes("=")) return null;
  const text = folded.replace(NOISE, "").replace(POWER_OF_CURRENT, "");
  const constants = matchesOf(text, CONSTANT).map(([, name, printed = ""]) => ({ name, value: decimalOf(printed) }));
  const isBare = text.replace(CONSTANT, "0").replace(LEGEND, "").replaceAll("0", "") === "";
  const isProse =
    constants.length > 0 &&
    first(tokens, "CONVERT") &&
    tokens.every((token) => isWeightless(token) || isOfConversion(token));
  if (!isBare && !isProse) return null;
  const cosPhi = constants.find(({ name }) => name === "cosφ")?.value ?? null;
  return constants
    .filter(({ name }) => name !== "cosφ")
    .map(({ value: kv }) => ({ kind: "amperes-to-kw", phases: Number(kv) > PHASE_VOLTAGE_UP_TO ? 3 : 1, kv, cosPhi }));
}

/** Where a sentence prints tg φ as reactive over active energy. */
export function tangentIn(folded: string): Range | null {
  const match = TANGENT.exec(folded);
  return match && { start: match.index, end: match.index + match[0].length };
}

const SUM_TIMES_PERCENT = pattern(/^\w+=\(([\w×*·+−-]+)\)[×*·](\w+)\/100(?:kde)?[,:]*$/, {
  finds: ["zt=(p×t+q×d−q×e)×u/100kde"],
  skips: ["zt=(p×t)×u/50"],
});
export const SYMBOL_DEFINED = pattern(/^([\p{L}\d_]{1,6})(?: \[\w+\])? (?:je|[-–]) /u, {
  finds: ["Pmax je výkon", "Q [kWh] je množstvo"],
  skips: ["Sadzba C1 je"],
});

/** `ZT = (P × Tp + Q × Td) × U / 100` as one list of symbols for each addend, with its sign. */
export function addendsIn(folded: string): { symbols: string[]; isNegative: boolean }[] | null {
  const [, sum = "", percent] = SUM_TIMES_PERCENT.exec(folded.replace(NOISE, "")) ?? [];
  return percent
    ? sum.split(/(?=[+−-])/).map((addend) => ({
        symbols: [...addend.replace(/^[+−-]/, "").split(/[×*·]/), percent],
        isNegative: /^[−-]/.test(addend),
      }))
    : null;
}
