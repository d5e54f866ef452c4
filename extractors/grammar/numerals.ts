import { pattern } from "../../base/pattern.ts";
import type { Fields } from "./token.ts";
import { fraction, percent, times } from "./token.ts";

// Numbers in words: `patnast`, `tromi`, `dvaapolnasobok`, `patkrat`, `stvrtinu`, `tristosestdesiatpatina`.

const PARTS = (
  [
    ["jedenast", 11],
    ["dvanast", 12],
    ["trinast", 13],
    ["strnast", 14],
    ["patnast", 15],
    ["sestnast", 16],
    ["sedemnast", 17],
    ["osemnast", 18],
    ["devatnast", 19],
    ["dvadsat", 20],
    ["tridsat", 30],
    ["styridsat", 40],
    ["patdesiat", 50],
    ["sestdesiat", 60],
    ["sedemdesiat", 70],
    ["osemdesiat", 80],
    ["devatdesiat", 90],
    ["desat|desiat", 10],
    ["jeden|jedn[ao]?|jed(?=en)", 1],
    ["dvoj|dva|dve|dvo", 2],
    ["troj|tret|tri|tro", 3],
    ["stvor|stvrt|styr[io]?", 4],
    ["pat|piat", 5],
    ["sest|siest", 6],
    ["sedem|siedm|sedm", 7],
    ["osem|osm", 8],
    ["devat|deviat", 9],
    ["sto|st(?=in)", 100],
    ["tisic", 1000],
  ] as const
).map(([stems, value]) => ({ opening: new RegExp(`^(?:${stems})`), value }));

const CASE_ENDING = pattern(/^(?:|[aeiou]|ej|om|ou|eho|emu|ym|ych|ch|m|mi|ma|ich|im|imi|och|omi)$/, {
  finds: ["", "imi", "ch"],
  skips: ["ak", "nasobok"],
});
const FRACTION_ENDING = pattern(/^t?in(?:[aeuy]|ou|ach|ami|ov[a-z]+)?$/, {
  finds: ["ina", "inou", "tinu"],
  skips: ["inak"],
});
const MULTIPLE_ENDING = pattern(/^(?:ti|o)?(?:nasob[a-z]*|krat|it[a-z]+)$/, {
  finds: ["nasobok", "tinasobkom", "krat", "itej"],
  skips: ["pasmova"],
});
const HALF = pattern(/^a?pol/, { finds: ["apolnasobok"], skips: ["nasobok"] });

const OPENS_WITH_PART = new RegExp(PARTS.map(({ opening }) => opening.source).join("|"));

export function numeralOf(word: string): Fields | undefined {
  if (!OPENS_WITH_PART.test(word)) return undefined;
  let [rest, total] = [word, 0];
  for (;;) {
    const part = PARTS.find(({ opening }) => opening.test(rest));
    if (!part) break;
    total = part.value >= 100 ? (total || 1) * part.value : total + part.value;
    rest = rest.replace(part.opening, "");
  }
  if (total === 0) return undefined;
  const value = HALF.test(rest) ? `${total}.5` : String(total);
  rest = rest.replace(HALF, "");
  if (MULTIPLE_ENDING.test(rest)) return times(value);
  if (FRACTION_ENDING.test(rest)) return fraction(1, total);
  if (rest.startsWith("percent")) return percent(value);
  return CASE_ENDING.test(rest) ? { is: "NUMBER", value } : undefined;
}
