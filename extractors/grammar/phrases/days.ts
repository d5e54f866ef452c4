import type { Trait } from "../../../base/kinds.ts";
import type { Rewrite } from "../rewrite.ts";
import { first, last, rewrite } from "../rewrite.ts";
import type { Fields } from "../token.ts";
import { situation, trait } from "../token.ts";
import { amongOf, areOn, numberIn, tokensOf } from "./found.ts";

// Months, years and parts of a period.

function monthsBetween(from: number, to: number): Fields {
  return trait(
    "month",
    ...Array.from({ length: ((to - from + 12) % 12) + 1 }, (_, step) => String(((from - 1 + step) % 12) + 1)),
  );
}

export const DAYS: Rewrite[] = [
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
