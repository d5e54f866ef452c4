import { pattern } from "../../base/pattern.ts";
import { DECISION_NUMBER } from "../header/identity.ts";
import { DATE } from "../slovak/dates.ts";
import { NUMBER } from "../slovak/numbers.ts";
import { UNIT } from "../slovak/units.ts";
import type { Flag, Phrase, Preposition, Verb } from "./phrases.ts";

// The words of drafting, over folded text. `¤` stands for a quotation.

const verb = (name: Verb): Phrase => ({ is: "verb", verb: name });
const flag = (name: Flag): Phrase => ({ is: "flag", flag: name });

/** Set phrases over folded text, and what each stands for; nothing for a filler. The first that fits counts. */
export const SET_PHRASES: [RegExp, ...Phrase[]][] = [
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
  // `má namiesto „…“ správne byť „…“` parts its verb.
  [pattern(/^ma(?:ju)?(?= namiesto)/, { finds: ["ma namiesto"] })],
  [
    pattern(/^(?:byt|zniet)(?= (?:[a-z]+ ){0,3}¤)/, { finds: ["byt suma ¤"], skips: ["byt dohodnuta"] }),
    verb("replace"),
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
      /^(?:v celom (?:texte|rozsahu|zneni)|vsade(?:,? kde sa (?:vyskytuj|nachadza|uvadza)[a-z]*,?)?|(?:vo?|na) (?:vsetkych|oboch|obidvoch) (?:vyskytoch|miestach|pripadoch)|(?:vyrokov[a-z]+ cast[a-z]*|vyrok[a-z]{0,2})\b)/,
      { finds: ["v celom texte", "vyrokovej casti", "v oboch pripadoch"] },
    ),
    flag("whole"),
  ],
  [
    pattern(
      /^(?:vratane|aj s|spolu s) (?:jeho |jej |ich )?(?:nadpis|nazv|vzorc|tabul|poznam)[a-z]+(?: (?:nad paragrafom|pod ciarou|pod tabulkou))?/,
      { finds: ["vratane nadpisu"] },
    ),
  ],
  [
    pattern(/^v texte (?:medzi|mimo|pod|nad|za|pred) tabul[a-z]+/, { finds: ["v texte medzi tabulkami"] }),
    { is: "step", step: { unit: "prose", picks: [] }, by: "in", isNew: false },
  ],
  [pattern(/^so?(?= sadzb| produkt)/, { finds: ["so sadzbou"], skips: ["s ucinnostou"] })],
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

export const PREPOSITIONS: [RegExp, Preposition][] = [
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

export const NEW = pattern(/^nov(?:[aeuy]|ym|ymi|ou)\b/, { finds: ["novy"], skips: ["novembra"] });
export const SAME = pattern(
  /^(?:t[a-z]{1,3} ist[a-z]{1,3}|rovnak[a-z]+|tomto|tejto|tohto)(?= (?:bod|tabul|sadzb|cast|odsek|pismen|riad|stlp|vet|clan))/,
  { finds: ["tej istej tabulke"], skips: ["tohto rozhodnutia"] },
);
export const NEXT = pattern(/^(?:nasled(?:ujuc|ovn)|dals)[a-z]+(?= (?:bod|riad|vet|pismen|odsek|stlp|tabul))/, {
  finds: ["nasledujucom riadku"],
  skips: ["nasledujucom zneni"],
});
export const EVERY = pattern(/^(?:vsetk|kazd|ob(?:e|a|och|idv))[a-z]*/, { finds: ["vsetkych"], skips: ["obdobie"] });
export const WORDS_NOUN = pattern(
  /^(?:slovn[a-z]+ spojeni[a-z]+|slov(?:[oa]|om|ami)?|text[a-z]{0,3}|zneni[a-z]+|vyraz[a-z]{0,3}|oznaceni[a-z]+|skratk[a-z]+|datum[a-z]{0,3}|citaci[a-z]+|spojk[a-z]+|zlom[oc]?k[a-z]*|jednotk[a-z]+|symbol[a-z]{0,3}|znak[a-z]{0,3}|odkaz[a-z]{0,3}|rok(?:om)?(?= ¤))\b/,
  { finds: ["slovami", "znenim"] },
);
export const FIGURE_NOUN = pattern(
  /^(?:cisl(?:[oa]|om|ami|ic[a-z]+)|sum(?:[auy]|ou|ami)|hodnot(?:[auy]|ou|ami)|udaj[a-z]{0,3}|vysk[a-z]{1,2}|(?:cen|tarif|sadzb)(?:[auy]|ou|ami)(?= ¤| \d+,\d))\b/,
  { finds: ["cislom", "hodnoty"] },
);
export const MARK = pattern(/^(bodkociark|dvojbodk|bodk|ciark|pomlck)[a-z]+/, { finds: ["bodkociarkou"] });
export const MARKS: Record<string, string> = { bodkociark: ";", dvojbodk: ":", bodk: ".", ciark: ",", pomlck: "–" };
export const INSTRUMENTAL = pattern(/(?:om|ou|ami|im)$/, { finds: ["slovom", "znenim"], skips: ["slova"] });
export const AMOUNT = new RegExp(`^(?=\\d[\\d ]*(?:,\\d|€|eur|sk|%))${NUMBER}(?: ?(?:${UNIT}|%))?`);
export const AS_OF_DAY = new RegExp(`^(?:ku? dnu|k) ${DATE}`);
export const DATE_ALONE = new RegExp(`^${DATE}`);
export const REFERENCE_MARK = pattern(/^ (\d+[a-z]*)\)?/, { finds: [" 24a"] });
export const BEFORE_DAYS = pattern(
  /^(?:s (?:ucinnostou|platnostou)|na obdobie|v obdobi|na cas|az) (?=odo? |do |dnom )/,
  {
    finds: ["s ucinnostou od "],
  },
);
export const LISTED_QUOTE = pattern(/^(?:,| a| az) ¤/, { finds: [" a ¤"] });
export const KNOWN_BY_WORDS = pattern(
  /^,? ?(?:ktor[aey] )?(?:sa )?(zacina|obsahuj)[a-z]*(?: sa)? (?:(?:na )?(?:slov|text|udaj)[a-z]* )?¤,?/,
  { finds: ["zacinajuce slovami ¤", ", ktory sa zacina slovami ¤,", "obsahujuci ¤"], skips: ["ktory znie ¤"] },
);
export const UNDER_HEADING = pattern(/^(?:pod|za) (?:nadpisom|nazvom) ¤/, {
  finds: ["pod nadpisom ¤"],
  skips: ["pod nadpisom sa"],
});
