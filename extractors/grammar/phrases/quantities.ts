import type { Rewrite } from "../rewrite.ts";
import { first, last, rewrite } from "../rewrite.ts";
import type { Fields, Token } from "../token.ts";
import { measure, times, trait } from "../token.ts";
import { limitsIn, numberIn, tokensOf } from "./found.ts";

// The quantities that rules name.

export function energyIn(found: Token[]): Fields {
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

export const QUANTITIES: Rewrite[] = [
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
  rewrite("RK ONLY? ON AMOUNT", "dohodol RK len na jeden mesiac", (found) =>
    last(found).unit === "month" && ["1", "3", "12"].includes(last(found).value ?? "") && found[0]?.value === "agreed"
      ? [trait("rkMonths", last(found).value ?? ""), { is: "RK" }]
      : null,
  ),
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
