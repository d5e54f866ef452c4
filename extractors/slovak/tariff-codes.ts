import { VOLTAGES } from "../../base/kinds.ts";
import { flatMapped } from "../../base/mapped.ts";
import { matchesOf } from "../../base/matches.ts";
import { pattern } from "../../base/pattern.ts";
import type { Customer, Voltage } from "../../schemas/tariff.ts";

/** `DD1-D1` is DD1, for a point whose distribution tariff is D1. */
const WITH_ITS_GRID_TARIFF = String.raw`(?<=(?:DD|DMP)\d\d?)[-–][CD]\d`;
const NAME_WORD = String.raw`(?!(?:Cen|Tarif|Mesačn|Platb|Poplat|Pevn|Stál|Produkt|Sadzb|Jednotk|Distrib|Názov|Pásm|Zložk|Položk|Dodáv|Elektrin|Vysok|Nízk)\p{Ll}{0,6}(?!\p{L}))\p{Lu}\p{Ll}{2,}`;
const NAME_ENDING = String.raw`(?: (?:${NAME_WORD}|\d{1,2}(?![\d,.]\d)|v?[vn]n|V?[VN]N))`;
/** A name in words after *sadzba*: one in quotation marks, or of several words, as `Adapt vn` and `Domov Mini` are. */
const NAMED = `(?<=[Ss]adzb(?:[aeuy]|ou) „)\\p{Lu}[\\p{L}\\d +-]{1,30}(?=“)|(?<=[Ss]adzb(?:[aeuy]|ou) )${NAME_WORD}${NAME_ENDING}{1,2}`;
/** `C2`, `DMP10`, `X2-S`, `C2-X3`, `DD 3`, `LP-V`, and a name after *sadzba*; not `TSS2016`, nor the `X25` of `3X25A`. */
const CODE = String.raw`(?:[A-Z]{1,4}\d{1,2}|(?:DD|DMP|DSS) \d{1,2}(?![,.]?\d))[A-Za-z]?(?:(?!${WITH_ITS_GRID_TARIFF})[-–][A-Z][A-Z\d]{0,3})?|${NAMED}|(?<!/)[A-Z]{1,4}-[A-Z]{1,4}\d{0,2}|(?<=[Ss]adzb[aeuy] )[A-Z]{2,8}(?!-)|(?<=^(?:Sadzba|Produkt) )\p{Lu}\p{Ll}{2,}(?: \p{Lu}\p{L}+| \d{1,2}){0,2}(?=$| [-–(]|:)`;
const CODES = new RegExp(
  String.raw`(?=[A-ZÀ-Ž])(?<![\p{L}\d])(${CODE})(?![\p{L}\d])(?: (?:až|az|[-–]) (${CODE})(?![\p{L}\d]))?`,
  "gu",
);
const NOT_A_CODE =
  /^(?:CO2|(?:[VNJ]T|HI|V?[VN]N|T[PS]S|M?RK|DPH|[MPR]?DS|EUR|[IVX]+(?!\d))(?:\d*|-(?:[VNJ]T|V?[VN]N|[IVX]+))|E-[A-Z]+)$/;

/** OCR and old fonts make `V3` of the √3 before a formula's voltage. */
const ROOT_OF_THREE = pattern(/^V3 ?[*×·•.+x]? ?U(?!\p{Ll}{4})/u, {
  finds: ["V3 * U [kV]", "V3.Uzdr"],
  skips: ["V3 Univerzál", "V3 je sadzba"],
});

const MAY_HOLD_CODE = pattern(/[A-Z][\d-]|D[DMS][PS]? \d|adzb(?:[aeuy]|ou) „?[A-ZÀ-Ž]|^(?:Sadzba|Produkt) /, {
  finds: ["C2", "DD 3", "sadzbu ABC"],
  skips: ["RK a MRK"],
});

export interface CodeMatch {
  codes: string[];
  start: number;
  end: number;
}

function spread(first: string, last: string): string[] | null {
  const [, family, from] = /^(.*[A-Z])(\d+)$/.exec(first) ?? [];
  const [, lastFamily, to] = /^(.*[A-Z])(\d+)$/.exec(last) ?? [];
  if (!family || family !== lastFamily || Number(to) <= Number(from)) return null;
  return Array.from({ length: Number(to) - Number(from) + 1 }, (_, step) => `${family}${Number(from) + step}`);
}

const tidy = (code: string): string => code.replace(/(?<=^[A-Z]+) /, "").replace("–", "-");

/** The tariff codes of a text in its original case, with `DD1 až DD8` and `C1-C3` spread out. */
export function codeMatchesIn(text: string): CodeMatch[] {
  if (!MAY_HOLD_CODE.test(text)) return [];
  const matches = matchesOf(text, CODES);
  if (matches.length === 0) return [];
  // In `Produkt Domov – sadzba DD1` the name is only the code's brand.
  const isBranded = /^(?:Sadzba|Produkt) \p{Lu}\p{Ll}/u.test(text) && matches.some(([code]) => isSupplyCode(code));
  return flatMapped(matches, (match) => {
    if (isBranded && /^\p{Lu}\p{Ll}/u.test(match[0])) return [];
    const [first, last] = [tidy(match[1] ?? ""), match[2] && tidy(match[2])];
    if (NOT_A_CODE.test(first) || ROOT_OF_THREE.test(text.slice(match.index))) return [];
    const [head = "", tail = ""] = first.split("-");
    const codes = last ? (spread(first, last) ?? [first, last]) : (spread(head, tail) ?? [first]);
    return { codes, start: match.index, end: match.index + match[0].length };
  });
}

export const codesIn = (text: string): string[] => [...new Set(codeMatchesIn(text).flatMap(({ codes }) => codes))];

/** What the three regions' families mean, for documents that do not say. */
const FAMILIES: [code: RegExp, customer: Customer, voltage: Voltage | null][] = [
  [/^DD\d/, "household", null],
  [/^D(?:MP|SS)\d/, "business", null],
  [/^(?:X\d-)?D\d/, "household", "NN"],
  [/^(?:C\d|X3)/, "business", "NN"],
  [/^X2/, "business", "VN"],
  [/^X1/, "business", "VVN"],
];

export function familyOf(code: string): { customer: Customer | null; voltage: Voltage | null } {
  const [, customer = null, voltage = null] = FAMILIES.find(([pattern]) => pattern.test(code)) ?? [];
  return { customer, voltage: voltage ?? VOLTAGES.find((level) => code.toUpperCase().endsWith(` ${level}`)) ?? null };
}

/** The codes that have one band in all three regions. */
export const isSingleBandCode = (code: string): boolean => /^(?:DD?[12]|(?:C|DMP)(?:[123]|1[01]))$/.test(code);

export const isTwoBandCode = (code: string): boolean => /^(?:DD?[3-8]|(?:C|DMP)[4-8])$/.test(code);

export const isSupplyCode = (code: string): boolean => /^D(?:D|MP|SS)/.test(code);
