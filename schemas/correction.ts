import { z } from "zod";
import { CORRECTABLE } from "../base/kinds.ts";
import { statedRuleSchema } from "./rule.ts";

export const correctionSchema = z.object({
  document: z.string(),
  action: z
    .enum(["confirm", "correct", "add", "dismiss"])
    .describe("`dismiss` says that a figure or fact is no price, or not ours to bill"),
  list: z.enum([...CORRECTABLE, "sentences"]),
  place: z.string().describe("`passage:start` of the figure's source"),
  quote: z.string().describe("What was printed there; finds the figure again if its place moves"),
  fields: z.record(z.string(), z.unknown()),
  reason: z.string(),
  by: z.string().nullable(),
  at: z.string(),
});
export type Correction = z.infer<typeof correctionSchema>;

/** A person's word on an unread sentence. It holds wherever the same wording stands. With no rules, it has no effect. */
export const settlementSchema = correctionSchema.extend({
  action: z.enum(["add", "dismiss"]),
  list: z.literal("sentences"),
  fields: z.object({ wording: z.string().min(1), rules: z.array(statedRuleSchema) }),
});
export type Settlement = z.infer<typeof settlementSchema>;
