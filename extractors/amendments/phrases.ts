import type { Block, Paragraph, Text } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import { pattern } from "../../base/pattern.ts";
import type { Day } from "../../base/period.ts";
import { slice } from "../../base/text-edit.ts";
import type { Step } from "../../schemas/instruction.ts";
import { DECISION_NUMBER } from "../header/identity.ts";
import { repealDayIn } from "../header/relations.ts";
import { DATE, dateOf, dateRangesIn } from "../slovak/dates.ts";
import { NUMBER } from "../slovak/numbers.ts";
import { UNIT } from "../slovak/units.ts";
import type { Masked } from "./quotations.ts";
import { QUOTE } from "./quotations.ts";
import { labelsAt, stepAt } from "./steps.ts";

// An instruction's words become phrases. Every word ends in one, or is a filler, or is `other`.

export type Verb = "replace" | "insert" | "append" | "delete" | "restate" | "relabel" | "move" | "swap" | "extend";
export type Preposition = "in" | "after" | "before" | "from" | "to" | "as" | "except" | "instead" | "between";
export type Flag = "at-end" | "at-start" | "all-forms" | "whole" | "validity" | "wording" | "following";

interface Governed {
  by: Preposition | null;
  /** What an instruction puts in: `slovami`, `nový odsek`. */
  isNew: boolean;
}
/** `isSame`: the unit that the instruction before named. `isNext`: the one after what it put in. */
export type StepPhrase = { is: "step"; step: Step; isSame?: boolean; isNext?: boolean } & Governed;
export type WordsPhrase = {
  is: "words";
  /** Several in a list, or none where only their noun is said. */
  texts: Text[];
  /** New wording in paragraphs of its own. */
  blocks?: Block[];
  /** `wording` is all of a unit's text, and `label` its number. */
  kind: "words" | "figure" | "mark" | "wording" | "label";
  isEvery: boolean;
} & Governed;

export type Phrase =
  | StepPhrase
  | WordsPhrase
  | { is: "verb"; verb: Verb }
  | { is: "flag"; flag: Flag }
  | { is: "days"; from: Day | null; to: Day | null }
  | { is: "and"; isComma: boolean }
  | { is: "other"; text: string };

const verb = (name: Verb): Phrase => ({ is: "verb", verb: name });
const flag = (name: Flag): Phrase => ({ is: "flag", flag: name });

/** Set phrases over folded text, and what each stands for; nothing for a filler. The first that fits counts. */
const SET_PHRASES: [RegExp, ...Phrase[]][] = [
  // What a clause was about, said after its number.
  [
    pattern(
      /^, (?:v )?ktor[a-z]+ (?:bol[aio]? |sa |urad |je |su )?(?:schval|urc|ustanov|uprav|stanov|tyka)[a-z]*(?![a-z ]*\b(?:okrem|len|iba)\b)[a-z ]*\.$/,
      { finds: [", ktorym bola schvalena tarifa za straty."], skips: [", ktory znie:"] },
    ),
  ],
  [
    pattern(/^(?:si )?(?:vymiena|zamiena|prehadzuj[eu])(?:ju)?(?: (?:svoje )?(?:poradie|miesta))?\b/, {
      finds: ["si vymienaju poradie"],
    }),
    verb("swap"),
  ],
  [pattern(/^(?:poradie|navzajom)\b/, { finds: ["poradie"] })],
  // A gloss in brackets, with no figure, quotation or exception in it.
  [
    pattern(/^\((?![^)]*\b(?:okrem|len|iba|vynimk|ak|nie)\b)[a-z ,]{8,80}\)/, {
      finds: ["(tarify v eurach)"],
      skips: ["(okrem sadzby pre firmy)"],
    }),
  ],
  [
    pattern(/^(?:(?:meni|upravuje|opravuje) tak, ze|v (?:uvedenom|tomto|rovnakom) poradi|postupne|v zatvork[a-z]+)\b/, {
      finds: ["meni tak, ze", "v uvedenom poradi"],
    }),
  ],
  [pattern(/^(?:doplna|rozsiruj)[a-z]* (?:sa )?o\b/, { finds: ["doplna sa o"] }), verb("append")],
  [
    pattern(/^(?:straca(?:ju)? (?:platnost|ucinnost)|prestava(?:ju)? platit)\b/, { finds: ["straca platnost"] }),
    verb("delete"),
  ],
  [
    pattern(
      /^(?:uvadza(?:ju)?|pouzij[eu]|ma(?:ju)? (?:spravne )?(?:byt(?: uveden[a-z]+)?|zniet))\b(?=.{0,60}(?:¤|\d,\d|:$))/,
      { finds: ["ma byt ¤"], skips: ["uvadzaju bez dph"] },
    ),
    verb("replace"),
  ],
  [
    pattern(
      /^,? ?ktor[aey] (?:sa )?(?:vratane (?:jeho |jej )?(?:nadpis|nazv|tabul)[a-z]+ )?(?:znie|zneju|ma[a-z]* (?:toto|nasledovne) znenie)\b/,
      { finds: [", ktory vratane nadpisu znie"] },
    ),
  ],
  [
    pattern(/^(?:v|s) (?:tomto|tymto|nasledovn[a-z]+|nasleduj[a-z]+) (?:zneni|znenim|obsahom)\b|^v zneni(?= ?:| ?¤)/, {
      finds: ["v tomto zneni", "v zneni:"],
    }),
  ],
  [
    pattern(
      /^(?:meni|menia|upravuje|vypusta|zrusuje) a (?:po novom )?(?:znie|zneju|nahradza(?:ju)?(?: sa)?)\b|^(?:ma|maju|dostava(?:ju)?) (?:po novom )?(?:toto|tuto|nov[eu]|nasledovn[eu]|nasledujuce) (?:nove )?(?:znenie|podobu)\b/,
      { finds: ["meni a znie", "ma toto znenie"] },
    ),
    verb("restate"),
  ],
  [
    pattern(/^(?:meni a doplna|(?:vykonavaju|robia) (?:tieto|nasled[a-z]+) zmeny)\b/, { finds: ["meni a doplna"] }),
    verb("replace"),
  ],
  [
    pattern(/^(?:vo vsetkych|v prislusn[a-z]+|v zodpovedajuc[a-z]+) (?:gramatick[a-z]+ )?(?:tvar|pad)[a-z]+/, {
      finds: ["vo vsetkych tvaroch", "v prislusnom tvare"],
    }),
    flag("all-forms"),
  ],
  [
    pattern(
      /^(?:v celom (?:texte|rozsahu|zneni)|vsade(?:,? kde sa (?:vyskytuj|nachadza|uvadza)[a-z]*,?)?|(?:vo|na) (?:vsetkych|oboch) (?:vyskytoch|miestach|pripadoch)|(?:vyrokov[a-z]+ cast[a-z]*|vyrok[a-z]{0,2})\b)/,
      { finds: ["v celom texte", "vyrokovej casti"] },
    ),
    flag("whole"),
  ],
  [
    pattern(
      /^(?:vratane|aj s|spolu s) (?:jeho |jej |ich )?(?:nadpis|nazv|vzorc|tabul|poznam)[a-z]+(?: (?:nad paragrafom|pod ciarou|pod tabulkou))?/,
      { finds: ["vratane nadpisu"] },
    ),
  ],
  [pattern(/^na (?:jeho |jej )?kon(?:ci|iec)\b/, { finds: ["na konci"] }), flag("at-end")],
  [pattern(/^na (?:jeho |jej )?zaciat(?:ku|ok)\b/, { finds: ["na zaciatku"] }), flag("at-start")],
  [
    pattern(
      /^(?:(?:len|iba) )?(?:v (?:casti|rozsahu),? (?:tykajuc[a-z]+ sa|ktora sa tyka|(?:v )?ktor[a-z]+ (?:sa )?(?:urcuje|upravuje|schvaluje|urcil[a-z]?))|v rozsahu|pokial ide o)\b/,
      { finds: ["v casti tykajucej sa"] },
    ),
  ],
  [
    pattern(/^(?:dob[au] |obdobie )?(?:platnost|ucinnost)i?\b(?! od| do| \d)/, {
      finds: ["doba platnosti"],
      skips: ["platnostou"],
    }),
    flag("validity"),
  ],
  [
    pattern(
      /^(?:nahradza(?:ju)?|meni|menia|upravuj[eu]|opravuj[eu]|zvysuj[eu]|znizuj[eu]|urcuj[eu]|stanovuj[eu]|plati(?= (?:tento|toto|tato|nov)))\b/,
      { finds: ["nahradzaju"], skips: ["nemeni"] },
    ),
    verb("replace"),
  ],
  [pattern(/^(?:vklada(?:ju)?|umiestnuj[eu]|zaraduj[eu])\b/, { finds: ["vkladaju"] }), verb("insert")],
  [pattern(/^(?:pripaja|doplna|pridava)(?:ju)?\b/, { finds: ["pripajaju"] }), verb("append")],
  [
    pattern(/^(?:vypusta(?:ju)?|zrusuj[eu]|rusi|rusia|odstranuj[eu]|vynechava(?:ju)?|vyciarkuj[eu])\b/, {
      finds: ["vypustaju"],
    }),
    verb("delete"),
  ],
  [pattern(/^(?:znie|zneju)\b/, { finds: ["znie"], skips: ["znenie"] }), verb("restate")],
  [pattern(/^(?:oznacuj[eu]|precisl[a-z]+|preznacuj[eu])\b/, { finds: ["precisluju"] }), verb("relabel")],
  [pattern(/^(?:presuva(?:ju)?|premiestnuj[eu])\b/, { finds: ["presuva"] }), verb("move")],
  [pattern(/^(?:predlzuj|skracuj)[eu]\b/, { finds: ["predlzuje"] }), verb("extend")],
  [
    pattern(/^(?:nasledujuce|ostatne|dalsie|zvysne)(?= (?:body|odseky|pismena))/, { finds: ["nasledujuce body"] }),
    flag("following"),
  ],
  [
    new RegExp(
      `^(?:(?:,| a)? ?v zneni )?(?:cenov[a-z]+ )?(?:rozhodnut[a-z]+ )?(?:uradu )?(?:c\\. ?)?${DECISION_NUMBER}(?:,? (?:zo?|zo dna) ${DATE})?`,
    ),
  ],
  [
    pattern(
      /^(?:sa|a to|doterajs[a-z]+|povodn[a-z]+|t(?:a|u|o|en|ie|ou|ym|ymi|ej|om|oh)to|nasled(?:ovn|ujuc)[a-z]+|takto|rozhodnut[a-z]+|cenov[a-z]+|vyhlask[a-z]+|cennik[a-z]*|zaroven|sucasne|primerane|po novom|bez nahrady|(?:ne)?spravne?[a-z]*|chybne|uveden[a-z]+|urad|cel[aey]|aj|tiez|jeho|jej|oznacen[yeao][mj]?(?= ¤)|s (?:oznacenim|nazvom))\b|^[.:()]/,
      { finds: ["doterajsie", "tieto", ":"], skips: ["sadzba"] },
    ),
  ],
];

const PREPOSITIONS: [RegExp, Preposition][] = [
  [pattern(/^(?:okrem|s vynimkou|mimo)\b/, { finds: ["okrem"] }), "except"],
  [pattern(/^namiesto\b/, { finds: ["namiesto"] }), "instead"],
  [pattern(/^(?:vo?|pri|pre|do|ku?)\b/, { finds: ["vo"], skips: ["vety"] }), "in"],
  [pattern(/^(?:za|nad|pod)\b/, { finds: ["za"] }), "after"],
  [pattern(/^medzi\b/, { finds: ["medzi"] }), "between"],
  [pattern(/^pred\b/, { finds: ["pred"] }), "before"],
  [pattern(/^zo?\b/, { finds: ["z"] }), "from"],
  [pattern(/^(?:na|vo vyske)\b/, { finds: ["na"] }), "to"],
  [pattern(/^ako\b/, { finds: ["ako"] }), "as"],
];

const NEW = pattern(/^nov(?:[aeuy]|ym|ymi|ou)\b/, { finds: ["novy"], skips: ["novembra"] });
const SAME = pattern(
  /^(?:t[a-z]{1,3} ist[a-z]{1,3}|rovnak[a-z]+|tomto|tejto|tohto)(?= (?:bod|tabul|sadzb|cast|odsek|pismen|riad|stlp|vet|clan))/,
  { finds: ["tej istej tabulke"], skips: ["tohto rozhodnutia"] },
);
const NEXT = pattern(/^(?:nasled(?:ujuc|ovn)|dals)[a-z]+(?= (?:bod|riad|vet|pismen|odsek|stlp|tabul))/, {
  finds: ["nasledujucom riadku"],
  skips: ["nasledujucom zneni"],
});
const EVERY = pattern(/^(?:vsetk|kazd|ob(?:e|a|och|idv))[a-z]*/, { finds: ["vsetkych"], skips: ["obdobie"] });
const WORDS_NOUN = pattern(
  /^(?:slovn[a-z]+ spojeni[a-z]+|slov(?:[oa]|om|ami)?|text[a-z]{0,3}|zneni[a-z]+|vyraz[a-z]{0,3}|oznaceni[a-z]+|skratk[a-z]+|datum[a-z]{0,3}|citaci[a-z]+|spojk[a-z]+|zlom[oc]?k[a-z]*|jednotk[a-z]+|symbol[a-z]{0,3}|znak[a-z]{0,3}|odkaz[a-z]{0,3}|rok(?:om)?(?= ¤))\b/,
  { finds: ["slovami", "znenim"] },
);
const FIGURE_NOUN = pattern(
  /^(?:cisl(?:[oa]|om|ami|ic[a-z]+)|sum(?:[auy]|ou|ami)|hodnot(?:[auy]|ou|ami)|udaj[a-z]{0,3}|vysk[a-z]{1,2}|(?:cen|tarif|sadzb)(?:[auy]|ou|ami)(?= ¤| \d+,\d))\b/,
  { finds: ["cislom", "hodnoty"] },
);
const MARK = pattern(/^(bodkociark|dvojbodk|bodk|ciark|pomlck)[a-z]+/, { finds: ["bodkociarkou"] });
const MARKS: Record<string, string> = { bodkociark: ";", dvojbodk: ":", bodk: ".", ciark: ",", pomlck: "–" };
const INSTRUMENTAL = pattern(/(?:om|ou|ami|im)$/, { finds: ["slovom", "znenim"], skips: ["slova"] });
const AMOUNT = new RegExp(`^(?=\\d[\\d ]*(?:,\\d|€|eur|sk|%))${NUMBER}(?: ?(?:${UNIT}|%))?`);
const AS_OF_DAY = new RegExp(`^(?:ku? dnu|k) ${DATE}`);
const DATE_ALONE = new RegExp(`^${DATE}`);
const REFERENCE_MARK = pattern(/^ (\d+[a-z]*)\)?/, { finds: [" 24a"] });
const BEFORE_DAYS = pattern(/^(?:s (?:ucinnostou|platnostou)|na obdobie|v obdobi|na cas|az) (?=odo? |do |dnom )/, {
  finds: ["s ucinnostou od "],
});
const LISTED_QUOTE = pattern(/^(?:,| a| az) ¤/, { finds: [" a ¤"] });

/** Reads the words between two places of a masked paragraph. */
export function phrasesIn(
  paragraph: Paragraph,
  { words, offsets, quotations }: Masked,
  start: number,
  end: number,
): Phrase[] {
  const [own, folded] = [words.slice(0, end), fold(words.slice(0, end))];
  const ranges = dateRangesIn(folded);
  const phrases: Phrase[] = [];
  let at = start;
  let pending: Governed & { isEvery: boolean; start: number } = { by: null, isNew: false, isEvery: false, start };
  /** Whether the last phrase may still take a quotation as its label or its words. */
  let isOpen = false;
  let [isSame, isNext] = [false, false];
  let labelled: Step | undefined;

  const printed = (length: number): Text => slice(paragraph, offsets[at] ?? 0, (offsets[at + length - 1] ?? 0) + 1);
  const add = (length: number, ...found: Phrase[]): void => {
    phrases.push(...found);
    at += length;
    pending = { by: null, isNew: false, isEvery: false, start: at };
    [isOpen, isSame, isNext] = [found.length > 0, false, false];
  };
  const addWords = (length: number, kind: WordsPhrase["kind"], texts: Text[], isNew = false): void =>
    add(length, { is: "words", kind, texts, by: pending.by, isNew: isNew || pending.isNew, isEvery: pending.isEvery });
  const addTexts = (length: number, kind: WordsPhrase["kind"], texts: Text[]): void => {
    const last = phrases.at(-1);
    if (last?.is !== "words" || last.texts.length > 0 || pending.by) addWords(length, kind, texts);
    else {
      last.texts = texts;
      add(length);
    }
  };

  function readQuotation(): void {
    const texts: Text[] = [];
    let length = 0;
    do {
      const mark = folded.indexOf(QUOTE, at + length);
      texts.push(quotations[words.slice(0, mark).split(QUOTE).length - 1] as Text);
      length = mark + 1 - at;
    } while (LISTED_QUOTE.test(folded.slice(at + length)));
    const last = phrases.at(-1);
    const isRange = folded.slice(at, at + length).includes(" az ");
    const [first = "", end = ""] = texts.map(({ text }) => text);
    if (isRange && last?.is === "step" && texts.length === 2)
      last.step.picks = [{ label: first, through: { label: end } }];
    else if (isRange) phrases.push({ is: "other", text: `${first} až ${end}` });
    else if (last?.is !== "step" || !isOpen || pending.by || last.isNew) addTexts(length, "words", texts);
    else if (last.step.unit === "sentence" || (last.step.unit === "heading" && !last.by))
      phrases[phrases.length - 1] = { is: "words", kind: "words", texts, by: last.by, isNew: false, isEvery: false };
    else if ((last.step.picks.length === 0 || last.step === labelled) && last.step.unit !== "heading")
      last.step.picks = texts.map(({ text }) => ({ label: text }));
    else last.step.title = texts[0]?.text;
    if (folded[at] === QUOTE) add(length);
  }

  function readPhrase(rest: string): boolean {
    const same = SAME.exec(rest)?.[0];
    if (same) {
      [at, isSame] = [at + same.length, true];
      return true;
    }
    const next = pending.by === "in" ? NEXT.exec(rest)?.[0] : undefined;
    if (next) {
      [at, isSame, isNext] = [at + next.length, true, true];
      return true;
    }
    const asOf = AS_OF_DAY.exec(rest)?.[0];
    if (asOf) {
      add(asOf.length, { is: "days", from: repealDayIn(asOf), to: null });
      return true;
    }
    const lead = BEFORE_DAYS.exec(rest)?.[0].length ?? 0;
    const range = ranges.find((each) => each.start === at + lead);
    if (range && !range.isImpossible && (range.from ?? range.to)) {
      add(range.end - at, { is: "days", from: range.from, to: range.to });
      return true;
    }
    for (const [expression, ...found] of SET_PHRASES) {
      const [match] = expression.exec(rest) ?? [];
      if (!match) continue;
      // An adjective or a demonstrative stands between a preposition and its noun.
      if (
        found.length === 0 &&
        /^(?!sa$)[a-z]+(?: [a-z]+)?$/.test(match) &&
        !/^(?:rozhodnut|vyhlask|cennik)/.test(match)
      )
        at += match.length;
      else add(match.length, ...found);
      return true;
    }
    const [figure, noun, mark] = [FIGURE_NOUN.exec(rest)?.[0], WORDS_NOUN.exec(rest)?.[0], MARK.exec(rest)];
    const step = figure ? null : stepAt(own, folded, at);
    const [amount, date] = [AMOUNT.exec(rest)?.[0], DATE_ALONE.exec(rest)?.[0]];
    const reference = noun?.startsWith("odkaz") ? REFERENCE_MARK.exec(rest.slice(noun.length)) : null;
    const made = (text: string): Text[] => [{ ...printed(1), text }];
    // `sa označujú ako 4 až 12` leaves the noun out.
    const former =
      pending.by === "as" && !step ? phrases.findLast((phrase) => phrase.is === "step")?.step.unit : undefined;
    const bare = former && labelsAt(former, own, at);
    if (former && bare?.picks.length)
      add(bare.end - at, { is: "step", step: { unit: former, picks: bare.picks }, by: "as", isNew: false });
    else if (step)
      add(step.end - at, {
        is: "step",
        // `medzi body 2 a 3` is after the first of them.
        step: pending.by === "between" ? { ...step.step, picks: step.step.picks.slice(0, 1) } : step.step,
        by: pending.by === "between" ? "after" : pending.by,
        isNext,
        isSame:
          step.step.picks.length === 0 &&
          (isSame || (phrases.at(-1)?.is === "and" && (phrases.at(-2) as StepPhrase | undefined)?.isSame)),
        isNew: pending.isNew || (step.isInstrumental && !pending.by),
      });
    else if (noun && reference)
      addWords(noun.length + reference[0].length, "mark", made(`${reference[1]})`), INSTRUMENTAL.test(noun));
    else if (figure ?? noun)
      addWords(
        (figure ?? noun ?? "").length,
        figure ? "figure" : /^(?:text|zneni)/.test(rest) ? "wording" : rest.startsWith("oznaceni") ? "label" : "words",
        [],
        INSTRUMENTAL.test(figure ?? noun ?? "") && figure !== "datum" && noun !== "datum",
      );
    else if (mark) addWords(mark[0].length, "mark", made(MARKS[mark[1] ?? ""] ?? ""), INSTRUMENTAL.test(mark[0]));
    else if (date && dateOf(date)) addTexts(date.length, "words", [printed(date.length)]);
    else if (amount) addTexts(amount.length, "figure", [printed(amount.length)]);
    else return false;
    return true;
  }

  while (at < end) {
    const rest = folded.slice(at);
    if (rest[0] === " ") at += 1;
    else if (rest[0] === QUOTE) readQuotation();
    else if (rest.startsWith("vo vyske") || !readPhrase(rest)) {
      const [word = "", by] = PREPOSITIONS.toReversed().flatMap(([expression, name]) =>
        expression.test(rest) ? [expression.exec(rest)?.[0], name] : [],
      ) as [string?, Preposition?];
      const [isNew, every, link] = [NEW.exec(rest)?.[0], EVERY.exec(rest)?.[0], /^(?:[,;]|a\b)/.exec(rest)?.[0]];
      if (by) pending = { ...pending, by: pending.by === "except" ? "except" : by };
      if (isNew) pending.isNew = true;
      if (every) pending.isEvery = true;
      if (by ?? isNew ?? every) at += (isNew ?? every ?? word).length;
      else if (link)
        add(link.length, ...(phrases.at(-1)?.is === "and" ? [] : [{ is: "and", isComma: link !== "a" } as const]));
      else {
        const length = /^[^\s¤]+?(?=[,.:;]?(?: |$)|¤)/.exec(rest)?.[0].length ?? 1;
        const [last, text] = [phrases.at(-1), own.slice(pending.start, at + length).trim()];
        const goesOn = last?.is === "other" && isOpen;
        if (goesOn) last.text += ` ${text}`;
        // A row or a column may be named with no quotation marks.
        const isLabel =
          last?.is === "step" &&
          isOpen &&
          last.step.picks.length === 0 &&
          !last.isSame &&
          ["row", "column"].includes(last.step.unit);
        const pick = last?.is === "step" && isOpen && labelled === last.step ? last.step.picks[0] : undefined;
        if (isLabel) labelled = Object.assign(last.step, { picks: [{ label: text }] });
        else if (pick && "label" in pick) pick.label += ` ${text}`;
        add(length, ...(goesOn || isLabel || pick ? [] : [{ is: "other", text } as const]));
        isOpen = true;
      }
    }
  }
  return phrases;
}
