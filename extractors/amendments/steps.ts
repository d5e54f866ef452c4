import { fold } from "../../base/fold.ts";
import { pattern } from "../../base/pattern.ts";
import type { Name, Pick, Step, UnitKind } from "../../schemas/instruction.ts";
import { numeralOf } from "../grammar/numerals.ts";
import { codeMatchesIn } from "../slovak/tariff-codes.ts";

// One step of an address: `ods. 2 až 4`, `tretej a štvrtej vete`, `sadzby DD1 a DD2`.

const noun = (unit: UnitKind, expression: RegExp): [UnitKind, RegExp] => [unit, expression];

/** Over folded text. A longer name stands above a name within it. */
const NOUNS = [
  noun(
    "footnote",
    pattern(/^poznam[a-z]+ pod ciarou(?: k odkaz[a-z]+)?/, { finds: ["poznamky pod ciarou k odkazom"] }),
  ),
  noun(
    "note",
    pattern(/^(?:poznam|vysvetliv)[a-z]+(?: (?:pod|k) tabulk[a-z]+)?/, { finds: ["poznamka pod tabulkou"] }),
  ),
  noun("annex", pattern(/^priloh[a-z]*/, { finds: ["prilohe"] })),
  noun(
    "part",
    pattern(/^(?:cast(?:i|ou|iach|ami)?|oddiel[a-z]{0,3}|kapitol[a-z]{0,3})\b/, {
      finds: ["castou"],
      skips: ["casto"],
    }),
  ),
  noun("article", pattern(/^(?:clan(?:ok|k[a-z]+)|cl\.)/, { finds: ["cl.", "clankom"] })),
  noun("section", pattern(/^§+/, { finds: ["§"] })),
  noun("paragraph", pattern(/^(?:odse[kc][a-z]*|ods\.)/, { finds: ["ods.", "odsekmi"] })),
  noun(
    "point",
    pattern(/^(?:pod)?bod(?:[euy]|om|ov|och|mi)?(?![a-z])/, { finds: ["podbode", "bodmi"], skips: ["bodka"] }),
  ),
  noun("letter", pattern(/^(?:pismen[a-z]*|pism\.)/, { finds: ["pism.", "pismenami"] })),
  noun("indent", pattern(/^(?:odraz[a-z]+|zaraz[a-z]+)/, { finds: ["odrazke"] })),
  noun(
    "tariff",
    pattern(/^(?:distribucn[a-z]+ )?(?:sadz(?:b[a-z]+|ieb)|produkt[a-z]*)/, { finds: ["sadzieb", "produkte"] }),
  ),
  noun(
    "definition",
    pattern(/^(?:definici|popis|vysvetleni|opis)[a-z]* (?:velicin|symbol|skratk|koeficient|pojm)[a-z]+/, {
      finds: ["definicii veliciny"],
    }),
  ),
  noun("table", pattern(/^tabul(?:k[a-z]+|iek)/, { finds: ["tabulkou"] })),
  noun("row", pattern(/^(?:riad(?:ok|k[a-z]+)|polozk[a-z]+)/, { finds: ["riadku"], skips: ["riadne"] })),
  noun("column", pattern(/^stlp(?:ec|c[a-z]+)/, { finds: ["stlpci"] })),
  noun("heading", pattern(/^(?:nadpis[a-z]*|naz(?:ov|v[a-z]+))/, { finds: ["nadpise", "nazve"] })),
  noun(
    "lead-in",
    pattern(/^(?:uvodn[a-z]+ (?:vet|cast)[a-z]*|navet[a-z]+|vymedzen[a-z]+ obdobia(?:, na ktore [a-z ]+,)?)/, {
      finds: ["uvodnej vete"],
    }),
  ),
  noun(
    "formula",
    pattern(/^vzor(?:ec|c[a-z]+)(?: na vypocet [^\s,:]+(?:,\w+)?)?/, { finds: ["vzorec na vypocet cpt"] }),
  ),
  noun("sentence", pattern(/^(?:vet(?:[aeuy]|ou|ach|ami)|viet)\b/, { finds: ["vetou"], skips: ["vetva"] })),
  noun("occurrence", pattern(/^vyskyt[a-z]*/, { finds: ["vyskyte"] })),
];

const LABEL = pattern(
  /^(?:\(\d{1,3}[a-z]?\)|[a-z]{1,2}\)|(?:\d{1,3}(?:\.\d{1,2}){0,4}[a-z]{0,2}|[IVX]{1,6}|[A-Z])(?:\.(?:[IVX]{1,5}|\d{1,2}))*(?!,\d|[\p{L}\d/])[.)]?|\d(?=zn))/u,
  { finds: ["3.2.8.", "46a", "ak)", "II. sa", "(3)", "3znie"], skips: ["0,5", "C2", "sa"] },
);
const LINK = pattern(/^(?:, ?| a | (až|az) | ?([-–]) ?)(?:č\. ?)?/, { finds: [" až ", ", "], skips: [" sa"] });
const NUMBER_SIGN = pattern(/^ ?(?:č\. ?|číslo )?/, { finds: [" č. 3"] });
const PRODUCT_NAME = pattern(/^\p{Lu}\p{Ll}{2,}(?: \p{Lu}\p{L}+| \d{1,2}(?![,\d]))*/u, {
  finds: ["Dvojtarif 8 NN"],
  skips: ["sa"],
});
const SYMBOL = pattern(/^[^\s:¤]+?(?=,? |:|$)/, { finds: ["CENCG,t sa"] });
const ORDINAL_ENDING = pattern(/(?:[aeiuy]|ia|ie|iu|ej|om|ou|i?eho|[yi]ch|[yi]mi?)$/, {
  finds: ["tretej"],
  skips: ["pat"],
});
const IRREGULAR_RANKS: [stem: string, rank: number][] = [
  ["predposledn", -2],
  ["posledn", -1],
  ["zaverecn", -1],
  ["prv", 1],
  ["druh", 2],
];

/** `tretej`, `posledná`, `2.` */
function rankAt(folded: string): { name: Name; length: number } | null {
  const [word = "", digits] = /^(?:(\d{1,2})\.|[a-z]+)(?=[ ,])/.exec(folded) ?? [];
  if (!digits && !ORDINAL_ENDING.test(word)) return null;
  const [, irregular] = IRREGULAR_RANKS.find(([stem]) => word.startsWith(stem) && word.length <= stem.length + 3) ?? [];
  const numeral = /^(?:dv[aeo]$|tri$|styri$|jedn|dvo)/.test(word)
    ? undefined
    : numeralOf(word.replace(/^tret.*/, "treti").replace(/ymi?$|y$/, "eho"));
  const rank = digits ?? irregular ?? (numeral?.is === "NUMBER" ? numeral.value : undefined);
  return rank === undefined ? null : { name: { rank: Number(rank) }, length: word.length };
}

type Reader = (at: number) => { name: Name; length: number } | null;

/** Reads `a, b a c až e` from a place on. */
function listAt(words: string, start: number, read: Reader): { picks: Pick[]; end: number } {
  const picks: Pick[] = [];
  let [end, next, isRange] = [start, start, false];
  for (let found = read(next); found; found = read(next)) {
    const last = picks.at(-1);
    if (isRange && last) last.through = found.name;
    else picks.push({ ...found.name });
    end = next + found.length;
    const link = LINK.exec(words.slice(end));
    if (!link) break;
    [next, isRange] = [end + link[0].length, Boolean(link[1] ?? link[2])];
  }
  return { picks, end };
}

export function labelsAt(unit: UnitKind, words: string, start: number): { picks: Pick[]; end: number } {
  const by =
    (expression: RegExp, tidy: (label: string) => string): Reader =>
    (at) => {
      const [label] = expression.exec(words.slice(at)) ?? [];
      return label ? { name: { label: tidy(label) }, length: label.length } : null;
    };
  if (unit === "definition") {
    const [symbol = ""] = SYMBOL.exec(words.slice(start)) ?? [];
    return { picks: symbol ? [{ label: symbol }] : [], end: start + symbol.length };
  }
  if (unit === "tariff") return tariffsAt(words, start) ?? listAt(words, start, by(PRODUCT_NAME, String));
  const plain = by(LABEL, (label) => label.replace(/^\(|[.)]$/g, ""));
  // The end of a range may repeat its sign: `§ 8 až § 11`.
  const { picks, end } = listAt(words, start, (at) => {
    const sign =
      words.slice(at - 3, at) === "až " ? (/^(?:§ ?|písm\. |ods\. )/.exec(words.slice(at))?.[0].length ?? 0) : 0;
    const found = plain(at + sign);
    return found && { ...found, length: found.length + sign };
  });
  if (!["sentence", "row", "column", "indent", "occurrence"].includes(unit)) return { picks, end };
  // These have no labels of their own, so a number is a rank.
  const ranked = (name: Name): Name =>
    "label" in name && /^\d+$/.test(name.label) ? { rank: Number(name.label) } : name;
  return {
    picks: picks.map(({ through, ...name }) => ({
      ...ranked(name as Name),
      ...(through && { through: ranked(through) }),
    })),
    end,
  };
}

function tariffsAt(words: string, start: number): { picks: Pick[]; end: number } | null {
  const matches = codeMatchesIn(words).filter((match) => match.start >= start);
  const picks: Pick[] = [];
  let end = start;
  for (const match of matches) {
    if (!(picks.length === 0 ? /^$/ : /^(?:, | a )$/).test(words.slice(end, match.start))) break;
    picks.push(...match.codes.map((label) => ({ label })));
    end = match.end;
  }
  return picks.length > 0 ? { picks, end } : null;
}

const HOW_MANY = pattern(/^(prv|posledn)[a-z]+ (dv[aeo]|tri|styri)[a-z]* /, {
  finds: ["posledne dve vety"],
  skips: ["posledna veta"],
});
const INSTRUMENTAL = pattern(/(?:[^ ]om|ou|mi)$/, { finds: ["odsekom", "vetou", "pismenami"], skips: ["bodu"] });

export interface FoundStep {
  step: Step;
  end: number;
  /** `dopĺňa sa odsekom 4` names a unit that is not there yet. */
  isInstrumental: boolean;
}

/** The step that starts at a place of the words, if one does. */
export function stepAt(words: string, folded: string, start: number): FoundStep | null {
  const [counted = "", side, count = ""] = HOW_MANY.exec(folded.slice(start)) ?? [];
  const many = Number(numeralOf(count)?.value);
  const ranks = counted
    ? {
        picks: [side === "prv" ? { rank: 1, through: { rank: many } } : { rank: -many, through: { rank: -1 } }],
        end: start + counted.length - 1,
      }
    : listAt(words, start, (at) => rankAt(folded.slice(at)));
  const at = ranks.picks.length > 0 ? ranks.end + 1 : start;
  for (const [unit, expression] of NOUNS) {
    const [name] = expression.exec(folded.slice(at)) ?? [];
    if (!name) continue;
    const after = at + name.length;
    const isLabelled = ranks.picks.length === 0 && !["heading", "lead-in", "formula"].includes(unit);
    const labels = isLabelled
      ? labelsAt(unit, words, after + (NUMBER_SIGN.exec(words.slice(after))?.[0].length ?? 0))
      : null;
    const isInstrumental = INSTRUMENTAL.test(name.split(" ")[0] ?? "");
    return labels?.picks.length
      ? { step: { unit, picks: labels.picks }, end: labels.end, isInstrumental }
      : { step: { unit, picks: ranks.picks }, end: after, isInstrumental };
  }
  const tariffs = tariffsAt(words, start);
  return tariffs && { step: { unit: "tariff", picks: tariffs.picks }, end: tariffs.end, isInstrumental: false };
}

/** The first clause that some words cite, as a path such as `A.II.b`. */
export function clauseCitedIn(words: string): string {
  const [labels, folded]: [string[], string] = [[], fold(words)];
  for (let found = stepAt(words, folded, 0); found; found = stepAt(words, folded, found.end + 1)) {
    const [pick] = found.step.picks;
    if (pick && "label" in pick) labels.push(pick.label);
  }
  return labels.filter((label, at) => !labels[at + 1]?.startsWith(`${label}.`)).join(".");
}
