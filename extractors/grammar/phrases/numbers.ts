import { Exact } from "../../../base/exact.ts";
import { BASES } from "../../../base/unit.ts";
import type { Rewrite } from "../rewrite.ts";
import { last, rewrite } from "../rewrite.ts";
import type { Fields, Quantity } from "../token.ts";
import { fraction, percent, times, trait } from "../token.ts";
import { numberIn, tokensOf } from "./found.ts";

// Numbers become amounts, factors and money.

export const NUMBERS: Rewrite[] = [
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
  rewrite("MONEY FOR|ON EACH? STEP|AMOUNT", "0,4 centa za kWh", (found) => {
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
