import type { RuleContent } from "../../schemas/rule.ts";
import { meaningOf, nearest } from "../slovak/meaning.ts";
import { decimalOf, NUMBER } from "../slovak/numbers.ts";
import { decimalBy, PERCENT, type RuleReader } from "./reader.ts";

const THREE_PHASE = /(?:troj|3[- ]?)faz/;
const TRIPLED =
  /trojnasob|cislom (?:3|tri)\b|\btrom[ai]\b|poct(?:om|u) (?:jeho )?faz|3[- ]nasob|(?:x|×|krat) ?3\b|trikrat|kazd[a-z]+ faz/;
const LEAST = /(?:minimaln|najnizs|najmenej|aspon)[^%]{0,90}?|(?:nemoze|nesmie) (?:byt nizsia ako|klesnut pod) /;

/** In kV. One phase is taken against neutral, and three against each other. */
const PHASE_VOLTAGE_UP_TO = 0.3;

export const CAPACITY_RULES: RuleReader[] = [
  {
    cue: /faz/,
    read(sentence): RuleContent[] {
      if (/tretin|1\/3/.test(sentence)) return [{ kind: "single-phase-share", divisor: 3 }];
      const isTripled =
        (THREE_PHASE.test(sentence) || /poct(?:om|u) (?:jeho )?faz/.test(sentence)) &&
        TRIPLED.test(sentence.replace(/√ ?3|3 ?x ?\d+/g, ""));
      return isTripled && !/√/.test(sentence) ? [{ kind: "amperes-times-phases", threePhaseFactor: 3 }] : [];
    },
  },
  {
    cue: /(?:sucin|nasob)[^.]{0,60}(?:menovit|prudov)|za (?:kazdy )?(?:1 ?a|amper)[^.]{0,60}menovit/,
    read: (sentence) =>
      /istic|\bhi\b/.test(sentence) && /\bnad\b/.test(sentence) && !TRIPLED.test(sentence.replace(/3 ?x ?\d+/g, ""))
        ? [{ kind: "per-rated-ampere" }]
        : [],
  },
  {
    cue: /[=-] ?0,\d+ ?kv\b/,
    read(sentence, _lead, following) {
      const cosPhi = decimalBy(`cos ?\\S{1,3} ?[=-] ?(${NUMBER})`, `${sentence} ${following}`);
      return [...sentence.matchAll(/\bu ?[a-z]* ?[=-] ?(0,\d+) ?kv\b/g)].map(([, printed = ""]) => {
        const kv = decimalOf(printed);
        return { kind: "amperes-to-kw", phases: Number(kv) > PHASE_VOLTAGE_UP_TO ? 3 : 1, kv, cosPhi };
      });
    },
  },
  {
    cue: /% (?:z )?(?:hodnoty )?(?:mrk|maximalnej rez)/,
    read(sentence, lead) {
      const percent = decimalBy(`(?:${LEAST.source})${PERCENT} (?:z )?(?:hodnoty )?(?:mrk|maximalnej rez)`, sentence);
      const isOtherMatter =
        /skusobn|nameran|nespln/.test(sentence) || !/\brk\b|(?<!maximaln[a-z]+ )rezervovan/.test(sentence);
      if (!percent || isOtherMatter) return [];
      const seasonal = /sezonn/.test(sentence) && !/(?:okrem|s vynimkou)[^,]{0,40}sezonn/.test(sentence);
      const voltage = /\[a\]/.test(sentence)
        ? "NN"
        : nearest([meaningOf(sentence), meaningOf(lead.split(" | ")[0] ?? "")], "voltage");
      return [{ kind: "minimum-rk", percent, seasonal, voltage }];
    },
  },
  {
    cue: /odovzdavac[^.]{0,140}%/,
    read(sentence) {
      const percent = decimalBy(`^(?:rk|rezervovana kapacita) v odovzdavacom[^%]{0,140}? ${PERCENT}`, sentence);
      return percent ? [{ kind: "feed-in-rk", percent }] : [];
    },
  },
  {
    cue: /podiel[^.]{0,80}%|% ?(?:v )?nt\b|nt \(?\d/,
    read(sentence) {
      const ntPercent =
        /zlom/.test(sentence) && decimalBy(`\\bnt \\(?${PERCENT}|${PERCENT} ?(?:spotreby )?(?:v )?nt\\b`, sentence);
      return ntPercent ? [{ kind: "break-even-share", ntPercent }] : [];
    },
  },
];
