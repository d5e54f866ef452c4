import { z } from "zod";
import { CHARGES, MEASURES, TRAITS } from "../base/kinds.ts";
import { CURRENCIES } from "../base/unit.ts";
import { daySchema, decimalSchema, unitSchema } from "./values.ts";

// The language in which rules compose: conditions on named quantities, and an effect on a charge or a quantity.

const charges = z.array(z.enum(CHARGES));

export const amountSchema = z.object({
  value: decimalSchema,
  of: z.enum(MEASURES).optional().describe("Makes the value a factor of this quantity"),
  ofCharges: charges.optional().describe("Makes the value a factor of what these charges come to"),
  hours: z.number().optional().describe("Turns a power into energy"),
  currency: z.enum(CURRENCIES).optional(),
});
export type Amount = z.infer<typeof amountSchema>;

export const relationOfAmountsSchema = z.enum(["<", "<=", "=", ">=", ">"]);
export type Inequality = z.infer<typeof relationOfAmountsSchema>;

export const testSchema = z.union([
  z.object({ on: z.enum(TRAITS), among: z.array(z.string()).min(1), not: z.boolean().optional() }),
  z.object({ on: z.enum(MEASURES), is: relationOfAmountsSchema, than: amountSchema }),
  z.object({ on: z.literal("day"), from: daySchema.nullable(), to: daySchema.nullable() }),
]);
export type Test = z.infer<typeof testSchema>;
export type TraitTest = Extract<Test, { among: string[] }>;
export type MeasureTest = Extract<Test, { than: Amount }>;

export const printedPriceSchema = z.object({ value: decimalSchema, unit: unitSchema });
export type PrintedPrice = z.infer<typeof printedPriceSchema>;

const does = <Name extends string, Fields extends z.ZodRawShape>(name: Name, fields: Fields) =>
  z.object({ does: z.literal(name), ...fields });

export const effectSchema = z.discriminatedUnion("does", [
  does("waive", {}),
  does("forgive", { is: z.enum(["<", "<="]), than: amountSchema }),
  does("bill", { inFull: z.boolean().optional().describe("Also sets aside a wider discount or surcharge") }),
  does("scale", { by: decimalSchema }),
  does("add", { price: printedPriceSchema }),
  does("cap", { at: amountSchema }),
  does("floor", { at: amountSchema }),
  does("tolerate", { upTo: amountSchema }),
  does("round", { to: decimalSchema, way: z.enum(["up", "down", "half-up"]) }),
  does("take", { from: amountSchema }),
  does("require", { is: relationOfAmountsSchema, than: amountSchema }),
  does("block", {
    above: decimalSchema.nullable(),
    upTo: decimalSchema.nullable(),
    by: decimalSchema,
    price: printedPriceSchema.optional(),
    tariff: z.string().optional().describe("The tariff whose price the block has"),
  }),
  does("take-price", {
    by: decimalSchema,
    tariff: z.string().optional(),
    band: z.enum(["VT", "NT"]).optional(),
    rkMonths: z.literal([12, 3, 1]).optional(),
    price: printedPriceSchema.optional(),
  }),
]);
export type Effect = z.infer<typeof effectSchema>;
export type EffectOf<Name extends Effect["does"]> = Extract<Effect, { does: Name }>;

export const composedFields = {
  charges: charges.describe("Empty where a quantity changes for every charge"),
  part: z.enum(["VT", "NT", "drawn", "supplied"]).nullable().describe("One band, or one direction of reactive energy"),
  quantity: z.enum(MEASURES).nullable().describe("What the effect changes; null for the charge's amount"),
  per: z.enum(["month", "period", "year"]).describe("What a limit, an allowance or a block is counted over"),
  effect: effectSchema,
};

/** The bills that an unread sentence may touch: those with one of the charges, that meet all the tests. */
export const reachSchema = z.object({ charges: charges.describe("Empty for any"), when: z.array(testSchema) });
export type Reach = z.infer<typeof reachSchema>;
