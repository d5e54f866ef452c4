import { z } from "zod";

export const sourceSchema = z.object({
  quote: z.string().describe("The cell or phrase as printed"),
  clause: z.string().nullable(),
  line: z.int().nullable().describe("From 1, in a text file"),
  page: z.int().nullable().describe("From 1, in a PDF"),
  box: z.tuple([z.number(), z.number(), z.number(), z.number()]).nullable().describe("Left, top, right, bottom"),
  passage: z.string().describe("The paragraph or cell, as `urso inspect` numbers it"),
  start: z.int().describe("Where the figure or phrase starts in the passage"),
  end: z.int(),
  document: z.string().optional().describe("The document that printed it, where several are in play"),
});
export type Source = z.infer<typeof sourceSchema>;

export const reviewSchema = z.object({
  action: z.enum(["confirm", "correct", "add"]),
  printed: z.record(z.string(), z.unknown()).describe("The changed fields as they were read from the document"),
  reason: z.string(),
  by: z.string().nullable(),
  at: z.string(),
  inheritedFrom: z.string().optional().describe("The document in which the same sentence was settled"),
});
export type Review = z.infer<typeof reviewSchema>;

/** The fields that every fact has. */
export const factFields = {
  source: sourceSchema,
  needsReview: z.boolean(),
  review: reviewSchema.optional().describe("Present once an analyst has confirmed, corrected or added the fact"),
};

export interface Fact {
  source: Source;
  needsReview: boolean;
  review?: Review;
}

/** What a fact says, without where it was printed. */
export type Unsourced<Each> = Each extends unknown ? Omit<Each, keyof Fact> : never;

export type Position = Pick<Source, "clause" | "line" | "page" | "passage">;
