import { z } from "zod";
import { factFields } from "./source.ts";
import { daySchema } from "./values.ts";

export const relationSchema = z.object({
  type: z.enum(["amends", "follows", "repeals", "implements", "upstream"]),
  number: z.string(),
  issuedOn: daySchema.nullable(),
  effectiveOn: daySchema.nullable().describe("The first day on which a repealed decision no longer holds"),
  ...factFields,
});
export type Relation = z.infer<typeof relationSchema>;

/** One instruction of an amending decision. With no clause, tariff or table named, it is about the whole operative part. */
export const amendmentSchema = z.object({
  action: z.enum(["replace", "replace-words", "add", "remove", "renumber", "move", "extend", "unknown"]),
  clauses: z
    .array(z.string())
    .describe(
      "The parts or clauses named; for `add`, the one that the new text follows; for `renumber`, the one whose clauses count anew",
    ),
  tariffs: z.array(z.string()),
  table: z.int().nullable().describe("Which table of the named place is meant, from 1"),
  narrowedTo: z
    .enum(["row", "other"])
    .nullable()
    .describe("Set where the words name a smaller place inside that: a row, or a sentence, a column or the like"),
  oldWords: z.string().nullable(),
  newWords: z.string().nullable().describe("For `extend`, the new last day"),
  blocks: z.tuple([z.int(), z.int()]).nullable().describe("The first and last block of the new text"),
  point: z.string().optional().describe("The amendment's own number for it"),
  days: z
    .object({ from: daySchema.nullable(), to: daySchema.nullable() })
    .optional()
    .describe("Where they are not the decision's"),
  ...factFields,
});
export type Amendment = z.infer<typeof amendmentSchema>;
