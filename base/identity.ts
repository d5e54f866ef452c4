import { fold } from "./fold.ts";
import type { Unit } from "./unit.ts";
import { kiloBasisOf } from "./unit.ts";

// When two facts, codes or places are the same one.

interface Subject {
  component: string;
  unit: Unit;
  band: string | null;
  breakers: { phases: number; above: number | null; upTo: number | null }[];
  variant: string | null;
  reservationMonths: number | null;
  consumption: { aboveMwh: string | null; upToMwh: string | null } | null;
  reference: string | null;
}

// The page's links to a price's history hold these keys, so their spelling is fixed.
const rangeKey = (above: string | null, upTo: string | null): string =>
  above && upTo ? `above ${above} up to ${upTo}` : above ? `above ${above}` : upTo ? `up to ${upTo}` : "";

export const breakerKey = ({ phases, above, upTo }: Subject["breakers"][number]): string =>
  rangeKey(above === null ? null : `${phases}x${above} A`, upTo === null ? null : `${phases}x${upTo} A`);

/** Equal for two prices of the same thing, whatever their tariff, scale and currency. */
export function subjectKey(subject: Subject): string {
  const { component, unit, band, breakers, variant, reservationMonths, consumption, reference } = subject;
  const bands = breakers.map(breakerKey).sort();
  const mwh = consumption && `${rangeKey(consumption.aboveMwh, consumption.upToMwh)} MWh a year`;
  return [component, kiloBasisOf(unit), band, bands, variant, reservationMonths, mwh, reference].join("|");
}

/** Codes are typed with any case, spacing and dash. */
export const sameCode = (a: string, b: string): boolean =>
  a === b || fold(a).replace(/[\s-]/g, "") === fold(b).replace(/[\s-]/g, "");

/** How users and corrections name the place of a fact. */
export const placeOf = ({ passage, start }: { passage: string; start: number }): string => `${passage}:${start}`;
