import { sum } from "../../base/exact.ts";
import type { Effect } from "../../schemas/composed.ts";
import type { Voltage } from "../../schemas/tariff.ts";
import { isTrait } from "../grammar/bag.ts";
import type { Token } from "../grammar/token.ts";
import type { Frame } from "./frame.ts";
import { composed, percentOf, takeRelation } from "./frame.ts";

// The limits of RK, and what takes its place.

const isRk = ({ measure }: Token): boolean => measure === "rk";
const isOfMrk = ({ of }: Token): boolean => of?.measure === "mrk";

/** `RK nemôže byť nižšia ako 20 % MRK.` */
export const minimumRk: Frame = (bag, { topic, isRkTaken }) => {
  // That is then a floor on what is billed, and no limit of what may be agreed.
  if (isRkTaken) return null;
  const share = bag.take("FACTOR", isOfMrk);
  const isAboutRk =
    bag.takeAll("MEASURE", isRk).length > 0 ||
    (["rk", "amperes"].includes(topic.measure ?? "rk") && !bag.has("MEASURE", "CHARGE", "EXCESS"));
  if (!share || !isAboutRk || bag.has("BILL") || takeRelation(bag) !== ">=") return null;
  const seasonal = bag.takeTrait("situation", "seasonal") !== undefined;
  const voltage = bag.takeTrait("voltage") ?? (bag.take("STEP", ({ unit }) => unit === "A") ? "NN" : null);
  bag.takeTrait("situation", "agreed-rk");
  bag.skip("SET", "MAY", "STEP", "ASSIGN");
  // A list of all the types of RK is no condition.
  if (bag.tests.filter(({ on }) => on === "rkMonths").length > 1 && bag.skip("PER"))
    bag.takeAll("TEST", ({ test }) => test?.on === "rkMonths");
  bag.skipMeasures("kwh");
  return [{ kind: "minimum-rk", percent: percentOf(share), seasonal, voltage: voltage as Voltage | null }];
};

/** `RK nemôže prekročiť MRK.` `RK môže byť nižšia ako MRK.` Every bill is checked so. */
export const rkWithinMrk: Frame = (bag) => {
  const overMrk = bag.take("EXCESS", ({ limits }) => limits?.join() === "mrk");
  const namesMrk =
    overMrk ??
    bag.take("MEASURE", ({ measure }) => measure === "mrk" || measure === "amperes") ??
    bag.take("FACTOR", (token) => isOfMrk(token) && token.value === "1");
  const relation = overMrk ? bag.take("NOT") && "<=" : takeRelation(bag);
  if (!namesMrk || !relation?.startsWith("<")) return null;
  bag.skipMeasures("rk", "mrk", "amperes");
  bag.skip("MAY", "SET", "STEP", "CAPACITY", "CONVERT");
  return [];
};

/** `RK môže byť stanovená v kW ako celé číslo.` */
export const howRkIsAgreed: Frame = (bag) => {
  if (
    !(bag.skip("MAY") || bag.has("AGREED")) ||
    !bag.skipMeasures("rk", "mrk") ||
    !bag.skip("SET", "CONVERT", "AGREED", "LESS")
  )
    return null;
  bag.skip("STEP", "WHOLE", "PER");
  bag.takeAll("AMOUNT", ({ unit }) => unit === "month");
  bag.takeAll("TEST", ({ test }) => test?.on === "rkMonths");
  bag.skipMeasures("amperes");
  return [];
};

/** `MRK nemôže byť nižšia ako 1 kW.` */
export const contractLimit: Frame = (bag) => {
  const [subject, bound] = [
    bag.take("MEASURE", ({ measure }) => measure === "rk" || measure === "mrk"),
    bag.take("AMOUNT", ({ unit }) => unit === "kW"),
  ];
  const is = takeRelation(bag);
  if (!subject?.measure || !bound?.value || !is?.endsWith("=") || bag.has("BILL")) return null;
  bag.skip("STEP", "SET", "MAY");
  return [composed([], { does: "require", is, than: { value: bound.value } }, { quantity: subject.measure })];
};

/** `RK v odovzdávacom mieste je 20 % z MRK.` */
export const feedInRk: Frame = (bag) => {
  const share = bag.take("FACTOR", (token) => isOfMrk(token) || token.of?.measure === "watts");
  if (!share || !bag.take("MEASURE", isRk) || !bag.takeTrait("situation", "feed-in") || bag.has("COMPARE")) return null;
  // `sa nedohaduje a je 20 %`
  if (bag.has("AGREED") && bag.has("IS")) bag.take("NOT");
  bag.skip("SET");
  return [{ kind: "feed-in-rk", percent: percentOf(share), ...(!isOfMrk(share) && { of: "installed" }) }];
};

/** `Namiesto dohodnutej RK sa fakturuje nameraný výkon.` */
export const peakForRk: Frame = (bag, { topic }) => {
  const taken =
    bag.take("MEASURE", ({ measure }) => measure === "peak") ??
    (bag.has("CHARGE") && bag.has("BILL", "SET") ? bag.take("MEASURE", ({ measure }) => measure === "mrk") : undefined);
  if (!taken || bag.has("EXCESS")) return null;
  // `z vyššej z hodnôt RK a nameraného výkonu`
  const choice = bag.has("AND", "OR") ? (bag.take("MORE") ?? bag.take("LESS")) : undefined;
  // `výkon v tarife mesačnej RK` names the price, and is no condition.
  const payment = bag.peek("CHARGE", ({ start }) => start > taken.start);
  const type = payment && bag.take("TEST", ({ test, start }) => test?.on === "rkMonths" && start > payment.start)?.test;
  const priced =
    type && "among" in type
      ? [composed(["capacity"], { does: "take-price", by: "1", rkMonths: Number(type.among[0]) as 12 | 3 | 1 })]
      : [];
  const namesCapacity = bag.peek("CHARGE", ({ charges }) => charges?.includes("capacity"));
  if (!bag.skipMeasures("rk") && !namesCapacity && !topic.charges.includes("capacity")) return null;
  bag.skipCharges("capacity");
  bag.skip("INSTEAD", "BILL", "SET", "PER");
  const amount = { value: "1", of: taken.measure };
  const effect: Effect = choice
    ? { does: choice.is === "MORE" ? "floor" : "cap", at: amount }
    : { does: "take", from: amount };
  return [composed(["capacity"], effect, { quantity: "rk" }), ...priced];
};

/** `Výkon sa ocení tarifou pre mesačnú RK.` */
export const priceOfRkType: Frame = (bag) => {
  const months = bag.takeTrait("rkMonths");
  if (!months || !bag.skipCharges("capacity") || !bag.has("TEST")) return null;
  bag.skipMeasures("rk");
  bag.skip("BILL", "SET", "POWER");
  const isFeedIn = bag.tests.some((test) => isTrait(test, "situation", "feed-in"));
  return [
    composed([isFeedIn ? "feed-in-capacity" : "capacity"], {
      does: "take-price",
      by: "1",
      rkMonths: Number(months) as 12 | 3 | 1,
    }),
  ];
};

/** `Body zlomu sú vypočítané pri podiele NT 33 % a VT 67 %.` */
export const breakEvenShare: Frame = (bag) => {
  if (!bag.skip("BREAK_EVEN")) return null;
  bag.skipMeasures("kwh");
  const [shares, bands] = [
    bag.takeAll("FACTOR"),
    [...bag.takeAll("BAND"), ...bag.takeAll("MEASURE")]
      .sort((a, b) => a.start - b.start)
      .flatMap(({ part, measure }) => part ?? (measure === "nt" ? "NT" : measure === "vt" ? "VT" : [])),
  ];
  const share = shares[bands.indexOf("NT")];
  if (!share || (shares.length > 1 && !sum(shares.map(({ value = "0" }) => value)).eq(1))) return null;
  bag.skip("SET", "PART");
  bag.take("TEST", ({ test }) => isTrait(test, "tariff"));
  return [{ kind: "break-even-share", ntPercent: percentOf(share) }];
};
