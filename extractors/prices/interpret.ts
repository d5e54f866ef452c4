import { isCell } from "../../base/document.ts";
import type { Activity } from "../../base/kinds.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import type { Subject } from "../../schemas/price.ts";
import type { Label } from "../reading.ts";
import { joinBands } from "../slovak/breakers.ts";
import { nearest, says, valuesOf } from "../slovak/meaning.ts";
import type { UnitPart } from "../slovak/units.ts";
import { type Charge, chargeOf, hasTopic } from "./component.ts";
import { type Context, NotUnderstood, type Sense } from "./draft.ts";
import { pick, printedUnitOf } from "./printed-unit.ts";
import { utilisationIn } from "./utilisation.ts";

/** A label of words that we do not know, and nothing else. Its figure could be any charge. */
export const isOpaque = (label: Label): boolean =>
  label.unknownWords > 0 &&
  label.tariffs.length + label.needs.length + label.breakers.length === 0 &&
  label.consumption === null &&
  !hasTopic(label) &&
  !label.terms.some((term) => /^(?:tariff-name|territory|break-even|multiple|months:|variant:|band:)/.test(term));

function bandOf({ near, outer, position }: Context): Subject["band"] {
  const [lead] = outer;
  const labels =
    lead && !near.some(hasTopic) && lead.tariffs.length === 0 && lead.unknownWords === 0 ? [...near, lead] : near;
  // A tariff's description can mention a band; a header that is only one says where the figure stands.
  const plain = labels.filter((label) => label.unknownWords === 0 && valuesOf(label, "band").length > 0);
  const bands = (plain.length > 0 ? plain : labels).flatMap((label) => {
    const named = valuesOf(label, "band");
    return pick(named.length > 1 ? named.filter((band) => band !== "JT") : named, position) ?? [];
  });
  if (bands.includes("VT") && bands.includes("NT")) throw new NotUnderstood(message("both-bands"));
  const [band] = bands;
  return band === "VT" || band === "NT" ? band : null;
}

function breakersOf({ near }: Context, { component, basis }: Charge): Subject["breakers"] {
  if (component !== "capacity" || (basis !== "month" && basis !== "A/month")) return [];
  const labelled = near.map(({ breakers }) => breakers).filter((bands) => bands.length > 0);
  return labelled.length > 1 ? joinBands(labelled.flat()) : (labelled[0] ?? []);
}

function variantOf({ near, outer }: Context, { component }: Charge): Subject["variant"] {
  if (component === "rk-exceedance" || component === "mrk-exceedance") return says(near, "feed-in") ? "feed-in" : null;
  if (!["fixed", "capacity", "distribution", "losses", "supply"].includes(component)) return null;
  const variant = nearest([...near, ...outer], "variant");
  return variant === "standard" ? null : variant;
}

function reservationOf({ near, position }: Context, { component, basis }: Charge): Subject["reservationMonths"] {
  const months = near.map((label) => pick(valuesOf(label, "months"), position)).find(Boolean);
  if (!months) return null;
  if (basis.endsWith("Wh")) throw new NotUnderstood(message("energy-under-reservation"));
  return component === "capacity" && basis.endsWith("W/month") ? (Number(months) as 12 | 3 | 1) : null;
}

/** Reads a figure by its labels. Throws `NotUnderstood` where they are missing or at odds. */
export function interpret(unit: UnitPart | null, context: Context, activity: Activity): Sense {
  const { near, outer, position } = context;
  const labels = [...near, ...outer];
  const printed = printedUnitOf(unit, context);
  const charge = chargeOf(context, printed, activity);
  const { component, basis } = charge;
  const isTier = (label: Label): boolean =>
    label.consumption !== null && hasTopic(label) && label.tariffs.length === 0 && label.text.length < 80;
  if (basis.endsWith("Wh") && !component.startsWith("system") && near.some(isTier))
    throw new NotUnderstood(message("tier-of-consumption"));
  const tariffLabel = labels.find(({ tariffs }) => tariffs.length > 0) ?? null;
  const dates = component === "reference" ? null : labels.find((label) => label.dates)?.dates;
  return {
    tariffs: tariffLabel?.tariffs ?? [],
    tariffLabels: tariffLabel ? [{ label: tariffLabel, context }] : [],
    component,
    unit: `${printed.currency}/${basis}`,
    band: ["distribution", "supply", "losses"].includes(component) ? bandOf(context) : null,
    breakers: breakersOf(context, charge),
    variant: variantOf(context, charge),
    reservationMonths: reservationOf(context, charge),
    consumption: component.startsWith("system") ? (near.find((label) => label.consumption)?.consumption ?? null) : null,
    reference: charge.reference ?? null,
    includesVat: labels.map((label) => pick(valuesOf(label, "vat"), position)).find(Boolean) === "with",
    from: dates?.from ?? null,
    to: dates?.to ?? null,
    year: dates || component === "reference" ? null : (labels.find(({ year }) => year)?.year ?? null),
    utilisation: basis.endsWith("Wh")
      ? utilisationIn([...near, ...outer.filter(({ passage }) => isCell(passage) || passage === context.ownPassage)])
      : null,
    customer: nearest(labels, "customer"),
    voltage: nearest(labels, "voltage"),
  };
}

/** The sense, or the reason that there is none. */
export function tryToInterpret(unit: UnitPart | null, context: Context, activity: Activity): Sense | Message {
  try {
    return interpret(unit, context, activity);
  } catch (error) {
    if (error instanceof NotUnderstood) return error.reason;
    throw error;
  }
}

export const tariffsOf = ({ near, outer }: Context): string[] =>
  [...near, ...outer].find(({ tariffs }) => tariffs.length > 0)?.tariffs ?? [];
