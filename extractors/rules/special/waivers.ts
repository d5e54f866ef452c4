import { WAIVER_REASONS } from "../../../base/kinds.ts";
import type { Bag } from "../../grammar/bag.ts";
import { composed, MONTHLY_CHARGES } from "../frame.ts";
import { chargesOf } from "../target.ts";
import type { SpecialFrame } from "./proviso.ts";
import { takeSituations } from "./proviso.ts";

// What a rare situation frees a point from, or does not.

const deniesPayment = (proviso: Bag): boolean =>
  proviso.has("WAIVE", "REDUCE", "INCREASE") ||
  proviso.peek("BILL", ({ start }) => proviso.peek("NOT", (not) => not.start === start)) !== undefined;

/** `Počas prerušenia distribúcie sa mesačná platba fakturuje až do ukončenia zmluvy.` Every bill does so. */
export const billedWhileCutOff: SpecialFrame = (core, proviso, situations) => {
  if (
    !situations.includes("interruption") ||
    deniesPayment(proviso) ||
    !core.skipCharges(...MONTHLY_CHARGES) ||
    !core.skip("BILL")
  )
    return null;
  core.skip("PER", "DISTRIBUTION", "DELIVERY", "ADVANCE", "INVOICE", "UNTIL", "NOTICE", "START");
  core.skipMeasures("kwh");
  takeSituations(core);
  return [];
};

/** `Tarifa za prekročenie sa uplatňuje bez ohľadu na § 26 vyhlášky.` */
export const billedWhateverTheLaw: SpecialFrame = (core) => {
  if (!core.has("CLAUSE") || !core.skip("REGARDLESS") || !core.skip("RULEBOOK") || !core.skip("BILL")) return null;
  core.skip("CHARGE", "LAW");
  takeSituations(core);
  return [];
};

/** `Kapitola 3 sa nevzťahuje na tých, ktorí nedodržia účinník v čase podporných služieb.` */
export const chapterSetAside: SpecialFrame = (core, proviso, situations) => {
  if (!core.has("CLAUSE") || !core.take("NOT") || !core.skip("BILL")) return null;
  const charges = [
    ...new Set(
      (["POWER_FACTOR", "REACTIVE", "CHARGE", "EXCESS"] as const)
        .flatMap((is) => proviso.takeAll(is))
        .flatMap(chargesOf),
    ),
  ];
  const reasons = situations.filter((each) => (WAIVER_REASONS as readonly string[]).includes(each));
  takeSituations(core);
  if (charges.length > 0 && reasons.length > 0)
    return [composed(charges, { does: "waive" }, { when: [{ on: "situation", among: reasons }] })];
  // For a point that several share, what is set aside is the free choice of a tariff.
  core.skipMeasures("kwh");
  return charges.length === 0 && situations.includes("shared") ? [] : null;
};

/** `Pri výpočte účinníka sa odpočíta výkon odstaveného kompenzačného zariadenia.` */
export const idleCompensation: SpecialFrame = (core, proviso, situations) => {
  const reasons = situations.filter((each) => each === "emergency" || each === "reconstruction");
  if (reasons.length === 0 || !(core.skip("IDLE_POWER") || proviso.has("IDLE_POWER"))) return null;
  core.skip("SET", "REDUCE", "COUNT", "POWER_FACTOR");
  takeSituations(core);
  return [{ kind: "idle-compensation", when: [{ on: "situation", among: reasons }] }];
};
