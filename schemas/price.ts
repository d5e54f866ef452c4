import { z } from "zod";
import { decimalSchema } from "./exact.ts";
import { daySchema } from "./period.ts";
import { factFields, sourceSchema } from "./source.ts";
import { kiloBasisOf, unitSchema } from "./unit.ts";

export const COMPONENTS = [
  "fixed",
  "capacity",
  "distribution",
  "losses",
  "supply",
  "system-services",
  "system-operation",
  "rk-exceedance",
  "mrk-exceedance",
  "exceedance-base",
  "reactive",
  "feed-in-capacity",
  "reference",
] as const;
export type Component = (typeof COMPONENTS)[number];

export const breakerBandSchema = z.object({
  phases: z.literal([1, 3]),
  above: z.number().nullable(),
  upTo: z.number().nullable(),
});
export type BreakerBand = z.infer<typeof breakerBandSchema>;

export const variantSchema = z.enum(["low", "high", "above-standard", "feed-in"]);
export type Variant = z.infer<typeof variantSchema>;

export const referenceSchema = z.enum([
  "transmission",
  "power-factor-energy",
  "losses-energy",
  "average-losses-energy",
]);
export type Reference = z.infer<typeof referenceSchema>;

export const consumptionBandSchema = z.object({
  aboveMwh: decimalSchema.nullable(),
  upToMwh: decimalSchema.nullable(),
});
export type ConsumptionBand = z.infer<typeof consumptionBandSchema>;

/** What a price is for, apart from its amount. */
export const subjectSchema = z.object({
  tariffs: z.array(z.string()),
  component: z.enum(COMPONENTS),
  unit: unitSchema,
  band: z.enum(["VT", "NT"]).nullable(),
  breakers: z.array(breakerBandSchema),
  variant: variantSchema.nullable(),
  reservationMonths: z.literal([12, 3, 1]).nullable(),
  consumption: consumptionBandSchema.nullable().describe("The band of yearly consumption that the price is for"),
  reference: referenceSchema.nullable().describe("Which named value a `reference` price is"),
});
export type Subject = z.infer<typeof subjectSchema>;

export const priceSchema = subjectSchema.extend({
  value: decimalSchema,
  withVat: decimalSchema.nullable(),
  withVatSource: sourceSchema.nullable(),
  from: daySchema.nullable(),
  to: daySchema.nullable(),
  repeats: z.array(sourceSchema).describe("Other places that print the same price"),
  ...factFields,
});
export type Price = z.infer<typeof priceSchema>;

/** The fields of a subject alone. */
export function subjectOf(subject: Subject): Subject {
  const { tariffs, component, unit, band, breakers, variant, reservationMonths, consumption, reference } = subject;
  return { tariffs, component, unit, band, breakers, variant, reservationMonths, consumption, reference };
}

/** Equal for two prices of the same thing, whatever their tariff, scale and currency. */
export function subjectKey(subject: Subject): string {
  const { component, unit, band, breakers, variant, reservationMonths, consumption, reference } = subject;
  const bands = breakers.map(describeBreakerBand).sort();
  const mwh = consumption && describeConsumption(consumption);
  return [component, kiloBasisOf(unit), band, bands, variant, reservationMonths, mwh, reference].join("|");
}

/** A price that names no tariff, such as a system tariff, serves all of them. */
export const serves = (subject: { tariffs: string[] }, code: string): boolean =>
  subject.tariffs.length === 0 || subject.tariffs.includes(code);

export function describeBreakerBand({ phases, above, upTo }: BreakerBand): string {
  return [above !== null && `above ${phases}x${above} A`, upTo !== null && `up to ${phases}x${upTo} A`]
    .filter(Boolean)
    .join(" ");
}

function describeConsumption({ aboveMwh, upToMwh }: ConsumptionBand): string {
  return `${[aboveMwh && `above ${aboveMwh}`, upToMwh && `up to ${upToMwh}`].filter(Boolean).join(" ")} MWh a year`;
}

/** What sets a price apart from the others of its tariff and component. */
export function describeQualifiers(subject: Subject & { from?: string | null; to?: string | null }): string {
  return [
    subject.band,
    subject.variant,
    subject.reference,
    subject.breakers.map(describeBreakerBand).join(" or "),
    subject.reservationMonths && `${subject.reservationMonths}-month RK`,
    subject.consumption && describeConsumption(subject.consumption),
    subject.from && `from ${subject.from}`,
    subject.to && `to ${subject.to}`,
  ]
    .filter(Boolean)
    .join(", ");
}

export function describeSubject(subject: Subject): string {
  const qualifiers = describeQualifiers(subject);
  return `${subject.tariffs.join(", ")} ${subject.component}${qualifiers && ` (${qualifiers})`}`.trim();
}
