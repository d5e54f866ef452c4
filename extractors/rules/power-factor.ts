import type { RuleContent } from "../../schemas/rule.ts";
import type { Voltage } from "../../schemas/tariff.ts";
import { decimalOf } from "../slovak/numbers.ts";
import { decimalBy, PERCENT, type RuleReader } from "./reader.ts";

type Term = Extract<RuleContent, { kind: "surcharge-term" }>;

const term = (base: Term["base"], percent = "100", reference: Term["reference"] = null): Term => ({
  kind: "surcharge-term",
  base,
  percent,
  reference,
});

/** One addend of a surcharge that is given as a sum of products. */
function productTerm(words: string): Term[] {
  const plain = words.replace(/\(ktor[^()]*\)/g, "");
  const share = /polovic/.test(plain) ? "50" : (decimalBy(`${PERCENT} (?:zo? )?sucinu`, plain) ?? "100");
  const percent = /zaporn|minusov|odpocit|znizen/.test(plain) ? `-${share}` : share;
  if (/vykon/.test(plain) && /prekrocen/.test(plain)) return [term("peak", percent)];
  if (/za elektrinu|cen[a-z]+ elektriny/.test(plain)) return [term("energy", percent, "power-factor-energy")];
  if (/za distribu/.test(plain)) return [term("distribution", percent)];
  if (/za prenos/.test(plain)) return [term("energy", percent, "transmission")];
  return /za (?:rk|vykon|prikon|rezervovan)/.test(plain) ? [term("capacity", percent)] : [];
}

const LEVEL = "(vvn|vn|velmi vysokeho napatia|vysokeho napatia)";
const ACTIVE_LOSSES = new RegExp(`\\b${LEVEL} ?(?:/|na )[^%]{0,60}?${PERCENT}`, "g");
const NOT_APPLIED = /neplati|nevztahuj|neuplatn|nebud[eu]|nefakturuj|neuctuj|nevyhodnocuj/;

export const POWER_FACTOR_RULES: RuleReader[] = [
  {
    cue: /sucin/,
    read(sentence, lead) {
      const isSurcharge = /ucinnik|prirazk|zvysen[a-z]+ tarif/.test(`${sentence} ${lead.split(" | ")[0]}`);
      return isSurcharge && !/istic/.test(sentence)
        ? sentence
            .split(/; |, (?=[a-z]\) )/)
            .filter((part) => /sucin/.test(part))
            .flatMap(productTerm)
        : [];
    },
  },
  {
    cue: /% (?:podielu |z |zo )*(?:tarify|platby) za distribu/,
    namesTariffs: true,
    read(sentence) {
      const share = decimalBy(`${PERCENT} (?:podielu |z |zo )*(?:tarify|platby) za distribu`, sentence);
      const ofCapacity = /za (?:rk|vykon|prikon|rezervovan)/.test(sentence) ? [term("capacity")] : [];
      return share ? [...ofCapacity, term("distribution", share)] : [];
    },
  },
  {
    cue: /jalov/,
    read(sentence) {
      if (!/kazd[a-z]+ [km]varh|\/ ?[km]varh/.test(sentence)) return [];
      const named =
        /(?:(?:dodavk|dodan|odber|odobrat)[a-z]*(?: alebo| a| aj)? ){1,2}(?:kapacit[a-z]+ |[km]varh )?jalov|jalov[a-z]+ (?:dodavk|odber)/.exec(
          sentence,
        )?.[0] ?? "";
      return named
        ? [{ kind: "reactive-directions", supplied: /dodav|dodan/.test(named), drawn: /odber|odobr/.test(named) }]
        : [];
    },
  },
  {
    cue: /(?:najviac|maximalne|vo vyske) [\d,]+ ?%/,
    read(sentence, lead) {
      if (!/transform/.test(sentence + lead.split(" | ")[0])) return [];
      return [...sentence.matchAll(ACTIVE_LOSSES)].map(([, level = "", percent = ""]) => {
        const voltage: Voltage = /^(?:vvn|velmi)/.test(level) ? "VVN" : "VN";
        return { kind: "transformer-active-losses", voltage, percent: decimalOf(percent) ?? "0" };
      });
    },
  },
  {
    cue: /najblizs[a-z]+ nizs/,
    read: (sentence) => (/transform|vykon/.test(sentence) ? [{ kind: "transformer-nearest-lower" }] : []),
  },
  {
    cue: /zraniteln|skusobn/,
    read(sentence) {
      const from = [
        ...(/ucinnik/.test(sentence) ? (["power-factor"] as const) : []),
        ...(/jalov/.test(sentence) ? (["reactive"] as const) : []),
      ];
      const who = /zraniteln/.test(sentence) ? "vulnerable" : "trial-operation";
      return from.length > 0 && NOT_APPLIED.test(sentence) ? [{ kind: "exemption", who, from }] : [];
    },
  },
  {
    cue: /nepripocit/,
    read: (sentence) =>
      /kondenzator|kompenz/.test(sentence)
        ? [{ kind: "exemption", who: "compensated-transformer", from: ["transformer-reactive-losses"] }]
        : [],
  },
  {
    cue: /% z (?:hodnoty )?rk/,
    read(sentence) {
      const [percentOfRk, hours] = [
        decimalBy(`${PERCENT} z (?:hodnoty )?rk`, sentence),
        decimalBy("(\\d+) hodin", sentence),
      ];
      return percentOfRk && hours && /ucinnik/.test(sentence)
        ? [{ kind: "small-draw-exemption", percentOfRk, hours: Number(hours) }]
        : [];
    },
  },
];
