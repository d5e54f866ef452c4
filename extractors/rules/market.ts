import { pattern } from "../../base/pattern.ts";
import type { PrintedPrice, Test } from "../../schemas/composed.ts";
import { isTrait } from "../grammar/bag.ts";
import type { Kind, Token } from "../grammar/token.ts";
import { DECISION_NUMBER, tidyNumber } from "../header/identity.ts";
import { groupsDefinedIn } from "../prices/groups.ts";
import { composed, type Found, inSituation } from "./frame.ts";
import { chargesOf } from "./target.ts";

// The rules of the large operators and suppliers. Their sentences describe much, so each frame takes every figure and
// refuses a sentence with any word that could narrow it.

export interface MarketSentence {
  tokens: Token[];
  /** The folded text of its paragraph, which the tokens point into. */
  paragraph: string;
  folded: string;
  around: Test[];
  /** The folded headings above it. */
  headings(): string;
}

const NARROWING: Kind[] = ["NOT", "EXCEPT", "IF", "ONLY", "REDUCE"];
const has = (tokens: Token[], kinds: Kind[]): boolean => tokens.some(({ is }) => kinds.includes(is));

const FURTHER_FEEDER = pattern(
  /\b(?:dalsi|druh[eoy]|zalozn|rezervn)[a-z]* (?:\([a-z]+\) )?(?:napajac[a-z]+ )?(?:veden|privod|napajan)/,
  { finds: ["druhe (zalozne) napajacie vedenie"], skips: ["druh vedenia"] },
);
const OF_CAPACITY = pattern(/kapacit|\brk\b/, { finds: ["za kapacitu rezervovanu"] });

/** `Za RK ďalšieho vedenia sa platí 15 % z tarify za RK.` */
export function secondFeederShare({ tokens, folded, around }: MarketSentence): Found | null {
  const tests = tokens.flatMap(({ test }) => test ?? []);
  const isOfFeeder =
    FURTHER_FEEDER.test(folded) || [...tests, ...around].some((test) => isTrait(test, "situation", "second-feeder"));
  const [share, other] = tokens.filter(({ is, value }) => is === "FACTOR" && value !== "1");
  if (!isOfFeeder || !share?.value || other || share.isDifference) return null;
  const base = share.of ?? tokens.slice(tokens.indexOf(share)).find(({ is }) => is === "CHARGE");
  const charges = base ? chargesOf(base) : [];
  const isOfCapacity =
    charges.length > 0
      ? charges.includes("capacity")
      : OF_CAPACITY.test(folded) && !tokens.flatMap(chargesOf).some((charge) => charge !== "capacity");
  const when = [
    inSituation("second-feeder"),
    ...tests.filter((test) => isTrait(test, "tariff") || isTrait(test, "voltage")),
  ];
  return isOfCapacity &&
    !has(tokens, ["NOT", "EXCEPT", "IF", "ONLY", "INCREASE", "MONEY", "AMOUNT", "COMPARE", "DATE"]) &&
    (share.isResult || !has(tokens, ["REDUCE"]))
    ? composed(["capacity"], { does: "scale", by: share.value }, { when })
    : null;
}

const DYNAMIC = pattern(/\bdynamick|spotov[a-z]+ (?:cen|trh)|cen[a-z]*(?: [a-z]+){0,4} (?:denn|kratkodob)[a-z]+ trh/, {
  finds: ["s dynamickou cenou", "hodinova cena denneho trhu"],
  skips: ["cena na burze"],
});
const ROLES = pattern(
  /(?<markup>pripocit|prirazk|priplat|zvysen|navys|marz|aditiv|\bplus\b|\+)|(?<cap>najviac|presiah|prekroc|prevys|nesmie|strop|maximaln|horn[a-z]+ hranic)/g,
  {
    finds: ["sa pripocita", "je najviac"],
  },
);
const OF_THE_MEAN = pattern(/priemer/, { finds: ["vazeny priemer"] });

/** `Cenou je cena denného trhu, ku ktorej sa pripočíta 17,20 €/MWh; jej vážený priemer je najviac 471,20 €/MWh.` */
export function dynamicPrice({ tokens, paragraph, folded, around, headings }: MarketSentence): Found | null {
  const amounts = tokens.filter(({ is }) => is === "MONEY");
  if (!DYNAMIC.test(amounts.length > 0 ? `${paragraph} ${headings()}` : folded)) return null;
  const named = tokens.map(({ test }) => test).filter((test) => isTrait(test, "tariff"));
  const isOfTariff = named.length > 0 || around.some((test) => isTrait(test, "tariff"));
  if (!isOfTariff) return null;
  const prices: Record<"markup" | "cap", PrintedPrice | null> = { markup: null, cap: null };
  let from = tokens[0]?.start ?? 0;
  for (const { start, end, value, basis, currency } of amounts) {
    const cue = [...paragraph.slice(from, start).matchAll(ROLES)].at(-1)?.groups;
    const role = cue?.markup ? "markup" : cue?.cap && OF_THE_MEAN.test(folded) ? "cap" : null;
    if (!role || prices[role] || !value || !currency || !basis?.endsWith("Wh")) return null;
    prices[role] = { value, unit: `${currency}/${basis}` };
    from = end;
  }
  const isNarrowed =
    has(tokens, amounts.length > 0 ? ["EXCEPT", "REDUCE"] : NARROWING) || has(tokens, ["FACTOR", "NEGATIVE", "ROUND"]);
  return isNarrowed ? null : { kind: "dynamic-price", ...prices, when: named.slice(0, 1) };
}

const ADOPTS = pattern(
  /preber|prevzat|pouzije v celom rozsahu|(?:uplatn|pouziv|pouzij|plat|uctuj)[a-z]* .*(?:rovnak|zhodn|totozn|schval|urcen|urcil)/,
  {
    finds: ["uplatnuje tarify v rovnakej vyske"],
    skips: ["meni rozhodnutie"],
  },
);
const OF_ANOTHER_GRID = pattern(
  /(?:regionaln|nadraden)[a-z]+ (?:distribucn[a-z]+ )?sustav|do ktorej je .{0,60}pripojen|(?:schvalil|schvalen[a-z]*|urcil) (?:pre )?(?:spolocnost|prevadzkovatel)/,
  { finds: ["regionalnej distribucnej sustavy"] },
);

/** `Subjekt uplatňuje tarify v rovnakej výške, ako boli schválené prevádzkovateľovi regionálnej sústavy rozhodnutím č. …` */
export function adoptedTariffs({ tokens, folded }: MarketSentence): Found | null {
  const number = OF_ANOTHER_GRID.test(folded) ? new RegExp(DECISION_NUMBER).exec(folded)?.[0] : undefined;
  if (!number || !ADOPTS.test(folded) || /\b(?:meni|zrusuje)\b/.test(folded)) return null;
  const isOfAll =
    /\btarify\b|\bceny\b|\bsadzby\b|v celom rozsahu/.test(folded) &&
    !tokens.some(({ test }) => isTrait(test, "tariff"));
  return isOfAll &&
    !has(tokens, [...NARROWING, "INCREASE", "MONEY"]) &&
    !tokens.some(({ is, value }) => is === "FACTOR" && value !== "1")
    ? { kind: "adopted-tariffs", number: tidyNumber(number) }
    : null;
}

const BY_DAYS_OF_MONTH = pattern(
  /^(?=.*(?:neupln|necel|cast)[a-z]* (?:kalendarn[a-z]+ )?mesiac)(?=.*(?:podiel|pomer|diel|rozpocit))(?!.*(?:\d|\bne(?!upln|cel)|okrem|dvanast|rok)).* dni (?:(?:v |toho |tohto |daneho |tom |tomto |danom |prislusn[a-z]+ |kalendarn[a-z]+ )+)mesiac[ai]\.$/,
  {
    finds: ["za neuplny mesiac sa uctuje diel platby podla podielu dni odberu na pocte dni toho mesiaca."],
    skips: ["za neuplny mesiac sa uctuje 1/30 platby."],
  },
);

/** `Za neúplný mesiac sa účtuje diel, aký zodpovedá podielu dní odberu na počte dní toho mesiaca.` */
export const shareOfMonth = ({ folded, tokens }: MarketSentence): Found | null =>
  BY_DAYS_OF_MONTH.test(folded) && !tokens.some(({ test }) => isTrait(test, "tariff") || isTrait(test, "voltage"))
    ? { kind: "proportional-proration" }
    : null;

const MAY_RESTATE = pattern(/veden|privod|^vlastne|preber|vyuzit|^rocn/, { finds: ["na tomto vedeni"] });
const RESTATING = [
  pattern(
    /^(?=.*(?:veden|privod))(?=.*(?:elektrin|distribuci))(?!.*(?:kapacit|\brk\b|%|€|eur)).* (?:rovnako ako .{0,25}hlavn[a-z]+ [a-z]+|bez (?:zlavy|znizenia)|v plnej vyske)\.$/,
    {
      finds: ["elektrina na tomto vedeni sa oceni rovnako ako na hlavnom vedeni."],
      skips: ["rk vedenia sa plati v plnej vyske."],
    },
  ),
  pattern(
    /^vlastne (?:tarify|ceny)[^\d]* ne(?:urcuj|schvaluj)[a-z]+\.$|^(?!.*(?:\bne[a-z]+|okrem|vynimk|\blen\b|\biba\b|\d)).*\bpreber[a-z]+ (?:aj |tiez ).*podmienk/,
    { finds: ["vlastne tarify sa subjektu neurcuju.", "prebera aj podmienky"] },
  ),
  pattern(
    /^(?:miera |mierou )?vyuzit[a-z]+ (?:rk|rezervovanej kapacity) (?:je|sa)\b[^%€]*(?:podiel|pomer|8 ?760)[^%€]*$/,
    { finds: ["vyuzitie rk je podiel elektriny a sucinu rk a 8 760 hodin"], skips: ["vyuzitie rk je podiel nad 50 %"] },
  ),
  pattern(
    /^[^€]*vyuziti[^€]* (?:plati|uplatni|uplatnuje|uctuje)(?: sa)? zakladn[a-z]+ tarif[a-z]+(?: za distribuciu)?\.$/,
    { finds: ["kto nedosiahol vyuzitie 50 %, plati zakladnu tarifu."] },
  ),
  pattern(/^rocn[a-z]+ (?:platb|tarif|cen)[^%€]*(?:dvanastin|1\/12\b)[^%€,]*$/, {
    finds: ["rocna platba sa fakturuje po mesiacoch, vzdy jednou dvanastinou."],
    skips: ["plati sa dvanastina"],
  }),
];

/** Whether a sentence only says what a bill is told, as the utilisation, or what it does anyway, as twelfths of a year. */
export const restatesMarketTerms = (folded: string): boolean =>
  (MAY_RESTATE.test(folded) && RESTATING.some((words) => words.test(folded))) ||
  (/skupin|pasm/.test(folded) && !/€|eur|%|tarif|cen[auy]|plat/.test(folded) && groupsDefinedIn(folded).length > 0);
