import { Exact } from "../../base/exact.ts";
import type { ChargeName } from "../../base/kinds.ts";
import { pattern } from "../../base/pattern.ts";
import type { Basis } from "../../base/unit.ts";
import type { Test } from "../../schemas/composed.ts";
import { type Bag, isTrait } from "../grammar/bag.ts";
import { negated } from "../grammar/tests.ts";
import type { Kind, Token } from "../grammar/token.ts";
import type { Frame, Setting, Topic } from "./frame.ts";
import { composed, EXCEEDANCES, MONTHLY_CHARGES, perStep, priceIn } from "./frame.ts";
import { takeTarget, takeTargetOrMeasure } from "./target.ts";
import { isBilledBy } from "./usual.ts";

// Statements that change a charge's amount: a waiver, a discount, a surcharge, another tariff's price.

const DIFFERENCE_NOUN = pattern(
  /^(?:zlav(?!nen)|ulav|rabat|priplat|bonus|bonifik|zvyhodneni|znizeni|zvyseni|navyseni|odpocit|odrat)/,
  { finds: ["zlava", "znizenie"], skips: ["znizena"] },
);

const DATIVE = pattern(/(?:e|am|tku|om)$/, { finds: ["tarife", "platbam", "poplatku"], skips: ["tarifa", "tarifu"] });

const VERBS: Kind[] = ["BILL", "SET"];

function finish(bag: Bag): void {
  bag.skip(...VERBS, "PER", "STEP");
  bag.skipMeasures("kwh");
}

/** `Prekročenie RK sa nefakturuje.` `Je oslobodený od platby za príkon.` */
export const waiver: Frame = (bag, setting) => {
  const [verbs, denials] = [bag.takeAll("BILL").length + bag.takeAll("SET").length, bag.takeAll("NOT").length];
  const isFree = bag.skip("WAIVE");
  // One `ne-` serves verbs that `a` or `ani` joins; an affirmed verb beside a denied one is another statement.
  if (
    isFree
      ? denials > 0
      : verbs === 0 || denials === 0 || denials > verbs || (denials < verbs && !bag.has("AND", "ALSO"))
  )
    return null;
  if (!isFree && denials < verbs && bag.has("BUT", "COMMA") && bag.tests.length > 1) return null;
  const target = takeTargetOrMeasure(bag, setting);
  const charges = target?.charges;
  if (!target || !charges?.length) return null;
  if (target.charges.includes("power-factor")) bag.skipMeasures("tg");
  if (isFree) bag.skip("SINCE", "WHOLE");
  finish(bag);
  return [composed(charges, { does: "waive" }, { part: target.part })];
};

const changeOf = (bag: Bag): 1 | -1 | 0 | null => {
  const [isUp, isDown] = [
    bag.skip("INCREASE", "ADD") ||
      bag.peek("CHARGE", ({ value, word }) => value === "unnamed" && word.startsWith("prirazk")) !== undefined,
    bag.skip("REDUCE"),
  ];
  return isDown ? -1 : isUp ? 1 : 0;
};

/** `zľava 5` is a difference, where `znížená tarifa 5` is the result. */
export const namesDifference = (bag: Bag): boolean =>
  bag.has("ADD") || [bag.peek("REDUCE"), bag.peek("INCREASE")].some((verb) => verb && DIFFERENCE_NOUN.test(verb.word));

/** The factor that `o 10 %`, `zľava 10 %`, `na polovicu` or `dvojnásobok` multiplies by. */
export function takeFactor(bag: Bag): { by: string; of: Token | undefined; isTimes?: boolean } | null {
  const factor = bag.take("FACTOR");
  if (!factor?.value || (factor.of && factor.of.is !== "CHARGE")) return null;
  const verb = bag.peek("REDUCE") ?? bag.peek("INCREASE") ?? bag.peek("ADD");
  const isNoun = namesDifference(bag);
  const isSurcharge =
    bag.peek("CHARGE", ({ value, word }) => value === "unnamed" && word.startsWith("prirazk")) &&
    (factor.of?.charges?.length || bag.peek("CHARGE", ({ charges, value }) => charges?.length && value !== "unnamed"));
  if (bag.has("REDUCE") && bag.has("INCREASE")) return null;
  const sign = verb || isSurcharge ? changeOf(bag) : 0;
  const isDifference = factor.isDifference || ((isNoun || isSurcharge) && !factor.isResult);
  if (isDifference && !sign) return null;
  const by = isDifference ? new Exact(factor.value).times(sign ?? 0).plus(1) : new Exact(factor.value);
  const fitsVerb = sign === -1 ? by.lt(1) : sign === 1 ? by.gt(1) : true;
  bag.skip("MULTIPLY");
  return by.gte(0) && fitsVerb
    ? { by: by.toString(), of: factor.of, isTimes: factor.form === "times" || (!isDifference && by.gt(2)) }
    : null;
}

/** The tariff whose price is taken: the one after `podľa` or `ako`, or the second that the statement names. */
function takeSource(bag: Bag, { tariffs }: Setting, after: number): string | undefined {
  const named = bag.tests.filter((test) => isTrait(test, "tariff"));
  const source =
    bag.take("SOURCE") ??
    bag.take(
      "TEST",
      ({ test, start }) =>
        isTrait(test, "tariff") &&
        start > after &&
        (named.length > 1
          ? test === named.at(-1)
          : tariffs.length > 0 && !test.among.some((code) => tariffs.includes(code))),
    );
  return source?.test && "among" in source.test && source.test.among.length === 1 ? source.test.among[0] : undefined;
}

/** `Platba v sadzbe C11 je dvojnásobkom platby v sadzbe C1.` `V NT sa účtuje rovnaká cena ako vo VT.` */
export const borrowedPrice: Frame = (bag, setting) => {
  if (
    !bag.has("SOURCE", "TEST", "BAND") &&
    !bag.peek("CHARGE", ({ part }) => part) &&
    !bag.peek("MEASURE", ({ measure }) => measure === "vt" || measure === "nt") &&
    !bag.peek("FACTOR", ({ of }) => of?.part)
  )
    return null;
  const after = bag.peek("FACTOR")?.start ?? (bag.peek("EQUAL") ?? bag.peek("BILL") ?? bag.peek("SET"))?.start;
  const isSame = bag.skip("EQUAL");
  const tariff = takeSource(bag, setting, after ?? Number.POSITIVE_INFINITY);
  const factor = bag.has("FACTOR") ? takeFactor(bag) : { by: "1", of: undefined };
  if (!factor) return null;
  const bands = [
    ...bag.takeAll("CHARGE", ({ part }) => part),
    ...bag.takeAll("BAND", ({ part }) => part),
    ...bag.takeAll("MEASURE", ({ measure }) => measure === "vt" || measure === "nt"),
    ...(factor.of?.part ? [factor.of] : []),
  ].sort((a, b) => a.start - b.start);
  const [own, other] = [bands[0], bands.at(-1)].map(
    (token) => (token?.part ?? token?.measure?.toUpperCase()) as "VT" | "NT" | undefined,
  );
  const isOfEnergy = bands.length > 0 || bag.peek("MEASURE", ({ measure }) => measure === "kwh");
  const topic: Topic = isOfEnergy ? { charges: ["distribution", "supply"], part: null } : setting.topic;
  const target = takeTarget(bag, { ...setting, topic }, [
    ...bands.filter(({ is }) => is === "CHARGE"),
    ...(factor.of ? [factor.of] : []),
  ]);
  // `vo VT aj v NT` names both bands, and lends neither's price.
  const isBetween = ({ start }: Token): boolean => start > (bands[0]?.start ?? 0) && start < (bands.at(-1)?.start ?? 0);
  const isListed =
    factor.by === "1" && !isSame && (["AND", "ALSO", "OR"] as const).some((is) => bag.peek(is, isBetween));
  if (!target?.charges.length || (!tariff && (own === other || isListed))) return null;
  bag.skip("INSTEAD");
  finish(bag);
  // One band named once, after the verb, is that of the price taken.
  const isOfSource = bands.length === 1 && (bands[0]?.start ?? 0) > (after ?? 0);
  return [
    composed(
      target.charges,
      {
        does: "take-price",
        by: factor.by,
        ...(tariff && { tariff }),
        ...((own !== other || isOfSource || bands.length > 1) && { band: other }),
      },
      { part: isOfSource ? null : (own ?? null) },
    ),
  ];
};

/** `Platba za distribúciu sa znižuje o 10 %.` `Platí polovicu platby za príkon.` */
export const scaling: Frame = (bag, setting) => {
  if (!bag.has("FACTOR")) return null;
  const factor = takeFactor(bag);
  const own = bag.peek("CHARGE", ({ charges, value }) => charges?.length && value !== "unnamed")?.charges;
  const target = factor && takeTargetOrMeasure(bag, setting, factor.of ? [factor.of] : []);
  // A share of one charge is not a price for another.
  const isOfOther =
    own &&
    factor?.of?.charges?.length &&
    !factor.of.charges.some((each) => own.includes(each)) &&
    !bag.has("AND", "ALSO");
  // A multiple of the tariff for exceedance takes the place of the usual multiple, and does not scale it.
  const isMultiple =
    factor?.isTimes &&
    factor.of?.word.startsWith("tarif") &&
    target?.charges.some((each) => EXCEEDANCES.includes(each));
  if (!factor || !target?.charges.length || isOfOther || isMultiple) return null;
  bag.skip("ONLY");
  if (bag.skip("WHOLE")) bag.takeAll("MEASURE", ({ measure }) => isBilledBy(target.charges, measure));
  finish(bag);
  return [
    composed(target.charges, factor.by === "1" ? { does: "bill", inFull: true } : { does: "scale", by: factor.by }, {
      part: target.part,
    }),
  ];
};

/** A flat sum joins the first of these that the tariff has. */
const FLAT_SUM_CARRIERS: ChargeName[] = [...MONTHLY_CHARGES, "distribution", "supply"];

const CHARGES_BY_BASIS: Partial<Record<Basis, ChargeName[]>> = {
  kWh: ["distribution", "supply"],
  MWh: ["distribution", "supply"],
  month: MONTHLY_CHARGES,
  day: FLAT_SUM_CARRIERS,
  "A/month": ["capacity"],
  "kW/month": ["capacity"],
  kVArh: ["reactive"],
  MVArh: ["reactive"],
};

/** `Cena sa znižuje o 5 €/MWh.` `K mesačnej platbe sa pripočíta 1,50 €.` */
export const addition: Frame = (bag, setting) => {
  const money = bag.take("MONEY");
  if (!money) return null;
  const isDifference =
    money?.isDifference || namesDifference(bag) || bag.peek("CHARGE", ({ word }) => word.startsWith("prirazk"));
  // `K tomu sa pripočíta tarifa za straty 8 €/MWh` gives that tariff its price.
  if (
    bag.has("ADD") &&
    bag.peek("CHARGE", ({ charges, value, word }) => charges?.length && value !== "unnamed" && !DATIVE.test(word))
  )
    return null;
  const sign = money && isDifference && !money.isResult && changeOf(bag);
  const target = sign && takeTarget(bag, setting);
  if (!money || !target || (!target.isNamed && sign > 0 && !money.isDifference)) return null;
  const isMonthly =
    bag.peek("PER", ({ per }) => per === "month") ?? target.charges.every((each) => MONTHLY_CHARGES.includes(each));
  // `0,35 € za každý kW dohodnutej RK a mesiac`
  const isPerKw = money.basis === "kW" && target.charges.join() === "capacity";
  if (isPerKw) bag.skipMeasures("rk");
  const basis = isPerKw ? "kW/month" : (perStep(money, bag).basis ?? (isMonthly ? "month" : undefined));
  const charges = target.isNamed
    ? target.charges
    : basis === "month" && sign > 0
      ? FLAT_SUM_CARRIERS
      : basis && CHARGES_BY_BASIS[basis];
  const price = priceIn({ ...money, basis, value: `${sign < 0 ? "-" : ""}${money.value}` });
  if (!price || !charges || bag.peek("PER", ({ per }) => per === "year")) return null;
  bag.skip("FIXED");
  if (basis === "day") bag.skip("STARTED", "DISTRIBUTION");
  finish(bag);
  return [composed(charges, { does: "add", price }, { part: target.part })];
};

/** `V zimných mesiacoch sa účtuje cena 60 €/MWh.` With only a tariff or days, it is a price like any other. */
export const conditionalPrice: Frame = (bag, setting) => {
  const money = bag.take("MONEY");
  if (!money) return null;
  // A price's own fields hold its tariff, days, breaker and band of yearly consumption.
  const isBeyondPrice = ({ test, per }: Token): boolean =>
    test !== undefined &&
    (test.on === "month" ||
      (test.on === "kwh"
        ? per === "month"
        : "than" in test && !["amperes", "yearlyKwh", "rkExcess", "mrkExcess"].includes(test.on)) ||
      ["vulnerable", "trial-operation"].some((name) => isTrait(test, "situation", name)));
  const isInstead =
    bag.has("INSTEAD", "REDUCE", "INCREASE") && !money?.isDifference && bag.tests.some(({ on }) => on !== "day");
  const isConditional = isInstead || bag.peek("TEST", isBeyondPrice);
  const target = isConditional ? takeTarget(bag, setting) : null;
  const basis = money?.basis ?? (target?.charges.some((each) => MONTHLY_CHARGES.includes(each)) ? "month" : undefined);
  const [price, charges] = [
    money && priceIn({ ...money, basis }),
    target?.isNamed ? target.charges : basis && CHARGES_BY_BASIS[basis],
  ];
  if (!price || !target || !charges || basis === "day") return null;
  bag.skip("INSTEAD", "REDUCE", "INCREASE", "ONLY");
  finish(bag);
  return [composed(charges, { does: "take-price", by: "1", price }, { part: target.part })];
};

const SIBLINGS: Partial<Record<ChargeName, ChargeName>> = {
  "rk-exceedance": "mrk-exceedance",
  "mrk-exceedance": "rk-exceedance",
};
const OTHER_PART = { VT: "NT", NT: "VT", drawn: "supplied", supplied: "drawn" } as const;

/** `Fakturuje sa iba prekročenie MRK.` `Prirážka sa účtuje len v sadzbe C3.` What follows `len` is what is narrowed. */
export const onlySome: Frame = (bag, setting) => {
  const only = bag.take("ONLY");
  if (!only || !bag.has("BILL", "SET")) return null;
  const following = (["CHARGE", "EXCESS", "REACTIVE", "BAND", "MEASURE", "TEST"] as const)
    .flatMap((is) => bag.peek(is, ({ start }) => start > only.start) ?? [])
    .sort((a, b) => a.start - b.start)[0];
  const narrowing = following?.is === "TEST" ? bag.takeAll("TEST", ({ start }) => start > only.start) : [];
  const target = takeTarget(bag, setting);
  if (!target?.charges.length) return null;
  bag.skip("POWER", "PRODUCT");
  finish(bag);
  const unmet = narrowing.map(({ test }) => negated(test as Test));
  if (narrowing.length > 0)
    return unmet.includes(null)
      ? null
      : unmet.map((test) => composed(target.charges, { does: "waive" }, { part: target.part, when: [test as Test] }));
  if (target.part) return [composed(target.charges, { does: "waive" }, { part: OTHER_PART[target.part] })];
  const sibling = target.charges.length === 1 && SIBLINGS[target.charges[0] as ChargeName];
  return sibling ? [composed([sibling], { does: "waive" })] : null;
};

/** `Prekročenie MRK sa pri sadzbe X2-S fakturuje.` It matters only against a wider waiver; with `okrem`, it is one. */
export const affirmation: Frame = (bag, setting) => {
  // A band that is named beside another's price is not only affirmed.
  const bands = (["CHARGE", "BAND", "MEASURE"] as const).filter((is) =>
    bag.peek(is, ({ part, measure }) => part === "VT" || part === "NT" || measure === "vt" || measure === "nt"),
  );
  const target = bag.has("BILL") && bands.length < 2 ? takeTarget(bag, setting) : null;
  if (!target) return null;
  const excepted = bag.takeAll("TEST", ({ test }) => test && "among" in test && test.not);
  const isScoped = bag.tests.some(({ on }) => on !== "voltage" && on !== "customer" && !on.endsWith("Excess"));
  finish(bag);
  if (target.charges.length === 0) return excepted.length > 0 ? null : [];
  const waivers = excepted.map(({ test }) =>
    composed(target.charges, { does: "waive" }, { part: target.part, when: [negated(test as Test) as Test] }),
  );
  return isScoped && waivers.length === 0
    ? [composed(target.charges, { does: "bill" }, { part: target.part })]
    : waivers;
};
