import { z } from "zod";
import { CORRECTABLE, CORRECTION_ACTIONS } from "../base/kinds.ts";
import { statedRuleSchema } from "./rule.ts";

export const correctionSchema = z.object({
  document: z.string(),
  action: z
    .enum(CORRECTION_ACTIONS)
    .describe(
      "`dismiss` sets a figure or fact aside, `reopen` makes a sentence unread, `undo` takes back the last entry at its place",
    ),
  list: z.enum([...CORRECTABLE, "sentences"]),
  place: z.string().describe("`passage:start` of the figure's source"),
  quote: z.string().describe("What was printed there; finds the figure again if its place moves"),
  fields: z.record(z.string(), z.unknown()),
  reason: z.string(),
  by: z.string().nullable(),
  at: z.string(),
  inAmendedText: z.literal(true).optional().describe("The figure is a fact only once its amendment has been applied"),
});
export type Correction = z.infer<typeof correctionSchema>;

/** A person's word on a sentence. It holds wherever the same wording stands. With no rules, it has no effect. */
export const settlementSchema = correctionSchema.extend({
  action: z.enum(["add", "dismiss", "reopen"]),
  list: z.literal("sentences"),
  fields: z.object({ wording: z.string().min(1), rules: z.array(statedRuleSchema) }),
});
export type Settlement = z.infer<typeof settlementSchema>;

export const approvalSchema = z.object({ by: z.string(), at: z.string() });
export type Approval = z.infer<typeof approvalSchema>;

/** What happened to a document as a whole. `lapse` ends an approval because the facts changed. */
export const eventSchema = z.object({
  document: z.string(),
  action: z.enum(["approve", "unapprove", "lapse", "remove", "restore", "replace", "reextract"]),
  reason: z.string().nullable(),
  by: z.string().nullable(),
  at: z.string(),
});
export type DocumentEvent = z.infer<typeof eventSchema>;
