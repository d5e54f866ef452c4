import { pattern } from "../../base/pattern.ts";
import { figuresInProse } from "../figures.ts";
import { type Label, labelOf, type Reading } from "../reading.ts";
import { says } from "../slovak/meaning.ts";
import type { UnitPart } from "../slovak/units.ts";

// A price list may say once, in a sentence of its own, what unit its tables are in.

const STATES_UNIT = pattern(/\b(?:cen|tarif|sadzb|platb|poplat|sum|hodnot|udaj)[^.]{0,80} (?:v|su|je) (?:€|eur|sk\b)/, {
  finds: ["ceny za elektrinu uvadzame v €/kwh"],
  skips: ["cena sa plati mesacne"],
});

const legends = new WeakMap<Reading, Label[]>();

function legendsOf(reading: Reading): Label[] {
  const known =
    legends.get(reading) ??
    reading
      .sentencesOf("operative")
      .filter(
        ({ folded, passage, start, end }) =>
          STATES_UNIT.test(folded) &&
          !figuresInProse(passage).some((figure) => figure.start >= start && figure.start < end),
      )
      .map(({ passage, start, end }) => labelOf(passage, passage.text.slice(start, end)));
  legends.set(reading, known);
  return known;
}

const isOfEnergy = ({ per }: UnitPart): boolean => per === "kWh" || per === "MWh";

/** The one unit that the list gives for figures with these labels, as a label that says nothing else. */
export function legendFor(reading: Reading, near: Label[]): Label[] {
  const all = reading.isPriceList ? legendsOf(reading) : [];
  const [first] = all;
  if (!first) return [];
  const units = all.flatMap((label) => label.units).filter(({ currency }) => currency);
  const isMonthly = says(near, "fixed") || says(near, "capacity");
  const [unit, ...others] =
    isMonthly || !units.some(isOfEnergy)
      ? units.map(({ currency }) => ({ currency, per: null, monthly: false }))
      : units.filter(isOfEnergy);
  const isAgreed = others.every(({ currency, per }) => currency === unit?.currency && per === unit.per);
  return unit && isAgreed ? [{ ...labelOf(first.passage, ""), units: [unit] }] : [];
}
