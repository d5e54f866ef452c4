import type { Situation } from "../../../base/kinds.ts";
import type { Effect } from "../../../schemas/composed.ts";
import type { Bag } from "../../grammar/bag.ts";
import { isTrait } from "../../grammar/bag.ts";
import type { Found, Frame } from "../frame.ts";
import { composed, inSituation, MONTHLY_CHARGES, takeRelation } from "../frame.ts";
import type { SpecialFrame } from "./proviso.ts";
import { takeSituations } from "./proviso.ts";

// What capacity is billed by where the usual breaker or RK is not there.

/** `Ak miesto nemá istič, účtuje sa podľa predradeného istiaceho prvku, najmenej však 3x63 A.` */
export const missingBreaker: SpecialFrame = (core, _, situations) => {
  const [standIn, least] = [core.take("STAND_IN"), core.take("SIZE")];
  if (!situations.includes("no-breaker") || (least && takeRelation(core) !== ">=") || !core.skip("BILL", "SET"))
    return null;
  core.skip("PER");
  core.skipCharges(...MONTHLY_CHARGES);
  const namesBreaker = core.skipMeasures("amperes", "rk", "mrk");
  takeSituations(core);
  // Once a breaker has been fitted, it counts as any other does.
  if (!standIn) return namesBreaker && !least ? [] : null;
  const atLeast = least ? { phases: least.phases ?? 3, amps: Number(least.value) } : null;
  return [{ kind: "missing-breaker", takes: standIn.value === "fuse" ? "fuse" : "meterSet", atLeast }];
};

function takePriceOfType(core: Bag): Found[] {
  const months = core.takeTrait("rkMonths");
  return months
    ? [composed(["capacity"], { does: "take-price", by: "1", rkMonths: Number(months) as 12 | 3 | 1 })]
    : [];
}

const onRk = (effect: Effect): Found => composed(["capacity"], effect, { quantity: "rk" });
const during = (situation: Situation, rules: Found[]): Found[] =>
  rules.map((rule) => ({ ...rule, when: [inSituation(situation)] }));

/** `Fakturuje sa tarifa dvanásťmesačnej RK za najvyšší súčet výkonov miest, najmenej za 50 % súčtu MRK.` */
export const jointPeak: SpecialFrame = (core, proviso, situations) => {
  if (!situations.includes("traction") || !core.skip("SUM") || !core.skipCharges("capacity")) return null;
  const shares = new Set([...core.takeAll("FACTOR"), ...proviso.takeAll("FACTOR")].map(({ value }) => value));
  const [share] = shares;
  // A share must be named as what the sum falls short of, and again as what is billed.
  if (
    share
      ? shares.size > 1 || (takeRelation(core) ?? takeRelation(proviso)) !== "<" || !core.skipMeasures("mrk")
      : !(core.skipMeasures("peak") || core.skip("POWER"))
  )
    return null;
  core.take("COMPARE", ({ word }) => word.startsWith("maximaln"));
  core.skip("BILL", "SET", "PER", "HIGHEST");
  core.skipMeasures("rk");
  takeSituations(core);
  const effect: Effect = share
    ? { does: "floor", at: { value: share, of: "mrk" } }
    : { does: "take", from: { value: "1", of: "peak" } };
  return during("traction", [onRk(effect), ...takePriceOfType(core)]);
};

/** `Ak zahrnie aj miesta, ktoré nie sú prepojené, platí za ne RK vo výške 100 % MRK.` */
export const wronglyLinked: SpecialFrame = (core, proviso, situations) => {
  const share = core.take("FACTOR", ({ of }) => of?.measure === "mrk");
  if (
    !situations.includes("traction") ||
    !share?.value ||
    !proviso.has("INCLUDES") ||
    !proviso.has("NOT") ||
    !core.skip("BILL")
  )
    return null;
  core.skipMeasures("rk");
  return during("wrongly-linked", [onRk({ does: "take", from: { value: share.value, of: "mrk" } })]);
};

/** `Platí sa za RK odberného alebo odovzdávacieho miesta podľa toho, ktorá je vyššia.` */
export const higherRk: SpecialFrame = (core, proviso, situations) => {
  if (!situations.includes("feed-in") || !proviso.skipMeasures("rk") || !core.skip("BILL")) return null;
  const relation = proviso.has("MORE") ? null : takeRelation(proviso);
  const billsFeedIn = core.tests.some((test) => isTrait(test, "situation", "feed-in"));
  if (!proviso.has("MORE") && (!proviso.has("TEST") || relation !== (billsFeedIn ? "<" : ">"))) return null;
  core.skip("PER", "SET");
  core.skipCharges("capacity", "distribution");
  core.takeTrait("rkMonths", "12");
  takeSituations(core);
  return [{ kind: "higher-rk" }];
};

/** `Platbu za RK výrobcu vo vnorenej sústave uhrádza jej prevádzkovateľ.` */
export const nestedOperatorPays: SpecialFrame = (core, _, situations) => {
  if (!situations.includes("nested-grid") || !core.skipCharges("capacity") || !core.skip("BILL")) return null;
  takeSituations(core);
  return [{ kind: "nested-operator-pays", when: [inSituation("nested-grid")] }];
};

/** `V takom prípade sa má za to, že MRK výrobného zariadenia je 0 MW.` */
export const feedInMrk: SpecialFrame = (core, proviso, situations) => {
  const amount = proviso.take("AMOUNT", ({ unit }) => unit === "kW");
  if (
    !situations.includes("no-contract") ||
    !amount?.value ||
    !proviso.skipMeasures("mrk") ||
    proviso.has("NOT") ||
    !core.skipCharges("mrk-exceedance")
  )
    return null;
  core.skip("BILL");
  return [{ kind: "feed-in-mrk", kw: amount.value, when: [inSituation("no-contract")] }];
};

/** `Za MRK sa považuje najvyšší nameraný príkon za posledné dva roky.` */
export const mrkFromPeaks: Frame = (bag) => {
  const years = bag.has("ORDINAL") && bag.take("AMOUNT", ({ unit }) => unit === "year");
  if (!years || !bag.skipMeasures("mrk") || !bag.skipMeasures("peak") || !bag.skip("SET")) return null;
  bag.skip("ORDINAL", "PER");
  return [{ kind: "mrk-from-peaks", years: Number(years.value) }];
};

/** `Fakturovaná RK musí byť najmenej na úrovni RK fakturovanej v predchádzajúcom mesiaci.` */
export const notBelowLastMonth: Frame = (bag) => {
  if (!bag.skip("EARLIER") || !bag.skipMeasures("rk") || !bag.skip("BILL") || takeRelation(bag) !== ">=") return null;
  bag.takeAll("PER", ({ per }) => per === "month");
  return [onRk({ does: "floor", at: { value: "1", of: "earlierRk" } })];
};
