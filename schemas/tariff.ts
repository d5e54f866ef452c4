import { z } from "zod";
import { CUSTOMERS, USES, VOLTAGES } from "../base/kinds.ts";
import { factFields, sourceSchema } from "./source.ts";
import { decimalSchema } from "./values.ts";

export const customerSchema = z.enum(CUSTOMERS);
export type Customer = z.infer<typeof customerSchema>;

export const voltageSchema = z.enum(VOLTAGES);
export type Voltage = z.infer<typeof voltageSchema>;

const source = sourceSchema;
export const conditionSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("nt-hours"), hoursPerDay: z.number(), source }),
  z.object({
    kind: z.literal("nt-window"),
    window: z.string().describe("Such as `22:00-06:00` or `Fri 15:00-Mon 06:00`"),
    source,
  }),
  z.object({ kind: z.literal("yearly-kwh-below"), kwh: decimalSchema, source }),
  z.object({ kind: z.literal("yearly-kwh-at-most"), kwh: decimalSchema, source }),
  z.object({ kind: z.literal("yearly-kwh-from"), kwh: decimalSchema, source }),
  z.object({ kind: z.literal("max-watts"), watts: decimalSchema, source }),
  z.object({ kind: z.literal("max-days"), days: z.int(), source }),
  z.object({ kind: z.literal("max-connections"), perYear: z.int(), source }),
  z.object({ kind: z.literal("or-rare-use"), source }).describe("In rare use, the limit of watts does not hold"),
  z.object({ kind: z.literal("needs-distribution-tariff"), tariffs: z.array(z.string()), source }),
  z.object({
    kind: z.literal("use"),
    use: z.enum(USES),
    source,
  }),
]);
export type Condition = z.infer<typeof conditionSchema>;
export const tariffSchema = z.object({
  code: z.string(),
  name: z.string().nullable(),
  customer: customerSchema.nullable(),
  voltage: voltageSchema.nullable(),
  conditions: z.array(conditionSchema),
  ...factFields,
});
export type Tariff = z.infer<typeof tariffSchema>;
