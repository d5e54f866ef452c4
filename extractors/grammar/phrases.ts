import { Exact } from "../../base/exact.ts";
import type { ChargeName, Trait } from "../../base/kinds.ts";
import { BASES } from "../../base/unit.ts";
import type { Test } from "../../schemas/composed.ts";
import type { Rewrite } from "./rewrite.ts";
import { first, last, rewrite } from "./rewrite.ts";
import type { Fields, Kind, Quantity, Token } from "./token.ts";
import { charge, compare, fraction, measure, percent, situation, times, trait } from "./token.ts";

// Concepts become phrases: amounts, quantities, charges, comparisons and tests. The fillers are gone by now.

const NOTHING: Fields[] = [];
const MONTHLY: ChargeName[] = ["fixed", "capacity"];
const numberIn = (found: Token[]): string => first(found, "NUMBER")?.value ?? "1";
const limitsIn = (found: Token[]): ("rk" | "mrk")[] => [
  ...new Set(
    found.flatMap(({ is, limits = [] }) => (is === "RK" ? ["rk" as const] : is === "MRK" ? ["mrk" as const] : limits)),
  ),
];
const tokensOf = (found: Token[], is: Kind): Token[] => found.filter((token) => token.is === is);
const amongOf = (found: Token[]): string[] => found.flatMap(({ test }) => (test && "among" in test ? test.among : []));
const areOn = (found: Token[], on: Test["on"]): boolean => tokensOf(found, "TEST").every(({ test }) => test?.on === on);

const NUMBERS: Rewrite[] = [
  rewrite("NUMBER AND pol", "dva a pol", (found) => ({ is: "NUMBER", value: `${numberIn(found)}.5` })),
  rewrite("NUMBER ti? nasob-|krat", "pätnásť násobok", (found) => times(numberIn(found))),
  rewrite("FACTOR LESS", "trikrát nižší", ([factor]) =>
    factor?.form === "times" && Number(factor.value) > 0 ? fraction(1, Number(factor.value)) : null,
  ),
  rewrite("NUMBER CURRENCY", "dve eurá", (found) => ({
    is: "MONEY",
    value: numberIn(found),
    currency: last(found).currency,
    basis: last(found).basis,
  })),
  rewrite("NUMBER PERCENT", "20 %", (found) => percent(numberIn(found))),
  rewrite("NUMBER FACTOR", "dve tretiny", (found) => {
    const { over, form } = last(found);
    return form === "fraction" && over && /^[a-z]/.test(last(found).word) ? fraction(numberIn(found), over) : null;
  }),
  rewrite("NUMBER fazov-", "1 fázového", (found) => trait("phases", numberIn(found))),
  rewrite("NUMBER MONTHLY RK|RESERVED", "12-mesačná RK", (found) => [trait("rkMonths", numberIn(found)), { is: "RK" }]),
  rewrite("YEARLY|MONTHLY RK", "mesačná RK", (found) => [
    trait("rkMonths", found[0]?.is === "YEARLY" ? "12" : "1"),
    { is: "RK" },
  ]),
  rewrite("SUM? FROM? NUMBER MONTHLY", "súčtu dvanástich mesačných platieb", (found) =>
    numberIn(found) === "12" ? [{ is: "TWELVE_MONTHS" }, { is: "MONTHLY" }] : null,
  ),
  rewrite("YEARLY SUM|PAYMENT|FIXED", "ročnej platby", (found) => [
    { is: "TWELVE_MONTHS" },
    ...(last(found).is === "SUM" ? [] : [last(found)]),
  ]),
  rewrite("DIVIDE FIGURE? NUMBER", "vydelená číslom 365", (found) =>
    Number(numberIn(found)) > 0 ? [{ is: "MULTIPLY" }, fraction(1, Number(numberIn(found)))] : null,
  ),
  rewrite("FIGURE SYMBOL|TO? EQUALS? NUMBER", "koeficientom 5", (found) => times(numberIn(found))),
  rewrite("NUMBER STEP", "10 MWh", (found) => ({
    is: "AMOUNT",
    unit: last(found).unit,
    value: new Exact(numberIn(found)).times(last(found).value ?? 1).toString(),
  })),
  rewrite("NUMBER DEADLINE? DAY|HOUR|MONTH|YEAR", "30 kalendárnych dní", (found) => [
    ...tokensOf(found, "DEADLINE"),
    { is: "AMOUNT", unit: last(found).is.toLowerCase() as Quantity, value: numberIn(found) },
  ]),
  rewrite("MULTIPLY NUMBER", "vynásobí dvanástimi", (found) => [{ is: "MULTIPLY" }, times(numberIn(found))]),
  rewrite("NUMBER NOT? MULTIPLY", "tromi nenásobí", (found) => [times(numberIn(found)), ...found.slice(1)]),
  rewrite("NUMBER DECIMAL_PLACE", "4 desatinné miesta", (found) => ({
    is: "STEP",
    value: new Exact(10).pow(-numberIn(found)).toString(),
  })),
  rewrite("WHOLE FIGURE", "na celé číslo", { is: "STEP", value: "1" }),
  rewrite("ON NEAREST? MORE|LESS? WHOLE? FIGURE? STEP|AMOUNT", "na najbližší vyšší celý kW", (found) => {
    const way = found.flatMap(({ is }): Fields[] =>
      is === "MORE" ? [{ is: "UP" }] : is === "LESS" ? [{ is: "DOWN" }] : [],
    );
    return found.length > 2 ? [{ is: "ON" }, { ...last(found), is: "STEP" }, ...way] : null;
  }),
  rewrite("MONEY FOR|ON EACH? STEP|AMOUNT", "5 € za MWh", (found) => {
    const { unit, value } = last(found);
    const basis = BASES.find(
      (each) =>
        each ===
        (value === "1000"
          ? unit?.replace("k", "M")
          : value === "1" && unit === "A"
            ? "A/month"
            : value === "1" && unit),
    );
    return basis && !found[0]?.basis ? { ...found[0], is: "MONEY", basis } : null;
  }),
  rewrite("ON FACTOR|MONEY", "na polovicu", (found) => ({ ...last(found), isResult: true })),
  rewrite("BY SURCHARGE|REDUCE|INCREASE|PAYMENT? IN? FACTOR|MONEY", "o 10 %", (found) => ({
    ...last(found),
    isDifference: true,
  })),
];

function monthsBetween(from: number, to: number): Fields {
  return trait(
    "month",
    ...Array.from({ length: ((to - from + 12) % 12) + 1 }, (_, step) => String(((from - 1 + step) % 12) + 1)),
  );
}

const DAYS: Rewrite[] = [
  rewrite("SINCE? NUMBER? TEST UNTIL START|konca? NUMBER? TEST vratane?", "od 1. novembra do 31. marca", (found) => {
    const [from, to] = amongOf(found).map(Number);
    const [opening, closing] = [found.slice(0, 2), found.slice(-3)].map((some) => first(some, "NUMBER")?.value);
    return from && to && areOn(found, "month") && (opening ?? "1") === "1" && Number(closing ?? 31) >= 28
      ? monthsBetween(from, to)
      : null;
  }),
  rewrite("TEST COMMA|AND|OR IN|FOR|AT|FOR_WHOM|ON? MONTH|TARIFF|VOLTAGE? TEST", "v júli a v auguste", (found) => {
    const on = found[0]?.test?.on;
    const isList = on && areOn(found, on) && tokensOf(found, "TEST").every(({ test }) => test && "among" in test);
    return isList && (on !== "situation" || found[1]?.is !== "COMMA")
      ? trait(on as Trait, ...new Set(amongOf(found)))
      : null;
  }),
  rewrite("FIRST|NUMBER|druh-|tret-|stvrt-|posledn- QUARTER", "v prvom štvrťroku", (found) => {
    const length = last(found).word.startsWith("pol") ? 6 : 3;
    const nth =
      Number(found[0]?.value ?? ["prv", "dru", "tre", "stv"].indexOf(found[0]?.word.slice(0, 3) ?? "") + 1) ||
      12 / length;
    return nth * length <= 12 ? monthsBetween((nth - 1) * length + 1, nth * length) : null;
  }),
  rewrite(
    "SEASON SEASON? PERIOD|MONTH? COMMA|OPEN? IN? MONTH? TEST CLOSE?",
    "v zimnom období (november až marec)",
    (found) => (areOn(found, "month") ? (first(found, "TEST") ?? null) : null),
  ),
  rewrite("YEAR|TEST YEAR? NUMBER", "v roku 2019", (found) => {
    const year = numberIn(found);
    if (!/^(?:19|20)\d\d$/.test(year) || !areOn(found, "month")) return null;
    return [
      ...tokensOf(found, "TEST"),
      { is: "TEST", test: { on: "day", from: `${year}-01-01`, to: `${year}-12-31` } },
    ];
  }),
  rewrite("COUNT DAY IN|THIS* YEAR|MONTH", "počtom dní kalendárneho roka", (found) => ({
    is: last(found).is === "YEAR" ? "DAYS_OF_YEAR" : "DAYS_OF_MONTH",
  })),
  rewrite("INCOMPLETE PART? MONTH", "neucelené časti mesiacov", situation("part-month")),
  rewrite("ONLY? PART MONTH", "len časť mesiaca", situation("part-month")),
  rewrite("ONLY? PART|INCOMPLETE PERIOD", "časť fakturačného obdobia", { is: "PART_OF_PERIOD" }),
  rewrite("NOT IS? WHOLE MONTH", "netrvá celý mesiac", situation("part-month")),
  rewrite("LESS THAN WHOLE? MONTH", "kratšie ako kalendárny mesiac", situation("part-month")),
  rewrite("WHOLE MONTH", "celý kalendárny mesiac", { is: "WHOLE_MONTH" }),
  rewrite(
    "PERIOD COMMA? WHICH? NOT? IS? EQUAL|SET? WITH? NUMBER? MONTH|WHOLE_MONTH NOT? IS? EQUAL?",
    "obdobie je zhodné s kalendárnym mesiacom",
    (found) =>
      found.length > 2 &&
      numberIn(found) === "1" &&
      (first(found, "EQUAL") || first(found, "IS") || first(found, "SET"))
        ? [...tokensOf(found, "NOT"), { is: "PERIOD_IS_MONTH" }]
        : null,
  ),
];

function energyIn(found: Token[]): Fields {
  const band = found.findLast(({ part }) => part)?.part;
  if (first(found, "YEARLY")) return band ? { is: "UNKNOWN" } : measure("yearlyKwh");
  return measure(band === "VT" ? "vt" : band === "NT" ? "nt" : "kwh");
}

function reactiveIn(found: Token[]): Fields {
  const [isDrawn, isSupplied] = [
    first(found, "DRAW") ?? found.find(({ part }) => part === "drawn" || part === null),
    first(found, "DELIVERY") ??
      found.find(({ word, part }) => word.startsWith("kapacitn") || part === "supplied" || part === null),
  ];
  return {
    is: "REACTIVE",
    part: isDrawn && isSupplied ? null : isDrawn ? "drawn" : isSupplied ? "supplied" : undefined,
  };
}

const QUANTITIES: Rewrite[] = [
  rewrite(
    "QUANTITY? DRAW|DELIVERY|MEASURED? OR|AND|ALSO? DRAW|DELIVERY* CAPACITY|QUANTITY? REACTIVE REACTIVE|DELIVERY|DRAW|ELECTRICITY*",
    "dodávku alebo odber jalovej elektriny",
    (found) => (["OR", "AND", "ALSO"].includes(found[0]?.is ?? "") ? null : reactiveIn(found)),
  ),
  rewrite("REACTIVE TRANSFORMING? LOSS", "jalové transformačné straty", { is: "TRANSFORMING", part: "drawn" }),
  rewrite("TRANSFORMING LOSS", "transformačné straty", { is: "TRANSFORMING" }),
  rewrite(
    "HIGHEST? MEASURED|QUARTER_HOUR|HIGHEST HIGHEST|MEASURED|QUARTER_HOUR|HOUR|MONTHLY* POWER|DEMAND MEASURED?",
    "najvyšší nameraný štvrťhodinový výkon",
    measure("peak"),
  ),
  rewrite("MEASURED|QUARTER_HOUR|MONTHLY* maximum|maxima|maxime|maximom", "namerané maximum", measure("peak")),
  rewrite("ALL? INSTALLED DEMAND|POWER", "inštalovaný príkon", measure("watts")),
  rewrite("POWER TRANSFORMER", "výkon transformátora", [measure("transformer"), { is: "TRANSFORMER" }]),
  rewrite("CURRENT? TEST? BREAKER WITH? CURRENT?", "ampérická hodnota trojfázového ističa", (found) => [
    ...tokensOf(found, "TEST"),
    measure("amperes"),
  ]),
  rewrite("CURRENT", "menovitý prúd", measure("amperes")),
  rewrite("EACH|COUNT|ALL THIS? PHASE", "počtom jeho fáz", { is: "EACH_PHASE" }),
  rewrite("NUMBER PHASE", "pre jednu fázu", (found) =>
    numberIn(found) === "1" ? { is: "EACH_PHASE" } : times(numberIn(found)),
  ),
  rewrite("RK|MRK OPEN RK|MRK CLOSE", "rezervovaná kapacita (RK)", ([name, , short]) =>
    name && name.is === short?.is ? name : null,
  ),
  rewrite("AGREED AGREED? RK|MRK", "dohodnutá RK", (found) => ({ ...last(found), value: "agreed" })),
  rewrite("RK IN STEP", "dohodnutá RK v kW", (found) => ({ ...found[0], is: "RK", unit: last(found).unit })),
  rewrite("EXCEED|OVER RK|MRK", "prekročenie RK", (found) => ({ is: "EXCESS", limits: limitsIn(found) })),
  rewrite("POWER EXCESS", "výkon nad MRK", (found) =>
    /^(?:nad|presah|prevys|prekrac)/.test(last(found).word) ? last(found) : null,
  ),
  rewrite("EXCESS COMMA? RESP RK|MRK", "prekročí MRK, resp. RK", (found) => [
    found[0] as Token,
    { is: "RESP" },
    { is: "EXCESS", limits: limitsIn([last(found)]) },
  ]),
  rewrite("EXCESS AND|OR|ALSO FOR? RK|MRK|EXCESS", "prekročenie RK a MRK", (found) => ({
    is: "EXCESS",
    limits: limitsIn(found),
    value: found[1]?.is === "OR" ? "either" : "both",
  })),
  rewrite("RK|MRK AND|OR|ALSO? RK|MRK? IS? EXCEED FACTOR|AMOUNT|RK|MRK?", "ak sa RK prekročí", (found) =>
    last(found).is === "EXCEED" || last(found).isDifference
      ? [{ is: "EXCESS", limits: limitsIn(found) }, ...tokensOf(found, "FACTOR")]
      : null,
  ),
  rewrite("EXCEED BOTH", "prekročia sa obe", { is: "EXCESS", limits: ["rk", "mrk"], value: "both" }),
  rewrite(
    "prekrocenie|prekrocenia|prekroceni|prekroceniu|prekrocenim|prekroceny|prekrocenych|prekrocene|prekroceneho",
    "každý prekročený kW",
    (found) => (found[0]?.is === "EXCEED" ? { is: "EXCESS", limits: [] } : null),
  ),
];

/** The range that the law prescribes, where every table of surcharges starts. */
const PRESCRIBED_COS_PHI = [0.95, 1];

const paying = (found: Token[], fields: Fields): Fields => ({ ...fields, word: first(found, "PAYMENT")?.word ?? "" });
const OBJECTS: Partial<Record<Kind, ChargeName[]>> = {
  DISTRIBUTION: ["distribution"],
  WORK: ["distribution"],
  ACCESS: MONTHLY,
  DEMAND: ["capacity"],
  POWER: ["capacity"],
  RK: ["capacity"],
  CAPACITY: ["capacity"],
  LOSS: ["losses"],
  POINT: ["fixed"],
  ELECTRICITY: ["distribution", "supply"],
  DELIVERY: ["supply"],
  DRAW: ["distribution", "supply"],
  QUANTITY: ["distribution", "supply"],
  REACTIVE: ["reactive"],
  POWER_FACTOR: ["power-factor"],
};

/** The charge that `za …` names. */
function chargeFor(object: Token): Fields | null {
  const { is, limits, charges, part } = object;
  if (is === "EXCESS")
    return charge(
      ...(limits?.length ? limits : (["rk", "mrk"] as const)).map((limit) => `${limit}-exceedance` as const),
    );
  if (is === "TRANSMISSION") return { ...charge(), reference: "transmission" };
  const named =
    is === "SYSTEM" ? charges : object.measure === "amperes" || object.unit === "A" ? OBJECTS.DEMAND : OBJECTS[is];
  return named ? { ...charge(...named), part } : null;
}

const CHARGE_PHRASES: Rewrite[] = [
  rewrite("EXCESS POWER", "prekročený výkon", (found) => found[0] ?? null),
  rewrite("PAYMENT PAYMENT", "zložka tarify", (found) => last(found)),
  rewrite("TARIFF FOR", "sadzba za distribúciu", [{ is: "PAYMENT" }, { is: "FOR" }]),
  rewrite("NON_COMPLIANCE THIS? POWER_FACTOR", "nedodržanie účinníka", { is: "POWER_FACTOR" }),
  rewrite("POWER_FACTOR POWER_FACTOR", "účinník cos φ", { is: "POWER_FACTOR" }),
  rewrite("POWER_FACTOR OPEN POWER_FACTOR CLOSE", "účinník (cos φ)", { is: "POWER_FACTOR" }),
  rewrite("POWER_FACTOR EQUALS|inom? THAN? NUMBER UNTIL? NUMBER?", "účinník 0,95 až 1", (found) =>
    tokensOf(found, "NUMBER").every(({ value }) => PRESCRIBED_COS_PHI.includes(Number(value)))
      ? { is: "POWER_FACTOR" }
      : null,
  ),
  rewrite("LOSS ELECTRICITY? AT|IN DISTRIBUTION", "straty pri distribúcii", { is: "LOSS" }),
  rewrite("DISTRIBUTION|LOSS|DELIVERY ELECTRICITY", "distribúcia elektriny", (found) => found[0] ?? null),
  rewrite(
    "PAYMENT FOR ELECTRICITY FOR_WHOM|ON SURCHARGE FOR POWER_FACTOR",
    "tarifa za elektrinu pre vyhodnocovanie cenového zvýšenia za nedodržanie účinníka",
    { ...charge(), reference: "power-factor-energy" },
  ),
  rewrite("SURCHARGE FOR REACTIVE", "zvýšená tarifa za dodávku jalovej energie", (found) => ({
    ...charge("reactive"),
    part: last(found).part,
  })),
  rewrite("PERCENT? SURCHARGE FOR POWER_FACTOR", "prirážka za účinník", charge("power-factor")),
  rewrite(
    "PAYMENT? FOR MEASURED? TEST? DISTRIBUTION|WORK|ACCESS|DEMAND|POWER|RK|CAPACITY|LOSS|EXCESS|SYSTEM|TRANSMISSION|REACTIVE|POWER_FACTOR",
    "platba za príkon",
    (found) => {
      const named = chargeFor(last(found));
      return named && [...tokensOf(found, "TEST"), { ...paying(found, named), value: last(found).value }];
    },
  ),
  rewrite(
    "PAYMENT FOR MEASURED? ELECTRICITY|DELIVERY|DRAW|QUANTITY|POINT|BREAKER DRAW|QUANTITY|ELECTRICITY*",
    "cena za elektrinu",
    (found) => {
      const named = chargeFor(found.find(({ is }) => !["PAYMENT", "FOR", "MEASURED"].includes(is)) as Token);
      return named && paying(found, named);
    },
  ),
  rewrite("BILL PER|IN|TEST* FOR ELECTRICITY", "platí za elektrinu", (found) => [
    ...found.slice(0, -2),
    charge("distribution", "supply"),
  ]),
  rewrite("PAYMENT ELECTRICITY|DELIVERY", "cena elektriny", charge("distribution", "supply")),
  rewrite("CHARGE AND DISTRIBUTION", "tarifa za prístup a distribúciu", (found) =>
    charge(...new Set([...(found[0]?.charges ?? []), "distribution" as const])),
  ),
  rewrite("MONTHLY? FIXED MONTHLY? PAYMENT|CHARGE|PART", "pevná mesačná zložka tarify", (found) =>
    paying(
      found,
      last(found).charges?.length === 1 &&
        last(found).charges?.[0] !== "distribution" &&
        last(found).charges?.[0] !== "fixed"
        ? last(found)
        : charge(...MONTHLY),
    ),
  ),
  rewrite("VARIABLE PAYMENT|CHARGE|PART", "variabilná zložka tarify", (found) =>
    last(found).charges?.includes("losses") ? last(found) : charge("distribution", "supply"),
  ),
  rewrite("MONTHLY PAYMENT", "mesačná platba", charge(...MONTHLY)),
  rewrite("MONTHLY CHARGE", "mesačná platba za príkon", (found) => [{ is: "PER", per: "month" }, last(found)]),
  rewrite("PAYMENT", "tarifa", charge()),
  rewrite("CHARGE OPEN CHARGE CLOSE", "platba za RK (za výkon)", ([outer, , inner]) =>
    outer && inner?.charges?.some((each) => outer.charges?.includes(each)) ? outer : null,
  ),
  rewrite("CHARGE CHARGE", "tarifa za prácu za distribúciu", ([outer, inner]) => {
    const shared = outer?.charges?.filter((each) => inner?.charges?.includes(each)) ?? [];
    if (outer && !inner?.word && inner?.charges?.includes("distribution") && outer.charges?.includes("capacity"))
      return outer;
    return outer && shared.length > 0 ? { ...outer, charges: shared } : null;
  }),
  rewrite("CHARGE FOR|ON AMOUNT|STEP|MEASURE", "tarifa za 1 A", (found) => {
    const [{ charges = [] }, { unit, value, measure: named }] = [found[0] as Token, last(found)];
    const isPerAmpere = (unit === "A" && value === "1") || named === "amperes";
    if (found[1]?.is === "FOR" && isPerAmpere) return { ...charge("capacity"), unit: "A" };
    return found[1]?.is === "FOR" && (value === "1" || value === "1000") && charges.length > 0
      ? { ...found[0], is: "CHARGE", unit }
      : null;
  }),
  rewrite("CHARGE DRAW? IN|FOR|FOR_WHOM|OPEN? BAND? BAND CLOSE?", "tarifa za distribúciu v NT", (found) => {
    const [{ charges = [] }, part] = [
      found[0] as Token,
      found.findLast((token) => token.is === "BAND" && token.part)?.part,
    ];
    return part || first(found, "OPEN")
      ? { ...found[0], ...charge(...(charges.length > 0 ? charges : (["distribution", "supply"] as const))), part }
      : null;
  }),
  rewrite("CHARGE OPEN? WITHOUT CHARGE CLOSE?", "platba za distribúciu (bez tarify za straty)", (found) => {
    const [own, other] = tokensOf(found, "CHARGE");
    const isApart = other?.charges?.length && !other.charges.some((each) => own?.charges?.includes(each));
    return own?.charges?.length && isApart && tokensOf(found, "OPEN").length === tokensOf(found, "CLOSE").length
      ? own
      : null;
  }),
  rewrite(
    "CHARGE COMMA WHICH IS? BILL|SET FOR_WHOM|IN|AT BAND? IN|FOR_WHOM? TARIFF TEST",
    "cenu, ktorá platí pre NT v sadzbe C4",
    (found) =>
      last(found).test?.on === "tariff"
        ? [found[0] as Token, ...tokensOf(found, "BAND"), { is: "SOURCE", test: last(found).test }]
        : null,
  ),
  // The price that gives way is the tariff's own.
  rewrite("MONEY INSTEAD CHARGE? MONEY", "39 €/MWh namiesto 47 €/MWh", (found) => [
    { ...(found[0] as Token), end: last(found).end },
    { is: "INSTEAD" },
  ]),
  rewrite("SURCHARGE SIGN* MONEY", "zvýšenú tarifu 40 €/MVArh", (found) =>
    last(found).basis?.endsWith("VArh") ? [charge("reactive"), last(found)] : null,
  ),
  rewrite("SURCHARGE", "tarifná prirážka", (found) => ({
    ...charge("power-factor"),
    word: found[0]?.word ?? "",
    value: "unnamed",
  })),
];

const COMPARISONS: Rewrite[] = [
  rewrite(
    "YEARLY|MONTHLY|ALL|MEASURED? QUANTITY|DRAW QUANTITY|DRAW|ELECTRICITY|WORK|MEASURED* IN? BAND*",
    "množstvo odobratej elektriny v NT",
    (found) => [...(first(found, "MONTHLY") ? [{ is: "PER", per: "month" } as const] : []), energyIn(found)],
  ),
  rewrite("MEASURED? ELECTRICITY DRAW IN? BAND*", "elektrina odobratá v NT", energyIn),
  rewrite("MEASURED ELECTRICITY", "nameraná činná energia", energyIn),
  rewrite("RK|MRK", "RK", (found) => ({ ...found[0], ...measure(found[0]?.is === "RK" ? "rk" : "mrk") })),
  rewrite("TANGENT", "tg φ", measure("tg")),
  rewrite("FOR|IN|ON? EACH|THIS|NUMBER? MONTH|MONTHLY|YEAR|YEARLY|PERIOD", "za kalendárny mesiac", (found) =>
    numberIn(found) === "1"
      ? {
          is: "PER",
          per: last(found).is.startsWith("MONTH") ? "month" : last(found).is === "PERIOD" ? "period" : "year",
        }
      : null,
  ),
  rewrite("FOR|IN|AND EACH? AMOUNT", "za jeden mesiac", (found) =>
    last(found).unit === "month" && last(found).value === "1" ? { is: "PER", per: "month" } : null,
  ),
  rewrite("FACTOR PART|FROM|AGREED|THIS|PER* MEASURE|CHARGE", "20 % z hodnoty MRK", (found) => ({
    ...found[0],
    is: "FACTOR",
    of: last(found),
  })),
  rewrite("FACTOR FOR_WHOM? MEASURE? MULTIPLY AMOUNT", "5 % z RK vynásobenej 720 hodinami", (found) =>
    last(found).unit === "hour" && found[0]?.of ? { ...found[0], hours: Number(last(found).value) } : null,
  ),
  rewrite("EQUAL OR MORE|LESS THAN?", "rovnou alebo vyššou ako", (found) =>
    compare(first(found, "MORE") ? ">=" : "<="),
  ),
  rewrite("MORE|LESS THAN? OR EQUAL THAN?", "nižšia alebo rovná", (found) =>
    compare(first(found, "MORE") ? ">=" : "<="),
  ),
  rewrite("AMOUNT|FACTOR|SIZE OR|AND MORE|LESS", "15 dní alebo menej", (found) => [
    compare(last(found).is === "MORE" ? ">=" : "<="),
    found[0] as Token,
  ]),
  rewrite("FACTOR|MONEY MORE|LESS", "o 10 % nižšia", (found) =>
    found[0]?.isDifference ? [{ is: last(found).is === "MORE" ? "INCREASE" : "REDUCE" }, found[0]] : null,
  ),
  rewrite("MORE|LESS FACTOR|MONEY", "nižšia o 10 %", (found) =>
    last(found).isDifference ? [{ is: found[0]?.is === "MORE" ? "INCREASE" : "REDUCE" }, last(found)] : null,
  ),
  rewrite("MORE COMMA? THAN IS?", "vyššia ako", compare(">")),
  rewrite("LESS COMMA? THAN IS?", "nižšia ako", compare("<")),
  rewrite("BY COMPARE FACTOR|AMOUNT COMPARE MEASURE", "o viac ako 5 % vyšší než RK", ([, more, size, above, limit]) =>
    above?.relation === ">" && (limit?.measure === "rk" || limit?.measure === "mrk")
      ? [{ is: "EXCESS", limits: [limit.measure] }, more as Token, size as Token]
      : null,
  ),
  rewrite("FALL? UNDER", "klesnúť pod", compare("<")),
  rewrite("EXCEED? OVER", "nad", compare(">")),
  rewrite("EXCEED", "presiahne", compare(">")),
  rewrite("REACH? AT_LEAST", "dosiahne aspoň", compare(">=")),
  rewrite("REACH", "dosiahne", compare(">=")),
  rewrite("AT_MOST UNTIL?", "najviac do výšky", compare("<=")),
  rewrite("UNTIL AMOUNT|SIZE|FACTOR|MONEY|MEASURE|CHARGE vratane?", "do 3x25 A vrátane", (found) => [
    compare("<="),
    found[1] as Token,
  ]),
  rewrite("SINCE AMOUNT|SIZE vratane?", "od 100 kW", (found) => [compare(">="), found[1] as Token]),
  rewrite("AMOUNT|SIZE|FACTOR vratane", "100 kW vrátane", (found) => found[0] ?? null),
  rewrite("AMOUNT OPEN AMOUNT CLOSE", "1 MWh (1 000 kWh)", ([outer, , inner]) =>
    outer && outer.value === inner?.value ? outer : null,
  ),
  rewrite("MONEY OPEN MONEY CLOSE", "10 Eur (301,26 Sk)", (found) =>
    found[0]?.currency === found[2]?.currency ? null : { ...(found[0] as Token), end: last(found).end },
  ),
  rewrite("OPEN STEP|CURRENCY|CLAUSE|BAND CLOSE", "ampéry (A)", (found) =>
    found[1]?.part ? (found[1] as Token) : NOTHING,
  ),
  // What is left of `do` and `od` before a noun is only its case.
  rewrite("UNTIL|SINCE POINT|WHICH|THIS|BILL|BAND|TARIFF|CHARGE|TEST|EXCESS", "do odberného miesta", (found) =>
    ["month", "day"].includes(last(found).test?.on ?? "") ? null : [{ is: "TO" }, last(found)],
  ),
  rewrite(
    "EXCEPT ELECTRICITY|FOR|FOR_WHOM|IN|AT|ON|POINT|TARIFF|WITH|MEASURE|PER|VOLTAGE* TEST",
    "okrem sadzby C1",
    (found) => {
      const { test } = last(found);
      if (test?.on === "customer")
        return trait("customer", amongOf(found)[0] === "household" ? "business" : "household");
      return test && "among" in test ? { is: "TEST", test: { ...test, not: true } } : null;
    },
  ),
];

export const PHRASES: Rewrite[] = [...NUMBERS, ...DAYS, ...QUANTITIES, ...CHARGE_PHRASES, ...COMPARISONS];
