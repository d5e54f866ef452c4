import { flatMapped } from "../../base/mapped.ts";
import { message } from "../../base/message.ts";
import type { Currency } from "../../base/unit.ts";
import type { Label } from "../reading.ts";
import { says } from "../slovak/meaning.ts";
import type { Per, UnitPart } from "../slovak/units.ts";
import { type Context, NotUnderstood } from "./draft.ts";

export interface PrintedUnit {
  currency: Currency;
  per: Exclude<Per, "other"> | null;
  monthly: boolean;
  yearly: boolean;
}

/** Of a label's several values, the one that goes with this figure. */
export function pick<Value>(values: Value[], [index, count]: Context["position"]): Value | undefined {
  const distinct = [...new Set(values)];
  if (distinct.length === 1) return distinct[0];
  return distinct.length === count ? distinct[index] : undefined;
}

const isEnergy = (per: Per | null): boolean => per === "kWh" || per === "MWh";
const ENERGY_TERMS = ["distribution", "supply", "energy", "losses", "band:VT", "band:NT", "band:JT"];

/** A header can list the units of all its rows, `(€/mes., €/MWh)`; the row's words then choose. */
function perOf(label: Label, context: Context): Per | undefined {
  const priced = label.units.filter(({ currency, per }) => currency && per);
  const pers = (priced.length > 0 ? priced : label.units).flatMap(({ per }) => per ?? []);
  const quantities = priced.length > 0 ? pers : pers.filter((per) => per !== "month");
  const picked = pick(quantities.length > 0 ? quantities : pers, context.position);
  if (picked || pers.length === 0) return picked;
  const terms = context.near.filter((other) => other !== label).flatMap((other) => other.terms);
  const wantsEnergy = terms.some((term) => ENERGY_TERMS.includes(term));
  return pick(
    pers.filter((per) => isEnergy(per) === wantsEnergy),
    [0, 1],
  );
}

/** Puts the unit together from the figure's own and its labels', the nearest winning. */
export function printedUnitOf(own: UnitPart | null, context: Context): PrintedUnit {
  const { near, outer, position } = context;
  const labels = [...near, ...outer].filter(({ units }) => units.length > 0);
  const nearUnits = near.filter(({ units }) => units.length > 0);
  const currency =
    own?.currency ??
    labels
      .map(({ units }) =>
        pick(
          flatMapped(units, (unit) => unit.currency ?? []),
          position,
        ),
      )
      .find(Boolean);
  if (!currency) throw new NotUnderstood(message("no-currency"));

  const isPriced = (label: Label): boolean => label.units.some((unit) => unit.currency && unit.per);
  const priced = own?.per ? [own.per] : near.filter(isPriced).flatMap((label) => perOf(label, context) ?? []);
  const isOwnCell = near[0] && isPriced(near[0]) && near[0].passage === context.ownPassage;
  if (!isOwnCell && new Set(priced).size > 1) throw new NotUnderstood(message("units-differ"));
  const loose = nearUnits.filter((label) => !isPriced(label)).flatMap((label) => perOf(label, context) ?? []);
  const outerPer = outer
    .filter(isPriced)
    .map((label) => perOf(label, context))
    // A note on the unit of energy says nothing of the fixed payment beside it.
    .find((per) => per && !(isEnergy(per) && says(near, "fixed") && !says(near, "energy")));
  const stated = priced[0] ?? loose.find((per) => per !== "month") ?? loose[0] ?? (own ? undefined : outerPer) ?? null;
  // `€/mes.` in a row `za každý 1 A` is per ampere and month.
  const looseInPriced = flatMapped(nearUnits, ({ units }) =>
    flatMapped(units, (unit) => (unit.currency ? [] : (unit.per ?? []))),
  );
  const per =
    (stated === "month" && looseInPriced.find((each) => ["A", "kW", "MW", "MVA", "10W", "other"].includes(each))) ||
    stated;
  if (per === "other") throw new NotUnderstood(message("unknown-quantity"));
  const monthly = stated === "month" || own?.monthly || near.some(({ units }) => units.some((unit) => unit.monthly));
  const yearly = own?.per ? own.yearly : labels.find(isPriced)?.units.some((unit) => unit.yearly && unit.per === per);
  return { currency, per, monthly, yearly: yearly === true };
}
