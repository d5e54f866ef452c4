import type { ChargeName, Measure } from "../../base/kinds.ts";
import type { Frame } from "./frame.ts";
import { composed, ENERGY_CHARGES } from "./frame.ts";

/** The quantities that each charge is billed by unless a rule says otherwise. */
const BILLED_BY: Partial<Record<ChargeName, Measure[]>> = {
  fixed: ["watts"],
  capacity: ["rk", "amperes"],
  "rk-exceedance": ["peak", "rk"],
  "mrk-exceedance": ["peak", "mrk"],
  "power-factor": ["tg"],
};

export const isBilledBy = (charges: ChargeName[], measure: Measure | undefined): boolean =>
  measure === "kwh" || charges.some((each) => measure && BILLED_BY[each]?.includes(measure));

/** `Platba za straty sa vypočíta ako súčin tarify a množstva elektriny.` */
export const priceTimesQuantity: Frame = (bag, { topic }) => {
  const named = bag
    .takeAll("CHARGE")
    .map(({ charges = [] }) => charges)
    .filter(({ length }) => length > 0);
  const charges = named[0] ?? topic.charges;
  const bands = [
    ...bag.takeAll("BAND"),
    ...bag.takeAll("MEASURE", ({ measure }) => measure === "vt" || measure === "nt"),
  ];
  // A charge that has one price for all the energy, counted from one band alone.
  const band =
    bands.length === 1 && charges.join() === "losses" ? (bands[0]?.part ?? bands[0]?.measure?.toUpperCase()) : null;
  if (
    !named.every((other) =>
      other.some((each) => charges.includes(each) || (bag.has("ALSO") && ENERGY_CHARGES.includes(each))),
    ) ||
    (bands.length === 1 && !band) ||
    !bag.skip("PRODUCT", "MULTIPLY", "SET", "DEFINES")
  )
    return null;
  bag.takeAll("MEASURE", ({ measure }) => isBilledBy(charges, measure));
  bag.takeAll("AMOUNT", ({ value }) => value === "1");
  bag.skip("STEP", "PER", "SET", "BILL", "UNDER");
  if (band) bag.skip("ONLY", "WHICH");
  if (band) return [composed(charges, { does: "waive" }, { part: band === "VT" ? "NT" : "VT" })];
  return charges.length > 0 ? [] : null;
};

/** `Platí sa len jedna platba, buď za kW, alebo za A.` */
export const oneOfTwoPrices: Frame = (bag) => {
  if (!bag.has("OR") || !bag.take("NUMBER", ({ value }) => value === "1") || !bag.skipCharges("capacity")) return null;
  bag.skip("BILL", "ONLY");
  return bag.takeAll("STEP", ({ unit }) => unit === "A" || unit === "kW").length > 0 ? [] : null;
};

/** `Tarifa za straty sa nemení.` `Ostatné platby sa určia zo skutočného odberu.` */
export const unchanged: Frame = (bag, { topic }) => {
  const isOfOthers =
    bag.has("OTHERWISE") && !bag.peek("CHARGE", ({ charges }) => charges?.length) && bag.has("BILL", "SET");
  // `straty sa účtujú z celého odberu`, after a rule on another charge
  const isOfWhole =
    topic.charges.length > 0 &&
    bag.has("BILL", "SET") &&
    bag.peek("MEASURE", ({ measure }) => measure === "kwh") &&
    !bag.peek("CHARGE", ({ charges }) =>
      charges?.some((each) => topic.charges.includes(each) || !ENERGY_CHARGES.includes(each)),
    ) &&
    (bag.has("CHARGE") || isOfOthers) &&
    bag.skip("WHOLE");
  if (!bag.skip("UNCHANGED") && !isOfOthers && !isOfWhole) return null;
  bag.skip("OTHERWISE", "CHARGE", "EXCESS", "BILL", "SET", "PER", "BAND", "REDUCE", "INCREASE", "LAW");
  bag.take("FACTOR", ({ value }) => value === "1");
  bag.skipMeasures("kwh");
  return [];
};

/** `Na zvyšok menší ako 10 W sa neprihliada`, after a rounding down. */
export const remainderIgnored: Frame = (bag, { topic }) => {
  if (!topic.measure || !bag.take("OTHERWISE", ({ word }) => word === "zvysok") || !bag.skip("NOT")) return null;
  bag.skip("SET", "BILL", "COMPARE", "WHICH", "DEMAND", "POWER");
  bag.skipMeasures(topic.measure);
  bag.take("AMOUNT", ({ unit }) => unit === "W");
  return [];
};
