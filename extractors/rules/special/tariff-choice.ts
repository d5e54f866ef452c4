import type { Test, TraitTest } from "../../../schemas/composed.ts";
import type { Bag } from "../../grammar/bag.ts";
import { isTrait } from "../../grammar/bag.ts";
import { inSituation, percentOf, takeRelation } from "../frame.ts";
import type { SpecialFrame } from "./proviso.ts";
import { takeSituations } from "./proviso.ts";

// Which tariff a point may have, and what follows if it may not.

function takeTariffs(bag: Bag): string[][] {
  return bag.takeAll("TEST", ({ test }) => isTrait(test, "tariff")).map(({ test }) => (test as TraitTest).among);
}

const takeDays = (bag: Bag): Test[] =>
  bag.takeAll("TEST", ({ test }) => test?.on === "day").flatMap(({ test }) => test ?? []);

const onTariffs = (among: string[] | undefined): Test[] => (among ? [{ on: "tariff", among }] : []);

/** `Za sezónny odber sa považuje odber, v ktorom sedem mesiacov s najvyššou spotrebou tvorí najmenej 80 % roka.` */
export const seasonalTest: SpecialFrame = (core, proviso, situations) => {
  const [share, months] = [proviso.take("FACTOR"), proviso.take("AMOUNT", ({ unit }) => unit === "month")];
  if (
    !situations.includes("seasonal") ||
    !share ||
    !months ||
    !proviso.has("HIGHEST") ||
    takeRelation(proviso) !== ">="
  )
    return null;
  core.skip("SET", "PER", "TEST");
  core.skipMeasures("kwh");
  if (core.take("AMOUNT", ({ unit, value }) => unit === "month" && value === "1")) core.take("COMPARE");
  return [
    {
      kind: "seasonal-test",
      months: Number(months.value),
      percent: percentOf(share),
      when: onTariffs(takeTariffs(proviso)[0]),
    },
  ];
};

/** `Tarify sadzby X2-N sa uplatnia, ak miera využitia RK je vyššia ako 0,3.` */
export const utilisationTest: SpecialFrame = (core, proviso) => {
  const bound = proviso.take("NUMBER") ?? proviso.take("FACTOR");
  if (!proviso.has("UTILISATION") || !bound?.value || takeRelation(proviso) !== ">") return null;
  const [tariffs] = takeTariffs(core);
  core.skip("CHARGE", "BILL", "TEST");
  return tariffs ? [{ kind: "utilisation-test", above: bound.value, when: onTariffs(tariffs) }] : null;
};

/** `Ak miesto nesplní podmienky pridelenia, odber sa prepočíta podľa taríf pri mesačnej RK v sadzbe X2.` */
export const rebillFailedTest: SpecialFrame = (core, proviso, situations) => {
  const [[tariff, other] = [], more] = takeTariffs(core);
  if (!situations.includes("wrong-tariff") || !tariff || other || more || !core.skip("CONVERT")) return null;
  const [months, onPeak] = [core.takeTrait("rkMonths"), core.skipMeasures("peak")];
  const least = core.take("FACTOR", ({ of }) => of?.measure === "mrk");
  if (least && (!onPeak || core.take("COMPARE")?.relation !== ">=")) return null;
  // `neprihliada sa na tarifu sezónneho odberu`
  if (core.take("SET", ({ word }) => word.startsWith("prihliad"))) core.take("NOT");
  core.skip("CHARGE");
  core.skipMeasures("kwh", "rk");
  takeSituations(core);
  const rkMonths = months ? (Number(months) as 12 | 3 | 1) : null;
  return [
    {
      kind: "rebill-failed-test",
      tariff,
      rkMonths,
      onPeak,
      leastPercentOfMrk: least ? percentOf(least) : null,
      when: onTariffs(takeTariffs(proviso)[0]),
    },
  ];
};

/** `Pri neoprávnene pridelenej sadzbe má prevádzkovateľ právo doúčtovať spotrebu v správnej sadzbe.` */
export const rebillWrongTariff: SpecialFrame = (core, _, situations) => {
  if (!situations.includes("wrong-tariff") || !core.has("DUTY", "MAY") || !core.has("TARIFF") || !core.skip("BILL"))
    return null;
  core.skip("DUTY", "MAY", "CHARGE", "PER", "ASSIGN");
  core.take("EQUIPMENT", ({ word }) => word.startsWith("spravn"));
  core.skipMeasures("kwh");
  core.takeAll("TEST", ({ test }) => test?.on === "situation" || test?.on === "customer");
  return [{ kind: "rebill-wrong-tariff" }];
};

/** `Pre miesto s nabíjacou stanicou sa uplatní sadzba D3, D4 alebo D5.` `V takom prípade možno prideliť iba DD1.` */
export const needsTariff: SpecialFrame = (core, proviso, situations) => {
  const [among, more] = takeTariffs(core);
  const uses = situations.filter((each) => ["producer", "charging", "storage", "shared"].includes(each));
  const isOnlyChoice = core.has("ASSIGN") && core.skip("ONLY") && core.skip("MAY", "ASSIGN");
  // `, ako sú garáže,` only gives examples.
  const isNarrowed =
    proviso.leftOver.length > 0 && !(proviso.has("THAN") && proviso.leftOver.every(({ is }) => is === "UNKNOWN"));
  if (!among || more || uses.length === 0 || isNarrowed || !(isOnlyChoice || core.skip("BILL"))) return null;
  takeSituations(core);
  return [{ kind: "needs-tariff", among, when: [{ on: "situation", among: uses }, ...takeDays(core)] }];
};

/** `Miesto výrobcu, ktoré je v sadzbe D1 alebo D2, bude preradené do sadzby D3.` */
export const moveTariff: SpecialFrame = (core, proviso, situations) => {
  const [[[to, other] = []], [from]] = [takeTariffs(core), takeTariffs(proviso)];
  if (!situations.includes("producer") || !to || other || !from || !core.skip("ASSIGN")) return null;
  takeSituations(core);
  const days = [...takeDays(proviso), ...takeDays(core)];
  return [{ kind: "move-tariff", to, when: [...onTariffs(from), inSituation("producer"), ...days] }];
};

/** `Distribúcia do spoločných častí bytového domu sa považuje za distribúciu pre domácnosti.` */
export const countsAsHousehold: SpecialFrame = (core, _, situations) => {
  if (
    !situations.includes("common-parts") ||
    !core.peek("SET", ({ word }) => word.startsWith("povaz")) ||
    !core.takeTrait("customer", "household")
  )
    return null;
  core.skip("SET", "DISTRIBUTION", "DELIVERY", "EQUAL", "TEST");
  core.skipCharges("distribution", "supply");
  return [{ kind: "counts-as-household", when: [inSituation("common-parts")] }];
};

/** `Miesto je zaradené do optimálnej spotreby automaticky podľa ročnej spotreby.` */
export const bestLevel: SpecialFrame = (core) => {
  if (!core.skip("BEST_LEVEL") || !core.skipMeasures("yearlyKwh")) return null;
  core.skip("SET", "CONVERT", "PART", "BAND", "DAY", "DATE");
  core.skipMeasures("kwh", "vt", "nt");
  return [{ kind: "level-by-consumption" }];
};
