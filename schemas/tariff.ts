import { z } from "zod";
import { decimalSchema } from "./exact.ts";
import { fold } from "./fold.ts";
import { factFields, sourceSchema } from "./source.ts";

export const customerSchema = z.enum(["household", "business"]);
export type Customer = z.infer<typeof customerSchema>;

export const voltageSchema = z.enum(["NN", "VN", "VVN"]);
export type Voltage = z.infer<typeof voltageSchema>;

const source = sourceSchema;
export const conditionSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("nt-hours"), hoursPerDay: z.number(), source }),
  z.object({ kind: z.literal("nt-window"), window: z.string().describe("As `--nt-hours` takes it"), source }),
  z.object({ kind: z.literal("yearly-kwh-below"), kwh: decimalSchema, source }),
  z.object({ kind: z.literal("yearly-kwh-at-most"), kwh: decimalSchema, source }),
  z.object({ kind: z.literal("yearly-kwh-from"), kwh: decimalSchema, source }),
  z.object({ kind: z.literal("max-watts"), watts: decimalSchema, source }),
  z.object({ kind: z.literal("max-days"), days: z.int(), source }),
  z.object({ kind: z.literal("needs-distribution-tariff"), tariffs: z.array(z.string()), source }),
  z.object({
    kind: z.literal("use"),
    use: z.enum(["unmetered", "temporary", "seasonal", "public-lighting", "charging", "heating", "heat-pump"]),
    source,
  }),
]);
export type Condition = z.infer<typeof conditionSchema>;
export type Use = Extract<Condition, { kind: "use" }>["use"];

export const tariffSchema = z.object({
  code: z.string(),
  name: z.string().nullable(),
  customer: customerSchema.nullable(),
  voltage: voltageSchema.nullable(),
  conditions: z.array(conditionSchema),
  ...factFields,
});
export type Tariff = z.infer<typeof tariffSchema>;

export const isFor = (tariff: Tariff, use: Use): boolean =>
  tariff.conditions.some((condition) => condition.kind === "use" && condition.use === use);

/** Codes are typed with any case, spacing and dash. */
export const sameCode = (a: string, b: string): boolean =>
  a === b || fold(a).replace(/[\s-]/g, "") === fold(b).replace(/[\s-]/g, "");

export function describeCondition(condition: Condition): string {
  switch (condition.kind) {
    case "nt-hours":
      return `NT ${condition.hoursPerDay} h a day`;
    case "nt-window":
      return `NT ${condition.window}`;
    case "yearly-kwh-below":
      return `below ${condition.kwh} kWh a year`;
    case "yearly-kwh-at-most":
      return `at most ${condition.kwh} kWh a year`;
    case "yearly-kwh-from":
      return `from ${condition.kwh} kWh a year`;
    case "max-watts":
      return `at most ${condition.watts} W`;
    case "max-days":
      return `at most ${condition.days} days`;
    case "needs-distribution-tariff":
      return `needs ${condition.tariffs.join(" or ")}`;
    case "use":
      return `only for ${condition.use.replace("-", " ")} use`;
  }
}
