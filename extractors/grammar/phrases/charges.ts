import type { ChargeName } from "../../../base/kinds.ts";
import type { Rewrite } from "../rewrite.ts";
import { first, last, rewrite } from "../rewrite.ts";
import type { Fields, Kind, Token } from "../token.ts";
import { charge } from "../token.ts";
import { tokensOf } from "./found.ts";

// The charges that rules name.

const MONTHLY: ChargeName[] = ["fixed", "capacity"];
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

export const CHARGE_PHRASES: Rewrite[] = [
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
  rewrite("SURCHARGE SIGN|IN* MONEY", "zvýšenú tarifu 40 €/MVArh", (found) =>
    last(found).basis?.endsWith("VArh") ? [charge("reactive"), last(found)] : null,
  ),
  rewrite("SURCHARGE", "tarifná prirážka", (found) => ({
    ...charge("power-factor"),
    word: found[0]?.word ?? "",
    value: "unnamed",
  })),
];
