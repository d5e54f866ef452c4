import type { Rewrite } from "../rewrite.ts";
import { first, last, rewrite } from "../rewrite.ts";
import type { Token } from "../token.ts";
import { compare, measure, trait } from "../token.ts";
import { amongOf, NOTHING, numberIn } from "./found.ts";
import { energyIn } from "./quantities.ts";

// Energies, shares and comparisons, which need the phrases before them.

export const COMPARISONS: Rewrite[] = [
  rewrite(
    "YEARLY|MONTHLY|ALL|MEASURED? QUANTITY|DRAW QUANTITY|DRAW|ELECTRICITY|WORK|MEASURED* IN? BAND*",
    "množstvo odobratej elektriny v NT",
    (found) => [...(first(found, "MONTHLY") ? [{ is: "PER", per: "month" } as const] : []), energyIn(found)],
  ),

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
