import type { Measure } from "../../base/kinds.ts";
import type { Effect } from "../../schemas/composed.ts";
import { fitsUnit, measureByUnit } from "../grammar/tests.ts";
import { changed } from "../grammar/token.ts";
import { takeMeasure } from "./bounds.ts";
import type { Frame } from "./frame.ts";
import { composed, takeWay } from "./frame.ts";
import { limitsTested, takeTarget } from "./target.ts";

/** `Nameraný výkon sa zaokrúhľuje na celé kW nahor.` */
export const rounding: Frame = (bag, setting) => {
  const isParticiple = bag.peek("ROUND")?.word.startsWith("zaokruhlen");
  if (!bag.skip("ROUND")) return null;
  const way = takeWay(bag);
  // `na najbližší násobok piatich`
  const multiples = bag.skip("NEAREST") ? bag.takeAll("FACTOR", ({ form, of }) => form === "times" && !of) : [];
  const steps = [...bag.takeAll("STEP"), ...bag.takeAll("AMOUNT"), ...multiples];
  const step = steps.find(({ value }) => value !== "1") ?? steps.at(-1);
  const isInEuro = !step && bag.has("CURRENCY") && bag.skip("WHOLE");
  const isConverted = bag.skip("CONVERT");
  // `počet kW, o ktoré bola RK prekročená`
  const exceeded = bag.has("COUNT")
    ? bag.take("TEST", ({ test }) => test?.on === "rkExcess" || test?.on === "mrkExcess")
    : undefined;
  if (exceeded)
    bag.put(
      changed(exceeded, { is: "EXCESS", test: undefined, limits: [exceeded.test?.on === "rkExcess" ? "rk" : "mrk"] }),
    );
  const excess = bag.peek("EXCESS");
  const namesPayment = bag.has("CHARGE");
  // `…k prekročeniu MRK prepočítanej na kW, zaokrúhlenej na celé číslo`
  if (isParticiple && !excess && !namesPayment && step?.value && limitsTested(bag).join() === "mrk")
    return [composed([], { does: "round", to: step.value, way }, { quantity: "mrk" })];
  const named = takeMeasure(bag) ?? (excess ? undefined : bag.peek("REACTIVE") && "kvarh");
  bag.takeAll("PER");
  const target = takeTarget(bag, setting);
  if (!target || (!step?.value && !isInEuro)) return null;
  bag.skip("BILL", "SET", "WHOLE", "PERCENT", "COUNT");
  const effect: Effect = { does: "round", to: step?.value ?? "1", way };
  if (isInEuro || (!step?.unit && !named && !excess && namesPayment && target.isNamed))
    return target.isNamed ? [composed(target.charges, effect, { part: target.part, per: "period" })] : null;
  const units = steps.flatMap(({ unit }) => unit ?? []);
  const byUnit = units.at(-1) === "A" ? "amperes" : step && measureByUnit(step);
  const quantities: Measure[] = excess
    ? (excess.limits?.length ? excess.limits : (["rk", "mrk"] as const)).map((limit) => `${limit}Excess` as const)
    : named === "kvarh"
      ? [
          ...(target.part === "supplied" ? [] : ["kvarh" as const]),
          ...(target.part === "drawn" ? [] : ["kvarhSupplied" as const]),
        ]
      : [(isConverted && byUnit) || named || byUnit || setting.topic.measure].flatMap((each) => each ?? []);
  if (
    quantities.length === 0 ||
    quantities.some((each) => each === "periodDays" || (step?.unit && !fitsUnit(each, step) && each !== "amperes"))
  )
    return null;
  return quantities.map((quantity) =>
    composed(target.isNamed && !excess && named !== "kvarh" && quantity !== "tg" ? target.charges : [], effect, {
      quantity,
      per: "period",
      part: quantity === "kwh" ? target.part : null,
    }),
  );
};
